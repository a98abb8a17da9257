package org.catwalk.formalism.ccg.lexicon;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.Written;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Scanner;
import org.catwalk.source.Span;
import org.catwalk.source.Token;
import org.catwalk.text.Words;

/** Reads a meaning in NLTK's logic. Its operators become constants, and its binders take narrow scope. */
public final class LogicReader {
    /** From the tightest to the loosest. */
    private enum Level {
        LAMBDA,
        NEGATION,
        APPLICATION,
        EQUALITY,
        QUANTIFIER,
        CONJUNCTION,
        DISJUNCTION,
        IMPLICATION,
        EQUIVALENCE,
        WHOLE
    }

    private record Operator(String constant, Level level, List<String> spellings) {}

    private static final List<Operator> BINARY = List.of(
            new Operator("eq", Level.EQUALITY, List.of("=", "==", "!=")),
            new Operator("and", Level.CONJUNCTION, List.of("&", "and", "^")),
            new Operator("or", Level.DISJUNCTION, List.of("|", "or")),
            new Operator("implies", Level.IMPLICATION, List.of("->", "implies", "=>")),
            new Operator("iff", Level.EQUIVALENCE, List.of("<->", "iff", "<=>")));
    private static final Map<String, String> QUANTIFIERS =
            Map.of("exists", "exists", "some", "exists", "exist", "exists", "all", "all", "forall", "all");
    private static final Pattern SYMBOL =
            Pattern.compile("<[-=]>|[-=]>|[!=]=|\\\\\\\\?|[-!=&^|.(),]|λ(?=\\p{L}[0-9]*[ .])");
    private static final Pattern VARIABLE = Pattern.compile("\\p{L}[0-9]*");

    private static final String IOTA = "iota";
    private static final Pattern DESCRIPTION = Pattern.compile(IOTA + "\\h+\\p{L}[0-9]*+(?![\\p{L}_])");

    private final Scanner in;
    private final Consumer<Diagnostic> warnings;
    private final List<String> binders = new ArrayList<>();
    private final Set<String> closed = new HashSet<>();
    private final IdentityHashMap<Term, Span> places = new IdentityHashMap<>(4);
    private boolean describes;

    public LogicReader(Scanner in, Consumer<Diagnostic> warnings) {
        this.in = in;
        this.warnings = warnings;
    }

    public Written whole() {
        Term term = term(Level.WHOLE);
        in.expectEnd("an operator or the end of the meaning");
        return new Written(term, places, describes);
    }

    private Term placed(Term term, int start) {
        places.putIfAbsent(term, in.since(start));
        return term;
    }

    /** Takes in every operator that binds more tightly than the context. */
    private Term term(Level context) {
        int start = in.start();
        Term term = operand();
        for (int links = 0; ; links++) {
            in.requireShortChain(links, "operator");
            placed(term, start);
            String next = ahead();
            Optional<Operator> operator = binary(next).filter(found -> found.level.compareTo(context) < 0);
            if (next.equals("(") && Level.APPLICATION.compareTo(context) < 0) {
                term = applied(term, start);
            } else if (operator.isPresent()) {
                take(Token.Kind.CONNECTIVE);
                Term both = new Term.Application(apply(operator.get().constant, term), term(operator.get().level));
                term = next.equals("!=") ? apply("not", both) : both;
            } else {
                return term;
            }
        }
    }

    private Term operand() {
        String next = ahead();
        if (in.accept("(", Token.Kind.OPENING)) {
            return in.enclosed(() -> term(Level.WHOLE), ")");
        }
        if (next.equals("-") || next.equals("!") || next.equals("not")) {
            take(Token.Kind.CONNECTIVE);
            return apply("not", in.nested(() -> term(Level.NEGATION)));
        }
        if (next.startsWith("\\") || (next.equals("λ") && symbolAt(in.start()) > 0)) {
            return bound(Level.LAMBDA, UnaryOperator.identity());
        }
        if (next.equals(IOTA) && in.matchAt(in.start(), DESCRIPTION) > 0) {
            describes = true;
            return bound(Level.QUANTIFIER, scope -> apply(IOTA, scope));
        }
        String quantifier = QUANTIFIERS.get(next);
        if (quantifier != null) {
            return bound(Level.QUANTIFIER, scope -> apply(quantifier, scope));
        }
        if (!isName(next)) {
            throw in.expected("a term");
        }
        int start = in.start();
        Term name = placed(name(next), start);
        return in.sees("(") ? applied(name, start) : name;
    }

    private Term name(String name) {
        int binder = binders.lastIndexOf(name);
        take(binder < 0 ? Token.Kind.CONSTANT : Token.Kind.VARIABLE);
        if (binder < 0 && closed.remove(name)) {
            warnings.accept(
                    Diagnostic.warning(
                            in.last(),
                            "this '" + name
                                    + "' is outside its binder, which takes narrow scope; put parentheses round the binder's body"));
        }
        return binder < 0 ? new Term.Constant(name) : new Term.Bound(binders.size() - 1 - binder);
    }

    private Term bound(Level level, UnaryOperator<Term> wrap) {
        take(Token.Kind.KEYWORD);
        int outer = binders.size();
        do {
            if (!VARIABLE.matcher(ahead()).matches()) {
                throw in.expected("a variable to bind: one letter, and perhaps digits");
            }
            binders.add(take(Token.Kind.VARIABLE));
        } while (isName(ahead()));
        in.accept(".", Token.Kind.PUNCTUATION);
        Term term = in.nested(() -> term(level));
        while (binders.size() > outer) {
            String name = binders.remove(binders.size() - 1);
            closed.add(name);
            term = wrap.apply(new Term.Abstraction(name, term));
        }
        return term;
    }

    private Term applied(Term function, int start) {
        in.expect("(", Token.Kind.OPENING, "'('");
        return in.enclosed(() -> in.separated(",", () -> term(Level.WHOLE)), ")").stream()
                .reduce(function, (head, argument) -> placed(head.apply(argument), start));
    }

    private static Term apply(String constant, Term argument) {
        return new Term.Application(new Term.Constant(constant), argument);
    }

    private static Optional<Operator> binary(String token) {
        return BINARY.stream()
                .filter(operator -> operator.spellings.contains(token))
                .findFirst();
    }

    private boolean isName(String token) {
        return !token.isEmpty()
                && symbolAt(in.start()) == 0
                && binary(token).isEmpty()
                && !QUANTIFIERS.containsKey(token)
                && !token.equals("not");
    }

    private String ahead() {
        return in.text(new Span(in.start(), tokenEnd()));
    }

    private String take(Token.Kind kind) {
        return in.takeTo(tokenEnd(), kind);
    }

    /** A name runs to the next space or symbol. */
    private int tokenEnd() {
        int end = in.start();
        while (in.at(end) >= 0 && !Words.isSpace(in.at(end)) && symbolAt(end) == 0) {
            end++;
        }
        return end > in.start() ? end : end + symbolAt(end);
    }

    private int symbolAt(int offset) {
        int c = in.at(offset);
        return c < 0 || (c != 'λ' && Scanner.isWordCharacter(c)) ? 0 : in.matchAt(offset, SYMBOL);
    }
}
