package org.statport.scan;

import java.util.BitSet;

/** Follows braces and parentheses far enough to tell declarations from statements. */
final class Scopes {
    /** By depth: the braces of a function's body or an initialiser, unlike those of a class or a namespace. */
    private final BitSet holdsCode = new BitSet();
    private final BitSet holdsEnumerators = new BitSet();
    private int braces;
    private int parentheses;
    private boolean sawScopeWord;
    private boolean sawEnum;
    private boolean sawAssignment;

    /** The body of a macro is taken for code. */
    Scopes(boolean startsInCode) {
        holdsCode.set(0, startsInCode);
    }

    void accept(Token token) {
        switch (token.text()) {
            case "namespace", "extern", "class", "struct", "union" -> sawScopeWord = true;
            case "enum" -> sawEnum = true;
            case "=" -> sawAssignment = true;
            case "(" -> parentheses++;
            case ")" -> {
                parentheses = Math.max(0, parentheses - 1);
                sawScopeWord = false;
                sawEnum = false;
            }
            case "{" -> {
                braces++;
                holdsEnumerators.set(braces, sawEnum && !sawAssignment);
                holdsCode.set(braces, holdsCode.get(braces - 1) || !sawScopeWord || sawAssignment);
                startStatement();
            }
            case "}" -> {
                braces = Math.max(0, braces - 1);
                startStatement();
            }
            case ";" -> startStatement();
            default -> {
                // No other token opens or closes anything.
            }
        }
    }

    private void startStatement() {
        sawScopeWord = false;
        sawEnum = false;
        sawAssignment = false;
    }

    int parentheses() {
        return parentheses;
    }

    boolean amongDeclarations() {
        return !holdsCode.get(braces) && !sawAssignment && parentheses == 0;
    }

    boolean amongEnumerators() {
        return holdsEnumerators.get(braces) && parentheses == 0;
    }
}
