package org.statport.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A pool of 5 to 10,000 rows with dummy and continuous columns, and the weight that each row now has in a fit. */
public final class RandomDesign {
    public final SplittableRandom random;
    public final int n;
    public final boolean intercept;
    public final List<double[]> columns = new ArrayList<>();
    /** The weight that a row has while it is in the fit; some may be 0. */
    public final double[] weights;

    public final boolean[] present;
    public double[] y;

    /** So many seeds, or as many as {@code -Dstatport.seeds} says. */
    public static IntStream seeds(int quick) {
        return IntStream.range(0, Integer.getInteger("statport.seeds", quick));
    }

    public RandomDesign(int seed) {
        random = new SplittableRandom(seed);
        n = seed % 50 == 49 ? 10_000 : (int) (5 * Math.pow(seed % 10 == 9 ? 600 : 16, random.nextDouble()));
        intercept = random.nextInt(4) > 0;
        for (int terms = 1 + random.nextInt(3); terms > 0; terms--) {
            addTerm();
        }
        columns.subList(Math.min(columns.size(), n - 3), columns.size()).clear();
        int weighting = random.nextInt(4);
        weights = random.doubles(n)
                .map(u -> weighting == 0 ? 0.1 + 5 * u : weighting == 1 ? Math.floor(4 * u) : 1)
                .toArray();
        weights[1] = 1;
        present = new boolean[n];
        IntStream.range(0, n).forEach(i -> present[i] = i < 2 || random.nextInt(4) > 0);
        newResponse();
    }

    private void addTerm() {
        switch (random.nextInt(columns.isEmpty() ? 5 : 6)) {
            case 0, 1 -> {
                int levels = 2 + random.nextInt(5);
                boolean sorted = random.nextBoolean();
                int[] level = IntStream.range(0, n)
                        .map(i -> sorted ? i * levels / n : random.nextInt(levels))
                        .toArray();
                IntStream.range(random.nextInt(2), levels)
                        .forEach(k -> columns.add(IntStream.of(level).mapToDouble(l -> l == k ? 1 : 0).toArray()));
            }
            case 2 -> {
                double[] rare = new double[n];
                random.ints(2, 0, n).forEach(i -> rare[i] = 1);
                columns.add(rare);
            }
            case 3 -> columns.add(IntStream.range(0, n).mapToDouble(i -> 1990 * (n % 2) + i).toArray());
            case 4 -> {
                double scale = Math.pow(10, random.nextInt(-2, 3));
                double mean = 10 * random.nextInt(3);
                columns.add(Arrays.stream(Numbers.normal(random, n)).map(z -> scale * (mean + z)).toArray());
            }
            default -> {
                double[] one = columns.get(random.nextInt(columns.size()));
                double[] other = columns.get(0);
                columns.add(IntStream.range(0, n).mapToDouble(i -> one[i] * other[i] / 4).toArray());
            }
        }
    }

    /** Normal, whole numbers, or an exact fit but for one row. */
    public void newResponse() {
        int kind = random.nextInt(5);
        double[] x = columns.get(0);
        y = IntStream.range(0, n)
                .mapToDouble(i -> kind == 0 ? 2 * x[i] : kind == 1 ? random.nextInt(11) : 5 + random.nextGaussian())
                .toArray();
        y[random.nextInt(n)] += 11;
    }

    public double[] x() {
        return Numbers.beside(columns.toArray(double[][]::new));
    }

    public double[] row(int i) {
        return columns.stream().mapToDouble(column -> column[i]).toArray();
    }

    public double[] currentWeights() {
        return IntStream.range(0, n).mapToDouble(i -> present[i] ? weights[i] : 0).toArray();
    }

    public int count() {
        return (int) Arrays.stream(currentWeights()).filter(weight -> weight > 0).count();
    }

    /** Some rows that are all in the fit or all out of it: one, a run, or all that have a share in some column. */
    public int[] pick(boolean inFit) {
        int kind = random.nextInt(4);
        int from = random.nextInt(n);
        double[] column = columns.get(random.nextInt(columns.size()));
        IntStream rows = IntStream.range(0, n).map(i -> (from + i) % n).filter(i -> present[i] == inFit);
        int most = inFit ? Math.max(0, count() - 2) : n;
        return (kind == 0 ? rows.filter(i -> column[i] == column[from]) : rows.limit(kind == 1 ? 1 + n / 5 : 1))
                .limit(most)
                .toArray();
    }

    /** Compares two fits to six digits, where a coefficient is measured by its share in the fitted values. */
    public void assertSameFit(double[] expected, double expectedRss, double[] b, double rss, String story) {
        assertSameFittedValues(expected, expectedRss, b, rss, story);
        double[] lengths = model().stream().mapToDouble(this::length).toArray();
        double allowed = 1e-6 * size(expected);
        for (int j = 0; j < lengths.length; j++) {
            assertEquals(expected[j], b[j], allowed / lengths[j], story + " b[" + j + "]");
        }
    }

    public void assertSameFittedValues(double[] expected, double expectedRss, double[] b, double rss, String story) {
        assertEquals(expectedRss, rss, 1e-6 * expectedRss + 1e-12 * length(y) * length(y) + Double.MIN_NORMAL,
                story + " rss");
        List<double[]> model = model();
        double[] gaps = new double[n];
        for (int j = 0; j < model.size(); j++) {
            for (int i = 0; i < n; i++) {
                gaps[i] += present[i] ? (expected[j] - b[j]) * model.get(j)[i] : 0;
            }
        }
        assertEquals(0, length(gaps), 1e-6 * size(expected), story + " fitted values");
    }

    private List<double[]> model() {
        List<double[]> all = new ArrayList<>(columns);
        if (intercept) {
            all.add(0, IntStream.range(0, n).mapToDouble(i -> 1).toArray());
        }
        return all;
    }

    private double size(double[] b) {
        List<double[]> model = model();
        return length(y) + Double.MIN_NORMAL
                + IntStream.range(0, model.size()).mapToDouble(j -> Math.abs(b[j]) * length(model.get(j))).sum();
    }

    private double length(double[] column) {
        return Math.sqrt(IntStream.range(0, n).mapToDouble(i -> weights[i] * column[i] * column[i]).sum());
    }
}
