package org.catwalk.formalism.acg.parser.incremental;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.formalism.acg.lexicon.Lexicon;
import org.catwalk.formalism.acg.reading.Presentation;
import org.catwalk.formalism.acg.term.Notation;
import org.catwalk.formalism.acg.term.Printer;
import org.catwalk.lambda.LongForm;
import org.catwalk.lambda.Symbol;

/** Writes the items of one state as Salvati's slides do: {@code ⟨term, image, sign⟩}. */
final class SlidesNotation {
    private final Lexicon lexicon;
    private final List<Pole> poles;
    private final Map<Pole, Pole> links;

    SlidesNotation(Lexicon lexicon, State state) {
        this.lexicon = lexicon;
        this.poles =
                state.path().stream().flatMap(earlier -> earlier.made.stream()).toList();
        this.links = state.links();
    }

    /** Lists the items in the order of their creation. A neutral item has the place of the negative one that it was. */
    List<Pole> items() {
        return poles.stream().filter(pole -> !links.containsKey(pole)).toList();
    }

    String state() {
        return items().stream()
                .map(pole -> "⟨" + term(pole) + ", " + image(pole) + ", " + signed(pole) + "⟩")
                .collect(Collectors.joining(", "));
    }

    String substitution(Pole wanted) {
        return wanted.head.name() + " := " + print(wanted.term(links));
    }

    String signed(Pole pole) {
        return pole.atom() + (!pole.negative ? "⁺" : links.containsValue(pole) ? "°" : "⁻");
    }

    String term(Pole pole) {
        return pole.negative
                ? print(pole.term(links))
                : Stream.concat(Stream.of(pole), pole.parts.stream())
                        .map(part -> part.head.name())
                        .collect(Collectors.joining(" "));
    }

    /** The image of a positive item is its own term. */
    String image(Pole pole) {
        return pole.negative
                ? new Printer(lexicon.target(), Notation.SLIDES, number -> number == 1 ? "z" : "z" + (number - 1))
                        .print(lexicon.image(pole.term(links), Symbol::name, Presentation.bounded()))
                : term(pole);
    }

    private String print(LongForm term) {
        return new Printer(lexicon.source(), Notation.SLIDES, number -> "y" + number)
                .keeping(poles.stream()
                        .filter(Pole::isHypothesis)
                        .map(pole -> pole.head)
                        .toList())
                .print(term);
    }
}
