package org.statport.compat.nag;

import static org.statport.nag.G01.g01aac;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Summarises 24 values.
 *
 * <p>Source: NAG's Mark 25 C manual, g01aace.r.
 */
public class G01aac {
    public static void main(String[] args) {
        // @formatter:off
        double[] x = {
            193.0, 216.0, 112.0, 161.0, 92.0, 140.0, 38.0, 33.0, 279.0, 249.0, 473.0, 339.0,
            60.0, 130.0, 20.0, 50.0, 257.0, 284.0, 447.0, 52.0, 67.0, 61.0, 150.0, 2200.0};
        // @formatter:on
        int n = x.length;
        Ref<Integer> nvalid = new Ref<>();
        Ref<Double> xmean = new Ref<>(), xsd = new Ref<>(), xskew = new Ref<>(), xkurt = new Ref<>();
        Ref<Double> xmin = new Ref<>(), xmax = new Ref<>(), wsum = new Ref<>();
        NagError fail = new NagError();

        printf("nag_summary_stats_1var (g01aac) Example Program Results\n");
        printf("Problem %6ld\nNumber of cases %ld\nData as input -\n", 1, n);
        for (int i = 0; i < n; i++) {
            printf("%12.1f%s", x[i], i % 5 == 4 || i == n - 1 ? "\n" : " ");
        }
        g01aac(n, x, null, nvalid, xmean, xsd, xskew, xkurt, xmin, xmax, wsum, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }
        printf("\nSuccessful call of nag_summary_stats_1var (g01aac)\n");
        printf("No. of valid cases %9ld\n", nvalid.get());
        printf("Mean           %13.1f\n", xmean.get());
        printf("Std devn       %13.1f\n", xsd.get());
        printf("Skewness       %13.1f\n", xskew.get());
        printf("Kurtosis       %13.1f\n", xkurt.get());
        printf("Minimum        %13.1f\n", xmin.get());
        printf("Maximum        %13.1f\n", xmax.get());
        printf("Sum of weights %13.1f\n", wsum.get());
    }
}
