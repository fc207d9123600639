package org.statport.nag.regression;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.nag.IncludeMean.*;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.UpdateObserv.*;
import static org.statport.testing.Numbers.*;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.statport.nag.G02;
import org.statport.nag.NagError;
import org.statport.testing.RandomDesign;

/** After every step of a random sequence of updates, the fit equals a fresh one, or there is a warning or a refusal. */
class UpdateSequencesTest {
    private int compared;
    private int warned;

    @Test
    void everyStepEqualsAFreshFit() {
        assertAll(RandomDesign.seeds(100).<Executable>mapToObj(seed -> () -> new Sequence(seed).run()));
        System.out.println("NAG updates: " + compared + " steps compared, " + warned + " sequences warned");
        assertTrue(warned * 100 < compared, "a warning is no answer to ordinary data");
    }

    /** These shrink to an exact fit and grow again, or have one row of weight and no rank. */
    @ParameterizedTest
    @ValueSource(ints = {1684, 2298, 2435, 3705})
    void rareSequences(int seed) {
        new Sequence(seed).run();
        assertTrue(compared > 0);
    }

    private final class Sequence {
        private final RandomDesign design;
        private final NagError fail = new NagError();
        private final double tolerance;
        private String story;
        private Fit fit;
        private boolean hasQ = true;
        private boolean inaccurate;

        Sequence(int seed) {
            design = new RandomDesign(seed);
            story = "seed " + seed + ":";
            tolerance = seed % 2 == 0 ? 0 : 1e-13;
        }

        private int parameters() {
            return design.columns.size() + (design.intercept ? 1 : 0);
        }

        private Fit arguments(double[] x, double[] y, double[] weights, boolean mean) {
            Fit arguments = new Fit(x, y);
            arguments.wt = weights;
            arguments.tol = tolerance;
            arguments.mean = mean ? Nag_MeanInclude : Nag_MeanZero;
            arguments.ip -= mean ? 0 : 1;
            return arguments;
        }

        /** Rows of zeros make up the number that g02dac asks for. */
        private Fit fresh() {
            int ip = parameters();
            double[] x = design.intercept ? flat(IntStream.range(0, design.n)
                    .mapToObj(i -> flat(new double[][]{{1}, design.row(i)}))
                    .toArray(double[][]::new)) : design.x();
            double[] weights = Arrays.copyOf(design.currentWeights(), design.n + ip + 1);
            Arrays.fill(weights, design.n, weights.length, 1);
            return arguments(Arrays.copyOf(x, weights.length * ip), Arrays.copyOf(design.y, weights.length), weights,
                    false).run(null);
        }

        void run() {
            if (design.count() < parameters()) {
                return;
            }
            fit = arguments(design.x(), design.y, design.currentWeights(), design.intercept).run(fail);
            for (int step = 0; step < 24 && !inaccurate; step++) {
                int kind = step < 3 && design.random.nextBoolean() ? design.random.nextInt(2)
                        : design.random.nextInt(12);
                switch (kind) {
                    case 0 -> addColumn();
                    case 1 -> refit();
                    case 2 -> removeColumn();
                    default -> changeRows(kind < 8);
                }
                compare();
            }
            warned += inaccurate ? 1 : 0;
        }

        private void succeeded(String step) {
            story += story.endsWith(step) ? "" : step;
            inaccurate |= fail.code == NW_DELETION_INACCURATE;
            assertTrue(List.of(NE_NOERROR, NW_DELETION_INACCURATE, NE_DOF_LE_ZERO).contains(fail.code),
                    () -> story + " " + fail.message);
        }

        private void changeRows(boolean deleting) {
            for (int i : design.pick(deleting)) {
                double[] row = design.row(i);
                G02.g02dcc(deleting ? Nag_ObservDel : Nag_ObservAdd, fit.mean, row.length, ones(row.length), fit.q,
                        fit.tdq, fit.ip, row, 1, row.length, 1, design.y[i], of(design.weights[i]), fit.rss, fail);
                succeeded(deleting ? " -rows" : " +rows");
                design.present[i] = !deleting;
                hasQ &= design.weights[i] == 0;
            }
        }

        private void removeColumn() {
            if (design.columns.size() > 1) {
                int column = design.random.nextInt(design.columns.size());
                G02.g02dfc(fit.ip--, fit.q, fit.tdq, column + (design.intercept ? 2 : 1), fit.rss, fail);
                succeeded(" -column");
                design.columns.remove(column);
                hasQ = false;
            }
        }

        private void addColumn() {
            if (fit.ip + 2 > fit.tdq - 1 || fit.ip >= design.count()) {
                return;
            }
            double[] column = design.random.nextBoolean() ? normal(design.random, design.n)
                    : times(0.3, design.columns.get(0));
            int rank = fresh().rank.get();
            G02.g02dec(design.n, fit.ip, fit.q, fit.tdq, fit.p, design.currentWeights(), column, fit.rss, 1e-20, fail);
            design.columns.add(column);
            if (!hasQ || fresh().rank.get() == rank) {
                assertEquals(hasQ ? NE_NVAR_NOT_IND : NE_REAL_ARRAY_CONS, fail.code, story + " +column");
                design.columns.remove(design.columns.size() - 1);
            } else {
                succeeded(" +column");
                fit.ip++;
            }
        }

        private void refit() {
            if (fit.rss.get() == 0 || fit.rank.get() == 0) {
                return;
            }
            double[] old = design.y;
            design.newResponse();
            G02.g02dgc(design.n, design.currentWeights(), fit.rss, fit.ip, fit.rank.get(), fit.cov, fit.q, fit.tdq,
                    fit.svd.get(), fit.p, design.y, fit.b, fit.se, fit.res, fit.comAr, fail);
            if (hasQ) {
                succeeded(" response");
                assertSameAs(fresh());
            } else {
                assertEquals(NE_REAL_ARRAY_CONS, fail.code, story + " response");
                design.y = old;
            }
        }

        private void solve() {
            G02.g02ddc(design.count(), fit.ip, fit.q, fit.tdq, fit.rss, fit.df, fit.b, fit.se, fit.cov, fit.svd,
                    fit.rank, fit.p, tolerance, fail);
        }

        /** Every other time g02ddc is first asked to compute rss, which it may refuse once Q is lost. */
        private void compare() {
            double rss = fit.rss.get();
            fit.rss.set(design.random.nextBoolean() ? 0 : rss);
            solve();
            if (!hasQ && fail.code == NE_REAL_ARG_LE) {
                fit.rss.set(rss);
                solve();
            }
            succeeded("");
            if (!inaccurate) {
                assertSameAs(fresh());
            }
        }

        private void assertSameAs(Fit fresh) {
            compared++;
            assertEquals(fresh.rank.get(), fit.rank.get(), story + " rank");
            if (fit.rank.get() == fit.ip || fit.rank.get() == 0) {
                design.assertSameFit(fresh.b, fresh.rss.get(), fit.b, fit.rss.get(), story);
                return;
            }
            // Rounding turns the null space by ε times the condition number, and the shortest solution with it.
            double condition = fresh.p[fit.ip] / fresh.p[fit.ip + fit.rank.get() - 1];
            double length = Math.sqrt(Arrays.stream(fresh.b, 0, fit.ip).map(b -> b * b).sum());
            assertArrayEquals(Arrays.copyOf(fresh.b, fit.ip), Arrays.copyOf(fit.b, fit.ip),
                    (1e-6 + 100 * Math.ulp(1.0) * condition) * length + 1e-12, story + " b");
            design.assertSameFittedValues(fresh.b, fresh.rss.get(), fit.b, fit.rss.get(), story);
        }
    }
}
