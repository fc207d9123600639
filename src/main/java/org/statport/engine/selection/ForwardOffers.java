package org.statport.engine.selection;

import java.util.Arrays;
import org.statport.engine.factor.HouseholderForm;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;
import org.statport.engine.fit.RevisableFit;
import org.statport.engine.inference.AnovaTable;

/** What the free columns of a {@link HouseholderForm} would add to the model that its leading columns make. */
public final class ForwardOffers {
    private ForwardOffers() {}

    /** Tells whether all that the first {@code size} variables leave of another is rounding error. */
    public static boolean isDependent(HouseholderForm q, int variable, int size) {
        double[] column = q.column(variable + 1);
        return RevisableFit.distance(q.triangleWith(size, column), column.length) == 0;
    }

    /** Splits the model's residual sum of squares into what a variable explains and what it leaves. */
    public static AnovaTable of(HouseholderForm q, int variable, int size, double errorDf) {
        double[] c = q.column(0);
        int exponent = Scaling.exponentOf(c);
        Arrays.setAll(c, i -> Scaling.times(c[i], -exponent));
        double[] residuals = Arrays.copyOfRange(c, size, c.length);
        double[] whole = q.column(variable + 1);
        double[][] leading = q.triangleWith(size, whole);
        double[] column = Arrays.copyOfRange(whole, size, c.length);
        double length = RevisableFit.distance(leading, c.length) == 0 ? 0 : leading[size][size];
        double[] direction = Matrices.scaled(length == 0 ? 0 : 1 / length, column);
        double effect = Triangles.dot(direction, residuals);
        Matrices.addMultiple(-effect, direction, residuals);
        double left = Scaling.norm(residuals);
        // The triangle of the model, the variable and the response.
        double[][] triangle = Triangles.zeros(size + 2, size + 2);
        for (int i = 0; i <= size; i++) {
            triangle[i] = Arrays.copyOf(leading[i], size + 2);
            triangle[i][size + 1] = i < size ? c[i] : effect;
        }
        triangle[size + 1][size + 1] = left;
        boolean exact = RevisableFit.distance(triangle, c.length) == 0;
        return new AnovaTable(1, errorDf, effect * effect, exact ? 0 : left * left, exponent);
    }
}
