package org.statport.replay;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.statport.Ref;
import org.statport.call.Parameter;
import org.statport.call.Parameter.Shape;
import org.statport.record.RecordedCall;
import org.statport.record.RecordedCall.Argument;
import org.statport.record.RecordedCall.Output;
import org.statport.record.Value;

/** Shared libraries, called through JNA as the declarations and the headers say. Only a child process makes one. */
final class NativeLibrary implements Library {
    private static final int RTLD_LAZY_AND_GLOBAL = 0x101;
    /** Where JNA takes the number of named arguments of a variadic function. */
    private static final int VARIADIC_SHIFT = 7;
    /** More than any vendor's NagError or Nag_Comm. */
    private static final int STRUCT_BYTES = 8192;
    private static final int STATPORT_MARK_AT = 536;
    private static final int MOST_PRINTED = 1 << 24;

    private final List<com.sun.jna.NativeLibrary> libraries = new ArrayList<>();
    private final Map<String, Optional<Function>> symbols = new HashMap<>();
    private final Headers headers;
    private final RandomAccessFile standardOutput;
    private final Function flush = Function.getFunction("c", "fflush");
    private final ThreadLocal<Set<Vendor>> quiet = ThreadLocal.withInitial(() -> EnumSet.of(Vendor.NAG));

    /** Loads the files in order. This process's standard output must be going to the last one. */
    NativeLibrary(List<Path> files, Headers headers, Path standardOutput) throws IOException {
        this.headers = headers;
        for (Path file : files) {
            try {
                libraries.add(com.sun.jna.NativeLibrary.getInstance(file.toString(),
                        Map.of(com.sun.jna.Library.OPTION_OPEN_FLAGS, RTLD_LAZY_AND_GLOBAL)));
            } catch (UnsatisfiedLinkError e) {
                String cause = String.valueOf(e.getMessage()).lines().skip(1).findFirst().orElse(e.toString());
                throw new IOException(file + " cannot be loaded: " + cause, e);
            }
        }
        this.standardOutput = new RandomAccessFile(standardOutput.toFile(), "rw");
        takePrinted();
    }

    private Optional<Function> symbol(String name) {
        return symbols.computeIfAbsent(name, unused -> {
            for (com.sun.jna.NativeLibrary library : libraries) {
                try {
                    return Optional.of(library.getFunction(name));
                } catch (UnsatisfiedLinkError elsewhere) {
                    // On to the next library.
                }
            }
            return Optional.empty();
        });
    }

    /** A header may make any of a routine's names a macro for another. */
    private Function functionFor(RecordedCall call) throws Unanswered {
        Function function = call.routine()
                .cNames()
                .entrySet()
                .stream()
                .filter(name -> name.getValue() == call.precision())
                .flatMap(name -> symbol(name.getKey()).stream())
                .findFirst()
                .orElseThrow(() -> new Unanswered("the library lacks this routine"));
        return call.routine().tags().isEmpty() ? function
                : Function.getFunction(function, Math.max(1, call.routine().parameters().size()) << VARIADIC_SHIFT);
    }

    @Override
    public Reply call(RecordedCall call, @Nullable Object[] values) throws Unanswered {
        Function function = functionFor(call);
        Vendor vendor = Vendor.of(call.name());
        silenceErrors(vendor);
        try (CValues c = new CValues(headers, call.precision(), vendor)) {
            List<@Nullable Object> passed = new ArrayList<>();
            for (int i = 0; i < values.length; i++) {
                passed.add(toC(c, call.arguments().get(i), values[i], i >= call.routine().parameters().size()));
            }
            Memory fail = c.zeros(STRUCT_BYTES);
            fail.setLong(STATPORT_MARK_AT, headers.statportMark());
            if (call.routine().takesFail() || !call.routine().tags().isEmpty()) {
                passed.add(call.routine().takesFail() ? fail : (Object) 0);
            }
            String returnType = call.routine().returnType();
            Object result = function.invoke(c.classOf(returnType), passed.toArray());
            String error = errorOf(call, vendor, fail);
            for (int i = 0; i < values.length; i++) {
                Parameter parameter = call.arguments().get(i).parameter();
                if (parameter != null && passed.get(i) instanceof Pointer pointer) {
                    takeBack(c, parameter, pointer, values[i], lengthOf(call, i));
                }
            }
            return new Reply(result == null ? null : c.result(returnType, result, lengthOf(call, Output.RESULT)),
                    takePrinted(), error);
        }
    }

