package org.statport.engine.glm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.statport.engine.design.GramSchmidt;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;

/** The nonnegative combinations of some vectors, and the nearest to a target, by Lawson and Hanson's active set. */
public final class Cone {
    /** A generator at a smaller cosine than this to the residual is taken to be at right angles. */
    private static final double RIGHT_ANGLE = 1e-11;

    private static final int ROUNDS_PER_DIMENSION = 30;

    private final double[] target;
    private final List<double[]> active = new ArrayList<>();
    /** The active generators are this orthonormal basis times the triangle. */
    private final List<double[]> basis = new ArrayList<>();

    private final double[][] triangle;
    private final double[] multiples;

    private Cone(double[] target) {
        this.target = target;
        triangle = Triangles.zeros(target.length, target.length);
        multiples = new double[target.length];
    }

    /**
     * Returns the target less its nearest point in the cone of generators of length 1 or 0. No generator has a positive
     * product with that residual. The search ends early at one no longer than {@code negligible}.
     */
    public static double[] residual(List<double[]> generators, double[] target, double negligible) {
        Cone cone = new Cone(target);
        double[] residual = target;
        for (int round = 0; round < ROUNDS_PER_DIMENSION * target.length; round++) {
            double length = Scaling.norm(residual);
            double best = RIGHT_ANGLE * length;
            double[] steepest = null;
            for (double[] generator : generators) {
                double product = Triangles.dot(generator, residual);
                if (product > best) {
                    best = product;
                    steepest = generator;
                }
            }
            if (steepest == null || length <= negligible || cone.active.size() == target.length) {
                break;
            }
            cone.multiples[cone.active.size()] = 0;
            cone.active.add(steepest);
            residual = cone.settle();
        }
        return residual;
    }

    /** Moves to the least-squares fit of the active generators, dropping any whose multiple reaches 0 on the way. */
    private double[] settle() {
        while (true) {
            extendBasis();
            double[] residual = target.clone();
            double[] fit = GramSchmidt.orthogonalise(residual, basis);
            Triangles.solve(triangle, fit);
            int blocking = -1;
            double share = 1;
            for (int k = 0; k < fit.length; k++) {
                if (fit[k] < 0 && multiples[k] / (multiples[k] - fit[k]) <= share) {
                    share = multiples[k] / (multiples[k] - fit[k]);
                    blocking = k;
                }
            }
            for (int k = 0; k < fit.length; k++) {
                multiples[k] = Math.max(0, multiples[k] + share * (fit[k] - multiples[k]));
            }
            if (blocking < 0) {
                return residual;
            }
            active.remove(blocking);
            System.arraycopy(multiples, blocking + 1, multiples, blocking, active.size() - blocking);
            basis.subList(blocking, basis.size()).clear();
        }
    }

    private void extendBasis() {
        for (int k = basis.size(); k < active.size(); k++) {
            double[] rest = active.get(k).clone();
            double[] column = Arrays.copyOf(GramSchmidt.orthogonalise(rest, basis), k + 1);
            column[k] = Scaling.norm(rest);
            for (int i = 0; i <= k; i++) {
                triangle[i][k] = column[i];
            }
            basis.add(Matrices.scaled(1 / column[k], rest));
        }
    }
}
