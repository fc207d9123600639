package org.statport.imsl.selection;

import static org.statport.call.Evidence.R;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.Tag.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.statport.call.BadArgument;
import org.statport.call.Inputs;
import org.statport.engine.inference.AnovaTable;
import org.statport.engine.selection.BestSubsets;
import org.statport.engine.selection.BestSubsets.Subset;
import org.statport.engine.selection.SearchLimitException;
import org.statport.engine.selection.SubsetModel;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;
import org.statport.stdio.Printer;

/** {@code imsls_f_regression_selection}. */
public final class RegressionSelection {
    public static final ImslRoutine ROUTINE = ImslRoutine
            .of("void", "regression_selection", Candidates.ARGUMENTS, call -> new RegressionSelection(call).run())
            .with(Candidates::tags)
            .exclusive(IMSLS_PRINT, IMSLS_NO_PRINT)
            .tag(IMSLS_R_SQUARED, "int max_subset_size")
            .exclusive(IMSLS_R_SQUARED, IMSLS_ADJ_R_SQUARED, IMSLS_MALLOWS_CP)
            .tag(IMSLS_MAX_N_BEST, "int max_n_best")
            .tag(IMSLS_MAX_N_GOOD_SAVED, "int max_n_good_saved")
            .output(IMSLS_CRITERIONS, "int **index_criterions, float **criterions")
            .output(IMSLS_INDEPENDENT_VARIABLES, "int **index_variables, int **independent_variables")
            .output(IMSLS_COEF_STATISTICS, "int **index_coefficients, float **coefficients")
            .checkedBy(R)
            .assuming("Missing values", "Weights", "Subsets");

    /** The system property that holds the most operations of one search. */
    private static final String LIMIT_PROPERTY = "statport.searchLimit";

    private static final String DEFAULT_LIMIT = "1e10";

    private final ImslCall call;
    private final int largest;
    private final int best;
    private final int good;
    private final boolean bySize;
    private final SubsetModel full;
    private final AnovaTable fullTable;

    private RegressionSelection(ImslCall call) {
        this.call = call;
        int candidates = Candidates.count(call, 3);
        bySize = !call.has(IMSLS_ADJ_R_SQUARED) && !call.has(IMSLS_MALLOWS_CP);
        largest = call.within("max_subset_size", 1, candidates, candidates);
        best = call.within("max_n_best", 1, Integer.MAX_VALUE, 1);
        good = call.within("max_n_good_saved", 1, Integer.MAX_VALUE, 10);
        full = Candidates.emptyModel(call, candidates, call.defaultTolerance());
        List<Integer> dependent = Candidates.enterAll(full, IntStream.range(0, candidates));
        if (dependent.size() == candidates) {
            throw ImslCall.fatal(IMSLS_NO_VARIABLES, "every candidate is constant; one at least must vary.");
        }
        if (!dependent.isEmpty()) {
            call.warn(IMSLS_VARIABLES_DELETED,
                    "the variables " + dependent + " depend on earlier ones and are left out.");
        }
        fullTable = full.anova();
        if (call.has(IMSLS_MALLOWS_CP) && !(fullTable.sigma() > 0)) {
            throw call.outOfRange("n_candidate", candidates,
                    "leave the full model some error, from which Cp takes the variance");
        }
    }

    private void run() {
        BestSubsets search = search();
        List<List<Subset>> found = IntStream.rangeClosed(1, largest).mapToObj(search::ofSize).toList();
        List<List<Subset>> saved = found.stream().map(subsets -> subsets.stream().limit(good).toList()).toList();
        call.putIntegers("index_criterions", starts(saved.stream().mapToInt(List::size)));
        call.put("criterions", saved.stream().flatMap(List::stream).mapToDouble(this::criterion).toArray());
        call.putIntegers("index_variables",
                starts(IntStream.range(0, largest).map(k -> (k + 1) * saved.get(k).size())));
        call.putIntegers("independent_variables",
                saved.stream().flatMap(List::stream).flatMapToInt(RegressionSelection::numbers).toArray());

        Inputs.length("max_n_best times the number of sizes", (long) best * largest);
        List<List<Subset>> chosen = bySize ? found : List.of(bestOverall(found));
        List<double[][]> tables = new ArrayList<>();
        for (List<Subset> subsets : chosen) {
            for (int rank = 0; rank < best; rank++) {
                tables.add(rank < subsets.size() ? Candidates.statistics(model(subsets.get(rank))) : new double[0][]);
            }
        }
        call.putIntegers("index_coefficients", starts(tables.stream().mapToInt(table -> table.length)));
        call.put("coefficients", tables.stream().flatMap(Arrays::stream).toArray(double[][]::new));
        if (!call.has(IMSLS_NO_PRINT)) {
            call.print(call.outputFile(), printed(saved, tables));
        }
    }

