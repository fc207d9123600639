package org.statport.imsl.selection;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.statport.engine.selection.SubsetModel;
import org.statport.engine.selection.SubsetModel.Term;
import org.statport.stdio.Printer;

/** A stepwise regression in progress: its model and how it got there. */
final class StepwiseState {
    private static final double ADDED_AT_START = 0.5;

    final SubsetModel model;
    /** For each candidate and then the response: the step that last added it, or less than 0 that removed it. */
    final double[] history;

    private final Set<List<Integer>> visited = new HashSet<>();
    private int steps;
    private int revisits;

    /** What may be done, and when. The levels are the candidates' priorities; 0 never enters. */
    @SuppressWarnings("ArrayRecordComponent")
    record Rules(boolean adds, boolean removes, double enter, double leave, int[] levels, int forced,
            int maxRevisits) {}

    StepwiseState(SubsetModel start) {
        model = start;
        history = new double[start.candidates() + 1];
        IntStream.of(start.variables()).forEach(variable -> history[variable] = ADDED_AT_START);
        visited.add(members());
    }

    /** A copy, so that a call that fails leaves the original as it was. */
    StepwiseState(StepwiseState other) {
        model = other.model.with(other.model.variables());
        history = other.history.clone();
        visited.addAll(other.visited);
        steps = other.steps;
        revisits = other.revisits;
    }

    private List<Integer> members() {
        return IntStream.of(model.variables()).boxed().toList();
    }

    /** The variable that the next step moves: a removal if one is due, else an addition. */
    Optional<Term> next(Rules rules) {
        int[] levels = rules.levels();
        int highest = IntStream.of(model.variables()).map(j -> levels[j]).max().orElse(0);
        return model.weakestRemoval(j -> rules.removes() && levels[j] == highest && highest > rules.forced())
                .filter(term -> term.pValue() > rules.leave())
                .or(() -> rules.adds() ? addition(levels).filter(term -> term.pValue() < rules.enter())
                        : Optional.empty())
                .filter(term -> revisits <= rules.maxRevisits());
    }

    /** The strongest variable of the lowest level that has any that can enter. */
    private Optional<Term> addition(int[] levels) {
        return IntStream.range(0, model.candidates())
                .filter(j -> levels[j] > 0 && !model.has(j))
                .map(j -> levels[j])
                .distinct()
                .sorted()
                .mapToObj(level -> model.strongestAddition(j -> levels[j] == level))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** Takes the step, and returns a line that tells of it. */
    String take(Term term) {
        boolean removal = model.has(term.variable());
        if (removal) {
            model.remove(term.variable());
        } else {
            model.enter(term.variable());
        }
        steps++;
        history[term.variable()] = removal ? -steps : steps;
        revisits += visited.add(members()) ? 0 : 1;
        return Printer.sprintf("Step %d: variable %d %s, p-value %.4f\n", steps, term.variable() + 1,
                removal ? "removed" : "entered", term.pValue());
    }
}
