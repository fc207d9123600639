package org.statport.cabi;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.testing.Faults.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.statport.catalog.Catalog;
import org.statport.compat.Deviations;
import org.statport.testing.Processes.Result;

/** The programs in src/test/c/nag, which are written as NAG's examples are. */
class NagProgramsIT extends MovedLibrary {
    /** Like NAG's examples, they ignore the result of scanf. */
    private static final String STRICT = " -Wall -Wextra -Wno-unused-result -Werror ";

    @BeforeAll
    static void compileTheScenes() throws IOException {
        String members = Pattern.compile("\\b(Nag|NE|NW)_\\w+(?= = \\d)")
                .matcher(Files.readString(Path.of("target/native/include/nag.h")))
                .results()
                .map(name -> (name.group(1).equals("Nag") ? "MEMBER(" : "CODE(") + name.group() + ")\n")
                .collect(Collectors.joining());
        List.of("(Nag_TRUE)", "(Nag_LARS_LAR)", "(Nag_MeanZero)", "(NE_INT)").forEach(m -> assertMentions(m, members));
        Files.writeString(folder.resolve("members.h"), members);
        compile("cc" + STRICT + "-I$DIR src/test/c/nag/support.c", "support");
    }

    private static void assertPrints(String example, String command) throws IOException {
        assertEquals(Files.readString(Path.of("reference-output", example + ".txt")),
                new Deviations(example).excuse(shell(command).success()));
    }

    /** Generation 0 is the short names, 1 the long ones of today, and 2 the older long ones. */
    private static String renamed(String source, int generation) {
        for (var routine : Catalog.routines()) {
            List<String> names = List.copyOf(routine.cNames().keySet());
            source = source.replaceAll("\\b(" + String.join("|", names) + ")(?=\\(| :)",
                    names.get(Math.min(generation, names.size() - 1)));
        }
        return source;
    }

    @ParameterizedTest
    @CsvSource({"g02dac, cc -std=c89 -pedantic", "g02efc, cc", "g02efc, c++ -xc++", "g02buc, cc",
        "g02buc, cc -DNAG_COLUMN_MAJOR"})
    void readsItsDataAndPrintsThePublishedResultsUnderEachGenerationOfNames(String example, String compiler)
            throws IOException {
        String source = Files.readString(Path.of("src/test/c/nag", example + ".c"));
        assertNotEquals(renamed(source, 1), renamed(source, 2));
        for (int generation = 0; generation < 3; generation++) {
            Files.writeString(folder.resolve("example.c"), renamed(source, generation));
            compile(compiler + STRICT + "$DIR/example.c", "example");
            assertPrints(example, "$DIR/example <src/test/c/nag/" + example + ".d");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"x04ncc", "x04cbc"})
    void utilitiesPrintThePublishedResults(String example) throws IOException {
        assertPrints(example, "$DIR/support " + example + "_example");
    }

    @Test
    void everyConstantOfTheHeaderHasItsNameAndValueLookedUp() {
        assertEquals(new Result(0, "", ""), shell("$DIR/support names"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"C", "C.UTF-8"})
    void filesKeepTheProgramsBytes(String locale) {
        Result result = shell("LC_ALL=" + locale + " $DIR/support files; status=$?; rm $DIR/*%.txt; exit $status");
        assertEquals(List.of(1, "a\nb\nc\n"), List.of(result.status(), result.out()), result.err());
        assertMentions("NE_NOT_WRITE_FILE:\n  x04bac: fileid", result.err());
    }

    @Test
    void theMacrosWorkAndTheBannerHasTheSizesOfC() {
        assertMentions("Pointer 8 bytes, Integer 8 bytes", shell("$DIR/support macros").success());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"nag_stdlib", "nag_stddef", "nag_string", "nag_types", "nag_names", "nag_errlist", "nag_g02mesg",
                "naga00", "nagf16", "nagg01", "nagg02", "nagg04", "nagg05", "nags", "nagx01", "nagx02", "nagx04"})
    void anyHeaderMayComeFirst(String header) throws IOException {
        Files.writeString(folder.resolve("first.c"),
                "#include <" + header + ".h>\nint main(void) { return x04nac(\"\") + (int) X02AJC; }\n");
        shell("cc" + STRICT + "-fsyntax-only -I\"$NATIVE/include\" $DIR/first.c").success();
    }
}
