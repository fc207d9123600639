package org.statport.nag;

import org.jspecify.annotations.Nullable;
import org.statport.Ref;
import org.statport.nag.random.Generators;
import org.statport.nag.random.StateArrays;
import org.statport.nag.random.WithdrawnGenerators;

/**
 * Chapter G05, random numbers. The {@linkplain org.statport.nag package} describes arrays and errors.
 *
 * <pre>{@code
 * int[] state = new int[17];
 * g05kfc(Nag_Basic, 0, new int[]{1762543}, 1, state, Ref.of(17), null);
 * double[] x = new double[5];
 * g05sac(5, state, x, null);                     // 0.6364, 0.1065, 0.7460, 0.7983, 0.1046
 * }</pre>
 *
 * <p>The basic generator is z ← 13¹³ z mod 2⁵⁹, started one step after 2 seed + 1, with r = z / 2⁵⁹. The same seed
 * gives NAG's stream, with the same bits on every JVM and processor.
 *
 * <p>The current routines draw u = 1 - r from a state in the caller's array. The array holds all of it, so a copy
 * resumes the stream, in any later release too. Its layout is not NAG's. A state that was never started, or has been
 * changed, is {@code NE_INVALID_STATE}. A call that fails leaves the state as it was.
 *
 * <p>The withdrawn routines, from {@link #g05cbc g05cbc} on, draw r from one stream that all threads share. They have
 * no errors: an argument that is not finite gives NaN, and draws nothing.
 *
 * <p>The examples that the methods name are whole programs, under {@code compat-tests/java/org/statport/compat/} in
 * Statport's source.
 */
public final class G05 {
    private G05() {}

    /**
     * Starts a repeatable stream: {@index nag_rand_init_repeat}, formerly {@index nag_rand_init_repeatable}.
     *
     * <p><b>The stream is Statport's own</b> for {@code Nag_MersenneTwister}, in every routine that draws on it. It is
     * MT19937 with the seeds as the key of its authors' {@code init_by_array}, and with two words to a uniform.
     *
     * <p>Example: {@code nag/G05kfc.java}.
     *
     * @param genid {@code Nag_Basic} or {@code Nag_MersenneTwister}
     * @param subid unused by these generators
     * @param seed each at least 1. {@code Nag_Basic} uses the first only
     * @param lseed the number of seeds, at least 1
     * @param state out: the state; it may be null in a query
     * @param lstate in: the length of state, at least 17 for {@code Nag_Basic} and 633 for {@code Nag_MersenneTwister}.
     *     Below 1 it is a query: it receives that least length, and nothing else is done
     * @param fail out: the error; null to have it thrown. Its own codes:
     *     {@code NE_BAD_PARAM} for a generator that is not offered; {@code NE_INT} for lseed or lstate; {@code
     *     NE_INT_ARRAY} for a seed
     */
    public static void g05kfc(BaseRNG genid, int subid, int[] seed, int lseed, int @Nullable [] state,
            Ref<Integer> lstate, @Nullable NagError fail) {
        StateArrays.G05KFC.call(fail, genid, subid, seed, lseed, state, lstate);
    }

    /**
     * Starts a stream from the clock: {@index nag_rand_init_nonrepeat}, formerly {@index nag_rand_init_nonrepeatable}.
     *
     * @param genid {@code Nag_Basic} or {@code Nag_MersenneTwister}
     * @param subid unused by these generators
     * @param state out: the state; it may be null in a query
     * @param lstate as for {@link #g05kfc g05kfc}
     * @param fail out: the error; null to have it thrown. Its own codes:
     *     {@code NE_BAD_PARAM} for a generator that is not offered; {@code NE_INT} for lstate
     */
    public static void g05kgc(BaseRNG genid, int subid, int @Nullable [] state, Ref<Integer> lstate,
            @Nullable NagError fail) {
        StateArrays.G05KGC.call(fail, genid, subid, state, lstate);
    }

    /**
     * Draws uniform deviates u, strictly between 0 and 1: {@index nag_rand_dist_uniform01}, formerly {@index
     * nag_rand_basic}.
     *
     * <p>Example: {@code nag/G05sac.java}.
     *
     * @param n the number of deviates, at least 0
     * @param state in and out: from {@link #g05kfc g05kfc} or {@link #g05kgc g05kgc}
     * @param x out: the n deviates
     * @param fail out: the error; null to have it thrown. Its own codes:
     *     {@code NE_INT} for n; {@code NE_INVALID_STATE}
     */
    public static void g05sac(int n, int[] state, double[] x, @Nullable NagError fail) {
        Generators.G05SAC.call(fail, n, state, x);
    }

    /**
     * Draws uniform deviates a + (b - a) u: {@index nag_rand_dist_uniform}, formerly {@index nag_rand_uniform}.
     *
     * <p>Example: {@code nag/G05sqc.java}.
     *
     * @param n the number of deviates, at least 0
     * @param a the lower end
     * @param b the upper end, at least a
     * @param state in and out: from {@link #g05kfc g05kfc} or {@link #g05kgc g05kgc}
     * @param x out: the n deviates
     * @param fail out: the error; null to have it thrown. Its own codes:
     *     {@code NE_INT} for n; {@code NE_REAL} for an end that is not finite; {@code NE_REAL_2} if a exceeds
     *     b; {@code NE_INVALID_STATE}
     */
    public static void g05sqc(int n, double a, double b, int[] state, double[] x, @Nullable NagError fail) {
        Generators.G05SQC.call(fail, n, a, b, state, x);
    }

