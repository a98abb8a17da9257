package org.catwalk.formalism.acg.parser;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.catwalk.deduction.Count;
import org.catwalk.deduction.Derivations;
import org.catwalk.deduction.Trace;
import org.catwalk.formalism.acg.lexicon.TermReader;
import org.catwalk.formalism.acg.reading.Presentation;
import org.catwalk.formalism.acg.reading.TermReading;
import org.catwalk.formalism.acg.term.Term;
import org.catwalk.grammar.Algorithm;
import org.catwalk.grammar.Search;
import org.catwalk.grammar.capability.Input;
import org.catwalk.grammar.capability.OwnInput;
import org.catwalk.grammar.generation.Language;
import org.catwalk.grammar.proving.ProofState;
import org.catwalk.limit.Budget;

/** For {@code --abstract}: the input is the one reading, if it has the goal's type. */
public record Realizer(Presentation presentation) implements Algorithm, OwnInput {
    private record Given(Term term) implements Run {
        @Override
        public Derivations<Found> all() {
            return new Derivations<>(
                    new Count.Finite(BigInteger.ONE), (index, budget) -> new Found(term, Optional.empty()));
        }

        @Override
        public Derivations<Found> some() {
            return all();
        }

        @Override
        public int items() {
            return 0;
        }
    }

    @Override
    public String name() {
        return "realize";
    }

    @Override
    public String reason() {
        return "Nothing is parsed: the abstract term is type-checked and realized.";
    }

    @Override
    public Input input() {
        return new Input(presentation.goal().toString(), Optional.empty());
    }

    @Override
    public Optional<Language> language(Budget budget) {
        return Optional.empty();
    }

    @Override
    public Search search(List<String> words, Budget budget, Trace trace) {
        return new AcgSearch(() -> Optional.of(new AcgSearch.Started(
                new Given(TermReader.read(
                        String.join(" ", words), presentation.signature(), presentation.goal(), true, budget::tick)),
                found -> new TermReading(presentation, found.term(), List.of(), Optional.empty(), List::of))));
    }

    @Override
    public Optional<ProofState> proving(List<String> words, Budget budget) {
        return Optional.empty();
    }

    @Override
    public String canonical(String category) {
        return presentation.canonical(category);
    }
}
