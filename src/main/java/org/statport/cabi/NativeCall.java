package org.statport.cabi;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.statport.Ref;
import org.statport.cabi.CArray.Element;
import org.statport.cabi.CRuntime.Promoted;
import org.statport.call.Parameter;
import org.statport.call.Parameter.Shape;
import org.statport.call.Precision;
import org.statport.imsl.ErrorPrintProc;
import org.statport.imsl.Tag;
import org.statport.nag.NagError;
import org.statport.nag.StepwiseMonitor;

/** One call from C: turns its arguments into those of the Java routine, and the outputs back. */
final class NativeCall {
    private final CRuntime c;
    private final EntryPoint entry;
    private final IdentityHashMap<String, Pointer> strings = new IdentityHashMap<>(4);
    private final List<Runnable> outputs = new ArrayList<>();

    NativeCall(CRuntime c, EntryPoint entry) {
        this.c = c;
        this.entry = entry;
    }

    /** Takes the addresses of the named arguments, the {@code va_list} if there is one, and where the result goes. */
    void run(Pointer addresses, @Nullable Pointer list, @Nullable Pointer result) {
        List<Parameter> parameters = entry.routine().parameters();
        Pointer[] named = addresses.getPointerArray(0, parameters.size() + 1);
        @Nullable
        Object[] arguments = new Object[parameters.size()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = argument(parameters.get(i), named[i]);
        }
        Pointer last = named[arguments.length];
        @Nullable
        Object[] rest = entry.nag() ? new Object[]{fail(last.getPointer(0))} : new Object[0];
        if (list != null) {
            rest = options(list, entry.namesFirstTag() ? last : c.next(list, Promoted.INT));
        }
        Object value = entry.routine().invoke(entry.precision(), arguments, rest);
        outputs.forEach(Runnable::run);
        if (result != null) {
            setResult(result, value);
        }
    }

    private @Nullable NagError fail(@Nullable Pointer struct) {
        if (struct == null) {
            return null;
        }
        NagError fail = NagErrorStruct.read(struct);
        outputs.add(() -> NagErrorStruct.write(fail, struct));
        return fail;
    }

    /** Reading stops at a tag that the routine does not have, since what follows it cannot be known. */
    private @Nullable Object[] options(Pointer list, Pointer first) {
        List<@Nullable Object> options = new ArrayList<>();
        for (int code = first.getInt(0); code != 0; code = c.next(list, Promoted.INT).getInt(0)) {
            Object tag = Constants.member("Imsls_keyword", code);
            options.add(tag);
            List<Parameter> parameters = tag instanceof Tag known ? entry.routine().tags().get(known) : null;
            if (parameters == null) {
                break;
            }
            for (Parameter parameter : parameters) {
                if (parameter.shape() == Shape.VALUE && parameter.isReal()) {
                    options.add(entry.precision().box(c.next(list, Promoted.DOUBLE).getDouble(0)));
                } else {
                    boolean integral = parameter.shape() == Shape.VALUE && isScalar(parameter);
                    options.add(argument(parameter, c.next(list, integral ? Promoted.INT : Promoted.POINTER)));
                }
            }
        }
        return options.toArray();
    }

    private static boolean isScalar(Parameter parameter) {
        return parameter.isReal() || parameter.type() == Integer.class || parameter.type() == Boolean.class
                || parameter.type().isEnum();
    }

    private @Nullable Object argument(Parameter parameter, Pointer address) {
        if (parameter.shape() == Shape.VALUE && isScalar(parameter)) {
            return scalar(parameter, address);
        }
        Pointer pointer = address.getPointer(0);
        if (pointer == null) {
            return null;
        }
        return switch (parameter.shape()) {
            case VALUE -> object(parameter, pointer);
            case ARRAY -> new CArray(pointer, elementOf(parameter.cType()), strings);
            case POINTER, ALLOCATED -> reference(parameter, pointer);
        };
    }

    private Object scalar(Parameter parameter, Pointer address) {
        if (parameter.type().isEnum()) {
            return Constants.member(parameter.cType(), address.getInt(0));
        }
        return switch (elementOf(parameter.cType())) {
            case FLOAT -> address.getFloat(0);
            case DOUBLE -> address.getDouble(0);
            case LONG -> address.getLong(0);
            default -> parameter.type() == Boolean.class ? (Object) (address.getInt(0) != 0) : address.getInt(0);
        };
    }

    private Object object(Parameter parameter, Pointer pointer) {
        if (parameter.type() == String.class) {
            return CRuntime.string(pointer);
        }
        if (parameter.type() == Appendable.class) {
            return new CFile(c, pointer);
        }
        if (parameter.type() == ErrorPrintProc.class) {
            return (ErrorPrintProc) (type, code, function, message) -> Function.getFunction(pointer)
                    .invokeVoid(
                            new Object[]{Constants.valueOf(type), (long) Constants.valueOf(code), function, message});
        }
        if (parameter.type() == StepwiseMonitor.class) {
            return (StepwiseMonitor<@Nullable Object>) (flag, variable, value, comm) -> Function.getFunction(pointer)
                    .invokeVoid(new Object[]{Constants.valueOf(flag), (long) variable, value, comm});
        }
        return parameter.type() == Object.class ? pointer : Handles.load(pointer, entry.precision());
    }

    private Ref<Object> reference(Parameter parameter, Pointer pointer) {
        Object before = parameter.shape() == Shape.POINTER && isScalar(parameter) ? scalar(parameter, pointer) : null;
        Ref<Object> ref = new Ref<>();
        ref.set(before);
        outputs.add(() -> {
            Object after = ref.get();
            if (after != null && !after.equals(before)) {
                store(pointer, elementOf(parameter.cType()), after);
            }
        });
        return ref;
    }

    /** With stopping off, a routine that failed returns NULL, NaN or 0. */
    private void setResult(Pointer result, @Nullable Object value) {
        String type = entry.routine().returnType();
        if (value != null || type.equals("float")) {
            store(result, elementOf(type.replace(" *", "")), value == null ? Double.NaN : value);
        }
    }

    private void store(Pointer target, Element element, Object value) {
        if (value instanceof Number number) {
            switch (element) {
                case FLOAT -> target.setFloat(0, number.floatValue());
                case DOUBLE -> target.setDouble(0, number.doubleValue());
                case LONG -> target.setLong(0, number.longValue());
                default -> target.setInt(0, number.intValue());
            }
        } else if (value instanceof Boolean truth) {
            target.setInt(0, truth ? 1 : 0);
        } else if (value instanceof Enum<?> constant) {
            store(target, element, Constants.valueOf(constant));
        } else {
            target.setPointer(0, pointerTo(value, element));
        }
    }

    private Pointer pointerTo(Object value, Element element) {
        if (value instanceof CArray callers) {
            return callers.address();
        }
        if (value instanceof String text) {
            return CRuntime.newString(text);
        }
        if (value instanceof Appendable) {
            return value instanceof CFile file ? file.file()
                    : value.equals(System.out) ? c.standardOutput() : c.standardError();
        }
        if (!value.getClass().isArray()) {
            return Handles.store(value, entry.precision());
        }
        CArray copy = new CArray(CRuntime.allocate((long) Array.getLength(value) * element.bytes), element, strings);
        copy.write(value);
        return copy.address();
    }

    private Element elementOf(String cType) {
        return switch (cType) {
            case "float" -> entry.precision() == Precision.FLOAT ? Element.FLOAT : Element.DOUBLE;
            case "double" -> Element.DOUBLE;
            case "Integer", "long" -> Element.LONG;
            case "char *" -> Element.STRING;
            default -> Element.INT;
        };
    }
}
