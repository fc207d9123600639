package org.statport.imsl.print;

import static org.statport.call.Evidence.TEXT;
import static org.statport.imsl.Tag.*;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.statport.call.Inputs;
import org.statport.call.Precision;
import org.statport.engine.data.Matrix;
import org.statport.imsl.Tag;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;
import org.statport.imsl.call.Text;

/** {@code imsls_f_write_matrix} and {@code imsls_i_write_matrix}: turns the numbers and labels into text cells. */
public final class WriteMatrix {
    public static final ImslRoutine REALS = ImslRoutine
            .of("void", "write_matrix", "char *title, int nra, int nca, float a[]", call -> run(call, false))
            .with(WriteMatrix::tags)
            .checkedBy(TEXT)
            .assuming("Matrix layout");
    public static final ImslRoutine INTEGERS = ImslRoutine
            .ofIntegers("void", "write_matrix", "char *title, int nra, int nca, int a[]", call -> run(call, true))
            .with(WriteMatrix::tags)
            .assuming("Matrix layout");

    private final ImslCall call;
    private final Matrix stored;
    private final boolean transposed;
    private final int rows;
    private final int columns;

    private WriteMatrix(ImslCall call, Matrix stored) {
        this.call = call;
        this.stored = stored;
        transposed = call.has(IMSLS_TRANSPOSE);
        rows = transposed ? stored.columns() : stored.rows();
        columns = transposed ? stored.rows() : stored.columns();
    }

    private static ImslRoutine tags(ImslRoutine routine) {
        return routine.tag(IMSLS_TRANSPOSE, "")
                .tag(IMSLS_A_COL_DIM, "int a_col_dim")
                .exclusive(IMSLS_PRINT_ALL, IMSLS_PRINT_LOWER, IMSLS_PRINT_UPPER, IMSLS_PRINT_LOWER_NO_DIAG,
                        IMSLS_PRINT_UPPER_NO_DIAG)
                .tag(IMSLS_WRITE_FORMAT, "char *fmt")
                .tag(IMSLS_ROW_LABELS, "char *rlabel[]")
                .exclusive(IMSLS_ROW_LABELS, IMSLS_NO_ROW_LABELS, IMSLS_ROW_NUMBER, IMSLS_ROW_NUMBER_ZERO)
                .tag(IMSLS_COL_LABELS, "char *clabel[]")
                .exclusive(IMSLS_COL_LABELS, IMSLS_NO_COL_LABELS, IMSLS_COL_NUMBER, IMSLS_COL_NUMBER_ZERO)
                .tag(IMSLS_RETURN_STRING, "char **string")
                .exclusive(IMSLS_RETURN_STRING, IMSLS_WRITE_TO_CONSOLE);
    }

    private static void run(ImslCall call, boolean integers) {
        PrintSettings settings = PrintSettings.of(call);
        String title = call.value("title", String.class);
        WriteMatrix matrix = new WriteMatrix(call, integers ? integers(call) : reals(call));
        String[] defaults = {call.precision() == Precision.DOUBLE ? "%11.4W" : "%10.4W", "%12.6W", "%12.5e"};
        String format = call.value("fmt", String.class, integers ? "%W" : defaults[settings.format]);
        String[][] cells = matrix.cells(NumberFormat.parse(format), integers, settings.nanChar == 0 ? "." : " ");
        TableLayout layout = new TableLayout(settings, title, matrix.rowLabels(), matrix.columnLabels(), cells);
        String text = layout.text();
        if (call.has("string")) {
            call.putValue("string", text);
        } else {
            call.print(call.has(IMSLS_WRITE_TO_CONSOLE) ? System.out : call.outputFile(), text);
            call.onSuccess(() -> settings.paging = layout.pagingAfterwards());
        }
    }

    /** Without sizes, a vector prints as a row, and so does a matrix of one column, as in PyIMSL. */
    private static Matrix reals(ImslCall call) {
        if (call.has("nra")) {
            return call.matrix("a", call.atLeast("nra", 0), call.atLeast("nca", 0), "a_col_dim", "nca");
        }
        int length = call.lengthOf("a");
        int columns = call.columnsOf("a");
        Matrix matrix = call.matrix("a", length, columns, "a_col_dim", "nca");
        if (columns == 1) {
            matrix = Matrix.flat(matrix.toArray(), 1, length, call.assume("a_col_dim", length));
        }
        call.assume("nra", matrix.rows());
        call.assume("nca", matrix.columns());
        return matrix;
    }

