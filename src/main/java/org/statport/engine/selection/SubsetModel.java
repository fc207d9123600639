package org.statport.engine.selection;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.statport.engine.distribution.FDistribution;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;
import org.statport.engine.inference.AnovaTable;
import org.statport.engine.inference.Moments;

/**
 * A regression on a changing subset of some candidates. It keeps their triangle with the chosen ones in front and the
 * response last, and moves a variable in or out by rotations, so that no step squares the condition number.
 */
public final class SubsetModel {
    private final Moments moments;
    private final double totalDf;
    private final double tolerance;
    private final double[][] r;
    private final int response;
    /** The variable at each place. */
    private final int[] order;

    private int size;
    /** Kept from the first search for a variable to remove. */
    private @Nullable Inflations inflations;

    /**
     * One variable's figures: in the model, or as they would be if it were added.
     *
     * @param errorDf of the model that has it
     * @param share of the total sum of squares that it accounts for beyond the others
     */
    public record Term(int variable, double coefficient, double standardError, double errorDf, double inflation,
            double share) {
        /** It is 0 for a variable that an exact fit has no use for. */
        public double t() {
            return coefficient == 0 && standardError == 0 ? 0 : coefficient / standardError;
        }

        public double f() {
            return t() * t();
        }

        public double pValue() {
            return FDistribution.twoSidedT(t(), errorDf);
        }
    }

    /**
     * Starts with no variable. The last of the moments is the response.
     *
     * @param tolerance a variable whose 1 - R² against the model is within this, or is rounding error, cannot enter
     */
    public SubsetModel(Moments moments, double totalDf, double tolerance) {
        this.moments = moments;
        this.totalDf = totalDf;
        this.tolerance = tolerance;
        r = moments.unitTriangle();
        response = r.length - 1;
        order = IntStream.range(0, response).toArray();
    }

    /** Returns a new model of the same data with these variables. */
    public SubsetModel with(int... variables) {
        SubsetModel other = new SubsetModel(moments, totalDf, tolerance);
        IntStream.of(variables).forEach(other::enter);
        return other;
    }

    public int candidates() {
        return response;
    }

    /** The variables in the model, in ascending order. */
    public int[] variables() {
        return Arrays.stream(order, 0, size).sorted().toArray();
    }

    public boolean has(int variable) {
        return placeOf(variable) < size;
    }

    private int placeOf(int variable) {
        int place = 0;
        while (order[place] != variable) {
            place++;
        }
        return place;
    }

    /** Tells whether a variable is outside the model and does not depend on it. */
    public boolean canEnter(int variable) {
        int place = placeOf(variable);
        double left = place < size ? 0 : residualProduct(place, place);
        return left > 0 && left > tolerance && (left > noiseBound(1) || left > noise(place));
    }

    /** Bounds the noise in so many times a residual, in linear time; the noise itself takes a triangular solve. */
    private double noiseBound(double multiple) {
        return inflations == null ? Double.POSITIVE_INFINITY
                : moments.rounding().noise(new double[]{multiple * inflations.combinationBound(size)});
    }

    /** The rounding error in what the model leaves of a column. */
    private double noise(int place) {
        return moments.rounding().noise(Triangles.residualCombination(r, place, size));
    }

    /** The share of the total that the model leaves; 0 if that is rounding error. */
    private double errorShare() {
        double share = residualProduct(response, response);
        return share > noise(response) ? share : 0;
    }

    public void enter(int variable) {
        move(placeOf(variable), size++);
        if (inflations != null) {
            inflations.entered(size - 1);
        }
    }

    public void remove(int variable) {
        move(placeOf(variable), --size);
        if (inflations != null) {
            inflations.left(size);
        }
    }

    private void move(int from, int to) {
        for (int place = from; place != to; place += Integer.signum(to - from)) {
            Triangles.swapAdjacent(r, order, from < to ? place : place - 1);
        }
    }

    /** The inner product of two columns, after the model is taken out of both. */
    private double residualProduct(int left, int right) {
        double sum = 0;
        for (int i = size; i <= Math.min(left, right); i++) {
            sum = Math.fma(r[i][left], r[i][right], sum);
        }
        return sum;
    }

    /** The analysis of variance, were the model to leave this share of the total with so many variables. */
    public AnovaTable anova(int variables, double errorShare) {
        int exponent = Scaling.exponentOf(moments.norm(response));
        double norm = Scaling.times(moments.norm(response), -exponent);
        double total = norm * norm;
        return new AnovaTable(variables, totalDf - variables, Math.max(0, 1 - errorShare) * total, errorShare * total,
                exponent);
    }

    public AnovaTable anova() {
        return anova(size, size == 0 ? 1 : errorShare());
    }

