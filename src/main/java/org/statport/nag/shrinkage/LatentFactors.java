package org.statport.nag.shrinkage;

import static org.statport.call.Evidence.FIGURES;
import static org.statport.call.Evidence.R;
import static org.statport.call.Evidence.TEXT;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.ScalePredictor.*;
import static org.statport.nag.call.NagCall.error;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.statport.call.Inputs;
import org.statport.engine.data.Matrix;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Triangles;
import org.statport.engine.shrinkage.PartialLeastSquares;
import org.statport.engine.shrinkage.PartialLeastSquares.Factor;
import org.statport.engine.shrinkage.Standardised;
import org.statport.engine.shrinkage.Standardised.Divisor;
import org.statport.engine.shrinkage.Units;
import org.statport.engine.shrinkage.WeightRule;
import org.statport.nag.EstimatesOption;
import org.statport.nag.ScalePredictor;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.NagRoutine;

/** Partial least squares: {@code g02lac}, {@code g02lbc}, {@code g02lcc} and {@code g02ldc}. */
public final class LatentFactors {
    private static final String DATA = """
            Nag_OrderType order, Integer n, Integer mx, const double x[], Integer pdx, const Integer isx[], Integer ip,
            Integer my, const double y[], Integer pdy, double xbar[], double ybar[], Nag_ScalePredictor iscale,
            double xstd[], double ystd[], Integer maxfac,
            """;
    private static final String FACTORS = """
            double xres[], Integer pdxres, double yres[], Integer pdyres, double w[], Integer pdw, double p[],
            Integer pdp, double t[], Integer pdt, double c[], Integer pdc, double u[], Integer pdu, double xcv[],
            double ycv[], Integer pdycv""";

    public static final NagRoutine G02LAC = new NagRoutine("g02lac nag_correg_pls_svd nag_pls_orth_scores_svd",
            DATA + FACTORS, call -> extract(call, WeightRule.SINGULAR_VECTOR)).withPlainCodes()
            .withOptional("xstd", "ystd")
            .checkedBy(FIGURES, R)
            .assuming("Partial least squares");
    public static final NagRoutine G02LBC = new NagRoutine("g02lbc nag_correg_pls_wold nag_pls_orth_scores_wold",
            DATA + "Integer maxit, double tau, " + FACTORS, LatentFactors::iterate).withPlainCodes()
            .withOptional("xstd", "ystd")
            .checkedBy(FIGURES, R)
            .assuming("Partial least squares");
    public static final NagRoutine G02LCC = new NagRoutine("g02lcc nag_correg_pls_fit nag_pls_orth_scores_fit", """
            Nag_OrderType order, Integer ip, Integer my, Integer maxfac, Integer nfact, const double p[], Integer pdp,
            const double c[], Integer pdc, const double w[], Integer pdw, double rcond, double b[], Integer pdb,
            Nag_EstimatesOption orig, const double xbar[], const double ybar[], Nag_ScalePredictor iscale,
            const double xstd[], const double ystd[], double ob[], Integer pdob, Integer vipopt, const double ycv[],
            Integer pdycv, double vip[], Integer pdvip""", LatentFactors::estimate).withPlainCodes()
            .withOptional("ob", "vip")
            .checkedBy(FIGURES, R)
            .assuming("Partial least squares");
    public static final NagRoutine G02LDC = new NagRoutine("g02ldc nag_correg_pls_pred nag_pls_orth_scores_pred", """
            Nag_OrderType order, Integer ip, Integer my, Nag_EstimatesOption orig, const double xbar[],
            const double ybar[], Nag_ScalePredictor iscale, const double xstd[], const double ystd[], const double b[],
            Integer pdb, Integer n, Integer mz, const Integer isz[], const double z[], Integer pdz, double yhat[],
            Integer pdyhat""", LatentFactors::predict).withPlainCodes()
            .checkedBy(TEXT, R)
            .assuming("Partial least squares");

    private static final double DEFAULT_CUTOFF = 0.005;

    private LatentFactors() {}

    private static void iterate(NagCall call) {
        boolean several = call.atLeast("my", 1) > 1;
        if (several && call.integer("maxit") < 2) {
            throw error(NE_INT_2, 1, "maxit", call.integer("maxit"), "be at least 2 if my is above 1");
        }
        WeightRule.Wold rule = new WeightRule.Wold(call.integer("maxit"), several ? call.positive("tau") : 0);
        extract(call, rule);
        if (!rule.converged()) {
            call.warn(NW_TOO_MANY_ITER, -1, "a factor's weights have not converged in maxit = " + call.integer("maxit")
                    + " iterations. The results are for the last.");
        }
    }

