package org.statport.engine.kernel;

import static java.lang.Math.fma;

/** The kernel in plain Java. The loops are unrolled by hand so that many independent sums stay in registers. */
final class ScalarKernel implements Kernel {
    private static final int HALF = TILE / 2;

    @Override
    public void absoluteSums(double[] values, int stride, int rows, double[] sums) {
        for (int j = 0; j < stride; j += HALF) {
            double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
            for (int i = 0; i < rows; i++) {
                int at = i * stride + j;
                s0 += Math.abs(values[at]);
                s1 += Math.abs(values[at + 1]);
                s2 += Math.abs(values[at + 2]);
                s3 += Math.abs(values[at + 3]);
            }
            sums[j] = s0;
            sums[j + 1] = s1;
            sums[j + 2] = s2;
            sums[j + 3] = s3;
        }
    }

    @Override
    public void pack(double[] values, int stride, int rows, int first, double[] scale, double[] origin,
            double[] rowFactors, double[] tile) {
        for (int j = 0; j < TILE; j += HALF) {
            int column = first + j;
            double c0 = scale[column], c1 = scale[column + 1], c2 = scale[column + 2], c3 = scale[column + 3];
            double o0 = origin[column], o1 = origin[column + 1], o2 = origin[column + 2], o3 = origin[column + 3];
            for (int i = 0; i < rows; i++) {
                int from = i * stride + column;
                int to = i * TILE + j;
                double factor = rowFactors[i];
                tile[to] = (values[from] * c0 - o0) * factor;
                tile[to + 1] = (values[from + 1] * c1 - o1) * factor;
                tile[to + 2] = (values[from + 2] * c2 - o2) * factor;
                tile[to + 3] = (values[from + 3] * c3 - o3) * factor;
            }
        }
    }

    @Override
    public void columnProducts(double[] tile, int rows, int from, int columns, int pivot, double[] products) {
        for (int j = from / 2 * 2; j < columns; j += 2) {
            double a0 = 0, a1 = 0, a2 = 0, a3 = 0;
            double b0 = 0, b1 = 0, b2 = 0, b3 = 0;
            for (int i = 0; i < rows * TILE; i += INTERLEAVE * TILE) {
                double v0 = tile[i + pivot];
                a0 = fma(tile[i + j], v0, a0);
                b0 = fma(tile[i + j + 1], v0, b0);
                double v1 = tile[i + pivot + TILE];
                a1 = fma(tile[i + j + TILE], v1, a1);
                b1 = fma(tile[i + j + 1 + TILE], v1, b1);
                double v2 = tile[i + pivot + 2 * TILE];
                a2 = fma(tile[i + j + 2 * TILE], v2, a2);
                b2 = fma(tile[i + j + 1 + 2 * TILE], v2, b2);
                double v3 = tile[i + pivot + 3 * TILE];
                a3 = fma(tile[i + j + 3 * TILE], v3, a3);
                b3 = fma(tile[i + j + 1 + 3 * TILE], v3, b3);
            }
            products[j] = (a0 + a1) + (a2 + a3);
            products[j + 1] = (b0 + b1) + (b2 + b3);
        }
    }

    @Override
    public void addMultiples(double[] tile, int rows, int columns, int pivot, double[] multipliers) {
        // Two columns a pass; the first may be the pivot itself, whose multiplier is 0.
        for (int j = (pivot + 1) / 2 * 2; j < columns; j += 2) {
            double first = multipliers[j];
            double second = multipliers[j + 1];
            for (int i = 0; i < rows * TILE; i += TILE) {
                double v = tile[i + pivot];
                tile[i + j] = fma(first, v, tile[i + j]);
                tile[i + j + 1] = fma(second, v, tile[i + j + 1]);
            }
        }
    }

    @Override
    public void crossProducts(double[] v, double[][] tiles, int rows, int from, int to, double[][] products) {
        for (int column = from; column < to; column += 2) {
            crossTwo(v, tiles[column / TILE], rows * TILE, column % TILE, products[column / TILE]);
        }
    }

