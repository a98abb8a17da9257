package org.catwalk.formalism.acg.lexicon;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.catwalk.formalism.acg.term.Signature;
import org.catwalk.lambda.Symbol;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.Type;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Scanner;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;

/**
 * Reads the declarations of a signature.
 *
 * <pre>
 * decl     = NAME {"," NAME} ":" ("type" | type) | NAME "=" type ":" "type" | NAME "=" term ":" type | operator ["=" term] ":" type
 * operator = "prefix" SYMBOL | "infix" ["[" option {"," option} "]"] SYMBOL | "binder" (NAME | SYMBOL)
 * </pre>
 */
final class SignatureReader {
    private record Name(String text, Span span) {}

    private static final Map<String, Signature.Fixity> ASSOCIATIVITIES = Map.of(
            "left",
            Signature.Fixity.LEFT,
            "right",
            Signature.Fixity.RIGHT,
            "nonassoc",
            Signature.Fixity.NON_ASSOCIATIVE);

    private final Scanner in;
    private final Signature signature;
    private final Consumer<Diagnostic> warnings;

    /** A large signature has few different types, and its constants share them. */
    private final Map<Type, Type> shared = new HashMap<>();

    private Signature.Fixity fixity = Signature.Fixity.PLAIN;
    private boolean types;
    private int below = -1;

    SignatureReader(Scanner in, Signature signature, Consumer<Diagnostic> warnings) {
        this.in = in;
        this.signature = signature;
        this.warnings = warnings;
    }

    void declaration() {
        fixity = Signature.Fixity.PLAIN;
        below = -1;
        types = declaresTypes();
        List<Name> names = operator().map(List::of).orElseGet(() -> in.separated(",", this::name));
        boolean defined = names.size() == 1 && in.accept("=", Token.Kind.PUNCTUATION);
        if (fixity == Signature.Fixity.PLAIN && types) {
            Optional<Type> meaning = defined ? Optional.of(new TypeReader(in, signature).type()) : Optional.empty();
            in.expect(":", Token.Kind.PUNCTUATION, "':'");
            Lexemes.keyword(in, "type");
            for (Name name : names) {
                requireNew(name, signature.types(), "type");
                signature.declare(name.text, meaning.orElse(new Type.Atom(name.text)));
            }
            return;
        }
        Optional<Written> written =
                defined ? Optional.of(new TermReader(in, signature, warnings).term()) : Optional.empty();
        in.expect(":", Token.Kind.PUNCTUATION, "':' and a type");
        Type type = shared.computeIfAbsent(new TypeReader(in, signature).type(), first -> first);
        if (fixity == Signature.Fixity.BINDER
                && !(type instanceof Type.Arrow arrow && arrow.from() instanceof Type.Arrow)) {
            throw new SyntaxException(
                    names.get(0).span, "a binder's first argument must be a function, but its type is " + type);
        }
        Optional<Term> definition =
                written.map(term -> Checker.normalForm(new Checker(signature, true).check(term, type), term.span()));
        for (Name name : names) {
            requireNew(name, signature.terms(), "constant");
            signature.declare(Symbol.constant(name.text, type), fixity, definition, below);
        }
    }

    private void requireNew(Name name, Map<String, ?> declared, String kind) {
        if (declared.containsKey(name.text)) {
            throw new SyntaxException(
                    name.span, "the " + kind + " '" + name.text + "' is declared twice in " + signature.name());
        }
    }

    /** Only the keyword after the colon tells a type's definition from a term's. */
    private boolean declaresTypes() {
        Scanner ahead = in.lookahead();
        while (!ahead.atEnd() && ahead.peek() != ';' && ahead.peek() != ':') {
            ahead.passTo(Math.max(ahead.start() + 1, ahead.skip(ahead.start(), Scanner::isWordCharacter)));
        }
        return ahead.accept(":", Token.Kind.PUNCTUATION) && Lexemes.keyword(ahead, "type");
    }

    private Name name() {
        return new Name(
                Lexemes.takeName(
                        in,
                        fixity == Signature.Fixity.PLAIN && types ? Token.Kind.ATOM : Token.Kind.CONSTANT,
                        "a name to declare"),
                in.last());
    }

    private Optional<Name> operator() {
        if (Lexemes.keyword(in, "prefix")) {
            fixity = Signature.Fixity.PREFIX;
        } else if (Lexemes.keyword(in, "binder")) {
            fixity = Signature.Fixity.BINDER;
        } else if (Lexemes.keyword(in, "infix")) {
            fixity = Signature.Fixity.LEFT;
            if (in.accept("[", Token.Kind.OPENING)) {
                in.enclosed(() -> in.separated(",", this::option), "]");
            }
        } else {
            return Optional.empty();
        }
        return Optional.of(
                fixity == Signature.Fixity.BINDER && Lexemes.symbol(in).isEmpty()
                        ? name()
                        : new Name(Lexemes.takeSymbol(in, "a symbol"), in.last()));
    }

    private Signature.Fixity option() {
        if (in.accept("<", Token.Kind.PUNCTUATION)) {
            String other = Lexemes.takeSymbol(in, "an infix symbol");
            below = signature.precedence(other);
            if (below < 0) {
                throw new SyntaxException(in.last(), "'" + other + "' is not an infix symbol declared earlier");
            }
            return fixity;
        }
        Signature.Fixity named = ASSOCIATIVITIES.get(Lexemes.word(in).toLowerCase(Locale.ROOT));
        if (named == null) {
            throw in.expected("Left, Right, NonAssoc, or '<' and a symbol");
        }
        Lexemes.keyword(in, Lexemes.word(in));
        fixity = named;
        return fixity;
    }
}
