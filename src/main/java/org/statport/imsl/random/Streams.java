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
import org.statport.imsl.call.Library;
import org.statport.imsl.call.LibraryLocal;
import org.statport.record.Recorder;

/**
 * The base streams, one for each library and thread, with the routines that set them. It also makes the body of a
 * generator from the generator's rule. A body checks all its arguments before it draws.
 */
public final class Streams {
    public static final ImslRoutine SEED_SET = ImslRoutine
            .untyped("void", "random_seed_set", "int seed", Streams::setSeed)
            .passingOn("seed")
            .checkedBy(FIGURES)
            .assuming("Base stream");
    public static final ImslRoutine SEED_GET = ImslRoutine.untyped("int", "random_seed_get", "", Streams::getSeed)
            .passingOn("result")
            .assuming("Base stream");
    public static final ImslRoutine OPTION = ImslRoutine
            .untyped("void", "random_option", "int option", Streams::setOption)
            .withOwnStream("option is 2, 4, 6, 7 or 9")
            .assuming("Base stream");

    private static final LibraryLocal<BaseStream> CURRENT = new LibraryLocal<>(() -> new BaseStream(1, 0));

    private Streams() {}

    private static BaseStream current(ImslCall call) {
        return CURRENT.get(call.library());
    }

    private static void setSeed(ImslCall call) {
        int seed = call.within("seed", 0, BaseStream.LARGEST_SEED, 0);
        CURRENT.set(call.library(), new BaseStream(current(call).option(), seed));
    }

    private static void getSeed(ImslCall call) {
        call.returns(inUse(call).seed());
    }

    private static void setOption(ImslCall call) {
        int option = call.within("option", 1, call.library() == Library.C_STAT ? 9 : 6, 1);
        if (option != current(call).option()) {
            CURRENT.set(call.library(), new BaseStream(option, current(call).seed(), current(call).isFromClock));
        }
    }

    private static BaseStream inUse(ImslCall call) {
        Recorder.dependsOnTheClock(current(call).isFromClock);
        return current(call);
    }

    /** A body may turn out to draw nothing, and is then as repeatable as any. */
    private static Uniforms uniforms(ImslCall call) {
        return Recorder.ON && current(call).isFromClock ? () -> inUse(call).uniforms().next()
                : current(call).uniforms();
    }

    /** A body that draws on the calling thread's stream. */
    public static Consumer<ImslCall> drawing(BiConsumer<ImslCall, Uniforms> body) {
        return call -> body.accept(call, uniforms(call));
    }

    /** A body that returns {@code n_random} reals. The rule checks its parameters, and returns how to draw one. */
    public static Consumer<ImslCall> reals(Function<ImslCall, ToDoubleFunction<Uniforms>> rule) {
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
    public static Consumer<ImslCall> integers(Function<ImslCall, ToLongFunction<Uniforms>> rule) {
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
