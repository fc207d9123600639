package org.statport.imsl.call;

import java.util.ArrayList;
import java.util.List;

/** Padding and wrapping for printed tables and messages. */
public final class Text {
    private Text() {}

    public static String padLeft(String text, int width) {
        return " ".repeat(Math.max(0, width - text.length())) + text;
    }

    public static String padRight(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }

    /** Breaks text at its newlines, and longer lines at blanks; a word longer than the width is cut. */
    public static List<String> wrap(String text, int width) {
        List<String> lines = new ArrayList<>();
        for (String line : text.split("\n", -1)) {
            String rest = line.stripTrailing();
            while (rest.length() > width) {
                int blank = rest.lastIndexOf(' ', width);
                int cut = blank > 0 ? blank : width;
                lines.add(rest.substring(0, cut).stripTrailing());
                rest = rest.substring(cut).stripLeading();
            }
            lines.add(rest);
        }
        return lines;
    }
}
