package org.statport.imsl.linear;

import static org.statport.call.Evidence.FIGURES;
import static org.statport.call.Evidence.R;
import static org.statport.imsl.linear.Operands.watched;
import static org.statport.imsl.math.MathTag.*;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Reflector;
import org.statport.engine.factor.Triangles;
import org.statport.engine.linear.Condition;
import org.statport.engine.spectral.Svd;
import org.statport.engine.spectral.SymmetricEigen;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;

/** {@code imsl_f_lin_svd_gen} and {@code imsl_f_eig_sym}. */
public final class Decompositions {
    public static final ImslRoutine SINGULAR_VALUES = ImslRoutine
            .ofMath("lin_svd_gen", "int m, int n, float a[]", Decompositions::singularValues)
            .tag(IMSL_A_COL_DIM, "int a_col_dim")
            .tag(IMSL_RANK, "float tol, int *rank")
            .output(IMSL_U, "float **u")
            .tag(IMSL_U_COL_DIM, "int u_col_dim")
            .output(IMSL_V, "float **v")
            .tag(IMSL_V_COL_DIM, "int v_col_dim")
            .output(IMSL_INVERSE, "float **inverse")
            .tag(IMSL_INV_COL_DIM, "int inv_col_dim")
            .checkedBy(FIGURES, R)
            .assuming("Singular values");
    public static final ImslRoutine EIGENVALUES = ImslRoutine
            .ofMath("eig_sym", "int n, float a[]", Decompositions::eigenvalues)
            .tag(IMSL_A_COL_DIM, "int a_col_dim")
            .output(IMSL_VECTORS, "float **evec")
            .tag(IMSL_EVECU_COL_DIM, "int evecu_col_dim")
            .tag(IMSL_RANGE, "float elow, float ehigh")
            .tag(IMSL_EXTREME_VALUES, "int small, int n_extreme")
            .exclusive(IMSL_RANGE, IMSL_EXTREME_VALUES)
            .tag(IMSL_RETURN_NUMBER, "int *n_eval")
            .checkedBy(FIGURES, R)
            .assuming("Eigenvalues");

    private Decompositions() {}

    private static void singularValues(ImslCall call) {
        int rows = call.rows("m", "a", 1);
        int columns = Operands.columns(call);
        int uStride = Operands.stride(call, "u", rows, Math.min(rows, columns), "u_col_dim");
        int vStride = Operands.stride(call, "v", columns, columns, "v_col_dim");
        int inverseStride = Operands.stride(call, "inverse", columns, rows, "inv_col_dim");
        double[][] a = call.finite("a", Operands.a(call, rows, columns)).toRows();
        double negligible = negligible(call, a);

        Svd svd = call.has("u") || call.has("v") || call.has("inverse") ? Svd.of(a) : null;
        double[] values = Arrays.stream(svd == null ? Svd.valuesOf(a) : svd.values())
                .map(value -> value <= negligible ? 0 : value)
                .toArray();
        if (!Operands.isFinite(values)) {
            throw Operands.overflow();
        }
        int rank = (int) Arrays.stream(values).filter(value -> value > 0).count();
        call.returnsArray(watched(call, "the result", values));
        call.putValue("rank", rank);
        if (svd != null && call.has("u")) {
            call.put("u", Matrices.transpose(svd.left()), uStride);
        }
        if (svd != null && call.has("v")) {
            call.put("v", Matrices.transpose(completed(svd.right())), vStride);
        }
        if (svd != null && call.has("inverse")) {
            call.put("inverse", watched(call, "the inverse", pseudoInverse(svd, rank)), inverseStride);
        }
    }

    private static double negligible(ImslCall call, double[][] a) {
        double tolerance = call.real("tol", -call.defaultTolerance());
        if (!Double.isFinite(tolerance)) {
            throw call.outOfRange("tol", tolerance, "be finite");
        }
        // The tolerance goes in first, since the norm itself may overflow.
        return tolerance >= 0 ? tolerance
                : Arrays.stream(a)
                        .mapToDouble(row -> Condition.sumOfMagnitudes(Matrices.scaled(tolerance, row)))
                        .max()
                        .orElseThrow();
    }

    /** Extends orthonormal vectors to a basis. */
    private static double[][] completed(double[][] vectors) {
        if (vectors.length == vectors[0].length) {
            return vectors;
        }
        return Stream.concat(Stream.of(vectors), Stream.of(Reflector.complement(Matrices.transpose(vectors))))
                .toArray(double[][]::new);
    }

    private static double[][] pseudoInverse(Svd svd, int rank) {
        if (rank == 0) {
            return Triangles.zeros(svd.right()[0].length, svd.left()[0].length);
        }
        double[][] scaled = new double[rank][];
        Arrays.setAll(scaled, k -> Arrays.stream(svd.right()[k]).map(value -> value / svd.values()[k]).toArray());
        return Matrices.times(Matrices.transpose(scaled), Arrays.copyOf(svd.left(), rank));
    }

    private static void eigenvalues(ImslCall call) {
        int order = call.rows("n", "a", 1);
        double low = call.real("elow", Double.NEGATIVE_INFINITY);
        double high = call.real("ehigh", Double.POSITIVE_INFINITY);
        if (Double.isNaN(low)) {
            throw call.outOfRange("elow", low, "be a number");
        }
        if (!(high >= low)) {
            throw call.outOfRange("ehigh", high, "be at least elow, which is " + low);
        }
        int count = call.within("n_extreme", 1, order, order);
        int first = call.within("small", 0, 1, 0) == 1 ? order - count : 0;
        double[][] a = Operands.symmetric(call, "a", Operands.a(call, order, order));

        SymmetricEigen eigen = call.has("evec") ? SymmetricEigen.of(a) : null;
        double[] values = eigen == null ? SymmetricEigen.valuesOf(a) : eigen.values();
        int[] chosen = IntStream.range(first, first + count)
                .filter(k -> call.precision().round(values[k]) >= low && call.precision().round(values[k]) <= high)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -Math.abs(values[k])))
                .mapToInt(Integer::intValue)
                .toArray();
        call.returnsArray(watched(call, "the result", IntStream.of(chosen).mapToDouble(k -> values[k]).toArray()));
        call.putValue("n_eval", chosen.length);
        if (eigen != null) {
            putVectors(call, eigen.vectors(), chosen);
        }
    }

    private static void putVectors(ImslCall call, double[][] vectors, int[] chosen) {
        int order = vectors.length;
        double[][] rows = new double[order][];
        Arrays.setAll(rows, i -> IntStream.of(chosen).mapToDouble(k -> vectors[k][i]).toArray());
        if (call.has(IMSL_VECTORS_USER)) {
            call.put("evec", rows,
                    call.has(IMSL_EVECU_COL_DIM)
                            ? call.atLeast("evecu_col_dim", chosen.length, "the number of eigenvalues")
                            : order);
        } else {
            call.put("evec", chosen.length == 0 ? new double[1][1] : rows);
        }
    }
}
