package org.statport.engine.anova;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The distinct values in a group, ascending, and how often each occurs. */
final class Tally {
    final int[] values;
    final int[] counts;

    private Tally(int[] members) {
        Arrays.sort(members);
        int[] ends = IntStream.rangeClosed(1, members.length)
                .filter(end -> end == members.length || members[end] != members[end - 1])
                .toArray();
        values = new int[ends.length];
        counts = new int[ends.length];
        for (int k = 0; k < ends.length; k++) {
            values[k] = members[ends[k] - 1];
            counts[k] = ends[k] - (k == 0 ? 0 : ends[k - 1]);
        }
    }

    /** Returns a sparse two-way table: for each group, the tally of its observations' values. */
    static Tally[] byGroup(int[] groupOf, int groups, int[] valueOf) {
        int[] left = new int[groups];
        for (int group : groupOf) {
            left[group]++;
        }
        int[][] members = IntStream.of(left).mapToObj(int[]::new).toArray(int[][]::new);
        for (int i = 0; i < groupOf.length; i++) {
            members[groupOf[i]][--left[groupOf[i]]] = valueOf[i];
        }
        return Arrays.stream(members).map(Tally::new).toArray(Tally[]::new);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Tally tally && Arrays.equals(values, tally.values)
                && Arrays.equals(counts, tally.counts);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(values) + Arrays.hashCode(counts);
    }
}
