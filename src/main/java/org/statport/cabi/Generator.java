package org.statport.cabi;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.statport.call.Parameter;
import org.statport.call.Precision;
import org.statport.imsl.Tag;
import org.statport.imsl.call.Library;
import org.statport.imsl.math.MathTag;

/** Writes the headers, from templates, and the C entry points, so that neither can drift from the Java. */
public final class Generator {
    /** Headers of NAG's that have nothing to add to nag.h. */
    private static final List<String> PARTS_OF_NAG_H = List.of("nag_errlist", "nag_g02mesg", "nag_names", "nag_stddef",
            "nag_types");

    private Generator() {}

    /** Takes the folder for the headers, and the file for the entry points. */
    public static void main(String[] args) throws IOException {
        for (Map.Entry<String, String> header : headers().entrySet()) {
            Files.writeString(Path.of(args[0], header.getKey()), header.getValue());
        }
        StringBuilder source = new StringBuilder(
                "#include <imsl.h>\n#include <imsls.h>\n#include <nag.h>\n#include \"bridge.h\"\n");
        for (EntryPoint entry : EntryPoint.all()) {
            source.append(definition(entry));
        }
        Files.writeString(Path.of(args[1]), source);
    }

    /** Returns the text of each header, by its name. */
    public static Map<String, String> headers() {
        SortedSet<String> chapters = new TreeSet<>();
        EntryPoint.all().stream().filter(EntryPoint::nag).forEach(entry -> chapters.add(chapterOf(entry)));
        Map<String, String> parts = Map.of("imsl-enums", enums(Constants.IMSL), "nag-enums",
                enums(Constants.nagWithSpareTypes()), "math-enums", Library.C_MATH.spell(enums(MathConstants.TYPES)),
                "math-functions", prototypes(entry -> entry.library() == Library.C_MATH), "imsl-functions",
                prototypes(entry -> !entry.nag() && entry.library() == Library.C_STAT), "nag-chapters",
                chapters.stream().map(name -> "#include \"nag" + name + ".h\"").collect(Collectors.joining("\n")));
        Map<String, String> headers = new TreeMap<>();
        Templates.FILES.keySet()
                .stream()
                .filter(name -> !name.contains("/"))
                .forEach(name -> headers.put(name, filled(name, parts)));
        for (String name : PARTS_OF_NAG_H) {
            headers.put(name + ".h", "/* Statport's stand-in for this header of NAG's. */\n#include \"nag.h\"\n");
        }
        for (String chapter : chapters) {
            String functions = prototypes(entry -> entry.nag() && chapterOf(entry).equals(chapter)) + "\n\n"
                    + Templates.FILES.getOrDefault("chapters/" + chapter + ".h", "");
            headers.put("nag" + chapter + ".h", filled("chapters/template.h",
                    Map.of("CHAPTER", chapter.toUpperCase(Locale.ROOT), "functions", functions.strip())));
        }
        return headers;
    }

    private static String filled(String template, Map<String, String> parts) {
        String text = Objects.requireNonNull(Templates.FILES.get(template));
        for (Map.Entry<String, String> part : parts.entrySet()) {
            text = text.replace("@" + part.getKey() + "@", part.getValue());
        }
        return text;
    }

    /** The special functions, from s01 up, share one header. */
    private static String chapterOf(EntryPoint entry) {
        return shortName(entry).startsWith("s") ? "s" : shortName(entry).substring(0, 3);
    }

    private static String shortName(EntryPoint entry) {
        return entry.routine().cNames().keySet().iterator().next();
    }

    private static String enums(Map<String, Map<Integer, Enum<?>>> types) {
        return types.entrySet()
                .stream()
                .map(type -> type.getValue()
                        .entrySet()
                        .stream()
                        .map(member -> "    " + member.getValue().name() + " = " + member.getKey())
                        .collect(Collectors.joining(",\n", "typedef enum {\n", "\n} " + type.getKey() + ";")))
                .collect(Collectors.joining("\n\n"));
    }

    private static String prototypes(Predicate<EntryPoint> chosen) {
        return EntryPoint.all()
                .stream()
                .filter(chosen)
                .map(entry -> head(entry) + ";")
                .collect(Collectors.joining("\n"));
    }

    private static String head(EntryPoint entry) {
        List<String> arguments = new ArrayList<>();
        for (Parameter parameter : entry.routine().parameters()) {
            arguments.add(spelled(parameter, entry.nag()));
        }
        if (entry.namesFirstTag()) {
            arguments.add("int tag");
        }
        if (entry.isVariadic() || entry.takesFail()) {
            arguments.add(entry.takesFail() ? "NagError *fail" : "...");
        }
        String list = arguments.isEmpty() ? "void" : String.join(", ", arguments);
        return inPrecision(entry.routine().returnType() + " " + entry.name() + "(" + list + ")", entry).replace("* ",
                "*");
    }

    /** C++ programs pass string literals, and ints where the vendor's header has ints for its options. */
    private static String spelled(Parameter parameter, boolean nag) {
        if (!nag && parameter.type() == String.class) {
            return "const " + parameter.declaration();
        }
        return parameter.type() == Tag.class || parameter.type() == MathTag.class ? "int " + parameter.name()
                : parameter.declaration();
    }

    private static String inPrecision(String text, EntryPoint entry) {
        return entry.precision() == Precision.FLOAT ? text
                : text.replaceAll("\\bfloat\\b", "double").replaceAll("\\b(Imsls?)_f_", "$1_d_");
    }

    private static String definition(EntryPoint entry) {
        List<String> names = new ArrayList<>();
        entry.routine().parameters().forEach(parameter -> names.add(parameter.name()));
        if (entry.namesFirstTag() || entry.takesFail()) {
            names.add(entry.takesFail() ? "fail" : "tag");
        }
        String addresses = names.stream().map(name -> "&" + name + ", ").collect(Collectors.joining());
        boolean returns = !entry.routine().returnType().equals("void");
        List<String> lines = new ArrayList<>(entry.takesFail() ? List.of("statport_prepare(fail);") : List.of());
        lines.addAll(DirectPath.attempt(entry));
        lines.add("const void *arguments[] = {" + addresses + "NULL};");
        if (returns) {
            lines.add(inPrecision(entry.routine().returnType(), entry) + " result = 0;");
        }
        String call = "statport_call(" + entry.id() + ", arguments, " + (entry.isVariadic() ? "&rest, " : "NULL, ")
                + (returns ? "&result);" : "NULL);");
        lines.addAll(
                entry.isVariadic()
                        ? List.of("va_list rest;", "va_start(rest, " + names.get(names.size() - 1) + ");", call,
                                "va_end(rest);")
                        : List.of(call));
        if (entry.takesFail()) {
            lines.add("statport_handle(fail, \"" + shortName(entry) + "\");");
        }
        if (returns) {
            lines.add("return result;");
        }
        return "\n" + head(entry) + "\n{\n    " + String.join("\n    ", lines) + "\n}\n";
    }
}
