package org.statport.nag.shrinkage;

import static org.statport.call.Evidence.R;
import static org.statport.call.Evidence.TEXT;
import static org.statport.nag.LARSPreProcess.*;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.call.NagCall.error;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.statport.engine.data.Matrix;
import org.statport.engine.factor.Rounding;
import org.statport.engine.shrinkage.LeastAngle;
import org.statport.engine.shrinkage.LeastAngle.Method;
import org.statport.engine.shrinkage.LeastAngle.Step;
import org.statport.engine.shrinkage.Standardised;
import org.statport.engine.shrinkage.Standardised.Divisor;
import org.statport.engine.shrinkage.Units;
import org.statport.nag.LARSModelType;
import org.statport.nag.LARSPreProcess;
import org.statport.nag.LARSTargetType;
import org.statport.nag.NagException;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.NagRoutine;
import org.statport.nag.call.Selection;

/** {@code g02mac} and {@code g02mcc}. Their matrices are column-major. */
public final class LeastAnglePaths {
    public static final NagRoutine G02MAC = new NagRoutine("g02mac nag_correg_lars nag_lars", """
            Nag_LARSModelType mtype, Nag_LARSPreProcess pred, Nag_LARSPreProcess prey, Integer n, Integer m,
            const double d[], Integer pdd, const Integer isx[], const double y[], Integer mnstep, Integer *ip,
            Integer *nstep, double b[], Integer pdb, double fitsum[], const double ropt[], Integer lropt""",
            LeastAnglePaths::trace).withPlainCodes().checkedBy(TEXT, R).assuming("Least angle");
    public static final NagRoutine G02MCC = new NagRoutine("g02mcc nag_correg_lars_param nag_lars_param", """
            Integer nstep, Integer ip, const double b[], Integer pdb, const double fitsum[], Nag_LARSTargetType ktype,
            const double nk[], Integer lnk, double nb[], Integer pdnb""", LeastAnglePaths::interpolate).withPlainCodes()
            .checkedBy(TEXT, R)
            .assuming("Least angle");

    /** The rows of fitsum. */
    private static final int SUMMARY = 6;
    private static final int OPTIONS = 5;
    /** 100 times NAG's machine precision. */
    private static final double DEFAULT_TOLERANCE = 50 * Math.ulp(1.0);

    private LeastAnglePaths() {}

    private static int count(NagCall call, String name, int ifail) {
        if (call.integer(name) < 1) {
            throw error(NE_INT, ifail, name, call.integer(name), "be at least 1");
        }
        return call.integer(name);
    }

    private static Matrix variables(NagCall call, int n) {
        int m = count(call, "m", 51);
        Matrix all = call.transposedMatrix("d", n, m, Arguments.stride(call, "pdd", n, "n", NE_ARRAY_SIZE, 71));
        Matrix chosen = !call.has("isx") ? all
                : all.select(Selection.where(call.integersWithin("isx", m, 0, 1, NE_INT_ARRAY, 81), flag -> flag == 1));
        if (chosen.columns() == 0) {
            throw new NagException(NE_INT_ARRAY, 82, "every element of isx is 0; one at least must be 1.");
        }
        return call.finite("d", chosen);
    }

    /** Returns ropt, with a default for each element that is absent or negative. */
    private static double[] options(NagCall call, boolean centredResponse) {
        int given = call.integer("lropt");
        if (given < 0 || given > OPTIONS) {
            throw error(NE_ARRAY_SIZE, 181, "lropt", given, "be from 0 to " + OPTIONS);
        }
        double[] options = {DEFAULT_TOLERANCE, DEFAULT_TOLERANCE, 1, centredResponse ? 1 : 0, 0};
        double[] values = given == 0 ? new double[0] : call.finiteVector("ropt", given);
        for (int i = 0; i < given; i++) {
            if ((i == 2 || i == 3) && values[i] > 0 && values[i] != 1) {
                throw error(NE_REAL_ARRAY, 171, "ropt[" + i + "]", values[i], "be 0, 1 or negative");
            }
            options[i] = values[i] < 0 ? options[i] : values[i];
        }
        return options;
    }

