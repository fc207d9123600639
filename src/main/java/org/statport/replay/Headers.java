package org.statport.replay;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.FileVisitOption;
import java.nio.file.Path;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.statport.cabi.Generator;
import org.statport.replay.Library.Unanswered;
import org.statport.text.TextDecoder;

/** What a library's headers say: the values of its constants, and the width of NAG's Integer. */
final class Headers {
    private static final Pattern MARK = Pattern.compile("statport_mark = 0x(\\p{XDigit}+)");
    private static final List<String> MAIN_HEADERS = List.of("imsls.h", "imsl.h", "nag.h");

    private final Map<String, Long> constants = new LinkedHashMap<>();
    /** The enum of each constant that is in one: its type's name, or else its first member's. */
    private final Map<String, String> enums = new HashMap<>();
    private final Map<String, List<String>> typedefs = new HashMap<>();
    private final long mark;

    private Headers(Map<String, String> files) {
        Preprocessor preprocessor = new Preprocessor(files);
        MAIN_HEADERS.forEach(preprocessor::include);
        files.keySet().forEach(preprocessor::include);
        List<String> code = preprocessor.code;
        for (int at = 0; at < code.size(); at++) {
            if (code.get(at).equals("enum")) {
                readEnum(code, at + 1);
            } else if (code.get(at).equals("typedef")) {
                List<String> words = upTo(code, at + 1, ";", "{", "(");
                if (!words.isEmpty()) {
                    typedefs.putIfAbsent(words.get(words.size() - 1), words.subList(0, words.size() - 1));
                }
            }
        }
        new TreeMap<>(preprocessor.macros).keySet()
                .forEach(name -> valueOf(preprocessor.expanded(List.of(name)))
                        .ifPresent(value -> constants.put(name, value)));
        if (preprocessor.macros.containsKey("Integer")) {
            typedefs.put("Integer", preprocessor.expanded(List.of("Integer")));
        }
        Matcher ours = MARK.matcher(files.getOrDefault("nag.h", ""));
        mark = ours.find() ? Long.parseUnsignedLong(ours.group(1), 16) : 0;
    }

    static Headers ours() {
        return new Headers(Generator.headers());
    }

    /** Reads the headers in a folder and in those just below it. */
    static Headers in(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new IOException(folder + " is not a folder.");
        }
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> found = Files.walk(folder, 2, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : found.filter(Files::isRegularFile)
                    .sorted(Comparator.comparing(Path::getNameCount))
                    .toList()) {
                String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
                if (name.endsWith(".h") && !name.startsWith("._") && !files.containsKey(name)) {
                    files.put(name, textOf(file));
                }
            }
        } catch (UncheckedIOException e) {
            throw new IOException(folder + " cannot be read: " + e.getCause(), e);
        }
        Headers headers = new Headers(files);
        if (headers.constants.keySet().stream().noneMatch(name -> name.matches("(?:IMSLS?|Nag|NE)_.*"))
                && !headers.typedefs.containsKey("Integer")) {
            throw new IOException(folder + " has no header with IMSL's or NAG's constants, as imsls.h and nag.h have.");
        }
        return headers;
    }

    private static String textOf(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            TextDecoder decoder = new TextDecoder(in::readNBytes, file.toString());
            StringBuilder text = new StringBuilder();
            for (int c = decoder.read(); c >= 0; c = decoder.read()) {
                text.append((char) c);
            }
            return text.toString();
        }
    }

    private static List<String> upTo(List<String> code, int from, String... stops) {
        int end = from;
        while (end < code.size() && !List.of(stops).contains(code.get(end))) {
            end++;
        }
        return code.subList(Math.min(from, end), end);
    }

    private void readEnum(List<String> code, int from) {
        int at = from + upTo(code, from, "{", ";", "(", ")", ",").size();
        if (at >= code.size() || !code.get(at).equals("{")) {
            return;
        }
        List<String> members = new ArrayList<>();
        OptionalLong next = OptionalLong.of(0);
        while (at + 1 < code.size() && !code.get(at).equals("}")) {
            List<String> member = upTo(code, at + 1, ",", "}");
            at += 1 + member.size();
            if (!member.isEmpty()) {
                int sign = member.indexOf("=");
                OptionalLong value = sign > 0 ? valueOf(member.subList(sign + 1, member.size())) : next;
                value.ifPresent(known -> constants.put(member.get(0), known));
                next = value.isPresent() ? OptionalLong.of(value.getAsLong() + 1) : value;
                members.add(member.get(0));
            }
        }
        String type = at + 1 < code.size() && !code.get(at + 1).equals(";") ? code.get(at + 1) : "";
        members.forEach(member -> enums.put(member, type.isEmpty() ? members.get(0) : type));
    }

    private OptionalLong valueOf(List<String> tokens) {
        return Expression.value(tokens,
                name -> constants.containsKey(name) ? OptionalLong.of(constants.get(name)) : OptionalLong.empty());
    }

    int valueOf(String name) throws Unanswered {
        if (name.equals("true") || name.equals("false")) {
            return name.equals("true") ? constants.getOrDefault("Nag_TRUE", 1L).intValue() : 0;
        }
        Long value = constants.get(name);
        if (value == null) {
            throw new Unanswered("the headers lack " + name);
        }
        return value.intValue();
    }

    private Stream<String> named(int value) {
        return constants.entrySet().stream().filter(constant -> constant.getValue() == value).map(Map.Entry::getKey);
    }

    /** The name of a member of an enum; failing that its value. */
    String nameOf(String cType, int value) {
        return cType.equals("Nag_Boolean") ? String.valueOf(value != 0)
                : named(value).filter(name -> cType.equals(enums.get(name))).findFirst().orElse(String.valueOf(value));
    }

    /**
     * The name of an error code. Tags share their prefix and may share their values, so the likeliest name is taken.
     */
    String errorName(Vendor vendor, int value, String expected) {
        if (constants.getOrDefault(vendor.noError, 0L) == value) {
            return vendor.noError;
        }
        String prefix = vendor == Vendor.NAG ? "N[EW]_.*" : vendor.constant(".*");
        return named(value).filter(name -> name.matches(prefix))
                .min(Comparator.comparing((String name) -> !name.equals(expected))
                        .thenComparing(
                                name -> enums.getOrDefault(name, "").matches(".*(?:keyword|options|method|_error)")))
                .orElse(String.valueOf(value));
    }

    boolean hasWideInteger() {
        List<String> words = typedefs.getOrDefault("Integer", List.of("long"));
        for (int depth = 0; depth < Byte.SIZE && words.size() == 1 && typedefs.containsKey(words.get(0)); depth++) {
            words = typedefs.get(words.get(0));
        }
        return words.stream().anyMatch(word -> word.matches("long|.*int64.*|ptrdiff_t|intptr_t|ssize_t"));
    }

    /** What INIT_FAIL leaves in a NagError if these are Statport's headers; else 0. */
    long statportMark() {
        return mark;
    }
}
