package org.catwalk.formalism.acg.lexicon;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.catwalk.formalism.acg.term.Signature;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Fix;
import org.catwalk.source.Scanner;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;
import org.catwalk.text.Words;

/**
 * Reads a term.
 *
 * <pre>
 * term    = operand {operand} {INFIX operand {operand}}
 * operand = NAME | "(" term ")" | "(" SYMBOL ")" | PREFIX operand | ("lambda" | "Lambda" | "λ" | BINDER) NAME {NAME} "." term
 * </pre>
 */
public final class TermReader {
    private final Scanner in;
    private final Signature signature;
    private final Consumer<Diagnostic> warnings;
    private final List<String> scope = new ArrayList<>();

    TermReader(Scanner in, Signature signature, Consumer<Diagnostic> warnings) {
        this.in = in;
        this.signature = signature;
        this.warnings = warnings;
    }

    /** Reads the image in an entry that is known to have no error. */
    public static Written entry(SourceText source, Span image, Signature signature) {
        Scanner in = Lexemes.scanner(source, Token.IGNORED);
        in.passTo(image.start());
        return new TermReader(in, signature, warning -> {}).term();
    }

    Written term() {
        return infixes(0);
    }

    private Written infixes(int loosest) {
        Written left = operand();
        for (int arguments = 1; seesOperand(); arguments++) {
            left = applied(left, operand());
            in.requireShortChain(arguments, "argument");
        }
        String previous = "";
        int operators = 0;
        for (String infix = nextSymbol(); signature.precedence(infix) >= loosest; infix = nextSymbol()) {
            Signature.Fixity fixity = signature.fixity(infix);
            Written operator = constant(infix);
            in.requireShortChain(++operators, "operator");
            if (fixity == Signature.Fixity.NON_ASSOCIATIVE && infix.equals(previous)) {
                throw new SyntaxException(operator.span(), "'" + infix + "' is not associative; add parentheses");
            }
            int next = signature.precedence(infix) + (fixity == Signature.Fixity.RIGHT ? 0 : 1);
            left = applied(applied(operator, left), in.nested(() -> infixes(next)));
            previous = infix;
        }
        return left;
    }

    private String nextSymbol() {
        return Lexemes.declaredSymbol(in, signature);
    }

    private boolean seesOperand() {
        String name = Lexemes.name(in);
        if (!name.isEmpty()) {
            // A name that starts the next statement is reported as the missing semicolon that it is.
            int after = in.skip(in.start() + name.length(), Words::isSpace);
            return in.at(after) != ','
                    && (in.at(after) != ':'
                            || (in.at(after + 1) != '='
                                    && (scope.contains(name)
                                            || signature.terms().containsKey(name))));
        }
        return in.sees("(")
                || in.sees("λ")
                || Lexemes.word(in).equalsIgnoreCase("lambda")
                || (!Lexemes.symbol(in).isEmpty()
                        && !signature.fixity(nextSymbol()).isInfix());
    }

    private Written operand() {
        if (in.accept("(", Token.Kind.OPENING)) {
            Scanner ahead = in.lookahead();
            String symbol = nextSymbol();
            boolean alone = !symbol.isEmpty() && ahead.accept(symbol, Token.Kind.CONNECTIVE) && ahead.sees(")");
            int start = in.last().start();
            return new Written.Bracketed(in.enclosed(() -> alone ? constant(symbol) : term(), ")"), in.since(start));
        }
        if (Lexemes.keyword(in, "lambda") || in.accept("λ⁰", Token.Kind.KEYWORD)) {
            return abstraction(Written.Kind.LINEAR, in.last());
        }
        if (Lexemes.keyword(in, "Lambda")) {
            return abstraction(Written.Kind.NON_LINEAR, in.last());
        }
        if (in.accept("λ", Token.Kind.KEYWORD)) {
            return abstraction(Written.Kind.EITHER, in.last());
        }
        Written head = Lexemes.symbol(in).isEmpty() ? name() : symbol();
        Signature.Fixity fixity =
                head instanceof Written.Constant constant ? constant.declared().fixity() : Signature.Fixity.PLAIN;
        if (fixity == Signature.Fixity.BINDER && seesVariables()) {
            return applied(head, abstraction(Written.Kind.EITHER, head.span()));
        }
        return fixity == Signature.Fixity.PREFIX ? applied(head, in.nested(this::operand)) : head;
    }

    private boolean seesVariables() {
        Scanner ahead = in.lookahead();
        while (!Lexemes.name(ahead).isEmpty()) {
            Lexemes.pass(ahead);
        }
        return ahead.sees(".");
    }

    private Written abstraction(Written.Kind kind, Span lambda) {
        String name = Lexemes.takeName(in, Token.Kind.VARIABLE, "a variable to bind");
        if (signature.terms().containsKey(name)) {
            warnings.accept(Diagnostic.warning(in.last(), "this variable hides the constant " + name));
        }
        Span variable = in.last();
        scope.add(name);
        Written body = in.nested(() -> {
            if (!Lexemes.name(in).isEmpty()) {
                return abstraction(kind, lambda);
            }
            in.expect(".", Token.Kind.PUNCTUATION, "'.' or a further variable");
            return term();
        });
        scope.remove(scope.size() - 1);
        return new Written.Abstraction(kind, lambda, name, variable, body, in.since(lambda.start()));
    }

    private Written name() {
        String name = Lexemes.name(in);
        int level = scope.lastIndexOf(name);
        if (level >= 0) {
            Lexemes.take(in, name, Token.Kind.VARIABLE);
            return new Written.Variable(level, in.last());
        }
        Lexemes.takeName(in, Token.Kind.CONSTANT, "a term");
        Signature.Declared declared = signature.terms().get(name);
        if (declared == null) {
            throw new SyntaxException(Diagnostic.error(
                            in.last(), "'" + name + "' is neither a variable nor a constant of " + signature.name())
                    .suggesting(
                            name,
                            Stream.concat(scope.stream(), signature.terms().keySet().stream())
                                    .toList()));
        }
        return new Written.Constant(declared, in.last());
    }

    private Written symbol() {
        String symbol = nextSymbol();
        if (symbol.isEmpty()) {
            String unknown = Lexemes.takeSymbol(in, "");
            Diagnostic fault =
                    Diagnostic.error(in.last(), "the symbol '" + unknown + "' is not declared in " + signature.name());
            throw new SyntaxException(
                    unknown.equals("\\")
                            ? fault.with(Fix.replacing(
                                    in.last(), signature.notation().linearLambda()))
                            : fault);
        }
        if (signature.fixity(symbol).isInfix()) {
            throw in.expected("a term; by itself an infix symbol is written (" + symbol + ")");
        }
        return constant(symbol);
    }

    private Written constant(String symbol) {
        in.accept(symbol, Token.Kind.CONNECTIVE);
        return new Written.Constant(requireNonNull(signature.terms().get(symbol)), in.last());
    }

    private static Written applied(Written function, Written argument) {
        Span span = new Span(
                Math.min(function.span().start(), argument.span().start()),
                Math.max(function.span().end(), argument.span().end()));
        return new Written.Application(function, argument, span);
    }
}
