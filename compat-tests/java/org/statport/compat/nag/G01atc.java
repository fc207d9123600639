package org.statport.compat.nag;

import static org.statport.nag.G01.g01atc;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Summarises a sample that comes in three blocks, the first with weights.
 *
 * <p>Source: NAG's Mark 30.2 C manual, g01atce.r. The data are those of g01auc, which give the same output.
 */
public class G01atc {
    public static void main(String[] args) {
        // @formatter:off
        double[] first = {
            -0.62, -1.92, -1.72, -6.35, 2.00, 7.65, 6.15, 3.81, 4.87, -0.51, 6.88,
            -5.85, -0.72, 0.66, 2.23, -1.61, -0.15, -1.15, -8.74, -3.94, 3.61};
        double[] weights = {
            4.91, 0.25, 3.90, 3.75, 1.17, 3.19, 2.66, 0.02, 3.59, 3.63, 4.83,
            3.72, 1.72, 0.78, 4.74, 1.72, 3.94, 1.33, 0.51, 2.40, 3.90};
        double[] second = {
            -0.66, -2.39, -6.25, 1.23, 2.27, -2.27, 10.12, 8.29, -2.99, 8.71, -0.74, 0.02, 1.22,
            1.70, 4.30, 2.99, -0.83, -1.00, 6.57, 2.32, -3.47, -1.41, -5.26, 0.53, 1.80, 4.79,
            -3.04, 1.20, -3.21, -3.75, 0.86, 1.27, -5.95, -5.27, 1.63, 3.59, -0.01, -1.38, -4.71,
            -4.82, 3.55, 0.46, 2.57, 1.76, -4.05, 1.23, -1.99, 3.20, -0.65, 8.42, -6.01};
        double[] third = {
            1.13, -8.86, 5.92, -1.71, -3.99, 6.57, -2.01, -2.29, -1.11, 7.14, 4.84, -4.44, -3.32, 10.25,
            -2.11, 8.02, -7.31, 2.80, -1.20, 1.01, 1.37, -2.28, 1.28, -3.95, 3.43, -0.61, 4.85, -0.11};
        // @formatter:on
        double[][] x = {first, second, third}, wt = {weights, null, null};
        double[] rcomm = new double[20];
        Ref<Integer> pn = Ref.of(0);
        Ref<Double> xmean = new Ref<>(), xsd = new Ref<>(), xskew = new Ref<>();
        Ref<Double> xkurt = new Ref<>(), xmin = new Ref<>(), xmax = new Ref<>();
        NagError fail = new NagError();

        printf("nag_stat_summary_onevar (g01atc) Example Program Results\n");
        for (int block = 0; block < x.length; block++) {
            g01atc(x[block].length, x[block], wt[block], pn, xmean, xsd, xskew, xkurt, xmin, xmax, rcomm, fail);
            if (fail.code != NE_NOERROR) {
                printf("%s\n", fail.message);
                return;
            }
        }
        printf("\n Data supplied in %ld blocks\n %ld valid observations\n", x.length, pn.get());
        printf(" Mean         %14.2f\n", xmean.get());
        printf(" Std devn     %14.2f\n", xsd.get());
        printf(" Skewness     %14.2f\n", xskew.get());
        printf(" Kurtosis     %14.2f\n", xkurt.get());
        printf(" Minimum      %14.2f\n", xmin.get());
        printf(" Maximum      %14.2f\n", xmax.get());
    }
}
