package org.statport.engine.nonlinear;

import java.util.Arrays;
import java.util.function.Function;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Scaling;

/** Derivatives of unknown sign. The first that are not all zero are compared with differences, which settles it. */
final class OrientedDerivatives implements Function<double[], double[][]> {
    private final Problem problem;
    private final Function<double[], double[][]> derivatives;
    private double sign;

    OrientedDerivatives(Problem problem, Function<double[], double[][]> derivatives) {
        this.problem = problem;
        this.derivatives = derivatives;
    }

    @Override
    public double[][] apply(double[] parameters) {
        double[][] columns = derivatives.apply(parameters);
        if (sign == 0) {
            double[] typical = new double[parameters.length];
            Arrays.fill(typical, 1);
            Point point = Point.of(problem, parameters);
            double[][] quotients = new Differences(problem, parameters, typical).at(point).columns();
            double agreement = 0;
            for (int j = 0; j < columns.length; j++) {
                agreement += cosine(columns[j], quotients[j]);
            }
            sign = Math.signum(agreement);
        }
        if (sign < 0) {
            Arrays.setAll(columns, j -> Matrices.scaled(-1, columns[j]));
        }
        return columns;
    }

    /** 0 if either is zero or not finite. */
    private static double cosine(double[] a, double[] b) {
        double lengthOfA = Scaling.norm(a);
        double lengthOfB = Scaling.norm(b);
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] / lengthOfA * (b[i] / lengthOfB);
        }
        return Double.isNaN(sum) ? 0 : sum;
    }
}
