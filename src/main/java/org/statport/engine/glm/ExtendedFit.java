package org.statport.engine.glm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.statport.engine.data.Matrix;
import org.statport.engine.data.Observations;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Triangles;
import org.statport.engine.factor.TriangularFactor;
import org.statport.engine.fit.Covariance;
import org.statport.engine.fit.LinearFit;

/**
 * The extended maximum likelihood estimate of Clarkson and Jennrich (1991). Separated rows have an infinite predictor
 * and a likelihood of 1, and the others get a {@link GeneralizedFit}. A regressor that depends on earlier ones in those
 * rows is dropped: its coefficient is 0. Covariances come from the observed information.
 */
public final class ExtendedFit {
    /** The coefficients at the start, or after an iteration of scoring or a search by Newton's method. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Stage(double[] coefficients, double deviance, boolean searched) {}

    /**
     * One observation at a row.
     *
     * @param score the derivative of its log-likelihood by the predictor
     * @param curvature minus the derivative of the score
     * @param variance that of the estimated predictor
     */
    public record Case(double predictor, double score, double curvature, double variance) {}

    private final BitSet separated = new BitSet();
    private final List<Stage> stages = new ArrayList<>();
    private final Iterate last;
    private final double[][] covarianceRoot;
    /** The model without the separated rows. */
    private GeneralizedModel model;
    private int[] kept = {};
    private boolean converged = true;

    /**
     * Fits a model whose estimate can fail only by separation.
     *
     * @param control its iterations do not count the start, and its rank tolerance is that of {@link LinearFit}
     * @param start the first coefficients, or null for a regression on the transformed responses
     * @throws BoundaryException if the likelihood is not finite anywhere, or at a start that no iteration may leave
     */
    public ExtendedFit(GeneralizedModel whole, GeneralizedFit.Control control, double @Nullable [] start) {
        model = whole;
        while (true) {
            try {
                kept = independentColumns(model.data(), priorWeights(model), control.rankTolerance());
                iterate(control, start);
                break;
            } catch (BoundaryException e) {
                if (e.separatedRows().length == 0) {
                    throw e;
                }
                IntStream.of(e.separatedRows()).forEach(separated::set);
                model = whole.with(whole.data().regressors(), weightsWithoutSeparated(whole));
            }
        }
        last = new Iterate(model, coefficients());
        if (!last.isInRange()) {
            throw new BoundaryException(last.strayRow());
        }
        covarianceRoot = covarianceRoot(model, last, kept);
    }

    private static double[] priorWeights(GeneralizedModel model) {
        return IntStream.range(0, model.rows()).mapToDouble(model::weight).toArray();
    }

    private Matrix weightsWithoutSeparated(GeneralizedModel whole) {
        return Matrix.column(IntStream.range(0, whole.rows())
                .mapToDouble(i -> separated.get(i) ? 0 : whole.data().weight(i))
                .toArray());
    }

    private static int[] independentColumns(Observations data, double[] weights, double tolerance) {
        TriangularFactor factor = TriangularFactor.of(new Observations(data.intercept(), data.regressors(),
                Matrix.column(new double[weights.length]), Matrix.column(weights)));
        if (factor.usedRows() == 0) {
            return new int[0];
        }
        LinearFit fit = new LinearFit(factor, factor.count(), Math.max(tolerance, LinearFit.ROUNDING_TOLERANCE), null);
        return IntStream.range(0, data.parameters()).filter(j -> !fit.isDropped(j)).toArray();
    }

    private static GeneralizedModel reduced(GeneralizedModel model, int[] kept) {
        int first = model.data().intercept() ? 1 : 0;
        int[] columns = IntStream.of(kept).skip(first).map(j -> j - first).toArray();
        return model.with(model.data().regressors().select(columns), model.data().weights());
    }

    private void iterate(GeneralizedFit.Control control, double @Nullable [] start) {
        stages.clear();
        boolean stay = start != null && control.maxIterations() == 0;
        if (stay || kept.length == 0) {
            double[] coefficients = start != null && stay ? start : spread(new double[0]);
            stages.add(new Stage(coefficients, new Iterate(model, coefficients).deviance(), false));
            return;
        }
        // The stopping rule is absolute for a small deviance, which small weights must not bring about.
        double scale = Math.min(1, model.used().mapToDouble(model.data()::weight).max().orElseThrow());
        int limit = (int) Math.min(Integer.MAX_VALUE, control.maxIterations() + 1L);
        GeneralizedFit fit = new GeneralizedFit(reduced(model, kept),
                new GeneralizedFit.Control(scale * control.tolerance(), limit, 0),
                start == null ? null : IntStream.of(kept).mapToDouble(j -> start[j]).toArray(),
                (iteration, deviance, coefficients) -> stages.add(new Stage(spread(coefficients), deviance, false)));
        converged = fit.hasConverged();
        if (fit.hasSearched()) {
            // A search that checks the last iteration allowed takes its place.
            stages.subList(Math.min(stages.size(), limit) - 1, stages.size()).clear();
            stages.add(new Stage(spread(fit.coefficients()), fit.deviance(), true));
        }
    }

    private double[] spread(double[] keptCoefficients) {
        double[] coefficients = new double[model.data().parameters()];
        for (int k = 0; k < keptCoefficients.length; k++) {
            coefficients[kept[k]] = keptCoefficients[k];
        }
        return coefficients;
    }

    private static double[][] covarianceRoot(GeneralizedModel model, Iterate at, int[] kept) {
        double[][] root = Triangles.zeros(model.data().parameters(), kept.length);
        if (kept.length == 0) {
            return root;
        }
        double[] curvatures = IntStream.range(0, model.rows())
                .mapToDouble(i -> model.weight(i) > 0 ? at.curvature(i) : 0)
                .toArray();
        double[][] inverse = new Curvature(new Design(reduced(model, kept), 0),
                DoubleStream.of(curvatures).map(h -> Math.max(h, 0)).toArray(),
                DoubleStream.of(curvatures).map(h -> model.isConcave() ? 0 : Math.max(-h, 0)).toArray())
                .inverseFactor();
        for (int k = 0; k < kept.length; k++) {
            if (inverse == null) {
                Arrays.fill(root[kept[k]], Double.NaN);
            } else {
                root[kept[k]] = inverse[k];
            }
        }
        return root;
    }

    /** The start, then each iteration, of the fit to the rows that are not separated. */
    public List<Stage> stages() {
        return List.copyOf(stages);
    }

    public double[] coefficients() {
        return stages.get(stages.size() - 1).coefficients().clone();
    }

    public boolean hasConverged() {
        return converged;
    }

    public boolean isSeparated(int row) {
        return separated.get(row);
    }

    /** Tells whether every row that has weight is separated. */
    public boolean isWhollySeparated() {
        return model.used().findAny().isEmpty();
    }

    public boolean isDropped(int parameter) {
        return Arrays.binarySearch(kept, parameter) < 0;
    }

    /** It is 0 for a dropped coefficient, and NaN where the information is not positive definite. */
    public Covariance covariance() {
        return new Covariance(covarianceRoot);
    }

    /** For a row that is not separated. NaN in it spreads to what depends on it. */
    public Case caseAt(int row) {
        double eta = last.predictors[row];
        Contribution unit = model.contribution(row, eta);
        double[] x = model.regressorsOf(row);
        double[] whitened = new double[kept.length];
        for (int j = 0; j < x.length; j++) {
            Matrices.addMultiple(x[j], covarianceRoot[j], whitened);
        }
        return new Case(eta, model.trials(row) * unit.score(), model.trials(row) * unit.curvature(),
                Triangles.dot(whitened, whitened));
    }
}
