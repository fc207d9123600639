package org.statport.replay.probes;

import static org.statport.nag.BaseRNG.*;
import static org.statport.nag.DiagType.*;
import static org.statport.nag.G01.*;
import static org.statport.nag.G05.*;
import static org.statport.nag.LabelType.*;
import static org.statport.nag.M01.*;
import static org.statport.nag.MatrixType.*;
import static org.statport.nag.OrderType.*;
import static org.statport.nag.SortOrder.*;
import static org.statport.nag.TailProbability.*;
import static org.statport.nag.UploType.*;
import static org.statport.nag.X04.*;
import static org.statport.replay.probes.Data.*;
import static org.statport.replay.probes.Probes.*;
import static org.statport.testing.Numbers.*;

import org.statport.Ref;

/** NAG's distributions, random numbers, sorting and printing. */
final class NagUtilityProbes {
    private static final int SEED = 1762543;

    private NagUtilityProbes() {}

    static void run() {
        distributions();
        stateArrays();
        withdrawnGenerators();
        sorting();
        printing();
    }

    private static void distributions() {
        subject("NAG, Distributions");
        probeUnrecorded("after an error a function returns 0", "result", () -> g01ecc(Nag_UpperTail, 1, -1, fail()));
        probe("NaN is NE_REAL", "error", () -> g01ebc(Nag_LowerTail, NAN, 5, fail()));
        probe("tol does not limit the accuracy", "result", () -> g01gcc(6, 3, 4, 0.5, 100, fail()));
        probe("max_iter does not limit the accuracy", "result error", () -> g01gcc(6, 3, 4, 1e-9, 1, fail()));
        probe("a deviate that overflows is NE_PROBAB_CLOSE_TO_TAIL", "error", () -> g01fdc(0.999, 1, 0.001, fail()));
        probe("g01gcc refuses a noncentrality above 1e10", "any-error", () -> g01gcc(1, 3, 2e10, 1e-6, 100, fail()));
        probe("g01gbc refuses a noncentrality above 1e5", "any-error", () -> g01gbc(1, 3, 2e5, 1e-6, 100, fail()));
    }

    /** The array is longer than Statport needs, in case the library needs more. */
    private static int[] started(int subid, int seed) {
        int[] state = intRoom();
        g05kfc(Nag_Basic, subid, ints(seed), 1, state, Ref.of(state.length), fail());
        return state;
    }

    private static void stateArrays() {
        subject("NAG, State arrays");
        probe("Nag_Basic starts after 2 seed + 1, and gives 1 - r", "x",
                () -> g05sac(3, started(0, 42), room(), fail()));
        probe("g05ncc exchanges upwards", "indx", () -> g05ncc(ints(1, 2, 3, 4, 5, 6), 6, started(0, 42), fail()));
        probe("a query gives 17 for Nag_Basic", "lstate",
                () -> g05kfc(Nag_Basic, 0, ints(SEED), 1, intRoom(), Ref.of(0), fail()));
        probe("a query gives 633 for Nag_MersenneTwister", "lstate",
                () -> g05kfc(Nag_MersenneTwister, 0, ints(SEED), 1, intRoom(), Ref.of(-1), fail()));
        probe("subid is ignored", "x", () -> g05sac(3, started(5, SEED), room(), fail()));
    }

    private static void shared(String assumption, int seed, Runnable draw) {
        probe(assumption, "result", () -> {
            g05cbc(seed);
            draw.run();
        });
    }

    private static void withdrawnGenerators() {
        subject("NAG, Withdrawn generators");
        // This must be the first use of the shared stream.
        probe("the seed is 0 until it is set", "result", () -> g05cac());
        shared("g05cac gives r", 42, () -> g05cac());
        shared("the sign of the seed is ignored", -42, () -> g05cac());
        shared("g05dac gives a + (b - a) r", 42, () -> g05dac(2, 5));
        shared("the ends of g05dac may come in either order", 42, () -> g05dac(5, 2));
        shared("g05dyc gives m + (n - m + 1) r, rounded down", 42, () -> g05dyc(1, 1000));
        shared("the ends of g05dyc may come in either order", 42, () -> g05dyc(1000, 1));
        // From this seed the second deviate is rejected once, and then accepted after a run of two.
        shared("the rare branches of g05ddc are Forsythe's", 22, () -> {
            for (int i = 0; i < 3; i++) {
                g05ddc(0, 1);
            }
        });
    }

    private static void sorting() {
        subject("NAG, Sorts and ranks");
        probe("NaN goes last in an ascending sort", "vec", () -> m01cac(of(2, NAN, 3, 1), 4, Nag_Ascending, fail()));
        probe("NaN goes last in a descending sort", "vec", () -> m01cac(of(2, NAN, 3, 1), 4, Nag_Descending, fail()));
    }

    private static void plain(String assumption, int rows, double... a) {
        int columns = rows == 0 ? a.length : a.length / rows;
        probe(assumption, "printed", () -> x04cac(Nag_RowMajor, Nag_GeneralMatrix, Nag_NonUnitDiag, rows, columns, a,
                columns, "T", null, fail()));
    }

    private static void formatted(String assumption, String form, int width, double... a) {
        probe(assumption, "printed", () -> x04cbc(Nag_RowMajor, Nag_GeneralMatrix, Nag_NonUnitDiag, 1, a.length, a,
                a.length, form, "T", Nag_NoLabels, null, Nag_NoLabels, null, width, 0, null, fail()));
    }

    private static void labelled(String assumption, String[] rows, String[] columns) {
        probe(assumption, "printed", () -> x04cbc(Nag_RowMajor, Nag_GeneralMatrix, Nag_NonUnitDiag, 2, 2, A, 2, "%6.1f",
                "T", Nag_CharacterLabels, rows, Nag_CharacterLabels, columns, 80, 0, null, fail()));
    }

    private static void printing() {
        subject("NAG, Printing matrices");
        plain("zeros do not affect the format", 1, 0.5, 0);
        plain("NaN and infinities do not affect the format", 1, 0.5, NAN, INFINITY);
        plain("columns that do not fit follow in blocks", 2, beside(A, B));
        formatted("a line's opening blank is not counted", "%10.1f", 21, 1, 2, 3);
        labelled("text labels end with their fields", new String[]{"a", "bcd"}, new String[]{"e", "fg"});
        labelled("column labels are cut to fit", new String[]{"a", "b"}, new String[]{"abcdefghij", "k"});
        formatted("a format without a width gets the least that parts the numbers", "%.2f", 80, 1, -200);
        formatted("the format * is %25.16e", "*", 80, 0.1);
        formatted("a number wider than its field is printed whole", "%5.1f", 80, 1234567, 1);
        plain("without rows only the title is printed", 0, 1, 2);
        probe("the order of x04ccc tells how the triangle is packed", "printed",
                () -> x04ccc(Nag_RowMajor, Nag_Upper, Nag_NonUnitDiag, 3, A, "T", null, fail()));
    }
}
