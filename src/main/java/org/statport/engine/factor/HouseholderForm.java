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

    private static final double TOKEN_PIVOT = 0x1p-100;

    /** Reconstruction loses orthogonality in proportion to the condition number. */
    private static final double RECONSTRUCTION_CONDITION = 256;

    private static final int RECONSTRUCTION_ROWS = 1000;

    /** Plain sums run over this many rows only, so that the rounding error does not grow with the rows. */
    private static final int SUMMED_ROWS = 64;

    final double[] array;
    final int stride;
    private final int rows;

    public HouseholderForm(double[] array, int stride, int rows) {
        this.array = array;
        this.stride = stride;
        this.rows = rows;
    }

    public int rows() {
        return rows;
    }

    /** An element of the array: column 0 is c, and variable k is at k + 1. */
    public double get(int row, int column) {
        return array[row * stride + column];
    }

    public void set(int row, int column, double value) {
        array[row * stride + column] = value;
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

    /**
     * Stores R and the leading elements of c from a triangle [R c]. The update routines refuse an exact zero on the
     * diagonal, which a dependent column has or not by luck; so it gets a pivot far below rounding instead, which for
     * an empty column is the smallest normal number.
     */
    public void setAugmentedTriangle(double[][] triangle, int parameters) {
        for (int i = 0; i < parameters; i++) {
            System.arraycopy(triangle[i], i, array, i * stride + 1 + i, parameters - i);
            array[i * stride] = triangle[i][parameters];
            if (triangle[i][i] == 0) {
                array[i * stride + 1 + i] = Math.max(Double.MIN_NORMAL,
                        TOKEN_PIVOT * Scaling.norm(Triangles.column(triangle, i, i)));
            }
        }
    }

    /** Returns the triangle of the leading variables and then of a vector that has their reflectors applied. */
    public double[][] triangleWith(int parameters, double[] reflected) {
        double[][] triangle = augmentedTriangle(parameters);
        for (int i = 0; i < parameters; i++) {
            triangle[i][parameters] = reflected[i];
        }
        triangle[parameters][parameters] = Scaling.norm(Arrays.copyOfRange(reflected, parameters, reflected.length));
        return triangle;
    }

    /** The length of c below the triangle: the residual norm at full rank. */
    public double residualNorm(int parameters) {
        return Scaling.norm(Arrays.copyOfRange(column(0), Math.min(rows, parameters), rows));
    }

    /** Returns a copy of a column of the array: 0 is c, and variable k is at k + 1. */
    public double[] column(int column) {
        double[] values = new double[rows];
        Chunks.forEach(rows, 1, (from, to) -> {
            for (int i = from; i < to; i++) {
                values[i] = array[i * stride + column];
            }
        });
        return values;
    }

    public void swapVariables(int one, int other) {
        double[] saved = column(one + 1);
        setColumn(one + 1, column(other + 1));
        setColumn(other + 1, saved);
    }

    public void setColumn(int column, double[] values) {
        Chunks.forEach(values.length, 1, (from, to) -> {
            for (int i = from; i < to; i++) {
                array[i * stride + column] = values[i];
            }
        });
    }

    /** Tells whether {@link #reconstruct} is safe and worth while, given the condition of the kept columns. */
    public boolean canReconstruct(FramedTriangle triangle, double condition) {
        // Only a first column that is kept leaves its reflector 0 in the rows of no weight.
        return rows >= RECONSTRUCTION_ROWS && condition <= RECONSTRUCTION_CONDITION && triangle.rows()[0][0] != 0;
    }

    /** Builds the form for data whose triangle and weighted residuals are known, and returns tau. */
    public double[] reconstruct(Observations data, FramedTriangle triangle, double[] residuals) {
        return Reconstruction.fill(this, data, triangle, residuals);
    }

    /** Factors finite data a column at a time, working in the units of their frame, and returns tau. */
    public double[] factor(Observations data, Frame frame) {
        int parameters = data.parameters();
        double[] tau = new double[parameters];
        double[] products = preciseSweep(parameters + 1, (from, to, sums) -> load(data, frame, from, to, sums));
        for (int k = 0; k < parameters; k++) {
            tau[k] = eliminate(k, products);
        }
        restoreUnits(frame, parameters);
        setAugmentedTriangle(augmentedTriangle(parameters), parameters);
        return tau;
    }

    /**
     * Adds variable k, which already has the earlier reflectors applied, to the factorisation, and returns its tau. The
     * new reflector acts on c and on the variables up to {@code variables}.
     */
    public double extend(int k, int variables) {
        int exponent = Scaling.exponentOf(column(k + 1));
        scaleColumn(k + 1, rows, -exponent);
        double[] products = preciseSweep(variables + 1, (from, to, sums) -> {
            for (int i = Math.max(from, k + 1); i < to; i++) {
                addProducts(i * stride, k + 1, sums);
            }
        });
        double tau = eliminate(k, products);
        scaleColumn(k + 1, k + 1, exponent);
        return tau;
    }

    /**
     * The same for a last variable that is not yet in the array. It is reflected beside c, where the two are adjacent.
     */
    public double append(int k, double[] variable) {
        double[] pairs = new double[2 * (rows - k)];
        Chunks.forEach(rows - k, 2, (from, to) -> {
            for (int i = from; i < to; i++) {
                pairs[2 * i] = array[(k + i) * stride];
                pairs[2 * i + 1] = variable[k + i];
            }
        });
        double tau = new HouseholderForm(pairs, 2, rows - k).extend(0, 1);
        setColumn(k + 1, Arrays.copyOf(variable, k));
        Chunks.forEach(rows - k, 2, (from, to) -> {
            for (int i = from; i < to; i++) {
                array[(k + i) * stride] = pairs[2 * i];
                array[(k + i) * stride + k + 1] = pairs[2 * i + 1];
            }
        });
        return tau;
    }

    /** Takes the inner products of variable k below its diagonal, and leaves those of the next. Returns tau. */
    private double eliminate(int k, double[] products) {
        int pivot = k + 1;
        double alpha = array[k * stride + pivot];
        double beta = -Math.copySign(Math.sqrt(Math.fma(alpha, alpha, products[pivot])), alpha);
        boolean needed = products[pivot] >= NEGLIGIBLE_SQUARE;
        double tau = needed ? (beta - alpha) / beta : 0;
        double toReflector = needed ? 1 / (alpha - beta) : 0;
        double[] multipliers = new double[products.length];
        array[k * stride + pivot] = needed ? beta : alpha;
        for (int j = 0; j < products.length; j = j == 0 ? pivot + 1 : j + 1) {
            multipliers[j] = -tau * Math.fma(products[j], toReflector, array[k * stride + j]);
            array[k * stride + j] += multipliers[j];
        }
        double[] next = preciseSweep(products.length,
                (from, to, sums) -> reflect(pivot, toReflector, multipliers, from, to, sums));
        System.arraycopy(next, 0, products, 0, next.length);
        return tau;
    }

    /** A pass over some rows that adds to sums. */
    interface Pass {
        void run(int from, int to, double[] sums);
    }

    double[] sweep(int sums, Pass pass) {
        Chunks.Mapper<double[]> mapper = (from, to) -> {
            double[] part = new double[sums];
            pass.run(from, to, part);
            return part;
        };
        return Chunks.reduce(rows, sums, mapper, (total, part) -> Matrices.addMultiple(1, part, total));
    }

    private double[] preciseSweep(int count, Pass pass) {
        return sweep(count, (from, to, sums) -> {
            double[] part = new double[count];
            double[] errors = new double[count];
            for (int first = from; first < to; first += Math.min(SUMMED_ROWS, to - first)) {
                Arrays.fill(part, 0);
                pass.run(first, first + Math.min(SUMMED_ROWS, to - first), part);
                for (int j = 0; j < count; j++) {
                    DoubleDouble.addProduct(sums, errors, j, 1, part[j], 0);
                }
            }
            Matrices.addMultiple(1, errors, sums);
        });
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
        scaleColumn(0, rows, frame.factorExponent(parameters));
        for (int j = 0; j < parameters; j++) {
            scaleColumn(j + 1, j + 1, frame.factorExponent(j));
        }
    }

    private void scaleColumn(int column, int leadingRows, int exponent) {
        for (int i = 0; exponent != 0 && i < leadingRows; i++) {
            array[i * stride + column] = Math.scalb(array[i * stride + column], exponent);
        }
    }
}
