package org.catwalk.formalism.cclg.lexicon;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.formalism.cclg.description.Expression;
import org.catwalk.formalism.cclg.description.Expression.Binder;
import org.catwalk.formalism.cclg.description.Type;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Scanner;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;
import org.catwalk.text.Spelling;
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

    private record Bound(Binder binder, Inferred type) {}

    /** The macros that it has met, at their places. */
    final Map<Span, Macro> uses = new LinkedHashMap<>();

    private final Scanner in;
    private final Map<String, Macro> macros;
    private final Consumer<Diagnostic> warnings;
    private final List<Bound> scope = new ArrayList<>();
    private final Set<Binder> used = new HashSet<>();
    private final Map<Span, String> atoms = new LinkedHashMap<>();

    ExpressionReader(Scanner in, Map<String, Macro> macros, Consumer<Diagnostic> warnings) {
        this.in = in;
        this.macros = macros;
        this.warnings = warnings;
    }

    /** The description of an entry or a transformation, which must have the type that the owner needs. */
    Expression read(Type type, String owner) {
        Typed typed = expression();
        if (in.sees(";")) {
            require(typed, Inferred.of(type), owner + " needs");
        }
        return typed.expression;
    }

    /** A macro's body, as a function of its parameters. */
    Typed macro(Map<String, Span> parameters) {
        parameters.keySet().forEach(this::bind);
        Typed typed = description(expression(), "a macro's body");
        while (!scope.isEmpty()) {
            Binder parameter = scope.get(scope.size() - 1).binder;
            if (!used.contains(parameter)) {
                warnings.accept(Diagnostic.warning(
                        requireNonNull(parameters.get(parameter.name())),
                        "the parameter '" + parameter.name() + "' is never used"));
            }
            typed = abstracted(typed, typed.span);
        }
        return typed;
    }

    private Typed expression() {
        return junction(false, () -> junction(true, this::unary));
    }

    private Typed junction(boolean isAnd, Supplier<Typed> operand) {
        Typed first = operand.get();
        List<Expression> operands = new ArrayList<>(List.of(first.expression));
        while (isAnd ? Syntax.symbol(in, "&", "∧") : Syntax.symbol(in, "|", "∨")) {
            String sign = "'" + in.text(in.last()) + "'";
            description(first, "an operand of " + sign);
            operands.add(require(
                            description(operand.get(), "an operand of " + sign),
                            first.type,
                            "what comes before " + sign + " has")
                    .expression);
        }
        return operands.size() == 1
                ? first
                : new Typed(
                        new Expression.Junction(isAnd, List.copyOf(operands)),
                        first.type,
                        in.since(first.span.start()));
    }

    private Typed unary() {
        int start = in.start();
        if (Syntax.symbol(in, "~", "¬")) {
            Typed operand = description(in.nested(this::unary), "an operand of '~'");
            return new Typed(new Expression.Not(operand.expression), operand.type, in.since(start));
        }
        if (seesLambda()) {
            return in.nested(this::lambda);
        }
        Typed typed = primary();
        boolean apart = Syntax.symbol(in, "\\=", "≠");
        if (apart || Syntax.symbol(in, "=", "≐")) {
            String need = "a side of '" + in.text(in.last()) + "' needs";
            Expression equal = new Expression.Equal(
                    require(typed, Inferred.of(Type.FS), need).expression,
                    require(primary(), Inferred.of(Type.FS), need).expression);
            return new Typed(apart ? new Expression.Not(equal) : equal, Inferred.of(Type.BOOL), in.since(start));
        }
        int arguments = 0;
        while (in.sees("(")
                || Syntax.seesName(in)
                || Syntax.seesKeyword(in, "true")
                || Syntax.seesKeyword(in, "false")) {
            typed = applied(typed, primary());
            in.requireShortChain(++arguments, "argument");
        }
        if (seesLambda()) {
            throw in.expected("parentheses round a lambda that is an argument");
        }
        return typed;
    }

    private boolean seesLambda() {
        return in.sees("λ") || (in.sees("\\") && !in.sees("\\="));
    }

    private Typed lambda() {
        int start = in.start();
        in.accept(in.sees("λ") ? "λ" : "\\", Token.Kind.KEYWORD);
        bind(Syntax.name(in, Token.Kind.VARIABLE, "a variable to bind"));
        if (!seesLambda()) {
            in.expect(".", Token.Kind.PUNCTUATION, "'.' or a further lambda");
            return abstracted(description(expression(), "a lambda's body"), in.since(start));
        }
        return abstracted(in.nested(this::lambda), in.since(start));
    }

    private void bind(String name) {
        scope.add(new Bound(new Binder(name), Inferred.unknown()));
    }

    private Typed abstracted(Typed body, Span span) {
        Bound bound = scope.remove(scope.size() - 1);
        return new Typed(
                new Expression.Lambda(bound.binder, body.expression), Inferred.function(bound.type, body.type), span);
    }

    private Typed applied(Typed function, Typed argument) {
        Inferred parameter = Inferred.unknown();
        Inferred result = Inferred.description();
        if (function.type.unify(Inferred.function(parameter, result)).isPresent()) {
            String atom = atoms.get(function.span);
            throw new SyntaxException(
                    function.span,
                    "this has the type " + function.type.print(new ArrayList<>()) + ", and cannot be applied"
                            + (atom == null
                                    ? notes(function.span)
                                    : unbound(atom) + Spelling.hint(atom, macros.keySet())));
        }
        Span whole = function.span.through(argument.span);
        parameter.unify(argument.type).ifPresent(fault -> {
            throw mismatch(fault, argument, parameter, "the function needs", whole);
        });
        return new Typed(new Expression.Apply(function.expression, argument.expression), result, whole);
    }

    private Typed primary() {
        int start = in.start();
        if (in.accept("(", Token.Kind.OPENING)) {
            Typed inner = Syntax.parenthesised(in, this::expression);
            return new Typed(inner.expression, inner.type, in.since(start));
        }
        if (Syntax.keyword(in, "true") || Syntax.keyword(in, "false")) {
            return new Typed(
                    new Expression.Truth(in.text(in.last()).equals("true")), Inferred.description(), in.last());
        }
        String next = Syntax.nextName(in);
        Bound bound = innermost(next);
        Macro macro = bound == null ? macros.get(next) : null;
        Syntax.name(
                in,
                bound != null ? Token.Kind.VARIABLE : macro != null ? Token.Kind.ABBREVIATION : Token.Kind.CONSTANT,
                "a description");
        return macro != null ? expansion(macro) : path(next, bound);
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
        Typed start = new Typed(
                new Expression.Name(binder, name, List.of()), bound == null ? Inferred.of(Type.FS) : bound.type, root);
        List<String> features = new ArrayList<>();
        while (in.accept(".", Token.Kind.PUNCTUATION)) {
            require(start, Inferred.of(Type.FS), "the start of a path needs");
            if (Syntax.nextName(in).isEmpty()) {
                throw in.expected("a feature");
            }
            features.add(in.take(Syntax::isNameCharacter, Token.Kind.WORD));
            in.requireShortChain(features.size(), "feature");
        }
        Span span = in.since(root.start());
        if (binder != null) {
            used.add(binder);
        } else {
            atoms.put(root, name);
            if (!features.isEmpty()) {
                warnings.accept(Diagnostic.warning(span, "an atom has no features" + unbound(name)));
            }
        }
        return new Typed(new Expression.Name(binder, name, List.copyOf(features)), start.type, span);
    }

    private Typed expansion(Macro macro) {
        Span name = in.last();
        uses.put(name, macro);
        Typed typed = new Typed(macro.expression(), macro.type().copy(), name);
        List<Typed> arguments = macro.arity() > 0 && in.accept("(", Token.Kind.OPENING)
                ? Syntax.parenthesised(in, () -> in.separated(",", this::expression))
                : List.of();
        if (arguments.size() != macro.arity()) {
            throw new SyntaxException(
                    in.since(name.start()),
                    "the macro " + macro.name() + " takes " + Words.count(macro.arity(), "argument") + ", not "
                            + arguments.size());
        }
        for (Typed argument : arguments) {
            typed = applied(typed, argument);
        }
        return new Typed(typed.expression, typed.type, in.since(name.start()));
    }

    private Typed description(Typed typed, String role) {
        if (typed.type.unify(Inferred.description()).isPresent()) {
            throw new SyntaxException(
                    typed.span,
                    "this is a feature structure, of type fs, but " + role + " must be a description"
                            + Optional.ofNullable(atoms.get(typed.span))
                                    .map(ExpressionReader::unbound)
                                    .orElse(""));
        }
        return typed;
    }

    private Typed require(Typed typed, Inferred expected, String need) {
        typed.type.unify(expected).ifPresent(fault -> {
            throw mismatch(fault, typed, expected, need, typed.span);
        });
        return typed;
    }

    private SyntaxException mismatch(Inferred.Fault fault, Typed typed, Inferred expected, String need, Span involved) {
        List<Inferred> unknowns = new ArrayList<>();
        String types =
                "this has the type " + typed.type.print(unknowns) + ", but " + need + " " + expected.print(unknowns);
        String cause = switch (fault) {
            case MISMATCH -> "";
            case INFINITE -> ", which would make an infinite type";
            case STRUCTURE -> ", and fs cannot stand for a description";
        };
        return new SyntaxException(typed.span, types + cause + notes(involved));
    }

    /** The macros inside a span, and the atoms there that look like variables. */
    private String notes(Span span) {
        Stream<String> ofMacros = uses.entrySet().stream()
                .filter(use -> span.touches(use.getKey().start()))
                .map(use -> "; " + use.getValue().describe());
        Stream<String> ofAtoms = atoms.entrySet().stream()
                .filter(atom -> span.touches(atom.getKey().start())
                        && (atom.getKey().equals(span) || atom.getValue().matches("\\p{L}[0-9]*")))
                .map(atom -> unbound(atom.getValue()));
        return Stream.concat(ofMacros.distinct().limit(2), ofAtoms.distinct().limit(2))
                .collect(Collectors.joining());
    }

    private static String unbound(String atom) {
        return "; " + atom + " is not bound here, so it is an atom";
    }
}
