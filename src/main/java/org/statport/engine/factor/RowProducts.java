package org.statport.engine.factor;

import java.util.Arrays;
import org.statport.engine.data.Observations;
import org.statport.engine.kernel.Chunks;
import org.statport.engine.kernel.Kernel;
import org.statport.engine.kernel.TiledBlock;
import org.statport.engine.kernel.TiledMatrix;

/** Multiplies each row of a design, taken into a frame, by one small matrix, without storing the whole product. */
public final class RowProducts {
    private RowProducts() {}

    /** Receives the rows, from several threads at once. */
    @FunctionalInterface
    public interface Visitor {
        /**
         * Visits observation {@code row}. Its columns, in the caller's units, start at {@code values[at]}, and its
         * product is row {@code index} of {@code products}.
         */
        void visit(int row, double[] values, int at, TiledBlock products, int index);
    }

    /** Visits every row, whatever its weight. The matrix has one row for each parameter. */
    public static void forEach(Observations data, Frame frame, double[][] matrix, Visitor visitor) {
        int parameters = data.parameters();
        int columns = matrix.length == 0 ? 0 : matrix[0].length;
        int stride = Kernel.tilesFor(parameters) * Kernel.TILE;
        TiledMatrix tiled = new TiledMatrix(matrix, columns);
        // The frame may go on to the responses, which must not reach the product.
        double[] origin = Arrays.copyOf(Arrays.copyOf(frame.scaledOrigin, parameters), stride);
        Observations design = data.design();
        Chunks.forEach(data.rows(), parameters, (from, to) -> {
            int capacity = Math.min(TiledBlock.MAX_ROWS, to - from);
            double[] values = new double[capacity * stride];
            double[] ones = new double[capacity];
            Arrays.fill(ones, 1);
            TiledBlock block = new TiledBlock(capacity, parameters);
            TiledBlock products = new TiledBlock(capacity, columns);
            for (int first = from; first < to; first += Math.min(capacity, to - first)) {
                int rows = Math.min(capacity, to - first);
                design.copyRows(first, rows, values, stride);
                if (columns > 0) {
                    block.load(values, stride, rows, frame.scale, origin, ones);
                    block.multiply(tiled, products);
                }
                for (int i = 0; i < rows; i++) {
                    visitor.visit(first + i, values, i * stride, products, i);
                }
            }
        });
    }
}
