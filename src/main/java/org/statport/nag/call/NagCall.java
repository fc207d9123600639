package org.statport.nag.call;

import static org.statport.nag.NagCode.*;

import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.statport.call.BadArgument;
import org.statport.call.Call;
import org.statport.call.Precision;
import org.statport.call.Signature;
import org.statport.engine.data.Matrix;
import org.statport.engine.data.Observations;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.TriangularFactor;
import org.statport.engine.fit.Covariance;
import org.statport.engine.kernel.Chunks;
import org.statport.nag.IncludeMean;
import org.statport.nag.NagCode;
import org.statport.nag.NagException;
import org.statport.nag.OrderType;
import org.statport.nag.SumSquare;

/** One call of a NAG routine: its warning, and the checks and layouts that the routines share. */
public final class NagCall extends Call {
    private final boolean fromC;
    private @Nullable NagException warning;

    NagCall(Signature signature, boolean fromC) {
        super(signature, Precision.DOUBLE);
        this.fromC = fromC;
    }

    /** If so, each character of its strings stands for one byte, in an encoding that only the program knows. */
    public boolean isFromC() {
        return fromC;
    }

    public static NagException error(NagCode code, int ifail, String argument, Object value, String rule) {
        return new NagException(code, ifail, BadArgument.message(argument, value, rule));
    }

    /** Reports a problem that leaves the outputs usable. The first one stands. */
    public void warn(NagCode code, int ifail, String message) {
        if (warning == null) {
            warning = new NagException(code, ifail, message);
        }
    }

    public @Nullable NagException warning() {
        return warning;
    }

    /** Prints on standard output, at once. */
    public void print(String text) {
        if (prints(text)) {
            System.out.print(text);
        }
    }

    public double nonNegative(String name) {
        double value = real(name);
        if (!(value >= 0 && Double.isFinite(value))) {
            throw error(NE_REAL_ARG_LT, 1, name, value, "be finite and at least 0");
        }
        return value;
    }

    public double positive(String name) {
        double value = real(name);
        if (!(value > 0 && Double.isFinite(value))) {
            throw error(NE_REAL_ARG_LE, 1, name, value, "be finite and above 0");
        }
        return value;
    }

    public double finiteReal(String name) {
        if (!Double.isFinite(real(name))) {
            throw error(NE_REAL, 1, name, real(name), "be finite");
        }
        return real(name);
    }

    public double probability(String name, NagCode ifLow, NagCode ifHigh) {
        double value = real(name);
        if (!(value > 0 && value < 1)) {
            throw error(value >= 1 ? ifHigh : ifLow, 1, name, value, "lie strictly between 0 and 1");
        }
        return value;
    }

    public int above(String name, int limit) {
        if (integer(name) <= limit) {
            throw error(NE_INT_ARG_LE, 1, name, integer(name), "exceed " + limit);
        }
        return integer(name);
    }

    public int atMost(String name, int limit, String source) {
        if (integer(name) > limit) {
            throw error(NE_2_INT_ARG_GT, 1, name, integer(name), "not exceed " + source + ", which is " + limit);
        }
        return integer(name);
    }

    public boolean hasMean() {
        return value("mean", IncludeMean.class) == IncludeMean.Nag_MeanInclude;
    }

    public boolean isAboutMean() {
        return value("mean", SumSquare.class) == SumSquare.Nag_AboutMean;
    }

    public boolean isRowMajor() {
        return value("order", OrderType.class) == OrderType.Nag_RowMajor;
    }

    /** Views a matrix that is stored as {@code order} says. */
    public Matrix ordered(String name, int rows, int columns, String stride) {
        int step = orderedStride(name, rows, columns, stride);
        return isRowMajor() ? matrix(name, rows, columns, step) : transposedMatrix(name, rows, columns, step);
    }

    /** Puts a matrix, given by its columns, as {@code order} says. */
    public void putOrdered(String name, double[][] columns, String stride) {
        int step = orderedStride(name, columns[0].length, columns.length, stride);
        put(name, isRowMajor() ? Matrices.transpose(columns) : columns, step);
    }

