package org.statport.scan;

import static org.statport.record.CallWriter.quoted;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.statport.record.CallWriter;
import org.statport.scan.Finding.Answer;
import org.statport.scan.Names.Kind;

/** A scan, for tools: one JSON object in ASCII, with a line for each name. */
final class JsonReport {
    private JsonReport() {}

    static List<String> lines(Scan scan) {
        List<String> lines = new ArrayList<>(List.of("{"));
        for (Kind kind : Kind.values()) {
            lines.add("  " + quoted(kind.name().toLowerCase(Locale.ROOT) + "s") + ": [");
            List<Finding> findings = scan.findings(kind);
            for (int i = 0; i < findings.size(); i++) {
                lines.add("    " + object(findings.get(i)) + (i + 1 < findings.size() ? "," : ""));
            }
            lines.add("  ],");
        }
        lines.add("  \"vendorHeaders\": " + array(scan.vendorHeaders(), CallWriter::quoted) + ",");
        lines.add("  \"ownNames\": " + array(scan.ownNames(), CallWriter::quoted) + ",");
        lines.add("  \"unread\": " + array(scan.unread().entrySet(),
                file -> "{\"file\": " + quoted(file.getKey()) + ", \"reason\": " + quoted(file.getValue()) + "}")
                + ",");
        lines.add("  \"filesRead\": " + scan.filesRead() + ",");
        lines.add("  \"allOffered\": " + scan.allOffered() + ",");
        lines.add("  \"verdict\": " + quoted(scan.verdict()));
        lines.add("}");
        return lines;
    }

    private static String object(Finding finding) {
        Answer answer = finding.answer();
        String places = array(finding.tally().places(),
                place -> "{\"file\": " + quoted(place.file()) + ", \"line\": " + place.line() + "}");
        return String.join(", ", "{\"name\": " + quoted(finding.name()), "\"offered\": " + answer.offered(),
                "\"count\": " + finding.tally().count(), "\"places\": " + places,
                "\"java\": " + array(answer.java(), CallWriter::quoted),
                "\"evidence\": " + array(answer.evidence(), CallWriter::quoted),
                "\"caveats\": " + array(answer.caveats(), CallWriter::quoted),
                "\"advice\": " + quoted(answer.advice()) + "}");
    }

    private static <T> String array(Collection<T> items, Function<T, String> spelling) {
        return items.stream().map(spelling).collect(Collectors.joining(", ", "[", "]"));
    }
}