    /** C does not tell the length of a new array, so it is taken to be the recorded one. */
    private static int lengthOf(RecordedCall call, int argument) {
        return call.answer()
                .outputs()
                .stream()
                .filter(output -> output.argument() == argument)
                .mapToInt(output -> output.cells() == null ? 0 : output.cells().length())
                .max()
                .orElse(0);
    }

    private @Nullable Object toC(CValues c, Argument argument, @Nullable Object value, boolean variadic)
            throws Unanswered {
        Parameter parameter = argument.parameter();
        if (parameter == null) {
            return headers.valueOf(argument.name());
        }
        if (value instanceof Buffer buffer) {
            return c.array(parameter.cType(), Kind.of(parameter), buffer);
        }
        if (value instanceof Ref || (argument.value() == Value.Mark.FOREIGN && parameter.type() == Object.class)) {
            return c.zeros(STRUCT_BYTES);
        }
        return value == null || value instanceof Pointer ? value
                : c.scalar(parameter.cType(), Kind.of(parameter), value, variadic);
    }

    private static void takeBack(CValues c, Parameter parameter, Pointer pointer, @Nullable Object value, int length) {
        if (value instanceof Buffer buffer) {
            c.readBack(parameter.cType(), Kind.of(parameter), pointer, buffer);
        } else if (value instanceof Ref<?> ref && pointer.getPointer(0) != null) {
            OwnLibrary.hold(ref,
                    parameter.shape() == Shape.ALLOCATED
                            ? c.read(parameter.cType(), Kind.of(parameter), pointer.getPointer(0), length)
                            : pointer.getPointer(0));
        }
    }

    /** Otherwise IMSL would end the process at a fatal error, and print its messages among the output. */
    private void silenceErrors(Vendor vendor) {
        if (!quiet.get().add(vendor)) {
            return;
        }
        symbol(vendor.prefix + "error_options").ifPresent(options -> {
            for (String tag : List.of("SET_STOP", "SET_PRINT")) {
                for (String severity : List.of("WARNING", "FATAL", "TERMINAL", "WARNING_IMMEDIATE",
                        "FATAL_IMMEDIATE")) {
                    try {
                        Function.getFunction(options, 1 << VARIADIC_SHIFT)
                                .invokeVoid(new Object[]{headers.valueOf(vendor.constant(tag)),
                                    headers.valueOf(vendor.constant(severity)), 0, 0});
                    } catch (Unanswered notInTheseHeaders) {
                        // A library that has no such setting needs none.
                    }
                }
            }
        });
    }

    private String errorOf(RecordedCall call, Vendor vendor, Pointer fail) {
        Optional<Integer> code = vendor == Vendor.NAG
                ? Optional.of(fail.getInt(0)).filter(any -> call.routine().takesFail())
                : symbol(vendor.prefix + "error_code").map(function -> function.invokeInt(new Object[0]));
        return code.map(value -> headers.errorName(vendor, value, call.answer().error())).orElse("");
    }

    private String takePrinted() {
        flush.invokeInt(new Object[]{null});
        try {
            byte[] bytes = new byte[(int) Math.min(MOST_PRINTED, standardOutput.length())];
            if (bytes.length > 0) {
                standardOutput.seek(0);
                standardOutput.readFully(bytes);
                standardOutput.setLength(0);
            }
            return new String(bytes, StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
