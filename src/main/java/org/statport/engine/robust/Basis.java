package org.statport.engine.robust;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;

/** The square matrix B of a simplex method, whose rows are exchanged one at a time. It starts as the identity. */
final class Basis {
    private final double[][] rows;
    /** The columns of the inverse: along edge k, row k changes by 1 and the others stay. */
    private double[][] edges;
    private int exchanges;

    Basis(int order) {
        rows = Matrices.identity(order);
        edges = Matrices.identity(order);
    }

    double edgeLength(int k) {
        return Scaling.norm(edges[k]);
    }

    double[] edge(int k) {
        double[] unit = new double[rows.length];
        unit[k] = 1;
        return solve(unit);
    }

    /** Solves B x = b. A step of refinement removes what the updates of the inverse have lost. */
    double[] solve(double[] b) {
        double[] x = combination(b, edges);
        double[] rest = b.clone();
        Matrices.addMultiple(-1, Matrices.times(rows, x), rest);
        Matrices.addMultiple(1, combination(rest, edges), x);
        return x;
    }

    /** Solves B'x = b likewise. */
    double[] solveTransposed(double[] b) {
        double[] x = Matrices.times(edges, b);
        double[] rest = b.clone();
        Matrices.addMultiple(-1, combination(x, rows), rest);
        Matrices.addMultiple(1, Matrices.times(edges, rest), x);
        return x;
    }

    private static double[] combination(double[] multiples, double[][] vectors) {
        double[] sum = new double[multiples.length];
        for (int k = 0; k < sum.length; k++) {
            Matrices.addMultiple(multiples[k], vectors[k], sum);
        }
        return sum;
    }

    void exchange(int k, double[] row) {
        rows[k] = row;
        edges[k] = Matrices.scaled(1 / Triangles.dot(row, edges[k]), edges[k]);
        for (int j = 0; j < edges.length; j++) {
            if (j != k) {
                Matrices.addMultiple(-Triangles.dot(row, edges[j]), edges[k], edges[j]);
            }
        }
        // No more often than keeps the cost of an exchange quadratic.
        if (++exchanges % rows.length == 0) {
            DecompositionSolver fresh = new LUDecomposition(new Array2DRowRealMatrix(rows, false), Double.MIN_NORMAL)
                    .getSolver();
            edges = fresh.isNonSingular() ? fresh.getInverse().transpose().getData() : edges;
        }
    }
}
