package org.statport.engine.fit;

import static org.statport.engine.factor.DoubleDouble.productError;
import static org.statport.engine.factor.DoubleDouble.sumError;

import java.io.Serializable;
import org.statport.engine.factor.DoubleDouble;
import org.statport.engine.factor.Frame;

/**
 * The coefficients for one response, to twice the working precision. They are in the units of a frame but about zero,
 * so that they apply to the caller's numbers without rounding. Immutable.
 */
final class Coefficients implements Serializable {
    private static final long serialVersionUID = 1;

    /** A correction that cancels a value this completely has found that the value was all rounding error. */
    static final double CANCELLED = 0x1p-40;

    private final Frame frame;
    private final double[] high;
    private final double[] low;

    private Coefficients(Frame frame, double[] high, double[] low) {
        this.frame = frame;
        this.high = high;
        this.low = low;
    }

    /** Takes the solution for the frame's centred columns, where the response has the origin {@code responseOrigin}. */
    static Coefficients fromCentred(Frame frame, double[] solution, double responseOrigin) {
        double[] start = new double[solution.length];
        start[0] = responseOrigin;
        return new Coefficients(frame, start, new double[solution.length]).plusCentred(solution, 0);
    }

    /** Returns these coefficients plus a correction that was solved for the frame's centred columns. */
    Coefficients corrected(double[] correction) {
        return plusCentred(correction, CANCELLED);
    }

    private Coefficients plusCentred(double[] step, double cancelled) {
        double[] newHigh = high.clone();
        double[] newLow = low.clone();
        for (int j = 0; j < step.length; j++) {
            DoubleDouble.addProduct(newHigh, newLow, j, 1, step[j], 0);
            DoubleDouble.addProduct(newHigh, newLow, 0, -frame.origin(j), step[j], 0);
        }
        for (int j = 0; j < step.length; j++) {
            double sum = newHigh[j] + newLow[j];
            boolean noise = Math.abs(sum) <= cancelled * Math.abs(high[j]);
            newLow[j] = noise ? 0 : sumError(newHigh[j], newLow[j], sum);
            newHigh[j] = noise ? 0 : sum;
        }
        return new Coefficients(frame, newHigh, newLow);
    }

    int size() {
        return high.length;
    }

    double get(int j) {
        return high[j];
    }

    double low(int j) {
        return low[j];
    }

    /**
     * Sets {@code result} to the high and low parts of y - x'b. The row x, in the caller's units, starts at
     * {@code values[at]}; y and the result are in the frame's.
     */
    void residual(double y, double[] values, int at, double[] result) {
        double sum = y;
        double error = 0;
        for (int j = 0; j < high.length; j++) {
            double x = -values[at + j] * frame.scale(j);
            double product = x * high[j];
            double next = sum + product;
            error += sumError(sum, product, next) + Math.fma(x, low[j], productError(x, high[j], product));
            sum = next;
        }
        result[0] = sum + error;
        result[1] = sumError(sum, error, result[0]);
    }

    /** Returns x'b less its value at the frame's origin, in working precision. */
    double fromOrigin(double[] values, int at) {
        return frame.centredDot(values, at, high);
    }
}