    private static void trace(NagCall call) {
        Method method = switch (call.value("mtype", LARSModelType.class)) {
            case Nag_LARS_LAR -> Method.LEAST_ANGLE;
            case Nag_LARS_ForwardStagewise -> Method.FORWARD_STAGEWISE;
            case Nag_LARS_LASSO -> Method.LASSO;
            case Nag_LARS_PositiveLASSO -> Method.POSITIVE_LASSO;
        };
        LARSPreProcess pred = call.value("pred", LARSPreProcess.class);
        LARSPreProcess prey = call.value("prey", LARSPreProcess.class);
        if (prey != Nag_LARS_None && prey != Nag_LARS_Centered) {
            throw error(NE_BAD_PARAM, 31, "prey", prey, "be Nag_LARS_None or Nag_LARS_Centered");
        }
        int n = count(call, "n", 41);
        Matrix variables = variables(call, n);
        int limit = count(call, "mnstep", 111);
        int p = variables.columns();
        int pdb = Arguments.stride(call, "pdb", p, "the number of variables", NE_ARRAY_SIZE,
                call.has("isx") ? 152 : 151);
        call.reserve("b", (limit + 1L) * pdb + p);
        call.reserve("fitsum", (limit + 1L) * SUMMARY);
        double[] options = options(call, prey == Nag_LARS_Centered);

        Standardised x = Standardised.of(variables, pred == Nag_LARS_Centered || pred == Nag_LARS_CenteredNormalized,
                pred == Nag_LARS_Normalized || pred == Nag_LARS_CenteredNormalized ? Divisor.LENGTH : Divisor.NONE);
        Standardised y = Standardised.of(call.finite("y", call.column("y", n)), prey == Nag_LARS_Centered,
                Divisor.LENGTH);
        LeastAngle.Path path = LeastAngle.trace(x, y, method, new LeastAngle.Limits(limit, options[0], options[1]));

        List<Step> steps = path.steps();
        double[][] b = new double[steps.size() + 2][];
        for (int k = 0; k < steps.size(); k++) {
            double[] coefficients = steps.get(k).coefficients();
            b[k] = options[2] == 1 ? x.units().slopes(coefficients, 1) : coefficients;
        }
        b[steps.size()] = DoubleStream.of(x.units().divisors()).map(each -> each == 0 ? 1 : 1 / each).toArray();
        b[steps.size() + 1] = x.units().means();
        call.putValue("ip", p);
        call.putValue("nstep", steps.size());
        call.put("b", b, pdb);
        summarise(call, path, y.units(), n, (int) options[3]);
    }

    private static void summarise(NagCall call, LeastAngle.Path path, Units response, int n, int intercept) {
        List<Step> steps = path.steps();
        Step empty = new Step(new double[0], response.divisors()[0], 0, 0, 0);
        Step last = steps.isEmpty() ? empty : steps.get(steps.size() - 1);
        int left = n - last.active() - intercept;
        double sigma = left <= 0 ? Double.POSITIVE_INFINITY : last.residualLength() / Math.sqrt(left);
        boolean noVariance = left > 0 && path.perfect();
        double[][] summary = new double[steps.size() + 1][];
        for (int k = 0; k < summary.length; k++) {
            Step step = k < steps.size() ? steps.get(k) : empty;
            double residual = step.residualLength();
            double df = step.active() + intercept;
            double cp = noVariance ? Double.NaN : residual / sigma * (residual / sigma) - n + 2 * df;
            summary[k] = new double[]{norm(step.coefficients()), residual * residual, df, cp, step.correlation(),
                step.length()};
        }
        summary[steps.size()][0] = response.means()[0];
        summary[steps.size()][4] = left <= 0 ? Double.MAX_VALUE : sigma * sigma;
        call.put("fitsum", summary);
        if (!path.finished()) {
            call.warn(NW_LIMIT_REACHED, 112, "the path is not finished after " + steps.size() + " steps, with mnstep = "
                    + call.integer("mnstep") + ". They are returned, but sigma^2 and Cp may mean little.");
        } else if (steps.isEmpty()) {
            call.warn(NW_POTENTIAL_PROBLEM, 163, "no variable enters the model, so nstep is 0.");
        } else if (left <= 0) {
            call.warn(NW_POTENTIAL_PROBLEM, 162,
                    "the last model leaves no degrees of freedom, so sigma^2 is set to the largest double.");
        } else if (noVariance) {
            call.warn(NW_OVERFLOW_WARN, 161, "the last model fits exactly, so sigma^2 is about 0 and Cp is NaN.");
        }
    }

