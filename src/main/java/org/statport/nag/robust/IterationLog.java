package org.statport.nag.robust;

import static org.statport.stdio.Printer.sprintf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.TextFiles;

/** What {@code g02hac} prints of its first iteration and of each that is a multiple of {@code print_iter}. */
final class IterationLog {
    private final NagCall call;

    IterationLog(NagCall call) {
        this.call = call;
    }

    private boolean shows(int iteration) {
        int interval = call.integer("print_iter");
        return interval > 0 && (iteration == 1 || iteration % interval == 0);
    }

    void weights(int iteration, double step, double[][] a) {
        if (!shows(iteration)) {
            return;
        }
        List<String> lines = new ArrayList<>();
        if (iteration == 1) {
            lines.addAll(List.of("", "** Iteration monitoring for weights **", ""));
        }
        lines.addAll(List.of(sprintf("Iteration %6d  max(abs(s(i,j))) = %13.5e", iteration, step), "       A", "Row"));
        for (int j = 0; j < a.length; j++) {
            double[] row = a[j];
            lines.add(IntStream.rangeClosed(0, j)
                    .mapToObj(l -> sprintf("%10.2e", row[l]))
                    .collect(Collectors.joining(" ", sprintf(" %2d", j + 1), "")));
        }
        TextFiles.printToOutfile(call, lines.stream());
    }

    void theta(int iteration, double sigma, double[] theta, double[] step) {
        if (!shows(iteration)) {
            return;
        }
        List<String> lines = new ArrayList<>();
        if (iteration == 1) {
            lines.addAll(List.of("", "                ** Iteration monitoring for theta **", "",
                    " iteration       sigma       j       theta        rs", ""));
        }
        for (int j = 0; j < theta.length; j++) {
            String head = j == 0 ? sprintf("%8d%16.5e", iteration, sigma) : "";
            lines.add(sprintf("%24s%6d%15.5e%15.5e", head, j + 1, theta[j], 0 - step[j]));
        }
        TextFiles.printToOutfile(call, lines.stream());
    }
}
