package org.statport.imsl;

import static org.statport.call.Precision.DOUBLE;
import static org.statport.call.Precision.FLOAT;
import static org.statport.imsl.Tag.*;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.io.Serializable;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.statport.engine.data.InfiniteValueException;
import org.statport.engine.data.Matrix;
import org.statport.engine.data.Observations;
import org.statport.engine.factor.TriangularFactor;
import org.statport.engine.fit.LinearFit;
import org.statport.imsl.call.HandleType;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;
import org.statport.imsl.call.Library;
import org.statport.imsl.call.ThreadState;
import org.statport.imsl.regression.BlockAnalysis;
import org.statport.imsl.regression.Regression;

/**
 * A regression that is built from parts, for data that are spread over machines or threads: add rows to several
 * accumulators, merge them in any order, and finish. Its size does not depend on the number of rows. The result is that
 * of {@link Imsls#regression(int, int, double[], double[], Object...) regression} in blocks: it is not refined, and its
 * last bits depend on how the rows were split and merged.
 *
 * <pre>{@code
 * RegressionAccumulator first = new RegressionAccumulator(1, 1), second = new RegressionAccumulator(1, 1);
 * first.addRows(3, new double[] {1, 2, 3}, new double[] {2, 3, 5});
 * second.addRows(3, new double[] {4, 5, 6}, new double[] {4, 7, 8});
 * double[] b = first.merge(second).finish().coefficients();
 * }</pre>
 *
 * <p>Errors follow the model of {@link Imsls}, and a call that fails changes nothing. Not thread-safe. It travels by
 * Java serialization, whose form every later release reads, or within one release by a serializer that copies fields,
 * such as Kryo.
 */
public final class RegressionAccumulator implements Serializable {
    private static final long serialVersionUID = 1;

    /** None, for Java's serial form is written by hand. The fields are not transient, so that Kryo copies them. */
    @SuppressWarnings("UnusedVariable")
    private static final ObjectStreamField[] serialPersistentFields = {};

    /** Single rows wait until there are this many, since the engine is quick on blocks only. */
    private static final int BUFFERED_ROWS = 512;

    private static final Object[] NO_OPTIONS = {};
    private static final String NAME = "regression_accumulator";
    private static final ImslRoutine CREATE = ImslRoutine
            .javaOnly(NAME, "int n_independent, int n_dependent", RegressionAccumulator::create)
            .exclusive(IMSLS_INTERCEPT, IMSLS_NO_INTERCEPT);
    private static final ImslRoutine ADD = ImslRoutine
            .javaOnly(NAME, "Accumulator *self, int n_rows, float x[], float y[]", call -> self(call).add(call))
            .with(Regression::dataTags);
    private static final ImslRoutine ADD_ONE = ImslRoutine.javaOnly(NAME, "Accumulator *self, float x[], float y[]",
            call -> self(call).addOne(call));
    private static final ImslRoutine MERGE = ImslRoutine.javaOnly(NAME, "Accumulator *self, Accumulator *other",
            call -> self(call).mergeOther(call));
    private static final ImslRoutine FINISH = ImslRoutine
            .javaOnly(NAME, "Accumulator *self", call -> self(call).solve(call))
            .tag(IMSLS_TOLERANCE, "float tolerance");

    private TriangularFactor factor;
    private double[] buffer = new double[0];
    private int buffered;

    /**
     * Starts a regression with no rows.
     *
     * @param nIndependent the number of regressors, not counting the intercept; at least 1 if there is no intercept
     * @param nDependent the number of responses, at least 1
     * @param options {@code IMSLS_INTERCEPT}, the default, or {@code IMSLS_NO_INTERCEPT}
     * @throws ImslsException for a bad argument, even if errors are set not to stop
     */
    public RegressionAccumulator(int nIndependent, int nDependent, Object... options) {
        if (!(CREATE.call(DOUBLE, options, nIndependent, nDependent) instanceof TriangularFactor empty)) {
            throw Objects.requireNonNull(ThreadState.of(Library.C_STAT).lastError());
        }
        factor = empty;
    }

    /**
     * Adds one row, and returns this accumulator.
     *
     * @param x its nIndependent regressors
     * @param y its nDependent responses
     */
    public RegressionAccumulator addRow(double[] x, double... y) {
        ADD_ONE.call(DOUBLE, NO_OPTIONS, this, x, y);
        return this;
    }

