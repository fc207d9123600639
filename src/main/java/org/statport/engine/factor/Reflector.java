package org.statport.engine.factor;

import java.util.Arrays;
import org.statport.engine.kernel.Chunks;
import org.statport.engine.kernel.RowLoops;

/** I - tau v v', which takes the elements of a vector from {@code first} on to (image, 0, ..., 0). */
public final class Reflector {
    /** So many reflectors share one pass over a matrix, and so many of its rows stay in the cache meanwhile. */
    private static final int BLOCK = 16;
    /** The vectors that one thread transforms at a time. */
    private static final int GROUP = 256;

    private final int first;
    /** 0 before {@code first}, and 1 there. */
    public final double[] v;
    public final double tau;
    public final double image;

    /** Overwrites x, which becomes v. */
    public Reflector(double[] x, int first) {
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
            RowLoops.scale(Scaling.times(1, -exponent), v, 0, v.length);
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

    /** One that is known already. */
    Reflector(double[] v, int first, double tau, double image) {
        this.first = first;
        this.v = v;
        this.tau = tau;
        this.image = image;
    }

    /** Overwrites x with its reflection. */
    void reflect(double[] x) {
        RowLoops.add(-tau * RowLoops.dot(v, x, first, v.length), v, x, first, v.length);
    }

    public static double[] images(Reflector[] reflectors) {
        return Arrays.stream(reflectors).mapToDouble(reflector -> reflector.image).toArray();
    }

    /** Returns H₀ H₁ ... x for each row x, which is first padded with zeros to the given length. */
    public static double[][] transform(Reflector[] reflectors, double[][] vectors, int length) {
        double[][] images = new double[vectors.length][];
        Chunks.forGroups(vectors.length, GROUP, (long) vectors.length * reflectors.length * length, (from, to) -> {
            double[][] columns = Arrays.copyOf(Matrices.transpose(Arrays.copyOfRange(vectors, from, to)), length);
            for (int i = vectors[0].length; i < length; i++) {
                columns[i] = new double[to - from];
            }
            for (int end = reflectors.length; end > 0; end -= BLOCK) {
                apply(Arrays.copyOfRange(reflectors, Math.max(0, end - BLOCK), end), columns);
            }
            System.arraycopy(Matrices.transpose(columns), 0, images, from, to - from);
        });
        return images;
    }

    /** Returns orthonormal vectors, as many as A has more rows than columns, orthogonal to its columns. A is spent. */
    public static double[][] complement(double[][] a) {
        int columns = a[0].length;
        Reflector[] reflectors = new Reflector[columns];
        for (int k = 0; k < columns; k++) {
            Reflector reflector = new Reflector(Triangles.column(a, k, a.length), k);
            double[] w = new double[columns];
            RowLoops.addCombination(reflector.v, a, k, a.length, w, k + 1, columns);
            for (int i = k; i < a.length; i++) {
                RowLoops.add(-reflector.tau * reflector.v[i], w, a[i], k + 1, columns);
            }
            reflectors[k] = reflector;
        }
        return transform(reflectors, Arrays.copyOfRange(Matrices.identity(a.length), columns, a.length), a.length);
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
