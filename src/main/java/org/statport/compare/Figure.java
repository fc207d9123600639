package org.statport.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/**
 * A printed number. Two are equal if they have the same value and the same last place, however they are spelled.
 *
 * @param special "nan", "inf" or "-inf"; empty for a finite figure
 */
record Figure(BigDecimal value, String special) {

    /** Reads text that {@link Tokens} has found to be a figure. */
    static Figure of(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        if (lower.contains("nan") || lower.contains("#ind")) {
            return new Figure(BigDecimal.ZERO, "nan");
        }
        if (lower.contains("inf") || lower.contains("∞")) {
            return new Figure(BigDecimal.ZERO, lower.startsWith("-") ? "-inf" : "inf");
        }
        return new Figure(new BigDecimal(lower.replace('d', 'e')), "");
    }

    boolean isFinite() {
        return special.isEmpty();
    }

    /** Says how far another figure is from this one, in units of this one's last place. */
    String distanceTo(Figure other) {
        if (!isFinite() || !other.isFinite()) {
            return "not both finite";
        }
        BigDecimal units = other.value.subtract(value).abs().scaleByPowerOfTen(value.scale());
        BigDecimal rounded = units.round(new MathContext(9)).stripTrailingZeros();
        String size = Math.abs(rounded.scale()) < 12 ? rounded.toPlainString() : rounded.toString();
        return size + (size.equals("1") ? " unit" : " units") + " in the last place"
                + (value.scale() == other.value.scale() ? "" : ", and printed to another precision");
    }
}
