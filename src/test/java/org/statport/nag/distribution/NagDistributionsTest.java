package org.statport.nag.distribution;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.nag.G01.*;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.S.*;
import static org.statport.nag.TailProbability.*;
import static org.statport.nag.X02.*;
import static org.statport.port.Stdio.sprintf;
import static org.statport.testing.Faults.*;

import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.statport.Ref;
import org.statport.nag.NagCode;
import org.statport.nag.NagError;
import org.statport.nag.NagException;
import org.statport.nag.TailProbability;

/** What the published examples leave out. The expected values are closed forms. */
class NagDistributionsTest {
    private final Ref<Double> first = new Ref<>();
    private final Ref<Double> second = new Ref<>();
    private final Ref<Double> third = new Ref<>();

    private static void assertRefuses(NagCode code, String text, ToDoubleFunction<NagError> call) {
        assertFails(code, text, fail -> assertEquals(0, call.applyAsDouble(fail)));
    }

    private static void assertDigits(double expected, double actual) {
        assertEquals(1, actual / expected, 1e-11);
    }

    @ParameterizedTest
    @EnumSource(names = {"Nag_LowerTail", "Nag_UpperTail", "Nag_TwoTailSignif", "Nag_TwoTailConfid"})
    void deviatesInvertProbabilities(TailProbability tail) {
        for (double p : new double[]{1e-300, 1e-12, 0.3, 0.99}) {
            assertDigits(p, g01eac(tail, g01fac(tail, p, null), null));
            assertDigits(p, g01ebc(tail, g01fbc(tail, p, 1.5, null), 1.5, null));
        }
    }

    @Test
    void upperTailsDoNotCancel() {
        assertDigits(Math.exp(-600), g01ecc(Nag_UpperTail, 1200, 2, null));
        assertDigits(Math.exp(-600), g01efc(Nag_UpperTail, 1800, 1, 3, null));
        assertDigits(1e-250, g01edc(Nag_UpperTail, 1e250, 2, 2, null));
        g01eec(0.5, 1, 900, 0, first, second, third, null);
        assertDigits(0x1p-900, second.get());
        g01bjc(900, 0.5, 899, first, second, third, null);
        assertDigits(0x1p-900, second.get());
    }

    @Test
    void theEndsOfTheDomainsAreTaken() {
        assertArrayEquals(new double[]{0, 0, 0, 0, 0, 0, 1, 0, 0},
                new double[]{g01cec(0.5, null), g01fac(Nag_UpperTail, 0.5, null), g01fbc(Nag_UpperTail, 0.5, 3, null),
                    g01fcc(0, 2, null), g01fdc(0, 2, 3, null), g01fec(0, 2, 3, 0, null), g01fec(1, 2, 3, 0, null),
                    g01ffc(0, 2, 3, 0, null), g01hac(-1, 0.5, -1, null)});
        assertDigits(Math.exp(-1.5), g01gcc(0, 0, 3, 0, 1, null));
        assertDigits(g01fac(Nag_LowerTail, 0.95, null), g01cec(0.95, null));
        g01eec(0, 0.5, 2, 0, first, second, third, null);
        assertArrayEquals(new Double[]{0.0, 1.0, 1 / 0.0}, new Double[]{first.get(), second.get(), third.get()});
        g01blc(0, 0, 0, 0, first, second, third, null);
        assertArrayEquals(new Double[]{1.0, 0.0, 1.0}, new Double[]{first.get(), second.get(), third.get()});
        g01epc(10, 2, 4.5, first, second, null);
        assertArrayEquals(new Double[]{1.0, 1.0}, new Double[]{first.get(), second.get()});
        g01epc(10, 2, 0, first, second, null);
        assertArrayEquals(new Double[]{0.0, 0.0}, new Double[]{first.get(), second.get()});
    }

    @Test
    void theCodeNamesTheBrokenRelation() {
        assertRefuses(NE_BAD_PARAM, "tail is Nag_TwoTail;", fail -> g01eac(Nag_TwoTail, 1, fail));
        assertRefuses(NE_BAD_PARAM, "tail is null", fail -> g01fac(null, 0.5, fail));
        assertRefuses(NE_BAD_PARAM, "be Nag_LowerTail or", fail -> g01ecc(Nag_TwoTailSignif, 1, 1, fail));
        assertRefuses(NE_REAL, "x is NaN", fail -> g01eac(Nag_LowerTail, Double.NaN, fail));
        assertRefuses(NE_REAL_ARG_LT, "g01ebc: df is 0.5", fail -> g01ebc(Nag_LowerTail, 1, 0.5, fail));
        assertRefuses(NE_REAL_ARG_LT, "x is -1.0", fail -> g01ecc(Nag_LowerTail, -1, 1, fail));
        assertRefuses(NE_REAL_ARG_LE, "df2 is 0.0", fail -> g01edc(Nag_LowerTail, 1, 1, 0, fail));
        assertRefuses(NE_REAL_ARG_LE, "p is 0.0", fail -> g01cec(0, fail));
        assertRefuses(NE_REAL_ARG_GE, "p is 1.0", fail -> g01fcc(1, 2, fail));
        assertRefuses(NE_REAL_ARG_GT, "a is 2000000.0", fail -> g01ffc(0.5, 2e6, 1, 0, fail));
        assertRefuses(NE_REAL_ARG_GT, "rho is 1.5", fail -> g01hac(0, 0, 1.5, fail));
        assertRefuses(NE_INT_ARG_LT, "max_iter is 0", fail -> g01gbc(1, 2, 3, 0, 0, fail));
    }

