package org.statport.nag.random;

import static org.statport.call.Evidence.FIGURES;
import static org.statport.call.Evidence.R;

import java.util.function.Function;
import org.statport.call.Evidence;
import org.statport.call.Provenance;
import org.statport.engine.random.Clock;
import org.statport.engine.random.ComparisonNormal;
import org.statport.engine.random.Continuous;
import org.statport.engine.random.Discrete;
import org.statport.engine.random.Lehmer59;
import org.statport.nag.call.InfallibleRoutine;

/** The withdrawn routines, which draw on the one stream of the process. */
public final class WithdrawnGenerators {
    private static final SharedStream STREAM = new SharedStream();

    public static final InfallibleRoutine G05CBC = declare("void", "g05cbc nag_random_init_repeatable", "Integer seed",
            given -> STREAM.start(given[0].longValue()), FIGURES, R);
    public static final InfallibleRoutine G05CCC = declare("void", "g05ccc nag_random_init_nonrepeatable", "",
            given -> STREAM.start(Clock.seed(Long.MAX_VALUE)));
    public static final InfallibleRoutine G05CAC = declare("double", "g05cac nag_random_continuous_uniform", "",
            given -> STREAM.uniform(0, 1), R);
    public static final InfallibleRoutine G05DAC = declare("double", "g05dac nag_random_continuous_uniform_ab",
            "double a, double b", given -> STREAM.uniform(given[0].doubleValue(), given[1].doubleValue()), R);
    public static final InfallibleRoutine G05DDC = declare("double", "g05ddc nag_random_normal",
            "double mean, double sd", given -> given[0].doubleValue() + given[1].doubleValue() * STREAM.normal(),
            FIGURES, R);
    public static final InfallibleRoutine G05DYC = declare("Integer", "g05dyc nag_random_discrete_uniform",
            "Integer m, Integer n", given -> STREAM.integer(given[0].longValue(), given[1].longValue()), R);

    private WithdrawnGenerators() {}

    private static InfallibleRoutine declare(String returnType, String names, String arguments,
            Function<Number[], Number> body, Evidence... evidence) {
        return new InfallibleRoutine(returnType, names, arguments,
                Provenance.UNCHECKED.checkedBy(evidence).assuming("Withdrawn generators"), body);
    }

    private static final class SharedStream {
        private Lehmer59 uniforms = Lehmer59.seeded(0);
        private ComparisonNormal normals = new ComparisonNormal();

        synchronized long start(long seed) {
            uniforms = Lehmer59.seeded(seed);
            normals = new ComparisonNormal();
            return seed;
        }

        synchronized double uniform(double a, double b) {
            return Continuous.uniform(uniforms, a, b);
        }

        synchronized double normal() {
            return normals.next(uniforms);
        }

        synchronized long integer(long m, long n) {
            return Discrete.wideUniform(uniforms, Math.min(m, n), Math.max(m, n));
        }
    }
}
