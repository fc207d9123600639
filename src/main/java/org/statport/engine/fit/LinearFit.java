package org.statport.engine.fit;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.statport.engine.data.Observations;
import org.statport.engine.factor.Frame;
import org.statport.engine.factor.FramedTriangle;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Rounding;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;
import org.statport.engine.factor.TriangularFactor;
import org.statport.engine.inference.AnovaTable;

/**
 * The weighted least-squares fit of one or more responses. A regressor that depends on those before it is dropped: its
 * coefficient is 0. Immutable. Results are in the caller's units; the state is in those of the frame.
 */
public final class LinearFit implements Serializable {
    private static final long serialVersionUID = 1;

    /** The tolerance that drops only what depends on earlier columns to working precision. */
    public static final double ROUNDING_TOLERANCE = Rounding.LEAST_UNIT;

    /** Up to this many elements, refinement is too cheap to be worth deciding on. */
    private static final long ALWAYS_REFINED = 1 << 17;

    private final boolean intercept;
    private final int parameters;
    private final double count;
    private final long missingRows;
    private final double[] means;
    private final Frame frame;
    private final double[][] r;
    private final Rank rank;
    private final Estimability estimability;
    private final Estimate[] estimates;

    /**
     * Solves from the factor.
     *
     * @param count the number of observations for the degrees of freedom
     * @param data the factor's rows if they are still at hand, for refinement
     */
    public LinearFit(TriangularFactor factor, double count, double tolerance, @Nullable Observations data) {
        FramedTriangle triangle = factor.triangle();
        this.count = count;
        intercept = factor.hasIntercept();
        parameters = factor.parameters();
        missingRows = factor.missingRows();
        means = factor.means();
        frame = triangle.frame();
        r = triangle.rows();
        Rounding rounding = factor.roundingOf(triangle);
        rank = new Rank(r, parameters, intercept, factor.usedRows(), tolerance, rounding);
        estimability = new Estimability(frame, r, parameters, rank, rounding, tolerance);
        estimates = new Estimate[factor.responses()];
        boolean interpolates = rank() >= factor.usedRows();
        boolean small = data == null || (long) data.rows() * data.width() <= ALWAYS_REFINED;
        double condition = small ? rank.largestRatio() : condition();
        for (int k = 0; k < estimates.length; k++) {
            Estimate estimate = solve(k);
            if (data != null
                    && (small || ErrorEstimate.callsForRefinement(estimate, condition, rank, frame, intercept))) {
                estimate = new Refinement(data, frame, r, condition).improve(estimate, k);
            }
            estimates[k] = interpolates ? new Estimate(estimate.coefficients(), 0, estimate.refined()) : estimate;
        }
    }

    private Estimate solve(int response) {
        int y = parameters + response;
        double[] solution = Triangles.column(r, y, parameters);
        Triangles.solve(r, solution);
        return new Estimate(Coefficients.fromCentred(frame, solution, frame.origin(y)),
                product(y, y, parameters, y + 1), false);
    }

    /** The inner product of two columns of the triangle over a range of its rows. */
    private double product(int left, int right, int fromRow, int toRow) {
        double sum = 0;
        for (int i = fromRow; i < toRow; i++) {
            sum = Math.fma(r[i][left], r[i][right], sum);
        }
        return sum;
    }

    public boolean hasIntercept() {
        return intercept;
    }

    /** The number of coefficients for one response, dropped ones included. */
    public int parameters() {
        return parameters;
    }

    public int regressors() {
        return intercept ? parameters - 1 : parameters;
    }

    public int responses() {
        return estimates.length;
    }

    public int rank() {
        return parameters - rank.deficiency();
    }

    public boolean isDropped(int parameter) {
        return r[parameter][parameter] == 0;
    }

    /** Estimates the condition number of the kept columns, centred and scaled to unit length. */
    public double condition() {
        return ErrorEstimate.condition(r, rank, parameters);
    }

    public double count() {
        return count;
    }

    public long missingRows() {
        return missingRows;
    }

    public double errorDf() {
        return count - rank();
    }

    /** The weighted mean of a regressor; the responses follow the regressors. */
    public double mean(int variable) {
        return means[variable];
    }

    public double[] coefficients(int response) {
        double[] b = new double[parameters];
        for (int j = 0; j < parameters; j++) {
            b[j] = Scaling.times(estimates[response].coefficients().get(j), unitsOf(j, response));
        }
        return b;
    }

