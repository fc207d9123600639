package org.statport.engine.anova;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.statport.engine.data.Matrix;
import org.statport.engine.data.Observations;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Rounding;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;
import org.statport.engine.factor.TriangularFactor;
import org.statport.engine.fit.Covariance;
import org.statport.engine.fit.LinearFit;
import org.statport.engine.inference.AnovaTable;

/**
 * The one-way analysis of covariance: an intercept for each group, and slopes that all share. The slopes are fitted to
 * the deviations from the group means, so no indicators are formed and many groups cost no more than few. A covariate
 * that depends on the groups and the earlier covariates has slope 0.
 */
public final class ParallelSlopes {
    private final double[][] x;
    private final double[] y;
    private final int[] counts;
    private final double tolerance;
    private final Groups responses;
    /** The means of the covariates: in each group, over all, and the first less the second. */
    private final double[][] means;
    private final double[] grandMeans;
    private final double[][] displacements;
    private final LinearFit within;
    private final double[] slopes;
    private final double[][] r;
    private final AnovaTable anova;

    /** Fits finite rows, which come group after group. No group is empty. */
    public ParallelSlopes(double[][] x, double[] y, int[] counts, double tolerance) {
        this.x = x;
        this.y = y;
        this.counts = counts;
        this.tolerance = tolerance;
        int covariates = x[0].length;
        int[] groupOf = Groups.ofRuns(counts);
        responses = new Groups(y, groupOf, counts.length);
        double[][] meanColumns = new double[covariates][];
        double[][] displacementColumns = new double[covariates][];
        double[][] deviations = new double[covariates][];
        double[] lengths = new double[covariates];
        grandMeans = new double[covariates];
        for (int j = 0; j < covariates; j++) {
            double[] column = Triangles.column(x, j, x.length);
            Groups groups = new Groups(column, groupOf, counts.length);
            meanColumns[j] = groups.means();
            grandMeans[j] = groups.grandMean();
            displacementColumns[j] = groups.effects();
            deviations[j] = groups.residuals();
            lengths[j] = Scaling.norm(column);
        }
        means = Matrices.transpose(meanColumns);
        displacements = Matrices.transpose(displacementColumns);
        within = fitWithin(deviations, lengths);
        slopes = within.coefficients(0);
        r = Triangles.copy(within.triangle().plain(), covariates);

        AnovaTable oneWay = responses.anova();
        AnovaTable slopesAlone = within.anova(0);
        int exponent = oneWay.exponent();
        anova = new AnovaTable(oneWay.modelDf() + slopesAlone.modelDf(), slopesAlone.errorDf(),
                oneWay.scaledModel() + slopesAlone.inUnits(exponent).scaledModel(),
                slopesAlone.errorDf() > 0 ? slopesAlone.inUnits(exponent).scaledError() : 0, exponent);
    }

    /** Deviations keep the rounding errors of the covariates, so those set the level of noise, by their lengths. */
    private LinearFit fitWithin(double[][] columns, double[] lengths) {
        int df = y.length - counts.length;
        Observations data = observations(false, Matrices.transpose(columns), responses.residuals());
        TriangularFactor factor = TriangularFactor.of(data);
        double[][] triangle = factor.triangle().plain();
        Rounding rounding = Rounding.of(LinearFit.ROUNDING_TOLERANCE, lengths);
        int kept = 0;
        for (int j = 0; j < columns.length; j++) {
            if (kept < df && triangle[j][j] > rounding.level(Triangles.residualCombination(triangle, j, j))) {
                kept++;
            } else {
                Triangles.dropPivot(triangle, j, triangle.length);
                Arrays.fill(columns[j], 0);
            }
        }
        return kept == columns.length ? new LinearFit(factor, df, tolerance, data)
                : fit(observations(false, Matrices.transpose(columns), responses.residuals()), df);
    }

    private static Observations observations(boolean intercept, double[][] rows, double[] values) {
        return new Observations(intercept, Matrix.ofRows(rows, rows.length, rows[0].length), Matrix.column(values),
                null);
    }

    private LinearFit fit(Observations data, int count) {
        return new LinearFit(TriangularFactor.of(data), count, tolerance, data);
    }

    private LinearFit regression(int from, int to) {
        return fit(observations(true, Arrays.copyOfRange(x, from, to), Arrays.copyOfRange(y, from, to)), to - from);
    }

    /** Groups and covariates together. */
    public AnovaTable anova() {
        return anova;
    }

