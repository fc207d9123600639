package org.statport.nag.support;

import static org.statport.nag.NagCode.NE_INVALID_FORMAT;

import java.util.DoubleSummaryStatistics;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.statport.nag.call.NagCall;
import org.statport.stdio.Printer;

/** The printf conversion for the cells of a matrix, and their width. */
record CellFormat(String conversion, int width) {
    private static final Pattern FORM = Pattern.compile("%?([-+ #0]*+)(\\d{1,2})?((?:\\.\\d{0,2})?l?[eEfgG])");

    /** Takes the argument {@code form}. */
    static CellFormat of(String form, PrintedPart matrix) {
        if (form.isBlank()) {
            return automatic(matrix);
        }
        if (form.strip().equals("*")) {
            return new CellFormat("%25.16e", 25);
        }
        Matcher parts = FORM.matcher(form.strip());
        if (!parts.matches()) {
            throw NagCall.error(NE_INVALID_FORMAT, 5, "form", '"' + form + '"',
                    "be one e, E, f, g or G conversion of printf, such as %11.4f, with numbers below 100");
        }
        String start = "%" + parts.group(1);
        String end = parts.group(3);
        int width = parts.group(2) != null ? Integer.parseInt(parts.group(2))
                : 1 + matrix.values().mapToInt(value -> Printer.sprintf(start + end, value).length()).max().orElse(1);
        return new CellFormat(start + width + end, width);
    }

    static CellFormat automatic(PrintedPart matrix) {
        DoubleSummaryStatistics sizes = matrix.values()
                .filter(value -> value != 0 && Double.isFinite(value))
                .map(Math::abs)
                .summaryStatistics();
        if (sizes.getMin() < 0.001 || sizes.getMax() > 9999.9999) {
            return new CellFormat("%13.4e", 13);
        }
        return sizes.getMax() > 1 ? new CellFormat("%11.4f", 11) : new CellFormat("%8.4f", 8);
    }

    String text(double value) {
        return Printer.sprintf(conversion, value);
    }
}
