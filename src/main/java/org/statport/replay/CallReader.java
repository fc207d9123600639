package org.statport.replay;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.statport.call.Parameter;
import org.statport.call.Parameter.Shape;
import org.statport.call.Precision;
import org.statport.call.Routine;
import org.statport.catalog.Catalog;
import org.statport.compare.Folders;
import org.statport.record.CallWriter;
import org.statport.record.RecordedCall;
import org.statport.record.RecordedCall.Answer;
import org.statport.record.RecordedCall.Argument;
import org.statport.record.RecordedCall.Output;
import org.statport.record.Value;
import org.statport.record.Value.Cells;

/** Reads a recording a call at a time, and checks each against its routine's declaration. */
final class CallReader implements Closeable {
    private static final Map<String, Routine> ROUTINES = new HashMap<>();
    private static final Pattern REAL = Pattern
            .compile("NaN|[-+]?(?:Infinity|(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?|0x[0-9a-f.]+p-?\\d+)");

    static {
        Catalog.routines().forEach(routine -> routine.cNames().keySet().forEach(name -> ROUTINES.put(name, routine)));
    }

    private final Words words;
    private int line;
    private boolean stopped;
    private Precision precision = Precision.DOUBLE;

    CallReader(Path file) throws IOException {
        words = new Words(Folders.open(file), file.toString());
        try {
            if (!(words.take() + " " + words.take() + " ").equals(CallWriter.FIRST_WORDS)) {
                throw words
                        .fault("this is not a recording, which starts with \"" + CallWriter.FIRST_LINE.strip() + "\"");
            }
            int version = words.count();
            if (version < 1 || version > CallWriter.VERSION) {
                throw words.fault("the recording has version " + version + ", and this release reads up to version "
                        + CallWriter.VERSION + "; a newer Statport is needed");
            }
        } catch (IOException e) {
            words.close();
            throw e;
        }
    }

    static @Nullable Routine routine(String name) {
        return ROUTINES.get(name);
    }

    /** The first line of the call that was read last. */
    int line() {
        return line;
    }

    /** Whether the recording ended before its program did. */
    boolean wasStopped() {
        return stopped;
    }

    IOException fault(String what) {
        return words.fault(what);
    }

    /** Returns null at the end. */
    @Nullable
    RecordedCall next() throws IOException {
        stopped |= words.takes("stopped");
        if (words.peek().isEmpty()) {
            return null;
        }
        words.expect("call");
        line = words.line();
        String name = words.take();
        Routine routine = routine(name);
        if (routine == null) {
            throw words.unexpected(name, "the name of a routine that this release has");
        }
        precision = Objects.requireNonNull(routine.cNames().get(name));
        int thread = words.takes("thread") ? words.count() : 1;
        String probe = words.takes("probe") ? words.text() : "";
        String note = words.takes("not-replayable") ? words.text() : "";
        if (note.isEmpty() && routine.cNames().keySet().stream().anyMatch(RecordedCall::isHousekeeping)) {
            note = RecordedCall.HOUSEKEEPING;
        }
        List<Argument> arguments = new ArrayList<>();
        List<Output> outputs = new ArrayList<>();
        arguments(routine.parameters(), arguments, outputs);
        while (words.takes("tag")) {
            String tag = words.take();
            arguments.add(new Argument(tag, null, Value.Mark.NULL));
            arguments(parametersAfter(tag, routine, name), arguments, outputs);
        }
        while (words.takes("returns")) {
            outputs.add(output(Output.RESULT, Kind.ofResult(routine.returnType()), !Kind.returnsArray(routine)));
        }
        StringBuilder printed = new StringBuilder();
        while (words.takes("printed")) {
            printed.append(words.text());
        }
        String error = words.takes("error") ? words.take() : "";
        words.expect("end");
        return new RecordedCall(name, routine, thread, probe, note, arguments,
                new Answer(outputs, printed.toString(), error));
    }

    private List<Parameter> parametersAfter(String tag, Routine routine, String name) throws IOException {
        for (Map.Entry<? extends Enum<?>, List<Parameter>> known : routine.tags().entrySet()) {
            if (known.getKey().name().equals(tag)) {
                return known.getValue();
            }
        }
        throw words.unexpected(tag, "a tag of " + name);
    }

