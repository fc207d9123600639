package org.statport.scan;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.*;
import static org.statport.testing.Faults.assertMentions;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.statport.catalog.Catalog;
import org.statport.scan.Names.Kind;

class ScanTest {
    @TempDir
    Path folder;

    private Scan scanOf(String source) throws IOException {
        Files.writeString(folder.resolve("a.c"), source.replace("$", "\n"));
        return Scan.of(List.of(folder));
    }

    /** Each name with its count, and ! if it is not offered. */
    private static String found(Scan scan) {
        return Stream.of(Kind.values())
                .flatMap(kind -> scan.findings(kind).stream())
                .map(finding -> finding.name() + (finding.answer().offered() ? ":" : "!") + finding.tally().count())
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', value = {
        "#include <imsls.h>$void f() { imsls_d_regression$(1, IMSLS_RANK, &r, 0); }"
                + "@imsls_d_regression:1 IMSLS_RANK:1 imsls.h:1",
        "#include \"NAG/nage04.h\"$int f() { e04ucc(n); g02dac(x); g02dac(x); }@e04ucc!1 g02dac:2 nage04.h!1",
        "void f() { imsls_d_regr\\$ession(1); }@imsls_d_regression:1",
        "/* g02dac( */ // g02dac( \\$ g02dac($char *s = \"g02dac(\\\" g02dac(\", c = '\"';"
                + " auto r = R\"x(g02dac()\")x\";@``",
        "#define FIT g02dac$#define CDF(x) imsls_d_normal_cdf(x)$@g02dac:1 imsls_d_normal_cdf:1",
        "#define IMSL(name) imsls_d_##name$void f() { IMSL(regression)(1); IMSL(kalman)(2); }"
                + "@imsls_d_kalman!1 imsls_d_regression:1",
        "#if 0$e04ucc(); don't$#else$void f() { g02dac(); }$#endif@g02dac:1",
        "static int nag_count; void nag_helper(int a) {}"
                + " void f() { nag_helper(nag_count); p->g02dac(); my_g02dac(); }@``",
        "#ifdef NO_IMSL$#define imsls_d_arima(x) 0$#endif$void f() { n-->imsls_d_arima(1); }@imsls_d_arima!1",
        "struct W { int imsls_d_arima(int x) { return ::imsls_d_arima(x); } };@imsls_d_arima!1",
        "#define g02dac(x) (count++, g02dac(x))$void f() { g02dac(1); }@g02dac:2",
        "#ifndef MINE_H$#define MINE_H$int imsls_d_mine(int x) { return x; }$int y = imsls_d_mine(1);$#endif@``",
        "# 1 \"/v/nag.h\" 1$enum { Nag_ACORN };$# 2 \"a.c\" 2$void f() { g05kfc(Nag_ACORN); }@g05kfc:1 Nag_ACORN!1",
        "template<class Nag_T> void f() { vector<int> nag_w(3); Foo nag_o(1); int nag_v{0}; }@``",
        "enum { NE_CORNER, NW_CORNER }; int f() { return NE_CORNER; }@``",
        "double imsls_d_my_wrapper(double x) { return imsls_d_normal_cdf(x); }@imsls_d_normal_cdf:1",
        "void f() { void (*p)() = g02dac; NagError fail; INIT_FAIL(fail); }@g02dac:1 NagError:1",
        "void f() { imsls_d_regression(1, IMSLS_LEVERAGE, &h, 0); }@imsls_d_regression:1 IMSLS_LEVERAGE!1",
        "void f() { g05kfc(Nag_WichmannHill_I, 1); }@g05kfc:1 Nag_WichmannHill_I!1",
        "void f() { g02daf_(&n); imsl_d_lin_sol_gen(n, a, b, 0); imsls_free(b); }"
                + "@g02daf_!1 imsl_d_lin_sol_gen:1 imsls_free:1"})
    void findsUsesAndNothingElse(String source, String expected) throws IOException {
        Scan scan = scanOf(source);
        assertEquals(expected, found(scan));
        assertEquals(!expected.contains("!"), scan.allOffered());
    }

    @Test
    void everyDeclaredNameIsFoundAndOffered() throws IOException {
        List<String> names = Catalog.routines()
                .stream()
                .flatMap(routine -> routine.cNames().keySet().stream())
                .toList();
        Scan scan = scanOf("void f() {" + String.join("();\n", names) + "(); }");
        assertEquals(names.stream().sorted().toList(),
                scan.findings(Kind.ROUTINE).stream().map(Finding::name).toList());
        assertTrue(scan.allOffered());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252", "Shift_JIS"})
    void anyEncodingAndLineEnd(String encoding) throws IOException {
        for (String end : List.of("\n", "\r\n", "\r")) {
            String source = String.join(end, "// B\u00fcro \u8868", "void f() {", "  g02dac(x); }");
            Files.write(folder.resolve("OLD.CPP"), source.getBytes(Charset.forName(encoding)));
            assertMentions("OLD.CPP:3", String.join("\n", Scan.of(List.of(folder)).text()));
        }
    }

    @Test
    void aTreeAsPeopleKeepIt() throws IOException {
        Files.writeString(folder.resolve("imsls.h"), "double *imsls_d_kalman(int n, ...);");
        Files.writeString(folder.resolve("notes.txt"), "e04ucc()");
        Files.write(folder.resolve("object.c"),
                new byte[]{0x7f, 'E', 'L', 'F', 0, 0, 0, 1, 2, 'e', '0', '4', 'u', 'c', 'c', '('});
        Files.writeString(folder.resolve("wide.h"), "#define FIT g02dac", UTF_16LE);
        Files.createSymbolicLink(folder.resolve("loop"), folder);
        Files.createSymbolicLink(folder.resolve("same.c"), folder.resolve("a.c"));
        Files.createSymbolicLink(folder.resolve("gone.c"), folder.resolve("nowhere"));
        Scan scan = scanOf("void f() { g02dac(); }");
        assertEquals("g02dac:2", found(scan));
        assertEquals("All is offered: 1 routine in 2 files; 2 more could not be read.", scan.verdict());
    }

    @Test
    void aSourcesMacrosStayInItAndPaddingIsNoObstacle() throws IOException {
        Files.writeString(folder.resolve("b.c"), "#define CALL(n) my_##n\nvoid g() { CALL(setup)(); g02dac(); }\0\0");
        assertEquals("g02dac:1 imsls_d_gamma:1",
                found(scanOf("#define CALL(n) imsls_d_##n$void f() { CALL(gamma)(1); }")));
    }

    @Test
    void theReportsSayWhatToUse() throws IOException {
        Scan scan = scanOf("void f() { nag_regsn_mult_linear(); imsls_d_random_gamma(); e04ucc(); }");
        for (String part : List.of("G02.g02dac", "NIST", "q, p, com_ar", "stream of its own", "Commons Math",
                "1 of 3 routines")) {
            assertMentions(part, String.join("\n", scan.text()));
            assertMentions(part, String.join("\n", scan.json()));
        }
    }

    @Test
    void noSourceIsTrouble() {
        assertMentions("no C or C++ source",
                assertThrows(IOException.class, () -> Scan.of(List.of(folder))).getMessage());
        assertThrows(IOException.class, () -> Scan.of(List.of(folder.resolve("absent"))));
    }
}
