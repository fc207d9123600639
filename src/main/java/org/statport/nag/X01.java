package org.statport.nag;

/**
 * Chapter X01, mathematical constants. In C they are macros, written without parentheses.
 *
 * <pre>{@code
 * double area = X01.x01aac() * radius * radius;   // nag_pi
 * }</pre>
 */
public final class X01 {
    private X01() {}

    /**
     * Returns π: {@index nag_math_pi}, formerly {@index nag_pi}.
     */
    public static double x01aac() {
        return Math.PI;
    }

    /**
     * Returns Euler's constant γ: {@index nag_math_euler}, formerly {@index nag_euler_constant}.
     */
    public static double x01abc() {
        return 0.5772156649015329;
    }
}
