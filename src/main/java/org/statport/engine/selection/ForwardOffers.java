package org.statport.engine.selection;

import java.util.Arrays;
import org.statport.engine.factor.HouseholderForm;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Rounding;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;
import org.statport.engine.fit.RevisableFit;
import org.statport.engine.inference.AnovaTable;

/** What the free columns of a {@link HouseholderForm} would add to the model that its leading columns make. */
public final class ForwardOffers {
    /** A pivot whose square is this many times the bound on its noise needs no closer look. */
    private static final double MARGIN = 4;

    private final HouseholderForm q;
    private final int size;
    private final int exponent;
    /** The reflected response, over 2^exponent. */
    private final double[] c;
    /** The triangle of the model, the latest variable and the response, with columns of unit length. */
    private final double[][] unit;

    private final Rounding.Scan scan;

    /** The model is the first {@code size} variables. */
    public ForwardOffers(HouseholderForm q, int size) {
        this.q = q;
        this.size = size;
        c = q.column(0);
        exponent = Scaling.exponentOf(c);
        Arrays.setAll(c, i -> Scaling.times(c[i], -exponent));
        unit = Triangles.zeros(size + 2, size + 2);
        double[] lengths = new double[size + 2];
        Arrays.fill(lengths, 1);
        scan = Rounding.of(Rounding.unit(c.length), lengths).scan(unit);
        double[][] model = q.triangleWith(size, c);
        for (int k = 0; k < size; k++) {
            isSurelyIndependent(Triangles.column(model, k, k + 1));
        }
    }

    /** Sets a column of the triangle, given down to its pivot, and judges it in linear time. False means doubt. */
    private boolean isSurelyIndependent(double[] column) {
        int k = column.length - 1;
        double length = Scaling.norm(column);
        for (int i = 0; i <= k; i++) {
            unit[i][k] = column[i] / length;
        }
        return unit[k][k] * unit[k][k] > MARGIN * scan.noiseBound(k);
    }

    /** Tells whether all that the first {@code size} variables leave of another is rounding error. */
    public static boolean isDependent(HouseholderForm q, int variable, int size) {
        double[] column = q.column(variable + 1);
        return RevisableFit.distance(q.triangleWith(size, column), column.length) == 0;
    }

    /** Splits the model's residual sum of squares into what a variable explains and what it leaves. */
    public AnovaTable of(int variable, double errorDf) {
        double[] residuals = Arrays.copyOfRange(c, size, c.length);
        double[] whole = q.column(variable + 1);
        double[] below = Arrays.copyOfRange(whole, size, c.length);
        double[] column = Arrays.copyOf(whole, size + 1);
        column[size] = Scaling.norm(below);
        boolean independent = isSurelyIndependent(column) || !isDependent(q, variable, size);
        double[] direction = Matrices.scaled(independent && column[size] > 0 ? 1 / column[size] : 0, below);
        double effect = Triangles.dot(direction, residuals);
        Matrices.addMultiple(-effect, direction, residuals);
        double left = Scaling.norm(residuals);
        double[] response = Arrays.copyOf(c, size + 2);
        response[size] = effect;
        response[size + 1] = left;
        boolean exact = !isSurelyIndependent(response) && isExact(q.triangleWith(size, whole), response);
        return new AnovaTable(1, errorDf, effect * effect, exact ? 0 : left * left, exponent);
    }

    private boolean isExact(double[][] leading, double[] response) {
        double[][] triangle = Triangles.zeros(size + 2, size + 2);
        for (int i = 0; i < triangle.length; i++) {
            triangle[i] = i <= size ? Arrays.copyOf(leading[i], size + 2) : triangle[i];
            triangle[i][size + 1] = response[i];
        }
        return RevisableFit.distance(triangle, c.length) == 0;
    }
}
