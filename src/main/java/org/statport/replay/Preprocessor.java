package org.statport.replay;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** As much of C's preprocessor as headers need to settle their constants and types, set up for 64-bit Linux. */
final class Preprocessor {
    private static final Pattern TOKEN = Pattern.compile("\\w+|<<|>>|[<>=!]=|&&|\\|\\||\\S");
    private static final int DEEPEST = 40;
    private static final int LONGEST_EXPANSION = 1000;

    /** The macros that have no parameters. */
    final Map<String, List<String>> macros = new HashMap<>();
    final List<String> code = new ArrayList<>();

    /** By name, in lower case. */
    private final Map<String, String> files;
    private final Set<String> done = new HashSet<>();
    private final Set<String> withParameters = new HashSet<>();

    private enum Branch {
        LIVE,
        AWAITED,
        PAST
    }

    Preprocessor(Map<String, String> files) {
        this.files = files;
        for (String name : List.of("__STDC__", "__linux__", "__linux", "__unix__", "__x86_64__", "__LP64__", "_LP64")) {
            macros.put(name, List.of("1"));
        }
        for (String name : List.of("LONG_MAX", "ULONG_MAX", "__LONG_MAX__", "SIZE_MAX", "INTPTR_MAX", "UINTPTR_MAX")) {
            macros.put(name, List.of(String.valueOf(Long.MAX_VALUE)));
        }
        macros.put("INT_MAX", List.of("0x7fffffff"));
        macros.put("UINT_MAX", List.of("0xffffffff"));
        macros.put("__WORDSIZE", List.of("64"));
        macros.put("__GNUC__", List.of("12"));
        macros.put("__STDC_VERSION__", List.of("201710L"));
        macros.put("__SIZEOF_LONG__", List.of("8"));
        macros.put("__SIZEOF_POINTER__", List.of("8"));
    }

    /** Reads a file unless it has been read, or is the system's. */
    void include(String name) {
        String text = files.get(name);
        if (text == null || !done.add(name)) {
            return;
        }
        Deque<Branch> branches = new ArrayDeque<>();
        for (String line : withoutComments(text.replaceAll("\r\n?", "\n").replaceAll("\\\\[ \t]*\n", "")).split("\n",
                -1)) {
            List<String> tokens = TOKEN.matcher(line).results().map(MatchResult::group).toList();
            boolean live = branches.stream().allMatch(branch -> branch == Branch.LIVE);
            if (tokens.size() > 1 && tokens.get(0).equals("#")) {
                List<String> rest = tokens.subList(2, tokens.size());
                if (!followCondition(tokens.get(1), rest, branches) && live && !rest.isEmpty()) {
                    obey(tokens.get(1), rest, line);
                }
            } else if (live) {
                code.addAll(expanded(tokens));
            }
        }
    }

    private static String withoutComments(String text) {
        StringBuilder kept = new StringBuilder();
        boolean quoted = false;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (!quoted && (text.startsWith("/*", at) || text.startsWith("//", at))) {
                boolean block = text.charAt(at + 1) == '*';
                int end = text.indexOf(block ? "*/" : "\n", at + 2);
                at = end < 0 ? text.length() : block ? end + 1 : end - 1;
                c = ' ';
            }
            quoted = c != '\n' && quoted != (c == '"');
            kept.append(c);
        }
        return kept.toString();
    }

    private boolean followCondition(String word, List<String> rest, Deque<Branch> branches) {
        if (word.startsWith("if")) {
            boolean holds = word.equals("if") ? holds(rest)
                    : !rest.isEmpty() && isDefined(rest.get(0)) == word.equals("ifdef");
            branches.push(holds ? Branch.LIVE : Branch.AWAITED);
        } else if (word.startsWith("el") && !branches.isEmpty()) {
            branches.push(branches.pop() != Branch.AWAITED ? Branch.PAST
                    : word.equals("else") || holds(rest) ? Branch.LIVE : Branch.AWAITED);
        } else if (word.equals("endif")) {
            branches.poll();
        }
        return word.matches("if.*|el.*|endif");
    }

    private void obey(String word, List<String> rest, String line) {
        String name = rest.get(0);
        if (word.equals("include")) {
            include(line.replaceFirst("(?s).*?[<\"](?:[^>\"]*[/\\\\])?([^>\"]*).*", "$1").toLowerCase(Locale.ROOT));
        } else if (word.equals("undef")) {
            macros.remove(name);
            withParameters.remove(name);
        } else if (word.equals("define") && line.matches("(?s)\\s*#\\s*define\\s+\\w+\\(.*")) {
            withParameters.add(name);
        } else if (word.equals("define")) {
            macros.put(name, rest.subList(1, rest.size()));
        }
    }

    private boolean isDefined(String name) {
        return macros.containsKey(name) || withParameters.contains(name);
    }

    private boolean holds(List<String> condition) {
        List<String> settled = new ArrayList<>();
        boolean asked = false;
        for (String token : condition) {
            if (!token.equals("defined")) {
                settled.add(asked && !token.equals("(") ? isDefined(token) ? "1" : "0" : token);
            }
            asked = token.equals("defined") || (asked && token.equals("("));
        }
        return Expression.value(expanded(settled), unknown -> OptionalLong.of(0)).orElse(0) != 0;
    }

    List<String> expanded(List<String> tokens) {
        List<String> result = new ArrayList<>();
        for (String token : tokens) {
            expand(token, new ArrayDeque<>(), result, new int[]{LONGEST_EXPANSION});
        }
        return result;
    }

    private void expand(String token, Deque<String> open, List<String> result, int[] stepsLeft) {
        List<String> body = macros.get(token);
        if (body == null || open.contains(token) || open.size() > DEEPEST || stepsLeft[0]-- <= 0) {
            result.add(token);
            return;
        }
        open.push(token);
        body.forEach(part -> expand(part, open, result, stepsLeft));
        open.pop();
    }
}