    /**
     * Draws normal deviates xmu + √var Φ⁻¹(u): {@index nag_rand_dist_normal}, formerly {@index nag_rand_normal}.
     *
     * <p>Example: {@code nag/G05skc.java}.
     *
     * @param n the number of deviates, at least 0
     * @param xmu the mean
     * @param var the variance, at least 0, and not the standard deviation
     * @param state in and out: from {@link #g05kfc g05kfc} or {@link #g05kgc g05kgc}
     * @param x out: the n deviates
     * @param fail out: the error; null to have it thrown. Its own codes:
     *     {@code NE_INT} for n; {@code NE_REAL} for xmu or var; {@code NE_INVALID_STATE}
     */
    public static void g05skc(int n, double xmu, double var, int[] state, double[] x, @Nullable NagError fail) {
        Generators.G05SKC.call(fail, n, xmu, var, state, x);
    }

    /**
     * Draws exponential deviates -a ln u: {@index nag_rand_dist_exp}, formerly {@index nag_rand_exp}.
     *
     * <p>Example: {@code nag/G05sfc.java}.
     *
     * @param n the number of deviates, at least 0
     * @param a the mean, above 0
     * @param state in and out: from {@link #g05kfc g05kfc} or {@link #g05kgc g05kgc}
     * @param x out: the n deviates
     * @param fail out: the error; null to have it thrown. Its own codes:
     *     {@code NE_INT} for n; {@code NE_REAL} for a; {@code NE_INVALID_STATE}
     */
    public static void g05sfc(int n, double a, int[] state, double[] x, @Nullable NagError fail) {
        Generators.G05SFC.call(fail, n, a, state, x);
    }

    /**
     * Draws integers a + ⌊(b - a + 1) u⌋: {@index nag_rand_int_uniform}, formerly {@index nag_rand_discrete_uniform}.
     *
     * <p>Example: {@code nag/G05tlc.java}.
     *
     * @param n the number of deviates, at least 0
     * @param a the least value
     * @param b the largest value, at least a
     * @param state in and out: from {@link #g05kfc g05kfc} or {@link #g05kgc g05kgc}
     * @param x out: the n deviates
     * @param fail out: the error; null to have it thrown. Its own codes:
     *     {@code NE_INT} for n; {@code NE_INT_2} if a exceeds b; {@code NE_INVALID_STATE}
     */
    public static void g05tlc(int n, int a, int b, int[] state, int[] x, @Nullable NagError fail) {
        Generators.G05TLC.call(fail, n, a, b, state, x);
    }

    /**
     * Shuffles integers: {@index nag_rand_permute}. For m from 2 to n, indx[m - 1] and indx[⌊m u⌋] are exchanged.
     *
     * <p>Example: {@code nag/G05ncc.java}.
     *
     * @param indx in and out: any n integers; it is not filled
     * @param n at least 1
     * @param state in and out: from {@link #g05kfc g05kfc} or {@link #g05kgc g05kgc}
     * @param fail out: the error; null to have it thrown. Its own codes:
     *     {@code NE_INT} for n; {@code NE_INVALID_STATE}
     */
    public static void g05ncc(int[] indx, int n, int[] state, @Nullable NagError fail) {
        Generators.G05NCC.call(fail, indx, n, state);
    }

    /**
     * Starts the shared stream of the withdrawn routines again: {@index nag_random_init_repeatable}.
     *
     * @param seed any integer; its sign is ignored. Until it is set, it is 0
     */
    public static void g05cbc(long seed) {
        WithdrawnGenerators.G05CBC.call(seed);
    }

    /**
     * Starts the shared stream from the clock: {@index nag_random_init_nonrepeatable}.
     */
    public static void g05ccc() {
        WithdrawnGenerators.G05CCC.call();
    }

    /**
     * Returns the shared stream's next r, strictly between 0 and 1: {@index nag_random_continuous_uniform}.
     */
    public static double g05cac() {
        return WithdrawnGenerators.G05CAC.at(null, 0);
    }

    /**
     * Returns a + (b - a) r: {@index nag_random_continuous_uniform_ab}.
     *
     * @param a one end
     * @param b the other end, above or below a
     */
    public static double g05dac(double a, double b) {
        return WithdrawnGenerators.G05DAC.at(null, a, b);
    }

    /**
     * Returns a normal deviate, mean + sd z: {@index nag_random_normal}. The standard deviate z comes from a variant of
     * Brent's comparison method (1974), which takes a varying number of r.
     *
     * <p>Examples: {@code nag/G05ddc1.java} and {@code nag/G05ddc2.java}.
     *
     * @param mean the mean
     * @param sd the standard deviation, and not the variance
     */
    public static double g05ddc(double mean, double sd) {
        return WithdrawnGenerators.G05DDC.at(null, mean, sd);
    }

    /**
     * Returns an integer m + ⌊(n - m + 1) r⌋: {@index nag_random_discrete_uniform}.
     *
     * @param m one end, which is included
     * @param n the other; if it is below m, the two are exchanged
     */
    public static int g05dyc(int m, int n) {
        return WithdrawnGenerators.G05DYC.call(m, n).intValue();
    }
}
