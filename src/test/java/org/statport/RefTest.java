package org.statport;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.imsl.Imsls.regression;
import static org.statport.imsl.Tag.IMSLS_RESIDUAL;
import static org.statport.testing.Faults.assertMentions;

import org.junit.jupiter.api.Test;

class RefTest {
    @Test
    void showsAnArraysElements() {
        assertEquals("Ref[null]", new Ref<>().toString());
        assertEquals("Ref[3]", Ref.of(3).toString());
        assertEquals("Ref[[1.0, 2.5]]", Ref.of(new double[]{1, 2.5}).toString());
        assertEquals("Ref[[0.1]]", Ref.of(new float[]{0.1f}).toString());
        assertEquals("Ref[[[1], [2, 3]]]", Ref.of(new int[][]{{1}, {2, 3}}).toString());
        assertEquals("Ref[[a, null]]", Ref.of(new String[]{"a", null}).toString());
    }

    @Test
    void theWrongPrecisionFailsAsThePortingGuideSays() {
        Ref<double[]> residuals = new Ref<>();
        regression(3, 1, new float[]{1, 2, 3}, new float[]{1, 3, 2}, IMSLS_RESIDUAL, residuals);
        assertEquals("Ref[[-0.5, 1.0, -0.5]]", residuals.toString());
        assertMentions("[F cannot be cast to class [D",
                assertThrows(ClassCastException.class, () -> residuals.get().clone()).getMessage());
    }
}