    @Test
    void routinesHaveCodesOfTheirOwn() {
        assertRefuses(NE_INT, "ir is 1;", fail -> g01emc(1, 5, 1, fail));
        assertRefuses(NE_REAL, "v is 0.5", fail -> g01fmc(0.5, 0.5, 3, fail));
        assertRefuses(NE_PROBAB_CLOSE_TO_TAIL, "p is 0.999", fail -> g01fdc(0.999, 1, 0.001, fail));
        assertRefuses(NE_2_REAL_ARG_CONS, "if df is 0", fail -> g01gcc(1, 0, 0, 0, 1, fail));
        assertRefuses(NE_REAL_ARG_CONS, "lambda is 1417.0", fail -> g01gdc(1, 2, 3, 1417, 0, 1, fail));
        assertRefuses(NE_REAL, "xstd is 0.0", fail -> g01kac(0, 0, 0, fail));
        assertRefuses(NE_UNDERFLOW, "xstd is 1.0E308", fail -> g01kac(0, 0, 1e308, fail));
        assertRefuses(NE_REAL_ARG_GT, "overflows", fail -> s14aac(172, fail));
        assertRefuses(NE_REAL_ARG_LT, "underflows", fail -> s14aac(-200.5, fail));
        assertRefuses(NE_REAL_ARG_TOO_SMALL, "x is 0.0", fail -> s14aac(0, fail));
        assertRefuses(NE_REAL_ARG_NEG_INT, "x is -2.0", fail -> s14aac(-2, fail));
        assertRefuses(NE_REAL, "x is NaN", fail -> s14aac(Double.NaN, fail));
        assertRefuses(NE_REAL_ARG_LE, "x is 0.0", fail -> s14abc(0, fail));
        assertRefuses(NE_REAL_ARG_GT, "overflows", fail -> s14abc(1e306, fail));
    }

    @Test
    void anErrorLeavesTheOutputsAlone() {
        assertFails(NE_REAL_ARG_GT, "x is 2.0", fail -> g01eec(2, 1, 1, 0, first, second, third, fail));
        assertFails(NE_BAD_PARAM, "peqk is null", fail -> g01bkc(1, 1, first, second, null, fail));
        assertFails(NE_2_INT_ARG_GT, "k is 5", fail -> g01bjc(4, 0.5, 5, first, second, third, fail));
        assertFails(NE_VARIANCE_TOO_LARGE, "1e6", fail -> g01bjc(5_000_000, 0.5, 5, first, second, third, fail));
        assertFails(NE_4_INT_ARG_CONS, "which is 5", fail -> g01blc(10, 7, 8, 4, first, second, third, fail));
        assertFails(NE_INT_2, "n is 2", fail -> g01epc(2, 2, 1, first, second, fail));
        assertFails(NE_INT, "ip is 0", fail -> g01epc(2, 0, 1, first, second, fail));
        assertFails(NE_REAL, "d is -1.0", fail -> g01epc(5, 2, -1, first, second, fail));
        assertArrayEquals(new Double[3], new Double[]{first.get(), second.get(), third.get()});
    }

    @Test
    void aCleanCallClearsTheErrorAndWithoutOneItIsThrown() {
        NagError fail = new NagError();
        g01cec(2, fail);
        g01cec(0.2, fail);
        assertEquals(NE_NOERROR, fail.code);
        assertEquals(0, fail.errnum);
        assertMentions("g01cec: p is 2.0", printed(() -> assertThrows(NagException.class, () -> g01cec(2, null))));
    }

    @Test
    void theMachineConstantsPrintAsPublished() {
        assertEquals("1.110223024625157e-16 2.225073858507202e-308 -1021 1024",
                sprintf("%.15e %.15e %d %d", x02ajc(), x02amc(), x02bkc(), x02blc()));
    }
}
