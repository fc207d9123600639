package org.statport.engine.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.statport.engine.data.InfiniteValueException;
import org.statport.engine.data.Matrix;
import org.statport.engine.kernel.Chunks;

/**
 * The regressors of a general linear model. An effect is a list of columns of the data; its regressors are the
 * Kronecker product of their dummy variables, or of the value itself for a continuous column, the last varying fastest.
 */
public final class DesignMatrix {
    private final Matrix data;
    private final List<int[]> effects;
    private final Map<Integer, Factor> factors;
    private final IntFunction<Coding> coder;
    /** For each column of the data; 1 if it is continuous. */
    private final int[] dummies;

    /**
     * Describes the design, without building it.
     *
     * @param factors the classification variables, by column
     * @param coder gives the coding for a number of levels
     */
    public DesignMatrix(Matrix data, Map<Integer, Factor> factors, IntFunction<Coding> coder, List<int[]> effects) {
        this.data = data;
        this.effects = effects;
        this.factors = factors;
        this.coder = coder;
        dummies = new int[data.columns()];
        Arrays.fill(dummies, 1);
        factors.forEach((column, factor) -> dummies[column] = coder.apply(factor.size()).columns());
    }

    /** The effects of order 1: each column. Order 2 adds the squares of the continuous ones, then all pairs. */
    public static List<int[]> effectsOfOrder(int order, int[] columns, Map<Integer, Factor> factors) {
        List<int[]> effects = new ArrayList<>();
        for (int column : columns) {
            effects.add(new int[]{column});
        }
        for (int column : columns) {
            if (order > 1 && !factors.containsKey(column)) {
                effects.add(new int[]{column, column});
            }
        }
        for (int j = 0; order > 1 && j < columns.length; j++) {
            for (int k = j + 1; k < columns.length; k++) {
                effects.add(new int[]{columns[j], columns[k]});
            }
        }
        return effects;
    }

    /** The number of regressors, as a double because it can exceed any integer type. */
    public double columns() {
        return effects.stream().mapToDouble(this::width).sum();
    }

    private double width(int[] effect) {
        double width = 1;
        for (int column : effect) {
            width = Math.min(width * dummies[column], 1e300 / Integer.MAX_VALUE);
        }
        return width;
    }

    private static int[] columnsOf(List<int[]> effects) {
        return effects.stream().flatMapToInt(Arrays::stream).distinct().toArray();
    }

    /**
     * Checks the columns that the effects use.
     *
     * @throws InfiniteValueException if one of them holds an infinity
     */
    public void requireNoInfinity() {
        for (int column : columnsOf(effects)) {
            Factor factor = factors.get(column);
            boolean mayBeInfinite = factor == null || factor.hasInfiniteLevel();
            for (int i = 0; mayBeInfinite && i < data.rows(); i++) {
                if (Double.isInfinite(data.get(i, column))) {
                    throw new InfiniteValueException(i);
                }
            }
        }
    }

    /** Writes the rows {@code stride} apart. An effect is NaN in a row where one of its variables is. */
    public void write(double[] into, int stride) {
        List<int[]> terms = effects.stream().filter(effect -> width(effect) > 0).toList();
        int[] used = columnsOf(terms);
        @Nullable
        Classification[] classes = new Classification[data.columns()];
        for (int column : used) {
            Factor factor = factors.get(column);
            classes[column] = factor == null ? null : new Classification(factor, coder.apply(factor.size()));
        }
        int width = (int) columns();
        Chunks.forEach(data.rows(), stride, (from, to) -> new EffectWriter(data, terms, used, dummies, classes)
                .write(from, to, into, width, stride));
    }
}
