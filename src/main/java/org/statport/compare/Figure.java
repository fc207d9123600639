package org.statport.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A printed number: its value, whose scale is its last place, and what of its spelling could change that value. */
final class Figure {
    private static final Pattern NOT_A_LIST = Pattern.compile("^[-+]?,|^-0,|,0\\d|,\\d\\d+[-+edq]");

    private final String text;
    private final BigDecimal value;
    /** What it may stand for, of "nan", "inf" and "-inf"; empty if it is finite. */
    private final Set<String> specials;

    private Figure(String text) {
        this.text = text;
        specials = specials(text);
        value = specials.isEmpty() ? value(text) : BigDecimal.ZERO;
    }

    /** Reads text that {@link Tokens} has found to be a figure with a value. */
    static Figure of(String text) {
        return new Figure(Tokens.withPlainMinus(text).toLowerCase(Locale.ROOT));
    }

    private static Set<String> specials(String text) {
        boolean negative = text.startsWith("-");
        String infinity = negative ? "-inf" : "inf";
        boolean rounded = text.contains("#j") || text.contains("#io");
        // Rounding leaves -1.#INF and -1.#IND alike, and at one place all of them.
        if (text.contains("$") || (rounded && negative)) {
            return Set.of(infinity, "nan");
        }
        if (!text.contains("nan") && (rounded || text.contains("inf") || text.contains("∞"))) {
            return Set.of(infinity);
        }
        return text.contains("nan") || text.contains("#") ? Set.of("nan") : Set.of();
    }

    private static BigDecimal value(String text) {
        int end = mantissaEnd(text);
        String mantissa = text.substring(0, end);
        int comma = mantissa.indexOf(',');
        if (comma >= 0) {
            boolean decimal = comma == mantissa.lastIndexOf(',') && comma > mantissa.lastIndexOf('.');
            mantissa = decimal ? mantissa.replace(".", "").replace(',', '.') : mantissa.replace(",", "");
        }
        String exponent = text.substring(end < text.length() && Character.isLetter(text.charAt(end)) ? end + 1 : end);
        return new BigDecimal(mantissa).scaleByPowerOfTen(exponent.isEmpty() ? 0 : Integer.parseInt(exponent.strip()));
    }

    private static int mantissaEnd(String text) {
        return skip(text, 1, "0123456789.,");
    }

    private static int skip(String text, int from, String characters) {
        int at = from;
        while (at < text.length() && characters.indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return at;
    }

    BigDecimal value() {
        return value;
    }

    boolean isFinite() {
        return specials.isEmpty();
    }

    /** Tells whether both are the same NaN or infinity, as far as they show. */
    boolean isSameSpecial(Figure other) {
        return !isFinite() && !other.isFinite()
                && (specials.containsAll(other.specials) || other.specials.containsAll(specials));
    }

    /**
     * Tells whether the values can be compared. 1,234 may or may not be 1.234, and 05 may be the end of 1 005 or 0,05,
     * so commas and zeros in front must stand alike.
     */
    boolean isWrittenLike(Figure other) {
        return marks().equals(other.marks())
                && (!(isPadded() || other.isPadded()) || wholeDigits().length() == other.wholeDigits().length());
    }

    private String marks() {
        return text.indexOf(',') < 0 ? "" : text.replaceAll("[^.,]", "");
    }

    private boolean isPadded() {
        return wholeDigits().length() > 1 && wholeDigits().startsWith("0");
    }

    private String wholeDigits() {
        int from = skip(text, 0, "-+");
        return text.substring(from, skip(text, from, "0123456789"));
    }

    /** The items of the list that this could also be, as 1,5 could and 1,05 could not; otherwise none. */
    List<Figure> items() {
        if (text.indexOf(',') < 0 || text.indexOf('.') != text.lastIndexOf('.') || NOT_A_LIST.matcher(text).find()) {
            return List.of();
        }
        return Stream.of(text.split(",")).map(Figure::new).toList();
    }

    /** A number that is the same for most figures that match, and close for those that are close. */
    double sketch() {
        double size = value.unscaledValue().doubleValue() * StrictMath.pow(10, -value.scale());
        return isFinite() && Double.isFinite(size) ? size : specials.hashCode() + value.hashCode();
    }

    /** Says how far another figure is from this one, in units of this one's last place. */
    String distanceTo(Figure other) {
        if (!isFinite() || !other.isFinite()) {
            return "not both finite";
        }
        if (!isWrittenLike(other)) {
            return "written with other commas or leading zeros";
        }
        BigDecimal units = other.value.subtract(value).abs().scaleByPowerOfTen(value.scale());
        BigDecimal rounded = units.round(new MathContext(9)).stripTrailingZeros();
        String size = Math.abs(rounded.scale()) < 12 ? rounded.toPlainString() : rounded.toString();
        return size + (size.equals("1") ? " unit" : " units") + " in the last place"
                + (value.scale() == other.value.scale() ? "" : ", and printed to another precision")
                + (items().isEmpty() || other.items().isEmpty() ? "" : ", unless they are lists");
    }
}