    /** The names are for people. Only the order counts, so that a later release may choose better ones. */
    private void arguments(List<Parameter> parameters, List<Argument> arguments, List<Output> outputs)
            throws IOException {
        for (Parameter parameter : parameters) {
            if (!words.takes("in")) {
                throw words.unexpected(words.take(), "\"in " + parameter.name() + "\"");
            }
            words.take();
            arguments.add(new Argument(parameter.name(), parameter, value(parameter)));
            while (parameter.shape() != Shape.VALUE && words.takes("out")) {
                words.take();
                outputs.add(output(arguments.size() - 1, Kind.of(parameter), parameter.shape() == Shape.POINTER));
            }
        }
    }

    private Value value(Parameter parameter) throws IOException {
        if (words.takes("null")) {
            return Value.Mark.NULL;
        }
        if (words.takes("foreign")) {
            return Value.Mark.FOREIGN;
        }
        if (words.takes("state")) {
            return new Value.State(words.count(), words.count());
        }
        if (parameter.shape() != Shape.VALUE && words.takes("room")) {
            return new Value.Room(words.count());
        }
        Cells cells = cells(Kind.of(parameter), parameter.shape() == Shape.VALUE || parameter.shape() == Shape.POINTER);
        for (int i = 0; Kind.of(parameter) == Kind.NAME && i < cells.length(); i++) {
            if (!cells.gaps().get(i) && Kind.member(parameter.type(), (String) cells.get(i)) == null) {
                throw words.unexpected((String) cells.get(i), "a value of " + parameter.cType());
            }
        }
        return cells;
    }

    private Output output(int argument, Kind kind, boolean scalar) throws IOException {
        return words.takes("state") ? new Output(argument, null, words.count())
                : new Output(argument, cells(kind, scalar), 0);
    }

    /** The memory grows with what is there, not with what the count claims. */
    private Cells cells(Kind kind, boolean scalar) throws IOException {
        int length = 1;
        if (!scalar) {
            String count = words.take();
            if (!count.matches("\\[.+]")) {
                throw words.unexpected(count, "the length of an array, such as [3],");
            }
            length = words.count(count.substring(1, count.length() - 1));
        }
        DoubleStream.Builder reals = DoubleStream.builder();
        LongStream.Builder integers = LongStream.builder();
        Stream.Builder<String> texts = Stream.builder();
        BitSet gaps = new BitSet();
        for (int i = 0; i < length; i++) {
            boolean gap = !scalar && words.takes("_");
            gaps.set(i, gap);
            switch (kind) {
                case REAL -> reals.add(gap ? 0 : real(words.take()));
                case INTEGER -> integers.add(gap ? 0 : integer(words.take()));
                case TEXT -> texts.add(gap ? "" : words.text());
                case NAME -> texts.add(gap ? "" : words.take());
                case OTHER -> throw words.unexpected(words.take(), "a state");
            }
        }
        return new Cells(scalar,
                kind == Kind.REAL ? reals.build().toArray()
                        : kind == Kind.INTEGER ? integers.build().toArray() : texts.build().toArray(String[]::new),
                gaps);
    }

    private double real(String word) throws IOException {
        try {
            if (word.startsWith("NaN:")) {
                return Double.longBitsToDouble(Long.parseUnsignedLong(word.substring("NaN:".length()), 16));
            }
            if (REAL.matcher(word).matches()) {
                return precision == Precision.FLOAT && !word.contains("x") ? Float.parseFloat(word)
                        : Double.parseDouble(word);
            }
        } catch (NumberFormatException e) {
            throw words.unexpected(word, "a real number");
        }
        throw words.unexpected(word, "a real number");
    }

    private long integer(String word) throws IOException {
        try {
            return Long.parseLong(word);
        } catch (NumberFormatException e) {
            throw words.unexpected(word, "an integer");
        }
    }

    @Override
    public void close() throws IOException {
        words.close();
    }
}
