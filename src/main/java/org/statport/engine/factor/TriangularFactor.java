package org.statport.engine.factor;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.statport.engine.data.Observations;
import org.statport.engine.kernel.Chunks;
import org.statport.engine.kernel.Kernel;
import org.statport.engine.kernel.Spare;
import org.statport.engine.kernel.TiledBlock;

/**
 * The upper triangle R of the orthogonal factorisation of W^½ [1 X Y], accumulated over blocks of rows. It is all that
 * a fit needs to know of the data, and its size does not depend on their number. Mutable: factors can be merged.
 *
 * <p>The column of ones is always there, since it lets every other column be centred and yields the means. A model
 * without an intercept loses it at the end. The origin follows the weighted mean, whatever the order of the rows.
 *
 * <p>Stored accumulators hold this class's name and fields, so they must stay as they are.
 */
public final class TriangularFactor implements Serializable {
    private static final long serialVersionUID = 1;

    /** The origin moves once the root of the total weight has grown by this factor, which bounds what it can cost. */
    private static final double RECENTRING_GROWTH = 2;

    private static final Spare<TiledBlock> BLOCKS = new Spare<>(TiledBlock::new);
    private static final double[] ONES = DoubleStream.generate(() -> 1).limit(TiledBlock.MAX_ROWS).toArray();

    private final boolean intercept;
    private final int regressors;
    private final int width;
    /** In the units and about the origin of the frame; the rows are padded to whole tiles. */
    private final double[][] triangle;

    private Frame frame;
    private long usedRows;
    private long missingRows;
    private double count;
    private double weightlessCount;
    /** Set only in what a deletion leaves, which is solved but never added to or stored. */
    private transient @Nullable Rounding inherited;

    /** The factor that a deletion leaves, and whether it has kept some six digits. */
    public record Remainder(TriangularFactor factor, boolean accurate) {}

    /** Creates the factor of no rows. */
    public TriangularFactor(boolean intercept, int regressors, int responses) {
        this(intercept, regressors, responses, Frame.identity(1 + regressors + responses));
    }

    private TriangularFactor(boolean intercept, int regressors, int responses, Frame frame) {
        this.frame = frame;
        this.intercept = intercept;
        this.regressors = regressors;
        width = 1 + regressors + responses;
        triangle = Triangles.zeros(width, Kernel.tilesFor(width) * Kernel.TILE);
    }

    /** Factors the rows, on several threads if there are many. Rows that hold NaN are counted and left out. */
    public static TriangularFactor of(Observations data) {
        return Chunks.reduceDense(data.rows(), data.width(), (from, to) -> of(data, from, to), TriangularFactor::merge);
    }

    private static TriangularFactor of(Observations data, int from, int to) {
        RowReader reader = new RowReader(data.withIntercept(), from, to);
        int width = data.withIntercept().width();
        boolean more = reader.advance();
        TriangularFactor factor = new TriangularFactor(data.intercept(), data.regressors().columns(),
                data.responses().columns(), more ? Frame.of(reader, width) : Frame.identity(width));
        TiledBlock block = BLOCKS.take(reader.capacity(), width);
        double[] rootWeights = data.isWeighted() ? new double[reader.capacity()] : ONES;
        double centredAt = more ? reader.rootWeight() : 0;
        for (; more; more = reader.advance()) {
            if (factor.usedRows > 0) {
                factor.moveTo(factor.frame.covering(reader));
                double added = reader.rootWeight();
                double total = Scaling.norm(factor.rootWeight(), added);
                if (total > RECENTRING_GROWTH * centredAt) {
                    factor.centreWith(Frame.of(reader, width).origin, added);
                    centredAt = total;
                }
            }
            Frame frame = factor.frame;
            if (data.isWeighted()) {
                for (int i = 0; i < reader.rows(); i++) {
                    rootWeights[i] = Math.sqrt(frame.weight(reader.weight(i)));
                }
            }
            block.load(reader.values(), reader.stride(), reader.rows(), frame.scale, frame.scaledOrigin, rootWeights);
            block.reduceInto(factor.triangle, 0);
            factor.usedRows += reader.rows();
        }
        factor.count = reader.count();
        factor.weightlessCount = reader.weightlessCount();
        factor.missingRows = reader.missingRows();
        return factor;
    }

    /** Restates the triangle in another frame. A new origin adds multiples of the column of ones: row 0 alone. */
    @SuppressWarnings("ReferenceEquality") // Frame.covering returns the same object when nothing changes.
    private void moveTo(Frame target) {
        if (target == frame) {
            return;
        }
        for (int j = 0; j < width; j++) {
            int exponent = frame.factorExponent(j) - target.factorExponent(j);
            for (int i = 0; exponent != 0 && i <= j; i++) {
                triangle[i][j] = Math.scalb(triangle[i][j], exponent);
            }
        }
        for (int j = 1; j < width; j++) {
            double shift = frame.origin[j] * target.scale[j] - target.scaledOrigin[j];
            triangle[0][j] = Math.fma(triangle[0][0], shift, triangle[0][j]);
        }
        frame = target;
    }

    /** The root of the sum of the weights. */
    private double rootWeight() {
        return Scaling.times(triangle[0][0], frame.rootWeightExponent());
    }