    /**
     * Adds rows, laid out as for {@code regression}, and returns this accumulator.
     *
     * @param nRows the number of rows, at least 0
     * @param x the regressors, nRows by nIndependent, row by row
     * @param y the responses, nRows by nDependent; null if {@code IMSLS_X_INDICES} finds them in x
     * @param options {@code IMSLS_X_COL_DIM}, {@code IMSLS_Y_COL_DIM}, {@code IMSLS_X_INDICES}, {@code IMSLS_WEIGHTS}
     *     and {@code IMSLS_FREQUENCIES}
     */
    public RegressionAccumulator addRows(int nRows, double[] x, double @Nullable [] y, Object... options) {
        ADD.call(DOUBLE, options, this, nRows, x, y);
        return this;
    }

    /**
     * The float form of {@link #addRows(int, double[], double[], Object...) addRows}.
     *
     * @param nRows the number of rows, at least 0
     * @param x the regressors, nRows by nIndependent, row by row
     * @param y the responses, nRows by nDependent; null if {@code IMSLS_X_INDICES} finds them in x
     * @param options as for the double form
     */
    public RegressionAccumulator addRows(int nRows, float[] x, float @Nullable [] y, Object... options) {
        ADD.call(FLOAT, options, this, nRows, x, y);
        return this;
    }

    /**
     * Adds the rows of another accumulator, which keeps them, and returns this one.
     *
     * @param other an accumulator with the same intercept and the same numbers of regressors and responses
     */
    public RegressionAccumulator merge(RegressionAccumulator other) {
        MERGE.call(DOUBLE, NO_OPTIONS, this, other);
        return this;
    }

    /**
     * Fits the rows so far. More may be added afterwards.
     *
     * @param options {@code IMSLS_TOLERANCE}, by default that of double
     * @throws ImslsException {@code IMSLS_ALL_OBSERVATIONS_MISSING} if there is no usable row
     */
    public @Nullable RegressionInfo finish(Object... options) {
        return (RegressionInfo) FINISH.call(DOUBLE, options, this);
    }

    private static RegressionAccumulator self(ImslCall call) {
        return call.value("self", RegressionAccumulator.class);
    }

    private static void create(ImslCall call) {
        boolean intercept = !call.has(IMSLS_NO_INTERCEPT);
        int regressors = call.atLeast("n_independent", intercept ? 0 : 1);
        int responses = call.atLeast("n_dependent", 1);
        Regression.requireFactorFits(regressors, responses);
        call.returns(new TriangularFactor(intercept, regressors, responses));
    }

    private void add(ImslCall call) {
        int rows = call.atLeast("n_rows", 0);
        factor.merge(TriangularFactor.of(
                Regression.observations(call, rows, factor.hasIntercept(), factor.regressors(), factor.responses())));
    }

    private void addOne(ImslCall call) {
        int width = factor.regressors() + factor.responses();
        if (buffer.length == 0) {
            buffer = new double[BUFFERED_ROWS * width];
        }
        call.exactRow("x", factor.regressors()).copyRow(0, buffer, buffered * width);
        call.exactRow("y", factor.responses()).copyRow(0, buffer, buffered * width + factor.regressors());
        for (int j = 0; j < width; j++) {
            if (Double.isInfinite(buffer[buffered * width + j])) {
                throw new InfiniteValueException(0);
            }
        }
        if (++buffered == BUFFERED_ROWS) {
            factor = withBufferedRows();
            buffered = 0;
        }
    }

    /** Leaves the buffer alone, so that looking at an accumulator never changes its later bits. */
    private TriangularFactor withBufferedRows() {
        int regressors = factor.regressors();
        int width = regressors + factor.responses();
        Matrix rows = Matrix.flat(buffer, buffered, width, width);
        Matrix x = rows.select(IntStream.range(0, regressors).toArray());
        Matrix y = rows.select(IntStream.range(regressors, width).toArray());
        TriangularFactor all = factor.copy();
        all.merge(TriangularFactor.of(new Observations(factor.hasIntercept(), x, y, null)));
        return all;
    }

    private void mergeOther(ImslCall call) {
        TriangularFactor other = call.value("other", RegressionAccumulator.class).withBufferedRows();
        BlockAnalysis.requireSameShape("other", other, factor);
        factor.merge(other);
    }

    private void solve(ImslCall call) {
        TriangularFactor all = withBufferedRows();
        LinearFit fit = new LinearFit(all, all.countWithZeroWeights(), call.tolerance(), null);
        Regression.judge(call, all, fit);
        call.returns(HandleType.REGRESSION.make(fit, DOUBLE));
    }

    private static String release() {
        return String.valueOf(RegressionAccumulator.class.getPackage().getImplementationVersion());
    }

    /** Writes the release and the triangular factor. */
    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeUTF(release());
        out.writeObject(withBufferedRows());
    }

    /** Reads what this or an earlier release wrote. */
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        in.readUTF();
        factor = (TriangularFactor) in.readObject();
        buffer = new double[0];
    }
}
