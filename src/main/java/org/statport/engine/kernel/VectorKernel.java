package org.statport.engine.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel for the Vector API. The loops are unrolled by hand because vectors stay in registers only as local
 * variables. No helper method may take or return a vector: where the compiler declines to inline one, each vector
 * becomes a heap object and the loop runs several times slower.
 */
final class VectorKernel implements Kernel {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED.length() > TILE
            ? DoubleVector.SPECIES_512
            : DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    /** Processors whose vectors span a tile have 32 of them: enough for the 16 sums of two tiles. */
    private static final boolean PAIRS = LANES == TILE;

    static boolean suitsThisProcessor() {
        return LANES >= 2;
    }

    @Override
    public void absoluteSums(double[] values, int stride, int rows, double[] sums) {
        for (int j = 0; j < stride; j += LANES) {
            DoubleVector sum = zero(SPECIES);
            for (int i = 0; i < rows; i++) {
                sum = sum.add(fromArray(SPECIES, values, i * stride + j).abs());
            }
            sum.intoArray(sums, j);
        }
    }

    @Override
    public void pack(double[] values, int stride, int rows, int first, double[] scale, double[] origin,
            double[] rowFactors, double[] tile) {
        for (int j = 0; j < TILE; j += LANES) {
            DoubleVector factor = fromArray(SPECIES, scale, first + j);
            DoubleVector shift = fromArray(SPECIES, origin, first + j);
            for (int i = 0; i < rows; i++) {
                DoubleVector shifted = fromArray(SPECIES, values, i * stride + first + j).mul(factor).sub(shift);
                shifted.mul(broadcast(SPECIES, rowFactors[i])).intoArray(tile, i * TILE + j);
            }
        }
    }

    @Override
    public void columnProducts(double[] tile, int rows, int from, int columns, int pivot, double[] products) {
        for (int j = from / LANES * LANES; j < columns; j += LANES) {
            DoubleVector s0 = zero(SPECIES);
            DoubleVector s1 = zero(SPECIES);
            DoubleVector s2 = zero(SPECIES);
            DoubleVector s3 = zero(SPECIES);
            for (int i = 0; i < rows * TILE; i += INTERLEAVE * TILE) {
                s0 = fromArray(SPECIES, tile, i + j).fma(broadcast(SPECIES, tile[i + pivot]), s0);
                s1 = fromArray(SPECIES, tile, i + j + TILE).fma(broadcast(SPECIES, tile[i + pivot + TILE]), s1);
                s2 = fromArray(SPECIES, tile, i + j + 2 * TILE).fma(broadcast(SPECIES, tile[i + pivot + 2 * TILE]), s2);
                s3 = fromArray(SPECIES, tile, i + j + 3 * TILE).fma(broadcast(SPECIES, tile[i + pivot + 3 * TILE]), s3);
            }
            s0.add(s1).add(s2.add(s3)).intoArray(products, j);
        }
    }

    @Override
    public void addMultiples(double[] tile, int rows, int columns, int pivot, double[] multipliers) {
        for (int j = (pivot + 1) / LANES * LANES; j < columns; j += LANES) {
            DoubleVector multiplier = fromArray(SPECIES, multipliers, j);
            for (int i = 0; i < rows * TILE; i += TILE) {
                multiplier.fma(broadcast(SPECIES, tile[i + pivot]), fromArray(SPECIES, tile, i + j))
                        .intoArray(tile, i + j);
            }
        }
    }

    @Override
    public void crossProducts(double[] v, double[][] tiles, int rows, int from, int to, double[][] products) {
        int column = from;
        for (; PAIRS && column + TILE < to; column += 2 * TILE) {
            int t = column / TILE;
            crossTwo(v, tiles[t], tiles[t + 1], rows * TILE, products[t], products[t + 1]);
        }
        for (; !PAIRS && column + LANES < to; column += 2 * LANES) {
            crossHalf(v, 0, tiles[column / TILE], rows * TILE, column % TILE, products[column / TILE]);
            crossHalf(v, TILE / 2, tiles[column / TILE], rows * TILE, column % TILE, products[column / TILE]);
        }
        for (; column < to; column += LANES) {
            crossOne(v, tiles[column / TILE], rows * TILE, column % TILE, products[column / TILE]);
        }
    }

