package org.statport.nag;

import org.statport.engine.fit.MinimumNormFit;

/**
 * The layouts of p and com_ar. In p, the ip scalars of the reflectors come first, then the singular values, then P* by
 * rows. The left singular vectors of R, which NAG does not document, are kept by rows at the start of com_ar.
 */
final class SvdDetails {
    private SvdDetails() {}

    static long length(int ip) {
        return ip * (ip + 2L);
    }

    static long communicationLength(int ip) {
        return 5 * (ip - 1L) + (long) ip * ip;
    }

    static void store(MinimumNormFit fit, double[] p) {
        double[] singularValues = fit.singularValues();
        int ip = singularValues.length;
        System.arraycopy(singularValues, 0, p, ip, ip);
        storeRows(fit.scaledRightVectors(), p, 2 * ip);
    }

    static void storeLeftVectors(MinimumNormFit fit, double[] comAr) {
        storeRows(fit.leftVectors(), comAr, 0);
    }

    private static void storeRows(double[][] square, double[] into, int at) {
        for (int i = 0; i < square.length; i++) {
            System.arraycopy(square[i], 0, into, at + i * square.length, square.length);
        }
    }
}
