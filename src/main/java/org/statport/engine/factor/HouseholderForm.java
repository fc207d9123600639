package org.statport.engine.factor;

import java.util.Arrays;
import org.statport.engine.data.Observations;
import org.statport.engine.kernel.Chunks;

/**
 * The whole factorisation W^½X = QR in the caller's row-major array, for routines that change a fit later. Column 0
 * holds c = Q'W^½y. The next columns hold R on and above the diagonal, and below it the reflectors as LAPACK stores
 * them: Q is the product of I - tau[k] v v', where v is 1 in row k and the stored column beneath.
 */
public final class HouseholderForm {
    private static final double NEGLIGIBLE_SQUARE = 0x1p-900;

    /** Reconstruction loses orthogonality in proportion to the condition number. */
    private static final double RECONSTRUCTION_CONDITION = 256;

    private static final int RECONSTRUCTION_ROWS = 1000;

    final double[] array;
    final int stride;
    private final int rows;

    public HouseholderForm(double[] array, int stride, int rows) {
        this.array = array;
        this.stride = stride;
        this.rows = rows;
    }

    /** Returns [R c] as a square triangle, whose last row is zero. */
    public double[][] augmentedTriangle(int parameters) {
        double[][] triangle = Triangles.zeros(parameters + 1, parameters + 1);
        for (int i = 0; i < parameters; i++) {
            System.arraycopy(array, i * stride + 1 + i, triangle[i], i, parameters - i);
            triangle[i][parameters] = array[i * stride];
        }
        return triangle;
    }

    /** Stores R and the leading elements of c from a triangle [R c]. */
    public void setAugmentedTriangle(double[][] triangle, int parameters) {
        for (int i = 0; i < parameters; i++) {
            System.arraycopy(triangle[i], i, array, i * stride + 1 + i, parameters - i);
            array[i * stride] = triangle[i][parameters];
        }
    }

    /** The length of c below the triangle: the residual norm at full rank. */
    public double residualNorm(int parameters) {
        double[] tail = new double[rows - parameters];
        Arrays.setAll(tail, i -> array[(parameters + i) * stride]);
        return Scaling.norm(tail);
    }

    /**
     * Builds the form for data of full rank whose triangle is known, by the quicker way if that is safe. Returns tau.
     *
     * @param residuals the weighted residuals
     */
    public double[] build(Observations data, FramedTriangle triangle, double condition, double[] residuals) {
        return rows >= RECONSTRUCTION_ROWS && condition <= RECONSTRUCTION_CONDITION
                ? Reconstruction.fill(this, data, triangle, residuals)
                : factor(data, triangle.frame());
    }

    /** Factors finite data a column at a time, working in the units of their frame, and returns tau. */
    public double[] factor(Observations data, Frame frame) {
        int parameters = data.parameters();
        double[] tau = new double[parameters];
        double[] products = sweep(parameters, (from, to, sums) -> load(data, frame, from, to, sums));
        for (int k = 0; k < parameters; k++) {
            int pivot = k + 1;
            int diagonal = k * stride + pivot;
            double[] multipliers = new double[parameters + 1];
            double scale = 0;
            if (products[pivot] >= NEGLIGIBLE_SQUARE) {
                double alpha = array[diagonal];
                double beta = -Math.copySign(Math.sqrt(Math.fma(alpha, alpha, products[pivot])), alpha);
                tau[k] = (beta - alpha) / beta;
                scale = 1 / (alpha - beta);
                array[diagonal] = beta;
                for (int j = 0; j <= parameters; j = j == 0 ? pivot + 1 : j + 1) {
                    multipliers[j] = -tau[k] * Math.fma(products[j], scale, array[k * stride + j]);
                    array[k * stride + j] += multipliers[j];
                }
            }
            double toReflector = scale;
            products = sweep(parameters, (from, to, sums) -> reflect(pivot, toReflector, multipliers, from, to, sums));
        }
        restoreUnits(frame, parameters);
        return tau;
    }

    private interface Pass {
        void run(int from, int to, double[] sums);
    }

    private double[] sweep(int parameters, Pass pass) {
        Chunks.Mapper<double[]> mapper = (from, to) -> {
            double[] sums = new double[parameters + 1];
            pass.run(from, to, sums);
            return sums;
        };
        return Chunks.reduce(rows, parameters, mapper, (total, part) -> Arrays.setAll(total, j -> total[j] + part[j]));
    }

    private void load(Observations data, Frame frame, int from, int to, double[] sums) {
        int parameters = data.parameters();
        double[] values = new double[parameters + 1];
        for (int i = from; i < to; i++) {
            double root = Math.sqrt(frame.weight(data.weight(i)));
            data.copyRow(i, values);
            for (int j = 0; j <= parameters; j++) {
                array[i * stride + (j == parameters ? 0 : j + 1)] = root == 0 ? 0 : values[j] * frame.scale(j) * root;
            }
            if (i > 0) {
                addProducts(i * stride, 1, sums);
            }
        }
    }

    /** Applies one reflector and, in the same pass over memory, forms the inner products for the next. */
    private void reflect(int pivot, double toReflector, double[] multipliers, int from, int to, double[] sums) {
        for (int i = Math.max(from, pivot); i < to; i++) {
            int at = i * stride;
            double v = array[at + pivot] * toReflector;
            array[at + pivot] = v;
            array[at] = Math.fma(v, multipliers[0], array[at]);
            for (int j = pivot + 1; j < multipliers.length; j++) {
                array[at + j] = Math.fma(v, multipliers[j], array[at + j]);
            }
            if (i > pivot && pivot + 1 < multipliers.length) {
                addProducts(at, pivot + 1, sums);
            }
        }
    }

    private void addProducts(int at, int pivot, double[] sums) {
        double v = array[at + pivot];
        sums[0] = Math.fma(v, array[at], sums[0]);
        for (int j = pivot; j < sums.length; j++) {
            sums[j] = Math.fma(v, array[at + j], sums[j]);
        }
    }

    private void restoreUnits(Frame frame, int parameters) {
        for (int j = 0; j <= parameters; j++) {
            int exponent = frame.factorExponent(j == 0 ? parameters : j - 1);
            for (int i = 0; exponent != 0 && i < (j == 0 ? rows : j); i++) {
                array[i * stride + j] = Math.scalb(array[i * stride + j], exponent);
            }
        }
    }
}
