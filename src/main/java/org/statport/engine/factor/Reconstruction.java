package org.statport.engine.factor;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.statport.engine.data.Observations;
import org.statport.engine.kernel.RowLoops;

/**
 * Recovers the Householder form from a known triangle in one pass over the data, where factoring again would take one
 * for each column. The thin Q is W^½X R⁻¹, and the reflectors are the L of the LU factorisation of Q less a diagonal of
 * signs. The rest of c follows because Q' must take the residuals to zero in its leading rows.
 *
 * <p>For a dependent column, whose row of R is zero, any direction outside the span of X will do. It gets one that
 * lies in the leading rows alone, so that the later rows do not notice it.
 */
final class Reconstruction {
    /** So many rows are factored before they act, together, on the later ones. */
    private static final int PANEL = 32;

    private final Observations data;
    private final FramedTriangle triangle;
    private final int parameters;
    /** The leading rows of Q, and then their LU factorisation. */
    private final double[][] lu;
    /** [R c] in the caller's units. */
    private final double[][] plain;
    /** The leading residuals, and then the multiples of the reflectors that take them to zero. */
    private final double[] steps;

    private Reconstruction(Observations data, FramedTriangle triangle, double[] residuals) {
        this.data = data;
        this.triangle = triangle;
        parameters = data.parameters();
        lu = leadingRowsOfQ();
        plain = triangle.plain();
        steps = Arrays.copyOf(residuals, parameters);
    }

    /** Returns tau. The residuals are weighted. */
    static double[] fill(HouseholderForm form, Observations data, FramedTriangle triangle, double[] residuals) {
        Reconstruction reconstruction = new Reconstruction(data, triangle, residuals);
        reconstruction.completeQ();
        double[] tau = reconstruction.factorLeadingRows();
        reconstruction.write(form, residuals);
        return tau;
    }

    private double[][] leadingRowsOfQ() {
        Frame frame = triangle.frame();
        double[][] q = Triangles.zeros(parameters, parameters);
        for (int i = 0; i < parameters; i++) {
            double root = Math.sqrt(frame.weight(data.weight(i)));
            if (root > 0) {
                data.design().copyRow(i, q[i]);
                q[i] = Matrices.scaled(root, frame.centred(q[i], parameters));
            }
        }
        Substitution.solveTransposed(triangle.rows(), q);
        return q;
    }

    /** Gives the dependent columns their directions, and moves the residuals' share in those to c. */
    private void completeQ() {
        double[][] r = triangle.rows();
        int[] kept = IntStream.range(0, parameters).filter(j -> r[j][j] != 0).toArray();
        if (kept.length == parameters) {
            return;
        }
        double[][] known = new double[parameters][];
        Arrays.setAll(known, i -> IntStream.of(kept).mapToDouble(j -> lu[i][j]).toArray());
        double[][] directions = Reflector.complement(known);
        for (int j = 0, next = 0; j < parameters; j++) {
            if (r[j][j] == 0) {
                double[] direction = directions[next++];
                plain[j][parameters] = Triangles.dot(direction, steps);
                Matrices.addMultiple(-plain[j][parameters], direction, steps);
                for (int i = 0; i < parameters; i++) {
                    lu[i][j] = direction[i];
                }
            }
        }
    }

    private double[] factorLeadingRows() {
        double[] tau = new double[parameters];
        for (int first = 0; first < parameters; first += PANEL) {
            int end = Math.min(parameters, first + PANEL);
            for (int k = first; k < end; k++) {
                double sign = -Math.copySign(1, lu[k][k]);
                lu[k][k] -= sign;
                tau[k] = Math.abs(lu[k][k]);
                RowLoops.scale(sign, plain[k], k, parameters + 1);
                steps[k] -= RowLoops.dot(lu[k], steps, 0, k);
                for (int i = k + 1; i < end; i++) {
                    lu[i][k] /= lu[k][k];
                    RowLoops.add(-lu[i][k], lu[k], lu[i], k + 1, parameters);
                }
            }
            Substitution.eliminate(lu, first, end, lu, end);
        }
        return tau;
    }

    private void write(HouseholderForm form, double[] residuals) {
        double[] array = form.array;
        int stride = form.stride;
        // It takes a row of X to one of the reflectors, and in a last column to what they take from its residual.
        double[][] map = Triangles.inverse(triangle.rows(), parameters);
        Substitution.solveTransposed(lu, map);
        for (int i = 0; i < parameters; i++) {
            map[i] = Arrays.copyOf(map[i], parameters + 1);
            map[i][parameters] = Triangles.dot(steps, map[i]);
        }
        RowProducts.forEach(data, triangle.frame(), map, true, () -> (first, rows, values, step, products) -> {
            products.copyTo(rows, parameters, array, first * stride + 1, stride);
            for (int i = 0; i < rows; i++) {
                int at = (first + i) * stride;
                array[at] = residuals[first + i] - products.get(i, parameters);
                if (data.weight(first + i) == 0) {
                    // Such a row may hold NaN.
                    Arrays.fill(array, at, at + 1 + parameters, 0);
                }
            }
        });
        for (int i = 0; i < parameters; i++) {
            System.arraycopy(lu[i], 0, array, i * stride + 1, i);
        }
        form.setAugmentedTriangle(plain, parameters);
    }
}
