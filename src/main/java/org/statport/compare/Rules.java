package org.statport.compare;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What counts as a difference.
 *
 * @param units the allowed difference in units of the reference's last printed place
 * @param relative the allowed difference as a share of the reference
 * @param skipped patterns for the lines to leave out
 */
public record Rules(boolean exact, long units, double relative, List<Pattern> skipped) {
    boolean skips(CharSequence line) {
        int end = line.length();
        while (end > 0 && (line.charAt(end - 1) == '\n' || line.charAt(end - 1) == '\r')) {
            end--;
        }
        for (Pattern pattern : skipped) {
            if (pattern.matcher(line).region(0, end).find()) {
                return true;
            }
        }
        return false;
    }

    /** Where both could also be lists, as 1,9 and 2,0 could, they must agree in that reading too. */
    boolean accepts(Figure reference, Figure actual) {
        if (!reference.isFinite() || !actual.isFinite()) {
            return reference.isSameSpecial(actual);
        }
        if (!reference.isWrittenLike(actual) || !accepts(reference.value(), actual.value())) {
            return false;
        }
        List<Figure> expected = reference.items();
        List<Figure> found = actual.items();
        return IntStream.range(0, Math.min(expected.size(), found.size()))
                .allMatch(item -> accepts(expected.get(item), found.get(item)));
    }

    private boolean accepts(BigDecimal reference, BigDecimal actual) {
        if (units == 0 && relative == 0) {
            return reference.scale() == actual.scale() && reference.compareTo(actual) == 0;
        }
        BigDecimal difference = actual.subtract(reference).abs();
        return difference.compareTo(reference.ulp().multiply(BigDecimal.valueOf(units))) <= 0
                || difference.compareTo(reference.abs().multiply(BigDecimal.valueOf(relative))) <= 0;
    }
}