    private static void extract(NagCall call, WeightRule rule) {
        int n = call.atLeast("n", 2);
        int mx = call.atLeast("mx", 2);
        int ip = Arguments.upTo(call, "ip", 2, "mx");
        int my = call.atLeast("my", 1);
        int count = Arguments.upTo(call, "maxfac", 1, "ip");
        Matrix x = Arguments.selected(call, "x", call.ordered("x", n, mx, "pdx"), "isx", NE_INT_ARG_CONS);
        Matrix y = call.finite("y", call.ordered("y", n, my, "pdy"));
        PartialLeastSquares fit = new PartialLeastSquares(standardise(call, "x", x), standardise(call, "y", y), count,
                rule);

        List<Factor> factors = fit.factors();
        putRows(call, "xres", fit.xResiduals());
        putRows(call, "yres", fit.yResiduals());
        putFactors(call, "w", ip, factors.size(), a -> factors.get(a).weights());
        putFactors(call, "p", ip, factors.size(), a -> factors.get(a).xLoadings());
        putFactors(call, "t", n, factors.size(), a -> factors.get(a).scores());
        putFactors(call, "c", my, factors.size(), a -> factors.get(a).yLoadings());
        putFactors(call, "u", n, factors.size(), a -> fit.yScores(a, false));
        double[] xPercents = new double[count];
        double[][] yPercents = new double[count][my];
        for (int a = 0; a < count && !factors.isEmpty(); a++) {
            Factor latest = factors.get(Math.min(a, factors.size() - 1));
            xPercents[a] = 100 * latest.xExplained();
            yPercents[a] = Matrices.scaled(100, latest.yExplained());
        }
        call.put("xcv", xPercents);
        putRows(call, "ycv", yPercents);
    }

    /** Puts the means, and any standard deviations, of x or y. */
    private static Standardised standardise(NagCall call, String name, Matrix data) {
        ScalePredictor scale = call.value("iscale", ScalePredictor.class);
        String divisors = name + "std";
        Standardised standardised = Standardised.of(data, true, switch (scale) {
            case Nag_PredNoScale -> Divisor.NONE;
            case Nag_PredStdScale -> Divisor.STANDARD_DEVIATION;
            case Nag_PredUserScale -> {
                double[] given = divisors(call, divisors, data.columns());
                yield (column, length, rows) -> given[column];
            }
        });
        call.put(name + "bar", standardised.units().means());
        if (scale == Nag_PredStdScale) {
            call.require(divisors);
            call.put(divisors, standardised.units().divisors());
        }
        return standardised;
    }

    /** Reads xstd or ystd. A standard deviation may be 0, but a divisor that the caller chose may not. */
    private static double[] divisors(NagCall call, String name, int count) {
        ScalePredictor scale = call.value("iscale", ScalePredictor.class);
        double[] divisors = call.nonNegativeColumn(name, count, NE_REAL_ARRAY_CONS, 1).toArray();
        for (int j = 0; j < count && scale == Nag_PredUserScale; j++) {
            if (divisors[j] == 0) {
                throw error(NE_REAL_ARRAY_CONS, 1, name + "[" + j + "]", 0.0, "be above 0 with Nag_PredUserScale");
            }
        }
        return divisors;
    }

    private static Units units(NagCall call, String name, int count) {
        double[] means = call.finiteVector(name + "bar", count);
        return call.value("iscale") == Nag_PredNoScale ? unscaled(means)
                : new Units(means, divisors(call, name + "std", count));
    }

    private static void putRows(NagCall call, String name, double[][] rows) {
        int stride = call.orderedStride(name, rows.length, rows[0].length, "pd" + name);
        call.put(name, call.isRowMajor() ? rows : Matrices.transpose(rows), stride);
    }

    /** Puts a column for each factor, and zeros for those that the data have no room for. */
    private static void putFactors(NagCall call, String name, int rows, int found, IntFunction<double[]> column) {
        double[][] columns = new double[call.integer("maxfac")][];
        Arguments.reserve(call, name, rows, columns.length, NE_INT_2);
        double[] zeros = new double[rows];
        Arrays.setAll(columns, a -> a < found ? column.apply(a) : zeros);
        call.putOrdered(name, columns, "pd" + name);
    }

