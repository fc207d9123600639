package org.statport.nag.random;

import static org.statport.call.Evidence.FIGURES;
import static org.statport.call.Evidence.R;

import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.statport.call.Evidence;
import org.statport.call.Formula;
import org.statport.call.Provenance;
import org.statport.engine.random.Clock;
import org.statport.engine.random.ComparisonNormal;
import org.statport.engine.random.Continuous;
import org.statport.engine.random.Discrete;
import org.statport.engine.random.Lehmer59;
import org.statport.nag.call.InfallibleRoutine;
import org.statport.nag.call.NagScalarRoutine;
import org.statport.record.Recorder;

/** The withdrawn routines, which draw on the one stream of the process. */
public final class WithdrawnGenerators {
    public static final String ASSUMPTION = "Withdrawn generators";
    private static final SharedStream STREAM = new SharedStream();

    public static final InfallibleRoutine G05CBC = declare("void", "g05cbc nag_random_init_repeatable", "Integer seed",
            given -> STREAM.start(given[0].longValue(), false), FIGURES, R);
    public static final InfallibleRoutine G05CCC = declare("void", "g05ccc nag_random_init_nonrepeatable", "",
            given -> STREAM.start(Clock.seed(Long.MAX_VALUE), true));
    public static final NagScalarRoutine G05CAC = real("g05cac nag_random_continuous_uniform", "",
            (unused, alsoUnused) -> STREAM.uniform(0, 1)).checkedBy(R);
    public static final NagScalarRoutine G05DAC = real("g05dac nag_random_continuous_uniform_ab", "double a, double b",
            STREAM::uniform).checkedBy(R);
    public static final NagScalarRoutine G05DDC = real("g05ddc nag_random_normal", "double mean, double sd",
            (mean, sd) -> mean + sd * STREAM.normal()).checkedBy(FIGURES, R);
    public static final InfallibleRoutine G05DYC = declare("Integer", "g05dyc nag_random_discrete_uniform",
            "Integer m, Integer n", given -> STREAM.integer(given[0].longValue(), given[1].longValue()), R);

    private WithdrawnGenerators() {}

    private static InfallibleRoutine declare(String returnType, String names, String arguments,
            Function<Number[], Number> body, Evidence... evidence) {
        return new InfallibleRoutine(returnType, names, arguments,
                Provenance.UNCHECKED.checkedBy(evidence).assuming(ASSUMPTION), body);
    }

    /** A formula that gives NaN is called again, so it must not have drawn. */
    private static NagScalarRoutine real(String names, String arguments, DoubleBinaryOperator draw) {
        Formula formula = Formula
                .of((a, b) -> Double.isFinite(a) && Double.isFinite(b) ? draw.applyAsDouble(a, b) : Double.NaN);
        return NagScalarRoutine.of(names, arguments, formula).withoutFail().assuming(ASSUMPTION);
    }

    private static final class SharedStream {
        private Lehmer59 uniforms = Lehmer59.seeded(0);
        private ComparisonNormal normals = new ComparisonNormal();
        private boolean isFromClock;

        private Lehmer59 uniforms() {
            Recorder.dependsOnTheClock(isFromClock);
            return uniforms;
        }

        synchronized long start(long seed, boolean fromClock) {
            isFromClock = fromClock;
            Recorder.dependsOnTheClock(fromClock);
            uniforms = Lehmer59.seeded(seed);
            normals = new ComparisonNormal();
            return seed;
        }

        synchronized double uniform(double a, double b) {
            return Continuous.uniform(uniforms(), a, b);
        }

        synchronized double normal() {
            return normals.next(uniforms());
        }

        synchronized long integer(long m, long n) {
            return Discrete.wideUniform(uniforms(), Math.min(m, n), Math.max(m, n));
        }
    }
}