    private static double norm(double[] coefficients) {
        double sum = 0;
        for (double coefficient : coefficients) {
            sum += Math.abs(coefficient);
        }
        return sum;
    }

    private static void interpolate(NagCall call) {
        int steps = call.atLeast("nstep", 0);
        int ip = call.atLeast("ip", 1);
        int count = call.atLeast("lnk", 1);
        Matrix b = call.matrix("b", steps, ip, Arguments.stride(call, "pdb", ip, "ip", NE_ARRAY_SIZE, 41));
        Matrix summary = call.matrix("fitsum", steps, 1, SUMMARY);
        int pdnb = Arguments.stride(call, "pdnb", ip, "ip", NE_ARRAY_SIZE, 101);
        call.reserve("nb", (count - 1L) * pdnb + ip);
        LARSTargetType type = call.value("ktype", LARSTargetType.class);

        double[][] knots = new double[steps + 1][ip];
        double[] places = new double[steps + 1];
        for (int k = 1; k <= steps; k++) {
            b.copyRow(k - 1, knots[k], 0);
            double unscaled = norm(knots[k]);
            double scaled = summary.get(k - 1, 0);
            if (!Double.isFinite(unscaled) || !Double.isFinite(scaled) || scaled < 0) {
                throw new NagException(NE_REAL_ARRAY, Double.isFinite(unscaled) ? 51 : 31,
                        "at step " + k + ", b has the norm " + unscaled + " and fitsum holds " + scaled
                                + "; both must be as g02mac left them.");
            }
            places[k] = switch (type) {
                case Nag_LARS_StepNumber -> k;
                case Nag_LARS_ScaledNorm, Nag_LARS_ProportionScaledNorm -> scaled;
                case Nag_LARS_UnscaledNorm, Nag_LARS_ProportionUnscaledNorm -> unscaled;
            };
        }
        double largest = DoubleStream.of(places).max().orElse(0);
        boolean proportion = type == LARSTargetType.Nag_LARS_ProportionScaledNorm
                || type == LARSTargetType.Nag_LARS_ProportionUnscaledNorm;
        double end = proportion ? 1 : largest;
        double[] targets = call.column("nk", count).toArray();
        double[][] estimates = new double[count][];
        for (int i = 0; i < count; i++) {
            // The caller's sum for the last norm may round otherwise than ours.
            if (!(targets[i] >= 0 && targets[i] <= end * (1 + Rounding.LEAST_UNIT))) {
                throw error(NE_OUT_OF_RANGE, 71, "nk[" + i + "]", targets[i], "be from 0 to " + end + " for " + type);
            }
            estimates[i] = between(knots, places, Math.min(largest, proportion ? targets[i] * largest : targets[i]));
        }
        call.put("nb", estimates, pdnb);
    }

    /** Interpolates on the first step that reaches the target. */
    private static double[] between(double[][] knots, double[] places, double target) {
        int next = 0;
        while (places[next] < target) {
            next++;
        }
        if (places[next] == target) {
            return knots[next];
        }
        double[] from = knots[next - 1];
        double[] to = knots[next];
        double share = (target - places[next - 1]) / (places[next] - places[next - 1]);
        double[] point = new double[from.length];
        Arrays.setAll(point, j -> Math.fma(share, to[j] - from[j], from[j]));
        return point;
    }
}
