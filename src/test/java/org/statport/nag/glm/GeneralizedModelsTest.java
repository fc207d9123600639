package org.statport.nag.glm;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.nag.Distributions.*;
import static org.statport.nag.IncludeMean.*;
import static org.statport.nag.Link.*;
import static org.statport.nag.NagCode.*;
import static org.statport.testing.Faults.*;
import static org.statport.testing.Numbers.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.statport.Ref;
import org.statport.nag.Distributions;
import org.statport.nag.G02;
import org.statport.nag.Link;
import org.statport.nag.NagError;
import org.statport.testing.Expected;

/** On weighted, unbalanced data with offsets. The expected values are from R's glm, run to convergence. */
class GeneralizedModelsTest {
    private static final Expected R = new Expected("nag");
    private static final int TDV = 13;
    /** The deviance is flat at its minimum, so its last digit settles the estimates only to about its root. */
    private static final double TOLERANCE = 2e-6;

    private final Ref<Double> scale = Ref.of(0.0), deviance = new Ref<>(), df = new Ref<>();
    private final Ref<Integer> rank = new Ref<>();
    private final double[] b = new double[6], se = new double[6], cov = new double[21], v = new double[30 * TDV];
    private double[] x = R.get("x"), wt = R.get("w"), offset = R.get("offset"), trials = R.get("trials");
    private int[] sx = {1, 1, 0, 1, 1};
    private int ip = 5, maxIterations = 200, printEvery;
    private double tol, power = 1 / 3.0, eps = 1e-9;
    private String file;

    static Stream<String> models() {
        return Stream.concat(
                Stream.of("gaussian", "poisson", "Gamma")
                        .flatMap(family -> Stream.of("Expo", "Iden", "Log", "Sqrt", "Reci")
                                .map(link -> family + ".Nag_" + link)),
                Stream.of("binomial.Nag_Logistic", "binomial.Nag_Probit", "binomial.Nag_Compl"));
    }

    private Consumer<NagError> fit(String family, Link link, double... y) {
        int n = y.length;
        int m = sx.length;
        return fail -> {
            switch (family) {
                case "gaussian" -> G02.g02gac(link, Nag_MeanInclude, n, x, m, m, sx, ip, y, wt, offset, scale, power,
                        deviance, df, b, rank, se, cov, v, TDV, tol, maxIterations, printEvery, file, eps, fail);
                case "binomial" -> G02.g02gbc(link, Nag_MeanInclude, n, x, m, m, sx, ip, y, trials, wt, offset,
                        deviance, df, b, rank, se, cov, v, TDV, tol, maxIterations, printEvery, file, eps, fail);
                case "poisson" -> G02.g02gcc(link, Nag_MeanInclude, n, x, m, m, sx, ip, y, wt, offset, power, deviance,
                        df, b, rank, se, cov, v, TDV, tol, maxIterations, printEvery, file, eps, fail);
                default -> G02.g02gdc(link, Nag_MeanInclude, n, x, m, m, sx, ip, y, wt, offset, scale, power, deviance,
                        df, b, rank, se, cov, v, TDV, tol, maxIterations, printEvery, file, eps, fail);
            }
        };
    }

    private double usedScale() {
        return scale.get() == 0 ? 1 : scale.get();
    }

    @ParameterizedTest
    @MethodSource("models")
    void fitsAndPredicts(String model) {
        String family = model.split("\\.")[0];
        Link link = Link.valueOf(model.split("\\.")[1]);
        fit(family, link, R.get(family)).accept(null);
        double[] beta = Arrays.copyOf(b, 5);
        assertClose(R.get(model),
                flat(new double[][]{{deviance.get(), usedScale(), df.get()}, beside(beta, Arrays.copyOf(se, 5))}),
                TOLERANCE);
        assertClose(R.get(model + ".cases"),
                IntStream.of(0, 8, 19)
                        .flatMap(i -> IntStream.of(i * TDV + 1, i * TDV + 4, i * TDV + 5))
                        .mapToDouble(k -> v[k])
                        .toArray(),
                TOLERANCE);

        Distributions errors = Map
                .of("gaussian", Nag_Normal, "binomial", Nag_Binomial, "poisson", Nag_Poisson, "Gamma", Nag_Gamma)
                .get(family);
        double[] eta = new double[3], predictions = new double[3], standardErrors = new double[3];
        G02.g02gpc(errors, link, Nag_MeanInclude, 3, x, 5, 5, sx, 5, trials, offset, of(2, 2, 2), scale.get(), power, b,
                cov, true, eta, new double[3], predictions, standardErrors, null);
        assertClose(of(v[0], v[1]), of(eta[0], predictions[0]), 1e-12);
        assertClose(R.get(model + ".errors"), standardErrors, TOLERANCE);
    }

