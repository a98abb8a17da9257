package org.catwalk.formalism.cclg.lexicon;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.catwalk.formalism.cclg.description.Expression;
import org.catwalk.formalism.cclg.description.Expression.Binder;
import org.catwalk.formalism.cclg.description.Source;
import org.catwalk.formalism.cclg.description.Type;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Scanner;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Reads the description of one statement, and infers its type as it goes.
 *
 * <pre>
 * expr    = conj {"|" conj}
 * conj    = unary {"&amp;" unary}
 * unary   = "~" unary | lambda | primary ("=" | "\=") primary | primary {primary}
 * lambda  = "\" NAME ("." expr | lambda)
 * primary = "true" | "false" | "(" expr ")" | NAME {"." NAME} | MACRO ["(" expr {"," expr} ")"]
 * </pre>
 */
final class ExpressionReader {
    record Typed(Expression expression, Inferred type, Span span) {}

    /** Hears of what concerns the whole file. A text that is read for a second time has a deaf one. */
    interface Listener {
        Listener DEAF = new Listener() {};

        default void feature(String name, Span span) {}

        default void use(Macro macro, Span span) {}

        default void warning(Diagnostic warning) {}
    }

    private static final class Bound {
        final Binder binder;
        final Inferred type = Inferred.unknown();
        boolean used;

        Bound(String name) {
            this.binder = new Binder(name);
        }
    }

    private final Scanner in;
    private final Macros macros;
    private final String macroName;
    private final Listener listener;
    private final Typing typing;
    private final List<Bound> scope = new ArrayList<>();

    /** The name is that of the macro whose body is read, and otherwise empty. */
    ExpressionReader(Scanner in, Macros macros, String macroName, Listener listener) {
        this.in = in;
        this.macros = macros;
        this.macroName = macroName;
        this.listener = listener;
        this.typing = new Typing(macros);
    }

    /** Reads the description of an entry or a transformation, which must have the type that its owner needs. */
    Expression read(Type type, Supplier<String> owner) {
        Typed typed = junction(false);
        if (in.sees(";")) {
            typing.require(typed, Inferred.of(type), () -> owner.get() + " needs");
        }
        return typed.expression;
    }

    /** Reads a macro's body, and returns it as a function of the parameters. */
    Typed macro(Map<String, Span> parameters) {
        parameters.keySet().forEach(name -> scope.add(new Bound(name)));
        Typed typed = typing.description(junction(false), "a macro's body");
        while (!scope.isEmpty()) {
            Bound parameter = scope.get(scope.size() - 1);
            if (!parameter.used) {
                String name = parameter.binder.name();
                listener.warning(Diagnostic.warning(
                        requireNonNull(parameters.get(name)), "the parameter '" + name + "' is never used"));
            }
            typed = abstracted(typed, typed.span);
        }
        return typed;
    }

    private Typed junction(boolean isAnd) {
        Typed first = isAnd ? unary() : junction(true);
        if (!acceptConnective(isAnd)) {
            return first;
        }
        String role = isAnd ? "an operand of '&'" : "an operand of '|'";
        List<Expression> operands = new ArrayList<>();
        operands.add(typing.description(first, role).expression);
        do {
            Typed next = typing.description(isAnd ? unary() : junction(true), role);
            operands.add(typing.require(next, first.type, () -> "what comes before '" + (isAnd ? "&" : "|") + "' has")
                    .expression);
        } while (acceptConnective(isAnd));
        return new Typed(new Expression.Junction(isAnd, operands), first.type, in.since(first.span.start()));
    }

    private boolean acceptConnective(boolean isAnd) {
        return isAnd ? Syntax.symbol(in, '&', '∧') : Syntax.symbol(in, '|', '∨');
    }

    private Typed unary() {
        int start = in.start();
        if (Syntax.symbol(in, '~', '¬')) {
            Typed operand = typing.description(in.nested(this::unary), "an operand of '~'");
            return new Typed(new Expression.Not(operand.expression), operand.type, in.since(start));
        }
        if (seesLambda()) {
            return in.nested(this::lambda);
        }
        Typed typed = primary();
        boolean apart = in.accept("\\=", Token.Kind.CONNECTIVE) || Syntax.symbol(in, '≠', '≠');
        if (apart || Syntax.symbol(in, '=', '≐')) {
            Supplier<String> need = () -> "a side of an equation needs";
            Expression left = typing.require(typed, Inferred.FS, need).expression;
            Expression right = typing.require(primary(), Inferred.FS, need).expression;
            Span span = in.since(start);
            Expression equal =
                    new Expression.Equal(left, right, new Source.Site(span, macroName, isAtom(left) || isAtom(right)));
            return new Typed(apart ? new Expression.Not(equal) : equal, Inferred.BOOL, span);
        }
        int arguments = 0;
        while (in.peek() == '(' || Syntax.seesName(in) || seesTruth()) {
            typed = typing.applied(typed, this::primary);
            in.requireShortChain(++arguments, "argument");
        }
        if (seesLambda()) {
            throw in.expected("parentheses round a lambda that is an argument");
        }
        return typed;
    }

