package org.statport.nag.random;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.nag.BaseRNG.*;
import static org.statport.nag.G05.*;
import static org.statport.nag.NagCode.*;
import static org.statport.testing.Faults.assertFails;
import static org.statport.testing.GoodnessOfFit.*;
import static org.statport.testing.Numbers.*;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.statport.Ref;
import org.statport.nag.BaseRNG;

/** The expected streams are those of src/test/r/random.R. */
class G05Test {
    private static final int SEED = 1_762_543, N = 100;

    private static int[] started(BaseRNG generator, int... seeds) {
        Ref<Integer> length = Ref.of(0);
        g05kfc(generator, 0, seeds, seeds.length, null, length, null);
        int[] state = new int[length.get()];
        g05kfc(generator, 0, seeds, seeds.length, state, length, null);
        return state;
    }

    private static double[] uniforms(int count, int[] state) {
        double[] x = new double[count];
        g05sac(count, state, x, null);
        return x;
    }

    private static void assertDraws(String name, BiConsumer<int[], double[]> routine) {
        double[] x = new double[N];
        routine.accept(started(Nag_Basic, SEED), x);
        assertClose(R.get(name), x, 1e-12);
    }

    private static double[] shared(long seed, int count, DoubleSupplier routine) {
        g05cbc(seed);
        return DoubleStream.generate(routine).limit(count).toArray();
    }

    @Test
    void theCurrentRoutinesAgreeWithR() {
        assertDraws("g05sac", (state, x) -> g05sac(N, state, x, null));
        assertDraws("g05sqc", (state, x) -> g05sqc(N, -2, 5, state, x, null));
        assertDraws("g05skc", (state, x) -> g05skc(N, 3, 4, state, x, null));
        assertDraws("g05sfc", (state, x) -> g05sfc(N, 4, state, x, null));
        int[] integers = IntStream.rangeClosed(1, N).toArray();
        g05ncc(integers, N, started(Nag_Basic, SEED), null);
        assertArrayEquals(R.integers("g05ncc"), integers);
        g05tlc(N, -50, 50, started(Nag_Basic, SEED), integers, null);
        assertArrayEquals(R.integers("g05tlc"), integers);
    }

    @Test
    void theWithdrawnRoutinesAgreeWithR() {
        assertClose(R.get("g05cac"), shared(SEED, N, () -> g05cac()), 1e-15);
        assertClose(R.get("g05cac"), shared(-SEED, N, () -> g05cac()), 1e-15);
        assertClose(R.get("g05dac"), shared(SEED, N, () -> g05dac(-2, 5)), 1e-12);
        assertClose(R.get("g05dac"), shared(SEED, N, () -> 3 - g05dac(5, -2)), 1e-12);
        assertArrayEquals(R.get("g05dyc"), shared(SEED, N, () -> g05dyc(-50, 50)), 0);
        assertArrayEquals(R.get("g05dyc"), shared(SEED, N, () -> g05dyc(50, -50)), 0);
        assertFits("normal", shared(SEED, 10 * DEVIATES, () -> g05ddc(0, 1)));
    }

    @Test
    void anArgumentThatIsNotFiniteDrawsNothing() {
        g05cbc(SEED);
        assertEquals(Double.NaN, g05dac(0, Double.POSITIVE_INFINITY));
        assertEquals(Double.NaN, g05ddc(Double.NaN, 1));
        assertClose(R.get("g05cac")[0], g05cac(), 1e-15);
    }

    @Test
    void seedingResetsTheNormalsCarry() {
        assertArrayEquals(shared(7, 5, () -> g05ddc(0, 1)), shared(7, 5, () -> g05ddc(0, 1)));
    }

    @Test
    void threadsShareTheWithdrawnStreamAndLoseNoDeviate() {
        double[] alone = shared(SEED, DEVIATES, () -> g05cac());
        Arrays.sort(alone);
        g05cbc(SEED);
        assertArrayEquals(alone, IntStream.range(0, DEVIATES).parallel().mapToDouble(i -> g05cac()).sorted().toArray());
    }

    @Test
    void theClockGivesAnotherStreamEachTime() {
        g05ccc();
        double first = g05cac();
        g05ccc();
        assertNotEquals(first, g05cac());
        for (BaseRNG generator : new BaseRNG[]{Nag_Basic, Nag_MersenneTwister}) {
            int[] one = new int[633], other = new int[633];
            g05kgc(generator, 0, one, Ref.of(633), null);
            g05kgc(generator, 0, other, Ref.of(633), null);
            assertNotEquals(uniforms(1, one)[0], uniforms(1, other)[0]);
        }
    }

