package org.statport.compat.nag;

import static org.statport.nag.Blocks.Nag_SerialBlocks;
import static org.statport.nag.G04.g04bbc;
import static org.statport.nag.NagCode.NE_NOERROR;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;
import org.statport.nag.NagError;

/**
 * Analyses six treatments in a balanced incomplete design of ten blocks of three plots.
 *
 * <p>Source: NAG's Mark 27.2 C manual, g04bbce.r.
 */
public class G04bbc {
    public static void main(String[] args) {
        int n = 30, iblock = 10, nt = 6, tdc = nt, irdf = 0;
        double tol = 5e-6;
        double[] y = {1, 5, 4, 5, 10, 6, 2, 9, 3, 4, 8, 6, 2, 4, 7, 6, 7, 5, 5, 7, 2, 7, 2, 4, 8, 4, 2, 10, 8, 7};
        int[] it = {1, 2, 3, 1, 2, 4, 1, 3, 5, 1, 4, 6, 1, 5, 6, 2, 3, 6, 2, 4, 5, 2, 5, 6, 3, 4, 5, 3, 4, 6};
        double[] bmean = new double[iblock];
        double[] tmean = new double[nt], table = new double[4 * 5], c = new double[nt * tdc];
        double[] r = new double[n], ef = new double[nt];
        int[] irep = new int[nt];
        Ref<Double> gmean = new Ref<>();
        NagError fail = new NagError();

        printf("nag_anova_random (g04bbc) Example Program Results\n");
        g04bbc(n, y, Nag_SerialBlocks, iblock, nt, it, gmean, bmean, tmean, table, c, tdc, irep, r, ef, tol, irdf,
                fail);
        if (fail.code != NE_NOERROR) {
            printf("%s\n", fail.message);
            return;
        }

        printf("\nANOVA table\n\n");
        printf("   Source        df         SS          MS          F          Prob\n\n");
        printf(" Blocks    %12.4f%12.4f%12.4f%12.4f%12.4f\n", table[0], table[1], table[2], table[3], table[4]);
        printf(" Treatments%12.4f%12.4f%12.4f%12.4f%12.4f\n", table[5], table[6], table[7], table[8], table[9]);
        printf(" Residual  %12.4f%12.4f%12.4f\n", table[10], table[11], table[12]);
        printf(" Total     %12.4f%12.4f\n", table[15], table[16]);
        printf("\nEfficiency Factors\n\n");
        for (int j = 0; j < nt; j++) {
            printf("%10.5f", ef[j]);
        }
        printf("\n");
        printf("\n  Grand Mean%10.5f\n", gmean.get());
        printf("\nTreatment Means\n\n");
        for (int j = 0; j < nt; j++) {
            printf("%10.5f", tmean[j]);
        }
        printf("\n");
        printf("\nStandard errors of differences between means\n\n");
        for (int i = 1; i < nt; i++) {
            for (int j = 0; j < i; j++) {
                printf("%10.5f", c[i * tdc + j]);
            }
            printf("\n");
        }
    }
}
