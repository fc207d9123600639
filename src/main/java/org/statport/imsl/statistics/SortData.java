package org.statport.imsl.statistics;

import static org.statport.call.Evidence.R;
import static org.statport.imsl.Tag.*;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.statport.call.Inputs;
import org.statport.engine.data.Matrix;
import org.statport.engine.data.Observations;
import org.statport.engine.summary.KeyedRows;
import org.statport.engine.summary.KeyedRows.Levels;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;

/** {@code imsls_f_sort_data}. */
public final class SortData {
    public static final ImslRoutine ROUTINE = ImslRoutine
            .of("void", "sort_data", "int n_observations, int n_variables, float x[], int n_keys", SortData::run)
            .tag(IMSLS_X_COL_DIM, "int x_col_dim")
            .tag(IMSLS_INDICES_KEYS, "int indices_keys[]")
            .tag(IMSLS_FREQUENCIES, "float frequencies[]")
            .exclusive(IMSLS_ASCENDING, IMSLS_DESCENDING)
            .exclusive(IMSLS_ACTIVE, IMSLS_PASSIVE)
            .output(IMSLS_PERMUTATION, "int **permutation")
            .output(IMSLS_TABLE, "int **n_values, float **values, float **table")
            .output(IMSLS_LIST_CELLS, "int *n_cells, float **list_cells, float **table_unbalanced")
            .output(IMSLS_N, "int *n_runs, int **n")
            .checkedBy(R)
            .assuming("Sorting");

    private SortData() {}

    private static void run(ImslCall call) {
        Observations data = Variables.read(call, "n_observations", 1);
        Matrix x = data.regressors();
        int keys = call.within("n_keys", 1, x.columns(), 1);
        int[] columns = call.has("indices_keys") ? call.columnNumbers("indices_keys", keys, x.columns())
                : IntStream.range(0, keys).toArray();
        KeyedRows rows = new KeyedRows(x.select(columns), call.has(IMSLS_DESCENDING));
        int[] order = rows.order();
        call.putIntegers("permutation", order);
        if (call.has("table")) {
            putTable(call, rows, keys, rows.totals(data::frequency));
        }
        if (call.has("list_cells")) {
            putCells(call, rows, keys, rows.totals(data::frequency));
        }
        if (call.has("n")) {
            call.putValue("n_runs", rows.cells());
            call.putIntegers("n", IntStream.range(0, rows.cells()).map(rows::size).toArray());
        }
        if (!call.has(IMSLS_PASSIVE)) {
            rearrange(call, x, order);
        }
    }

    private static void putTable(ImslCall call, KeyedRows rows, int keys, double[] totals) {
        List<Levels> levels = IntStream.range(0, keys).mapToObj(rows::levels).toList();
        int size = 1;
        int[] places = new int[totals.length];
        for (Levels key : levels) {
            size = Inputs.length("the size of " + call.label("table"), (long) size * key.values().length);
            Arrays.setAll(places, cell -> places[cell] * key.values().length + key.ofCell()[cell]);
        }
        double[] table = new double[size];
        for (int cell = 0; cell < totals.length; cell++) {
            table[places[cell]] = totals[cell];
        }
        call.putIntegers("n_values", levels.stream().mapToInt(key -> key.values().length).toArray());
        call.put("values", levels.stream().flatMapToDouble(key -> DoubleStream.of(key.values())).toArray());
        call.put("table", table);
    }

    private static void putCells(ImslCall call, KeyedRows rows, int keys, double[] totals) {
        double[] cells = new double[totals.length * keys];
        Arrays.setAll(cells, at -> rows.key(at / keys, at % keys));
        call.putValue("n_cells", totals.length);
        call.put("list_cells", cells);
        call.put("table_unbalanced", totals);
    }

    /** Comes last, since it may write to the caller's array at once. */
    private static void rearrange(ImslCall call, Matrix x, int[] order) {
        if (call.isRows("x")) {
            Object[] rows = (Object[]) call.value("x");
            Object[] before = rows.clone();
            call.onSuccess(() -> Arrays.setAll(rows, i -> before[order[i]]));
            return;
        }
        int columns = x.columns();
        int stride = call.integer("x_col_dim", columns);
        double[] before = x.toArray();
        double[] sorted = call.workArray("x", order.length, columns, stride);
        for (int i = 0; i < order.length; i++) {
            System.arraycopy(before, order[i] * columns, sorted, i * stride, columns);
        }
    }
}
