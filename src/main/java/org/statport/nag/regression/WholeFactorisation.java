package org.statport.nag.regression;

import org.jspecify.annotations.Nullable;
import org.statport.engine.data.Matrix;
import org.statport.engine.factor.HouseholderForm;
import org.statport.nag.NagCode;
import org.statport.nag.NagException;

/**
 * A q that still holds Q and all of c. If some rows have weight 0, c is longer than the n that {@code g02ddc} is told,
 * so q notes its length. The first reflector is 0 in such a row, and there holds the number of rows, scaled to nothing.
 * Row 0 has no such element, and is noted by a {@link Seal}.
 */
public final class WholeFactorisation {
    private static final double ONE_ROW = -0x1.6ap-250;
    /** Its news is whether the number of rows with weight is odd. */
    private static final Seal FIRST_ROW = new Seal(2, 0x9d5b2d);

    private WholeFactorisation() {}

    /** Ends the work of a routine that leaves a whole factorisation of one variable or more. */
    public static void finish(HouseholderForm q, @Nullable Matrix weights) {
        int weighted = 0;
        for (int i = 1; weights != null && i < q.rows(); i++) {
            if (weights.get(i, 0) > 0) {
                weighted++;
            } else if (weighted == i - 1) {
                q.set(i, 1, ONE_ROW * q.rows());
            }
        }
        RevisionNote.avoidSeal(q);
        if (weights != null && weights.get(0, 0) == 0 && q.rows() > 1) {
            FIRST_ROW.put(q, weighted % 2 == 1);
        } else {
            FIRST_ROW.avoid(q);
        }
    }

    /** Refuses a q of one variable or more that {@code g02dcc} or {@code g02dfc} has changed. */
    public static void require(HouseholderForm q, int ip, NagCode code) {
        if (RevisionNote.hasLostQ(q, ip)) {
            throw new NagException(code, 1,
                    "q has been through g02dcc or g02dfc, which do not keep Q; it must come from a new fit.");
        }
    }

    /** Tells whether one of the rows in view is noted to have weight 0. */
    static boolean hasWeightlessRow(HouseholderForm q) {
        return FIRST_ROW.isOn(q) || notedRows(q) > 0;
    }

    /** Returns how many rows to read of a q that is seen with as many as have weight, or with all. */
    static int rowsToRead(HouseholderForm q) {
        int noted = notedRows(q);
        return Math.max(q.rows(), noted > 0 ? noted : q.rows() + (FIRST_ROW.says(q, q.rows() % 2 == 1) ? 1 : 0));
    }

    /** The number of rows, if a row in view holds it; else 0. */
    static int notedRows(HouseholderForm q) {
        for (int i = 1; i < q.rows(); i++) {
            double rows = q.get(i, 1) / ONE_ROW;
            if (rows > i && rows < Integer.MAX_VALUE && Math.abs(rows - Math.rint(rows)) < 1e-4) {
                return (int) Math.rint(rows);
            }
        }
        return 0;
    }
}
