package org.statport.nag.regression;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.statport.engine.factor.HouseholderForm;
import org.statport.engine.fit.RevisableFit.History;

/**
 * What {@code g02dcc} and {@code g02dfc} leave in q for the next routine. Q is lost, so the note takes the place of the
 * first reflector, within the first ip rows. A q without a valid note, such as one that the caller made or rescaled, is
 * taken as it stands. Users store q, so the layout must stay.
 *
 * <p>Row 1 holds a number far above any reflector's elements. Its bits are, from the last: the residual (2), lossy (1),
 * steps (14), 4 log₂ shrinkage (6), log₂ steepest (5), the peaks of the first two variables and of y (5 each), and a
 * check on these and on R (17). Each later row holds its variable's peak. With one row there is only a {@link Seal}.
 *
 * @param history null if no routine has changed q
 */
record RevisionNote(Residual residual, @Nullable History history) {
    /** Where the residual sum of squares can be had, apart from the caller. */
    enum Residual {
        IN_TAIL,
        ZERO,
        NOWHERE
    }

    private static final List<Residual> STORED_ORDER = List.of(Residual.IN_TAIL, Residual.ZERO, Residual.NOWHERE);
    private static final double LEAST_NOTE = 0x1p700;
    private static final long BASE = Double.doubleToLongBits(LEAST_NOTE);
    private static final int[] WIDTHS = {2, 1, 14, 6, 5, 5, 5, 5};
    private static final int CONTENT_BITS = 43;
    private static final int CHECK_BITS = 17;
    private static final int HIGHEST_PEAK = 31;
    /** What stands for more steps than the note can count. */
    private static final long MANY_STEPS = 1 << 18;

    /** Its news is whether the residual is 0. R is positive under it, which it never is in a new fit with a mean. */
    private static final Seal ONE_ROW = new Seal(1, 0xa6b);

    private static boolean isSealed(HouseholderForm q, int ip) {
        return ip == 1 && q.get(0, 1) > 0 && ONE_ROW.isOn(q);
    }

    static void avoidSeal(HouseholderForm q) {
        if (q.get(0, 1) > 0) {
            ONE_ROW.avoid(q);
        }
    }

    static boolean hasLostQ(HouseholderForm q, int ip) {
        return isSealed(q, ip) || (q.rows() > 1 && q.get(1, 1) >= LEAST_NOTE);
    }

    static RevisionNote read(HouseholderForm q, int ip) {
        if (isSealed(q, ip)) {
            // The past is unknown, so it is taken to be long.
            return new RevisionNote(ONE_ROW.says(q, true) ? Residual.ZERO : Residual.NOWHERE,
                    new History(MANY_STEPS, Double.POSITIVE_INFINITY, 1, new int[]{2, 0}, false));
        }
        long bits = hasLostQ(q, ip) ? Double.doubleToLongBits(q.get(1, 1)) - BASE : -1;
        long content = bits & ((1L << CONTENT_BITS) - 1);
        if (bits >> CONTENT_BITS != check(q, ip, content)) {
            return new RevisionNote(Residual.IN_TAIL, null);
        }
        int[] fields = new int[WIDTHS.length];
        for (int f = 0; f < fields.length; f++) {
            fields[f] = (int) (content & largest(f));
            content >>= WIDTHS[f];
        }
        int[] peaks = new int[ip + 1];
        for (int j = 0; j < ip; j++) {
            peaks[j] = j < 2 ? fields[5 + j] : (int) Math.max(0, Math.min(HIGHEST_PEAK, q.get(j, 1)));
        }
        peaks[ip] = fields[7];
        return new RevisionNote(STORED_ORDER.get(Math.min(2, fields[0])),
                new History(fields[2] == largest(2) ? MANY_STEPS : fields[2],
                        fields[3] == largest(3) ? Double.POSITIVE_INFINITY : StrictMath.pow(2, fields[3] / 4.0),
                        Math.scalb(1.0, fields[4]), peaks, fields[1] == 1));
    }

    /** Writes a note on the ip variables that q now has. */
    static void write(HouseholderForm q, int ip, Residual residual, History history) {
        if (ip == 0) {
            return;
        }
        if (q.rows() == 1) {
            ONE_ROW.put(q, residual == Residual.ZERO);
            return;
        }
        avoidSeal(q);
        int[] peaks = history.peaks();
        boolean lossy = history.lossy();
        for (int j = 0; j <= ip; j++) {
            lossy |= peaks[j] > HIGHEST_PEAK;
            if (j >= 2 && j < ip) {
                q.set(j, 1, peaks[j]);
            }
        }
        // Rounded up, but for the error of the power that reading took.
        double quarters = Math.ceil(4 * StrictMath.log(history.shrinkage()) / StrictMath.log(2) - 1e-12);
        long[] fields = {STORED_ORDER.indexOf(residual), lossy ? 1 : 0, history.steps(), (long) quarters,
            Math.getExponent(history.steepest()), peaks[0], peaks[1], peaks[ip]};
        long content = 0;
        for (int f = fields.length - 1; f >= 0; f--) {
            content = (content << WIDTHS[f]) | Math.min(fields[f], largest(f));
        }
        q.set(1, 1, Double.longBitsToDouble(BASE + ((check(q, ip, content) << CONTENT_BITS) | content)));
    }

    private static long largest(int field) {
        return (1L << WIDTHS[field]) - 1;
    }

    private static long check(HouseholderForm q, int ip, long content) {
        long hash = content;
        for (int j = 0; j < ip; j++) {
            hash = (hash ^ (hash >>> 29) ^ Double.doubleToLongBits(q.get(j, j + 1))) * 0x9e3779b97f4a7c15L;
        }
        return hash >>> (Long.SIZE - CHECK_BITS);
    }
}