    private static void crossOne(double[] v, double[] a, int length, int j, double[] products) {
        DoubleVector s0 = zero(SPECIES);
        DoubleVector s1 = zero(SPECIES);
        DoubleVector s2 = zero(SPECIES);
        DoubleVector s3 = zero(SPECIES);
        DoubleVector s4 = zero(SPECIES);
        DoubleVector s5 = zero(SPECIES);
        DoubleVector s6 = zero(SPECIES);
        DoubleVector s7 = zero(SPECIES);
        for (int i = 0; i < length; i += TILE) {
            DoubleVector x = fromArray(SPECIES, a, i + j);
            s0 = x.fma(broadcast(SPECIES, v[i]), s0);
            s1 = x.fma(broadcast(SPECIES, v[i + 1]), s1);
            s2 = x.fma(broadcast(SPECIES, v[i + 2]), s2);
            s3 = x.fma(broadcast(SPECIES, v[i + 3]), s3);
            s4 = x.fma(broadcast(SPECIES, v[i + 4]), s4);
            s5 = x.fma(broadcast(SPECIES, v[i + 5]), s5);
            s6 = x.fma(broadcast(SPECIES, v[i + 6]), s6);
            s7 = x.fma(broadcast(SPECIES, v[i + 7]), s7);
        }
        s0.intoArray(products, j);
        s1.intoArray(products, j + TILE);
        s2.intoArray(products, j + 2 * TILE);
        s3.intoArray(products, j + 3 * TILE);
        s4.intoArray(products, j + 4 * TILE);
        s5.intoArray(products, j + 5 * TILE);
        s6.intoArray(products, j + 6 * TILE);
        s7.intoArray(products, j + 7 * TILE);
    }

    /** With 16 registers: two vectors of a tile against half of V. That takes 6 loads for 8 sums, not 9. */
    private static void crossHalf(double[] v, int k, double[] a, int length, int j, double[] products) {
        DoubleVector zero = zero(SPECIES);
        DoubleVector a0 = zero, a1 = zero, a2 = zero, a3 = zero;
        DoubleVector b0 = zero, b1 = zero, b2 = zero, b3 = zero;
        for (int i = 0; i < length; i += TILE) {
            DoubleVector x = fromArray(SPECIES, a, i + j);
            DoubleVector y = fromArray(SPECIES, a, i + j + LANES);
            DoubleVector v0 = broadcast(SPECIES, v[i + k]);
            a0 = x.fma(v0, a0);
            b0 = y.fma(v0, b0);
            DoubleVector v1 = broadcast(SPECIES, v[i + k + 1]);
            a1 = x.fma(v1, a1);
            b1 = y.fma(v1, b1);
            DoubleVector v2 = broadcast(SPECIES, v[i + k + 2]);
            a2 = x.fma(v2, a2);
            b2 = y.fma(v2, b2);
            DoubleVector v3 = broadcast(SPECIES, v[i + k + 3]);
            a3 = x.fma(v3, a3);
            b3 = y.fma(v3, b3);
        }
        int at = k * TILE + j;
        a0.intoArray(products, at);
        b0.intoArray(products, at + LANES);
        a1.intoArray(products, at + TILE);
        b1.intoArray(products, at + TILE + LANES);
        a2.intoArray(products, at + 2 * TILE);
        b2.intoArray(products, at + 2 * TILE + LANES);
        a3.intoArray(products, at + 3 * TILE);
        b3.intoArray(products, at + 3 * TILE + LANES);
    }

    private static void crossTwo(double[] v, double[] a, double[] b, int length, double[] ofA, double[] ofB) {
        DoubleVector zero = zero(SPECIES);
        DoubleVector a0 = zero, a1 = zero, a2 = zero, a3 = zero, a4 = zero, a5 = zero, a6 = zero, a7 = zero;
        DoubleVector b0 = zero, b1 = zero, b2 = zero, b3 = zero, b4 = zero, b5 = zero, b6 = zero, b7 = zero;
        for (int i = 0; i < length; i += TILE) {
            DoubleVector x = fromArray(SPECIES, a, i);
            DoubleVector y = fromArray(SPECIES, b, i);
            DoubleVector v0 = broadcast(SPECIES, v[i]);
            a0 = x.fma(v0, a0);
            b0 = y.fma(v0, b0);
            DoubleVector v1 = broadcast(SPECIES, v[i + 1]);
            a1 = x.fma(v1, a1);
            b1 = y.fma(v1, b1);
            DoubleVector v2 = broadcast(SPECIES, v[i + 2]);
            a2 = x.fma(v2, a2);
            b2 = y.fma(v2, b2);
            DoubleVector v3 = broadcast(SPECIES, v[i + 3]);
            a3 = x.fma(v3, a3);
            b3 = y.fma(v3, b3);
            DoubleVector v4 = broadcast(SPECIES, v[i + 4]);
            a4 = x.fma(v4, a4);
            b4 = y.fma(v4, b4);
            DoubleVector v5 = broadcast(SPECIES, v[i + 5]);
            a5 = x.fma(v5, a5);
            b5 = y.fma(v5, b5);
            DoubleVector v6 = broadcast(SPECIES, v[i + 6]);
            a6 = x.fma(v6, a6);
            b6 = y.fma(v6, b6);
            DoubleVector v7 = broadcast(SPECIES, v[i + 7]);
            a7 = x.fma(v7, a7);
            b7 = y.fma(v7, b7);
        }
        a0.intoArray(ofA, 0);
        b0.intoArray(ofB, 0);
        a1.intoArray(ofA, TILE);
        b1.intoArray(ofB, TILE);
        a2.intoArray(ofA, 2 * TILE);
        b2.intoArray(ofB, 2 * TILE);
        a3.intoArray(ofA, 3 * TILE);
        b3.intoArray(ofB, 3 * TILE);
        a4.intoArray(ofA, 4 * TILE);
        b4.intoArray(ofB, 4 * TILE);
        a5.intoArray(ofA, 5 * TILE);
        b5.intoArray(ofB, 5 * TILE);
        a6.intoArray(ofA, 6 * TILE);
        b6.intoArray(ofB, 6 * TILE);
        a7.intoArray(ofA, 7 * TILE);
        b7.intoArray(ofB, 7 * TILE);
    }

