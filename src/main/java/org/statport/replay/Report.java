package org.statport.replay;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.statport.record.RecordedCall;

/** What a replay found, by routine and output. It grows with those, not with the calls. */
public final class Report {
    private final OptionalDouble digits;
    private final Map<String, Map<String, Row>> routines = new TreeMap<>();
    private final Map<String, Long> leftOut = new TreeMap<>();
    private final Map<String, String> ownStreams = new TreeMap<>();
    /** By probe: the first difference, or the empty text. */
    private final Map<String, String> probes = new LinkedHashMap<>();
    private long calls;
    private long differing;
    private boolean stopped;

    private static final class Row {
        long calls;
        long differing;
        double fewest = Agreement.ALL;
        String worst = "";
    }

    Report(OptionalDouble digits) {
        this.digits = digits;
    }

    void add(long place, int line, RecordedCall recorded, RecordedCall replayed) {
        if (!recorded.note().isEmpty()) {
            leftOut.merge(recorded.note(), 1L, Long::sum);
            return;
        }
        boolean answered = replayed.note().isEmpty();
        String first = "";
        for (Agreement agreement : answered ? Agreement.of(recorded, replayed.answer())
                : List.of(new Agreement("(no answer)", 0, replayed.note()))) {
            boolean differs = agreement.digits() < digits.orElse(Agreement.usualDigits(recorded.precision()));
            Row row = routines.computeIfAbsent(recorded.name(), unused -> new LinkedHashMap<>())
                    .computeIfAbsent(answered ? agreement.output() : "(" + replayed.note() + ")", unused -> new Row());
            row.calls++;
            row.differing += differs ? 1 : 0;
            if (agreement.digits() < row.fewest) {
                row.fewest = agreement.digits();
                row.worst = "call " + (place + 1) + ", line " + line
                        + (differs && answered ? ": " + agreement.difference() : "");
            }
            if (differs && first.isEmpty()) {
                first = recorded.name() + (answered ? ", " + agreement.output() + " " : ": ") + agreement.difference();
            }
        }
        calls++;
        differing += first.isEmpty() ? 0 : 1;
        if (!first.isEmpty() && recorded.routine().provenance().ownStream()) {
            ownStreams.put(recorded.name(), recorded.routine().provenance().ownStreamCondition());
        }
        if (!recorded.probe().isEmpty()) {
            probes.merge(recorded.probe(),
                    first.isEmpty() ? "" : (answered ? "contradicted" : "not tried") + "\t" + first,
                    (earlier, later) -> earlier.isEmpty() ? later : earlier);
        }
    }

    void wasStopped() {
        stopped = true;
    }

    long calls() {
        return calls;
    }

    /** Why each call that was left out was. */
    String leftOut() {
        return String.join("; ", leftOut.keySet());
    }

    public boolean matches() {
        return differing == 0;
    }

    /** A row for each routine and output, and last a verdict. */
    public List<String> lines() {
        List<String[]> table = new ArrayList<>();
        table.add(new String[]{"Routine", "Output", "Calls", "Differ", "Digits", "Worst"});
        routines.forEach(
                (routine,
                        rows) -> rows.forEach((output,
                                row) -> table.add(new String[]{routine, output, String.valueOf(row.calls),
                                    String.valueOf(row.differing),
                                    row.fewest == Agreement.ALL ? "all"
                                            : String.format(Locale.ROOT, "%.1f", Math.floor(10 * row.fewest) / 10),
                                    row.worst})));
        String format = "%-" + width(table, 0) + "s  %-" + width(table, 1) + "s  %" + width(table, 2) + "s  %"
                + width(table, 3) + "s  %6s  %s";
        List<String> lines = new ArrayList<>();
        table.forEach(row -> lines.add(String.format(format, (Object[]) row).stripTrailing()));
        lines.add("");
        ownStreams.forEach((routine, condition) -> lines.add("Statport's " + routine + " has a random stream of its own"
                + (condition.isEmpty() ? "." : " if " + condition + ".")));
        leftOut.forEach((why, count) -> lines.add(counted(count) + " not replayable: " + why + "."));
        if (stopped) {
            lines.add("The recording stopped before its program did.");
        }
        String asked = digits.isPresent() ? String.valueOf(digits.getAsDouble()).replaceFirst("\\.0$", "") + " digits"
                : "10 digits of double and 4 of float";
        lines.add(matches() ? calls + " of " + counted(calls) + " agree, to " + asked + "."
                : differing + " of " + counted(calls) + " differ, at " + asked + ".");
        return lines.stream().map(line -> line.replaceAll("\\p{Cc}", "?")).toList();
    }

    private static String counted(long count) {
        return count + (count == 1 ? " call" : " calls");
    }

    private static int width(List<String[]> table, int column) {
        return table.stream().mapToInt(row -> row[column].length()).max().orElseThrow();
    }

    /** A line for each probe of an assumption, and last a verdict. */
    public List<String> probeLines() {
        List<String> lines = new ArrayList<>();
        Map<String, Integer> counts = new TreeMap<>();
        probes.forEach((probe, finding) -> {
            String[] parts = (finding.isEmpty() ? "confirmed" : finding).split("\t", 2);
            counts.merge(parts[0], 1, Integer::sum);
            lines.add(String.format("%-12s  %s", parts[0], probe));
            if (parts.length > 1) {
                lines.add(" ".repeat(16) + parts[1]);
            }
        });
        lines.add("");
        lines.add("Of " + probes.size() + " assumptions: " + counts.getOrDefault("confirmed", 0) + " confirmed, "
                + counts.getOrDefault("contradicted", 0) + " contradicted, " + counts.getOrDefault("not tried", 0)
                + " not tried.");
        return lines;
    }

    /** Whether some probe was answered, and none otherwise than Statport assumes. */
    public boolean confirmsAllTried() {
        return probes.containsValue("")
                && probes.values().stream().noneMatch(finding -> finding.startsWith("contradicted"));
    }
}
