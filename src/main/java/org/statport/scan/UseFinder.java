package org.statport.scan;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.statport.scan.Mentions.Place;
import org.statport.scan.Names.Kind;

/** Judges each name of a vendor's shape by the tokens around it: a use, or the user's own definition. */
final class UseFinder {
    /** Words that can stand before a name without declaring it. */
    private static final Set<String> LEAD_INS = Set.of("return", "else", "do", "case", "sizeof", "throw", "new",
            "const", "volatile", "co_return", "and", "or", "not");
    private static final Set<String> TYPE_HEADS = Set.of("struct", "class", "union", "enum", "namespace");
    /** What can follow a prototype's parentheses. Any other word starts the arguments of an old-style definition. */
    private static final Set<String> QUALIFIERS = Set.of("const", "noexcept", "throw", "override", "final");

    private static final Set<String> BASIC_TYPES = Set.of("int", "long", "float", "double", "char", "bool", "string");
    private static final int DEEPEST_CALLS = 256;

    private record Call(Token name, int depth, boolean mayBePrototype) {}

    private final Mentions mentions;
    private final String file;
    private final Scopes scopes;
    private final Deque<Call> open = new ArrayDeque<>();
    private @Nullable Call closed;
    private Token earlier = Token.NONE;
    private Token previous = Token.NONE;
    private Token current = Token.NONE;

    UseFinder(Mentions mentions, String file, boolean inMacro) {
        this.mentions = mentions;
        this.file = file;
        scopes = new Scopes(inMacro);
    }

    void accept(Token next) {
        if (closed != null && settle(closed, next)) {
            closed = null;
        }
        Kind kind = current.isName() ? Names.kindOf(current.text()) : null;
        if (kind != null && !isMember()) {
            judge(kind, next);
        }
        scopes.accept(next);
        if (next.is(")") && !open.isEmpty() && open.element().depth >= scopes.parentheses()) {
            closed = open.pop();
        }
        earlier = previous;
        previous = current;
        current = next;
    }

    /** A macro, or a file that is cut short, may leave calls open. */
    void finish() {
        accept(new Token(";", false, 0));
        open.forEach(call -> use(call.name, ""));
    }

    private boolean isMember() {
        return previous.is(".") || previous.is("->") || (previous.is("::") && isTypeName(earlier));
    }

    private static boolean isTypeName(Token token) {
        return token.isName() && !LEAD_INS.contains(token.text());
    }

    private void judge(Kind kind, Token next) {
        boolean afterType = isTypeName(previous) || previous.is("*") || previous.is("&") || previous.is(">");
        if (previous.is("::") && Names.isDistinctive(current.text())) {
            mentions.wrapped.add(current.text());
        }
        if (next.is("(") && !scopes.amongDeclarations() && followsType() && !Names.isDistinctive(current.text())) {
            // An object with its constructor's arguments.
            mentions.declared.add(current.text());
        }
        if (next.is("(") && kind == Kind.ROUTINE && open.size() < DEEPEST_CALLS) {
            open.push(new Call(current, scopes.parentheses(), afterType && scopes.amongDeclarations()));
        } else if (isDefined(next)) {
            mentions.define(current.text());
        } else {
            if (isDeclared(kind, next)) {
                mentions.declared.add(current.text());
            }
            boolean isArgument = !open.isEmpty() && open.element().depth + 1 == scopes.parentheses();
            use(current, isArgument && kind == Kind.TAG ? open.element().name.text() : "");
        }
    }

    private boolean followsType() {
        return isTypeName(previous) || (previous.is(">") && BASIC_TYPES.contains(earlier.text()));
    }

    private boolean isDefined(Token next) {
        return (scopes.amongEnumerators() && (previous.is("{") || previous.is(",")))
                || (TYPE_HEADS.contains(previous.text()) && (next.is("{") || next.is(":")));
    }

    private boolean isDeclared(Kind kind, Token next) {
        if (Set.of("=", "[", ".", "->", "::").contains(next.text())) {
            return true;
        }
        if ((followsType() && (next.is("{") || next.is(":")))
                || (earlier.is("<") && Set.of("class", "typename").contains(previous.text()))) {
            return true;
        }
        boolean ends = next.is(";") || next.is(",") || next.is(")");
        if (isTypeName(previous) && !TYPE_HEADS.contains(previous.text())) {
            return ends;
        }
        // A constant can be multiplied or compared, but a routine cannot.
        boolean afterPointer = previous.is("*") || previous.is(">") || (previous.is("&") && isTypeName(earlier));
        return (ends && kind == Kind.ROUTINE && afterPointer)
                || (next.is(";") && (previous.is("}") || previous.is(",")));
    }

    /** Tells from what follows its parentheses whether a routine was called or defined. Returns false if not yet. */
    private boolean settle(Call call, Token next) {
        boolean isQualifier = QUALIFIERS.contains(next.text()) || next.text().startsWith("_");
        boolean oldStyle = current.is(")") && isTypeName(next) && !isQualifier && scopes.amongDeclarations();
        if (next.is("{") || oldStyle) {
            mentions.define(call.name.text());
        } else if (!call.mayBePrototype) {
            use(call.name, "");
        } else if (next.is(";") || (next.is(",") && scopes.parentheses() == 0)) {
            mentions.prototypes.add(call.name.text());
        } else {
            return false;
        }
        return true;
    }

    private void use(Token name, String routine) {
        mentions.use(name.text(), routine, new Place(file, name.line()));
    }
}
