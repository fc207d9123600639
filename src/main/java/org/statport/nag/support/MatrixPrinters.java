package org.statport.nag.support;

import static org.statport.call.Evidence.FIGURES;
import static org.statport.call.Evidence.TEXT;
import static org.statport.nag.MatrixType.*;
import static org.statport.nag.support.MatrixLayout.USUAL_LINE;

import org.statport.nag.DiagType;
import org.statport.nag.LabelType;
import org.statport.nag.MatrixType;
import org.statport.nag.UploType;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.NagRoutine;
import org.statport.nag.call.TextFiles;
import org.statport.nag.support.MatrixLayout.Labels;

/** {@code x04cac}, {@code x04cbc} and {@code x04ccc}. */
public final class MatrixPrinters {
    private static final String MATRIX = """
            Nag_OrderType order, Nag_MatrixType matrix, Nag_DiagType diag, Integer m, Integer n, const double a[],
            Integer pda,
            """;

    public static final NagRoutine X04CAC = new NagRoutine(
            "x04cac nag_file_print_matrix_real_gen nag_gen_real_mat_print",
            MATRIX + "const char *title, const char *outfile", call -> printPlainly(call, full(call))).withPlainCodes()
            .checkedBy(FIGURES)
            .assuming("Printing matrices");
    public static final NagRoutine X04CBC = new NagRoutine(
            "x04cbc nag_file_print_matrix_real_gen_comp nag_gen_real_mat_print_comp", MATRIX + """
                    const char *form, const char *title, Nag_LabelType labrow, const char *rlabs[],
                    Nag_LabelType labcol, const char *clabs[], Integer ncols, Integer indent, const char *outfile""",
            MatrixPrinters::printAsAsked).withPlainCodes()
            .withOptional("rlabs", "clabs")
            .checkedBy(FIGURES)
            .assuming("Printing matrices");
    public static final NagRoutine X04CCC = new NagRoutine(
            "x04ccc nag_file_print_matrix_real_packed nag_pack_real_mat_print", """
                    Nag_OrderType order, Nag_UploType uplo, Nag_DiagType diag, Integer n, const double a[],
                    const char *title, const char *outfile""", call -> printPlainly(call, packed(call))).checkedBy(TEXT)
            .assuming("Printing matrices");

    private static final int LONGEST_LINE = 132;
    private static final PrintedPart EMPTY = new PrintedPart(0, 0, Nag_GeneralMatrix, DiagType.Nag_NonUnitDiag,
            (i, j) -> 0);

    private MatrixPrinters() {}

    private static PrintedPart full(NagCall call) {
        call.require("order");
        MatrixType part = call.value("matrix", MatrixType.class);
        DiagType diagonal = part == Nag_GeneralMatrix ? DiagType.Nag_NonUnitDiag : call.value("diag", DiagType.class);
        int m = call.integer("m");
        int n = call.integer("n");
        return m <= 0 || n <= 0 ? EMPTY : new PrintedPart(m, n, part, diagonal, call.ordered("a", m, n, "pda")::get);
    }

    private static PrintedPart packed(NagCall call) {
        boolean upper = call.value("uplo", UploType.class) == UploType.Nag_Upper;
        // Columns of an upper triangle and rows of a lower one grow longer; the other two layouts mirror those.
        boolean growing = upper != call.isRowMajor();
        DiagType diagonal = call.value("diag", DiagType.class);
        int n = call.integer("n");
        if (n <= 0) {
            return EMPTY;
        }
        long size = n * (n + 1L) / 2;
        double[] a = call.doubles("a", size);
        return new PrintedPart(n, n, upper ? Nag_UpperMatrix : Nag_LowerMatrix, diagonal,
                (i, j) -> a[(int) (growing ? growingIndex(i, j) : size - 1 - growingIndex(n - 1 - i, n - 1 - j))]);
    }

    private static long growingIndex(int i, int j) {
        long longer = Math.max(i, j);
        return longer * (longer + 1) / 2 + Math.min(i, j);
    }

    private static void printPlainly(NagCall call, PrintedPart matrix) {
        print(call,
                new MatrixLayout(matrix, CellFormat.automatic(matrix), Labels.NUMBERS, Labels.NUMBERS, USUAL_LINE, 0));
    }

    private static void printAsAsked(NagCall call) {
        PrintedPart matrix = full(call);
        CellFormat format = CellFormat.of(call.value("form", String.class, ""), matrix);
        int ncols = call.integer("ncols");
        int line = ncols <= 0 || ncols > LONGEST_LINE ? USUAL_LINE : ncols;
        int indent = call.integer("indent");
        print(call, new MatrixLayout(matrix, format, labels(call, "labrow", "rlabs", matrix.rows()),
                labels(call, "labcol", "clabs", matrix.columns()), line, indent < 0 || indent >= line ? 0 : indent));
    }

    private static Labels labels(NagCall call, String kind, String array, int count) {
        LabelType type = call.value(kind, LabelType.class);
        if (type != LabelType.Nag_CharacterLabels || count == 0) {
            return type == LabelType.Nag_IntegerLabels ? Labels.NUMBERS : Labels.NONE;
        }
        String[] texts = call.strings(array, count);
        return new Labels(type, index -> MatrixLayout.withoutTrailingBlanks(texts[index]));
    }

    private static void print(NagCall call, MatrixLayout layout) {
        TextFiles.printToOutfile(call, layout.lines(call.value("title", String.class, "")));
    }
}
