package org.statport.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.statport.imsl.Imsls;
import org.statport.imsl.Severity;
import org.statport.imsl.Tag;
import org.statport.port.Stdio;

/**
 * Times each routine at a usual size and at ten times that in each dimension, then some large jobs, and prints the
 * tables of docs/growth.md. An argument is a regular expression that chooses jobs by name.
 *
 * <p>It reads the processor time of one thread, which other programs disturb far less than they do JMH's clock.
 */
public final class Growth {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    private static final double MILLISECONDS_OF_REPEATS = 300;
    /** Caches alone can cost a larger job this factor. */
    private static final double ALLOWANCE = 3;

    private Growth() {}

    public static void main(String[] args) {
        System.setProperty("statport.threads", "1");
        Imsls.errorOptions(Tag.IMSLS_SET_PRINT, Severity.IMSLS_WARNING, 0, Tag.IMSLS_SET_PRINT, Severity.IMSLS_FATAL,
                0);
        Pattern chosen = Pattern.compile(args.length == 0 ? "" : args[0]);
        Stdio.printf(
                "| Routine | Usual size | ms | Factor for ten times the size (needed) |\n| --- | --- | --- | --- |\n");
        List<Job> jobs = Stream
                .of(ImslJobs.sweep(), NagJobs.sweep(), RobustJobs.sweep(), ShrinkageJobs.sweep(), DesignJobs.sweep(),
                        ProbabilityJobs.sweep(), PortJobs.sweep())
                .flatMap(List::stream)
                .filter(job -> chosen.matcher(job.name()).find())
                .toList();
        // One pass to warm up, or the first jobs would run before the compiler has caught up.
        jobs.forEach(job -> milliseconds(job, job.usualSizes()));
        jobs.forEach(Growth::sweep);
        Stdio.printf("\n| Job | Size | Seconds |\n| --- | --- | --- |\n");
        Stream.of(ImslJobs.large(), NagJobs.large(), DesignJobs.large())
                .flatMap(List::stream)
                .filter(job -> chosen.matcher(job.name()).find())
                .forEach(job -> Stdio.printf("| %s | %s | %.2f |\n", job.name(), size(job),
                        milliseconds(job, job.usualSizes()) / 1000));
    }

    private static void sweep(Job job) {
        int[] usual = job.usualSizes();
        double time = milliseconds(job, usual);
        double[] times = new double[usual.length];
        double[] needs = new double[usual.length];
        for (int k = 0; k < usual.length; k++) {
            int[] larger = usual.clone();
            larger[k] *= 10;
            times[k] = milliseconds(job, larger);
            needs[k] = job.need().applyAsDouble(larger) / job.need().applyAsDouble(usual);
        }
        // Again, now that the code is compiled: a slow base would flatter the factors.
        time = Math.min(time, milliseconds(job, usual));
        List<String> factors = new ArrayList<>();
        for (int k = 0; k < usual.length; k++) {
            double factor = times[k] / time;
            factors.add(Stdio.sprintf(factor > ALLOWANCE * needs[k] ? "**%s %.0f (%.0f)**" : "%s %.0f (%.0f)",
                    job.dimensions().get(k).name(), factor, needs[k]));
        }
        Stdio.printf("| %s | %s | %.3g | %s |\n", job.name(), size(job), time, String.join(", ", factors));
    }

    private static String size(Job job) {
        return String.join(", ", job.dimensions().stream().map(size -> size.usual() + " " + size.name()).toList());
    }

    /** The least time of one call. A call that takes seconds is made once. */
    private static double milliseconds(Job job, int[] sizes) {
        Runnable call = job.prepare().apply(sizes);
        double least = Double.POSITIVE_INFINITY;
        double total = 0;
        for (int calls = 0; total < MILLISECONDS_OF_REPEATS || (calls < 2 && total < 2000); calls++) {
            long start = THREADS.getCurrentThreadCpuTime();
            call.run();
            double time = (THREADS.getCurrentThreadCpuTime() - start) / 1e6;
            least = Math.min(least, time);
            total += time;
        }
        return least;
    }
}
