package org.catwalk.lambda;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Fix;
import org.catwalk.source.Scanner;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Reads a term in logic notation. A sign becomes its {@link Logical} constant.
 *
 * <pre>
 * term      = unary {("↔" | "→" | "∨" | "∧" | "=" | "≠") unary}        loosest first
 * unary     = "¬" unary | (binder | simple | "[" term "]") {arguments | "[" term {"," term} "]" | binder | simple}
 * binder    = BINDER variable {variable} "." term | SIGN variable "[" term "]"
 *           | ("∀" | "∃") variable unary | "λ" variable binder
 * variable  = IDENT [":" type]
 * simple    = IDENT {arguments} | "(" term ")" | "⟨" term "," term "⟩"
 * arguments = "(" term {"," term} ")"                                  inside simple: only with no space before "("
 * </pre>
 */
public final class TermReader {
    private record Operator(int level, Logical constant, boolean negated, String sign, String ascii) {
        boolean chains() {
            return constant == Logical.AND || constant == Logical.OR;
        }
    }

    private static final List<Operator> OPERATORS = List.of(
            new Operator(0, Logical.IFF, false, "↔", "<->"),
            new Operator(1, Logical.IMPLIES, false, "→", "->"),
            new Operator(2, Logical.OR, false, "∨", "|"),
            new Operator(3, Logical.AND, false, "∧", "&"),
            new Operator(4, Logical.EQ, false, "=", "="),
            new Operator(4, Logical.EQ, true, "≠", "!="));
    private static final Map<String, Logical> BINDING_WORDS =
            Map.of("all", Logical.ALL, "forall", Logical.ALL, "exists", Logical.EXISTS, "iota", Logical.IOTA);

    private record Variable(String name, @Nullable Type type, int start) {}

    private final Scanner in;
    private final BiConsumer<String, Span> constants;
    private final List<String> binders = new ArrayList<>();
    private final IdentityHashMap<Term, Span> places = new IdentityHashMap<>(4);
    private boolean logical;

    /** A row of names up to here is known not to end in a dot, which spares looking along it again. */
    private int undotted = -1;

    /** Reports each unbound name to {@code constants}. */
    public TermReader(Scanner in, BiConsumer<String, Span> constants) {
        this.in = in;
        this.constants = constants;
    }

    /** Reads a text that is one term, or throws {@link SyntaxException}. */
    public static Written whole(String text) {
        Scanner in = Scanner.of(text);
        Written written = new TermReader(in, (name, span) -> {}).written();
        in.expectEnd("a connective or the end of the term");
        return written;
    }

    /** Returns the unbound names of a text, as far as it reads as a term. */
    public static List<String> constantsOf(String text) {
        List<String> names = new ArrayList<>();
        try {
            new TermReader(Scanner.of(text), (name, span) -> names.add(name)).term();
            return names;
        } catch (SyntaxException unreadable) {
            return names;
        }
    }

    public static boolean startsIdentifier(int c) {
        return Scanner.isWordCharacter(c) && c != 'λ';
    }

    public static boolean continuesIdentifier(int c) {
        return startsIdentifier(c) || c == '\'' || c == '′';
    }

    /** Reads a term, with the places of its parts. */
    public Written written() {
        Term term = term();
        return new Written(term, places, logical);
    }

    public Term term() {
        return term(0);
    }

    /** Takes in every operator of this level or a tighter one. */
    private Term term(int loosest) {
        int start = in.start();
        Term left = unary();
        int links = 0;
        for (Operator operator = operator(); operator != null && operator.level >= loosest; operator = operator()) {
            in.acceptAny(Token.Kind.CONNECTIVE, operator.sign, operator.ascii);
            in.requireShortChain(++links, "connective");
            Span sign = in.last();
            Term partial = at(start, sign(operator.constant, sign).apply(left));
            int second = in.start();
            left = at(start, partial.apply(term(operator.level + 1)));
            if (operator.negated) {
                left = at(start, sign(Logical.NOT, sign).apply(left));
            }
            Operator next = operator();
            if (next != null && next.level == operator.level && !operator.chains()) {
                throw chain(next, start, second);
            }
        }
        return left;
    }

