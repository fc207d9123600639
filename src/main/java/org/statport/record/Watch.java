package org.statport.record;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.statport.call.BadArgument;
import org.statport.call.BadArgument.Problem;
import org.statport.call.Parameter;
import org.statport.call.Parameter.Shape;
import org.statport.call.Precision;
import org.statport.call.Routine;
import org.statport.call.Witness;
import org.statport.record.RecordedCall.Answer;
import org.statport.record.RecordedCall.Argument;
import org.statport.record.RecordedCall.Output;
import org.statport.record.Value.Cells;

/** Watches one call, and turns it into the call that a C program would make. */
public final class Watch implements Witness {
    private static final String NOT_FOR_C = "its arguments are null, too short, of the wrong type or unknown";
    private static final String RESULT = "result";
    /** In place of the parameters of a tag that has none. */
    private static final Parameter NOTHING = new Parameter("", "", "", "", Object.class, Shape.VALUE, -1);

    private final Routine routine;
    private final Precision precision;
    private final Function<Object, ?> handles;
    private final @Nullable Watch outer;
    private final List<Use> uses = new ArrayList<>();
    private final Map<String, Integer> assumed = new HashMap<>();
    private final StringBuilder printed = new StringBuilder();
    /** Each element takes two bytes at least, so more than fit are not even copied. */
    private long elementsLeft;
    private String note = "";
    private String error = "";
    private boolean delivered;
    private @Nullable Object result;

    Watch(Routine routine, Precision precision, @Nullable Object[] arguments, @Nullable Object @Nullable [] options,
            Function<Object, ?> handles, @Nullable Watch outer, long bytesLeft) {
        this.routine = routine;
        this.precision = precision;
        this.handles = handles;
        this.outer = outer;
        elementsLeft = bytesLeft / 2;
        for (int i = 0; i < arguments.length; i++) {
            uses.add(new Use("", routine.parameters().get(i), arguments[i]));
        }
        for (int at = 0; options != null && at < options.length;) {
            List<Parameter> parameters = options[at] instanceof Enum<?> tag ? routine.tags().get(tag) : null;
            if (parameters == null || at + parameters.size() >= options.length) {
                break;
            }
            String tag = String.valueOf(options[at++]);
            for (Parameter parameter : parameters.isEmpty() ? List.of(NOTHING) : parameters) {
                uses.add(new Use(tag, parameter, parameters.isEmpty() ? null : options[at++]));
                tag = "";
            }
        }
        if (callsBack()) {
            notReplayable("it takes a callback");
        } else if (RecordedCall.isHousekeeping(name())) {
            notReplayable(RecordedCall.HOUSEKEEPING);
        }
    }

    boolean callsBack() {
        return uses.stream().anyMatch(Use::isCallback);
    }

    @Nullable
    Watch outer() {
        return outer;
    }

    void notReplayable(String reason) {
        note = note.isEmpty() ? reason : note;
    }

    /** Says that the call was refused for a fault that would corrupt memory in C. */
    public void notForC() {
        notReplayable(NOT_FOR_C);
    }

    public void refused(BadArgument fault) {
        if (Set.of(Problem.NULL, Problem.WRONG_TYPE, Problem.TOO_SHORT).contains(fault.problem())) {
            notForC();
        }
    }

    /** Takes the outcome. Without one, an exception has passed through the call. */
    public void returned(@Nullable Object value, boolean outputsDelivered, String errorCode) {
        result = value;
        delivered = outputsDelivered;
        error = errorCode;
        if (Stream.of("_OUT_OF_MEMORY", "_ALLOC_FAIL", "_FILE", "_WRITE_FAILED").anyMatch(error::endsWith)) {
            notReplayable("it failed for want of memory or of a file");
        }
    }

    /** Must be called however the call ends. */
    public void end() {
        if (error.isEmpty()) {
            notReplayable("an exception passed through it");
        }
        Recorder.end(this);
    }

    @SuppressWarnings("ReferenceEquality") // A tag may repeat, each time with its own Ref.
    private List<Use> usesOf(String name, Object argument) {
        return uses.stream().filter(use -> use.argument == argument && use.parameter.name().equals(name)).toList();
    }

    @Override
    public void read(String name, Object argument, Object contents, int length) {
        for (Use use : usesOf(name, argument)) {
            if (use.read == null || use.read.length() < length) {
                elementsLeft -= length - (use.read == null ? 0 : use.read.length());
                try {
                    use.read = elementsLeft < 0 ? use.read : Cells.of(contents, length);
                } catch (OutOfMemoryError tooLarge) {
                    elementsLeft = -1;
                }
            }
        }
    }

