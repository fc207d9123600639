package org.statport.engine.design;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.statport.engine.data.Matrix;

/**
 * Writes the regressors of effects, a block of rows at a time, on one thread. In most rows each variable has at most
 * one element that is not zero, and then so has an effect. Only the other rows need the whole Kronecker product.
 */
final class EffectWriter {
    private static final int BLOCK_ROWS = 64;

    private final Matrix data;
    private final List<int[]> effects;
    private final int[] usedColumns;
    private final @Nullable Classification[] classes;
    private final Matrix[] columns;
    /** By column and row of the block: the lone element, or NaN if there is no such thing, and where it lies. */
    private final double[][] elements;

    private final int[][] positions;
    /** By column: all the elements for one row. */
    private final double[][] expanded;

    private final double[] products = new double[BLOCK_ROWS];
    private final int[] offsets = new int[BLOCK_ROWS];

    /** Every effect has a regressor at least. A column without a classification is continuous. */
    EffectWriter(Matrix data, List<int[]> effects, int[] usedColumns, int[] dummies,
            @Nullable Classification[] classes) {
        this.data = data;
        this.effects = effects;
        this.classes = classes;
        this.usedColumns = usedColumns;
        columns = new Matrix[data.columns()];
        elements = new double[data.columns()][];
        positions = new int[data.columns()][];
        expanded = new double[data.columns()][];
        for (int column : usedColumns) {
            columns[column] = data.select(column);
            elements[column] = new double[BLOCK_ROWS];
            positions[column] = new int[BLOCK_ROWS];
            expanded[column] = new double[dummies[column]];
        }
    }

    /** Writes the rows {@code from} to just before {@code to}, each {@code width} long and {@code stride} apart. */
    void write(int from, int to, double[] into, int width, int stride) {
        for (int first = from; first < to; first += Math.min(BLOCK_ROWS, to - first)) {
            int count = Math.min(BLOCK_ROWS, to - first);
            for (int column : usedColumns) {
                read(column, first, count);
            }
            for (int i = first; i < first + count; i++) {
                Arrays.fill(into, i * stride, i * stride + width, 0);
            }
            int at = first * stride;
            for (int[] effect : effects) {
                at += write(effect, first, count, into, at, stride);
            }
        }
    }

    private void read(int column, int first, int count) {
        double[] values = elements[column];
        columns[column].copyRows(first, count, values, 0, 1);
        Classification classification = classes[column];
        if (classification != null) {
            classification.condense(values, count, positions[column]);
        }
    }

    /** Returns the width of the effect. */
    private int write(int[] effect, int first, int count, double[] into, int at, int stride) {
        Arrays.fill(products, 1);
        Arrays.fill(offsets, 0);
        int width = 1;
        for (int column : effect) {
            int dummies = expanded[column].length;
            double[] element = elements[column];
            int[] position = positions[column];
            for (int i = 0; i < count; i++) {
                products[i] *= element[i];
                offsets[i] = offsets[i] * dummies + position[i];
            }
            width *= dummies;
        }
        for (int i = 0; i < count; i++) {
            if (Double.isNaN(products[i])) {
                writeInFull(effect, first + i, into, at + i * stride);
            } else {
                // Adding 0 turns the -0 of a zero dummy times a negative value into 0.
                into[at + i * stride + offsets[i]] = products[i] + 0.0;
            }
        }
        return width;
    }

    /** Expands the product in place, from its end. */
    private void writeInFull(int[] effect, int row, double[] into, int at) {
        into[at] = 1;
        int length = 1;
        for (int column : effect) {
            double[] variable = expand(row, column);
            for (int i = length - 1; i >= 0; i--) {
                double factor = into[at + i];
                int start = at + i * variable.length;
                for (int j = 0; j < variable.length; j++) {
                    into[start + j] = factor * variable[j] + 0.0;
                }
            }
            length *= variable.length;
        }
    }

    private double[] expand(int row, int column) {
        Classification classification = classes[column];
        if (classification == null) {
            expanded[column][0] = data.get(row, column);
        } else {
            classification.write(data.get(row, column), expanded[column]);
        }
        return expanded[column];
    }
}
