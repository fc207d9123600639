package org.statport.replay.probes;

import static org.statport.nag.Blocks.*;
import static org.statport.nag.ClassBoundary.*;
import static org.statport.nag.Distributions.*;
import static org.statport.nag.DummyType.*;
import static org.statport.nag.G01.*;
import static org.statport.nag.G02.*;
import static org.statport.nag.G04.*;
import static org.statport.nag.G08.*;
import static org.statport.nag.OrderType.*;
import static org.statport.nag.ParaEstimates.*;
import static org.statport.nag.SumSquare.*;
import static org.statport.nag.TestStatistics.*;
import static org.statport.replay.probes.Data.*;
import static org.statport.replay.probes.Probes.*;
import static org.statport.testing.Numbers.*;

import java.util.stream.IntStream;
import org.statport.Ref;
import org.statport.nag.Blocks;
import org.statport.nag.Distributions;
import org.statport.nag.DummyType;
import org.statport.nag.TestStatistics;

/** NAG's designs, summaries, tests of fit and correlations. */
final class NagStatisticsProbes {
    private static final double[] FRACTIONS = times(0.1, C);

    private NagStatisticsProbes() {}

    static void run() {
        designs();
        summaries();
        normality();
        testsOfFit();
        correlations();
        nearestCorrelation();
    }

    /** Three blocks of two plots, with three treatments. */
    private static void incomplete(Blocks order) {
        g04bbc(6, Y, order, 3, 3, order == Nag_SerialBlocks ? ints(1, 2, 1, 3, 2, 3) : ints(1, 1, 2, 2, 3, 3), out(),
                room(), room(), room(), room(), 3, intRoom(), room(), room(), 1e-5, 0, fail());
    }

    private static void dummies(DummyType type, double[] values) {
        g04eac(type, 5, 3, ints(1, 1, 2, 3, 1), room(), 3, values, room(), fail());
    }

    private static void designs() {
        subject("NAG, Selecting and counting");
        probe("factor levels count from 1", "num_reps", () -> dummies(Nag_AllLevels, null));
        probe("treatments count from 1", "tmean", () -> incomplete(Nag_SerialBlocks));

        subject("NAG, Designs");
        probe("unused cells of a table are 0", "table[13,14,17-19]", () -> incomplete(Nag_SerialBlocks));
        probe("parallel blocks give the first plot of every block first", "bmean",
                () -> incomplete(Nag_ParallelBlocks));
        probe("the upper triangle of c holds covariances", "c[0-2,4,5,8]", () -> incomplete(Nag_SerialBlocks));
        probe("efficiency factors are eigenvalues over the mean replication", "ef", () -> incomplete(Nag_SerialBlocks));
        probe("rows and columns are nested in replicates", "table[5,6,10,11]", () -> g04bcc(2, 2, 2, Y, 1, ones(N),
                out(), room(), room(), room(), 1, intRoom(), room(), room(), room(), room(), room(), 1e-5, 0, fail()));

        subject("NAG, g04eac");
        probe("polynomials have sum of squares 1 over the observations", "x", () -> dummies(Nag_Poly, A));
        probe("values within rounding give the warning", "error", () -> dummies(Nag_Poly, of(1, Math.nextUp(1.0), 2)));
        probe("the polynomial that they leave no room for is zero", "x[1,7,10]",
                () -> dummies(Nag_Poly, of(1, Math.nextUp(1.0), 2)));
        probe("values 1e-10 of the range apart are distinct", "error", () -> dummies(Nag_Poly, of(1, 1 + 1e-10, 2)));
    }

    private static void summary(int n, double[] weights) {
        g01atc(n, A, weights, Ref.of(0), out(), out(), out(), out(), out(), out(), room(), fail());
    }