    @ParameterizedTest
    @CsvSource({"gaussian, Nag_Log", "binomial, Nag_Probit", "poisson, Nag_Log", "Gamma, Nag_Reci"})
    void aDeficientFitCanBeConstrainedToTheFullRankOne(String family, Link link) {
        sx = ones(5);
        ip = 6;
        fit(family, link, R.get(family)).accept(null);
        double[] expected = R.get(family + "." + link);
        Ref<Boolean> estimable = new Ref<>();
        Ref<Double> value = new Ref<>(), error = new Ref<>();
        G02.g02gnc(6, rank.get(), b, cov, v, TDV, of(0, 1, 0, -1, 0, 0), estimable, value, error, new Ref<>(), 0, null);
        assertClose(of(expected[0], expected[5], expected[6]), of(deviance.get(), value.get(), error.get()), TOLERANCE);
        G02.g02gkc(6, 1, v, TDV, of(0, 0, 0, 1, 0, 0), 1, b, usedScale(), se, cov, null);
        assertClose(Arrays.copyOfRange(expected, 3, 9), beside(Arrays.copyOf(b, 3), Arrays.copyOf(se, 3)), TOLERANCE);
    }

    private void useLine(double... values) {
        x = values;
        sx = ones(1);
        ip = 2;
        wt = null;
        offset = null;
        trials = DoubleStream.of(values).map(value -> 1).toArray();
        tol = 5e-5;
    }

    @ParameterizedTest
    @EnumSource(names = {"Nag_Logistic", "Nag_Probit", "Nag_Compl"})
    void separationIsABoundaryHoweverGently(Link link) {
        useLine(1, 2, 3, 4, 5, 6);
        assertFails(NE_VALUE_AT_BOUNDARY_B, "separated", fit("binomial", link, 0, 0, 0, 1, 1, 1));
        useLine(0, 0, 0, 1, 1, 1);
        assertFails(NE_VALUE_AT_BOUNDARY_B, "separated", fit("binomial", link, 0, 1, 0, 1, 1, 1));
        assertArrayEquals(new double[v.length], v);
        assertFails(NE_NOERROR, "", fit("binomial", link, 0, 1, 0, 1, 0, 1));
        assertClose(2 / 3.0, v[3 * TDV + 1], 1e-3);
    }

    @Test
    void eachFamilyHasItsBoundary() {
        useLine(0, 0, 1, 1);
        assertFails(NE_VALUE_AT_BOUNDARY_C, "y[", fit("poisson", Nag_Log, 0, 0, 3, 4));
        assertFails(NE_VALUE_AT_BOUNDARY_D, "y[", fit("Gamma", Nag_Log, 0, 0, 3, 4));
        useLine(1, 2, 3, 4);
        assertFails(NE_VALUE_AT_BOUNDARY_C, "y[0]", fit("poisson", Nag_Iden, 0, 0, 3, 9));
        assertFails(NE_VALUE_AT_BOUNDARY_D, "y[0]", fit("Gamma", Nag_Iden, 0, 1, 2, 3));
        assertFails(NE_VALUE_AT_BOUNDARY_A, "y[", fit("gaussian", Nag_Sqrt, 90, 4, -9, -30));
    }

    @Test
    void warningsStillDeliverTheFit() {
        maxIterations = 1;
        assertFails(NE_LSQ_ITER_NOT_CONV, "1 iterations", fit("poisson", Nag_Log, R.get("poisson")));
        assertEquals(24, df.get());
        maxIterations = 0;
        useLine(0, 1);
        assertFails(NE_ZERO_DOF_ERROR, "saturated", fit("poisson", Nag_Log, 2, 8));
        assertClose(of(Math.log(2), Math.log(4), Math.sqrt(0.5)), of(b[0], b[1], se[0]), 1e-12);
        // The second group starts with a weight of 9 in 10,009, and is fitted with a smaller one.
        useLine(0, 1, 1);
        eps = 0.029;
        maxIterations = 99;
        trials = of(40_000, 36, 36);
        assertFails(NE_RANK_CHANGED, "eps", fit("binomial", Nag_Logistic, 20_000, 0, 36));
    }

