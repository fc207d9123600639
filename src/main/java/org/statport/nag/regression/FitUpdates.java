package org.statport.nag.regression;

import static org.statport.call.Evidence.R;
import static org.statport.call.Evidence.TEXT;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.call.NagCall.error;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.statport.call.Inputs;
import org.statport.engine.data.Matrix;
import org.statport.engine.data.Observations;
import org.statport.engine.factor.DowndateException;
import org.statport.engine.factor.HouseholderForm;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Reflections;
import org.statport.engine.factor.Scaling;
import org.statport.engine.factor.Triangles;
import org.statport.engine.fit.Covariance;
import org.statport.engine.fit.RevisableFit;
import org.statport.engine.fit.ShortestSolution;
import org.statport.engine.fit.SingularDecomposition;
import org.statport.nag.NagCode;
import org.statport.nag.NagException;
import org.statport.nag.UpdateObserv;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.NagRoutine;
import org.statport.nag.call.Packed;
import org.statport.nag.call.Selection;
import org.statport.nag.regression.RevisionNote.Residual;

/** {@code g02dcc}, {@code g02ddc}, {@code g02dec}, {@code g02dfc} and {@code g02dgc}, which carry a fit in q and p. */
public final class FitUpdates {
    public static final NagRoutine G02DCC = new NagRoutine(
            "g02dcc nag_correg_linregm_obs_edit nag_regsn_mult_linear_addrem_obs", """
                    Nag_UpdateObserv update, Nag_IncludeMean mean, Integer m, const Integer sx[], double q[],
                    Integer tdq, Integer ip, const double x[], Integer nr, Integer tdx, Integer ix, double y,
                    const double wt[], double *rss""", FitUpdates::changeRow).checkedBy(TEXT, R)
            .assuming("Selecting and counting", "q, p, com_ar", "Updates")
            .passingOn("q");
    public static final NagRoutine G02DDC = new NagRoutine(
            "g02ddc nag_correg_linregm_update nag_regsn_mult_linear_upd_model", """
                    Integer n, Integer ip, const double q[], Integer tdq, double *rss, double *df, double b[],
                    double se[], double cov[], Nag_Boolean *svd, Integer *rank, double p[], double tol""",
            FitUpdates::solve).checkedBy(TEXT, R).assuming("q, p, com_ar", "Updates").passingOn("q", "p");
    public static final NagRoutine G02DEC = new NagRoutine(
            "g02dec nag_correg_linregm_var_add nag_regsn_mult_linear_add_var", """
                    Integer n, Integer ip, double q[], Integer tdq, double p[], const double wt[],
                    const double x[], double *rss, double tol""", FitUpdates::addColumn).checkedBy(TEXT, R)
            .assuming("q, p, com_ar", "Updates")
            .passingOn("q", "p");
    public static final NagRoutine G02DFC = new NagRoutine(
            "g02dfc nag_correg_linregm_var_del nag_regsn_mult_linear_delete_var",
            "Integer ip, double q[], Integer tdq, Integer indx, double *rss", FitUpdates::removeColumn)
            .checkedBy(TEXT, R)
            .assuming("Selecting and counting", "q, p, com_ar", "Updates")
            .passingOn("q");
    public static final NagRoutine G02DGC = new NagRoutine(
            "g02dgc nag_correg_linregm_fit_newvar nag_regsn_mult_linear_newyvar", """
                    Integer n, const double wt[], double *rss, Integer ip, Integer rank, double cov[], double q[],
                    Integer tdq, Nag_Boolean svd, const double p[], const double y[], double b[], double se[],
                    double res[], const double com_ar[]""", FitUpdates::refit).checkedBy(TEXT, R)
            .assuming("q, p, com_ar", "Updates")
            .passingOn("q", "p", "com_ar");

    private static final double SAME_VARIANCE = 1e-7;

    private FitUpdates() {}

    /** Opens so many rows of q, with room for so many variables, to be changed. */
    private static HouseholderForm open(NagCall call, int rows, long variables) {
        int tdq = call.atLeast("tdq", variables + 1, "the columns of q");
        return new HouseholderForm(call.updatedArray("q", rows, (int) variables + 1, tdq), tdq, rows);
    }

