package org.statport.nag.design;

import static org.statport.call.Evidence.R;
import static org.statport.call.Evidence.TEXT;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.call.NagCall.error;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.statport.call.Inputs;
import org.statport.engine.anova.Factorial;
import org.statport.engine.anova.Sweeps;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.NagRoutine;

/** {@code g04cac}. */
public final class FactorialDesign {
    public static final NagRoutine G04CAC = new NagRoutine("g04cac nag_anova_factorial", """
            Integer n, const double y[], Integer nfac, const Integer lfac[], Integer nblock, Integer inter,
            Integer irdf, Integer *mterm, double **table, double **tmean, Integer *maxt, double **e,
            Integer **imean, double **semean, double **bmean, double r[]""", FactorialDesign::run).checkedBy(TEXT, R)
            .assuming("Designs");

    /** Blocks, residual and total. */
    private static final int OTHER_ROWS = 3;

    private FactorialDesign() {}

    private static void run(NagCall call) {
        int n = call.atLeast("n", 4);
        int factors = call.atLeast("nfac", 1);
        int blocks = Math.max(1, call.atLeast("nblock", 0));
        call.atLeast("inter", 0);
        int order = Math.max(1, call.atMost("inter", factors, "nfac"));
        int[] levels = call.integersWithin("lfac", factors, 2, Integer.MAX_VALUE, NE_INTARR, 2);
        if (n % blocks != 0) {
            throw error(NE_INT_2, 2, "n", n, "be a multiple of nblock, which is " + blocks);
        }
        int plots = n / blocks;
        if (plots % IntStream.of(levels).asDoubleStream().reduce(1, (a, b) -> a * b) != 0) {
            throw error(NE_PLOT_TREAT, 2, "the number of plots in a block", plots,
                    "be a multiple of the product of lfac");
        }

        DesignAnalysis analysis = new DesignAnalysis(call, n, 3);
        Sweeps sweeps = analysis.sweeps;
        int[] blockOf = IntStream.range(0, n).map(i -> i / plots).toArray();
        analysis.add(sweeps.sweep(blockOf, blocks, blocks - 1.0));
        Factorial design = new Factorial(n, blocks, levels, order);
        int size = Inputs.length("the number of treatment means", design.totalSize());
        double[] means = call.scratchFor("tmean", size);
        double[] effects = call.scratchFor("e", size);
        design.means(analysis.y, means, 0);
        design.effects(analysis.y, effects, 0);
        design.sweep(sweeps).forEach(analysis::add);
        double sigma = analysis.finish(NE_G04CA_RES_DF, 4);

        int[] ends = design.sizes();
        int rows = ends.length + OTHER_ROWS;
        double[] errors = IntStream.of(ends).mapToDouble(cells -> sigma * Math.sqrt(2.0 * cells / n)).toArray();
        Arrays.parallelPrefix(ends, Integer::sum);
        call.putValue("mterm", rows);
        call.putValue("maxt", size);
        call.putIntegers("imean", Arrays.copyOf(ends, rows));
        call.put("semean", Arrays.copyOf(errors, rows));
        call.put("bmean",
                DoubleStream.concat(DoubleStream.of(sweeps.grandMean()), DoubleStream.of(sweeps.means(blockOf, blocks)))
                        .toArray());
    }
}
