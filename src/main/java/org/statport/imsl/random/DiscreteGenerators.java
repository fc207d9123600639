package org.statport.imsl.random;

import static org.statport.call.Evidence.FIGURES;
import static org.statport.call.Evidence.R;
import static org.statport.imsl.Tag.IMSLS_RETURN_USER;

import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.statport.engine.random.Discrete;
import org.statport.engine.random.Uniforms;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;

/** The generators of integer deviates. Each rule checks its parameters, and returns how to draw one deviate. */
public final class DiscreteGenerators {
    public static final ImslRoutine UNIFORM = declare("uniform_discrete", "int k", DiscreteGenerators::uniform)
            .checkedBy(FIGURES, R);
    public static final ImslRoutine BINOMIAL = declare("binomial", "int n, float p", DiscreteGenerators::binomial)
            .checkedBy(FIGURES, R)
            .withOwnStream("n p is above 10");
    public static final ImslRoutine GEOMETRIC = declare("geometric", "float p", DiscreteGenerators::geometric)
            .checkedBy(R)
            .assuming("Recalled streams");
    public static final ImslRoutine HYPERGEOMETRIC = declare("hypergeometric", "int n, int m, int l",
            DiscreteGenerators::hypergeometric).checkedBy(R)
            .withOwnStream("the mode is 10 or more above the least value")
            .assuming("Recalled streams");
    public static final ImslRoutine LOGARITHMIC = declare("logarithmic", "float a", DiscreteGenerators::logarithmic)
            .checkedBy(R)
            .withOwnStream("a is 0.95 or more")
            .assuming("Recalled streams");
    public static final ImslRoutine NEGATIVE_BINOMIAL = declare("neg_binomial", "float rk, float p",
            DiscreteGenerators::negativeBinomial).checkedBy(R)
            .withOwnStream("the mean is 100 or more, or p is above 0.999")
            .assuming("Recalled streams");
    public static final ImslRoutine POISSON = ImslRoutine
            .untyped("int *", "random_poisson", "int n_random, float theta",
                    Streams.integers(DiscreteGenerators::poisson))
            .tag(IMSLS_RETURN_USER, "int result[]")
            .checkedBy(FIGURES, R)
            .withOwnStream("theta is 15 or more")
            .assuming("Base stream");
    public static final ImslRoutine PERMUTATION = ImslRoutine
            .untyped("int *", "random_permutation", "int k", Streams.drawing(DiscreteGenerators::permutation))
            .tag(IMSLS_RETURN_USER, "int result[]")
            .checkedBy(FIGURES, R)
            .assuming("Base stream");

    private DiscreteGenerators() {}

    private static ImslRoutine declare(String name, String parameters,
            Function<ImslCall, ToLongFunction<Uniforms>> rule) {
        return ImslRoutine.of("int *", "random_" + name, "int n_random, " + parameters, Streams.integers(rule))
                .assuming("Base stream");
    }

    private static ToLongFunction<Uniforms> uniform(ImslCall call) {
        int k = call.atLeast("k", 1);
        return uniforms -> Discrete.uniform(uniforms, 1, k);
    }

    private static ToLongFunction<Uniforms> binomial(ImslCall call) {
        int trials = call.atLeast("n", 1);
        double p = call.fraction("p", 0);
        return uniforms -> Discrete.binomial(uniforms, trials, p);
    }

    private static ToLongFunction<Uniforms> geometric(ImslCall call) {
        double p = call.real("p");
        if (!(p > 0 && p <= 1)) {
            throw call.outOfRange("p", p, "be above 0 and at most 1");
        }
        return uniforms -> Discrete.geometric(uniforms, p);
    }

    private static ToLongFunction<Uniforms> hypergeometric(ImslCall call) {
        int sample = call.atLeast("n", 1);
        int marked = call.atLeast("m", 0);
        int lot = call.atLeast("l", Math.max(sample, marked), "the larger of n and m");
        return uniforms -> Discrete.hypergeometric(uniforms, sample, marked, lot);
    }

    private static ToLongFunction<Uniforms> logarithmic(ImslCall call) {
        double a = properFraction(call, "a");
        return uniforms -> Discrete.logarithmic(uniforms, a);
    }

    private static ToLongFunction<Uniforms> negativeBinomial(ImslCall call) {
        double r = call.positive("rk");
        double p = properFraction(call, "p");
        return uniforms -> Discrete.negativeBinomial(uniforms, r, p);
    }

    private static ToLongFunction<Uniforms> poisson(ImslCall call) {
        double mean = call.positive("theta");
        return uniforms -> Discrete.poisson(uniforms, mean);
    }

    private static void permutation(ImslCall call, Uniforms uniforms) {
        int[] order = IntStream.rangeClosed(1, Streams.resultLength(call, call.atLeast("k", 1))).toArray();
        Discrete.shuffleDownwards(uniforms, order);
        call.returnsIntegers(order);
    }

    private static double properFraction(ImslCall call, String name) {
        double value = call.real(name);
        if (!(value > 0 && value < 1)) {
            throw call.outOfRange(name, value, "lie strictly between 0 and 1");
        }
        return value;
    }
}
