package org.statport;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.statport.call.Formula;
import org.statport.call.Parameter;
import org.statport.catalog.Catalog;
import org.statport.imsl.ImslsException;
import org.statport.imsl.call.ImslScalarRoutine;
import org.statport.nag.NagException;
import org.statport.nag.call.NagScalarRoutine;

/** At the ends of the doubles and the ints, a distribution function refuses its arguments or has a possible value. */
class ScalarEdgesTest {
    private static final double[] REALS = {Double.NaN, Double.NEGATIVE_INFINITY, -1e300, -1e5, -40, -1, -0.5, -1e-300,
        0, Double.MIN_VALUE, 1e-300, 1e-150, 1e-17, 1e-3, 0.3, 0.5, 0.5, 1 - 0x1p-53, 1, 1, 2, 7.5, 40, 1400, 1e5, 1e9,
        1e17, 1e150, 1e300, Double.MAX_VALUE, Double.POSITIVE_INFINITY};
    private static final double[] INTEGERS = {Integer.MIN_VALUE, -1, 0, 1, 2, 3, 50, 1e6, 1e9, Integer.MAX_VALUE - 1,
        Integer.MAX_VALUE};
    private static final String PROBABILITIES = "imsls_d_(?!.*_inv).*(cdf|chi_sq|beta_incomplete)|g01[beghm].c";
    private static final String SIGNED = "imsls_d_(.*(normal|_t|t)_inv.*|log_.*|gamma|erf.*)|g01(cec|fac|fbc)|s1.*";

    private record Case(String name, List<Parameter> inputs, Formula formula) {}

    static Stream<Named<Case>> routines() {
        return Catalog.routines().stream().<Named<Case>>mapMulti((routine, cases) -> {
            String name = routine.cNames().keySet().iterator().next();
            Formula formula = routine instanceof ImslScalarRoutine imsl ? imsl.formula()
                    : routine instanceof NagScalarRoutine nag ? nag.formula() : null;
            if (formula != null && name.matches("imsls_.*|g01.*|s1.*")) {
                cases.accept(Named.of(name,
                        new Case(name,
                                routine.parameters()
                                        .stream()
                                        .filter(parameter -> parameter.shape() == Parameter.Shape.VALUE)
                                        .toList(),
                                formula)));
            }
        });
    }

    @ParameterizedTest
    @MethodSource("routines")
    void refusesOrGivesAPossibleValue(Case routine) {
        Random random = new Random(1);
        List<String> faults = new ArrayList<>();
        int accepted = 0;
        int draws = Integer.getInteger("statport.seeds", 300) / (routine.name().matches("g01.mc") ? 6 : 1);
        for (int draw = 0; draw < draws; draw++) {
            double[] x = new double[Formula.ARGUMENTS];
            for (int i = 0; i < routine.inputs().size(); i++) {
                Parameter input = routine.inputs().get(i);
                double[] choices = input.isReal() ? REALS : INTEGERS;
                x[i] = input.type().isEnum() ? random.nextInt(4) : choices[random.nextInt(choices.length)];
            }
            try {
                double value = routine.formula().at(x[0], x[1], x[2], x[3], x[4], x[5]);
                accepted++;
                if (!isPossible(routine.name(), x[0], value)) {
                    faults.add(Arrays.toString(x) + " gives " + value);
                }
            } catch (ImslsException | NagException refused) {
                assertTrue(refused.getMessage().contains("it must"), refused.getMessage());
            } catch (RuntimeException e) {
                if (!e.getClass().getSimpleName().equals("Note")) {
                    faults.add(Arrays.toString(x) + " throws " + e);
                }
            }
        }
        assertTrue(accepted > 0);
        assertEquals(List.of(), faults);
    }

    private static boolean isPossible(String name, double first, double value) {
        if (Double.isNaN(value)) {
            return name.startsWith("s15") && Double.isNaN(first);
        }
        return (value >= 0 || name.matches(SIGNED)) && (value <= 1 || !name.matches(PROBABILITIES));
    }
}
