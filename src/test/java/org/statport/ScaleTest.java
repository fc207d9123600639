package org.statport;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.Tag.*;
import static org.statport.port.Stdio.*;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.statport.testing.Processes;

class ScaleTest {
    @Test
    void aHundredMillionRowsStreamThroughASmallHeap() {
        String report = Processes.java(Processes.JAVA, List.of("-Xmx128m"), Streamer.class).success();
        assertEquals("df 99999997, b 3.0000000000 2.0000000000 -1.0000000000, error 25000000.000", report);
    }

    @Test
    void oneCallNeedsNoMemoryForItsRows() {
        // The arguments take 96 of the 128 MB, so even one more column of doubles would not fit.
        assertEquals("1.0 2.0", Processes.java(Processes.JAVA, List.of("-Xmx128m"), OneCall.class).success());
    }

    /** Each pair of rows has the same regressors and the errors 0.5 and -0.5, so the exact fit is known. */
    static final class Streamer {
        public static void main(String[] args) {
            SplittableRandom random = new SplittableRandom(1);
            double[] x = new double[200_000], y = new double[100_000], anova = new double[15], b = null;
            for (int block = 1; block <= 1000; block++) {
                for (int i = 0; i < y.length; i++) {
                    x[2 * i] = i % 2 == 0 ? random.nextInt(1000) : x[2 * i - 2];
                    x[2 * i + 1] = i % 2 == 0 ? block + random.nextInt(1000) : x[2 * i - 1];
                    y[i] = 3 + 2 * x[2 * i] - x[2 * i + 1] + (i % 2 - 0.5);
                }
                b = regression(y.length, 2, x, y, IMSLS_IDO, block == 1 ? 1 : block < 1000 ? 2 : 3,
                        IMSLS_ANOVA_TABLE_USER, anova);
            }
            printf("df %.0f, b %.10f %.10f %.10f, error %.3f", anova[1], b[0], b[1], b[2], anova[4]);
        }
    }

    static final class OneCall {
        public static void main(String[] args) {
            float[] x = new float[12_000_000], y = new float[x.length];
            for (int i = 0; i < x.length; i++) {
                x[i] = i % 1000;
                y[i] = 1 + 2 * x[i];
            }
            float[] b = regression(x, y);
            System.out.print(b[0] + " " + b[1]);
        }
    }
}
