package org.statport.imsl.regression;

import static org.statport.imsl.ImslsCode.*;

import org.jspecify.annotations.Nullable;
import org.statport.engine.factor.DowndateException;
import org.statport.engine.factor.TriangularFactor;
import org.statport.engine.factor.TriangularFactor.Remainder;
import org.statport.imsl.call.ImslCall;

/**
 * A regression whose rows arrive in blocks. Deleted rows gather in a factor of their own, which is taken away afresh
 * for each result, so that the rounding error of a deletion never carries into later blocks. Never changed: a block
 * that fails leaves the analysis as it was.
 */
public record BlockAnalysis(TriangularFactor added, @Nullable TriangularFactor deleted) {

    BlockAnalysis with(TriangularFactor block, boolean delete) {
        requireSameShape("this block", block, added);
        return delete ? new BlockAnalysis(added, merged(deleted, block))
                : new BlockAnalysis(merged(added, block), deleted);
    }

    public static void requireSameShape(String what, TriangularFactor part, TriangularFactor whole) {
        if (!shape(part).equals(shape(whole))) {
            throw ImslCall.terminal(IMSLS_CONFLICTING_OPTIONS,
                    what + " has " + shape(part) + "; it must have " + shape(whole) + ".");
        }
    }

    private static String shape(TriangularFactor factor) {
        return "n_independent " + factor.regressors() + ", n_dependent " + factor.responses() + " and "
                + (factor.hasIntercept() ? "an intercept" : "no intercept");
    }

    private static TriangularFactor merged(@Nullable TriangularFactor earlier, TriangularFactor block) {
        if (earlier == null) {
            return block;
        }
        TriangularFactor sum = earlier.copy();
        sum.merge(block);
        return sum;
    }

    /** The factor of the rows that are in the fit now. */
    Remainder current() {
        try {
            return deleted == null ? new Remainder(added, true) : added.without(deleted);
        } catch (DowndateException e) {
            throw ImslCall.fatal(IMSLS_ROWS_NOT_IN_FIT,
                    "IMSLS_ROWS_DELETE would leave a negative count or sum of squares; the rows must have been added.");
        }
    }
}
