package org.statport.engine.fit;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.statport.engine.data.InfiniteValueException;
import org.statport.engine.data.Observations;
import org.statport.engine.factor.Frame;
import org.statport.engine.factor.RowProducts;
import org.statport.engine.factor.Scaling;
import org.statport.engine.kernel.TiledBlock;

/** Evaluates a fit at rows of data. NaN in a row spreads to that row's results and no further. */
public final class Predictor {
    private final Frame frame;
    private final Coefficients coefficients;
    private final boolean precise;
    private final int responseColumn;
    private final Supplier<double[][]> inverseFactor;
    private final @Nullable Estimability estimability;
    /** The fitted value at the frame's origin, less the origin of the response. */
    private final double fittedAtOrigin;

    /** Receives each row's results, from several threads at once. */
    @FunctionalInterface
    public interface CaseVisitor {
        /**
         * Visits one row.
         *
         * @param residual y less the fitted value; NaN if there is no y
         * @param spread the root of x'(X'WX)⁻x, which times sigma is the standard error of the fitted value
         * @param estimable whether the row lies in the row space of the fitted data
         */
        void visit(int row, double fitted, double residual, double spread, boolean estimable);
    }

    /** The inverse factor is an M with M M' = (X'WX)⁻ for the frame's centred columns. */
    Predictor(Frame frame, Estimate estimate, int responseColumn, Supplier<double[][]> inverseFactor,
            @Nullable Estimability estimability) {
        this.frame = frame;
        this.responseColumn = responseColumn;
        this.inverseFactor = inverseFactor;
        this.estimability = estimability;
        coefficients = estimate.coefficients();
        precise = estimate.refined();
        double[] origin = new double[coefficients.size()];
        for (int j = 0; j < origin.length; j++) {
            origin[j] = Scaling.times(frame.origin(j), frame.exponent(j));
        }
        double[] residual = new double[2];
        coefficients.residual(frame.origin(responseColumn), origin, 0, residual);
        fittedAtOrigin = -residual[0];
    }

    /**
     * Visits every row of {@code cases}, which has one response or none. The spread costs as much as half a fit, so it
     * is 0 unless asked for.
     *
     * @throws InfiniteValueException if a row of positive weight holds an infinity
     */
    public void forEach(Observations cases, boolean withSpread, CaseVisitor visitor) {
        double[][] inverse = withSpread ? inverseFactor.get() : new double[0][];
        RowProducts.forEach(cases, frame, inverse,
                (row, values, at, products, index) -> visit(cases, row, values, at, products, index, visitor));
    }

    private void visit(Observations cases, int row, double[] values, int at, TiledBlock products, int index,
            CaseVisitor visitor) {
        double observed = cases.responses().columns() == 0 ? Double.NaN : cases.responses().get(row, 0);
        double y = observed * frame.scale(responseColumn);
        double fitted;
        double residual;
        if (precise) {
            double[] parts = new double[2];
            coefficients.residual(0, values, at, parts);
            fitted = 0 - parts[0];
            residual = (y + parts[0]) + parts[1];
        } else {
            double centred = fittedAtOrigin + coefficients.fromOrigin(values, at);
            fitted = frame.origin(responseColumn) + centred;
            residual = (y - frame.origin(responseColumn)) - centred;
        }
        if (!Double.isFinite(fitted) || Double.isInfinite(observed)) {
            rejectInfinity(cases, row, observed, values, at);
        }
        int exponent = frame.exponent(responseColumn);
        boolean estimable = estimability == null || estimability.dependences() == 0
                || estimability.function(values, at, 0).isEstimable(Math.sqrt(frame.weight(cases.weight(row))));
        visitor.visit(row, Scaling.times(fitted, exponent), Scaling.times(residual, exponent),
                Scaling.times(Math.sqrt(products.squaredNorm(index)), -frame.rootWeightExponent()), estimable);
    }

    private static void rejectInfinity(Observations cases, int row, double observed, double[] values, int at) {
        boolean infinite = Double.isInfinite(observed);
        for (int j = 0; j < cases.parameters(); j++) {
            infinite |= Double.isInfinite(values[at + j]);
        }
        if (infinite && cases.weight(row) > 0) {
            throw new InfiniteValueException(row);
        }
    }
}