    private @Nullable Operator operator() {
        for (Operator operator : OPERATORS) {
            if (in.sees(operator.sign) || in.sees(operator.ascii)) {
                return operator;
            }
        }
        return null;
    }

    private SyntaxException chain(Operator operator, int first, int second) {
        int middleEnd = in.last().end();
        in.acceptAny(Token.Kind.CONNECTIVE, operator.sign, operator.ascii);
        Span sign = in.last();
        term(operator.level + 1);
        Span whole = in.since(first);
        String left = "(" + in.text(new Span(first, middleEnd)) + ")" + in.text(new Span(middleEnd, whole.end()));
        String right = in.text(new Span(first, second)) + "(" + in.text(in.since(second)) + ")";
        return new SyntaxException(Diagnostic.error(
                        sign,
                        "this can be read in two ways; write " + Words.cut(left, 80) + " or " + Words.cut(right, 80))
                .with(Fix.replacing(whole, left))
                .with(Fix.replacing(whole, right)));
    }

    private Term unary() {
        int start = in.start();
        if (!in.sees("->") && in.acceptAny(Token.Kind.CONNECTIVE, "¬", "-")) {
            Term not = sign(Logical.NOT, in.last());
            return at(start, not.apply(in.nested(this::unary)));
        }
        Term term = in.sees("[") ? squared() : operand();
        while (true) {
            if (in.sees("(") || in.sees("[")) {
                term = applied(term, start);
            } else if (seesSign() || startsIdentifier(in.peek()) || in.sees("⟨") || (in.sees("<") && !in.sees("<->"))) {
                logical |= seesSign();
                term = at(start, term.apply(operand()));
            } else {
                return term;
            }
        }
    }

    private boolean seesSign() {
        int c = in.peek();
        return c == 'λ' || c == '\\' || c == '∀' || c == '∃';
    }

    private Term squared() {
        logical = true;
        in.expect("[", Token.Kind.OPENING, "'['");
        return in.enclosed(this::term, "]");
    }

    /** Reads a binder, or else a simple term. */
    private Term operand() {
        // A term that is pasted from a Python string has its backslashes doubled.
        if (in.acceptAny(Token.Kind.KEYWORD, "λ", "\\\\", "\\")) {
            return bound(null);
        }
        if (in.acceptAny(Token.Kind.KEYWORD, "∀", "∃")) {
            return bound(in.text(in.last()).equals("∀") ? Logical.ALL : Logical.EXISTS);
        }
        String word = in.ahead(TermReader::continuesIdentifier);
        boolean iota = word.startsWith("ι");
        Logical quantifier = iota ? Logical.IOTA : BINDING_WORDS.get(word);
        if (quantifier != null) {
            int end = in.start() + (iota ? 1 : word.length());
            if (isDotted(end) || (iota && isSquared(end))) {
                in.takeTo(end, Token.Kind.KEYWORD);
                return bound(quantifier);
            }
        }
        return simple();
    }

    private boolean isDotted(int from) {
        if (from <= undotted) {
            return false;
        }
        Scanner ahead = from(from);
        boolean some = false;
        while (startsIdentifier(ahead.peek())) {
            variable(ahead);
            some = true;
        }
        if (some && ahead.sees(".")) {
            return true;
        }
        undotted = ahead.start() - 1;
        return false;
    }

    private boolean isSquared(int from) {
        Scanner ahead = from(from);
        if (!startsIdentifier(ahead.peek())) {
            return false;
        }
        variable(ahead);
        return ahead.sees("[");
    }

    private Scanner from(int offset) {
        Scanner ahead = in.lookahead();
        ahead.passTo(offset);
        return ahead;
    }

