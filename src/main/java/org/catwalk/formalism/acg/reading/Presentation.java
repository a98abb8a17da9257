package org.catwalk.formalism.acg.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.catwalk.formalism.acg.lexicon.Lexicon;
import org.catwalk.formalism.acg.lexicon.TypeReader;
import org.catwalk.formalism.acg.term.Printer;
import org.catwalk.formalism.acg.term.Signature;
import org.catwalk.formalism.acg.term.Symbol;
import org.catwalk.formalism.acg.term.Term;
import org.catwalk.formalism.acg.term.Type;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.limit.LimitReached;
import org.catwalk.text.Words;

/**
 * How the abstract terms of a parse are shown.
 *
 * @param strings the parsing lexicon over plain strings, if its goal is a string
 */
public record Presentation(Signature signature, Type goal, List<Lexicon> lexicons, Optional<Lexicon> strings) {
    /** A lexicon that copies can make a realization too large to hold. */
    private static final int LARGEST = 2_000_000;

    static Runnable bounded() {
        AtomicInteger nodes = new AtomicInteger();
        return () -> {
            if (nodes.incrementAndGet() > LARGEST) {
                throw LimitReached.memory();
            }
        };
    }

    /** A row of words as those words, and anything else as a term. Free variables print under the given names. */
    public static String realize(Term term, Lexicon lexicon, Function<Symbol, String> names, String stem) {
        return lexicon.overStrings(term.type())
                .flatMap(strings -> words(strings.image(term, names, bounded())))
                .map(Words::join)
                .orElseGet(() -> new Printer(lexicon.target(), stem).print(lexicon.image(term, names, bounded())));
    }

    /** The words of {@code λz. a (b (c z))}. */
    public static Optional<List<String>> words(Term string) {
        if (string.binders().size() != 1) {
            return Optional.empty();
        }
        List<String> words = new ArrayList<>();
        Term rest = string.body();
        for (;
                rest.arguments().size() == 1 && rest.arguments().get(0).type().equals(rest.type());
                rest = rest.arguments().get(0)) {
            words.add(rest.head().name());
        }
        return rest.head() == string.binders().get(0) && rest.arguments().isEmpty()
                ? Optional.of(words)
                : Optional.empty();
    }

    /** An abstract type, with its definitions expanded. */
    public String canonical(String type) {
        return OptionException.reading("type", type, in -> new TypeReader(in, signature).type())
                .toString();
    }
}
