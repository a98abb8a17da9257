package org.catwalk.formalism.acg.advice;

import java.util.List;
import java.util.Optional;
import org.catwalk.formalism.acg.lexicon.Lexicon;
import org.catwalk.formalism.acg.reading.Presentation;
import org.catwalk.formalism.acg.reading.TermReading;
import org.catwalk.formalism.acg.term.Printer;
import org.catwalk.formalism.acg.term.Signature;
import org.catwalk.lambda.LongForm;
import org.catwalk.lambda.Symbol;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;
import org.catwalk.traversal.Trees;

/**
 * One place in a reading where a constant stands with its arguments. Reasons are told of such a place.
 *
 * @param strings the lexicon that gives it its words
 */
record Use(LongForm term, Optional<Use> parent, Lexicon strings) {
    private static final List<String> ORDINALS = List.of("first", "second", "third", "fourth", "fifth");

    static List<Use> all(TermReading reading) {
        Use whole = new Use(
                reading.term(),
                Optional.empty(),
                reading.presentation().strings().orElseThrow());
        return Trees.preorder(whole, Use::arguments).stream()
                .filter(use -> use.constant().isConstant())
                .toList();
    }

    Symbol constant() {
        return term.head();
    }

    List<Use> arguments() {
        return term.arguments().stream()
                .map(argument -> new Use(argument, Optional.of(this), strings))
                .toList();
    }

    /** Quotes its words, with a dash for each hypothesis. A phrase that is no string is named by its head. */
    Prose phrase() {
        LongForm image = strings.image(term.body(), variable -> "_", Presentation.bounded());
        return Presentation.words(image)
                .map(Prose::words)
                .orElseGet(() ->
                        Prose.of("the phrase of {}", Prose.formula(constant().name())));
    }

    /** Says "an NP", or names a function type as the file spells it. */
    Prose kind() {
        return Prose.oneOf(strings.source().notation().print(term.type()));
    }

    static Prose typed(Symbol constant, Signature signature) {
        return Prose.formula(constant.name() + " : " + signature.notation().print(constant.type()));
    }

    static String argument(Symbol constant, int index) {
        return constant.type().arrows().size() == 1
                ? "its argument"
                : index < ORDINALS.size() ? "its " + ORDINALS.get(index) + " argument" : "argument " + (index + 1);
    }

    /** Writes the order in which a constant puts its words and arguments, such as "NP loves NP", or else its image. */
    static Prose order(Symbol constant, Lexicon strings) {
        List<LongForm> arguments = constant.type().parameters().stream()
                .map(type -> new LongForm(
                        type, List.of(), Symbol.variable(type.result().name(), type), List.of()))
                .toList();
        LongForm applied = new LongForm(constant.type().result(), List.of(), constant, arguments);
        return Presentation.words(strings.image(applied, Symbol::name, Presentation.bounded()))
                .map(row -> Prose.words(List.of(Words.join(row))))
                .orElseGet(() -> Prose.formula(Printer.asWritten(strings.target(), "x")
                        .print(strings.entry(constant).image())));
    }
}