    private static boolean isAtom(Expression expression) {
        return expression instanceof Expression.Name name && name.binder() == null;
    }

    private boolean seesTruth() {
        return Syntax.seesKeyword(in, "true") || Syntax.seesKeyword(in, "false");
    }

    private boolean seesLambda() {
        return in.peek() == 'λ' || (in.peek() == '\\' && !in.sees("\\="));
    }

    private Typed lambda() {
        int start = in.start();
        in.takeTo(start + 1, Token.Kind.KEYWORD);
        scope.add(new Bound(Syntax.name(in, Token.Kind.VARIABLE, "a variable to bind")));
        if (!seesLambda()) {
            in.expect(".", Token.Kind.PUNCTUATION, "'.' or a further lambda");
            return abstracted(typing.description(junction(false), "a lambda's body"), in.since(start));
        }
        return abstracted(in.nested(this::lambda), in.since(start));
    }

    private Typed abstracted(Typed body, Span span) {
        Bound bound = scope.remove(scope.size() - 1);
        return new Typed(
                new Expression.Lambda(bound.binder, body.expression), Inferred.function(bound.type, body.type), span);
    }

    private Typed primary() {
        int start = in.start();
        if (Syntax.opening(in)) {
            Typed inner = Syntax.parenthesised(in, () -> junction(false));
            return new Typed(inner.expression, inner.type, in.since(start));
        }
        String name = Syntax.nextName(in);
        if (name.equals("true") || name.equals("false")) {
            in.accept(name, Token.Kind.KEYWORD);
            return new Typed(new Expression.Truth(name.equals("true")), Inferred.description(), in.last());
        }
        Bound bound = innermost(name);
        Macro macro = bound == null ? macros.at(name, start) : null;
        Syntax.take(
                in,
                name,
                bound != null ? Token.Kind.VARIABLE : macro != null ? Token.Kind.ABBREVIATION : Token.Kind.CONSTANT,
                "a description");
        return macro != null ? expansion(macro) : path(name, bound);
    }

    private @Nullable Bound innermost(String name) {
        for (int level = scope.size() - 1; level >= 0; level--) {
            if (scope.get(level).binder.name().equals(name)) {
                return scope.get(level);
            }
        }
        return null;
    }

    private Typed path(String name, @Nullable Bound bound) {
        Span root = in.last();
        Binder binder = bound == null ? null : bound.binder;
        Typed start =
                new Typed(new Expression.Name(binder, name, List.of()), bound == null ? Inferred.FS : bound.type, root);
        if (bound != null) {
            bound.used = true;
        } else {
            typing.noteAtom(root, name);
        }
        if (in.peek() != '.') {
            return start;
        }
        typing.require(start, Inferred.FS, () -> "the start of a path needs");
        List<String> features = new ArrayList<>(2);
        while (in.accept(".", Token.Kind.PUNCTUATION)) {
            String feature = Syntax.feature(in);
            listener.feature(feature, in.last());
            features.add(feature);
            in.requireShortChain(features.size(), "feature");
        }
        Span span = in.since(root.start());
        if (bound == null) {
            listener.warning(Diagnostic.warning(span, "an atom has no features" + Typing.unbound(name)));
        }
        return new Typed(new Expression.Name(binder, name, features), start.type, span);
    }

    private Typed expansion(Macro macro) {
        Span name = in.last();
        listener.use(macro, name);
        typing.noteUse(name, macro);
        Typed typed = new Typed(macro.expression(), macro.type.copy(), name);
        List<Typed> arguments = macro.arity() > 0 && Syntax.opening(in)
                ? Syntax.parenthesised(in, () -> in.separated(",", () -> junction(false)))
                : List.of();
        if (arguments.size() != macro.arity()) {
            throw new SyntaxException(
                    in.since(name.start()),
                    "the macro " + macro.name() + " takes " + Words.count(macro.arity(), "argument") + ", not "
                            + arguments.size());
        }
        for (Typed argument : arguments) {
            typed = typing.applied(typed, () -> argument);
        }
        return new Typed(typed.expression, typed.type, in.since(name.start()));
    }
}
