package org.statport.engine.summary;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.statport.engine.random.Discrete;
import org.statport.engine.random.Uniforms;

/** The order of some values, none of them NaN, with their runs of ties. */
public final class Ranking {
    /** What the values of a run get, from the scores of the places {@code from} up to {@code to}. */
    @FunctionalInterface
    public interface Ties {
        Ties LOWEST = (scores, from, to) -> Arrays.fill(scores, from, to, scores[from]);
        Ties HIGHEST = (scores, from, to) -> Arrays.fill(scores, from, to, scores[to - 1]);
        Ties AVERAGE = (scores, from, to) -> {
            Sum sum = new Sum();
            Arrays.stream(scores, from, to).forEach(sum::add);
            Arrays.fill(scores, from, to, sum.value() / (to - from));
        };

        void settle(double[] scores, int from, int to);

        static Ties splitBy(Uniforms uniforms) {
            return (scores, from, to) -> {
                int[] places = IntStream.range(from, to).toArray();
                Discrete.shuffleDownwards(uniforms, places);
                double[] shuffled = IntStream.of(places).mapToDouble(place -> scores[place]).toArray();
                System.arraycopy(shuffled, 0, scores, from, shuffled.length);
            };
        }
    }

    private final int[] order;
    /** The place where each run starts, and then the number of values. */
    private final int[] starts;

    /** Neighbours in order are tied if they are no further apart than the fuzz, so a run may span more. */
    public Ranking(double[] values, double fuzz) {
        int[] sorted = Ordering.ascending(values);
        order = sorted;
        starts = IntStream.rangeClosed(0, values.length)
                .filter(at -> at == 0 || at == values.length || values[sorted[at]] - values[sorted[at - 1]] > fuzz)
                .toArray();
    }

    /** Hands out scores, one for each place, and returns them in the order of the values. The given array is spent. */
    public double[] assign(double[] scores, Ties ties) {
        for (int run = 0; run < runs(); run++) {
            if (starts[run + 1] - starts[run] > 1) {
                ties.settle(scores, starts[run], starts[run + 1]);
            }
        }
        double[] assigned = new double[order.length];
        for (int place = 0; place < order.length; place++) {
            assigned[order[place]] = scores[place];
        }
        return assigned;
    }

    public int runs() {
        return starts.length - 1;
    }

    int start(int run) {
        return starts[run];
    }

    /** The index of the value in this place. */
    public int indexAt(int place) {
        return order[place];
    }

    /** For each value, the number of its run, counting from 0. */
    public int[] runOfEach() {
        int[] runOf = new int[order.length];
        for (int run = 0; run < runs(); run++) {
            for (int place = starts[run]; place < starts[run + 1]; place++) {
                runOf[order[place]] = run;
            }
        }
        return runOf;
    }
}
