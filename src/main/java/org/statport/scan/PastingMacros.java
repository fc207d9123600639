package org.statport.scan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Macros that build a name with {@code ##}, as in {@code #define IMSL(name) imsls_d_##name}. */
final class PastingMacros {
    /**
     * Each chain lists the pieces that one run of {@code ##} joins. The file is empty for a header, whose macros any
     * file may use.
     */
    private record Macro(String file, List<String> parameters, List<List<String>> chains) {}

    /** By name. A macro may have a definition for each precision. */
    private final Map<String, List<Macro>> macros = new HashMap<>();

    boolean isEmpty() {
        return macros.isEmpty();
    }

    void define(String file, String name, List<String> parameters, List<List<String>> chains) {
        Macro macro = new Macro(file, parameters, chains);
        if (!chains.isEmpty() && !macros.getOrDefault(name, List.of()).contains(macro)) {
            macros.computeIfAbsent(name, unused -> new ArrayList<>()).add(macro);
        }
    }

    /**
     * Returns a filter that puts, in place of a use of such a macro, the vendors' names that it builds.
     *
     * @param unknown the parameters of the macro being read, from which no name can be built yet
     */
    Consumer<Token> expanding(String file, List<String> unknown, Consumer<Token> next) {
        return new Expansion(file, unknown, next);
    }

    private final class Expansion implements Consumer<Token> {
        private static final int MOST_TOKENS = 1000;

        private final String file;
        private final List<String> unknown;
        private final Consumer<Token> next;
        private final List<Token> held = new ArrayList<>();
        private int depth;

        Expansion(String file, List<String> unknown, Consumer<Token> next) {
            this.file = file;
            this.unknown = unknown;
            this.next = next;
        }

        @Override
        public void accept(Token token) {
            if (held.isEmpty() && !(token.isName() && macros.containsKey(token.text()))) {
                next.accept(token);
                return;
            }
            held.add(token);
            depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
            if (held.size() > 1 && (depth <= 0 || held.size() > MOST_TOKENS || token.endsLine())) {
                release(held.get(1).is("(") && depth == 0);
            }
        }

        /** The built names come last, since what follows may be their arguments. */
        private void release(boolean isUse) {
            List<Token> built = isUse ? build() : List.of();
            held.stream().filter(token -> built.isEmpty() || !Names.isStem(token.text())).forEach(next);
            for (Token name : built) {
                next.accept(new Token("?", false, name.line()));
                next.accept(name);
            }
            held.clear();
            depth = 0;
        }

        private List<Token> build() {
            List<String> arguments = arguments();
            List<Token> built = new ArrayList<>();
            for (Macro macro : macros.getOrDefault(held.get(0).text(), List.of())) {
                for (List<String> chain : macro.chains) {
                    String name = paste(macro, chain, arguments);
                    if (name != null && (macro.file.isEmpty() || macro.file.equals(file))) {
                        built.add(new Token(name, true, held.get(0).line()));
                    }
                }
            }
            return built;
        }

        /** Gives the bare prefix where a piece is not known, and null if the name is no vendor's. */
        private @Nullable String paste(Macro macro, List<String> chain, List<String> arguments) {
            StringBuilder name = new StringBuilder();
            for (String piece : chain) {
                int index = macro.parameters.indexOf(piece);
                String text = index < 0 ? piece : index < arguments.size() ? arguments.get(index) : "";
                if (index >= 0 && unknown.contains(text)) {
                    break;
                }
                name.append(text);
            }
            return Names.kindOf(name.toString()) == null ? null : name.toString();
        }

        private List<String> arguments() {
            List<String> arguments = new ArrayList<>();
            StringBuilder argument = new StringBuilder();
            int nesting = 0;
            for (Token token : held.subList(2, held.size())) {
                nesting += token.is("(") ? 1 : token.is(")") ? -1 : 0;
                if (nesting < 0 || (nesting == 0 && token.is(","))) {
                    arguments.add(argument.toString());
                    argument.setLength(0);
                } else {
                    argument.append(token.text());
                }
            }
            return arguments;
        }
    }
}
