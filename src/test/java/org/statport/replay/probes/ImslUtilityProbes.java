package org.statport.replay.probes;

import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.ImslsDistributions.*;
import static org.statport.imsl.ImslsRandom.*;
import static org.statport.imsl.Tag.*;
import static org.statport.replay.probes.Data.*;
import static org.statport.replay.probes.Probes.*;
import static org.statport.testing.Numbers.*;

import org.statport.imsl.Tag;

/** IMSL's random numbers, distributions, constants and printing. */
final class ImslUtilityProbes {
    private static final int SEED = 123457;

    private ImslUtilityProbes() {}

    static void run() {
        baseStream();
        recalledStreams();
        domains();
        numbers();
        layout();
    }

    private static void stream(String assumption, Runnable draws) {
        probe(assumption, "result", () -> {
            randomSeedSet(SEED);
            draws.run();
        });
    }

    private static void option(String assumption, int option) {
        probe(assumption, "result", () -> {
            randomOption(option);
            randomSeedSet(SEED);
            randomUniform(3);
        });
        randomOption(1);
    }

    private static void baseStream() {
        subject("IMSL, Base stream");
        probe("a uniform is x / (2^31 - 1)", "result", () -> {
            // The next x is 2^31 - 2, whose logarithm magnifies the divisor.
            randomSeedSet(739806647);
            randomExponential(1);
        });
        probeUnrecorded("random_seed_get gives x", "result", () -> {
            randomSeedSet(SEED);
            randomUniform(1);
            return randomSeedGet();
        });
        stream("each thread has its own stream", () -> {
            onAnotherThread(() -> randomSeedSet(99));
            randomUniform(1);
        });
        option("option 3 multiplies by 397204094", 3);
        option("option 5 multiplies by 950706376", 5);
        stream("a permutation takes k - 1 uniforms", () -> {
            randomPermutation(5);
            randomUniform(1);
        });
        stream("a binomial is inverted up to n p = 10", () -> randomBinomial(8, 40, 0.25));
        stream("a binomial is inverted for p above 1/2", () -> randomBinomial(8, 10, 0.75));

        subject("IMSL, Kinderman-Ramage");
        stream("the lognormal uses the method", () -> randomLognormal(8, 0.0, 0.5));
        stream("the rare branches are R's", () -> randomNormal(300, IMSLS_ACCEPT_REJECT_METHOD));
    }

