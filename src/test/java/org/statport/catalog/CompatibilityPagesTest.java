package org.statport.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.statport.call.Routine;

class CompatibilityPagesTest {
    private static final Pattern ASSUMPTIONS = Pattern.compile("(?s)\\| Subject \\|.*?\n\\| --- .*?\n(.*?\n)(\n|\\z)");
    private static final Set<String> GENERAL_SUBJECTS = Set.of("Errors", "Defaults");

    private static List<String> pages() throws IOException {
        List<String> pages = new ArrayList<>();
        for (Path page : RoutineTables.pages()) {
            pages.add(Files.readString(page));
        }
        return pages;
    }

    @Test
    void theTablesAreThoseOfTheDeclarations() throws IOException {
        for (String page : pages()) {
            assertEquals(RoutineTables.refreshed(page), page, "run mvn -q -Ptables");
        }
    }

    @Test
    void everyRoutineIsInATable() throws IOException {
        Set<Routine> listed = new HashSet<>();
        for (String page : pages()) {
            RoutineTables.TABLE.matcher(page)
                    .results()
                    .forEach(table -> listed.addAll(RoutineTables.routines(table.group(1))));
        }
        assertEquals(List.of(),
                Catalog.routines().stream().filter(routine -> !listed.contains(routine)).map(Routine::cNames).toList());
    }

    @Test
    void theDeclaredAssumptionsAreTheDescribedOnes() throws IOException {
        Set<String> described = new TreeSet<>();
        for (String page : pages()) {
            ASSUMPTIONS.matcher(page)
                    .results()
                    .flatMap(table -> table.group(1).lines())
                    .forEach(row -> described.add(row.split("\\|")[1].strip().replace("`", "")));
        }
        Set<String> declared = new TreeSet<>(GENERAL_SUBJECTS);
        Catalog.routines().forEach(routine -> declared.addAll(routine.provenance().assumptions()));
        assertEquals(declared, described);
    }
}
