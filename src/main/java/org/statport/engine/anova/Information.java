package org.statport.engine.anova;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.statport.engine.anova.AdjustedTreatments.Blocking;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Triangles;
import org.statport.engine.spectral.SymmetricEigen;

/**
 * The eigenvalues and the pseudo-inverse of a design's information matrix A = X'(I - P)X.
 *
 * <p>Treatments that occur equally often in every block form a family. A contrast within a family is orthogonal to the
 * blocks, so it is an eigenvector, with the replication for its value. That leaves a matrix with a row for each family
 * to decompose: a single number for complete blocks or a Latin square.
 */
final class Information {
    private static final double ROUNDING = 1e-12;

    private final int[] familyOf;
    private final int[] familySizes;
    /** For each family, 1 over the eigenvalue of the contrasts within it; 0 if that counts as zero. */
    private final double[] within;
    /** The part of A⁺ that is the same for all the members of two families. */
    private final double[][] between;

    private final double[] efficiencies;

    /** Efficiency factors up to the tolerance count as zero. */
    Information(List<Blocking> blockings, int[] treatmentOf, int[] replications, double tolerance) {
        int treatments = replications.length;
        List<Tally[]> incidence = blockings.stream()
                .map(blocking -> Tally.byGroup(treatmentOf, treatments, blocking.levelOf()))
                .toList();
        familyOf = families(incidence, treatments);
        int families = IntStream.of(familyOf).max().orElseThrow() + 1;
        familySizes = new int[families];
        int[] member = new int[families];
        for (int t = 0; t < treatments; t++) {
            familySizes[familyOf[t]]++;
            member[familyOf[t]] = t;
        }

        double[][] reduced = Triangles.zeros(families, families);
        for (int f = 0; f < families; f++) {
            reduced[f][f] = replications[member[f]];
        }
        int[] familyOfPlot = IntStream.of(treatmentOf).map(t -> familyOf[t]).toArray();
        for (int k = 0; k < blockings.size(); k++) {
            Tally[] ofTreatment = incidence.get(k);
            subtractConcurrences(blockings.get(k), familyOfPlot,
                    IntStream.of(member).mapToObj(t -> ofTreatment[t]).toArray(Tally[]::new), reduced);
        }
        SymmetricEigen eigen = SymmetricEigen.of(reduced);

        double meanReplication = (double) treatmentOf.length / treatments;
        double zero = Math.max(tolerance, ROUNDING);
        DoubleStream inFamilies = IntStream.range(0, treatments)
                .filter(t -> t != member[familyOf[t]])
                .mapToDouble(t -> replications[t]);
        efficiencies = DoubleStream.concat(DoubleStream.of(eigen.values()), inFamilies)
                .map(value -> value / meanReplication > zero ? value / meanReplication : 0)
                .sorted()
                .toArray();
        within = IntStream.of(member)
                .mapToDouble(t -> replications[t] / meanReplication > zero ? 1.0 / replications[t] : 0)
                .toArray();
        between = inverse(eigen,
                (int) DoubleStream.of(eigen.values()).filter(value -> value / meanReplication > zero).count());
    }

    private static int[] families(List<Tally[]> incidence, int treatments) {
        Map<List<Tally>, Integer> numbers = new HashMap<>();
        int[] familyOf = new int[treatments];
        Arrays.setAll(familyOf, t -> {
            int next = numbers.size();
            return numbers.computeIfAbsent(incidence.stream().map(tallies -> tallies[t]).toList(), unused -> next);
        });
        return familyOf;
    }

    /** Takes one factor's share of X'PX from the upper triangle. The meetings are counted exactly, then divided. */
    private void subtractConcurrences(Blocking blocking, int[] familyOfPlot, Tally[] levelsOfMember,
            double[][] reduced) {
        Tally[] familiesAt = Tally.byGroup(blocking.levelOf(), blocking.levels(), familyOfPlot);
        double plotsOfLevel = (double) familyOfPlot.length / blocking.levels();
        for (int f = 0; f < reduced.length; f++) {
            long[] meetings = new long[reduced.length];
            Tally levels = levelsOfMember[f];
            for (int k = 0; k < levels.values.length; k++) {
                Tally met = familiesAt[levels.values[k]];
                for (int j = 0; j < met.values.length; j++) {
                    meetings[met.values[j]] += (long) levels.counts[k] * met.counts[j];
                }
            }
            for (int g = f; g < reduced.length; g++) {
                reduced[f][g] -= blocking.sign() * (meetings[g] / plotsOfLevel)
                        * Math.sqrt((double) familySizes[f] / familySizes[g]);
            }
        }
    }

    /** The vectors are spent. */
    private double[][] inverse(SymmetricEigen eigen, int rank) {
        double[][] root = Arrays.copyOf(eigen.vectors(), rank);
        for (int k = 0; k < rank; k++) {
            for (int f = 0; f < familySizes.length; f++) {
                root[k][f] /= Math.sqrt(eigen.values()[k] * familySizes[f]);
            }
        }
        return Matrices.gram(root, familySizes.length);
    }

    /** The eigenvalues over the mean replication, in ascending order. */
    double[] efficiencies() {
        return efficiencies.clone();
    }

    int rank() {
        return (int) DoubleStream.of(efficiencies).filter(efficiency -> efficiency > 0).count();
    }

    /** An element of A⁺. */
    double inverse(int treatment, int other) {
        int family = familyOf[treatment];
        double shared = between[family][familyOf[other]];
        return family != familyOf[other] ? shared
                : shared + within[family] * ((treatment == other ? 1 : 0) - 1.0 / familySizes[family]);
    }

    /** Returns A⁺q. */
    double[] solve(double[] q) {
        Groups families = new Groups(q, familyOf, familySizes.length);
        double[] totals = families.means();
        Arrays.setAll(totals, f -> totals[f] * familySizes[f]);
        double[] shared = Matrices.times(between, totals);
        double[] solution = families.residuals();
        Arrays.setAll(solution, t -> shared[familyOf[t]] + within[familyOf[t]] * solution[t]);
        return solution;
    }
}