    private static double[][] triangle(NagCall call, HouseholderForm q, int ip) {
        double[][] triangle = q.augmentedTriangle(ip);
        if (!Double.isFinite(Scaling.norm(triangle))) {
            throw notFinite(call);
        }
        return triangle;
    }

    private static NagException notFinite(NagCall call) {
        return error(NE_REAL_ARRAY_CONS, 1, "an element of " + call.label("q"), "not finite",
                "be as an earlier routine left it");
    }

    private static void requireNoZeroPivot(double[][] triangle, NagCode code, int ifail) {
        for (int j = 0; j < triangle.length - 1; j++) {
            if (triangle[j][j] == 0) {
                throw error(code, ifail, "diagonal element " + (j + 1) + " of R in q", 0, "not be 0");
            }
        }
    }

    private static void changeRow(NagCall call) {
        boolean adding = call.value("update", UpdateObserv.class) == UpdateObserv.Nag_ObservAdd;
        int ip = call.atLeast("ip", 1);
        int ix = call.atLeast("ix", 1);
        call.atMost("ix", call.integer("nr"), "nr");
        Matrix x = Selection.regressors(call, ix, NE_IP_INCOMP_WITH_SX, 1);
        call.requireFiniteRow("x", x, ix - 1);
        Matrix weight = call.weights(1, NE_REAL_ARG_LT, 2);
        double[] row = new double[ip + 1];
        new Observations(call.hasMean(), x, Matrix.empty(ix), null).copyRow(ix - 1, row);
        row[ip] = call.finiteReal("y");
        row = Matrices.scaled(weight == null ? 1 : Math.sqrt(weight.get(0, 0)), row);

        HouseholderForm q = open(call, ip, ip);
        double[][] triangle = triangle(call, q, ip);
        RevisableFit fit = resume(triangle, call.nonNegative("rss"), RevisionNote.read(q, ip));
        if (adding) {
            requireNoZeroPivot(triangle, NE_MAT_NOT_UPD, 3);
        }
        if (weight != null && weight.get(0, 0) == 0) {
            return;
        }
        if (adding) {
            fit.add(row);
        } else {
            try {
                fit.remove(row);
            } catch (DowndateException e) {
                throw e.column() < ip
                        ? new NagException(NE_MAT_NOT_UPD, 3,
                                "R cannot lose row ix of x; it must have been in the fit.")
                        : new NagException(NE_RSS_NOT_UPD, 4,
                                "rss would be negative; y must be that of a row in the fit.");
            }
        }
        double rss = fit.residualNorm() * fit.residualNorm();
        q.setAugmentedTriangle(fit.triangle(), ip);
        RevisionNote.write(q, ip, rss == 0 ? Residual.ZERO : Residual.NOWHERE, fit.history());
        call.putReal("rss", rss);
        warnIfInaccurate(call, fit);
    }

    private static RevisableFit resume(double[][] triangle, double rss, RevisionNote note) {
        RevisableFit.History history = note.history();
        return history == null ? new RevisableFit(triangle, Math.sqrt(rss))
                : new RevisableFit(triangle, Math.sqrt(rss), history);
    }

    private static void warnIfInaccurate(NagCall call, RevisableFit fit) {
        if (!fit.isAccurate()) {
            call.warn(NW_DELETION_INACCURATE, 5,
                    "the deleted rows dominated those that stay, so few digits may be left; fit afresh.");
        }
    }

