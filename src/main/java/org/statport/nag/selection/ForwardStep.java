package org.statport.nag.selection;

import static org.statport.call.Evidence.R;
import static org.statport.call.Evidence.TEXT;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.call.NagCall.error;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.statport.engine.data.Matrix;
import org.statport.engine.data.Observations;
import org.statport.engine.factor.HouseholderForm;
import org.statport.engine.inference.AnovaTable;
import org.statport.engine.selection.ForwardOffers;
import org.statport.nag.NagException;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.NagRoutine;
import org.statport.nag.regression.WholeFactorisation;

/**
 * {@code g02eec}. Between calls q holds c, then the model's columns in Householder form, then the free columns with the
 * same reflectors applied. Each call works on a row-major copy, so that one that fails changes nothing.
 */
public final class ForwardStep {
    public static final NagRoutine G02EEC = new NagRoutine("g02eec nag_correg_linregm_fit_onestep nag_step_regsn", """
            Nag_OrderType order, Integer *istep, Nag_IncludeMean mean, Integer n, Integer m, const double x[],
            Integer pdx, const char *var_names[], const Integer sx[], Integer maxip, const double y[],
            const double wt[], double fin, Nag_Boolean *addvar, const char *newvar[], double *chrss, double *f,
            const char *model[], Integer *nterm, double *rss, Integer *idf, Integer *ifr, const char *free_vars[],
            double exss[], double q[], Integer pdq, double p[]""", call -> new ForwardStep(call).step())
            .withPlainCodes()
            .checkedBy(TEXT, R)
            .assuming("Selection")
            .passingOn("q", "p");

    private final NagCall call;
    private final NamedCandidates candidates;
    private final int n;
    private final int mean;
    private final int variables;
    private final List<String> model = new ArrayList<>();
    private final List<String> free = new ArrayList<>();
    private final double[] work;
    private final HouseholderForm q;
    private final double[] tau;

    private ForwardStep(NagCall call) {
        this.call = call;
        candidates = new NamedCandidates(call, 4);
        n = candidates.data.rows();
        mean = call.hasMean() ? 1 : 0;
        variables = candidates.data.parameters();
        if (candidates.columns.length == 0) {
            throw new NagException(NE_ZERO_VARS, 4, "no element of sx is positive; one at least must be.");
        }
        if (call.integer("maxip") < variables) {
            throw error(NE_INT_ARRAY_ELEM_CONS, 4, "maxip", call.integer("maxip"),
                    "count the positive elements of sx and any mean: " + variables);
        }
        Matrix stored = call.ordered("q", n, variables + 1, "pdq");
        boolean first = call.atLeast("istep", 0) == 0;
        work = first ? new double[n * (variables + 1)] : call.finite("q", stored).toArray();
        q = new HouseholderForm(work, variables + 1, n);
        tau = new double[variables];
        if (first) {
            start();
        } else {
            resume();
        }
    }

    private void start() {
        Observations data = candidates.data;
        q.setColumn(0, call.weighted("y", data.responses(), data.weights())[0]);
        double[][] columns = call.weighted("x", data.regressors(), data.weights());
        q.setColumn(1, IntStream.range(0, n).mapToDouble(i -> Math.sqrt(data.weight(i))).toArray());
        for (int j = 0; j < columns.length; j++) {
            q.setColumn(1 + mean + j, columns[j]);
        }
        model.addAll(List.of(candidates.names).subList(0, candidates.forced));
        free.addAll(List.of(candidates.names).subList(candidates.forced, columns.length));
        requireRoom();
        for (int k = 0; k < mean + model.size(); k++) {
            if (ForwardOffers.isDependent(q, k, k)) {
                throw new NagException(NE_FULL_RANK, 5,
                        "the forced variables depend on each other; they must have full rank.");
            }
            tau[k] = q.extend(k, variables);
        }
    }

    private void resume() {
        int terms = call.atLeast("nterm", candidates.forced, "the number of forced variables");
        if (mean + terms > 0) {
            WholeFactorisation.require(q, mean + terms, NE_REAL_ARRAY_CONS);
        }
        int left = candidates.columns.length - terms;
        if (call.integer("ifr") != 0 && call.atLeast("ifr", 0) != left) {
            throw error(NE_INT_2, 1, "ifr", call.integer("ifr"), "be as the last call left it, with nterm");
        }
        free.addAll(List.of(call.strings("free_vars", call.integer("ifr"))));
        model.addAll(List.of(call.strings("model", terms)));
        requireRoom();
        System.arraycopy(call.finiteVector("p", (long) mean + terms), 0, tau, 0, mean + terms);
    }

    private int errorDf() {
        return candidates.count() - mean - model.size();
    }

    private void requireRoom() {
        if (free.isEmpty()) {
            throw NamedCandidates.noneFree(6);
        }
        if (errorDf() <= 1) {
            throw new NagException(NE_ZERO_DF, 3,
                    "another variable would leave no degrees of freedom; there must be more observations.");
        }
    }

    private void step() {
        double threshold = call.nonNegative("fin");
        int size = mean + model.size();
        ForwardOffers toModel = new ForwardOffers(q, size);
        List<AnovaTable> offers = new ArrayList<>();
        for (int j = size; j < variables; j++) {
            offers.add(toModel.of(j, errorDf() - 1));
        }
        AnovaTable best = Collections.max(offers, Comparator.comparingDouble(AnovaTable::scaledModel));
        if (best.scaledError() == 0) {
            throw new NagException(NE_DENOM_ZERO, 7,
                    "the best variable leaves a residual sum of squares of 0, so F has no value.");
        }
        boolean adds = best.f() > threshold;
        if (adds) {
            int chosen = offers.indexOf(best);
            q.swapVariables(size, size + chosen);
            tau[size] = q.extend(size, variables);
            Collections.swap(free, 0, chosen);
            Collections.swap(offers, 0, chosen);
            offers.remove(0);
            call.putStrings("newvar", new String[]{free.get(0)});
            model.add(free.remove(0));
        }
        call.putValue("istep", call.integer("istep") + 1);
        call.putValue("addvar", adds);
        call.putReal("chrss", best.modelSquares());
        call.putReal("f", best.f());
        call.putStrings("model", model.toArray(String[]::new));
        call.putValue("nterm", model.size());
        call.putReal("rss", adds ? best.errorSquares() : best.totalSquares());
        call.putValue("idf", errorDf());
        call.putValue("ifr", free.size());
        call.putStrings("free_vars", free.toArray(String[]::new));
        call.put("exss", offers.stream().mapToDouble(AnovaTable::modelSquares).toArray());
        call.put("p", Arrays.copyOf(tau, mean + model.size()));
        if (mean + model.size() > 0) {
            WholeFactorisation.finish(q, candidates.data.weights());
        }
        Matrix state = Matrix.flat(work, n, variables + 1, variables + 1);
        call.put("q", (call.isRowMajor() ? state : state.transposed()).toRows(), call.integer("pdq"));
    }
}