    private static void summaries() {
        subject("NAG, Summaries");
        probe("extremes are over the cases with weight", "xmin", () -> summary(N, with(ONES, 0, 0)));
        probe("what one case leaves undefined is 0", "xsd xskew xkurt", () -> summary(1, null));
        probe("without rcomm, earlier blocks count as unweighted", "pn xmean xsd", () -> g01atc(N, A, null, Ref.of(4),
                Ref.of(2.0), Ref.of(1.5), Ref.of(0.0), Ref.of(-2.0), Ref.of(0.5), Ref.of(3.5), null, fail()));
        probe("computed boundaries reach 0.05% of the range beyond the extremes", "cint[0]",
                () -> g01aec(3, of(0, 4, 10), 4, Nag_ClassBoundaryComp, room(), intRoom(), out(), out(), fail()));
        probe("g01amc leaves rv sorted", "rv", () -> g01amc(N, C.clone(), 1, of(0.5), room(), fail()));
    }

    private static void shapiroWilk(int n, double[] sorted) {
        g01ddc(n, sorted, true, room(), out(), out(), fail());
    }

    private static void andersonDarling(double[] y) {
        g08ckc(y.length, false, y, out(), out(), out(), out(), out(), fail());
    }

    private static double[] powers(int n, double exponent) {
        return IntStream.rangeClosed(1, n).mapToDouble(i -> StrictMath.pow(i, exponent)).toArray();
    }

    private static void normality() {
        subject("NAG, Tests of normality");
        probe("Shapiro-Wilk has Royston's formulas up to 11 values", "w pw", () -> shapiroWilk(N, powers(N, 3)));
        probe("Shapiro-Wilk has Royston's formulas from 12 values", "w pw", () -> shapiroWilk(16, powers(16, 3)));
        probe("the Shapiro-Wilk weights ascend", "a", () -> shapiroWilk(N, A));
        probe("the Anderson-Darling p-value below 0.2", "p", () -> andersonDarling(A));
        probe("the Anderson-Darling p-value from 0.2 to 0.34", "p", () -> andersonDarling(powers(N, 2)));
        probe("the Anderson-Darling p-value from 0.34 to 0.6", "p", () -> andersonDarling(powers(N, 3)));
        probe("the Anderson-Darling p-value from 0.6", "p", () -> andersonDarling(powers(N, 5)));
        probe("the Anderson-Darling p-value is 0 where its formula turns", "p",
                () -> andersonDarling(with(new double[420], 0, 1)));
        probe("a constant sample is an error in g01ddc", "any-error", () -> shapiroWilk(N, ONES));
        probe("a constant sample is an error in g08ckc", "any-error", () -> andersonDarling(ONES));
    }

    private static void kolmogorov(double[] x, Distributions distribution, double first, double second) {
        kolmogorov(x, distribution, of(first, second), Nag_TestStatisticsDAbs);
    }

    private static void kolmogorov(double[] x, Distributions distribution, double[] par, TestStatistics statistic) {
        g08cbc(x.length, x, distribution, par, Nag_ParaSupplied, statistic, out(), out(), out(), fail());
    }

    private static void estimated(double[] x, Distributions distribution) {
        g08cbc(N, x, distribution, of(12, 0.5), Nag_ParaEstimated, Nag_TestStatisticsDAbs, out(), out(), out(), fail());
    }

    private static void classes(Distributions distribution, double[] par, int npest, double[] prob) {
        g08cgc(4, ints(10, 14, 9, 12), of(1, 2, 3), distribution, par, npest, prob, out(), out(), out(), room(), room(),
                fail());
    }