    private static void removeColumn(NagCall call) {
        int ip = call.atLeast("ip", 1);
        call.atLeast("indx", 1);
        int column = call.atMost("indx", ip, "ip") - 1;
        HouseholderForm q = open(call, ip, ip);
        double[][] triangle = triangle(call, q, ip);
        double rss = call.nonNegative("rss");
        requireNoZeroPivot(triangle, NE_DIAG_ELEM_ZERO, 2);
        RevisionNote note = RevisionNote.read(q, ip);
        boolean inTail = note.residual() == Residual.IN_TAIL && !WholeFactorisation.hasWeightlessRow(q);
        RevisableFit fit = resume(triangle, rss, note);
        double gained = fit.removeColumn(column);
        Residual residual = inTail ? Residual.IN_TAIL
                : note.residual() == Residual.ZERO && gained == 0 ? Residual.ZERO : Residual.NOWHERE;
        // What leaves the triangle joins the tail of c, from which g02ddc can still compute the residual.
        q.set(ip - 1, 0, Scaling.norm(fit.hiddenNorm(), gained));
        q.setAugmentedTriangle(fit.triangle(), ip - 1);
        RevisionNote.write(q, ip - 1, residual, fit.history());
        // To g02ddc an exact 0 is a request, which q must be able to serve.
        call.putReal("rss", Math.max(rss + gained * gained, residual == Residual.NOWHERE ? Double.MIN_VALUE : 0));
        warnIfInaccurate(call, fit);
    }

    /** Views so many rows of q, which is not to be changed. */
    private static HouseholderForm view(NagCall call, int rows, int ip) {
        int tdq = call.atLeast("tdq", ip + 1L, "ip + 1");
        return new HouseholderForm(call.doubles("q", Inputs.span(rows, ip + 1, tdq)), tdq, rows);
    }

    /** Computes the root of rss for a caller who does not give it. */
    private static double residualNorm(NagCall call, int n, int ip, ShortestSolution solution) {
        // Rows that g02dcc added are not in q, so the note comes first. With one variable it may lie in the tail.
        Residual residual = RevisionNote.read(view(call, ip, ip), ip).residual();
        if (residual == Residual.IN_TAIL && ip == 1 && n > 1) {
            residual = RevisionNote.read(view(call, 2, ip), ip).residual();
        }
        if (residual == Residual.NOWHERE) {
            throw error(NE_REAL_ARG_LE, 1, "rss", call.real("rss"),
                    "be as g02dcc or g02dfc left it, since q no longer holds the residuals");
        }
        if (residual == Residual.ZERO) {
            return 0;
        }
        HouseholderForm q = view(call, WholeFactorisation.rowsToRead(view(call, Math.max(n, ip), ip)), ip);
        q = view(call, Math.max(q.rows(), WholeFactorisation.notedRows(q)), ip);
        double norm = Scaling.norm(q.residualNorm(ip), solution.unexplained());
        if (!Double.isFinite(norm)) {
            throw notFinite(call);
        }
        return norm;
    }

    private static void solve(NagCall call) {
        int n = call.atLeast("n", 1);
        int ip = call.atLeast("ip", 1);
        double given = call.finiteReal("rss");
        HouseholderForm q = view(call, ip, ip);
        double[][] triangle = triangle(call, q, ip);
        RevisableFit fit = resume(triangle, Math.max(0, given), RevisionNote.read(q, ip));
        ShortestSolution solution = ShortestSolution.of(triangle, call.nonNegative("tol"), fit.rank());
        double norm = given > 0 ? Math.sqrt(given) : residualNorm(call, n, ip, solution);
        double[] p = call.updatedArray("p", SvdDetails.length(ip));
        SingularDecomposition svd = solution.decomposition();
        double df = (double) n - solution.rank();
        warnIfInaccurate(call, fit);
        call.putValue("svd", svd != null);
        call.putReal("rss", given > 0 ? given : norm * norm);
        call.putEstimates(solution.rank(), solution.coefficients(), df,
                Covariance.of(norm / Math.sqrt(df), solution.inverseFactor()), NE_DOF_LE_ZERO, 2);
        if (svd != null) {
            SvdDetails.store(svd, p);
        }
    }

