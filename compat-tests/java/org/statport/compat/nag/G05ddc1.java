package org.statport.compat.nag;

import static org.statport.nag.G05.*;
import static org.statport.port.Stdio.printf;

/**
 * Draws two standard normal deviates with the withdrawn routines.
 *
 * <p>Source: the documentation of randNormal in the University of Washington's System for Population Kinetics, a
 * program that calls the NAG C Library. It is evidence for the figures only: this program prints them one to a line.
 */
public class G05ddc1 {
    public static void main(String[] args) {
        g05cbc(1);
        for (int i = 0; i < 2; i++) {
            printf("%g\n", g05ddc(0, 1));
        }
    }
}
