package org.statport.imsl.call;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Severity.*;
import static org.statport.imsl.Tag.*;
import static org.statport.testing.Faults.*;
import static org.statport.testing.Numbers.*;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.statport.Ref;
import org.statport.imsl.ErrorPrintProc;
import org.statport.imsl.Imsls;
import org.statport.imsl.ImslsException;
import org.statport.imsl.Severity;
import org.statport.testing.OwnThread;

@ExtendWith(OwnThread.class)
class ErrorHandlingTest {
    private static double[] warns() {
        return regression(of(1, 1, 1), of(1, 2, 3));
    }

    private static float[] fails() {
        return regression(-1, 1, new float[1], new float[1]);
    }

    @Test
    void eachCallLeavesOneState() {
        assertArrayEquals(of(2, 0), warns());
        assertEquals(IMSLS_RANK_DEFICIENT, errorCode());
        assertEquals(IMSLS_WARNING, errorType());
        assertMentions("rank 1", errorMessage());
        regression(of(1, 2, 4), of(1, 2, 3));
        assertEquals(IMSLS_NO_ERROR, errorCode());
        assertNull(errorType());
        assertNull(errorMessage());
    }

    @ParameterizedTest
    @CsvSource({"IMSLS_NOTE, 0, 0", "IMSLS_ALERT, 0, 0", "IMSLS_WARNING, 1, 0", "IMSLS_FATAL, 1, 1",
        "IMSLS_TERMINAL, 1, 1", "IMSLS_WARNING_IMMEDIATE, 1, 0", "IMSLS_FATAL_IMMEDIATE, 1, 1"})
    void defaults(Severity severity, int prints, int stops) {
        Ref<Integer> print = new Ref<>(), stop = new Ref<>();
        errorOptions(IMSLS_GET_PRINT, severity, print, IMSLS_GET_STOP, severity, stop, 0);
        assertEquals(List.of(prints, stops), List.of(print.get(), stop.get()));
    }

    @Test
    void stoppingCanBeSwitched() {
        errorOptions(IMSLS_SET_STOP, IMSLS_TERMINAL, 0, IMSLS_SET_STOP, IMSLS_WARNING, 1, 0);
        assertNull(fails());
        assertEquals(IMSLS_TERMINAL, errorType());
        assertEquals(0, regressorsForGlm(0, of(1), 1, 0));
        assertEquals(IMSLS_WARNING, assertThrows(ImslsException.class, ErrorHandlingTest::warns).severity());
    }

    @Test
    void messagesGoToStandardErrorUnlessSwitchedOff() {
        errorOptions(IMSLS_SET_ERROR_FILE, null, IMSLS_SET_STOP, IMSLS_TERMINAL, 0);
        assertEquals("\n*** TERMINAL Error IMSLS_OUT_OF_RANGE from imsls_f_regression.  n_rows is -1;\n"
                + "***          it must be at least 1.\n", printed(ErrorHandlingTest::fails));
        errorOptions(IMSLS_SET_PRINT, IMSLS_WARNING, 0);
        assertEquals("", printed(ErrorHandlingTest::warns));
    }

    @Test
    void aCallbackPrintsInstead() {
        List<Object> seen = new ArrayList<>();
        StringBuilder file = new StringBuilder();
        ErrorPrintProc callback = (type, code, function, message) -> seen
                .addAll(List.of(type, code, function, message));
        errorOptions(IMSLS_ERROR_PRINT_PROC, callback, IMSLS_SET_ERROR_FILE, file);
        warns();
        assertEquals(List.of(IMSLS_WARNING, IMSLS_RANK_DEFICIENT, "imsls_d_regression", errorMessage()), seen);
        assertEquals("", file.toString());
        errorOptions(IMSLS_ERROR_PRINT_PROC, null);
        warns();
        assertMentions("*** WARNING  Error IMSLS_RANK_DEFICIENT", file.toString());
    }

    @Test
    void aBadOptionListChangesNothing() {
        assertStops(IMSLS_WRONG_TYPE, "Severity",
                () -> errorOptions(IMSLS_SET_STOP, IMSLS_TERMINAL, 0, IMSLS_SET_PRINT, 3, 0));
        assertThrows(ImslsException.class, ErrorHandlingTest::fails);
    }

    @Test
    void optionsWithoutEffectAreAccepted() {
        Ref<Integer> traceback = new Ref<>();
        errorOptions(IMSLS_SET_TRACEBACK, IMSLS_NOTE, 1, IMSLS_GET_TRACEBACK, IMSLS_NOTE, traceback,
                IMSLS_FULL_TRACEBACK, 1, IMSLS_SET_SIGNAL_TRAPPING, 0, IMSLS_ERROR_MSG_PATH, ".", IMSLS_ERROR_MSG_NAME,
                "messages");
        assertEquals(1, traceback.get());
    }

    @Test
    void stateAndSettingsBelongToAThread() throws InterruptedException {
        errorOptions(IMSLS_SET_STOP, IMSLS_FATAL, 0);
        warns();
        List<Object> seen = new ArrayList<>();
        Thread other = new Thread(() -> {
            Ref<Integer> stop = new Ref<>();
            seen.add(errorCode());
            errorOptions(IMSLS_GET_STOP, IMSLS_FATAL, stop);
            seen.add(stop.get());
        });
        other.start();
        other.join();
        assertEquals(List.of(IMSLS_NO_ERROR, 1), seen);
        assertEquals(IMSLS_RANK_DEFICIENT, errorCode());
    }

    @Test
    void machineConstants() {
        assertArrayEquals(
                of(Double.NaN, 0x1p-1022, 0x1.fffffffffffffp1023, 0x1p-53, 0x1p-52, 0.3010299956639812, Double.NaN,
                        1 / 0.0, -1 / 0.0, Double.NaN),
                IntStream.rangeClosed(0, 9).mapToDouble(Imsls::machine).toArray());
        assertArrayEquals(of(0x1p-126, 0x1.fffffep127, 0x1p-24, 0x1p-23),
                IntStream.rangeClosed(1, 4).mapToDouble(Imsls::floatMachine).toArray());
        assertArrayEquals(ints(2, 24, 53), IntStream.of(6, 7, 10).map(Imsls::intMachine).toArray());
        assertStops(IMSLS_OUT_OF_RANGE, "n is 13", () -> intMachine(13));
    }
}
