package org.statport.imsl.anova;

import static org.statport.call.Evidence.NIST;
import static org.statport.call.Evidence.R;
import static org.statport.imsl.Tag.*;

import java.util.Map;
import java.util.stream.IntStream;
import org.statport.call.Inputs;
import org.statport.engine.anova.Groups;
import org.statport.engine.data.InfiniteValueException;
import org.statport.engine.inference.AnovaTable;
import org.statport.engine.inference.PairwiseMethod;
import org.statport.imsl.call.AnovaLayout;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;
import org.statport.imsl.regression.Regression;

/** {@code imsls_f_anova_oneway}. */
public final class AnovaOneway {
    private static final Map<String, PairwiseMethod> METHODS = Map.of("tukey", PairwiseMethod.TUKEY, "dunn_sidak",
            PairwiseMethod.DUNN_SIDAK, "bonferroni", PairwiseMethod.BONFERRONI, "scheffe", PairwiseMethod.SCHEFFE,
            "one_at_a_time", PairwiseMethod.ONE_AT_A_TIME);

    public static final ImslRoutine ROUTINE = ImslRoutine
            .of("float", "anova_oneway", "int n_groups, int n[], float y[]", AnovaOneway::run)
            .output(IMSLS_ANOVA_TABLE, "float **anova_table")
            .output(IMSLS_GROUP_MEANS, "float **means")
            .output(IMSLS_GROUP_STD_DEVS, "float **std_devs")
            .output(IMSLS_GROUP_COUNTS, "int **counts")
            .tag(IMSLS_CONFIDENCE, "float confidence")
            .output(IMSLS_TUKEY, "float **tukey")
            .output(IMSLS_DUNN_SIDAK, "float **dunn_sidak")
            .output(IMSLS_BONFERRONI, "float **bonferroni")
            .output(IMSLS_SCHEFFE, "float **scheffe")
            .output(IMSLS_ONE_AT_A_TIME, "float **one_at_a_time")
            .exclusive(IMSLS_TUKEY, IMSLS_TUKEY_USER, IMSLS_DUNN_SIDAK, IMSLS_DUNN_SIDAK_USER, IMSLS_BONFERRONI,
                    IMSLS_BONFERRONI_USER, IMSLS_SCHEFFE, IMSLS_SCHEFFE_USER, IMSLS_ONE_AT_A_TIME,
                    IMSLS_ONE_AT_A_TIME_USER)
            .checkedBy(R, NIST)
            .assuming("ANOVA table", "Analysis of variance");

    private AnovaOneway() {}

    private static void run(ImslCall call) {
        int[] sizes = call.counts("n", call.rows("n_groups", "n", 2), 0);
        double confidence = call.confidence();
        if (call.has("tukey") && !(confidence >= 90 && confidence < 99)) {
            throw call.outOfRange("confidence", confidence, "be at least 90 and less than 99 for IMSLS_TUKEY");
        }
        double[] y = call.responses("n_groups", "the sum of n", IntStream.of(sizes).asLongStream().sum()).toArray();
        int[] groupOf = Groups.ofRuns(sizes);
        int[] present = IntStream.range(0, y.length).filter(i -> !Double.isNaN(y[i])).toArray();
        for (int i : present) {
            if (Double.isInfinite(y[i])) {
                throw new InfiniteValueException(i);
            }
        }
        if (present.length == 0) {
            throw Regression.noObservations();
        }
        Groups groups = new Groups(IntStream.of(present).mapToDouble(i -> y[i]).toArray(),
                IntStream.of(present).map(i -> groupOf[i]).toArray(), sizes.length);
        AnovaTable table = groups.anova();
        call.returns(table.pValue());
        call.put("anova_table", AnovaLayout.of(table, groups.grandMean()));
        call.put("means", groups.means());
        call.put("std_devs", IntStream.range(0, sizes.length).mapToDouble(groups::standardDeviation).toArray());
        call.putIntegers("counts", groups.counts());
        METHODS.forEach((name, method) -> call.put(name, () -> intervals(groups, method, (100 - confidence) / 100)));
    }

    private static double[] intervals(Groups groups, PairwiseMethod method, double alpha) {
        AnovaTable table = groups.anova();
        int[] counts = groups.counts();
        double[] rows = new double[Inputs.length("the size of the table of pairs",
                5 * (counts.length * (counts.length - 1L) / 2))];
        double width = table.sigma() * method.multiplier((int) table.modelDf() + 1, table.errorDf(), alpha);
        int at = 0;
        for (int i = 0; i < counts.length; i++) {
            for (int j = i + 1; j < counts.length; j++) {
                double difference = groups.difference(i, j);
                double half = width * Math.sqrt(1.0 / counts[i] + 1.0 / counts[j]);
                System.arraycopy(new double[]{i + 1.0, j + 1.0, difference, difference - half, difference + half}, 0,
                        rows, at, 5);
                at += 5;
            }
        }
        return rows;
    }
}
