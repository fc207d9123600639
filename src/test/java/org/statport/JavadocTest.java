package org.statport;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.statport.compat.Example;

/** What the comments of the exported classes owe a reader. A routine is a public static method of a vendor's class. */
class JavadocTest {
    private static final Path SOURCES = Path.of("src/main/java");

    /** The public classes, their public methods and constructors, and the routines among those. */
    private static final List<Documented> CLASSES = new ArrayList<>(), METHODS = new ArrayList<>(),
            ROUTINES = new ArrayList<>();

    private record Documented(String owner, String name, List<String> arguments, String comment) {
        @Override
        public String toString() {
            return owner + " " + name + arguments;
        }
    }

    @BeforeAll
    static void parseTheExportedPackages() throws IOException {
        List<Path> files = new ArrayList<>();
        for (String exported : found("exports ([\\w.]+);", Files.readString(SOURCES.resolve("module-info.java")))) {
            try (Stream<Path> inPackage = Files.list(SOURCES.resolve(exported.replace('.', '/')))) {
                inPackage.filter(Files::isRegularFile).sorted().forEach(files::add);
            }
        }
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager manager = javac.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask) javac.getTask(null, manager, null, null, null,
                    manager.getJavaFileObjectsFromPaths(files));
            for (CompilationUnitTree unit : task.parse()) {
                for (Tree declared : unit.getTypeDecls()) {
                    if (declared instanceof ClassTree type && declared.getKind() == Tree.Kind.CLASS
                            && type.getModifiers().getFlags().contains(Modifier.PUBLIC)) {
                        collect(Trees.instance(task), new TreePath(new TreePath(unit), type));
                    }
                }
            }
        }
        assertTrue(ROUTINES.stream().anyMatch(routine -> routine.name().equals("g02gbc")));
    }

    private static void collect(Trees trees, TreePath path) {
        ClassTree type = (ClassTree) path.getLeaf();
        String owner = path.getCompilationUnit().getPackageName() + "." + type.getSimpleName();
        CLASSES.add(new Documented(owner, "", List.of(), Objects.toString(trees.getDocComment(path), "")));
        for (Tree member : type.getMembers()) {
            if (member instanceof MethodTree method && method.getModifiers().getFlags().contains(Modifier.PUBLIC)) {
                Documented documented = new Documented(owner, method.getName().toString(),
                        method.getParameters().stream().map(argument -> argument.getName().toString()).toList(),
                        Objects.toString(trees.getDocComment(new TreePath(path, method)), ""));
                boolean inherited = documented.comment().isEmpty()
                        && method.getModifiers().toString().contains("@Override");
                if (!inherited) {
                    METHODS.add(documented);
                }
                if (owner.matches("org\\.statport\\.(imsl|nag)\\..*")
                        && method.getModifiers().getFlags().contains(Modifier.STATIC)) {
                    ROUTINES.add(documented);
                }
            }
        }
    }

    private static List<String> found(String regex, String text) {
        return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
    }

    private static void assertNone(String fault, Stream<?> offenders) {
        assertEquals("", offenders.map(offender -> "\n" + offender).collect(Collectors.joining()), fault);
    }

    @Test
    void everyArgumentOfEveryMethodHasItsOwnParam() {
        assertNone("These need a @param with a description for each argument, in order", METHODS.stream()
                .filter(method -> !found("@param\\s+(\\w+)\\s+[^@\\s]", method.comment()).equals(method.arguments())));
    }

    @Test
    void aRoutineThatHasAPublishedExampleNamesOne() throws IOException {
        Set<String> named = new TreeSet<>(), owed = new TreeSet<>();
        for (Documented routine : ROUTINES) {
            for (Example example : Example.ALL) {
                if (example.isOf(routine.owner(), routine.name())) {
                    (routine.comment().contains(example.fileName()) ? named : owed)
                            .add(routine.owner() + "." + routine.name());
                }
            }
        }
        assertTrue(named.contains("org.statport.imsl.Imsls.regressorsForGlm"));
        assertNone("These need a line like <p>Example: {@code nag/G02dac.java}.",
                owed.stream().filter(routine -> !named.contains(routine)));
    }

    @Test
    void everyExampleThatIsNamedExists() {
        Set<String> programs = Example.ALL.stream().map(Example::fileName).collect(Collectors.toSet());
        assertNone("These programs are not in compat-tests/",
                ROUTINES.stream()
                        .flatMap(routine -> found("(\\w+\\.java)\\b", routine.comment()).stream())
                        .filter(name -> !programs.contains(name)));
    }

    /** Without a label, Javadoc shows the whole signature: two dozen types, for some. */
    @Test
    void aLinkToARoutineHasALabel() {
        Set<String> routines = ROUTINES.stream().map(Documented::name).collect(Collectors.toSet());
        String bareLink = "\\{@link(?:plain)?\\s+[\\w.]*#(\\w+)(?:\\([^)]*\\))?\\s*}";
        assertNone("These need links like {@link #g02dac g02dac}", Stream.concat(CLASSES.stream(), METHODS.stream())
                .filter(documented -> found(bareLink, documented.comment()).stream().anyMatch(routines::contains)));
    }

    @Test
    void everyClassHasASnippet() {
        assertNone("These need a short <pre> snippet in their class comment",
                CLASSES.stream().filter(type -> !type.comment().contains("<pre>")).map(Documented::owner));
    }
}
