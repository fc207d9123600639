package org.statport.compat.nag;

import static org.statport.nag.G05.*;
import static org.statport.port.Stdio.printf;

/**
 * Simulates ten subjects, and estimates their mean and the variance between them.
 *
 * <p>Source: the documentation of popStatistics in the University of Washington's System for Population Kinetics, a
 * program that calls the NAG C Library. It is evidence for the figures only: this program prints them one to a line.
 */
public class G05ddc2 {
    public static void main(String[] args) {
        int n = 10;
        double sum = 0, sumOfSquares = 0;

        g05cbc(0);
        for (int i = 0; i < n; i++) {
            double e = g05ddc(0, 1);
            double b = g05ddc(0, Math.sqrt(5));
            double y = 1 + b + e;
            sum += y;
            sumOfSquares += y * y;
        }
        double mean = sum / n;
        printf("%g\n%g\n", mean, sumOfSquares / n - mean * mean - 1);
    }
}
