package org.statport.cabi;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.statport.Ref;
import org.statport.cabi.CArray.Element;
import org.statport.call.Parameter;
import org.statport.call.Parameter.Shape;
import org.statport.call.Precision;
import org.statport.imsl.call.Library;
import org.statport.nag.NagError;

/** One call from C: turns its arguments into those of the Java routine, and the outputs back. */
final class NativeCall {
    /** Results that the program does not free, and may keep: the names of constants. */
    private static final Map<String, Address> CONSTANT_STRINGS = new ConcurrentHashMap<>();

    private final EntryPoint entry;
    private final IdentityHashMap<String, Address> strings = new IdentityHashMap<>(4);
    private final List<Runnable> outputs = new ArrayList<>();

    NativeCall(EntryPoint entry) {
        this.entry = entry;
    }

    /** Takes the addresses of the named arguments, the {@code va_list} or 0, and where the result goes. */
    void run(Address addresses, long list, @Nullable Address result) {
        List<Parameter> parameters = entry.routine().parameters();
        long[] named = addresses.getLongs(parameters.size() + 1);
        @Nullable
        Object[] arguments = new Object[parameters.size()];
        for (int i = 0; i < arguments.length; i++) {
            Parameter parameter = parameters.get(i);
            Address address = new Address(named[i]);
            arguments[i] = isByValue(parameter) ? scalar(parameter, address)
                    : pointedTo(parameter, address.getAddress(0));
        }
        Address last = new Address(named[arguments.length]);
        @Nullable
        Object[] rest = entry.takesFail() ? new Object[]{fail(last.getAddress(0))} : new Object[0];
        if (list != 0) {
            rest = options(list, entry.namesFirstTag() ? last.getInt(0) : Native.nextInt(list));
        }
        Object value = entry.routine().invoke(entry.precision(), arguments, rest);
        outputs.forEach(Runnable::run);
        if (result != null) {
            setResult(result, value);
        }
    }

    private @Nullable NagError fail(@Nullable Address struct) {
        if (struct == null) {
            return null;
        }
        NagError fail = NagErrorStruct.read(struct);
        outputs.add(() -> NagErrorStruct.write(fail, struct));
        return fail;
    }

    /** Reading stops at a tag that the routine does not have, since what follows it cannot be known. */
    private @Nullable Object[] options(long list, int first) {
        List<@Nullable Object> options = new ArrayList<>();
        String keywords = entry.library() == Library.C_MATH ? "Imsl_keyword" : "Imsls_keyword";
        for (int code = first; code != 0; code = Native.nextInt(list)) {
            Object tag = Constants.member(keywords, code);
            options.add(tag);
            List<Parameter> parameters = tag instanceof Enum<?> known ? entry.routine().tags().get(known) : null;
            if (parameters == null) {
                break;
            }
            for (Parameter parameter : parameters) {
                options.add(next(parameter, list));
            }
        }
        return options.toArray();
    }

    private @Nullable Object next(Parameter parameter, long list) {
        if (parameter.name().endsWith("_w_data")) {
            // C's function and its data make one closure.
            Address function = Address.of(Native.nextPointer(list));
            long data = Native.nextPointer(list);
            return function == null ? null : new ModelCallbacks(function, entry.precision(), data).as(parameter.type());
        }
        if (!isByValue(parameter)) {
            return pointedTo(parameter, Address.of(Native.nextPointer(list)));
        }
        return parameter.isReal() ? entry.precision().box(Native.nextDouble(list))
                : integral(parameter, Native.nextInt(list));
    }

    private static boolean isByValue(Parameter parameter) {
        return parameter.shape() == Shape.VALUE && isScalar(parameter);
    }

    private static boolean isScalar(Parameter parameter) {
        return parameter.isReal() || parameter.type() == Integer.class || parameter.type() == Boolean.class
                || parameter.type().isEnum();
    }