    private int unitsOf(int parameter, int response) {
        return frame.exponent(parameters + response) - frame.exponent(parameter);
    }

    /** The overall analysis of variance: about the mean if there is an intercept, else about zero. */
    public AnovaTable anova(int response) {
        int y = parameters + response;
        int first = intercept ? 1 : 0;
        return new AnovaTable(rank() - first, errorDf(), product(y, y, first, parameters),
                estimates[response].errorSquares(), frame.factorExponent(y));
    }

    /** What one parameter adds to those before it, against the error of the whole fit. */
    public AnovaTable sequential(int response, int parameter) {
        double effect = r[parameter][parameters + response];
        return anova(response).withModel(isDropped(parameter) ? 0 : 1, effect * effect);
    }

    /** The variance inflation factors: about the means for slopes beside an intercept, else about zero. */
    public double[] varianceInflation() {
        double[][] inverse = inverseAboutZero();
        double[] factors = new double[parameters];
        for (int j = 0; j < parameters; j++) {
            double root = rank.norm(j) * Scaling.norm(inverse[j]);
            factors[j] = isDropped(j) ? Double.NaN : root * root;
        }
        return factors;
    }

    Estimability estimability() {
        return estimability;
    }

    /** The lengths of the columns about zero. A dropped one, which may be empty, has at least the shortest kept. */
    double[] columnLengths() {
        double[][] plain = triangle().plain();
        double[] lengths = new double[parameters];
        Arrays.setAll(lengths, j -> Scaling.norm(Triangles.column(plain, j, j + 1)));
        double shortest = IntStream.range(0, parameters)
                .filter(j -> !isDropped(j))
                .mapToDouble(j -> lengths[j])
                .min()
                .orElse(1);
        return Arrays.stream(lengths).map(length -> Math.max(length, shortest)).toArray();
    }

    /** Returns z with z'z = f'(X'WX)⁻f. */
    double[] whitened(double[] function) {
        double[] z = frame.centred(function, parameters);
        Triangles.solveTransposed(r, z);
        return Matrices.scaled(Scaling.times(1, -frame.rootWeightExponent()), z);
    }

    /** The sums of squares and cross-products of the residuals. */
    public double[][] errorCrossProducts() {
        double[][] products = Triangles.zeros(responses(), responses());
        for (int k = 0; k < responses(); k++) {
            for (int l = 0; l <= k; l++) {
                int left = parameters + k;
                int right = parameters + l;
                boolean exact = estimates[k].errorSquares() == 0 || estimates[l].errorSquares() == 0;
                double sum = k == l ? estimates[k].errorSquares() : product(left, right, parameters, right + 1);
                products[k][l] = exact ? 0 : Math.scalb(sum, frame.factorExponent(left) + frame.factorExponent(right));
                products[l][k] = products[k][l];
            }
        }
        return products;
    }

    /** The covariance of one response's coefficients; 0 for the dropped ones, and NaN without error df. */
    public Covariance covariance(int response) {
        double sigma = errorDf() > 0 ? Math.sqrt(estimates[response].errorSquares() / errorDf()) : Double.NaN;
        double[][] root = inverseAboutZero();
        for (int i = 0; i < parameters; i++) {
            for (int j = 0; j < parameters; j++) {
                root[i][j] = Scaling.times(sigma * root[i][j], unitsOf(i, response));
            }
        }
        return new Covariance(root);
    }

    /** M with M M' = (X'WX)⁻ for the uncentred columns, in the frame's units. */
    private double[][] inverseAboutZero() {
        double[][] inverse = Triangles.inverse(r, parameters);
        for (int i = 1; intercept && i < parameters; i++) {
            for (int j = i; j < parameters; j++) {
                inverse[0][j] = Math.fma(-frame.origin(i), inverse[i][j], inverse[0][j]);
            }
        }
        return inverse;
    }

    /** Returns a copy of the triangle, responses included, with zero rows for the dropped columns. */
    public FramedTriangle triangle() {
        return new FramedTriangle(frame, Triangles.copy(r, r.length));
    }

    /** Returns what evaluates one response's fit at given rows. */
    public Predictor predictor(int response) {
        return new Predictor(frame, estimates[response], parameters + response, () -> Triangles.inverse(r, parameters),
                estimability);
    }
}