    @Test
    void aGivenScaleIsUsed() {
        scale.set(4.0);
        fit("gaussian", Nag_Iden, R.get("gaussian")).accept(null);
        double[] expected = R.get("gaussian.Nag_Iden");
        assertClose(of(4, expected[4] * Math.sqrt(4 / expected[1])), of(scale.get(), se[0]), 1e-12);
    }

    @Test
    void iterationsArePrintedOrAppended(@TempDir Path folder) throws IOException {
        printEvery = 2;
        String text = printed(() -> fit("poisson", Nag_Log, R.get("poisson")).accept(null));
        assertTrue(text.startsWith("Iteration 2: deviance") && text.contains("\nIteration 4:"), text);
        file = Files.writeString(folder.resolve("log"), "before\n").toString();
        fit("poisson", Nag_Log, R.get("poisson")).accept(null);
        assertEquals("before\n" + text, Files.readString(Path.of(file)));
        file = folder.toString();
        assertFails(NE_NOT_APPEND_FILE, "outfile", fit("poisson", Nag_Log, R.get("poisson")));
    }

    @Test
    void rejectsBadArguments() {
        double[] counts = R.get("poisson");
        assertFails(NE_INT_ARG_LT, "n is 1", fit("poisson", Nag_Log, 1));
        assertFails(NE_BAD_PARAM, "link", fit("poisson", Nag_Probit, counts));
        assertFails(NE_BAD_PARAM, "link", fit("binomial", Nag_Log, counts));
        assertFails(NE_REAL_ARG_LT, "y[0]", fit("Gamma", Nag_Log, times(-1, R.get("Gamma"))));
        assertFails(NE_2_REAL_ARG_GT, "y[0]", fit("binomial", Nag_Logistic, times(2, trials)));
        assertFails(NE_REAL_ARRAY_CONS, "y[0]", fit("gaussian", Nag_Log, times(Double.NaN, counts)));
        assertFails(NE_IP_GT_OBSERV, "ip", fit("poisson", Nag_Log, 1, 2, 3));
        power = 0;
        assertFails(NE_REAL_ENUM_ARG_CONS, "ex_power", fit("poisson", Nag_Expo, counts));
        trials[2] = -1;
        assertFails(NE_REAL_ARG_LT, "binom_t[2]", fit("binomial", Nag_Logistic, counts));
        ip = 4;
        assertFails(NE_IP_INCOMP_SX, "ip is 4", fit("poisson", Nag_Log, counts));
        scale.set(-1.0);
        assertFails(NE_REAL_ARG_LT, "scale", fit("gaussian", Nag_Log, counts));
        maxIterations = -1;
        assertFails(NE_INT_ARG_LT, "max_iter", fit("poisson", Nag_Log, counts));
        assertNull(rank.get());
    }

    @Test
    void aPredictionThatCannotBeMadeIsMarked() {
        double[] predictions = new double[2], errors = new double[2];
        BiFunction<Integer, Double, Consumer<NagError>> predict = (n,
                given) -> fail -> G02.g02gpc(Nag_Gamma, Nag_Reci, Nag_MeanZero, n, of(0, 2), 1, 1, sx, 1, null, null,
                        null, given, 0, of(1), of(0), true, b, se, predictions, errors, fail);
        assertFails(NE_INVALID_PRED, "row 0", predict.apply(2, 4.0));
        assertArrayEquals(of(-99, 1, 0.5), of(errors[0], errors[1], predictions[1]));
        assertFails(NE_INT, "n is 0", predict.apply(0, 4.0));
        assertFails(NE_REAL, "scale", predict.apply(2, 0.0));
        assertFails(NE_BAD_PARAM, "errfn is Nag_Beta", fail -> G02.g02gpc(Nag_Beta, Nag_Reci, Nag_MeanZero, 2, of(0, 2),
                1, 1, sx, 1, null, null, null, 1, 0, of(1), of(0), true, b, se, predictions, errors, fail));
    }
}
