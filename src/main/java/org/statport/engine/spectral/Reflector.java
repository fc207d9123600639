package org.statport.engine.spectral;

import java.util.Arrays;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Scaling;
import org.statport.engine.kernel.RowLoops;

/** I - tau v v', which takes the elements of a vector from {@code first} on to (image, 0, ..., 0). */
final class Reflector {
    /** So many reflectors share one pass over a matrix, and so many of its rows stay in the cache meanwhile. */
    private static final int BLOCK = 16;

    final int first;
    /** 0 before {@code first}, and 1 there. */
    final double[] v;
    final double tau;
    final double image;

    /** Overwrites x, which becomes v. */
    Reflector(double[] x, int first) {
        this.first = first;
        v = x;
        Arrays.fill(v, 0, first, 0);
        double head = v[first];
        v[first] = 0;
        if (Scaling.norm(v) == 0) {
            tau = 0;
            image = head;
        } else {
            // Scaled, since the norm of subnormal numbers has too few digits to keep the reflector orthogonal.
            v[first] = head;
            int exponent = Scaling.exponentOf(v);
            Spectra.scale(v, -exponent);
            double scaledImage = -Math.copySign(Scaling.norm(v), head);
            double pivot = v[first] - scaledImage;
            for (int j = first + 1; j < v.length; j++) {
                v[j] /= pivot;
            }
            tau = -pivot / scaledImage;
            image = Scaling.times(scaledImage, exponent);
        }
        v[first] = 1;
    }

    static double[] images(Reflector[] reflectors) {
        return Arrays.stream(reflectors).mapToDouble(reflector -> reflector.image).toArray();
    }

    /** Returns H₀ H₁ ... x for each row x, which is first padded with zeros to the given length. */
    static double[][] transform(Reflector[] reflectors, double[][] vectors, int length) {
        double[][] columns = Arrays.copyOf(Matrices.transpose(vectors), length);
        for (int i = vectors[0].length; i < length; i++) {
            columns[i] = new double[vectors.length];
        }
        for (int end = reflectors.length; end > 0; end -= BLOCK) {
            apply(Arrays.copyOfRange(reflectors, Math.max(0, end - BLOCK), end), columns);
        }
        return Matrices.transpose(columns);
    }

    /** Multiplies A by the block's product, as A + Σ v z', where z = -tau (A + the later terms)' v. */
    private static void apply(Reflector[] block, double[][] a) {
        int width = a[0].length;
        double[][] z = new double[block.length][width];
        for (int i = block[0].first; i < a.length; i += BLOCK) {
            for (int k = 0; k < block.length; k++) {
                RowLoops.addCombination(block[k].v, a, i, Math.min(i + BLOCK, a.length), z[k], 0, width);
            }
        }
        double[] weights = new double[block.length];
        for (int k = block.length - 1; k >= 0; k--) {
            for (int later = k + 1; later < block.length; later++) {
                weights[later] = RowLoops.dot(block[k].v, block[later].v, block[later].first, a.length);
            }
            RowLoops.addCombination(weights, z, k + 1, block.length, z[k], 0, width);
            z[k] = Matrices.scaled(-block[k].tau, z[k]);
        }
        for (int i = block[0].first; i < a.length; i++) {
            for (int k = 0; k < block.length; k++) {
                weights[k] = block[k].v[i];
            }
            RowLoops.addCombination(weights, z, 0, block.length, a[i], 0, width);
        }
    }
}