    private static void onAnotherThread(Runnable calls) {
        Thread thread = new Thread(calls);
        thread.start();
        try {
            thread.join();
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void recalledStreams() {
        subject("IMSL, Recalled streams");
        option("option 8 is MT19937, a word to a uniform", 8);
        stream("a Weibull is a power of -ln u", () -> randomWeibull(4, 3.0));
        stream("a Cauchy is a ratio in the half disc", () -> randomCauchy(4));
        stream("a mixture of exponentials takes one uniform", () -> randomExponentialMix(4, 2.0, 1.0, 0.5));
        stream("a geometric counts the trials, from ln u", () -> randomGeometric(8, 0.25));
        stream("a hypergeometric is inverted", () -> randomHypergeometric(8, 4, 12, 20));
        stream("a hypergeometric is inverted up to a mode of 9", () -> randomHypergeometric(8, 18, 50, 100));
        stream("a logarithmic is inverted", () -> randomLogarithmic(8, 0.6));
        stream("a logarithmic is inverted below 0.95", () -> randomLogarithmic(8, 0.94));
        stream("a negative binomial is inverted", () -> randomNegBinomial(8, 4.0, 0.3));
        stream("a negative binomial is inverted below a mean of 100", () -> randomNegBinomial(8, 11.0, 0.9));
        stream("a Poisson is inverted below a mean of 15", () -> randomPoisson(8, 14.5));
        stream("normal vectors are filled row by row", () -> randomNormalMultivariate(3, 2, of(1, 0, 0, 1)));
    }

    private static void domains() {
        subject("IMSL, Domains");
        probe("a point may lie outside the support", "result error", () -> betaCdf(1.5, 2.0, 3.0));
        probe("a point may be infinite", "result error", () -> tCdf(INFINITY, 5.0));
        probe("NaN is an error", "any-error", () -> tCdf(NAN, 5.0));
        probe("a negative chi-squared is ARG_LESS_THAN_ZERO", "result error", () -> chiSquaredCdf(-1.0, 3.0));
        probe("a count above the trials is GREATER_THAN_N", "result error", () -> binomialCdf(6, 5, 0.5));
        probe("an infinite result is OVERFLOW", "result error", () -> gamma(200.0));
        probe("the noncentrality of chi-squared is the sum of squared means", "result",
                () -> nonCentralChiSq(6.0, 3.0, 4.0));
        probe("the noncentrality of F is the sum of squared means", "result", () -> nonCentralFCdf(2.0, 3.0, 9.0, 4.0));
        probe("the noncentrality of t is the numerator's mean", "result", () -> nonCentralTCdf(2.0, 9, 1.5));
    }

    private static void numbers() {
        subject("IMSL, machine");
        probe("the smallest number is the smallest normal one", "result", () -> machine(1));
        also("result", () -> floatMachine(1));
        probe("integers 6, 7 and 10 are the base and the digits", "result", () -> intMachine(6));
        also("result", () -> intMachine(7));
        also("result", () -> intMachine(10));
    }

    private static void row(String assumption, double[] values, Object... options) {
        probe(assumption, "printed", () -> writeMatrix("T", 1, values.length, values, options));
    }

    private static void square(String assumption, Object... options) {
        probe(assumption, "printed", () -> writeMatrix("T", 3, 3, of(1, 2, 3, 4, 5, 6, 7, 8, 9), options));
    }

    private static void setting(String assumption, Tag option, int value, int usual) {
        probe(assumption, "printed", () -> {
            writeOptions(option, value);
            writeMatrix("T", 1, 2, of(1, NAN));
        });
        writeOptions(option, usual);
    }

    private static void layout() {
        subject("IMSL, Matrix layout");
        row("four digits of a largest magnitude below 0.1", of(0.0123456, 0.0012345));
        row("four digits of a largest magnitude from 10 to 100", of(12.3456, 1.23456));
        row("four digits of a largest magnitude from 1000 up", of(12345.6, 1.23456));
        row("an exponent where the field is too narrow", of(1.23456e14, 1));
        probe("an int's field holds the longest number and a sign", "printed",
                () -> writeMatrix("T", 1, 2, ints(12345, 6)));
        row("W has a width and significant digits", of(12.34567, 1.234567), IMSLS_WRITE_FORMAT, "%12.6W");
        row("each of several W looks at its own columns", of(123.456, 1.23456), IMSLS_WRITE_FORMAT, "%10.4W%10.4W");
        row("NaN prints as dots", of(1, NAN));
        probe("a page is 78 wide", "page_attribute", () -> page(IMSLS_GET_PAGE_WIDTH, out()));
        probe("a page is 60 long", "page_attribute", () -> page(IMSLS_GET_PAGE_LENGTH, out()));
        square("an upper triangle is blank below", IMSLS_PRINT_UPPER);
        square("a lower triangle without its diagonal", IMSLS_PRINT_LOWER_NO_DIAG);
        square("after TRANSPOSE a triangle is that of the print", IMSLS_TRANSPOSE, IMSLS_PRINT_UPPER);
        square("after TRANSPOSE labels are those of the print", IMSLS_TRANSPOSE, IMSLS_ROW_LABELS,
                new String[]{"a", "b", "c"});
        setting("centring is on the page's width", IMSLS_SET_CENTERING, 1, 0);
        setting("a form feed starts a page", IMSLS_SET_PAGING, -1, -2);
    }
}
