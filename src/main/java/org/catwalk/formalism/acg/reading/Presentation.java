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
import org.catwalk.grammar.option.OptionException;
import org.catwalk.lambda.LongForm;
import org.catwalk.lambda.Meaning;
import org.catwalk.lambda.Symbol;
import org.catwalk.lambda.Type;
import org.catwalk.limit.LimitReached;
import org.catwalk.text.Words;

/**
 * How the abstract terms of a parse are shown.
 *
 * @param strings the parsing lexicon over plain strings, if its goal is a string
 * @param logic the lexicon that gives meanings, if there is one
 * @param signs whether figures show meanings in logic notation, or as their signature writes them
 */
public record Presentation(
        Signature signature,
        Type goal,
        List<Lexicon> lexicons,
        Optional<Lexicon> strings,
        Optional<Lexicon> logic,
        boolean signs) {
    /** A lexicon that copies can make a realization too large to hold. */
    private static final int LARGEST = 8_000_000;

    public static Runnable bounded() {
        AtomicInteger nodes = new AtomicInteger();
        return () -> {
            if (nodes.incrementAndGet() > LARGEST) {
                throw LimitReached.memory();
            }
        };
    }

    /** Prints a row of words as those words, and any other image as a term. Free variables get the given names. */
    public static String realize(LongForm term, Lexicon lexicon, Function<Symbol, String> names, Printer printer) {
        return lexicon.overStrings(term.type())
                .flatMap(strings -> words(strings.image(term, names, bounded())))
                .map(Words::join)
                .orElseGet(() -> printer.print(lexicon.image(term, names, bounded())));
    }

    /** Does the same in the file's notation. */
    public static String realize(LongForm term, Lexicon lexicon, Function<Symbol, String> names, String stem) {
        return realize(term, lexicon, names, Printer.asWritten(lexicon.target(), stem));
    }

    /** Returns the same for another goal. */
    public Presentation of(Type other) {
        return new Presentation(signature, other, lexicons, strings, logic, signs);
    }

    Presentation withSigns(boolean wanted) {
        return new Presentation(signature, goal, lexicons, strings, logic, wanted);
    }

    /** Prints a realization for a figure. */
    String shown(LongForm term, Lexicon lexicon, Function<Symbol, String> names, String stem) {
        return logic.filter(own -> signs && own.equals(lexicon))
                .flatMap(own -> meaning(term, names))
                .map(Meaning::display)
                .orElseGet(() -> realize(term, lexicon, names, stem));
    }

    /** Returns the meaning of a term, unless there is no logic or the image is too large to hold. */
    Optional<Meaning> meaning(LongForm term, Function<Symbol, String> names) {
        try {
            return logic.map(lexicon -> lexicon.logic().meaning(lexicon.image(term, names, bounded())));
        } catch (LimitReached tooLarge) {
            return Optional.empty();
        }
    }

    /** Returns a printer of abstract terms in the file's notation. */
    public Printer printer() {
        return Printer.asWritten(signature, "x");
    }

    /** Returns the words of {@code λz. a (b (c z))}. */
    public static Optional<List<String>> words(LongForm string) {
        if (string.binders().size() != 1) {
            return Optional.empty();
        }
        List<String> words = new ArrayList<>();
        LongForm rest = string.body();
        for (;
                rest.arguments().size() == 1 && rest.arguments().get(0).type().equals(rest.type());
                rest = rest.arguments().get(0)) {
            words.add(rest.head().name());
        }
        return rest.head().equals(string.binders().get(0)) && rest.arguments().isEmpty()
                ? Optional.of(words)
                : Optional.empty();
    }

    /** Prints an abstract type with its definitions expanded. */
    public String canonical(String type) {
        return OptionException.reading("type", type, in -> new TypeReader(in, signature).type())
                .toString();
    }
}
