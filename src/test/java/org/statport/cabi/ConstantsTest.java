package org.statport.cabi;

import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.statport.imsl.ImslsCode;
import org.statport.imsl.Tag;
import org.statport.nag.BaseRNG;
import org.statport.nag.NagCode;

class ConstantsTest {
    private static List<Enum<?>> all() {
        return Stream.of(Constants.IMSL, Constants.NAG)
                .flatMap(types -> types.values().stream())
                .<Enum<?>>flatMap(members -> members.values().stream())
                .toList();
    }

    @Test
    void everyTagHasItsOwnValueAndARoutine() {
        assertTrue(all().containsAll(List.of(Tag.values())));
        Set<Enum<?>> declared = EntryPoint.all()
                .stream()
                .flatMap(entry -> entry.routine().tags().keySet().stream())
                .collect(Collectors.toSet());
        assertEquals(Stream.of(Constants.IMSL.get("Imsls_keyword"), MathConstants.TYPES.get("Imsl_keyword"))
                .flatMap(members -> members.values().stream())
                .collect(Collectors.toSet()), declared);
    }

    @Test
    void everyErrorCodeHasItsOwnValue() {
        assertTrue(all().containsAll(List.of(ImslsCode.values())));
        assertTrue(all().containsAll(List.of(NagCode.values())));
        assertEquals(0, Constants.valueOf(ImslsCode.IMSLS_NO_ERROR));
        assertEquals(0, Constants.valueOf(NagCode.NE_NOERROR));
    }

    @Test
    void valuesAreTheVendors() throws IOException {
        Path specs = Path.of("../shared/spec");
        assumeTrue(Files.isDirectory(specs), "the vendors' values are not in " + specs);
        Map<String, String> published = new HashMap<>();
        for (String table : List.of("imsl/tag-values.tsv", "nag/enum-values.tsv")) {
            Files.readAllLines(specs.resolve(table))
                    .forEach(line -> published.put(line.split("\t")[0], line.split("\t")[1]));
        }
        for (String sheet : List.of("nag/g08.md", "nag/m01.md")) {
            Pattern.compile("(Nag_\\w+) (\\d{4,})")
                    .matcher(Files.readString(specs.resolve(sheet)))
                    .results()
                    .forEach(member -> published.put(member.group(1), member.group(2)));
        }
        for (Enum<?> constant : all()) {
            if (!(constant instanceof ImslsCode || constant instanceof NagCode || constant instanceof BaseRNG
                    || Set.of("IMSLS_MAX_CYCLING_STEPS", "IMSLS_B", "IMSLS_LIST_CELLS_USER", "IMSLS_N_USER",
                            "IMSLS_INTERCEPT_TERMS", "IMSLS_INTERCEPT_TERMS_USER", "IMSLS_PRESS_USER",
                            "IMSLS_STANDARD_COEF", "IMSLS_STANDARD_COEF_USER", "IMSLS_X_LOADINGS_USER",
                            "IMSLS_X_SCORES_USER", "IMSLS_Y_LOADINGS_USER", "IMSLS_Y_SCORES_USER",
                            "IMSLS_PERMUTATION_USER", "IMSLS_TABLE_USER", "IMSLS_TEST_USER")
                            .contains(constant.name()))) {
                assertEquals(published.get(constant.name()), String.valueOf(Constants.valueOf(constant)),
                        constant.name());
            }
        }
    }
}
