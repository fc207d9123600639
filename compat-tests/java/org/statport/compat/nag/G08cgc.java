package org.statport.compat.nag;

import static org.statport.nag.BaseRNG.Nag_Basic;
import static org.statport.nag.ClassBoundary.Nag_ClassBoundaryUser;
import static org.statport.nag.Distributions.Nag_Uniform;
import static org.statport.nag.G01.g01aec;
import static org.statport.nag.G05.g05kfc;
import static org.statport.nag.G05.g05sqc;
import static org.statport.nag.G08.g08cgc;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Draws 100 uniform deviates, counts them in five classes, and tests the fit.
 *
 * <p>Source: NAG's Mark 30.3 C manual, g08cgce.r. The boundaries are inferred from the figures.
 */
public class G08cgc {
    public static void main(String[] args) {
        int n = 100, nclass = 5, npest = 0;
        int[] seed = {1762543}, state = new int[17], ifreq = new int[nclass];
        double[] par = {0, 1}, cint = {0.2, 0.4, 0.6, 0.8};
        double[] x = new double[n], eval = new double[nclass], chisqi = new double[nclass];
        Ref<Integer> ndf = new Ref<>();
        Ref<Double> xmin = new Ref<>(), xmax = new Ref<>(), chisq = new Ref<>(), p = new Ref<>();
        NagError fail = new NagError();

        printf("nag_nonpar_test_chisq (g08cgc) Example Program Results\n");
        g05kfc(Nag_Basic, 0, seed, 1, state, Ref.of(state.length), null);
        g05sqc(n, par[0], par[1], state, x, null);
        g01aec(n, x, nclass, Nag_ClassBoundaryUser, cint, ifreq, xmin, xmax, null);
        g08cgc(nclass, ifreq, cint, Nag_Uniform, par, npest, null, chisq, p, ndf, eval, chisqi, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }
        printf("\nChi-squared test statistic   = %10.4f\n", chisq.get());
        printf("Degrees of freedom.          = %5ld\n", ndf.get());
        printf("Significance level           = %10.4f\n", p.get());
        printf("\nThe contributions to the test statistic are :-\n");
        for (int i = 0; i < nclass; i++) {
            printf("%10.4f\n", chisqi[i]);
        }
    }
}