    private static Variable variable(Scanner in) {
        if (!startsIdentifier(in.peek())) {
            throw in.expected("a variable to bind");
        }
        int start = in.start();
        String name = in.take(TermReader::continuesIdentifier, Token.Kind.VARIABLE);
        return new Variable(name, in.accept(":", Token.Kind.PUNCTUATION) ? TypeReader.read(in) : null, start);
    }

    /** Reads what follows a binder's sign. A λ has no quantifier. */
    private Term bound(@Nullable Logical quantifier) {
        Span sign = in.last();
        boolean dotted = isDotted(in.start());
        List<Variable> variables = new ArrayList<>();
        do {
            variables.add(variable(in));
        } while (dotted && !in.accept(".", Token.Kind.PUNCTUATION));
        variables.forEach(variable -> binders.add(variable.name));
        Term term = dotted ? in.nested(this::term) : undottedBody(quantifier);
        for (int i = variables.size() - 1; i >= 0; i--) {
            Variable variable = variables.get(i);
            int start = i == 0 ? sign.start() : variable.start;
            logical |= variable.type != null || variable.name.contains("′");
            binders.remove(binders.size() - 1);
            term = at(start, new Term.Abstraction(variable.name, variable.type, term));
            term = quantifier == null ? term : at(start, sign(quantifier, sign).apply(term));
        }
        return term;
    }

    private Term undottedBody(@Nullable Logical quantifier) {
        logical = true;
        if (in.sees("[")) {
            return squared();
        }
        if (quantifier != null) {
            return in.nested(this::unary);
        }
        if (seesSign()) {
            return in.nested(this::operand);
        }
        while (startsIdentifier(in.peek())) {
            variable(in);
        }
        throw in.expected("'.' to end the variables of this λ");
    }

    private Term simple() {
        int start = in.start();
        if (in.accept("(", Token.Kind.OPENING)) {
            return in.enclosed(this::term, ")");
        }
        if (in.accept("⟨", Token.Kind.OPENING)) {
            return at(start, in.enclosed(this::pair, "⟩", ">"));
        }
        if (!in.sees("<->") && in.accept("<", Token.Kind.OPENING)) {
            return at(start, in.enclosed(this::pair, ">", "⟩"));
        }
        Term term = at(start, name());
        while (in.at(in.last().end()) == '(') {
            term = applied(term, start);
        }
        return term;
    }

    private Term name() {
        if (!startsIdentifier(in.peek())) {
            throw in.expected("a term");
        }
        int binder = binders.lastIndexOf(in.ahead(TermReader::continuesIdentifier));
        String name = in.take(TermReader::continuesIdentifier, binder < 0 ? Token.Kind.CONSTANT : Token.Kind.VARIABLE);
        logical |= name.contains("′");
        if (binder >= 0) {
            return new Term.Bound(binders.size() - 1 - binder);
        }
        constants.accept(name, in.last());
        return new Term.Constant(name);
    }

    private Term pair() {
        Term first = term();
        in.expect(",", Token.Kind.PUNCTUATION, "',' and the second half of the pair");
        return new Term.Pair(first, term());
    }

    private Term applied(Term function, int start) {
        boolean square = in.sees("[");
        logical |= square;
        in.accept(square ? "[" : "(", Token.Kind.OPENING);
        Term whole = in.enclosed(
                () -> {
                    Term term = function;
                    do {
                        term = at(start, term.apply(term()));
                    } while (in.accept(",", Token.Kind.PUNCTUATION));
                    return term;
                },
                square ? "]" : ")");
        return at(start, whole);
    }

    private Term sign(Logical constant, Span place) {
        logical = true;
        Term term = constant.constant();
        places.put(term, place);
        return term;
    }

    /** Notes that the term runs from an offset to the last token. */
    private Term at(int start, Term term) {
        places.put(term, in.since(start));
        return term;
    }
}
