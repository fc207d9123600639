package org.statport.engine.factor;

/** A square upper triangle R and the frame that its columns are stated in. */
public final class FramedTriangle {
    private final Frame frame;
    private final double[][] rows;

    public FramedTriangle(Frame frame, double[][] rows) {
        this.frame = frame;
        this.rows = rows;
    }

    public Frame frame() {
        return frame;
    }

    /** The rows themselves, not a copy. */
    public double[][] rows() {
        return rows;
    }

    /** Returns R for the columns as the caller gave them: in their units, and about zero. */
    public double[][] plain() {
        double[][] plain = aboutZero();
        for (int i = 0; i < plain.length; i++) {
            for (int j = i; j < plain.length; j++) {
                plain[i][j] = Scaling.times(plain[i][j], frame.factorExponent(j));
            }
        }
        return plain;
    }

    /** Returns the triangle of the columns after the first, which is the column of ones. */
    FramedTriangle withoutOnes() {
        return new FramedTriangle(frame.withOrigin(new double[rows.length]).withoutFirstColumn(),
                Triangles.without(aboutZero(), 0));
    }

    /** Only a triangle that starts with the column of ones has an origin other than zero. */
    private double[][] aboutZero() {
        double[][] copy = Triangles.copy(rows, rows.length);
        for (int j = 1; j < copy.length; j++) {
            copy[0][j] = Math.fma(copy[0][0], frame.origin(j), copy[0][j]);
        }
        return copy;
    }
}
