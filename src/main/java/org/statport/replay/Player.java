package org.statport.replay;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.statport.Ref;
import org.statport.call.Parameter;
import org.statport.call.Parameter.Shape;
import org.statport.record.RecordedCall;
import org.statport.record.RecordedCall.Answer;
import org.statport.record.RecordedCall.Argument;
import org.statport.record.RecordedCall.Output;
import org.statport.record.Value;
import org.statport.record.Value.Cells;
import org.statport.replay.Library.Reply;
import org.statport.replay.Library.Unanswered;

/** Makes a recording's calls on a library, in order, each on a thread that stands for the one that made it. */
final class Player implements AutoCloseable {
    /** Longer than the state of any generator that Statport offers, in any library. */
    private static final int LONGEST_STATE = 2048;

    private final Library library;
    private final Plan plan;
    private final Map<Integer, ExecutorService> threads = new HashMap<>();
    /** The library's own buffers and handles, by the numbers of the recording's states. */
    private final Map<Integer, Object> states = new HashMap<>();

    Player(Library library, Plan plan) {
        this.library = library;
        this.plan = plan;
    }

    /** Returns the call with this library's answer, or with the reason why it has none. */
    RecordedCall play(long place, RecordedCall call) throws IOException {
        try {
            return call.note().isEmpty() ? threadOf(call).submit(() -> answer(place, call)).get() : call;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error && !(error instanceof OutOfMemoryError)) {
                throw error;
            }
            return call.unanswered(e.getCause() instanceof Unanswered why ? String.valueOf(why.getMessage())
                    : "the call could not be made: " + e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the replay was interrupted.");
        } finally {
            if (Objects.equals(plan.lastCallOfThread.get(call.thread()), place) && threads.containsKey(call.thread())) {
                threads.remove(call.thread()).shutdown();
            }
        }
    }

    private ExecutorService threadOf(RecordedCall call) {
        // Native libraries expect the stack of a main thread.
        return threads.computeIfAbsent(call.thread(), number -> Executors.newSingleThreadExecutor(task -> {
            Thread thread = new Thread(null, task, "statport-replay-" + number, 16 << 20);
            thread.setDaemon(true);
            return thread;
        }));
    }

    private RecordedCall answer(long place, RecordedCall call) throws Unanswered {
        @Nullable
        Object[] values = new Object[call.arguments().size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = valueOf(call.arguments().get(i), place);
        }
        for (Output output : call.answer().outputs()) {
            if (output.argument() >= 0 && values[output.argument()] instanceof Buffer buffer
                    && output.cells() != null) {
                buffer.extend(output.cells().length());
            } else if (output.argument() >= 0 && values[output.argument()] instanceof Buffer state) {
                state.extend(statedLength(call, call.nameOf(output)));
            }
        }
        Reply reply = library.call(call, values);
        List<Output> outputs = new ArrayList<>();
        for (Output recorded : call.answer().outputs()) {
            Object value = recorded.argument() == Output.RESULT ? reply.result() : values[recorded.argument()];
            value = value instanceof Ref<?> ref ? ref.get() : value;
            if (value != null && recorded.cells() == null) {
                if (plan.lastUseOfState.containsKey(recorded.state())) {
                    states.put(recorded.state(), value);
                }
                outputs.add(recorded);
            } else if (value instanceof Buffer buffer && recorded.cells() != null) {
                Cells cells = buffer.shapedAs(recorded.cells());
                if (cells.gaps().cardinality() < cells.length() || cells.gaps().equals(recorded.cells().gaps())) {
                    outputs.add(new Output(recorded.argument(), cells, 0));
                }
            }
        }
        return call.answered(new Answer(outputs, reply.printed(), reply.error()));
    }

    /** A library may fill more of an opaque array than Statport does: all of {@code lstate}, for {@code state}. */
    private static int statedLength(RecordedCall call, String array) {
        for (Argument argument : call.arguments()) {
            if (argument.name().equals("l" + array) && argument.value() instanceof Cells cells
                    && cells.get(0) instanceof Long length) {
                return (int) Math.max(0, Math.min(length, LONGEST_STATE));
            }
        }
        return 0;
    }

    private @Nullable Object valueOf(Argument argument, long place) throws Unanswered {
        Parameter parameter = argument.parameter();
        Value value = argument.value();
        // A replay writes to no file of the program's; what would go there is compared as printed.
        if (parameter == null || value instanceof Value.Mark || parameter.name().equals("outfile")) {
            return null;
        }
        if (value instanceof Value.State state) {
            Object own = stateOf(state, place);
            return parameter.shape() == Shape.VALUE && own instanceof Buffer one ? one.get(0) : own;
        }
        Kind kind = Kind.of(parameter);
        if (value instanceof Cells cells) {
            return parameter.shape() == Shape.VALUE ? cells.get(0) : Buffer.of(kind, cells);
        }
        return parameter.shape() == Shape.ALLOCATED || kind == Kind.OTHER ? new Ref<>()
                : new Buffer(kind, ((Value.Room) value).length());
    }

    private Object stateOf(Value.State state, long place) throws Unanswered {
        boolean last = Objects.equals(plan.lastUseOfState.get(state.number()), place);
        Object own = last ? states.remove(state.number()) : states.get(state.number());
        if (own == null) {
            throw new Unanswered("it needs the state of an earlier call, which gave none");
        }
        if (own instanceof Buffer kept) {
            Buffer buffer = last ? kept : kept.copy();
            buffer.extend(state.length());
            return buffer;
        }
        return own;
    }

    @Override
    public void close() {
        threads.values().forEach(ExecutorService::shutdownNow);
    }
}