    public AnovaTable covariatesAfterGroups() {
        AnovaTable table = within.anova(0).inUnits(anova.exponent());
        return anova.withModel(table.modelDf(), table.scaledModel());
    }

    public AnovaTable groupsAfterCovariates() {
        return reduction(regression(0, y.length).anova(0).inUnits(anova.exponent()), anova);
    }

    /** The regression in each group alone. */
    public List<LinearFit> separateFits() {
        int[] ends = counts.clone();
        Arrays.parallelPrefix(ends, Integer::sum);
        return IntStream.range(0, counts.length).mapToObj(g -> regression(ends[g] - counts[g], ends[g])).toList();
    }

    /** What the {@linkplain #separateFits separate fits} add, against their pooled error. */
    public AnovaTable parallelism(List<LinearFit> separate) {
        List<AnovaTable> tables = separate.stream().map(fit -> fit.anova(0).inUnits(anova.exponent())).toList();
        return reduction(anova, new AnovaTable(0, tables.stream().mapToDouble(AnovaTable::errorDf).sum(), 0,
                tables.stream().mapToDouble(AnovaTable::scaledError).sum(), anova.exponent()));
    }

    private static AnovaTable reduction(AnovaTable smaller, AnovaTable larger) {
        double df = Math.max(0, smaller.errorDf() - larger.errorDf());
        return larger.withModel(df, df > 0 ? Math.max(0, smaller.scaledError() - larger.scaledError()) : 0);
    }

    public boolean isDropped(int covariate) {
        return within.isDropped(covariate);
    }

    public Groups responses() {
        return responses;
    }

    public double[] covariateMeans(int group) {
        return means[group].clone();
    }

    public double[] covariateMeans() {
        return grandMeans.clone();
    }

    /** The intercepts, then the slopes. */
    public double[] coefficients() {
        double[] coefficients = Arrays.copyOf(fitsAt(means), counts.length + slopes.length);
        System.arraycopy(slopes, 0, coefficients, counts.length, slopes.length);
        return coefficients;
    }

    /** The fit of each group at the overall means of the covariates. */
    public double[] adjustedMeans() {
        return fitsAt(displacements);
    }

    /** The fit of each group at its own means less a shift. */
    private double[] fitsAt(double[][] shifts) {
        double[] fits = responses.means();
        Matrices.addMultiple(-1, Matrices.times(shifts, slopes), fits);
        return fits;
    }

    public double[] standardErrors() {
        double[] errors = new Covariance(coefficientRoot()).standardErrors();
        for (int g = 0; g < counts.length; g++) {
            errors[g] = Scaling.norm(errors[g], errorOfMean(g));
        }
        return errors;
    }

    public double[][] coefficientCovariances() {
        return withErrorsOfMeans(coefficientRoot());
    }

    public double[][] adjustedMeanCovariances() {
        return withErrorsOfMeans(slopeRoot(Stream.of(displacements)));
    }

    private double[][] coefficientRoot() {
        return slopeRoot(Stream.concat(Stream.of(means).map(mean -> Matrices.scaled(-1, mean)),
                Stream.of(Matrices.identity(slopes.length))));
    }

    /** The root of the covariances of some linear functions of the slopes. */
    private double[][] slopeRoot(Stream<double[]> functions) {
        return functions.map(function -> {
            double[] whitened = function.clone();
            Triangles.solveTransposed(r, whitened);
            return Matrices.scaled(anova.sigma(), whitened);
        }).toArray(double[][]::new);
    }

    /** The means of the groups are independent of the slopes and of each other. */
    private double[][] withErrorsOfMeans(double[][] root) {
        double[][] covariances = new Covariance(root).matrix();
        for (int g = 0; g < counts.length; g++) {
            covariances[g][g] += errorOfMean(g) * errorOfMean(g);
        }
        return covariances;
    }

    private double errorOfMean(int group) {
        return anova.sigma() / Math.sqrt(counts[group]);
    }

    /** The triangular factor of the indicators and the covariates. */
    public double[][] triangle() {
        int groups = counts.length;
        double[][] triangle = Triangles.zeros(groups + r.length, groups + r.length);
        for (int g = 0; g < groups; g++) {
            triangle[g][g] = Math.sqrt(counts[g]);
            System.arraycopy(Matrices.scaled(triangle[g][g], means[g]), 0, triangle[g], groups, r.length);
        }
        for (int j = 0; j < r.length; j++) {
            System.arraycopy(r[j], 0, triangle[groups + j], groups, r.length);
        }
        return triangle;
    }
}
