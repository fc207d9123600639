package org.statport.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.statport.port.Stdio;

/** Runs JMH with the given options, then prints each of our times as a ratio to a peer's from the same run. */
public final class RunBenchmarks {
    private RunBenchmarks() {}

    public static void main(String[] args) throws CommandLineOptionException, RunnerException {
        Map<String, Double> times = new LinkedHashMap<>();
        for (RunResult result : new Runner(new CommandLineOptions(args)).run()) {
            String name = result.getParams().getBenchmark().replace("org.statport.bench.", "");
            String shape = result.getParams().getParam("shape");
            times.put(
                    shape == null ? name : name + " " + shape,
                    result.getPrimaryResult().getScore());
        }
        Stdio.printf("\n%-34s %-30s %s\n", "Ours", "Peer", "Peer's time / ours");
        for (String ours : times.keySet()) {
            for (String peer : peersOf(ours)) {
                if (times.containsKey(peer)) {
                    Stdio.printf("%-34s %-30s %8.2f\n", ours, peer, times.get(peer) / times.get(ours));
                }
            }
        }
    }

    private static List<String> peersOf(String ours) {
        if (ours.startsWith("Fit.statport")) {
            String shape = ours.substring(ours.indexOf(' '));
            return List.of("Fit.dgels" + shape, "Fit.commonsMath" + shape, "Fit.ejml" + shape);
        }
        return switch (ours) {
            case "Outputs.g02dac" -> List.of("Fit.dgels 1000000x50");
            case "Outputs.prediction" -> List.of("Fit.statportVector 1000000x50");
            case "Design.regressorsForGlm" -> List.of("Design.allocateAndFill");
            default -> List.of();
        };
    }
}
