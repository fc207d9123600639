package org.statport.engine.design;

/** A factor with its coding, and for each level the one dummy variable that may be other than zero, if there is one. */
final class Classification {
    private final Factor factor;
    private final Coding coding;
    /** By level + 1, so that a missing level needs no branch. */
    private final double[] loneValues;
    private final int[] lonePositions;

    /** Writes every level once, so it is for a design that is known to fit in memory. */
    Classification(Factor factor, Coding coding) {
        this.factor = factor;
        this.coding = coding;
        loneValues = new double[factor.size() + 1];
        lonePositions = new int[factor.size() + 1];
        loneValues[0] = Double.NaN;
        double[] dummies = new double[coding.columns()];
        for (int level = 0; level < factor.size(); level++) {
            coding.write(level, dummies, 0);
            for (int j = 0; j < dummies.length; j++) {
                if (dummies[j] != 0) {
                    loneValues[level + 1] = loneValues[level + 1] == 0 ? dummies[j] : Double.NaN;
                    lonePositions[level + 1] = j;
                }
            }
        }
    }

    /** Writes the dummy variables of a value. */
    void write(double value, double[] into) {
        coding.write(factor.levelOf(value), into, 0);
    }

    /** Replaces each value by its lone dummy, and gives its position; by NaN if it is missing or has several. */
    void condense(double[] values, int count, int[] positions) {
        for (int i = 0; i < count; i++) {
            int level = factor.levelOf(values[i]);
            positions[i] = lonePositions[level + 1];
            values[i] = loneValues[level + 1];
        }
    }
}
