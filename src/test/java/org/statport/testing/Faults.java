package org.statport.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.junit.jupiter.api.function.Executable;
import org.statport.imsl.Imsls;
import org.statport.imsl.ImslsCode;
import org.statport.imsl.ImslsException;
import org.statport.imsl.math.Imsl;
import org.statport.nag.NagCode;
import org.statport.nag.NagError;
import org.statport.nag.NagException;

/** Asserting errors, and catching what is printed. */
public final class Faults {
    private Faults() {}

    /** Asserts that an IMSL call throws this code, with a message that holds the text. */
    public static void assertStops(ImslsCode code, String text, Executable call) {
        ImslsException error = assertThrows(ImslsException.class, call);
        assertEquals(code, error.code(), error.getMessage());
        assertEquals(code, Imsls.errorCode());
        assertMentions(text, error.getMessage());
    }

    /** The same for C Math. */
    public static void assertMathStops(ImslsCode code, String text, Executable call) {
        ImslsException error = assertThrows(ImslsException.class, call);
        assertEquals(code, error.code(), error.getMessage());
        assertEquals(code, Imsl.errorCode());
        assertMentions(text, error.getMessage());
    }

    /** Asserts that a NAG call sets this code, with a message that holds the text. */
    public static void assertFails(NagCode code, String text, Consumer<NagError> call) {
        NagError fail = new NagError();
        call.accept(fail);
        assertEquals(code, fail.code, fail.message);
        assertMentions(text, fail.message);
    }

    public static void assertMentions(String text, String message) {
        assertTrue(message.contains(text), () -> "Expected \"" + text + "\" in: " + message);
    }

    /** Returns what the action writes to standard output and standard error. */
    public static String printed(Runnable action) {
        PrintStream out = System.out;
        PrintStream err = System.err;
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        System.setOut(new PrintStream(text, true, StandardCharsets.UTF_8));
        System.setErr(System.out);
        try {
            action.run();
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
        return text.toString(StandardCharsets.UTF_8);
    }

    public static void assertIfail(int ifail, String text, Executable call) {
        NagException error = assertThrows(NagException.class, call);
        assertEquals(ifail, error.ifail(), error.getMessage());
        assertMentions(text, error.getMessage());
    }
}
