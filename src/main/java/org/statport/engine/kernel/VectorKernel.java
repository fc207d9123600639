package org.statport.engine.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel for the Vector API. The loops are unrolled by hand because vectors stay in registers only as local
 * variables.
 */
final class VectorKernel implements Kernel {
    private static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > TILE ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    /** Processors whose vectors span a tile have 32 of them: enough for the 16 sums of two tiles. */
    private static final boolean PAIRS = LANES == TILE;

    static boolean suitsThisProcessor() {
        return LANES >= 2;
    }

    private static DoubleVector load(double[] values, int at) {
        return DoubleVector.fromArray(SPECIES, values, at);
    }

    private static DoubleVector spread(double value) {
        return DoubleVector.broadcast(SPECIES, value);
    }

    @Override
    public void absoluteSums(double[] values, int stride, int rows, double[] sums) {
        for (int j = 0; j < stride; j += LANES) {
            DoubleVector sum = spread(0);
            for (int i = 0; i < rows; i++) {
                sum = sum.add(load(values, i * stride + j).abs());
            }
            sum.intoArray(sums, j);
        }
    }

    @Override
    public void pack(
            double[] values,
            int stride,
            int rows,
            int first,
            double[] scale,
            double[] origin,
            double[] rowFactors,
            double[] tile) {
        for (int j = 0; j < TILE; j += LANES) {
            DoubleVector factor = load(scale, first + j);
            DoubleVector shift = load(origin, first + j);
            for (int i = 0; i < rows; i++) {
                DoubleVector shifted =
                        load(values, i * stride + first + j).mul(factor).sub(shift);
                shifted.mul(spread(rowFactors[i])).intoArray(tile, i * TILE + j);
            }
        }
    }

    @Override
    public void columnProducts(double[] tile, int rows, int columns, int pivot, double[] products) {
        for (int j = 0; j < TILE; j += LANES) {
            DoubleVector s0 = spread(0);
            DoubleVector s1 = spread(0);
            DoubleVector s2 = spread(0);
            DoubleVector s3 = spread(0);
            for (int i = 0; i < rows * TILE; i += INTERLEAVE * TILE) {
                s0 = load(tile, i + j).fma(spread(tile[i + pivot]), s0);
                s1 = load(tile, i + j + TILE).fma(spread(tile[i + pivot + TILE]), s1);
                s2 = load(tile, i + j + 2 * TILE).fma(spread(tile[i + pivot + 2 * TILE]), s2);
                s3 = load(tile, i + j + 3 * TILE).fma(spread(tile[i + pivot + 3 * TILE]), s3);
            }
            s0.add(s1).add(s2.add(s3)).intoArray(products, j);
        }
    }

