package org.statport.nag.support;

import static org.statport.nag.NagCode.NE_COL_WIDTH;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.statport.nag.LabelType;
import org.statport.nag.call.NagCall;

/** The lines of a printed matrix. They are made as they are needed, so that a large one takes no memory. */
final class MatrixLayout {
    static final int USUAL_LINE = 80;

    /** Gives each row or column its text. */
    record Labels(LabelType type, IntFunction<String> text) {
        static final Labels NONE = new Labels(LabelType.Nag_NoLabels, index -> "");
        static final Labels NUMBERS = new Labels(LabelType.Nag_IntegerLabels, index -> String.valueOf(index + 1));
    }

    private final PrintedPart matrix;
    private final CellFormat format;
    private final Labels rowLabels;
    private final Labels columnLabels;
    private final String margin;
    private final int labelWidth;
    private final int columnsPerBlock;

    MatrixLayout(PrintedPart matrix, CellFormat format, Labels rowLabels, Labels columnLabels, int line, int indent) {
        this.matrix = matrix;
        this.format = format;
        this.rowLabels = rowLabels;
        this.columnLabels = columnLabels;
        margin = " ".repeat(indent + 1);
        labelWidth = IntStream.range(0, matrix.rows()).map(i -> lengthOf(rowLabels.text.apply(i))).max().orElse(0);
        int lead = indent + labelWidth + 1;
        // The blank that opens every line stands for a printer's carriage control, and is not counted.
        columnsPerBlock = (line - lead) / format.width();
        if (columnsPerBlock < 1 && matrix.rows() > 0) {
            throw NagCall.error(NE_COL_WIDTH, 7, "ncols", line,
                    "be at least " + (lead + format.width()) + ", for the indent, the row labels and one column");
        }
    }

    Stream<String> lines(String title) {
        int blocks = matrix.rows() == 0 ? 0 : (matrix.columns() - 1) / columnsPerBlock + 1;
        long linesPerBlock = matrix.rows() + 2L;
        Stream<String> body = LongStream.range(1, blocks * linesPerBlock)
                .filter(k -> k % linesPerBlock != 1 || columnLabels.type != LabelType.Nag_NoLabels)
                .mapToObj(k -> line((int) (k / linesPerBlock), (int) (k % linesPerBlock)));
        return Stream.concat(title.isBlank() ? Stream.empty() : Stream.of(margin + title), body)
                .map(MatrixLayout::withoutTrailingBlanks);
    }

    /** A block is an empty line, the column labels and the rows. */
    private String line(int block, int place) {
        if (place == 0) {
            return "";
        }
        int row = place - 2;
        int first = block * columnsPerBlock;
        StringBuilder line = new StringBuilder(margin)
                .append(flushRight(row < 0 ? "" : rowLabels.text.apply(row), labelWidth));
        // NAG's C routines end a column's number one place before the end of its field.
        line.append(row < 0 && columnLabels.type == LabelType.Nag_IntegerLabels ? "" : " ");
        for (int j = first; j < matrix.columns() && j - first < columnsPerBlock; j++) {
            line.append(flushRight(row < 0 ? heading(j) : cell(row, j), format.width()));
        }
        return line.toString();
    }

    private String cell(int row, int column) {
        return matrix.has(row, column) ? format.text(matrix.get(row, column)) : "";
    }

    private String heading(int column) {
        String label = columnLabels.text.apply(column);
        boolean cut = columnLabels.type == LabelType.Nag_CharacterLabels && lengthOf(label) > format.width();
        return cut ? label.substring(0, label.offsetByCodePoints(0, format.width())) : label;
    }

    private static String flushRight(String text, int width) {
        return " ".repeat(Math.max(0, width - lengthOf(text))) + text;
    }

    private static int lengthOf(String text) {
        return text.codePointCount(0, text.length());
    }

    static String withoutTrailingBlanks(String text) {
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == ' ') {
            end--;
        }
        return text.substring(0, end);
    }
}