    private static void addColumn(NagCall call) {
        int n = call.atLeast("n", 1);
        int ip = call.atLeast("ip", 0);
        if (ip >= n) {
            throw error(NE_2_INT_ARG_GE, 1, "ip", ip, "be less than n, which is " + n);
        }
        double tolerance = call.positive("tol");
        HouseholderForm q = open(call, n, ip + 1L);
        if (ip > 0) {
            WholeFactorisation.require(q, ip, NE_REAL_ARRAY_CONS);
        }
        double[] p = call.updatedArray("p", ip + 1L);
        Matrix weights = call.weights(n, NE_REAL_ARG_LT, 2);
        double[] column = call.weighted("x", call.column("x", n), weights)[0];
        new Reflections(q, call.finiteVector("p", ip)).applyTransposed(column);
        triangle(call, q, ip);
        // Before the first variable, c is the caller's own y, not yet weighted.
        double[] response = ip == 0 ? call.weighted("q", Matrix.column(q.column(0)), weights)[0] : new double[0];
        double[][] joined = q.triangleWith(ip, column);
        if (!(RevisableFit.distance(joined, n) > tolerance * Scaling.norm(Triangles.column(joined, ip, ip + 1)))) {
            throw new NagException(NE_NVAR_NOT_IND, 3,
                    "x depends on the variables in the model, within tol; it is not added.");
        }
        q.setColumn(0, response);
        p[ip] = q.append(ip, column);
        double norm = Scaling.norm(q.residualNorm(ip + 1),
                new RevisableFit(q.augmentedTriangle(ip + 1), 0).hiddenNorm());
        WholeFactorisation.finish(q, weights);
        call.putReal("rss", norm * norm);
    }

    private static void refit(NagCall call) {
        int ip = call.atLeast("ip", 1);
        int rank = call.above("rank", 0);
        int n = call.atLeast("n", ip, "ip");
        double before = call.positive("rss");
        boolean decomposed = call.value("svd", Boolean.class);
        if (decomposed ? rank > ip : rank != ip) {
            throw error(decomposed ? NE_SVD_RANK_GT_IP : NE_SVD_RANK_NE_IP, 1, "rank", rank,
                    (decomposed ? "not exceed" : "without svd equal") + " ip, which is " + ip);
        }
        HouseholderForm q = open(call, n, ip);
        WholeFactorisation.require(q, ip, NE_REAL_ARRAY_CONS);
        Matrix weights = call.weights(n, NE_REAL_ARG_LT, 2);
        double[] y = call.weighted("y", call.column("y", n), weights)[0];
        double[] c = y.clone();
        Reflections reflections = new Reflections(q, call.finiteVector("p", ip));
        reflections.applyTransposed(c);
        double[][] triangle = triangle(call, q, ip);
        for (int i = 0; i < ip; i++) {
            triangle[i][ip] = c[i];
        }
        ShortestSolution solution = ShortestSolution.again(triangle,
                decomposed ? SvdDetails.restoreFor(call, triangle, rank) : null);
        double norm = Scaling.norm(Scaling.norm(Arrays.copyOfRange(c, ip, n)), solution.unexplained());
        double[] fitted = Arrays.copyOf(solution.explained(), n);
        reflections.apply(fitted);
        double[] residuals = new double[n];
        Arrays.setAll(residuals, i -> weights != null && weights.get(i, 0) == 0 ? 0 : y[i] - fitted[i]);

        double[] old = call.finiteVector("cov", Packed.length(ip));
        double df = (double) IntStream.range(0, n).filter(i -> weights == null || weights.get(i, 0) > 0).count() - rank;
        double[] covariances = df <= 0 || isCovarianceOf(solution, ip, before / df, old)
                ? Matrices.scaled(norm / before * norm, old)
                : Packed.of(Covariance.of(norm / Math.sqrt(df), solution.inverseFactor()).matrix());
        call.put("b", solution.coefficients());
        call.put("se",
                IntStream.range(0, ip).mapToDouble(j -> Math.sqrt(covariances[(int) Packed.length(j) + j])).toArray());
        call.put("cov", covariances);
        call.put("res", residuals);
        call.putReal("rss", norm * norm);
        q.setColumn(0, c);
        WholeFactorisation.finish(q, weights);
    }

    /** Tells from the first and last variances whether cov is this model's, as it is not after {@code g02dec}. */
    private static boolean isCovarianceOf(ShortestSolution solution, int ip, double meanSquare, double[] cov) {
        return IntStream.of(0, ip - 1).allMatch(j -> {
            double[] unit = new double[ip];
            unit[j] = 1;
            double variance = meanSquare * solution.variance(unit);
            return Math.abs(cov[(int) Packed.length(j) + j] - variance) <= SAME_VARIANCE * variance;
        });
    }
}