    /** The figures of a variable that is in the model or can enter it. */
    public Term term(int variable) {
        int place = placeOf(variable);
        double slope;
        double inflation;
        double errorShare = 0;
        if (place < size) {
            double[] inverseRow = Inflations.inverseRow(r, place, size);
            slope = Triangles.dot(inverseRow, Triangles.column(r, response, size));
            inflation = Triangles.dot(inverseRow, inverseRow);
            errorShare = residualProduct(response, response);
        } else {
            inflation = 1 / residualProduct(place, place);
            slope = residualProduct(place, response) * inflation;
            for (int i = size; i <= response; i++) {
                double left = r[i][response] - slope * r[i][place];
                errorShare += left * left;
            }
        }
        double noise = 0;
        if (!(errorShare > noiseBound(1 + Math.abs(slope)))) {
            double[] residual = Triangles.residualCombination(r, response, size);
            if (place >= size) {
                Matrices.addMultiple(-slope, Triangles.residualCombination(r, place, size), residual);
            }
            noise = moments.rounding().noise(residual);
        }
        if (errorShare <= noise) {
            errorShare = 0;
            slope = slope * slope / inflation <= noise ? 0 : slope;
        }
        double df = totalDf - size - (place < size ? 0 : 1);
        double units = moments.norm(response) / moments.norm(variable);
        double error = df > 0 ? Math.sqrt(errorShare / df * inflation) : Double.NaN;
        return new Term(variable, slope * units, error * units, df, inflation, slope * slope / inflation);
    }

    /** The figures of the allowed variables in the model, in ascending order of variable. */
    public List<Term> removals(IntPredicate allowed) {
        return IntStream.of(variables()).filter(allowed).mapToObj(this::term).toList();
    }

    /** The first of the allowed variables that can enter and would explain most. */
    public Optional<Term> strongestAddition(IntPredicate allowed) {
        // A term can cost the square of the size. Its share, before rounding error is taken for 0, costs far less.
        double[] bounds = new double[response];
        for (int place = size; place < response; place++) {
            if (allowed.test(order[place])) {
                double inflation = 1 / residualProduct(place, place);
                double slope = residualProduct(place, response) * inflation;
                bounds[order[place]] = slope * slope / inflation;
            }
        }
        List<Integer> byBound = Arrays.stream(order, size, response)
                .filter(allowed)
                .boxed()
                .sorted(Comparator.comparingDouble(variable -> -bounds[variable]))
                .toList();
        Term best = null;
        for (int variable : byBound) {
            if ((best == null || bounds[variable] >= best.share()) && canEnter(variable)) {
                Term term = term(variable);
                if (best == null || term.share() > best.share()
                        || (term.share() == best.share() && variable < best.variable())) {
                    best = term;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** The first of the allowed variables in the model that explain least. */
    public Optional<Term> weakestRemoval(IntPredicate allowed) {
        int[] places = IntStream.range(0, size).filter(place -> allowed.test(order[place])).toArray();
        return inflations().shortlist(places, size, noise(response))
                .map(place -> order[place])
                .sorted()
                .mapToObj(this::term)
                .min(Comparator.comparingDouble(Term::share));
    }

    /**
     * The F to remove of each variable in the model, and 0 for the others. The last digits may differ from a term's.
     */
    public double[] removalRatios() {
        double variance = errorShare() / (totalDf - size);
        boolean estimated = inflations().areTrusted(size) && variance > 0 && Double.isFinite(variance);
        double[] roots = inflations().rootShares(size);
        double[] ratios = new double[response];
        for (int place = 0; place < size; place++) {
            ratios[order[place]] = estimated ? roots[place] * roots[place] / variance : term(order[place]).f();
        }
        return ratios;
    }

    private Inflations inflations() {
        if (inflations == null) {
            inflations = new Inflations(r, order, size);
        }
        return inflations;
    }

    /** Returns x'S⁻¹x, for the model's cross-products S and a value of every candidate. */
    public double distance(double[] x) {
        double[] z = IntStream.range(0, size)
                .mapToDouble(place -> x[order[place]] / moments.norm(order[place]))
                .toArray();
        Triangles.solveTransposed(r, z);
        return Triangles.dot(z, z);
    }

    /**
     * Returns the cross-products swept on the model: the inverse among its variables, the coefficients between them and
     * the others, and the residual cross-products among the others.
     */
    public double[][] swept() {
        double[][] inverse = Triangles.inverse(r, size);
        double[][] swept = Triangles.zeros(r.length, r.length);
        for (int i = 0; i <= response; i++) {
            for (int j = i; j <= response; j++) {
                double value = i >= size ? residualProduct(i, j)
                        : Triangles.dot(inverse[i], j < size ? inverse[j] : Triangles.column(r, j, size));
                int row = i == response ? i : order[i];
                int column = j == response ? j : order[j];
                value = i < size ? value / moments.norm(row) : value * moments.norm(row);
                swept[row][column] = j < size ? value / moments.norm(column) : value * moments.norm(column);
                swept[column][row] = swept[row][column];
            }
        }
        return swept;
    }

    /** The model's variables in their places. */
    int[] places() {
        return Arrays.copyOf(order, size);
    }

    /** The triangle of the model's variables and the response. */
    double[][] triangle() {
        double[][] triangle = Triangles.copy(r, size + 1);
        for (int i = 0; i < size; i++) {
            triangle[i][size] = r[i][response];
        }
        triangle[size][size] = Math.sqrt(residualProduct(response, response));
        return triangle;
    }
}