    @Override
    public void addMultiples(double[] tile, int rows, int columns, int pivot, double[] multipliers) {
        for (int j = (pivot + 1) / LANES * LANES; j < columns; j += LANES) {
            DoubleVector multiplier = load(multipliers, j);
            for (int i = 0; i < rows * TILE; i += TILE) {
                multiplier.fma(spread(tile[i + pivot]), load(tile, i + j)).intoArray(tile, i + j);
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
        for (; column < to; column += LANES) {
            crossOne(v, tiles[column / TILE], rows * TILE, column % TILE, products[column / TILE]);
        }
    }

    private static void crossOne(double[] v, double[] a, int length, int j, double[] products) {
        DoubleVector s0 = spread(0);
        DoubleVector s1 = spread(0);
        DoubleVector s2 = spread(0);
        DoubleVector s3 = spread(0);
        DoubleVector s4 = spread(0);
        DoubleVector s5 = spread(0);
        DoubleVector s6 = spread(0);
        DoubleVector s7 = spread(0);
        for (int i = 0; i < length; i += TILE) {
            DoubleVector x = load(a, i + j);
            s0 = x.fma(spread(v[i]), s0);
            s1 = x.fma(spread(v[i + 1]), s1);
            s2 = x.fma(spread(v[i + 2]), s2);
            s3 = x.fma(spread(v[i + 3]), s3);
            s4 = x.fma(spread(v[i + 4]), s4);
            s5 = x.fma(spread(v[i + 5]), s5);
            s6 = x.fma(spread(v[i + 6]), s6);
            s7 = x.fma(spread(v[i + 7]), s7);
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

    private static void crossTwo(double[] v, double[] a, double[] b, int length, double[] ofA, double[] ofB) {
        DoubleVector zero = spread(0);
        DoubleVector a0 = zero, a1 = zero, a2 = zero, a3 = zero, a4 = zero, a5 = zero, a6 = zero, a7 = zero;
        DoubleVector b0 = zero, b1 = zero, b2 = zero, b3 = zero, b4 = zero, b5 = zero, b6 = zero, b7 = zero;
        for (int i = 0; i < length; i += TILE) {
            DoubleVector x = load(a, i);
            DoubleVector y = load(b, i);
            DoubleVector v0 = spread(v[i]);
            a0 = x.fma(v0, a0);
            b0 = y.fma(v0, b0);
            DoubleVector v1 = spread(v[i + 1]);
            a1 = x.fma(v1, a1);
            b1 = y.fma(v1, b1);
            DoubleVector v2 = spread(v[i + 2]);
            a2 = x.fma(v2, a2);
            b2 = y.fma(v2, b2);
            DoubleVector v3 = spread(v[i + 3]);
            a3 = x.fma(v3, a3);
            b3 = y.fma(v3, b3);
            DoubleVector v4 = spread(v[i + 4]);
            a4 = x.fma(v4, a4);
            b4 = y.fma(v4, b4);
            DoubleVector v5 = spread(v[i + 5]);
            a5 = x.fma(v5, a5);
            b5 = y.fma(v5, b5);
            DoubleVector v6 = spread(v[i + 6]);
            a6 = x.fma(v6, a6);
            b6 = y.fma(v6, b6);
            DoubleVector v7 = spread(v[i + 7]);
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
        for (; column < to; column += LANES) {
            addOne(v, multipliers[column / TILE], rows * TILE, column % TILE, tiles[column / TILE]);
        }
    }

    private static void addOne(double[] v, double[] multipliers, int length, int j, double[] a) {
        DoubleVector m0 = load(multipliers, j);
        DoubleVector m1 = load(multipliers, j + TILE);
        DoubleVector m2 = load(multipliers, j + 2 * TILE);
        DoubleVector m3 = load(multipliers, j + 3 * TILE);
        DoubleVector m4 = load(multipliers, j + 4 * TILE);
        DoubleVector m5 = load(multipliers, j + 5 * TILE);
        DoubleVector m6 = load(multipliers, j + 6 * TILE);
        DoubleVector m7 = load(multipliers, j + 7 * TILE);
        for (int i = 0; i < length; i += TILE) {
            DoubleVector x = load(a, i + j);
            x = m0.fma(spread(v[i]), x);
            x = m1.fma(spread(v[i + 1]), x);
            x = m2.fma(spread(v[i + 2]), x);
            x = m3.fma(spread(v[i + 3]), x);
            x = m4.fma(spread(v[i + 4]), x);
            x = m5.fma(spread(v[i + 5]), x);
            x = m6.fma(spread(v[i + 6]), x);
            x = m7.fma(spread(v[i + 7]), x);
            x.intoArray(a, i + j);
        }
    }

    private static void addTwo(double[] v, double[] forA, double[] forB, int length, double[] a, double[] b) {
        DoubleVector a0 = load(forA, 0), b0 = load(forB, 0);
        DoubleVector a1 = load(forA, TILE), b1 = load(forB, TILE);
        DoubleVector a2 = load(forA, 2 * TILE), b2 = load(forB, 2 * TILE);
        DoubleVector a3 = load(forA, 3 * TILE), b3 = load(forB, 3 * TILE);
        DoubleVector a4 = load(forA, 4 * TILE), b4 = load(forB, 4 * TILE);
        DoubleVector a5 = load(forA, 5 * TILE), b5 = load(forB, 5 * TILE);
        DoubleVector a6 = load(forA, 6 * TILE), b6 = load(forB, 6 * TILE);
        DoubleVector a7 = load(forA, 7 * TILE), b7 = load(forB, 7 * TILE);
        for (int i = 0; i < length; i += TILE) {
            DoubleVector x = load(a, i);
            DoubleVector y = load(b, i);
            DoubleVector v0 = spread(v[i]);
            x = a0.fma(v0, x);
            y = b0.fma(v0, y);
            DoubleVector v1 = spread(v[i + 1]);
            x = a1.fma(v1, x);
            y = b1.fma(v1, y);
            DoubleVector v2 = spread(v[i + 2]);
            x = a2.fma(v2, x);
            y = b2.fma(v2, y);
            DoubleVector v3 = spread(v[i + 3]);
            x = a3.fma(v3, x);
            y = b3.fma(v3, y);
            DoubleVector v4 = spread(v[i + 4]);
            x = a4.fma(v4, x);
            y = b4.fma(v4, y);
            DoubleVector v5 = spread(v[i + 5]);
            x = a5.fma(v5, x);
            y = b5.fma(v5, y);
            DoubleVector v6 = spread(v[i + 6]);
            x = a6.fma(v6, x);
            y = b6.fma(v6, y);
            DoubleVector v7 = spread(v[i + 7]);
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
                DoubleVector head = spread(panel.head[k]);
                DoubleVector r = load(row, firstColumn + j);
                DoubleVector w = r.fma(head, load(products, k * TILE + j));
                for (int earlier = 0; earlier < k; earlier++) {
                    w = load(products, earlier * TILE + j).fma(spread(panel.gram[k * TILE + earlier]), w);
                }
                w = w.mul(spread(-panel.tau[k]));
                w.intoArray(products, k * TILE + j);
                w.fma(head, r).intoArray(row, firstColumn + j);
            }
        }
    }
}
