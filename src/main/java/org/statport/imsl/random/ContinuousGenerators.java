package org.statport.imsl.random;

import static org.statport.call.Evidence.FIGURES;
import static org.statport.call.Evidence.R;
import static org.statport.imsl.ImslsCode.IMSLS_OUT_OF_RANGE;
import static org.statport.imsl.Tag.*;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.statport.call.Precision;
import org.statport.engine.factor.Cholesky;
import org.statport.engine.random.Continuous;
import org.statport.engine.random.KindermanRamage;
import org.statport.engine.random.Uniforms;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;

/** The generators of real deviates. Each rule checks its parameters, and returns how to draw one deviate. */
public final class ContinuousGenerators {
    public static final ImslRoutine UNIFORM = declare("uniform", "", ContinuousGenerators::uniform).checkedBy(R);
    public static final ImslRoutine NORMAL = declare("normal", "", ContinuousGenerators::normal)
            .tag(IMSLS_MEAN, "float mean")
            .tag(IMSLS_VARIANCE, "float variance")
            .exclusive(IMSLS_ACCEPT_REJECT_METHOD, IMSLS_ZIGGURAT_METHOD)
            .checkedBy(FIGURES, R)
            .withOwnStream("ZIGGURAT_METHOD is given")
            .assuming("Kinderman-Ramage");
    public static final ImslRoutine EXPONENTIAL = declare("exponential", "", ContinuousGenerators::exponential)
            .checkedBy(FIGURES, R);
    public static final ImslRoutine LOGNORMAL = declare("lognormal", ", float mean, float std",
            ContinuousGenerators::lognormal).checkedBy(FIGURES, R).assuming("Kinderman-Ramage");
    public static final ImslRoutine TRIANGULAR = declare("triangular", "", call -> Continuous::triangular)
            .checkedBy(FIGURES, R);
    public static final ImslRoutine WEIBULL = declare("weibull", ", float a", ContinuousGenerators::weibull)
            .tag(IMSLS_B, "float b")
            .checkedBy(R)
            .assuming("Recalled streams");
    public static final ImslRoutine CAUCHY = declare("cauchy", "", call -> Continuous::cauchy).checkedBy(R)
            .assuming("Recalled streams");
    public static final ImslRoutine EXPONENTIAL_MIX = declare("exponential_mix",
            ", float theta1, float theta2, float p", ContinuousGenerators::exponentialMix).checkedBy(R)
            .withOwnStream("p is above 1")
            .assuming("Recalled streams");
    public static final ImslRoutine GAMMA = declare("gamma", ", float a", ContinuousGenerators::gamma).checkedBy(R)
            .withOwnStream();
    public static final ImslRoutine BETA = declare("beta", ", float pin, float qin", ContinuousGenerators::beta)
            .checkedBy(R)
            .withOwnStream();
    public static final ImslRoutine CHI_SQUARED = declare("chi_squared", ", float df", ContinuousGenerators::chiSquared)
            .checkedBy(R)
            .withOwnStream();
    public static final ImslRoutine STUDENT_T = declare("student_t", ", float df", ContinuousGenerators::studentT)
            .checkedBy(R)
            .withOwnStream();
    public static final ImslRoutine NORMAL_MULTIVARIATE = ImslRoutine
            .of("float *", "random_normal_multivariate", "int n_vectors, int length, float covariances[]",
                    Streams.drawing(ContinuousGenerators::normalMultivariate))
            .checkedBy(R)
            .assuming("Base stream", "Kinderman-Ramage", "Recalled streams");

    private ContinuousGenerators() {}

    private static ImslRoutine declare(String name, String parameters,
            Function<ImslCall, ToDoubleFunction<Uniforms>> rule) {
        return ImslRoutine.of("float *", "random_" + name, "int n_random" + parameters, Streams.reals(rule))
                .assuming("Base stream");
    }

    private static ToDoubleFunction<Uniforms> uniform(ImslCall call) {
        // Rounding to float must not reach 1.
        double largest = call.precision() == Precision.FLOAT ? Math.nextDown(1f) : Uniforms.LARGEST;
        return uniforms -> Math.min(uniforms.next(), largest);
    }

