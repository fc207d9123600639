package org.statport.nag;

/**
 * Chapter X02, machine constants. In C they are macros, written without parentheses.
 *
 * <pre>{@code
 * double tol = Math.sqrt(X02.x02ajc());   // sqrt(nag_machine_precision)
 * }</pre>
 */
public final class X02 {
    private X02() {}

    /**
     * Returns 2<sup>53</sup>, beyond which neighbouring arguments of a sine are over a radian apart: {@index
     * nag_machine_sinarg_max}, formerly {@index nag_max_sine_argument}.
     */
    public static double x02ahc() {
        return 0x1p53;
    }

    /**
     * Returns the machine precision 2<sup>-53</sup>, which is half of {@code Math.ulp(1.0)}: {@index
     * nag_machine_precision}.
     */
    public static double x02ajc() {
        return 0x1p-53;
    }

    /**
     * Returns the smallest positive normal number: {@index nag_machine_real_smallest}, formerly {@index
     * nag_real_smallest_number}.
     */
    public static double x02akc() {
        return Double.MIN_NORMAL;
    }

    /**
     * Returns the largest number: {@index nag_machine_real_largest}, formerly {@index nag_real_largest_number}.
     */
    public static double x02alc() {
        return Double.MAX_VALUE;
    }

    /**
     * Returns the safe range z: a number from z to 1 / z has a normal reciprocal: {@index nag_machine_real_safe},
     * formerly {@index nag_real_safe_small_number}.
     */
    public static double x02amc() {
        return Math.nextUp(Double.MIN_NORMAL);
    }

    /**
     * Returns the safe range of complex arithmetic: {@index nag_machine_complex_safe}, formerly {@index
     * nag_complex_safe_small_number}.
     */
    public static double x02anc() {
        return x02amc();
    }

    /**
     * Returns the largest integer that a routine takes: {@index nag_machine_integer_max}, formerly {@index
     * nag_max_integer}.
     */
    public static int x02bbc() {
        return Integer.MAX_VALUE;
    }

    /**
     * Returns the number of decimal digits that a double always keeps: {@index nag_machine_decimal_digits}, formerly
     * {@index nag_decimal_digits}.
     */
    public static int x02bec() {
        return 15;
    }

    /**
     * Returns the base of the arithmetic: {@index nag_machine_model_base}, formerly {@index nag_real_base}.
     */
    public static int x02bhc() {
        return 2;
    }

    /**
     * Returns the number of binary digits in a double: {@index nag_machine_model_digits}, formerly {@index
     * nag_real_base_digits}.
     */
    public static int x02bjc() {
        return 53;
    }

    /**
     * Returns the least exponent, for a fraction from ½ to 1: {@index nag_machine_model_minexp}, formerly {@index
     * nag_real_min_exponent}.
     */
    public static int x02bkc() {
        return Double.MIN_EXPONENT + 1;
    }

    /**
     * Returns the greatest exponent, for a fraction from ½ to 1: {@index nag_machine_model_maxexp}, formerly {@index
     * nag_real_max_exponent}.
     */
    public static int x02blc() {
        return Double.MAX_EXPONENT + 1;
    }
}
