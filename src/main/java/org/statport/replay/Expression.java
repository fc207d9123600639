package org.statport.replay;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;

/** C's integer constant expressions, as enums and the preprocessor have them. */
final class Expression {
    /** From the loosest to the tightest. */
    private static final List<List<String>> OPERATORS = List.of(List.of("||"), List.of("&&"), List.of("|"),
            List.of("^"), List.of("&"), List.of("==", "!="), List.of("<", ">", "<=", ">="), List.of("<<", ">>"),
            List.of("+", "-"), List.of("*", "/", "%"));
    private static final int MOST_TOKENS = 500;

    private final List<String> tokens;
    private final Function<String, OptionalLong> names;
    private int at;

    private Expression(List<String> tokens, Function<String, OptionalLong> names) {
        this.tokens = tokens;
        this.names = names;
    }

    /** Returns nothing for what is no such expression. */
    static OptionalLong value(List<String> tokens, Function<String, OptionalLong> names) {
        try {
            Expression expression = new Expression(tokens.subList(0, Math.min(MOST_TOKENS, tokens.size())), names);
            long value = expression.binary(0);
            return expression.at == tokens.size() ? OptionalLong.of(value) : OptionalLong.empty();
        } catch (IllegalArgumentException | ArithmeticException other) {
            return OptionalLong.empty();
        }
    }

    private String peek(int ahead) {
        return at + ahead < tokens.size() ? tokens.get(at + ahead) : "";
    }

    private long binary(int level) {
        if (level == OPERATORS.size()) {
            return unary();
        }
        long value = binary(level + 1);
        while (OPERATORS.get(level).contains(peek(0))) {
            String operator = tokens.get(at++);
            value = apply(operator, value, binary(level + 1));
        }
        return value;
    }

    private static long apply(String operator, long a, long b) {
        return switch (operator) {
            case "|" -> a | b;
            case "^" -> a ^ b;
            case "&" -> a & b;
            case "<<" -> a << b;
            case ">>" -> a >> b;
            case "+" -> a + b;
            case "-" -> a - b;
            case "*" -> a * b;
            case "/" -> a / b;
            case "%" -> a % b;
            default -> holds(operator, a, b) ? 1 : 0;
        };
    }

    private static boolean holds(String operator, long a, long b) {
        return switch (operator) {
            case "||" -> a != 0 || b != 0;
            case "&&" -> a != 0 && b != 0;
            case "==" -> a == b;
            case "!=" -> a != b;
            case "<" -> a < b;
            case ">" -> a > b;
            case "<=" -> a <= b;
            default -> a >= b;
        };
    }

    private long unary() {
        String token = peek(0);
        at++;
        return switch (token) {
            case "-" -> -unary();
            case "+" -> unary();
            case "~" -> ~unary();
            case "!" -> unary() == 0 ? 1 : 0;
            case "(" -> enclosed();
            default -> token.matches("\\d.*") ? Long.decode(token.replaceAll("[uUlL]+$", ""))
                    : names.apply(token).orElseThrow(IllegalArgumentException::new);
        };
    }

    private long enclosed() {
        boolean cast = peek(1).equals(")") && peek(0).matches("[A-Za-z_]\\w*") && names.apply(peek(0)).isEmpty();
        if (cast) {
            at += 2;
            return unary();
        }
        long value = binary(0);
        if (!peek(0).equals(")")) {
            throw new IllegalArgumentException();
        }
        at++;
        return value;
    }
}
