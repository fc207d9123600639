package org.statport.engine.selection;

import java.util.Arrays;
import org.statport.engine.factor.HouseholderForm;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;
import org.statport.engine.fit.LinearFit;
import org.statport.engine.inference.AnovaTable;

/** What the free columns of a {@link HouseholderForm} would add to the model that its leading columns make. */
public final class ForwardOffers {
    private static final double EXACT_FIT = 4 * Math.ulp(1.0);

    private ForwardOffers() {}

    /** Tells whether all that the first {@code size} variables leave of another is rounding error. */
    public static boolean isDependent(HouseholderForm q, int variable, int size) {
        double[] column = q.column(variable + 1);
        return Scaling.norm(Arrays.copyOfRange(column, size, column.length)) <= LinearFit.ROUNDING_TOLERANCE
                * Scaling.norm(column);
    }

    /** Splits the model's residual sum of squares into what a variable explains and what it leaves. */
    public static AnovaTable of(HouseholderForm q, int variable, int size, double errorDf) {
        double[] c = q.column(0);
        int exponent = Scaling.exponentOf(c);
        Arrays.setAll(c, i -> Scaling.times(c[i], -exponent));
        double[] residuals = Arrays.copyOfRange(c, size, c.length);
        double[] column = Arrays.copyOfRange(q.column(variable + 1), size, c.length);
        double[] direction = Matrices.scaled(isDependent(q, variable, size) ? 0 : 1 / Scaling.norm(column), column);
        double effect = Triangles.dot(direction, residuals);
        Matrices.addMultiple(-effect, direction, residuals);
        double left = Scaling.norm(residuals);
        return new AnovaTable(1, errorDf, effect * effect, left > EXACT_FIT * Scaling.norm(c) ? left * left : 0,
                exponent);
    }
}