    /** Returns the leading columns of an input. */
    private static double[][] columns(NagCall call, String name, int rows, int columns, int leading) {
        Matrix matrix = call.ordered(name, rows, columns, "pd" + name).select(IntStream.range(0, leading).toArray());
        return Matrices.transpose(call.finite(name, matrix).toRows());
    }

    private static void estimate(NagCall call) {
        int ip = call.atLeast("ip", 2);
        int my = call.atLeast("my", 1);
        int maxfac = Arguments.upTo(call, "maxfac", 1, "ip");
        int used = Arguments.upTo(call, "nfact", 1, "maxfac");
        int vipopt = call.integer("vipopt");
        if (vipopt != 0 && vipopt != 1 && vipopt != my) {
            throw error(NE_INT_2, 1, "vipopt", vipopt, "be 0, 1 or my, which is " + my);
        }
        double cutoff = call.finiteReal("rcond") < 0 ? DEFAULT_CUTOFF : call.real("rcond");
        double[][] weights = columns(call, "w", ip, maxfac, used);
        double[][] b = PartialLeastSquares.coefficients(weights, columns(call, "p", ip, maxfac, used),
                columns(call, "c", my, maxfac, used), cutoff);
        call.putOrdered("b", b, "pdb");
        if (call.value("orig") == EstimatesOption.Nag_EstimatesOrig) {
            Arguments.reserve(call, "ob", ip + 1, my, NE_ENUM_INT_2);
            Units xUnits = units(call, "x", ip);
            Units yUnits = units(call, "y", my);
            double[][] original = new double[my][];
            for (int k = 0; k < my; k++) {
                double[] slopes = xUnits.slopes(b[k], yUnits.divisors()[k]);
                original[k] = Arguments.withIntercept(xUnits.intercept(slopes, yUnits.means()[k]), slopes);
            }
            call.putOrdered("ob", original, "pdob");
        }
        if (vipopt > 0) {
            Arguments.reserve(call, "vip", ip, vipopt, NE_INT_3);
            Arguments.stride(call, "ycv", maxfac, my, NE_INT_3);
            Matrix explained = call.finite("ycv", call.ordered("ycv", used, my, "pdycv"));
            // One column takes the sum of the responses' gains, which weighs the factors as their mean does.
            double[][] gains = new double[vipopt][used];
            for (int a = 0; a < used; a++) {
                for (int k = 0; k < my; k++) {
                    double gain = explained.get(a, k) - (a == 0 ? 0 : explained.get(a - 1, k));
                    if (gain < 0) {
                        throw error(NE_REAL_ARRAY_CONS, 1, "ycv[" + a + "][" + k + "]", explained.get(a, k),
                                "be cumulative: at least 0, and at least the element above it");
                    }
                    gains[k % vipopt][a] += gain;
                }
            }
            call.putOrdered("vip",
                    Arrays.stream(gains)
                            .map(each -> PartialLeastSquares.importance(weights, each))
                            .toArray(double[][]::new),
                    "pdvip");
        }
    }

    private static void predict(NagCall call) {
        int ip = call.atLeast("ip", 2);
        int my = call.atLeast("my", 1);
        int n = call.atLeast("n", 1);
        Matrix z = Arguments.selected(call, "z", call.ordered("z", n, call.atLeast("mz", ip, "ip"), "pdz"), "isz",
                NE_INT_ARG_CONS);
        boolean original = call.value("orig") == EstimatesOption.Nag_EstimatesOrig;
        int terms = Inputs.length("the rows of b", original ? ip + 1L : ip);
        Arguments.stride(call, "b", terms, my, NE_ENUM_INT_2);
        double[][] b = columns(call, "b", terms, my, my);
        Arguments.reserve(call, "yhat", n, my, NE_INT_2);
        Units xUnits = original ? unscaled(new double[ip]) : units(call, "x", ip);
        Units yUnits = original ? unscaled(Triangles.column(b, 0, my)) : units(call, "y", my);
        Arrays.setAll(b, k -> Arrays.copyOfRange(b[k], terms - ip, terms));
        double[] row = new double[ip];
        double[][] predictions = new double[n][];
        for (int i = 0; i < n; i++) {
            z.copyRow(i, row, 0);
            predictions[i] = PartialLeastSquares.predict(xUnits, yUnits, b, row);
        }
        putRows(call, "yhat", predictions);
    }

    private static Units unscaled(double[] means) {
        return new Units(means, DoubleStream.of(means).map(mean -> 1).toArray());
    }
}
