package org.statport.catalog;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.statport.call.Evidence;
import org.statport.call.Provenance;
import org.statport.call.Routine;

/** The compatibility pages' tables of routines, as the declarations have them. Its main method rewrites the pages. */
public final class RoutineTables {
    /** A table lists the routines that have a C name with this prefix. */
    static final Pattern TABLE = Pattern.compile("(?s)<!-- routines: (\\w+) -->\n.*?<!-- end -->");

    private RoutineTables() {}

    public static void main(String[] args) throws IOException {
        for (Path page : pages()) {
            Files.writeString(page, refreshed(Files.readString(page)));
        }
    }

    static List<Path> pages() throws IOException {
        List<Path> pages = new ArrayList<>();
        try (DirectoryStream<Path> found = Files.newDirectoryStream(Path.of("docs"), "compatibility*.md")) {
            found.forEach(pages::add);
        }
        return pages;
    }

    static String refreshed(String page) {
        return TABLE.matcher(page)
                .replaceAll(table -> Matcher.quoteReplacement("<!-- routines: " + table.group(1) + " -->\n"
                        + table(routines(table.group(1))) + "<!-- end -->"));
    }

    static List<Routine> routines(String prefix) {
        return Catalog.routines()
                .stream()
                .filter(routine -> routine.cNames().keySet().stream().anyMatch(name -> name.startsWith(prefix)))
                .sorted(Comparator.comparing(RoutineTables::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    private static String table(List<Routine> routines) {
        boolean tagged = routines.stream().anyMatch(routine -> !routine.tags().isEmpty());
        StringBuilder table = new StringBuilder(
                row("Routine", "In Java", "Evidence", "Assumptions", tagged ? "Tags" : "Other names in C"));
        table.append(row("---", "---", "---", "---", "---"));
        for (Routine routine : routines) {
            table.append(row(quoted(Stream.of(name(routine))), quoted(Catalog.javaMethods(routine).stream()),
                    joined(routine.provenance().evidence().stream().map(Evidence::label)),
                    caveats(routine.provenance()),
                    tagged ? tags(routine) : quoted(routine.cNames().keySet().stream().skip(1))));
        }
        return table.toString();
    }

    private static String caveats(Provenance provenance) {
        List<String> caveats = new ArrayList<>(provenance.assumptions());
        if (provenance.ownStream()) {
            String condition = provenance.ownStreamCondition();
            caveats.add("**Own stream**" + (condition.isEmpty() ? "" : " if " + condition));
        }
        return String.join("; ", caveats);
    }

    /** NAG's short name, or IMSL's without the library's prefix and the precision. */
    private static String name(Routine routine) {
        return routine.cNames().keySet().iterator().next().replaceFirst("^imsls?_([fd]_)?", "");
    }

    private static String tags(Routine routine) {
        Set<String> all = routine.tags()
                .keySet()
                .stream()
                .map(tag -> tag.name().replaceFirst("^IMSLS?_", ""))
                .collect(Collectors.toSet());
        return joined(all.stream()
                .filter(tag -> !tag.equals("RETURN_USER"))
                .filter(tag -> !(tag.endsWith("_USER") && all.contains(tag.replaceFirst("_USER$", ""))))
                .sorted()
                .map(tag -> all.contains(tag + "_USER") ? tag + "+" : tag));
    }

    private static String quoted(Stream<String> names) {
        return joined(names.map(name -> "`" + name + "`"));
    }

    private static String joined(Stream<String> items) {
        return items.collect(Collectors.joining(", "));
    }

    private static String row(String... cells) {
        return ("| " + String.join(" | ", cells) + " |\n").replace("  ", " ");
    }
}
