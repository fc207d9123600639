package org.statport.bench;

import static org.statport.bench.Job.powers;
import static org.statport.bench.Problem.noise;

import java.io.StringReader;
import java.io.Writer;
import java.util.List;
import java.util.stream.DoubleStream;
import org.statport.Ref;
import org.statport.imsl.Imsls;
import org.statport.imsl.Tag;
import org.statport.port.Comparison;
import org.statport.port.Stdio;

/** Printing, reading and comparing, for {@link Growth}. */
final class PortJobs {
    private static final String TABLE = "lines=200 figures=8";

    private PortJobs() {}

    static List<Job> sweep() {
        return List.of(Job.of("`writeMatrix`", TABLE, powers(1, 1), PortJobs::write),
                Job.of("`fprintf`", TABLE, powers(1, 1), s -> () -> table(s, 1)),
                Job.of("`fscanf`", TABLE, powers(1, 1), PortJobs::scan),
                Job.of("`Comparison`, equal", TABLE, powers(1, 1), s -> compare(table(s, 1), table(s, 1))),
                Job.of("`Comparison`, all different", TABLE, powers(1, 1), s -> compare(table(s, 1), table(s, 2))));
    }

    private static String table(int[] s, double scale) {
        Object[] values = DoubleStream.of(noise(s[0] * s[1])).map(value -> scale * value).boxed().toArray();
        StringBuilder text = new StringBuilder();
        Stdio.fprintf(text, (" %9.4f".repeat(s[1]) + "\n").repeat(s[0]), values);
        return text.toString();
    }

    private static Runnable write(int[] s) {
        double[] values = noise(s[0] * s[1]);
        Imsls.outputFile(Tag.IMSLS_SET_OUTPUT_FILE, Writer.nullWriter());
        return () -> Imsls.writeMatrix("Noise", s[0], s[1], values);
    }

    private static Runnable scan(int[] s) {
        String text = table(s, 1);
        return () -> {
            StringReader reader = new StringReader(text);
            for (int k = 0; k < s[0] * s[1]; k++) {
                Stdio.fscanf(reader, "%lf", new Ref<Double>());
            }
        };
    }

    private static Runnable compare(String reference, String actual) {
        return () -> Comparison.digitForDigit().compare(reference, actual);
    }
}