    /** Checks the stride of a matrix that is stored as {@code order} says. */
    public int orderedStride(String name, int rows, int columns, String stride) {
        return isRowMajor() ? atLeast(stride, columns, "the columns of " + name)
                : atLeast(stride, rows, "the rows of " + name);
    }

    public int[] integersWithin(String name, int length, int low, long high, NagCode code, int ifail) {
        int[] values = integers(name, length);
        for (int i = 0; i < length; i++) {
            if (values[i] < low || values[i] > high) {
                throw error(code, ifail, name + "[" + i + "]", values[i],
                        high == Integer.MAX_VALUE ? "be at least " + low : "be from " + low + " to " + high);
            }
        }
        return values;
    }

    /** Returns a factor's levels counted from 0. In the argument they count from 1, and each must occur. */
    public int[] levels(String name, int length, int levels, NagCode outOfRange, NagCode absent, int ifail) {
        int[] levelOf = IntStream.of(integersWithin(name, length, 1, levels, outOfRange, ifail))
                .map(level -> level - 1)
                .toArray();
        BitSet seen = new BitSet();
        IntStream.of(levelOf).forEach(seen::set);
        if (seen.nextClearBit(0) < levels) {
            throw new NagException(absent, ifail,
                    "level " + (seen.nextClearBit(0) + 1) + " is not in " + name + "; all must be.");
        }
        return levelOf;
    }

    public static boolean isConstant(double[] values) {
        return DoubleStream.of(values).allMatch(value -> value == values[0]);
    }

    /** Returns the weights in {@code wt}, or null if there are none. */
    public @Nullable Matrix weights(int rows, NagCode ifNegative, int ifail) {
        return has("wt") ? nonNegativeColumn("wt", rows, ifNegative, ifail) : null;
    }

    public Matrix nonNegativeColumn(String name, int rows, NagCode code, int ifail) {
        Matrix column = finite(name, column(name, rows));
        for (int i = 0; i < rows; i++) {
            if (column.get(i, 0) < 0) {
                throw error(code, ifail, element(name, column, i, 0), column.get(i, 0), "be at least 0");
            }
        }
        return column;
    }

    /** Returns the columns of a matrix times the roots of the weights. The rows that have weight must be finite. */
    public double[][] weighted(String name, Matrix matrix, @Nullable Matrix weights) {
        double[][] columns = new double[matrix.columns()][matrix.rows()];
        for (int i = 0; i < matrix.rows(); i++) {
            double root = weights == null ? 1 : Math.sqrt(weights.get(i, 0));
            if (root > 0) {
                requireFiniteRow(name, matrix, i);
                for (int j = 0; j < columns.length; j++) {
                    columns[j][i] = root * matrix.get(i, j);
                }
            }
        }
        return columns;
    }

    /** Factors x and y. NAG has no missing values, so NaN in a row that has weight is an error. */
    public TriangularFactor factor(Observations data) {
        TriangularFactor factor = TriangularFactor.of(data);
        if (factor.missingRows() > 0) {
            requireFinite(data);
        }
        return factor;
    }

    public void requireFinite(Observations data) {
        Chunks.forEach(data.rows(), data.width(), (from, to) -> {
            for (int i = from; i < to; i++) {
                if (data.weight(i) > 0) {
                    requireFiniteRow("x", data.regressors(), i);
                    requireFiniteRow("y", data.responses(), i);
                }
            }
        });
    }

    /** Puts {@code se} and the packed {@code cov}. */
    public void putCovariance(Covariance covariance) {
        put("se", covariance.standardErrors());
        put("cov", Packed.of(covariance.matrix()));
    }

    /** Puts {@code rank}, {@code b} and {@code df}; and the covariance, or without degrees of freedom a warning. */
    public void putEstimates(int rank, double[] b, double df, Covariance covariance, NagCode ifNoDf, int ifail) {
        putValue("rank", rank);
        put("b", b);
        putReal("df", df);
        if (df > 0) {
            putCovariance(covariance);
        } else {
            warn(ifNoDf, ifail, "there are no residual degrees of freedom, so there is b but no se or cov.");
        }
    }
}
