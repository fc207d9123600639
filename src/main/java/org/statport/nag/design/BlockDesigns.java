package org.statport.nag.design;

import static org.statport.call.Evidence.R;
import static org.statport.call.Evidence.TEXT;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.call.NagCall.error;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.statport.call.Inputs;
import org.statport.engine.anova.AdjustedTreatments;
import org.statport.engine.anova.AdjustedTreatments.Blocking;
import org.statport.nag.Blocks;
import org.statport.nag.NagCode;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.NagRoutine;

/** {@code g04bbc} and {@code g04bcc}. */
public final class BlockDesigns {
    public static final NagRoutine G04BBC = new NagRoutine("g04bbc nag_anova_random", """
            Integer n, const double y[], Nag_Blocks blocks, Integer iblock, Integer nt, const Integer it[],
            double *gmean, double bmean[], double tmean[], double table[], double c[], Integer tdc, Integer irep[],
            double r[], double ef[], double tol, Integer irdf""", BlockDesigns::blocks).withOptional("bmean")
            .checkedBy(TEXT, R)
            .assuming("Selecting and counting", "Designs");
    public static final NagRoutine G04BCC = new NagRoutine("g04bcc nag_anova_row_col nag_anova_rowcol", """
            Integer nrep, Integer nrow, Integer ncol, const double y[], Integer nt, const Integer it[],
            double *gmean, double tmean[], double table[], double c[], Integer tdc, Integer irep[],
            double rpmean[], double rmean[], double cmean[], double r[], double ef[], double tol, Integer irdf""",
            BlockDesigns::rowsAndColumns).withOptional("rpmean")
            .checkedBy(TEXT, R)
            .assuming("Selecting and counting", "Designs");

    private final NagCall call;
    private final int n;
    private final int treatments;
    private final int[] treatmentOf;
    /** The number of the exit for a bad treatment, from which the later ones count. */
    private final int firstIfail;

    private final DesignAnalysis analysis;
    private final List<Blocking> blockings = new ArrayList<>();

    private BlockDesigns(NagCall call, int n, int firstIfail) {
        this.call = call;
        this.n = n;
        this.firstIfail = firstIfail;
        treatments = call.atLeast("nt", 1);
        call.atLeast("tdc", treatments, "nt");
        call.nonNegative("tol");
        analysis = new DesignAnalysis(call, n, firstIfail + 1);
        treatmentOf = treatments == 1 ? new int[n]
                : call.levels("it", n, treatments, NE_INTARR, NE_IT_ARRAY, firstIfail);
    }

    private static void blocks(NagCall call) {
        int n = call.atLeast("n", 2);
        Blocks layout = call.value("blocks", Blocks.class);
        int blocks = layout == Blocks.Nag_NoBlocks ? 1 : call.atLeast("iblock", 1);
        if (n % blocks != 0) {
            throw error(NE_INT_2, 2, "n", n, "be a multiple of iblock, which is " + blocks);
        }
        BlockDesigns design = new BlockDesigns(call, n, 3);
        design.block("bmean", blocks, blocks - 1, 1,
                i -> layout == Blocks.Nag_ParallelBlocks ? i % blocks : i / (n / blocks));
        design.finish(NE_G04BB_TREAT, NE_G04BB_RES_DF, NE_G04BB_DESIGN);
    }

    private static void rowsAndColumns(NagCall call) {
        int replicates = call.atLeast("nrep", 1);
        int rows = call.atLeast("nrow", 2);
        int columns = call.atLeast("ncol", 2);
        int plots = Inputs.length("nrow * ncol", (long) rows * columns);
        BlockDesigns design = new BlockDesigns(call, Inputs.length("nrep * nrow * ncol", (long) replicates * plots), 2);
        design.block("rpmean", replicates, replicates - 1, -1, i -> i / plots);
        design.block("rmean", replicates * rows, replicates * (rows - 1), 1, i -> i / columns);
        design.block("cmean", replicates * columns, replicates * (columns - 1), 1,
                i -> i / plots * columns + i % columns);
        design.finish(NE_G04BC_TREAT, NE_G04BC_RESD, NE_G04BC_DISCON);
    }

    /** With one level the means are the grand mean, and are not put. */
    private void block(String means, int levels, int df, int sign, IntUnaryOperator level) {
        int[] levelOf = IntStream.range(0, n).map(level).toArray();
        blockings.add(new Blocking(levelOf, levels, sign));
        analysis.add(analysis.sweeps.sweep(levelOf, levels, df));
        if (levels > 1) {
            call.require(means);
            call.put(means, analysis.sweeps.means(levelOf, levels));
        }
    }

    private void finish(NagCode confounded, NagCode noError, NagCode disconnected) {
        call.reserve("c", Inputs.span(treatments, treatments, call.integer("tdc")));
        AdjustedTreatments adjusted = new AdjustedTreatments(analysis.sweeps, blockings, treatmentOf, treatments,
                call.real("tol"));
        double df = adjusted.source().df();
        if (df == 0 && treatments > 1) {
            call.warn(confounded, firstIfail + 3,
                    "the treatments are wholly confounded with the blocking, so they have 0 df.");
        }
        analysis.add(adjusted.source());
        double sigma = analysis.finish(noError, firstIfail + 4);
        if (df < treatments - 1) {
            call.warn(disconnected, firstIfail + 5,
                    "the design is disconnected, so some differences cannot be estimated.");
        }
        double[][] c = new double[treatments][treatments];
        for (int i = 0; i < treatments; i++) {
            for (int j = 0; j < treatments; j++) {
                c[i][j] = j < i ? adjusted.standardErrorOfDifference(sigma, i, j) : adjusted.covariance(sigma, i, j);
            }
        }
        call.putReal("gmean", analysis.sweeps.grandMean());
        call.put("tmean", adjusted.means());
        call.put("c", c, call.integer("tdc"));
        call.putIntegers("irep", adjusted.replications());
        call.put("ef", adjusted.efficiencies());
    }
}
