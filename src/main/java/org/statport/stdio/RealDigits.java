package org.statport.stdio;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HexFormat;

/** The digits of a finite number that is not negative, in C's four styles. */
final class RealDigits {
    /** No double has more digits than this, before or after the point: the rest are zeros. */
    private static final int EXACT_DIGITS = 1100;

    private static final int FRACTION_BITS = 52;

    private final double magnitude;
    private final BigDecimal exact;
    private final boolean alternate;

    /** The alternate form always has a point, and {@code %g} keeps its trailing zeros. */
    RealDigits(double magnitude, boolean alternate) {
        this.magnitude = magnitude;
        exact = new BigDecimal(magnitude);
        this.alternate = alternate;
    }

    String fixed(int places) {
        return withPlaces(exact, places);
    }

    String scientific(int places) {
        int exponent = exponent(places + 1);
        return withPlaces(exact.scaleByPowerOfTen(-exponent), places) + suffix(exponent);
    }

    String general(int significant) {
        int exponent = exponent(significant);
        if (exponent >= -4 && exponent < significant) {
            return trimmed(fixed(significant - 1 - exponent));
        }
        return trimmed(withPlaces(exact.scaleByPowerOfTen(-exponent), significant - 1)) + suffix(exponent);
    }

    /**
     * What follows "0x", with all the digits that count if {@code places} is negative. As in glibc, a subnormal starts
     * with 0, and rounding may carry the first digit to 2.
     */
    String hexadecimal(int places) {
        int exponent = magnitude == 0 ? 0 : Math.max(Math.getExponent(magnitude), Double.MIN_EXPONENT);
        int kept = places < 0 ? FRACTION_BITS / 4 : Math.min(places, FRACTION_BITS / 4);
        long rounded = (long) Math.rint(Math.scalb(magnitude, 4 * kept - exponent));
        String digits = HexFormat.of().toHexDigits(rounded, kept + 1);
        String fraction = places < 0 ? digits.substring(1).replaceFirst("0+$", "")
                : digits.substring(1) + "0".repeat(places - kept);
        return digits.charAt(0) + (fraction.isEmpty() && !alternate ? "" : ".") + fraction + (exponent < 0 ? "p" : "p+")
                + exponent;
    }

    /** The decimal exponent after rounding to so many digits. */
    private int exponent(int significant) {
        BigDecimal rounded = exact.round(new MathContext(significant, RoundingMode.HALF_EVEN));
        return rounded.signum() == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
    }

    private String withPlaces(BigDecimal value, int places) {
        int computed = Math.min(places, EXACT_DIGITS);
        String digits = value.setScale(computed, RoundingMode.HALF_EVEN).toPlainString();
        return digits + "0".repeat(places - computed) + (places == 0 && alternate ? "." : "");
    }

    private String trimmed(String digits) {
        if (alternate || digits.indexOf('.') < 0) {
            return digits;
        }
        int end = digits.length();
        while (digits.charAt(end - 1) == '0') {
            end--;
        }
        return digits.substring(0, digits.charAt(end - 1) == '.' ? end - 1 : end);
    }

    private static String suffix(int exponent) {
        return (exponent < 0 ? "e-" : "e+") + (Math.abs(exponent) < 10 ? "0" : "") + Math.abs(exponent);
    }
}
