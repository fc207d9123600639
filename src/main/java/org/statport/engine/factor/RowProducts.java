package org.statport.engine.factor;

import java.util.Arrays;
import java.util.function.Supplier;
import org.statport.engine.data.Observations;
import org.statport.engine.kernel.Chunks;
import org.statport.engine.kernel.Kernel;
import org.statport.engine.kernel.TiledBlock;
import org.statport.engine.kernel.TiledMatrix;

/** Multiplies each row of a design, taken into a frame, by one small matrix, without storing the whole product. */
public final class RowProducts {
    private RowProducts() {}

    /** Receives the blocks of one chunk of rows. */
    @FunctionalInterface
    public interface Visitor {
        /** Visits so many rows from {@code first} on, given row-major in the caller's units, and their products. */
        void visit(int first, int rows, double[] values, int stride, TiledBlock products);
    }

    /**
     * Visits every row, whatever its weight. The matrix has one row for each parameter.
     *
     * @param weighted whether the products carry the roots of the weights
     */
    public static void forEach(Observations data, Frame frame, double[][] matrix, boolean weighted,
            Supplier<Visitor> visitors) {
        int parameters = data.parameters();
        int columns = matrix.length == 0 ? 0 : matrix[0].length;
        int stride = Kernel.tilesFor(parameters) * Kernel.TILE;
        TiledMatrix tiled = new TiledMatrix(matrix, columns);
        // The frame may go on to the responses, which must not reach the product.
        double[] origin = Arrays.copyOf(Arrays.copyOf(frame.scaledOrigin, parameters), stride);
        Observations design = data.design();
        Chunks.forEachDense(data.rows(), parameters, (from, to) -> {
            int capacity = Math.min(TiledBlock.MAX_ROWS, to - from);
            double[] values = new double[capacity * stride];
            double[] factors = new double[capacity];
            Arrays.fill(factors, 1);
            Visitor visitor = visitors.get();
            TiledBlock block = new TiledBlock(capacity, parameters);
            TiledBlock products = new TiledBlock(capacity, columns);
            for (int first = from; first < to; first += Math.min(capacity, to - first)) {
                int rows = Math.min(capacity, to - first);
                design.copyRows(first, rows, values, stride);
                for (int i = 0; weighted && data.isWeighted() && i < rows; i++) {
                    factors[i] = Math.sqrt(frame.weight(data.weight(first + i)));
                }
                if (columns > 0) {
                    block.load(values, stride, rows, frame.scale, origin, factors);
                    block.multiply(tiled, products);
                }
                visitor.visit(first, rows, values, stride, products);
            }
        });
    }
}
