package org.statport.imsl;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Tag.*;
import static org.statport.testing.Faults.*;
import static org.statport.testing.Numbers.*;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.statport.testing.OwnThread;

@ExtendWith(OwnThread.class)
class RegressionAccumulatorTest {
    private static byte[] serialized(Object value) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return bytes.toByteArray();
    }

    private static RegressionAccumulator read(byte[] bytes) throws Exception {
        return (RegressionAccumulator) new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e150, 1e-150})
    void partsThatTravelAndMergeGiveTheWholeFit(double scale) throws Exception {
        SplittableRandom random = new SplittableRandom(1);
        double[] x = times(scale, normal(random, 3000 * 4));
        double[] y = times(scale, normal(random, 3000 * 2));
        x[5] = Double.NaN;
        RegressionAccumulator singly = new RegressionAccumulator(4, 2);
        for (int i = 1000; i < 3000; i++) {
            singly.addRow(Arrays.copyOfRange(x, 4 * i, 4 * i + 4), y[2 * i], y[2 * i + 1]);
        }
        byte[] bytes = serialized(singly);
        assertTrue(bytes.length < 2000, "the rows are not in it");
        RegressionInfo info = new RegressionAccumulator(4, 2).merge(read(bytes))
                .merge(new RegressionAccumulator(4, 2))
                .addRows(1000, x, y)
                .finish();
        double[] expected = regression(3000, 4, x, y, IMSLS_N_DEPENDENT, 2);
        IntStream.range(0, 10).forEach(j -> assertClose(expected[j], info.coefficients()[j], 1e-11));
        assertEquals(2994, info.dfError());
        assertEquals(1, info.nCasesMissing());
    }

    @Test
    void takesWeightsAndFloatsWithoutAnIntercept() {
        RegressionAccumulator sums = new RegressionAccumulator(1, 1, IMSLS_NO_INTERCEPT);
        sums.addRows(2, new float[]{1, 1}, new float[]{1, 5}, IMSLS_WEIGHTS, new float[]{3, 1});
        assertClose(of(2), sums.merge(sums).finish().coefficients(), 1e-15);
        assertEquals(3, sums.finish().dfError());
    }

    @Test
    void readsWhatTheFirstReleaseStored() throws Exception {
        // It holds x = 1..6 and y = 2, 3, 5, 4, 7, 8.
        try (InputStream stored = getClass().getResourceAsStream("/stored/accumulator-0.1.0.ser")) {
            RegressionInfo info = read(stored.readAllBytes()).addRow(of(7), 6).finish();
            assertClose(of(11 / 7.0, 6 / 7.0), info.coefficients(), 1e-14);
            assertEquals(5, info.dfError());
        }
    }

    @Test
    void aBadCallChangesNothing() {
        RegressionAccumulator sums = new RegressionAccumulator(1, 1);
        assertStops(IMSLS_ALL_OBSERVATIONS_MISSING, "usable", sums::finish);
        sums.addRow(of(0), 1).addRow(of(1), 3);
        assertStops(IMSLS_OUT_OF_RANGE, "n_dependent", () -> new RegressionAccumulator(1, 0));
        assertStops(IMSLS_ARRAY_TOO_SHORT, "length of x is 2", () -> sums.addRow(of(1, 2), 3));
        assertStops(IMSLS_NOT_FINITE, "y[0]", () -> sums.addRow(of(1), 1 / 0.0));
        assertStops(IMSLS_NOT_FINITE, "x[1]", () -> sums.addRows(2, of(1, 1 / 0.0), of(1, 2)));
        assertStops(IMSLS_CONFLICTING_OPTIONS, "n_independent 2", () -> sums.merge(new RegressionAccumulator(2, 1)));
        assertStops(IMSLS_NULL_ARGUMENT, "other", () -> sums.merge(null));
        assertClose(of(1, 2), sums.finish().coefficients(), 1e-15);
    }
}
