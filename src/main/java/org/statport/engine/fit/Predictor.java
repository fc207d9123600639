package org.statport.engine.fit;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.statport.engine.data.InfiniteValueException;
import org.statport.engine.data.Observations;
import org.statport.engine.factor.Frame;
import org.statport.engine.factor.RowProducts;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;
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
        RowProducts.forEach(cases, frame, inverse, false, () -> new Blocks(cases, visitor));
    }

    /** The same for the rows that were fitted, which need no test of estimability. */
    public Predictor forOwnRows() {
        return new Predictor(frame, new Estimate(coefficients, Double.NaN, precise), responseColumn, inverseFactor,
                null);
    }

    private final class Blocks implements RowProducts.Visitor {
        private final Observations cases;
        private final CaseVisitor visitor;
        private final double[] observed;
        private final double[] squaredSpreads;
        private final @Nullable PreciseResiduals minusFitted;

        Blocks(Observations cases, CaseVisitor visitor) {
            this.cases = cases;
            this.visitor = visitor;
            observed = new double[Math.min(cases.rows(), TiledBlock.MAX_ROWS)];
            Arrays.fill(observed, Double.NaN);
            squaredSpreads = new double[observed.length];
            minusFitted = precise
                    ? new PreciseResiduals(frame, coefficients, Triangles.zeros(coefficients.size(), observed.length))
                    : null;
        }

        @Override
        public void visit(int first, int rows, double[] values, int stride, TiledBlock products) {
            if (cases.responses().columns() > 0) {
                cases.responses().copyColumn(0, first, rows, 1, observed);
            }
            if (minusFitted != null) {
                Arrays.fill(minusFitted.high, 0);
                minusFitted.subtract(cases, first, rows);
            }
            products.squaredNorms(rows, squaredSpreads);
            double scale = frame.scale(responseColumn);
            double origin = frame.origin(responseColumn);
            double unit = Scaling.times(1, frame.exponent(responseColumn));
            double spreadUnit = Scaling.times(1, -frame.rootWeightExponent());
            for (int i = 0; i < rows; i++) {
                double y = observed[i] * scale;
                double fitted;
                double residual;
                if (minusFitted != null) {
                    fitted = 0 - minusFitted.high[i];
                    residual = (y + minusFitted.high[i]) + minusFitted.low[i];
                } else {
                    double centred = fittedAtOrigin + coefficients.fromOrigin(values, i * stride);
                    fitted = origin + centred;
                    residual = (y - origin) - centred;
                }
                if (!Double.isFinite(fitted) || Double.isInfinite(observed[i])) {
                    rejectInfinity(cases, first + i, observed[i], values, i * stride);
                }
                visitor.visit(first + i, fitted * unit, residual * unit, Math.sqrt(squaredSpreads[i]) * spreadUnit,
                        isEstimable(first + i, values, i * stride));
            }
        }

        private boolean isEstimable(int row, double[] values, int at) {
            return estimability == null || estimability.dependences() == 0
                    || estimability.function(values, at, 0).isEstimable(Math.sqrt(frame.weight(cases.weight(row))));
        }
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