    @Override
    public void addProducts(double[] v, double[][] multipliers, int rows, int from, int to, double[][] tiles) {
        int column = from;
        for (; PAIRS && column + TILE < to; column += 2 * TILE) {
            int t = column / TILE;
            addTwo(v, multipliers[t], multipliers[t + 1], rows * TILE, tiles[t], tiles[t + 1]);
        }
        for (; !PAIRS && column + LANES < to; column += 2 * LANES) {
            addHalf(v, 0, multipliers[column / TILE], rows * TILE, column % TILE, tiles[column / TILE]);
            addHalf(v, TILE / 2, multipliers[column / TILE], rows * TILE, column % TILE, tiles[column / TILE]);
        }
        for (; column < to; column += LANES) {
            addOne(v, multipliers[column / TILE], rows * TILE, column % TILE, tiles[column / TILE]);
        }
    }

    private static void addOne(double[] v, double[] multipliers, int length, int j, double[] a) {
        DoubleVector m0 = fromArray(SPECIES, multipliers, j);
        DoubleVector m1 = fromArray(SPECIES, multipliers, j + TILE);
        DoubleVector m2 = fromArray(SPECIES, multipliers, j + 2 * TILE);
        DoubleVector m3 = fromArray(SPECIES, multipliers, j + 3 * TILE);
        DoubleVector m4 = fromArray(SPECIES, multipliers, j + 4 * TILE);
        DoubleVector m5 = fromArray(SPECIES, multipliers, j + 5 * TILE);
        DoubleVector m6 = fromArray(SPECIES, multipliers, j + 6 * TILE);
        DoubleVector m7 = fromArray(SPECIES, multipliers, j + 7 * TILE);
        for (int i = 0; i < length; i += TILE) {
            DoubleVector x = fromArray(SPECIES, a, i + j);
            x = m0.fma(broadcast(SPECIES, v[i]), x);
            x = m1.fma(broadcast(SPECIES, v[i + 1]), x);
            x = m2.fma(broadcast(SPECIES, v[i + 2]), x);
            x = m3.fma(broadcast(SPECIES, v[i + 3]), x);
            x = m4.fma(broadcast(SPECIES, v[i + 4]), x);
            x = m5.fma(broadcast(SPECIES, v[i + 5]), x);
            x = m6.fma(broadcast(SPECIES, v[i + 6]), x);
            x = m7.fma(broadcast(SPECIES, v[i + 7]), x);
            x.intoArray(a, i + j);
        }
    }

