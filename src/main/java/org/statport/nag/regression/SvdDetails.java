package org.statport.nag.regression;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.statport.engine.data.Matrix;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Scaling;
import org.statport.engine.fit.SingularDecomposition;
import org.statport.nag.NagCode;
import org.statport.nag.NagException;
import org.statport.nag.call.NagCall;

/**
 * The layouts of p and com_ar. In p, the ip scalars of the reflectors come first, then the singular values, then P* by
 * rows. The left singular vectors of R, which NAG does not document, are kept by rows at the start of com_ar.
 */
public final class SvdDetails {
    /** The columns of a generalized linear model's v before R or P*. */
    public static final int CASE_COLUMNS = 6;

    private static final double SAME_VALUES = 1e-5;

    private SvdDetails() {}

    static long length(int ip) {
        return ip * (ip + 2L);
    }

    static long communicationLength(int ip) {
        return 5 * (ip - 1L) + (long) ip * ip;
    }

    static void store(SingularDecomposition svd, double[] p) {
        int ip = svd.values().length;
        System.arraycopy(svd.values(), 0, p, ip, ip);
        storeRows(svd.scaledRight(), p, 2 * ip, ip);
    }

    static void storeLeftVectors(SingularDecomposition svd, double[] comAr) {
        storeRows(svd.left(), comAr, 0, svd.left().length);
    }

    public static void storeRows(double[][] square, double[] into, int at, int stride) {
        for (int i = 0; i < square.length; i++) {
            System.arraycopy(square[i], 0, into, at + i * stride, square.length);
        }
    }

    /** Reads P* from p, which is ip + 2 rows of ip. */
    static double[][] pStar(NagCall call, int ip) {
        Matrix p = call.matrix("p", ip + 2, ip, ip);
        IntStream.range(2, ip + 2).forEach(row -> call.requireFiniteRow("p", p, row));
        return Arrays.copyOfRange(p.toRows(), 2, ip + 2);
    }

    /** Reads P* from the v of a generalized linear model. */
    static double[][] pStarInV(NagCall call, int ip) {
        int first = CASE_COLUMNS;
        int tdv = call.atLeast("tdv", (long) first + ip, "ip + 6");
        return call
                .finite("v", call.matrix("v", ip, first + ip, tdv).select(IntStream.range(first, first + ip).toArray()))
                .toRows();
    }

    static SingularDecomposition restore(int rank, double[][] pStar) {
        return new SingularDecomposition(rank, new double[0], new double[0][], pStar);
    }

    /** Returns the decomposition of a triangle. It is made again if com_ar, which g02ddc does not set, is stale. */
    static SingularDecomposition restoreFor(NagCall call, double[][] triangle, int rank) {
        int ip = triangle.length - 1;
        double[][] left = call.finite("com_ar", call.matrix("com_ar", ip, ip, ip)).toRows();
        SingularDecomposition stored = new SingularDecomposition(rank, new double[0], left, pStar(call, ip));
        if (stored.decomposes(triangle)) {
            return stored;
        }
        SingularDecomposition fresh = SingularDecomposition.of(triangle, ip, 0, rank);
        double[] given = Arrays.copyOfRange(call.finiteVector("p", 2L * ip), ip, 2 * ip);
        Matrices.addMultiple(-1, fresh.values(), given);
        if (!(Scaling.norm(given) <= SAME_VALUES * fresh.values()[0])) {
            throw new NagException(NagCode.NE_REAL_ARRAY_CONS, 1,
                    "p does not hold the singular values of q; g02ddc must follow g02dec, to renew p and rank.");
        }
        return fresh;
    }
}