    @Override
    public void needs(String name, Object argument, int length) {
        usesOf(name, argument).forEach(use -> use.room = Math.max(use.room, length));
    }

    @Override
    public void writes(String name, Object argument, int rows, int columns, int stride) {
        usesOf(name, argument).forEach(use -> use.writes(rows, columns, stride));
    }

    @Override
    public void assumed(String name, int value) {
        assumed.put(name, value);
    }

    @Override
    public void printed(String text) {
        printed.append(text);
    }

    private String name() {
        return routine.cNames()
                .entrySet()
                .stream()
                .filter(name -> name.getValue() == precision)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(routine.cNames().keySet().iterator().next());
    }

    /** PyIMSL's shapes leave the sizes to the arrays, where C must be told them. */
    private void supplySizes() {
        List<Use> sizes = uses.stream()
                .filter(use -> use.argument == null && use.parameter.shape() == Shape.VALUE
                        && use.parameter.type() == Integer.class)
                .toList();
        for (Use size : sizes) {
            size.argument = assumed.remove(size.parameter.name());
            if (size.argument == null) {
                notForC();
            }
        }
        routine.tags().forEach((tag, parameters) -> {
            String name = parameters.size() == 1 ? parameters.get(0).name() : "";
            if (!sizes.isEmpty() && name.matches("n_dependent|.*_col_dim") && assumed.containsKey(name)) {
                uses.add(new Use(tag.name(), parameters.get(0), assumed.get(name)));
            }
        });
    }

    RecordedCall recorded(int thread, String probe, States states) throws RecordingFile.Full {
        if (elementsLeft < (delivered ? uses.stream().mapToLong(use -> use.room).max().orElse(0) : 0)) {
            throw new RecordingFile.Full();
        }
        supplySizes();
        List<Argument> arguments = new ArrayList<>();
        Map<Use, Integer> places = new HashMap<>();
        for (Use use : uses) {
            if (!use.tag.isEmpty()) {
                arguments.add(new Argument(use.tag, null, Value.Mark.NULL));
            }
            if (!use.parameter.equals(NOTHING)) {
                places.put(use, arguments.size());
                arguments.add(new Argument(use.parameter.name(), use.parameter, input(use, states)));
            }
        }
        List<Output> outputs = new ArrayList<>();
        for (Use use : uses) {
            if (delivered && use.isWritten() && (use.parameter.isPlain() || use.isHandle())) {
                outputs.add(output(Objects.requireNonNull(places.get(use)), use, states));
            }
        }
        if (delivered && result != null && usesOf(RESULT, result).isEmpty()) {
            Cells cells = Cells.of(result);
            outputs.add(routine.provenance().opaque().containsKey(RESULT)
                    ? new Output(Output.RESULT, null, states.add(RESULT, cells, note.isEmpty()))
                    : new Output(Output.RESULT, cells, 0));
        }
        return new RecordedCall(name(), routine, thread, probe, note, arguments,
                new Answer(outputs, printed.toString(), error));
    }

    private Value input(Use use, States states) {
        Value value = use.input(precision, !delivered);
        States.Origin origin = null;
        if (use.isHandle() && use.parameter.shape() == Shape.VALUE && use.parameter.type().isInstance(use.argument)) {
            origin = states.findHandle(handles.apply(Objects.requireNonNull(use.argument)));
            if (origin == null) {
                notReplayable("it uses a fit that no recorded call made");
            }
        } else if (value instanceof Cells cells && routine.provenance().opaque().containsKey(use.parameter.name())) {
            origin = states.find(use.parameter.name(), use.read == null ? cells : use.read);
        } else if (value == Value.Mark.FOREIGN && (use.parameter.isPlain() || use.isHandle())) {
            notForC();
        }
        if (origin != null && !origin.replayable()) {
            notReplayable("it uses the state of a call that is not replayable");
        }
        return origin == null ? value
                : new Value.State(origin.number(), value instanceof Cells cells ? cells.length() : 1);
    }

    private Output output(int place, Use use, States states) {
        if (use.isHandle()) {
            return new Output(place, null, states.addHandle(handles.apply(use.result()), note.isEmpty()));
        }
        Cells all = use.output(Integer.MAX_VALUE);
        Integer columns = routine.provenance().opaque().get(use.parameter.name());
        return columns == null ? new Output(place, all, 0)
                : new Output(place, columns == 0 ? null : use.output(columns),
                        states.add(use.parameter.name(), all, note.isEmpty()));
    }
}
