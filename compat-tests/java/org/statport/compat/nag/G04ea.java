package org.statport.compat.nag;

import static org.statport.nag.G02.g02da;
import static org.statport.nag.G04.g04ea;
import static org.statport.port.Stdio.printf;

/**
 * Codes a factor of four levels as indicators, and fits them with a mean, in the Toolbox forms.
 *
 * <p>Source: NAG Toolbox for MATLAB, document g04ea (2009-2015). The copy had lost its empty lines and runs of blanks.
 * Field widths and empty lines are restored from the example's format strings; runs of blanks inside those strings were
 * lost too, and stay single.
 */
public class G04ea {
    public static void main(String[] args) {
        int levels = 4, ip = 5;
        int[] ifact = {1, 4, 2, 3, 4, 2, 4, 1, 3, 1, 3, 2};
        double[] y = {33.63, 39.62, 38.18, 41.46, 38.02, 35.83, 35.99, 36.58, 42.92, 37.80, 40.43, 37.89};
        double[] v = {0};
        int[] isx = {1, 1, 1, 1};

        printf("g04ea example results\n\n");
        var dummies = g04ea('C', levels, ifact, v);
        var fit = g02da('M', dummies.x(), isx, ip, y);

        if (fit.svd()) {
            printf("Model not of full rank, rank = %4d\n\n", fit.irank());
        }
        printf("Residual sum of squares = %12.3e\n", fit.rss());
        printf("Degrees of freedom = %4d\n", fit.idf());
        printf("\nVariable Parameter estimate Standard error\n\n");
        for (int j = 0; j < ip; j++) {
            printf("%6d%20.4e%17.4e\n", j + 1, fit.b()[j], fit.se()[j]);
        }
    }
}