    private BestSubsets search() {
        String limit = System.getProperty(LIMIT_PROPERTY, DEFAULT_LIMIT);
        if (!limit.matches("[1-9][0-9]*(\\.[0-9]+)?([eE]\\+?[0-9]+)?")) {
            throw ImslCall.terminal(IMSLS_OUT_OF_RANGE, BadArgument.message("the system property " + LIMIT_PROPERTY,
                    '"' + limit + '"', "be a number of at least 1, such as " + DEFAULT_LIMIT));
        }
        try {
            return new BestSubsets(full, largest, Math.max(best, good), (long) Double.parseDouble(limit));
        } catch (SearchLimitException e) {
            throw ImslCall.fatal(IMSLS_SEARCH_TOO_LONG,
                    "the search among " + full.variables().length + " candidates needs more than " + limit
                            + " operations; give fewer candidates or a smaller"
                            + " max_subset_size, or raise the system property " + LIMIT_PROPERTY + ".");
        }
    }

    private List<Subset> bestOverall(List<List<Subset>> found) {
        double sign = call.has(IMSLS_MALLOWS_CP) ? 1 : -1;
        return found.stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingDouble(subset -> sign * criterion(subset)))
                .limit(best)
                .sorted(Comparator.comparingInt(subset -> subset.variables().size()))
                .toList();
    }

    private double criterion(Subset subset) {
        int size = subset.variables().size();
        AnovaTable table = full.anova(size, subset.errorShare());
        if (call.has(IMSLS_MALLOWS_CP)) {
            return BestSubsets.mallowsCp(table.scaledError() / fullTable.scaledError() * fullTable.errorDf(),
                    table.totalDf() + 1, size + 1);
        }
        return 100 * (bySize ? table.rSquared() : table.adjustedRSquared());
    }

    private SubsetModel model(Subset subset) {
        return full.with(subset.variables().stream().mapToInt(variable -> variable).toArray());
    }

    private static IntStream numbers(Subset subset) {
        return subset.variables().stream().mapToInt(variable -> variable + 1);
    }

    /** Where each of some runs starts, and then where the last ends. */
    private static int[] starts(IntStream lengths) {
        int[] starts = IntStream.concat(IntStream.of(0), lengths).toArray();
        Arrays.parallelPrefix(starts, Integer::sum);
        return starts;
    }

    private String printed(List<List<Subset>> saved, List<double[][]> tables) {
        String criterion = bySize ? "R-squared" : call.has(IMSLS_MALLOWS_CP) ? "Mallows Cp" : "adjusted R-squared";
        StringBuilder text = new StringBuilder();
        for (List<Subset> subsets : saved) {
            if (!subsets.isEmpty()) {
                Printer.append(text, "\nRegressions with %d variable(s) (%s)\n", subsets.get(0).variables().size(),
                        criterion);
                text.append("   Criterion  Variables\n");
            }
            for (Subset subset : subsets) {
                Printer.append(text, "%12.4f  %s\n", criterion(subset),
                        numbers(subset).mapToObj(String::valueOf).collect(Collectors.joining(" ")));
            }
        }
        for (double[][] table : tables) {
            if (table.length > 0) {
                Printer.append(text, "\nBest regression with %d variable(s) (%s)\n%s", table.length, criterion,
                        Candidates.printed(table));
            }
        }
        return text.toString();
    }
}
