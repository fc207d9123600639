package org.statport.nag.regression;

import org.statport.engine.factor.HouseholderForm;

/**
 * One bit of news for a q that has no spare element: a pattern in the last places of the first two elements of its
 * leading rows. It moves each by 32 units in the last place at most, which is within the fit's rounding level.
 *
 * @param rows how many rows bear it; other data match it by chance once in 2^(12 rows - 1)
 */
record Seal(int rows, long pattern) {
    private static final int BITS = 6;
    private static final long MASK = (1 << BITS) - 1;

    private long digit(int cell, boolean news) {
        return ((pattern >> (BITS * cell)) ^ (news && cell == 0 ? 1 : 0)) & MASK;
    }

    void put(HouseholderForm q, boolean news) {
        for (int cell = 0; cell < 2 * rows; cell++) {
            double value = q.get(cell / 2, cell % 2);
            long digit = digit(cell, news);
            long bits = (Math.max(0, Double.doubleToLongBits(Math.abs(value)) - digit + MASK / 2) & ~MASK) | digit;
            q.set(cell / 2, cell % 2, Math.copySign(Double.longBitsToDouble(bits), value));
        }
    }

    /** Judges by the rows in view, if they are fewer. */
    boolean says(HouseholderForm q, boolean news) {
        boolean matches = q.rows() > 0;
        for (int cell = 0; matches && cell < 2 * Math.min(rows, q.rows()); cell++) {
            matches = (Double.doubleToLongBits(q.get(cell / 2, cell % 2)) & MASK) == digit(cell, news);
        }
        return matches;
    }

    boolean isOn(HouseholderForm q) {
        return says(q, false) || says(q, true);
    }

    /** Spoils a match that is chance, by one unit in the last place. */
    void avoid(HouseholderForm q) {
        if (isOn(q)) {
            q.set(0, 1, Math.nextUp(q.get(0, 1)));
        }
    }
}
