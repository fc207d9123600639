package org.statport.imsl.print;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.statport.imsl.call.Text;

/**
 * Lays text cells out as IMSL prints a matrix: in blocks as wide as the page, under a title. The narrower of the two is
 * centred on the other.
 */
final class TableLayout {
    private static final String GAP = "  ";
    private static final String BLANK_LINE = " ";

    private final PrintSettings settings;
    private final List<String> rowLabels;
    private final List<String> columnLabels;
    private final String[][] cells;
    private final int labelWidth;
    private final int[] widths;
    private final List<int[]> blocks = new ArrayList<>();
    private final List<String> titleLines = new ArrayList<>();
    private final String margin;
    private final StringBuilder text = new StringBuilder();
    private int linesOnPage;

    /** Either list of labels may be empty, and an empty cell is not shown. */
    TableLayout(PrintSettings settings, String title, List<String> rowLabels, List<String> columnLabels,
            String[][] cells) {
        this.settings = settings;
        this.rowLabels = rowLabels;
        this.columnLabels = columnLabels;
        this.cells = cells;
        int corner = columnLabels.isEmpty() ? 0 : widthOf(columnLabels.get(0));
        labelWidth = Math.max(corner, rowLabels.stream().mapToInt(TableLayout::widthOf).max().orElse(0));
        widths = IntStream.range(0, cells.length == 0 ? 0 : cells[0].length).map(this::columnWidth).toArray();
        int widest = formBlocks();
        List<String> wrapped = title.isEmpty() ? List.of() : Text.wrap(title, settings.pageWidth);
        int titleWidth = wrapped.stream().mapToInt(String::length).max().orElse(0);
        int onPage = settings.centering == 1 ? Math.max(0, settings.pageWidth - widest) / 2 : 0;
        int indent = Math.max(onPage, titleWidth / 2 - widest / 2);
        margin = " ".repeat(indent);
        for (String line : wrapped) {
            titleLines.add(" ".repeat(indent + widest / 2 - line.length() / 2) + line);
        }
    }

    private static int widthOf(String label) {
        return label.lines().mapToInt(String::length).max().orElse(0);
    }

    /** 0 for a column that shows nothing. */
    private int columnWidth(int column) {
        int width = 0;
        for (String[] row : cells) {
            width = Math.max(width, row[column].length());
        }
        return width == 0 || columnLabels.isEmpty() ? width : Math.max(width, widthOf(columnLabels.get(column + 1)));
    }

    /** Returns the width of the widest block. */
    private int formBlocks() {
        int[] shown = IntStream.range(0, widths.length).filter(j -> widths[j] > 0).toArray();
        int widest = 0;
        int next = 0;
        while (next < shown.length) {
            int first = next;
            int width = rowLabels.isEmpty() ? -GAP.length() : labelWidth;
            do {
                width += GAP.length() + widths[shown[next++]];
            } while (next < shown.length && width + GAP.length() + widths[shown[next]] <= settings.pageWidth);
            blocks.add(Arrays.copyOfRange(shown, first, next));
            widest = Math.max(widest, width);
        }
        return widest;
    }

    String text() {
        linesOnPage = Math.max(0, settings.paging);
        if (settings.paging == PrintSettings.PAGE_PER_CALL || settings.paging == 0) {
            text.append('\f');
        }
        List<String> opening = new ArrayList<>(List.of(BLANK_LINE));
        opening.addAll(titleLines);
        int group = Math.max(1, Math.min(cells.length, settings.rowWrap));
        for (int first = 0; first < cells.length; first += group) {
            for (int[] block : blocks) {
                int[] rows = IntStream.range(first, Math.min(cells.length, first + group))
                        .filter(i -> IntStream.of(block).anyMatch(j -> !cells[i][j].isEmpty()))
                        .toArray();
                if (rows.length > 0) {
                    appendBlock(opening, rows, block);
                    opening = List.of(BLANK_LINE);
                }
            }
        }
        if (blocks.isEmpty()) {
            append(opening);
        }
        return text.toString();
    }

    /** The paging option once this text is printed. */
    int pagingAfterwards() {
        return settings.paging < 0 ? settings.paging : linesOnPage;
    }

    private void appendBlock(List<String> opening, int[] rows, int[] block) {
        List<String> heading = heading(block);
        List<String> pending = new ArrayList<>(opening);
        pending.addAll(heading);
        for (int row : rows) {
            List<String> lines = rowLines(row, block);
            boolean paged = settings.paging != PrintSettings.NO_PAGING;
            if (paged && linesOnPage > 0 && linesOnPage + pending.size() + lines.size() > settings.pageLength) {
                boolean titled = text.indexOf("\n") < 0 || settings.titlePage == 1;
                text.append('\f');
                linesOnPage = 0;
                pending = new ArrayList<>(List.of(BLANK_LINE));
                pending.addAll(titled ? titleLines : List.of());
                pending.addAll(heading);
            }
            append(pending);
            append(lines);
            pending = List.of();
        }
    }

    /** Labels of several lines end on the same line. */
    private List<String> heading(int[] block) {
        if (columnLabels.isEmpty()) {
            return List.of();
        }
        int height = (int) IntStream.concat(IntStream.of(-1), IntStream.of(block))
                .mapToLong(j -> columnLabels.get(j + 1).lines().count())
                .max()
                .orElse(0);
        return IntStream.range(0, height)
                .mapToObj(k -> line(fromEnd(0, height - k), block, j -> fromEnd(j + 1, height - k)))
                .toList();
    }

    private String fromEnd(int label, int distance) {
        List<String> lines = columnLabels.get(label).lines().toList();
        return distance <= lines.size() ? lines.get(lines.size() - distance) : "";
    }

    /** The numbers stand on the last line of their label. */
    private List<String> rowLines(int row, int[] block) {
        String[] label = (rowLabels.isEmpty() ? "" : rowLabels.get(row)).split("\n", -1);
        return IntStream.range(0, label.length)
                .mapToObj(k -> line(label[k], block, j -> k == label.length - 1 ? cells[row][j] : ""))
                .toList();
    }

    private String line(String label, int[] block, IntFunction<String> cell) {
        List<String> fields = new ArrayList<>();
        if (!rowLabels.isEmpty()) {
            fields.add(Text.padRight(label, labelWidth));
        }
        for (int column : block) {
            fields.add(Text.padLeft(cell.apply(column), widths[column]));
        }
        return margin + String.join(GAP, fields);
    }

    private void append(List<String> lines) {
        for (String line : lines) {
            text.append(line.isBlank() ? BLANK_LINE : line.stripTrailing()).append('\n');
            linesOnPage++;
        }
    }
}