    private @Nullable Object pointedTo(Parameter parameter, @Nullable Address pointer) {
        if (pointer == null) {
            return null;
        }
        return switch (parameter.shape()) {
            case VALUE -> object(parameter, pointer);
            case ARRAY -> parameter.type().isEnum() ? new CEnumArray(pointer, parameter.cType())
                    : new CArray(pointer, elementOf(parameter.cType()), strings);
            case POINTER, ALLOCATED -> reference(parameter, pointer);
        };
    }

    private Object scalar(Parameter parameter, Address address) {
        return switch (elementOf(parameter.cType())) {
            case FLOAT -> address.getFloat(0);
            case DOUBLE -> address.getDouble(0);
            case LONG -> wide(parameter.cType(), address.getLong(0));
            default -> integral(parameter, address.getInt(0));
        };
    }

    /** A size or distance that no int holds becomes the largest, for the routine to refuse with its own code. */
    private static long wide(String cType, long value) {
        boolean huge = cType.equals("size_t") ? Long.compareUnsigned(value, Integer.MAX_VALUE) > 0
                : cType.equals("ptrdiff_t") && value != (int) value;
        return huge ? Integer.MAX_VALUE : value;
    }

    private static Object integral(Parameter parameter, int value) {
        if (parameter.type().isEnum()) {
            return Constants.member(parameter.cType(), value);
        }
        return parameter.type() == Boolean.class ? (Object) (value != 0) : value;
    }

    private Object object(Parameter parameter, Address pointer) {
        if (parameter.type() == String.class) {
            return pointer.getString();
        }
        if (parameter.type() == Appendable.class) {
            return new CFile(pointer);
        }
        Object callback = Callbacks.of(parameter.type(), pointer, entry.library());
        if (callback != null) {
            return callback;
        }
        Object model = new ModelCallbacks(pointer, entry.precision()).as(parameter.type());
        if (model != null) {
            return model;
        }
        return parameter.type() == Object.class ? pointer : Handles.load(pointer, entry.precision());
    }

    private Ref<Object> reference(Parameter parameter, Address pointer) {
        // No truth value is an input, and whatever happens to be there may be true without being Nag_TRUE.
        boolean mayBeRead = parameter.shape() == Shape.POINTER && isScalar(parameter)
                && parameter.type() != Boolean.class;
        Object before = mayBeRead ? scalar(parameter, pointer) : null;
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
    private void setResult(Address result, @Nullable Object value) {
        String type = entry.routine().returnType();
        if (value instanceof String name && type.startsWith("const")) {
            result.setAddress(0, CONSTANT_STRINGS.computeIfAbsent(name, Address::newString));
        } else if (value != null || type.equals("float")) {
            store(result, elementOf(type.replace(" *", "")), value == null ? Double.NaN : value);
        }
    }

    private void store(Address target, Element element, Object value) {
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
            store(target, element, Constants.valueOf(constant, entry.library()));
        } else {
            target.setAddress(0, pointerTo(value, element));
        }
    }

    private Address pointerTo(Object value, Element element) {
        if (value instanceof CArray callers) {
            return callers.address();
        }
        if (value instanceof String text) {
            return Address.newString(text);
        }
        if (value instanceof Appendable) {
            return (value instanceof CFile file ? file : CFile.standard(!value.equals(System.out))).file();
        }
        if (!value.getClass().isArray()) {
            return Handles.store(value, entry.precision());
        }
        CArray copy = new CArray(Address.allocate((long) Array.getLength(value) * element.bytes), element, strings);
        copy.write(value, 0);
        return copy.address();
    }

    private Element elementOf(String cType) {
        return switch (cType) {
            case "float" -> entry.precision() == Precision.FLOAT ? Element.FLOAT : Element.DOUBLE;
            case "double" -> Element.DOUBLE;
            case "Integer", "Nag_FileID", "long", "size_t", "ptrdiff_t" -> Element.LONG;
            case "char *" -> Element.STRING;
            default -> Element.INT;
        };
    }
}
