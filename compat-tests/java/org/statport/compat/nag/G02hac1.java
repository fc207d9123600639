package org.statport.compat.nag;

import static org.statport.nag.CovMatrixEst.Nag_CovMatObs;
import static org.statport.nag.G02.g02hac;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.nag.PsiFun.Nag_HampelFun;
import static org.statport.nag.RegType.Nag_SchweppeReg;
import static org.statport.nag.SigmaEst.Nag_SigmaChi;
import static org.statport.port.Stdio.printf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Watches the search for Krasker and Welsch's weights.
 *
 * <p>Source: NAG's Mark 26.2 C manual, g02hace.r, up to the monitoring of theta, of which only the start was seen. So
 * this program sends the monitoring to a file and prints the first part.
 */
public class G02hac1 {
    public static void main(String[] args) throws IOException {
        int n = 8, m = 3, maxIter = 50, printIter = 1;
        double cpsi = 0, cucv = 3, dchi = 1.5, tol = 5e-5;
        double[] x = {1, -1, -1, 1, -1, 1, 1, 1, -1, 1, 1, 1, 1, -2, 0, 1, 0, -2, 1, 2, 0, 1, 0, 2};
        double[] y = {2.1, 3.6, 4.5, 6.1, 1.3, 1.9, 6.7, 5.5};
        double[] hpsi = {1.5, 3, 4.5};
        double[] theta = new double[m], c = new double[m * m], info = new double[4];
        double[] rs = new double[n], wt = new double[n];
        Ref<Double> sigma = Ref.of(1.0);
        NagError fail = new NagError();
        Path log = Files.createTempFile("g02hac", ".txt");
        log.toFile().deleteOnExit();

        printf("nag_robust_m_regsn_estim (g02hac) Example Program Results\n");
        g02hac(Nag_SchweppeReg, Nag_HampelFun, Nag_SigmaChi, Nag_CovMatObs, n, m, x, m, y, cpsi, hpsi, cucv, dchi,
                theta, sigma, c, m, rs, wt, tol, maxIter, printIter, log.toString(), info, fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }

        String monitoring = Files.readString(log);
        printf("%s\n",
                monitoring.substring(0, monitoring.indexOf("** Iteration monitoring for theta")).stripTrailing());
    }
}