    private static ToDoubleFunction<Uniforms> normal(ImslCall call) {
        double mean = call.has(IMSLS_MEAN) ? finite(call, "mean") : 0;
        double deviation = call.has(IMSLS_VARIANCE) ? Math.sqrt(nonNegative(call, "variance")) : 1;
        ToDoubleFunction<Uniforms> standard = call.has(IMSLS_ACCEPT_REJECT_METHOD) ? KindermanRamage::next
                : Continuous::normal;
        return uniforms -> mean + deviation * standard.applyAsDouble(uniforms);
    }

    private static ToDoubleFunction<Uniforms> exponential(ImslCall call) {
        return Continuous::exponential;
    }

    private static ToDoubleFunction<Uniforms> lognormal(ImslCall call) {
        double mean = finite(call, "mean");
        double deviation = nonNegative(call, "std");
        return uniforms -> StrictMath.exp(mean + deviation * KindermanRamage.next(uniforms));
    }

    private static ToDoubleFunction<Uniforms> weibull(ImslCall call) {
        double shape = call.positive("a");
        double scale = call.has(IMSLS_B) ? call.positive("b") : 1;
        return uniforms -> scale * Continuous.weibull(uniforms, shape);
    }

    private static ToDoubleFunction<Uniforms> exponentialMix(ImslCall call) {
        double first = call.positive("theta1");
        double second = call.positive("theta2");
        double weight = nonNegative(call, "p");
        if (weight > 1 && first < second) {
            throw call.outOfRange("p", weight, "be at most 1, since theta1 is less than theta2");
        }
        // The slack admits a p that was computed as the limit itself.
        if (weight * (first - second) > first * (1 + 2 * call.precision().epsilon())) {
            throw call.outOfRange("p", weight,
                    "be at most theta1 / (theta1 - theta2), which is " + first / (first - second));
        }
        return uniforms -> Continuous.exponentialMixture(uniforms, first, second, weight);
    }

    private static ToDoubleFunction<Uniforms> gamma(ImslCall call) {
        double shape = call.positive("a");
        return uniforms -> Continuous.gamma(uniforms, shape);
    }

    private static ToDoubleFunction<Uniforms> beta(ImslCall call) {
        double p = call.positive("pin");
        double q = call.positive("qin");
        return uniforms -> Continuous.beta(uniforms, p, q);
    }

    private static ToDoubleFunction<Uniforms> chiSquared(ImslCall call) {
        double df = call.positive("df");
        return uniforms -> Continuous.chiSquared(uniforms, df);
    }

    private static ToDoubleFunction<Uniforms> studentT(ImslCall call) {
        double df = call.positive("df");
        return uniforms -> Continuous.studentT(uniforms, df);
    }

    private static void normalMultivariate(ImslCall call, Uniforms uniforms) {
        int vectors = call.atLeast("n_vectors", 1);
        int order = call.rows("length", "covariances", 1);
        Streams.resultLength(call, (long) vectors * order);
        if (call.isRows("covariances") && call.columnsOf("covariances") != order) {
            throw ImslCall.wrongLength("the rows of covariances", call.columnsOf("covariances"), "be " + order);
        }
        double[][] root = Cholesky.of(call.finiteUpperTriangle("covariances", order), call.defaultTolerance());
        if (root == null) {
            throw ImslCall.terminal(IMSLS_OUT_OF_RANGE,
                    "covariances has a negative eigenvalue; it must be positive semidefinite.");
        }
        call.returnsArray(Continuous.correlatedNormals(uniforms, vectors, root));
    }

    private static double finite(ImslCall call, String name) {
        if (!Double.isFinite(call.real(name))) {
            throw call.outOfRange(name, call.real(name), "be finite");
        }
        return call.real(name);
    }

    private static double nonNegative(ImslCall call, String name) {
        if (finite(call, name) < 0) {
            throw call.outOfRange(name, call.real(name), "be at least 0");
        }
        return call.real(name);
    }
}
