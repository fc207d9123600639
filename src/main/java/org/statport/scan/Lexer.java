package org.statport.scan;

import static org.statport.scan.SourceText.END;

import java.io.IOException;
import java.util.Set;
import java.util.stream.IntStream;

/** Cuts C or C++ into tokens, dropping comments and the contents of literals. */
final class Lexer {
    /** Longer than any vendor's name or header, so that cutting there hides none. */
    private static final int LONGEST_WORD = 255;
    private static final int LONGEST_RAW_DELIMITER = 16;
    private static final Set<String> RAW_PREFIXES = Set.of("R", "LR", "uR", "UR", "u8R");
    private static final String[] MARKS = IntStream.range(0, 128).mapToObj(Character::toString).toArray(String[]::new);

    private final SourceText text;
    private final StringBuilder word = new StringBuilder();

    Lexer(SourceText text) {
        this.text = text;
    }

    Token next() throws IOException {
        while (true) {
            int line = text.line();
            int c = text.read();
            if (c == END) {
                return new Token(Token.FILE_END, false, line);
            } else if (c == '/' && text.take('*')) {
                skipBlockComment();
            } else if (c == '/' && text.take('/')) {
                readUpTo('\n');
            } else if (c == '"' || c == '\'') {
                skipQuoted(c);
                return new Token(Token.LITERAL, false, line);
            } else if (isWordPart(c)) {
                return word(c, line);
            } else if (c == '\n' || (c > ' ' && c < MARKS.length)) {
                return new Token(mark(c), false, line);
            }
        }
    }

    /** Whether the last token touches an opening parenthesis, as the name of a macro with parameters does. */
    boolean touchesParenthesis() {
        return text.peek() == '(';
    }

    /** Reads what follows {@code #include}. Gives the empty text if that is a macro. */
    String headerName() throws IOException {
        while (text.peek() == ' ' || text.peek() == '\t') {
            text.read();
        }
        if (text.peek() != '<' && text.peek() != '"') {
            return "";
        }
        char closing = text.read() == '<' ? '>' : '"';
        String name = readUpTo(closing);
        text.take(closing);
        return name;
    }

    private static boolean isWordPart(int c) {
        return c == '_' || c == '$' || (c != END && Character.isLetterOrDigit(c));
    }

    private String mark(int c) throws IOException {
        if (c == '-' && text.take('>')) {
            return "->";
        }
        boolean doubled = (c == ':' || c == '#' || c == '=' || c == '&' || c == '-') && text.take((char) c);
        return doubled ? MARKS[c] + MARKS[c] : MARKS[c];
    }

    private Token word(int first, int line) throws IOException {
        boolean number = Character.isDigit(first);
        word.setLength(0);
        word.append((char) first);
        while (isWordPart(text.peek()) || (number && (text.peek() == '.' || text.peek() == '\''))) {
            append(text.read());
        }
        String found = word.toString();
        if (text.peek() == '"' && RAW_PREFIXES.contains(found)) {
            skipRawString();
            return new Token(Token.LITERAL, false, line);
        }
        return new Token(found, !number, line);
    }

    private void append(int c) {
        if (word.length() < LONGEST_WORD) {
            word.append((char) c);
        }
    }

    /** Stops at the line's end too, and takes neither. */
    private String readUpTo(char stop) throws IOException {
        word.setLength(0);
        while (text.peek() != stop && text.peek() != '\n' && text.peek() != END) {
            append(text.read());
        }
        return word.toString();
    }

    private void skipBlockComment() throws IOException {
        int c = text.read();
        while (c != END && !(c == '*' && text.take('/'))) {
            c = text.read();
        }
    }

    /** A literal that is left open, as by an apostrophe in dead code, ends with its line. */
    private void skipQuoted(int quote) throws IOException {
        while (text.peek() != '\n' && text.peek() != END) {
            int c = text.read();
            if (c == quote) {
                return;
            }
            if (c == '\\' && text.peek() != '\n') {
                text.read();
            }
        }
    }

    private void skipRawString() throws IOException {
        text.read();
        String closing = ")" + readUpTo('(') + '"';
        if (closing.length() > LONGEST_RAW_DELIMITER + 2 || !text.take('(')) {
            return;
        }
        int matched = 0;
        while (matched < closing.length() && text.peek() != END) {
            int c = text.read();
            matched = c == closing.charAt(matched) ? matched + 1 : c == ')' ? 1 : 0;
        }
    }
}
