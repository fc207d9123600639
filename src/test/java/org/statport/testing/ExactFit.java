package org.statport.testing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Least squares with an intercept in BigDecimal: exact cross-products, then elimination to 150 digits. */
public final class ExactFit {
    private static final MathContext DIGITS = new MathContext(150);

    private ExactFit() {}

    /** Returns the coefficients and, after them, the residual sum of squares. */
    public static double[] solve(double[][] x, double[] y, double[] weights) {
        int p = x[0].length + 1;
        BigDecimal[][] sums = new BigDecimal[p + 1][p + 1];
        Arrays.stream(sums).forEach(row -> Arrays.fill(row, BigDecimal.ZERO));
        for (int i = 0; i < y.length; i++) {
            BigDecimal[] row = Arrays.stream(Numbers.flat(new double[][]{{1}, x[i], {y[i]}}))
                    .mapToObj(BigDecimal::new)
                    .toArray(BigDecimal[]::new);
            for (int j = 0; j <= p; j++) {
                BigDecimal weighted = row[j].multiply(new BigDecimal(weights[i]));
                Arrays.setAll(sums[j], add(sums[j], weighted, row));
            }
        }
        for (int k = 0; k < p; k++) {
            for (int i = 0; i <= p; i++) {
                if (i != k) {
                    Arrays.setAll(sums[i], add(sums[i], sums[i][k].divide(sums[k][k], DIGITS).negate(), sums[k]));
                }
            }
        }
        return IntStream.rangeClosed(0, p)
                .mapToDouble(j -> (j < p ? sums[j][p].divide(sums[j][j], DIGITS) : sums[p][p]).doubleValue())
                .toArray();
    }

    private static IntFunction<BigDecimal> add(BigDecimal[] to, BigDecimal factor, BigDecimal[] row) {
        return k -> to[k].add(factor.multiply(row[k]), DIGITS);
    }
}
