package org.statport.nag.summary;

import static org.statport.call.Evidence.R;
import static org.statport.call.Evidence.TEXT;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.call.NagCall.error;

import java.util.stream.DoubleStream;
import org.statport.engine.summary.Classes;
import org.statport.engine.summary.SortedValues;
import org.statport.nag.ClassBoundary;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.NagRoutine;

/** {@code g01aec}, {@code g01alc} and {@code g01amc}. */
public final class OrderStatistics {
    public static final NagRoutine G01AEC = new NagRoutine("g01aec nag_stat_frequency_table nag_frequency_table", """
            Integer n, const double x[], Integer num_class, Nag_ClassBoundary classb, double cint[], Integer ifreq[],
            double *xmin, double *xmax""", OrderStatistics::frequencies).checkedBy(TEXT, R).assuming("Summaries");
    public static final NagRoutine G01ALC = new NagRoutine("g01alc nag_stat_five_point_summary nag_5pt_summary_stats",
            "Integer n, const double x[], double res[]", OrderStatistics::fiveNumbers).checkedBy(TEXT, R);
    public static final NagRoutine G01AMC = new NagRoutine("g01amc nag_stat_quantiles nag_double_quantiles",
            "Integer n, double rv[], Integer nq, const double q[], double qv[]", OrderStatistics::quantiles)
            .withPlainCodes()
            .checkedBy(TEXT, R)
            .assuming("Summaries");

    /** How far computed boundaries lie outside the data, as a part of the range. */
    private static final double MARGIN = 0.0005;

    private OrderStatistics() {}

    private static void frequencies(NagCall call) {
        double[] x = call.finiteVector("x", call.atLeast("n", 1));
        int count = call.atLeast("num_class", 2) - 1;
        call.reserve("ifreq", count + 1);
        double minimum = DoubleStream.of(x).min().orElseThrow();
        double maximum = DoubleStream.of(x).max().orElseThrow();
        double[] boundaries;
        if (call.value("classb", ClassBoundary.class) == ClassBoundary.Nag_ClassBoundaryUser) {
            boundaries = boundaries(call, count);
        } else {
            boundaries = count == 1 ? new double[]{SortedValues.midpoint(minimum, maximum)}
                    : Classes.evenBoundaries(count, minimum, maximum, MARGIN);
            call.put("cint", boundaries);
        }
        call.putIntegers("ifreq", Classes.counts(x, boundaries));
        call.putReal("xmin", minimum);
        call.putReal("xmax", maximum);
    }

    /** Reads {@code cint}. */
    static double[] boundaries(NagCall call, int count) {
        double[] boundaries = call.finiteVector("cint", count);
        for (int i = 1; i < count; i++) {
            if (boundaries[i] <= boundaries[i - 1]) {
                throw error(NE_NOT_STRICTLY_INCREASING, 3, "cint[" + i + "]", boundaries[i],
                        "exceed the boundary before it, which is " + boundaries[i - 1]);
            }
        }
        return boundaries;
    }

    private static void fiveNumbers(NagCall call) {
        call.put("res", SortedValues.of(call.finiteVector("x", call.atLeast("n", 5))).fiveNumbers());
    }

    private static void quantiles(NagCall call) {
        double[] values = call.finiteVector("rv", call.atLeast("n", 1));
        double[] q = call.column("q", call.atLeast("nq", 1)).toArray();
        for (int i = 0; i < q.length; i++) {
            if (!(q[i] >= 0 && q[i] <= 1)) {
                throw error(NE_Q_OUT_OF_RANGE, 3, "q[" + i + "]", q[i], "be from 0 to 1");
            }
            if (i > 0 && q[i] < q[i - 1]) {
                throw error(NE_Q_NOT_ASCENDING, 4, "q[" + i + "]", q[i],
                        "be at least the one before it, which is " + q[i - 1]);
            }
        }
        SortedValues sorted = SortedValues.of(values);
        call.put("rv", sorted.toArray());
        call.put("qv", DoubleStream.of(q).map(sorted::quantile).toArray());
    }
}
