package org.statport.imsl.random;

import static org.statport.call.Evidence.FIGURES;
import static org.statport.imsl.ImslsCode.IMSLS_OUT_OF_RANGE;
import static org.statport.imsl.call.ImslCall.RESULT;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.statport.call.BadArgument;
import org.statport.call.Inputs;
import org.statport.engine.random.Uniforms;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;

/**
 * One library's base streams, a stream for each thread, with the routines that set them. It also makes the body of a
 * generator from the generator's rule, so that another library can offer the same rules on streams of its own. A body
 * checks all its arguments before it draws.
 */
public final class Streams {
    static final Streams C_STAT = new Streams(9);

    public static final ImslRoutine SEED_SET = ImslRoutine
            .untyped("void", "random_seed_set", "int seed", C_STAT::setSeed)
            .checkedBy(FIGURES)
            .assuming("Base stream");
    public static final ImslRoutine SEED_GET = ImslRoutine.untyped("int", "random_seed_get", "", C_STAT::getSeed)
            .assuming("Base stream");
    public static final ImslRoutine OPTION = ImslRoutine
            .untyped("void", "random_option", "int option", C_STAT::setOption)
            .withOwnStream("option is 2, 4, 6, 7 or 9")
            .assuming("Base stream");

    private final ThreadLocal<BaseStream> current = ThreadLocal.withInitial(() -> new BaseStream(1, 0));
    private final int lastOption;

    public Streams(int lastOption) {
        this.lastOption = lastOption;
    }

    public void setSeed(ImslCall call) {
        current.set(new BaseStream(current.get().option(), call.within("seed", 0, BaseStream.LARGEST_SEED, 0)));
    }

    public void getSeed(ImslCall call) {
        call.returns(current.get().seed());
    }

    public void setOption(ImslCall call) {
        int option = call.within("option", 1, lastOption, 1);
        if (option != current.get().option()) {
            current.set(new BaseStream(option, current.get().seed()));
        }
    }

    /** A body that draws on the calling thread's stream. */
    public Consumer<ImslCall> drawing(BiConsumer<ImslCall, Uniforms> body) {
        return call -> body.accept(call, current.get().uniforms());
    }

    /** A body that returns {@code n_random} reals. The rule checks its parameters, and returns how to draw one. */
    public Consumer<ImslCall> reals(Function<ImslCall, ToDoubleFunction<Uniforms>> rule) {
        return drawing((call, uniforms) -> {
            int count = resultLength(call, call.atLeast("n_random", 1));
            ToDoubleFunction<Uniforms> deviate = rule.apply(call);
            double[] deviates = new double[count];
            for (int i = 0; i < count; i++) {
                deviates[i] = deviate.applyAsDouble(uniforms);
            }
            call.returnsArray(deviates);
        });
    }

    /** The same for integers. */
    public Consumer<ImslCall> integers(Function<ImslCall, ToLongFunction<Uniforms>> rule) {
        return drawing((call, uniforms) -> {
            int count = resultLength(call, call.atLeast("n_random", 1));
            ToLongFunction<Uniforms> deviate = rule.apply(call);
            int[] deviates = new int[count];
            for (int i = 0; i < count; i++) {
                long value = deviate.applyAsLong(uniforms);
                if (value > Integer.MAX_VALUE) {
                    throw ImslCall.terminal(IMSLS_OUT_OF_RANGE, BadArgument.message("deviate " + i,
                            "above " + Integer.MAX_VALUE, "fit in an int, so the mean must be smaller"));
                }
                deviates[i] = (int) value;
            }
            call.returnsIntegers(deviates);
        });
    }

    /** Checks that the result has room, so that a refused call leaves the stream where it was. */
    static int resultLength(ImslCall call, long length) {
        if (call.has(RESULT)) {
            call.reserve(RESULT, length);
        }
        return Inputs.length("the size of the result", length);
    }
}
