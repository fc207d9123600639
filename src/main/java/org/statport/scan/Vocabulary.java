package org.statport.scan;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.statport.cabi.Generator;

/** Every name that a program can compile against, read from the headers that the declarations generate. */
final class Vocabulary {
    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/");
    private static final Pattern WORD = Pattern.compile("[A-Za-z_]\\w*");
    private static final Pattern ENUM = Pattern.compile("typedef enum \\{([^}]*)} (\\w+);");
    private static final Pattern TYPE = Pattern
            .compile("(?:} |typedef [\\w *]*[ *])(\\w+);|typedef [^;(]*\\([\\w ]*\\*(\\w+)\\)");

    private final Set<String> names = new HashSet<>();
    private final Set<String> types = new HashSet<>();
    private final Map<String, String> enumOfMember = new HashMap<>();

    Vocabulary() {
        Generator.headers().forEach((header, text) -> {
            String code = COMMENT.matcher(text).replaceAll(" ");
            names.add(header);
            wordsOf(code).forEach(names::add);
            TYPE.matcher(code).results().forEach(type -> types.add(type.group(type.group(1) == null ? 2 : 1)));
            ENUM.matcher(code)
                    .results()
                    .forEach(type -> wordsOf(type.group(1)).forEach(member -> enumOfMember.put(member, type.group(2))));
        });
    }

    private static Stream<String> wordsOf(String code) {
        return WORD.matcher(code).results().map(MatchResult::group);
    }

    /** Takes a name in C, or a header's. */
    boolean has(String name) {
        return names.contains(name);
    }

    boolean isType(String name) {
        return types.contains(name);
    }

    boolean isTag(String name) {
        return enumOfMember.getOrDefault(name, "").endsWith("_keyword");
    }
}
