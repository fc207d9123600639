package org.statport.spark;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.Tag.*;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.statport.imsl.RegressionAccumulator;
import org.statport.imsl.RegressionInfo;

/** The recipe of docs/large-data.md. */
class SparkTest {
    private static final int K = 5;

    @ParameterizedTest
    @ValueSource(strings = {"JavaSerializer", "KryoSerializer"})
    void treeAggregateGivesTheOneMachineFit(String serializer) {
        SplittableRandom random = new SplittableRandom(1);
        double[][] data = new double[50_000][];
        for (int i = 0; i < data.length; i++) {
            data[i] = random.doubles(K + 1, 1000, 1001 + i / 1000.0).toArray();
            data[i][K] += Arrays.stream(data[i], 0, K).sum();
        }
        SparkConf local = new SparkConf().setMaster("local[2]")
                .setAppName("statport")
                .set("spark.serializer", "org.apache.spark.serializer." + serializer)
                .set("spark.ui.enabled", "false")
                .set("spark.driver.host", "127.0.0.1");
        RegressionInfo info;
        try (JavaSparkContext spark = new JavaSparkContext(local)) {
            JavaRDD<double[]> rows = spark.parallelize(List.of(data), 16);
            info = rows
                    .treeAggregate(new RegressionAccumulator(K, 1),
                            (part, row) -> part.addRow(Arrays.copyOf(row, K), row[K]), RegressionAccumulator::merge)
                    .finish();
        }
        double[] expected = regression(data, (double[]) null, IMSLS_X_INDICES, new int[]{0, 1, 2, 3, 4}, new int[]{K},
                -1, -1);
        assertEquals(data.length - K - 1, info.dfError());
        for (int j = 0; j <= K; j++) {
            assertEquals(expected[j], info.coefficients()[j], 1e-12 * Math.abs(expected[j]));
        }
    }
}
