package org.statport.scan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.statport.scan.Finding.Answer;
import org.statport.scan.Names.Kind;

/** A scan, for people. What is missing comes last, next to the verdict. */
final class TextReport {
    private static final int MOST_LISTED = 10;

    private final List<String> lines = new ArrayList<>();

    private TextReport() {}

    static List<String> lines(Scan scan) {
        TextReport report = new TextReport();
        report.section(scan, true);
        report.section(scan, false);
        report.list("Left out, as copies of the vendors' headers", scan.vendorHeaders());
        report.list("Left out, as the program's own names", scan.ownNames());
        scan.unread().forEach((path, why) -> report.add("Not read: " + path + ": " + why));
        report.add(scan.verdict());
        return report.lines;
    }

    private void section(Scan scan, boolean offered) {
        for (Kind kind : Kind.values()) {
            List<Finding> chosen = scan.findings(kind)
                    .stream()
                    .filter(finding -> finding.answer().offered() == offered)
                    .toList();
            if (!chosen.isEmpty()) {
                add(title(kind) + (offered ? " offered" : " not offered"));
                int width = chosen.stream().mapToInt(finding -> finding.name().length()).max().orElseThrow();
                chosen.forEach(finding -> describe(finding, width));
                add("");
            }
        }
    }

    private static String title(Kind kind) {
        return switch (kind) {
            case ROUTINE -> "Routines";
            case TAG -> "Tags, constants and macros";
            case TYPE -> "Types";
            case HEADER -> "Headers";
        };
    }

    private void describe(Finding finding, int width) {
        add("  " + finding.name() + " ".repeat(width - finding.name().length() + 2)
                + Scan.counted(finding.tally().count(), "use") + ": " + joined(finding.tally().places()));
        Answer answer = finding.answer();
        detail("In Java: ", joined(answer.java()));
        detail("Evidence: ", joined(answer.evidence()));
        answer.caveats().forEach(caveat -> detail("", caveat));
        detail("", answer.advice());
    }

    private void detail(String label, String text) {
        if (!text.isEmpty()) {
            add("      " + label + text);
        }
    }

    private void list(String label, Collection<String> items) {
        if (!items.isEmpty()) {
            add(label + ": " + joined(items.stream().limit(MOST_LISTED).toList())
                    + (items.size() > MOST_LISTED ? " and " + (items.size() - MOST_LISTED) + " more" : ""));
        }
    }

    private static String joined(List<?> items) {
        return items.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    /** A file's name may hold a line end, or a terminal's escape. */
    private void add(String line) {
        lines.add(line.replaceAll("\\p{Cc}", "?"));
    }
}
