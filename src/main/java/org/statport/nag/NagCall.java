package org.statport.nag;

import static org.statport.nag.NagCode.*;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.statport.call.BadArgument;
import org.statport.call.Call;
import org.statport.call.Precision;
import org.statport.call.Signature;
import org.statport.engine.data.Matrix;
import org.statport.engine.data.Observations;
import org.statport.engine.factor.TriangularFactor;
import org.statport.engine.fit.Covariance;

/** One call of a NAG routine: its warning, and the checks and layouts that the routines share. */
final class NagCall extends Call {
    private @Nullable NagException warning;

    NagCall(Signature signature) {
        super(signature, Precision.DOUBLE);
    }

    static NagException error(NagCode code, int ifail, String argument, Object value, String rule) {
        return new NagException(code, ifail, BadArgument.message(argument, value, rule));
    }

    /** Reports a problem that leaves the outputs usable. The first one stands. */
    void warn(NagCode code, int ifail, String message) {
        if (warning == null) {
            warning = new NagException(code, ifail, message);
        }
    }

    @Nullable NagException warning() {
        return warning;
    }

    double nonNegative(String name) {
        double value = real(name);
        if (!(value >= 0) || Double.isInfinite(value)) {
            throw error(NE_REAL_ARG_LT, 1, name, value, "be finite and at least 0");
        }
        return value;
    }

    boolean hasMean() {
        return value("mean", IncludeMean.class) == IncludeMean.Nag_MeanInclude;
    }

    /** Returns the weights in {@code wt}, or null if there are none. */
    @Nullable Matrix weights(int rows, int ifail) {
        return has("wt") ? nonNegativeColumn("wt", rows, NE_REAL_ARG_LT, ifail) : null;
    }

    Matrix nonNegativeColumn(String name, int rows, NagCode code, int ifail) {
        Matrix column = finite(name, column(name, rows));
        for (int i = 0; i < rows; i++) {
            if (column.get(i, 0) < 0) {
                throw error(code, ifail, element(name, column, i, 0), column.get(i, 0), "be at least 0");
            }
        }
        return column;
    }

    /** Returns the columns that {@code sx} selects, having checked that with the mean they make {@code ip}. */
    int[] selectedColumns(int m, NagCode ifInconsistent, int ifail) {
        int[] sx = integers("sx", m);
        for (int j = 0; j < m; j++) {
            if (sx[j] < 0) {
                throw error(NE_INT_ARG_LT, ifail, "sx[" + j + "]", sx[j], "be at least 0");
            }
        }
        int[] selected = IntStream.range(0, m).filter(j -> sx[j] > 0).toArray();
        int parameters = selected.length + (hasMean() ? 1 : 0);
        if (integer("ip") != parameters) {
            String rule = "count the positive elements of sx" + (hasMean() ? " and the mean: " : ": ") + parameters;
            throw error(ifInconsistent, ifail, "ip", integer("ip"), rule);
        }
        return selected;
    }

    /** Factors x and y. NAG has no missing values, so NaN in a row that has weight is an error. */
    TriangularFactor factor(Observations data) {
        TriangularFactor factor = TriangularFactor.of(data);
        if (factor.missingRows() > 0) {
            requireFinite(data);
        }
        return factor;
    }

    void requireFinite(Observations data) {
        for (int i = 0; i < data.rows(); i++) {
            if (data.weight(i) > 0) {
                requireFiniteRow("x", data.regressors(), i);
                requireFiniteRow("y", data.responses(), i);
            }
        }
    }

    /** The length of a packed symmetric matrix. */
    static long packedLength(int order) {
        return order * (order + 1L) / 2;
    }

    /** Packs the upper triangle of a symmetric matrix by columns. */
    static double[] packed(double[][] symmetric) {
        double[] packed = new double[(int) packedLength(symmetric.length)];
        for (int j = 0; j < symmetric.length; j++) {
            System.arraycopy(symmetric[j], 0, packed, (int) packedLength(j), j + 1);
        }
        return packed;
    }

    /** Puts {@code se} and the packed {@code cov}. */
    void putCovariance(Covariance covariance) {
        put("se", covariance.standardErrors());
        put("cov", packed(covariance.matrix()));
    }
}
