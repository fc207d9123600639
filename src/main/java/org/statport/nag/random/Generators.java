package org.statport.nag.random;

import static org.statport.call.Evidence.R;
import static org.statport.call.Evidence.TEXT;
import static org.statport.nag.NagCode.NE_INT_ARRAY;
import static org.statport.nag.NagCode.NE_REAL_2;
import static org.statport.nag.call.NagCall.error;

import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.statport.engine.random.Continuous;
import org.statport.engine.random.Discrete;
import org.statport.engine.random.Uniforms;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.NagRoutine;

/** The routines that draw on a state array. */
public final class Generators {
    public static final NagRoutine G05SAC = declare("g05sac nag_rand_dist_uniform01 nag_rand_basic",
            "Integer n, Integer state[], double x[]", call -> draw(call, Uniforms::next));
    public static final NagRoutine G05SQC = declare("g05sqc nag_rand_dist_uniform nag_rand_uniform",
            "Integer n, double a, double b, Integer state[], double x[]", Generators::uniform);
    public static final NagRoutine G05SKC = declare("g05skc nag_rand_dist_normal nag_rand_normal",
            "Integer n, double xmu, double var, Integer state[], double x[]", Generators::normal);
    public static final NagRoutine G05SFC = declare("g05sfc nag_rand_dist_exp nag_rand_exp",
            "Integer n, double a, Integer state[], double x[]", Generators::exponential);
    public static final NagRoutine G05TLC = declare("g05tlc nag_rand_int_uniform nag_rand_discrete_uniform",
            "Integer n, Integer a, Integer b, Integer state[], Integer x[]", Generators::integers);
    public static final NagRoutine G05NCC = declare("g05ncc nag_rand_permute",
            "Integer indx[], Integer n, Integer state[]", Generators::permute);

    private Generators() {}

    /** An x of no elements may be null, as it is from some allocators. */
    private static NagRoutine declare(String names, String arguments, Consumer<NagCall> body) {
        return new NagRoutine(names, arguments, body).withPlainCodes()
                .withOptional("x")
                .passingOn("state")
                .checkedBy(TEXT, R)
                .assuming("State arrays");
    }

    private static void uniform(NagCall call) {
        double a = call.finiteReal("a");
        double b = call.finiteReal("b");
        if (b < a) {
            throw error(NE_REAL_2, 1, "b", b, "be at least a, which is " + a);
        }
        draw(call, uniforms -> Continuous.uniform(uniforms, a, b));
    }

    private static void normal(NagCall call) {
        double mean = call.finiteReal("xmu");
        double deviation = Math.sqrt(call.nonNegative("var"));
        draw(call, uniforms -> mean + deviation * Continuous.normal(uniforms));
    }

    private static void exponential(NagCall call) {
        double mean = call.positive("a");
        draw(call, uniforms -> mean * Continuous.exponential(uniforms));
    }

    private static void draw(NagCall call, ToDoubleFunction<Uniforms> deviate) {
        int n = call.atLeast("n", 0);
        State state = State.read(call);
        if (n > 0) {
            double[] x = call.workArray("x", n);
            for (int i = 0; i < n; i++) {
                x[i] = deviate.applyAsDouble(state);
            }
            state.put(call);
        }
    }

    private static void integers(NagCall call) {
        int n = call.atLeast("n", 0);
        int a = call.integer("a");
        int b = call.atLeast("b", a, "a");
        State state = State.read(call);
        if (n > 0) {
            call.reserve("x", n);
            int[] x = new int[n];
            for (int i = 0; i < n; i++) {
                x[i] = Discrete.uniform(state, a, b);
            }
            call.putIntegers("x", x);
            state.put(call);
        }
    }

    private static void permute(NagCall call) {
        long[] given = call.wideIntegers("indx", call.atLeast("n", 1));
        int[] values = new int[given.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = (int) given[i];
            if (values[i] != given[i]) {
                throw error(NE_INT_ARRAY, 1, "indx[" + i + "]", given[i], "fit in 32 bits");
            }
        }
        State state = State.read(call);
        Discrete.shuffleUpwards(state, values);
        call.putIntegers("indx", values);
        state.put(call);
    }
}
