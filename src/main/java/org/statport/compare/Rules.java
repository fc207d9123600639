package org.statport.compare;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;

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

    boolean accepts(Figure reference, Figure actual) {
        if (reference.equals(actual)) {
            return true;
        }
        if ((units == 0 && relative == 0) || !reference.isFinite() || !actual.isFinite()) {
            return false;
        }
        BigDecimal difference = actual.value().subtract(reference.value()).abs();
        return difference.compareTo(reference.value().ulp().multiply(BigDecimal.valueOf(units))) <= 0
                || difference.compareTo(reference.value().abs().multiply(BigDecimal.valueOf(relative))) <= 0;
    }
}
