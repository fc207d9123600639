package org.statport.scan;

/** A name or a mark of C. Literals keep no text. */
record Token(String text, boolean isName, int line) {
    static final Token NONE = new Token("", false, 0);
    static final String LINE_END = "\n";
    static final String FILE_END = "end of file";
    static final String LITERAL = "literal value";

    boolean is(String other) {
        return text.equals(other);
    }

    boolean endsLine() {
        return is(LINE_END) || is(FILE_END);
    }
}
