package org.statport;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.ENUMS;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.*;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The dependency rules of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses LIBRARY = new ClassFileImporter()
            .importUrl(Ref.class.getProtectionDomain().getCodeSource().getLocation());
    private static final String[] VENDOR_API = {"org.statport.imsl", "org.statport.imsl.math", "org.statport.nag"};
    private static final DescribedPredicate<JavaClass> WORKINGS = resideInAnyPackage("org.statport.imsl.*..",
            "org.statport.nag.*..").and(not(resideInAnyPackage(VENDOR_API)));

    private static void forbid(JavaClasses classes, String from, String... to) {
        noClasses().that()
                .resideInAPackage("org.statport." + from + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(Stream.of(to)
                        .map(name -> "org.statport" + name + (name.isEmpty() ? "" : ".."))
                        .toArray(String[]::new))
                .check(classes);
    }

    @Test
    void theEngineKnowsNoVendorAndPrintsNothing() {
        forbid(LIBRARY, "engine", "", ".imsl", ".nag", ".call", ".port", ".compare", ".stdio", ".text", ".cli",
                ".cabi");
        NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS
                .check(LIBRARY.that(JavaClass.Predicates.resideInAPackage("..engine..")));
    }

    @Test
    void theVendorsDoNotKnowEachOther() {
        forbid(LIBRARY, "imsl", ".nag", ".port", ".cli", ".cabi");
        forbid(LIBRARY, "nag", ".imsl", ".port", ".cli", ".cabi");
        forbid(LIBRARY, "call", ".imsl", ".nag", ".cli", ".cabi");
        forbid(LIBRARY, "port", ".imsl", ".nag", ".call", ".engine", ".cli", ".cabi");
        forbid(LIBRARY, "record", ".imsl", ".nag", ".replay", ".cli", ".cabi");
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.statport.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(WORKINGS, resideInAnyPackage(VENDOR_API))
                .check(LIBRARY);
    }

    @Test
    void theWorkingsUseOnlyTheEnumsAndHandlesOfTheApi() {
        noClasses().that(WORKINGS)
                .should()
                .callMethodWhere(target(owner(resideInAnyPackage(VENDOR_API).and(not(ENUMS))))
                        .and(DescribedPredicate.describe("is static",
                                call -> call.getTarget()
                                        .resolveMember()
                                        .orElseThrow()
                                        .getModifiers()
                                        .contains(JavaModifier.STATIC))))
                .check(LIBRARY);
    }

    @Test
    void theVendorsExportedPackagesHoldNothingButTheApi() {
        classes().that()
                .resideInAnyPackage(VENDOR_API)
                .and()
                .areTopLevelClasses()
                .and()
                .doNotHaveSimpleName("package-info")
                .should()
                .bePublic()
                .check(LIBRARY);
    }

    @Test
    void onlyTheCommandLineExitsTheJvm() {
        noClasses().that()
                .resideOutsideOfPackage("..cli")
                .should()
                .callMethod(System.class, "exit", int.class)
                .check(LIBRARY);
    }

    /** The library's users do not get picocli. */
    @Test
    void onlyTheCommandLineUsesPicocli() {
        noClasses().that()
                .resideOutsideOfPackage("..cli")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(LIBRARY);
    }

    @Test
    void theExamplesUseThePublicApiOnly() {
        forbid(new ClassFileImporter().importPackages("org.statport.compat"), "compat", ".engine", ".call", ".compare",
                ".stdio", ".text", ".cabi", ".cli");
    }

    @Test
    void fivePackagesAreExported() throws IOException {
        Matcher exports = Pattern.compile("exports ([\\w.]+)")
                .matcher(Files.readString(Path.of("src/main/java/module-info.java")));
        assertEquals(
                Set.of("org.statport", "org.statport.imsl", "org.statport.imsl.math", "org.statport.nag",
                        "org.statport.port"),
                exports.results().map(export -> export.group(1)).collect(Collectors.toSet()));
    }
}