    private static void testsOfFit() {
        subject("NAG, g08cbc");
        probe("the two-sided p is twice the one-sided", "p", () -> kolmogorov(A, Nag_Uniform, 0, 11));
        probe("the two-sided p is at most 1", "p", () -> kolmogorov(A, Nag_Uniform, 0.5, 8.5));
        probe("above 100 values the two-sided p is the plain limit", "p",
                () -> kolmogorov(powers(101, 1), Nag_Uniform, 0, 115));
        probe("above 100 values the one-sided p is the plain limit", "p",
                () -> kolmogorov(powers(101, 1), Nag_Uniform, of(0, 115), Nag_TestStatisticsDPos));
        probe("the gamma has shape and scale", "d", () -> kolmogorov(C, Nag_Gamma, 3, 2));
        probe("the beta has its two shapes", "d", () -> kolmogorov(FRACTIONS, Nag_Beta, 3, 2));
        probe("the exponential has its rate", "d", () -> kolmogorov(C, Nag_Exponential, 0.25, 0));
        probe("the binomial has trials and chance", "d", () -> kolmogorov(C, Nag_Binomial, 12, 0.4));
        probe("the negative binomial has r and the chance of failure", "d",
                () -> kolmogorov(C, Nag_NegBinomial, 3, 0.6));
        probe("the generalized Pareto has shape and scale", "d", () -> kolmogorov(C, Nag_GenPareto, 0.2, 4));
        probe("the Poisson gets no allowance for its steps", "d p", () -> kolmogorov(C, Nag_Poisson, 5, 0));
        probe("the uniform is estimated by the extremes", "par", () -> estimated(C, Nag_Uniform));
        probe("the gamma is estimated by its moments", "par", () -> estimated(C, Nag_Gamma));
        probe("the beta is estimated by its moments", "par", () -> estimated(FRACTIONS, Nag_Beta));

        subject("NAG, g08cgc");
        probe("the exponential has its rate", "eval", () -> classes(Nag_Exponential, of(0.4, 0), 0, room()));
        probe("the gamma has shape and scale", "eval", () -> classes(Nag_Gamma, of(3, 0.7), 0, room()));
        probe("npest reduces the degrees of freedom", "ndf", () -> classes(Nag_Normal, of(2, 1), 2, room()));
        probe("prob must add up to 1 within the root of the machine precision", "error",
                () -> classes(Nag_UserProb, room(), 0, of(0.25, 0.25, 0.25, 0.25 + 1e-9)));
        also("error", () -> classes(Nag_UserProb, room(), 0, of(0.25, 0.25, 0.25, 0.25 + 1e-7)));
    }

    private static void pearson(double[] x, int[] sx) {
        g02bxc(N, 3, x, 3, sx, null, out(), room(), room(), room(), 3, room(), 3, fail());
    }

    private static void update(double weight, double sw) {
        g02btc(Nag_AboutMean, 1, weight, of(3), 1, Ref.of(sw), of(2), of(9), fail());
    }

    private static void correlations() {
        subject("NAG, Correlations");
        probe("g02bxc fills the leading rows and columns", "r", () -> pearson(ABC, ints(0, 1, 1)));
        probe("g02brc fills the leading rows and columns", "corr",
                () -> g02brc(N, 3, ABC, 3, ints(0, 1, 1), ones(N), room(), 3, fail()));
        probe("a constant's correlations are 0", "r[2,5-8]", () -> pearson(beside(A, B, ONES), ones(3)));
        probe("a constant gives a warning", "error", () -> pearson(beside(A, B, ONES), ones(3)));
        probe("g02byc has partial covariances on and below the diagonal", "p[0,2,3]",
                () -> g02byc(3, 2, 1, ints(-1, -1, 1), of(4, 2, 1, 2, 5, 3, 1, 3, 6), 3, room(), 2, fail()));

        subject("NAG, Running sums");
        probe("a negative weight removes an observation", "sw xbar c", () -> update(-1, 4));
        probe("removing all but 1e-13 of the weight leaves zeros", "sw xbar c", () -> update(-1, 1 + 1e-13));
        probe("the means are kept about zero too", "xbar",
                () -> g02btc(Nag_AboutZero, 1, 1, of(7), 1, Ref.of(4.0), of(2), of(30), fail()));
    }

    private static void nearest(double errtol, int maxit) {
        g02aac(Nag_RowMajor, of(1, 0.9, -0.8, 0.9, 1, 0.7, -0.8, 0.7, 1), 3, 3, errtol, 0, maxit, room(), 3, out(),
                out(), out(), fail());
    }

    private static void nearestCorrelation() {
        subject("NAG, g02aac");
        probe("zeros ask for defaults that converge", "x error", () -> nearest(0, 0));
        probe("iter and feval are those of conjugate gradients", "iter feval", () -> nearest(1e-7, 200));
        probe("too few steps are NE_CONVERGENCE", "error", () -> nearest(1e-12, 1));
        probe("x is set after NE_CONVERGENCE", "x[0,4,8]", () -> nearest(1e-12, 1));
        probe("an errtol below rounding is NE_MACHINE_PREC", "error", () -> nearest(1e-300, 200));
    }
}
