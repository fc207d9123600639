package org.statport.imsl.selection;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.statport.engine.data.Matrix;
import org.statport.engine.data.Observations;
import org.statport.engine.factor.TriangularFactor;
import org.statport.engine.inference.Moments;
import org.statport.engine.selection.SubsetModel;
import org.statport.imsl.Tag;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;
import org.statport.imsl.regression.Regression;
import org.statport.imsl.regression.RowData;
import org.statport.stdio.Printer;

/** The data of the two selection routines: rows of candidates and a response, or their cross-products. */
final class Candidates {
    static final String ARGUMENTS = "int n_rows, int n_candidate, float x[], float y[]";

    private Candidates() {}

    static ImslRoutine tags(ImslRoutine routine) {
        return RowData.weightTags(routine).tag(Tag.IMSLS_INPUT_COV, "int n_observations, float cov[]");
    }

    static int count(ImslCall call, int minimum) {
        int count = call.within("n_candidate", minimum, Integer.MAX_VALUE,
                call.has("n_candidate") ? 0 : call.columnsOf("x"));
        Regression.requireFactorFits(count, 1);
        return count;
    }

    /** Returns the model with no variable yet. */
    static SubsetModel emptyModel(ImslCall call, int count, double tolerance) {
        if (call.has("cov")) {
            int observations = call.atLeast("n_observations", 2);
            Moments moments = Moments.ofCrossProducts(call.finiteUpperTriangle("cov", count + 1), observations,
                    call.defaultTolerance());
            if (moments == null) {
                throw call.outOfRange("cov", "indefinite", "be a matrix of sums of squares and cross-products");
            }
            call.assume("n_rows", observations);
            return new SubsetModel(moments, observations - 1.0, tolerance);
        }
        int rows = call.rows("n_rows", "x", 1);
        call.requireSameLength("n_rows", "x", "y", "weights", "frequencies");
        RowData columns = new RowData(call, rows);
        Matrix x = call.matrix("x", rows, count, "x_col_dim", "n_candidate");
        TriangularFactor factor = TriangularFactor
                .of(new Observations(true, x, call.column("y", rows), columns.weights(), columns.frequencies()));
        if (factor.usedRows() == 0) {
            throw Regression.noObservations();
        }
        return new SubsetModel(Moments.of(factor), factor.countWithZeroWeights() - 1, tolerance);
    }

    /** Enters the variables in turn, and returns the numbers, from 1, of those that depend on the model instead. */
    static List<Integer> enterAll(SubsetModel model, IntStream variables) {
        List<Integer> dependent = new ArrayList<>();
        for (int variable : variables.toArray()) {
            if (model.canEnter(variable)) {
                model.enter(variable);
            } else {
                dependent.add(variable + 1);
            }
        }
        return dependent;
    }

    /** The rows of variable number, estimate, standard error, t and p. */
    static double[][] statistics(SubsetModel model) {
        return model.removals(variable -> true)
                .stream()
                .map(term -> new double[]{term.variable() + 1.0, term.coefficient(), term.standardError(), term.t(),
                    term.pValue()})
                .toArray(double[][]::new);
    }

    static String printed(double[][] statistics) {
        StringBuilder text = new StringBuilder("Variable   Coefficient  Standard Error  t-statistic  p-value\n");
        for (double[] row : statistics) {
            Printer.append(text, "%8.0f  %12.5g  %14.5g  %11.3f  %7.4f\n", row[0], row[1], row[2], row[3], row[4]);
        }
        return text.toString();
    }
}