    private static Matrix integers(ImslCall call) {
        int rows = call.has("nra") ? call.atLeast("nra", 0) : call.assume("nra", 1);
        int columns = call.has("nca") ? call.atLeast("nca", 0) : call.assume("nca", call.lengthOf("a"));
        int stride = call.atLeast("a_col_dim", columns, "nca");
        int[] values = call.integers("a", Inputs.span(rows, columns, stride));
        return Matrix.flat(IntStream.of(values).asDoubleStream().toArray(), rows, columns, stride);
    }

    private double get(int row, int column) {
        return transposed ? stored.get(column, row) : stored.get(row, column);
    }

    private boolean isShown(int row, int column) {
        boolean lowerOnly = call.has(IMSLS_PRINT_LOWER) || call.has(IMSLS_PRINT_LOWER_NO_DIAG);
        boolean upperOnly = call.has(IMSLS_PRINT_UPPER) || call.has(IMSLS_PRINT_UPPER_NO_DIAG);
        if (row == column) {
            return !call.has(IMSLS_PRINT_LOWER_NO_DIAG) && !call.has(IMSLS_PRINT_UPPER_NO_DIAG);
        }
        return row > column ? !upperOnly : !lowerOnly;
    }

    /** Conversions are reused from the first when they run out. A cell outside the triangle is empty. */
    private String[][] cells(List<NumberFormat> formats, boolean integers, String nanFill) {
        String[][] cells = new String[columns == 0 ? 0 : rows][columns];
        for (int k = 0; k < formats.size(); k++) {
            int[] own = IntStream.iterate(k, j -> j < columns, j -> j + formats.size()).toArray();
            double[] numbers = IntStream.of(own)
                    .boxed()
                    .flatMapToDouble(
                            j -> IntStream.range(0, rows).filter(i -> isShown(i, j)).mapToDouble(i -> get(i, j)))
                    .toArray();
            NumberFormat format = formats.get(k).resolvedFor(numbers, integers);
            String nan = nanFill.repeat(Math.max(1, format.width()));
            for (int j : own) {
                for (int i = 0; i < rows; i++) {
                    cells[i][j] = !isShown(i, j) ? "" : Double.isNaN(get(i, j)) ? nan : format.format(get(i, j));
                }
            }
        }
        return cells;
    }

    /** Empty if there are none. Numbers come padded, so that they end up right-aligned. */
    private List<String> rowLabels() {
        if (call.has(IMSLS_ROW_LABELS)) {
            return List.of(call.strings("rlabel", rows));
        }
        List<String> numbers = numbers(rows, IMSLS_NO_ROW_LABELS, IMSLS_ROW_NUMBER, IMSLS_ROW_NUMBER_ZERO);
        int width = numbers.stream().mapToInt(String::length).max().orElse(0);
        return numbers.stream().map(number -> Text.padLeft(number, width)).toList();
    }

    /** Empty if there are none; otherwise the first stands over the row labels. */
    private List<String> columnLabels() {
        if (call.has(IMSLS_COL_LABELS)) {
            return List.of(call.strings("clabel", columns + 1L));
        }
        List<String> numbers = numbers(columns, IMSLS_NO_COL_LABELS, IMSLS_COL_NUMBER, IMSLS_COL_NUMBER_ZERO);
        return numbers.isEmpty() ? numbers : Stream.concat(Stream.of(""), numbers.stream()).toList();
    }

    private List<String> numbers(int count, Tag none, Tag fromOne, Tag fromZero) {
        if (call.has(none) || rows == 0 || columns == 0 || (count == 1 && !call.has(fromOne) && !call.has(fromZero))) {
            return List.of();
        }
        int first = call.has(fromZero) ? 0 : 1;
        return IntStream.range(0, count).mapToObj(i -> String.valueOf(first + i)).toList();
    }
}
