package org.statport.scan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.statport.scan.Mentions.Place;

/** Reads one file's preprocessor lines, and hands its code on. Every branch counts but that of {@code #if 0}. */
final class FileScanner {
    private static final int MOST_PARAMETERS = 256;

    private final Lexer lexer;
    private final String file;
    private final PastingMacros known;
    private final PastingMacros found;
    private final Mentions mentions = new Mentions();
    /** How many conditionals are open since, and with, an {@code #if 0}. */
    private int deadDepth;
    /** How many conditionals are open, and how many of the outer ones are only a header's guard. */
    private int depth;

    private int guards;
    private String awaitedGuard = "";
    /** In the output of cc -E, whether the text comes from a vendor's header. */
    private boolean inVendorHeader;
    private Token token = Token.NONE;

    /** Expands the pasting macros that are known, and adds this file's own to those found. */
    FileScanner(Lexer lexer, String file, PastingMacros known, PastingMacros found) {
        this.lexer = lexer;
        this.file = file;
        this.known = known;
        this.found = found;
    }

    Mentions scan() throws IOException {
        UseFinder finder = new UseFinder(mentions, file, false);
        Consumer<Token> code = known.expanding(file, List.of(), finder::accept);
        while (!token.is(Token.FILE_END)) {
            if (advance().is("#")) {
                directive(advance().text());
            }
            boolean live = deadDepth == 0 && !inVendorHeader && !token.is(Token.LINE_END);
            while (!token.endsLine()) {
                if (live) {
                    code.accept(token);
                }
                advance();
            }
        }
        code.accept(token);
        finder.finish();
        return mentions;
    }

    private Token advance() throws IOException {
        token = lexer.next();
        return token;
    }

    private void directive(String word) throws IOException {
        depth = Math.max(0, depth + (word.startsWith("if") ? 1 : word.equals("endif") ? -1 : 0));
        String guard = awaitedGuard;
        awaitedGuard = "";
        guards = Math.min(guards, depth);
        mentions.conditional = depth > guards;
        if (deadDepth > 0) {
            boolean endsBranch = word.equals("endif") || (deadDepth == 1 && word.startsWith("el"));
            deadDepth += word.startsWith("if") ? 1 : endsBranch ? -1 : 0;
        } else if (word.equals("if")) {
            deadDepth = advance().is("0") && advance().endsLine() ? 1 : 0;
        } else if (word.equals("ifndef")) {
            awaitedGuard = advance().text();
        } else if (word.matches("\\d+")) {
            inVendorHeader = Names.headerOf(lexer.headerName()) != null;
        } else if (word.equals("include") || word.equals("import")) {
            String header = Names.headerOf(lexer.headerName());
            if (header != null) {
                mentions.use(header, "", new Place(file, token.line()));
            }
        } else if (word.equals("define") && advance().isName()) {
            if (token.is(guard) && !Names.isDistinctive(guard)) {
                guards = depth;
                mentions.conditional = false;
            }
            define(token.text());
        }
        while (!token.endsLine()) {
            advance();
        }
    }

    private void define(String name) throws IOException {
        if (Names.kindOf(name) != null) {
            mentions.define(name);
        }
        List<String> parameters = lexer.touchesParenthesis() ? parameters() : List.of();
        List<List<String>> chains = new ArrayList<>();
        UseFinder finder = new UseFinder(mentions, file, true);
        Consumer<Token> body = known.expanding(file, parameters, finder::accept);
        if (!token.endsLine()) {
            advance();
        }
        while (!token.endsLine()) {
            Token first = token;
            List<String> chain = chain();
            if (first.is(name) && Names.isDistinctive(name)) {
                mentions.wrapped.add(name);
            }
            if (chain.stream().noneMatch(parameters::contains)) {
                body.accept(new Token(String.join("", chain), first.isName(), first.line()));
            } else if (chain.size() > 1) {
                chains.add(chain);
                mentions.pastesVendorName |= Names.kindOf(chain.get(0) + "_x") != null;
            } else {
                body.accept(new Token(first.text(), false, first.line()));
            }
        }
        body.accept(token);
        finder.finish();
        found.define(SourceTree.isHeader(Path.of(file)) ? "" : file, name, parameters, chains);
    }

    private List<String> parameters() throws IOException {
        List<String> parameters = new ArrayList<>();
        while (!advance().is(")") && !token.endsLine()) {
            if (token.isName() && parameters.size() < MOST_PARAMETERS) {
                parameters.add(token.text());
            }
        }
        return parameters;
    }

    /** Reads the current token and all that {@code ##} joins to it. */
    private List<String> chain() throws IOException {
        List<String> pieces = new ArrayList<>(List.of(token.text()));
        while (advance().is("##") && !advance().endsLine()) {
            pieces.add(token.text());
        }
        return pieces;
    }
}
