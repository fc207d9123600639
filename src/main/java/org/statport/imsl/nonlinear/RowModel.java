package org.statport.imsl.nonlinear;

import java.util.Arrays;
import org.statport.engine.data.Matrix;
import org.statport.imsl.NonlinearJacobian;
import org.statport.imsl.NonlinearModel;

/** Calls a regression's functions on some rows of x. Each call gets fresh copies, so it may write to its arguments. */
final class RowModel {
    private final Matrix x;
    private final int[] rows;
    private final double[] xi;
    private final double[] theta;

    RowModel(Matrix x, int[] rows, int parameters) {
        this.x = x;
        this.rows = rows;
        xi = new double[x.columns()];
        theta = new double[parameters];
    }

    /** Takes a model of either precision. */
    double[] values(Object function, double[] parameters) {
        NonlinearModel model = function instanceof NonlinearModel.OfFloat single ? widened(single)
                : (NonlinearModel) function;
        double[] values = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            load(i, parameters);
            values[i] = model.value(xi.length, xi, theta.length, theta);
        }
        return values;
    }

    /** Takes a Jacobian of either precision, and returns its columns. */
    double[][] derivatives(Object function, double[] parameters) {
        NonlinearJacobian jacobian = function instanceof NonlinearJacobian.OfFloat single ? widened(single)
                : (NonlinearJacobian) function;
        double[][] columns = new double[theta.length][rows.length];
        double[] row = new double[theta.length];
        for (int i = 0; i < rows.length; i++) {
            load(i, parameters);
            Arrays.fill(row, 0);
            jacobian.row(xi.length, xi, theta.length, theta, row);
            for (int j = 0; j < row.length; j++) {
                columns[j][i] = row[j];
            }
        }
        return columns;
    }

    private void load(int i, double[] parameters) {
        x.copyRow(rows[i], xi, 0);
        System.arraycopy(parameters, 0, theta, 0, theta.length);
    }

    private NonlinearModel widened(NonlinearModel.OfFloat model) {
        float[] row = new float[xi.length];
        float[] parameters = new float[theta.length];
        return (columns, wideRow, count, wideParameters) -> {
            Search.narrow(wideRow, row);
            Search.narrow(wideParameters, parameters);
            return model.value(columns, row, count, parameters);
        };
    }

    private NonlinearJacobian widened(NonlinearJacobian.OfFloat jacobian) {
        float[] row = new float[xi.length];
        float[] parameters = new float[theta.length];
        float[] slopes = new float[theta.length];
        return (columns, wideRow, count, wideParameters, wideSlopes) -> {
            Search.narrow(wideRow, row);
            Search.narrow(wideParameters, parameters);
            Arrays.fill(slopes, 0);
            jacobian.row(columns, row, count, parameters, slopes);
            Search.widen(slopes, wideSlopes);
        };
    }
}
