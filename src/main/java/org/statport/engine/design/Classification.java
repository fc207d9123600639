package org.statport.engine.design;

/** A factor with its coding. */
record Classification(Factor factor, Coding coding) {
    int dummies() {
        return coding.columns();
    }

    /** Writes the dummy variables of a value. */
    void write(double value, double[] into) {
        coding.write(factor.levelOf(value), into, 0);
    }

    /**
     * Replaces each value by the one dummy variable that may be other than zero, and gives its position; by NaN, if the
     * value is missing or the coding has no such variable for it.
     */
    void condense(double[] values, int count, int[] positions) {
        for (int i = 0; i < count; i++) {
            int level = factor.levelOf(values[i]);
            positions[i] = coding.lonePosition(level);
            values[i] = coding.loneValue(level);
        }
    }
}