    /** Python's random.seed(1762543), then random.random(), is the authors' init_by_array and genrand_res53 too. */
    @Test
    void theTwisterIsPythons() {
        double[] u = uniforms(DEVIATES, started(Nag_MersenneTwister, SEED));
        assertArrayEquals(of(0.9664509851243674, 0.8478955261427494), of(u[0], u[DEVIATES - 1]));
        assertFits("uniform", u);
    }

    @ParameterizedTest
    @EnumSource(names = {"Nag_Basic", "Nag_MersenneTwister"})
    void aCopyOfTheStateResumesTheStream(BaseRNG generator) {
        double[] whole = uniforms(700, started(generator, 3, 4));
        int[] state = started(generator, 3, 4);
        assertEquals(generator == Nag_Basic ? 17 : 633, state.length);
        for (double expected : whole) {
            state = state.clone();
            assertEquals(expected, uniforms(1, state)[0]);
        }
    }

    @Test
    void theWidestAndNarrowestRanges() {
        int[] state = started(Nag_Basic, SEED), integers = new int[N];
        g05tlc(N, Integer.MIN_VALUE, Integer.MAX_VALUE, state.clone(), integers, null);
        double[] x = new double[N], u = R.get("g05sac");
        g05sqc(N, -Double.MAX_VALUE, Double.MAX_VALUE, state, x, null);
        for (int i = 0; i < N; i++) {
            assertEquals(2 * u[i] - 1, integers[i] * 0x1p-31, 1e-9);
            assertEquals(2 * u[i] - 1, x[i] / Double.MAX_VALUE, 1e-15);
        }
        g05sqc(1, 0.1, 0.1, state, x, null);
        g05tlc(1, 7, 7, state, integers, null);
        assertEquals(0.1, x[0]);
        assertEquals(7, integers[0]);
    }

    @ParameterizedTest
    @EnumSource(names = {"Nag_Basic", "Nag_MersenneTwister"}, mode = EnumSource.Mode.EXCLUDE)
    void aGeneratorThatIsNotOfferedIsRefusedByName(BaseRNG generator) {
        assertFails(NE_BAD_PARAM, generator.name(), fail -> g05kfc(generator, 1, ones(6), 6, null, Ref.of(0), fail));
        assertFails(NE_BAD_PARAM, generator.name(), fail -> g05kgc(generator, 1, null, Ref.of(0), fail));
    }

    @Test
    void errorsLeaveTheStateAndTheOutput() {
        int[] state = started(Nag_Basic, SEED), changed = state.clone();
        double[] x = new double[2];
        changed[3]++;
        assertFails(NE_INT, "lseed is 0", fail -> g05kfc(Nag_Basic, 0, ones(1), 0, state, Ref.of(17), fail));
        assertFails(NE_INT, "lstate is 16", fail -> g05kfc(Nag_Basic, 0, ones(1), 1, state, Ref.of(16), fail));
        assertFails(NE_INT_ARRAY, "seed[0] is 0", fail -> g05kfc(Nag_Basic, 0, ints(0), 1, state, Ref.of(17), fail));
        assertFails(NE_BAD_PARAM, "state", fail -> g05kgc(Nag_Basic, 0, null, Ref.of(17), fail));
        assertFails(NE_BAD_PARAM, "state", fail -> g05kgc(Nag_MersenneTwister, 0, state, Ref.of(633), fail));
        assertFails(NE_BAD_PARAM, "genid", fail -> g05kgc(null, 0, state, Ref.of(17), fail));
        assertFails(NE_INT, "n is -1", fail -> g05sac(-1, state, x, fail));
        assertFails(NE_BAD_PARAM, "length of x", fail -> g05sac(3, state, x, fail));
        assertFails(NE_BAD_PARAM, "x is null", fail -> g05sac(1, state, null, fail));
        assertFails(NE_BAD_PARAM, "x is null", fail -> g05tlc(1, 0, 1, state, null, fail));
        assertFails(NE_INVALID_STATE, "never started", fail -> g05sac(1, new int[17], x, fail));
        assertFails(NE_INVALID_STATE, "changed", fail -> g05sac(1, changed, x, fail));
        assertFails(NE_REAL_2, "b is 1", fail -> g05sqc(1, 2, 1, state, x, fail));
        assertFails(NE_REAL, "a is NaN", fail -> g05sqc(1, Double.NaN, 1, state, x, fail));
        assertFails(NE_REAL, "var is -1", fail -> g05skc(1, 0, -1, state, x, fail));
        assertFails(NE_REAL, "a is 0", fail -> g05sfc(1, 0, state, x, fail));
        assertFails(NE_INT_2, "b is 1", fail -> g05tlc(1, 2, 1, state, ones(1), fail));
        assertFails(NE_INT, "n is 0", fail -> g05ncc(ones(1), 0, state, fail));
        g05sac(0, state, null, null);
        assertArrayEquals(started(Nag_Basic, SEED), state);
        assertArrayEquals(new double[2], x);
    }
}