    private static void crossTwo(double[] v, double[] tile, int length, int j, double[] products) {
        double a0 = 0, a1 = 0, a2 = 0, a3 = 0, a4 = 0, a5 = 0, a6 = 0, a7 = 0;
        double b0 = 0, b1 = 0, b2 = 0, b3 = 0, b4 = 0, b5 = 0, b6 = 0, b7 = 0;
        for (int i = 0; i < length; i += TILE) {
            double x = tile[i + j];
            double y = tile[i + j + 1];
            a0 = fma(x, v[i], a0);
            b0 = fma(y, v[i], b0);
            a1 = fma(x, v[i + 1], a1);
            b1 = fma(y, v[i + 1], b1);
            a2 = fma(x, v[i + 2], a2);
            b2 = fma(y, v[i + 2], b2);
            a3 = fma(x, v[i + 3], a3);
            b3 = fma(y, v[i + 3], b3);
            a4 = fma(x, v[i + 4], a4);
            b4 = fma(y, v[i + 4], b4);
            a5 = fma(x, v[i + 5], a5);
            b5 = fma(y, v[i + 5], b5);
            a6 = fma(x, v[i + 6], a6);
            b6 = fma(y, v[i + 6], b6);
            a7 = fma(x, v[i + 7], a7);
            b7 = fma(y, v[i + 7], b7);
        }
        products[j] = a0;
        products[j + 1] = b0;
        products[j + TILE] = a1;
        products[j + 1 + TILE] = b1;
        products[j + 2 * TILE] = a2;
        products[j + 1 + 2 * TILE] = b2;
        products[j + 3 * TILE] = a3;
        products[j + 1 + 3 * TILE] = b3;
        products[j + 4 * TILE] = a4;
        products[j + 1 + 4 * TILE] = b4;
        products[j + 5 * TILE] = a5;
        products[j + 1 + 5 * TILE] = b5;
        products[j + 6 * TILE] = a6;
        products[j + 1 + 6 * TILE] = b6;
        products[j + 7 * TILE] = a7;
        products[j + 1 + 7 * TILE] = b7;
    }

    @Override
    public void addProducts(double[] v, double[][] multipliers, int rows, int from, int to, double[][] tiles) {
        for (int column = from; column < to; column += 2) {
            addTwo(v, multipliers[column / TILE], rows * TILE, column % TILE, tiles[column / TILE]);
        }
    }

    private static void addTwo(double[] v, double[] multipliers, int length, int j, double[] tile) {
        double a0 = multipliers[j], b0 = multipliers[j + 1];
        double a1 = multipliers[j + TILE], b1 = multipliers[j + 1 + TILE];
        double a2 = multipliers[j + 2 * TILE], b2 = multipliers[j + 1 + 2 * TILE];
        double a3 = multipliers[j + 3 * TILE], b3 = multipliers[j + 1 + 3 * TILE];
        double a4 = multipliers[j + 4 * TILE], b4 = multipliers[j + 1 + 4 * TILE];
        double a5 = multipliers[j + 5 * TILE], b5 = multipliers[j + 1 + 5 * TILE];
        double a6 = multipliers[j + 6 * TILE], b6 = multipliers[j + 1 + 6 * TILE];
        double a7 = multipliers[j + 7 * TILE], b7 = multipliers[j + 1 + 7 * TILE];
        for (int i = 0; i < length; i += TILE) {
            double x = tile[i + j];
            double y = tile[i + j + 1];
            x = fma(a0, v[i], x);
            y = fma(b0, v[i], y);
            x = fma(a1, v[i + 1], x);
            y = fma(b1, v[i + 1], y);
            x = fma(a2, v[i + 2], x);
            y = fma(b2, v[i + 2], y);
            x = fma(a3, v[i + 3], x);
            y = fma(b3, v[i + 3], y);
            x = fma(a4, v[i + 4], x);
            y = fma(b4, v[i + 4], y);
            x = fma(a5, v[i + 5], x);
            y = fma(b5, v[i + 5], y);
            x = fma(a6, v[i + 6], x);
            y = fma(b6, v[i + 6], y);
            x = fma(a7, v[i + 7], x);
            y = fma(b7, v[i + 7], y);
            tile[i + j] = x;
            tile[i + j + 1] = y;
        }
    }

    @Override
    public void solveMultipliers(Panel panel, double[] products, double[][] triangle, int firstRow, int firstColumn) {
        for (int k = 0; k < TILE; k++) {
            double[] row = triangle[firstRow + k];
            double head = panel.head[k];
            for (int j = 0; j < TILE; j++) {
                double w = fma(row[firstColumn + j], head, products[k * TILE + j]);
                for (int earlier = 0; earlier < k; earlier++) {
                    w = fma(products[earlier * TILE + j], panel.gram[k * TILE + earlier], w);
                }
                w *= -panel.tau[k];
                products[k * TILE + j] = w;
                row[firstColumn + j] = fma(w, head, row[firstColumn + j]);
            }
        }
    }
}
