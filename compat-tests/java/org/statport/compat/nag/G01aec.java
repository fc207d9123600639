package org.statport.compat.nag;

import static org.statport.nag.ClassBoundary.Nag_ClassBoundaryComp;
import static org.statport.nag.G01.g01aec;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import java.util.Arrays;
import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Counts 70 values in classes that the routine chooses.
 *
 * <p>Source: NAG's Mark 30.3 C manual, g01aece.r.
 */
public class G01aec {
    public static void main(String[] args) {
        // @formatter:off
        double[] x = {
            22.3, 21.6, 22.6, 22.4, 22.4, 22.4, 22.1, 21.9, 23.1, 23.4, 23.4, 22.6, 22.5, 22.5,
            22.1, 22.6, 22.3, 22.4, 21.8, 22.3, 22.1, 23.6, 20.8, 22.2, 23.1, 21.1, 21.7, 21.4,
            21.6, 22.5, 21.2, 22.6, 22.2, 22.2, 21.4, 21.7, 23.2, 23.1, 22.3, 22.3, 21.1, 21.4,
            21.5, 21.8, 22.8, 21.4, 20.7, 21.6, 23.2, 23.6, 22.7, 21.7, 23.0, 21.9, 22.6, 22.1,
            22.2, 23.4, 21.5, 23.0, 22.8, 21.4, 23.2, 21.8, 21.2, 22.0, 22.4, 22.8, 23.2, 23.6};
        // @formatter:on
        int n = x.length, numClass = 7;
        double[] cint = new double[numClass - 1];
        int[] ifreq = new int[numClass];
        Ref<Double> xmin = new Ref<>(), xmax = new Ref<>();
        NagError fail = new NagError();

        printf("nag_stat_frequency_table (g01aec) Example Program Results\n");
        printf("\nProblem 1\nNumber of cases %ld\n", n);
        printf("Number of classes, including extreme classes %ld\nRoutine-supplied class boundaries\n", numClass);
        g01aec(n, x, numClass, Nag_ClassBoundaryComp, cint, ifreq, xmin, xmax, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }
        printf("\nSuccessful call of nag_stat_frequency_table (g01aec)\n\n*** Frequency  distribution ***\n");
        printf("\n       Class            Frequency\n\n");
        printf("   Up to    %8.2f %11ld\n", cint[0], ifreq[0]);
        for (int i = 1; i < numClass - 1; i++) {
            printf("%8.2f to %8.2f %11ld\n", cint[i - 1], cint[i], ifreq[i]);
        }
        printf("%8.2f     and over  %9ld\n", cint[numClass - 2], ifreq[numClass - 1]);
        printf("\nTotal frequency = %ld\n", Arrays.stream(ifreq).sum());
        printf("Minimum = %9.2f\nMaximum = %9.2f\n", xmin.get(), xmax.get());
    }
}