    private static void addHalf(double[] v, int k, double[] multipliers, int length, int j, double[] a) {
        int at = k * TILE + j;
        DoubleVector a0 = fromArray(SPECIES, multipliers, at);
        DoubleVector b0 = fromArray(SPECIES, multipliers, at + LANES);
        DoubleVector a1 = fromArray(SPECIES, multipliers, at + TILE);
        DoubleVector b1 = fromArray(SPECIES, multipliers, at + TILE + LANES);
        DoubleVector a2 = fromArray(SPECIES, multipliers, at + 2 * TILE);
        DoubleVector b2 = fromArray(SPECIES, multipliers, at + 2 * TILE + LANES);
        DoubleVector a3 = fromArray(SPECIES, multipliers, at + 3 * TILE);
        DoubleVector b3 = fromArray(SPECIES, multipliers, at + 3 * TILE + LANES);
        for (int i = 0; i < length; i += TILE) {
            DoubleVector x = fromArray(SPECIES, a, i + j);
            DoubleVector y = fromArray(SPECIES, a, i + j + LANES);
            DoubleVector v0 = broadcast(SPECIES, v[i + k]);
            x = a0.fma(v0, x);
            y = b0.fma(v0, y);
            DoubleVector v1 = broadcast(SPECIES, v[i + k + 1]);
            x = a1.fma(v1, x);
            y = b1.fma(v1, y);
            DoubleVector v2 = broadcast(SPECIES, v[i + k + 2]);
            x = a2.fma(v2, x);
            y = b2.fma(v2, y);
            DoubleVector v3 = broadcast(SPECIES, v[i + k + 3]);
            x = a3.fma(v3, x);
            y = b3.fma(v3, y);
            x.intoArray(a, i + j);
            y.intoArray(a, i + j + LANES);
        }
    }

    private static void addTwo(double[] v, double[] forA, double[] forB, int length, double[] a, double[] b) {
        DoubleVector a0 = fromArray(SPECIES, forA, 0), b0 = fromArray(SPECIES, forB, 0);
        DoubleVector a1 = fromArray(SPECIES, forA, TILE), b1 = fromArray(SPECIES, forB, TILE);
        DoubleVector a2 = fromArray(SPECIES, forA, 2 * TILE), b2 = fromArray(SPECIES, forB, 2 * TILE);
        DoubleVector a3 = fromArray(SPECIES, forA, 3 * TILE), b3 = fromArray(SPECIES, forB, 3 * TILE);
        DoubleVector a4 = fromArray(SPECIES, forA, 4 * TILE), b4 = fromArray(SPECIES, forB, 4 * TILE);
        DoubleVector a5 = fromArray(SPECIES, forA, 5 * TILE), b5 = fromArray(SPECIES, forB, 5 * TILE);
        DoubleVector a6 = fromArray(SPECIES, forA, 6 * TILE), b6 = fromArray(SPECIES, forB, 6 * TILE);
        DoubleVector a7 = fromArray(SPECIES, forA, 7 * TILE), b7 = fromArray(SPECIES, forB, 7 * TILE);
        for (int i = 0; i < length; i += TILE) {
            DoubleVector x = fromArray(SPECIES, a, i);
            DoubleVector y = fromArray(SPECIES, b, i);
            DoubleVector v0 = broadcast(SPECIES, v[i]);
            x = a0.fma(v0, x);
            y = b0.fma(v0, y);
            DoubleVector v1 = broadcast(SPECIES, v[i + 1]);
            x = a1.fma(v1, x);
            y = b1.fma(v1, y);
            DoubleVector v2 = broadcast(SPECIES, v[i + 2]);
            x = a2.fma(v2, x);
            y = b2.fma(v2, y);
            DoubleVector v3 = broadcast(SPECIES, v[i + 3]);
            x = a3.fma(v3, x);
            y = b3.fma(v3, y);
            DoubleVector v4 = broadcast(SPECIES, v[i + 4]);
            x = a4.fma(v4, x);
            y = b4.fma(v4, y);
            DoubleVector v5 = broadcast(SPECIES, v[i + 5]);
            x = a5.fma(v5, x);
            y = b5.fma(v5, y);
            DoubleVector v6 = broadcast(SPECIES, v[i + 6]);
            x = a6.fma(v6, x);
            y = b6.fma(v6, y);
            DoubleVector v7 = broadcast(SPECIES, v[i + 7]);
            x = a7.fma(v7, x);
            y = b7.fma(v7, y);
            x.intoArray(a, i);
            y.intoArray(b, i);
        }
    }

    @Override
    public void solveMultipliers(Panel panel, double[] products, double[][] triangle, int firstRow, int firstColumn) {
        for (int j = 0; j < TILE; j += LANES) {
            for (int k = 0; k < TILE; k++) {
                double[] row = triangle[firstRow + k];
                DoubleVector head = broadcast(SPECIES, panel.head[k]);
                DoubleVector r = fromArray(SPECIES, row, firstColumn + j);
                DoubleVector w = r.fma(head, fromArray(SPECIES, products, k * TILE + j));
                for (int earlier = 0; earlier < k; earlier++) {
                    w = fromArray(SPECIES, products, earlier * TILE + j)
                            .fma(broadcast(SPECIES, panel.gram[k * TILE + earlier]), w);
                }
                w = w.mul(broadcast(SPECIES, -panel.tau[k]));
                w.intoArray(products, k * TILE + j);
                w.fma(head, r).intoArray(row, firstColumn + j);
            }
        }
    }
}
