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
            times.put(shape == null ? name : name + " " + shape, result.getPrimaryResult().getScore());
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
        if (ours.equals("Fit.statportVector 13x4") || ours.equals("Fit.statportPlain 13x4")) {
            return List.of("Fit.commonsMath 13x4", "SmallAnova.commonsMath", "Fit.ejml 13x4");
        }
        if (ours.startsWith("Fit.statport")) {
            String shape = ours.substring(ours.indexOf(' '));
            return List.of("Fit.dgels" + shape, "Fit.commonsMath" + shape, "Fit.ejml" + shape);
        }
        if (ours.startsWith("WholeFit.g02dac")) {
            return List.of(ours.replace("g02dac", "lapack"));
        }
        if (ours.startsWith("Scalars.statport")) {
            return List.of(ours.replace("statport", "commons"));
        }
        return switch (ours) {
            case "FirstFit.statportVector" -> List.of("FirstFit.statportPlain");
            case "Outputs.g02dac" -> List.of("Fit.dgels 1000000x50");
            case "Outputs.prediction" -> List.of("Fit.statportVector 1000000x50");
            case "Outputs.g02dgc", "Outputs.g02dec", "Outputs.g02dcc" -> List.of("Outputs.g02dac");
            case "Logistic.statportVector", "Logistic.statportPlain" -> List.of("Logistic.glmFit");
            case "Subsets.statportPlain signal", "Subsets.statportPlain noise" ->
                    List.of(ours.replace("statportPlain", "leaps"));
            case "LinearSystem.statport 10", "LinearSystem.statport 1000" ->
                    List.of(ours.replace("statport", "dgesv"), ours.replace("statport", "commonsMath"));
            case "Quantile.statportPlain 0.5", "Quantile.statportPlain 0.9" ->
                    List.of(ours.replace("statportPlain", "rq"), ours.replace("statportPlain", "rqFit"));
            case "Design.regressorsForGlm" -> List.of("Design.allocateAndFill");
            default -> List.of();
        };
    }
}
