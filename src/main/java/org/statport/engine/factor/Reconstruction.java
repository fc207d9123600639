package org.statport.engine.factor;

import java.util.Arrays;
import org.statport.engine.data.Observations;

/**
 * Recovers the Householder form from a known triangle in one pass over the data, where factoring again would take one
 * for each column. The thin Q is W^½X R⁻¹, and the reflectors are the L of the LU factorisation of Q less a diagonal of
 * signs. The rest of c follows because Q' must take the residuals to zero in its leading rows.
 */
final class Reconstruction {
    private Reconstruction() {}

    /** Returns tau. The residuals are weighted. */
    static double[] fill(HouseholderForm form, Observations data, FramedTriangle triangle, double[] residuals) {
        double[] array = form.array;
        int stride = form.stride;
        int parameters = data.parameters();
        Frame frame = triangle.frame();
        double[][] inverse = Triangles.inverse(triangle.rows(), parameters);
        double[][] lu = leadingRowsOfQ(data, triangle);
        double[][] plain = triangle.plain();
        double[] tau = new double[parameters];
        double[] steps = Arrays.copyOf(residuals, parameters);
        for (int k = 0; k < parameters; k++) {
            double sign = -Math.copySign(1, lu[k][k]);
            lu[k][k] -= sign;
            tau[k] = Math.abs(lu[k][k]);
            for (int i = k + 1; i < parameters; i++) {
                lu[i][k] /= lu[k][k];
                steps[i] = Math.fma(-lu[i][k], steps[k], steps[i]);
                for (int j = k + 1; j < parameters; j++) {
                    lu[i][j] = Math.fma(-lu[i][k], lu[k][j], lu[i][j]);
                }
            }
            for (int j = k; j <= parameters; j++) {
                plain[k][j] *= sign;
            }
        }
        for (double[] row : inverse) {
            Triangles.solveTransposed(lu, row);
        }
        RowProducts.forEach(data, frame, inverse, (row, values, at, products, index) -> {
            int start = row * stride + 1;
            double root = Math.sqrt(frame.weight(data.weight(row)));
            double sum = residuals[row];
            products.copyRow(index, array, start);
            for (int j = 0; j < parameters; j++) {
                array[start + j] = root == 0 ? 0 : root * array[start + j];
                sum -= array[start + j] * steps[j];
            }
            array[start - 1] = sum;
        });
        for (int i = 0; i < parameters; i++) {
            System.arraycopy(lu[i], 0, array, i * stride + 1, i);
        }
        form.setAugmentedTriangle(plain, parameters);
        return tau;
    }

    private static double[][] leadingRowsOfQ(Observations data, FramedTriangle triangle) {
        Frame frame = triangle.frame();
        double[][] q = Triangles.zeros(data.parameters(), data.parameters());
        for (int i = 0; i < q.length; i++) {
            double root = Math.sqrt(frame.weight(data.weight(i)));
            if (root > 0) {
                data.design().copyRow(i, q[i]);
                q[i] = Matrices.scaled(root, frame.centred(q[i], q.length));
                Triangles.solveTransposed(triangle.rows(), q[i]);
            }
        }
        return q;
    }
}
