package org.statport.imsl.regression;

import static org.statport.call.Evidence.R;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Tag.*;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.statport.engine.factor.Cholesky;
import org.statport.engine.factor.Matrices;
import org.statport.engine.fit.LinearFit;
import org.statport.engine.fit.LinearHypothesis;
import org.statport.engine.inference.MultivariateTest;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;

/** {@code imsls_f_hypothesis_partial}, {@code imsls_f_hypothesis_scph} and {@code imsls_f_hypothesis_test}. */
public final class Hypotheses {
    private static final String INFO = "Imsls_f_regression *regression_info, ";
    private static final String U = "int nu, float u[]";

    public static final ImslRoutine PARTIAL = ImslRoutine
            .of("int", "hypothesis_partial", INFO + "int nhp, float hp[]", Hypotheses::partial)
            .tag(IMSLS_GP, "float gp[]")
            .tag(IMSLS_U, U)
            .tag(IMSLS_RANK_HP, "int *rank_hp")
            .output(IMSLS_H_MATRIX, "float **h")
            .output(IMSLS_G, "float **g")
            .checkedBy(R)
            .assuming("Hypotheses");
    public static final ImslRoutine SCPH = ImslRoutine
            .of("float *", "hypothesis_scph", INFO + "int nh, float h[], float *dfh", Hypotheses::scph)
            .tag(IMSLS_G, "float g[]")
            .tag(IMSLS_U, U)
            .checkedBy(R)
            .assuming("Hypotheses");
    public static final ImslRoutine TEST = ImslRoutine
            .of("float", "hypothesis_test", INFO + "float dfh, float scph[]", Hypotheses::test)
            .tag(IMSLS_U, U)
            .tag(IMSLS_WILK_LAMBDA, "float *wilks, float *wilks_p_value")
            .tag(IMSLS_ROY_MAX_ROOT, "float *roy, float *roy_p_value")
            .tag(IMSLS_HOTELLING_TRACE, "float *hotelling, float *hotelling_p_value")
            .tag(IMSLS_PILLAI_TRACE, "float *pillai, float *pillai_p_value")
            .checkedBy(R)
            .assuming("Hypotheses");

    private Hypotheses() {}

    private static double[][] u(ImslCall call) {
        int responses = call.fit().responses();
        return call.has("u") ? call.finiteRows("u", responses, call.within("nu", 1, responses, 0))
                : Matrices.identity(responses);
    }

    private static LinearHypothesis hypothesis(ImslCall call, String count, String left, String right) {
        LinearFit fit = call.fit();
        int rows = call.rows(count, left, 1);
        double[][] h = call.finiteRows(left, rows, fit.parameters());
        int columns = u(call)[0].length;
        double[][] g = call.has(right) ? call.finiteRows(right, rows, columns) : new double[rows][columns];
        return new LinearHypothesis(fit, h, g, call.defaultTolerance());
    }

    private static void warnIfInconsistent(ImslCall call, LinearHypothesis hypothesis) {
        if (!hypothesis.isConsistent()) {
            call.warn(IMSLS_HYP_NOT_CONSISTENT,
                    "a row of the hypothesis depends on earlier ones but contradicts them; it is ignored.");
        }
    }

    private static void partial(ImslCall call) {
        LinearHypothesis hypothesis = hypothesis(call, "nhp", "hp", "gp");
        warnIfInconsistent(call, hypothesis);
        double[][] part = hypothesis.testablePart();
        int parameters = call.fit().parameters();
        call.putValue("rank_hp", hypothesis.rank());
        call.put("h", Stream.of(part).map(row -> Arrays.copyOf(row, parameters)).toArray(double[][]::new));
        call.put("g",
                Stream.of(part).map(row -> Arrays.copyOfRange(row, parameters, row.length)).toArray(double[][]::new));
        call.returns(part.length);
    }

    private static void scph(ImslCall call) {
        call.require("dfh");
        LinearHypothesis hypothesis = hypothesis(call, "nh", "h", "g");
        if (!hypothesis.isTestable()) {
            call.warn(IMSLS_HYP_NOT_TESTABLE,
                    "a row of h is not a combination of the fitted rows; hypothesisPartial finds the testable part.");
        }
        warnIfInconsistent(call, hypothesis);
        double[][] u = u(call);
        double[][] root = hypothesis.root(u);
        double[][] columns = root.length == 0 ? new double[u[0].length][0] : Matrices.transpose(root);
        call.putReal("dfh", root.length);
        call.returnsArray(
                Stream.of(Matrices.timesTransposed(columns, columns)).flatMapToDouble(Arrays::stream).toArray());
    }

    private static void test(ImslCall call) {
        LinearFit fit = call.fit();
        double df = call.positive("dfh");
        double[][] u = u(call);
        double[][] scph = call.finiteRows("scph", u[0].length, u[0].length);
        if (Cholesky.of(scph, call.defaultTolerance()) == null) {
            throw call.outOfRange("scph", "indefinite", "be a matrix of sums of squares and cross-products");
        }
        if (fit.errorDf() <= 0) {
            throw ImslCall.fatal(IMSLS_NO_STAT_1, "the fit has no degrees of freedom for error, so there is no test.");
        }
        double[][] error = Matrices.times(Matrices.transpose(u), Matrices.times(fit.errorCrossProducts(), u));
        MultivariateTest test = new MultivariateTest(scph, df, error, fit.errorDf(), call.defaultTolerance());
        if (test.isTotalSingular()) {
            throw ImslCall.fatal(IMSLS_NO_STAT_2,
                    "scph plus the error cross-products is singular, so there is no test.");
        }
        if (test.isErrorSingular()) {
            call.warn(IMSLS_SINGULAR_1, "the error cross-products are singular, so all but Pillai's trace are NaN.");
        }
        Map.of("wilks", test.wilks(), "roy", test.roy(), "hotelling", test.hotelling(), "pillai", test.pillai())
                .forEach((name, result) -> {
                    call.putReal(name, result.value());
                    call.putReal(name + "_p_value", result.pValue());
                });
        call.returns(test.wilks().pValue());
    }
}