    /** Moves the origin to the mean of these rows and of others that are about to join them. */
    private void centreWith(double[] otherMeans, double otherRootWeight) {
        double ownRootWeight = rootWeight();
        boolean heavier = ownRootWeight >= otherRootWeight;
        double[] heavy = heavier ? columnMeans() : otherMeans;
        double[] light = heavier ? otherMeans : columnMeans();
        double rootShare = Math.min(ownRootWeight, otherRootWeight) / Scaling.norm(ownRootWeight, otherRootWeight);
        double[] origin = heavy.clone();
        for (int j = 1; j < width && rootShare > 0; j++) {
            // From the heavier mean, which the lighter may dwarf; and by halves, which cannot overflow.
            origin[j] += 2 * rootShare * rootShare * (light[j] / 2 - heavy[j] / 2);
        }
        moveTo(frame.withOrigin(origin));
    }

    /** Adds the rows of a factor of the same shape, which is left unchanged. */
    public void merge(TriangularFactor other) {
        if (other.usedRows > 0) {
            moveTo(usedRows == 0 ? other.frame : frame.covering(other.frame));
            if (usedRows > 0) {
                centreWith(other.columnMeans(), other.rootWeight());
            }
            TriangularFactor aligned = other.copyIn(frame);
            int capacity = Math.min(TiledBlock.MAX_ROWS, width);
            int stride = triangle[0].length;
            TiledBlock block = new TiledBlock(capacity, width);
            double[] values = new double[capacity * stride];
            for (int first = 0; first < width; first += capacity) {
                int rows = Math.min(capacity, width - first);
                for (int i = 0; i < rows; i++) {
                    System.arraycopy(aligned.triangle[first + i], 0, values, i * stride, stride);
                }
                block.load(values, stride, rows);
                block.reduceInto(triangle, first);
            }
        }
        addCounts(other, 1);
    }

    /**
     * Returns the factor of these rows without those of {@code removed}.
     *
     * @throws DowndateException if those cannot have been among these
     */
    public Remainder without(TriangularFactor removed) {
        TriangularFactor rest = copyIn(frame.covering(removed.frame));
        rest.addCounts(removed, -1);
        double countNoise = Rounding.unit(usedRows) * count;
        if (rest.count < -1e-9 * count || rest.weightlessCount < -1e-9 * weightlessCount) {
            throw new DowndateException(0);
        }
        // One row of frequency 2 may remove two rows, or one of frequency 1 half a row: only a bound is known.
        rest.usedRows = rest.count > countNoise ? usedRows : 0;
        boolean accurate = removed.usedRows == 0 || rest.takeAway(removed.copyIn(rest.frame), usedRows);
        return new Remainder(rest, accurate || rest.usedRows == 0);
    }

    private boolean takeAway(TriangularFactor removed, long rowsEver) {
        double[][] before = Triangles.copy(triangle, width);
        double[] lengths = Triangles.columnNorms(before, 0, width);
        double unit = Rounding.unit(rowsEver);
        Rounding rounding = Rounding.of(unit, lengths).afterDeletions(terms -> Triangles.length(before, terms));
        Revision revision = new Revision(triangle, 1 + regressors, rounding, frame::factorExponent);
        revision.remove(removed.triangle);
        double[] modelLengths = intercept ? lengths
                : Triangles.columnNorms(new FramedTriangle(frame, before).withoutOnes().rows(), 0, width - 1);
        inherited = Rounding.of(unit * revision.largestShrinkage(), modelLengths);
        return triangle[0][0] > 0 && !revision.isLossy() && Revision.isAccurate(triangle, 1 + regressors, rounding);
    }

    private TriangularFactor copyIn(Frame target) {
        TriangularFactor copy = copy();
        copy.moveTo(target);
        return copy;
    }

    private void addCounts(TriangularFactor other, int sign) {
        usedRows += sign * other.usedRows;
        missingRows += sign * other.missingRows;
        count += sign * other.count;
        weightlessCount += sign * other.weightlessCount;
    }

    public TriangularFactor copy() {
        TriangularFactor copy = new TriangularFactor(intercept, regressors, responses(), frame);
        for (int i = 0; i < width; i++) {
            System.arraycopy(triangle[i], i, copy.triangle[i], i, width - i);
        }
        copy.addCounts(this, 1);
        return copy;
    }

    public boolean hasIntercept() {
        return intercept;
    }

    public int parameters() {
        return (intercept ? 1 : 0) + regressors;
    }

    public int regressors() {
        return regressors;
    }

    public int responses() {
        return width - 1 - regressors;
    }

    /** Returns a copy of R for the model's own columns. */
    public FramedTriangle triangle() {
        FramedTriangle all = new FramedTriangle(frame, Triangles.copy(triangle, width));
        return intercept ? all : all.withoutOnes();
    }

    /** Returns the rounding error of a {@link #triangle()} of this factor. */
    public Rounding roundingOf(FramedTriangle own) {
        return inherited != null ? inherited
                : Rounding.of(Rounding.unit(usedRows), Triangles.columnNorms(own.rows(), 0, own.rows().length));
    }

    /** Returns the weighted means of the regressors and then of the responses. */
    public double[] means() {
        return Arrays.copyOfRange(columnMeans(), 1, width);
    }

    /** The same after a 0 for the column of ones, as an origin has. */
    private double[] columnMeans() {
        double[] means = new double[width];
        for (int j = 1; j < width; j++) {
            means[j] = Scaling.times(frame.origin(j) + triangle[0][j] / triangle[0][0], frame.exponent(j));
        }
        return means;
    }

    /** The rows that have entered, which bound the rank. */
    public long usedRows() {
        return usedRows;
    }

    public long missingRows() {
        return missingRows;
    }

    /** The sum of the frequencies of the rows with positive weight. */
    public double count() {
        return count;
    }

    /** The sum of the frequencies of all complete rows, whatever their weight. */
    public double countWithZeroWeights() {
        return count + weightlessCount;
    }
}
