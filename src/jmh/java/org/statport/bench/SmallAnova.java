package org.statport.bench;

import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.infra.Blackhole;

/** Commons Math at 13 x 4 with the sums of squares and the p-value too, which at this size are not free. */
public class SmallAnova extends Timed {
    private final Problem problem = Problem.of("13x4");
    private final double[][] rows = problem.regressorRows();

    @Benchmark
    public double commonsMath(Blackhole results) {
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
        regression.newSampleData(problem.y(), rows);
        results.consume(regression.estimateRegressionParameters());
        double error = regression.calculateResidualSumOfSquares();
        double f = (regression.calculateTotalSumOfSquares() - error) / 4 / (error / 8);
        // Without a random generator, whose seeding would cost more than the fit.
        return 1 - new FDistribution(null, 4, 8).cumulativeProbability(f);
    }
}
