package org.catwalk.formalism.acg.parser;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.catwalk.deduction.listing.Count;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.formalism.acg.lexicon.TypedInput;
import org.catwalk.formalism.acg.parser.shared.Run;
import org.catwalk.formalism.acg.reading.Presentation;
import org.catwalk.formalism.acg.reading.TermReading;
import org.catwalk.formalism.acg.term.Signature;
import org.catwalk.grammar.Algorithm;
import org.catwalk.grammar.Search;
import org.catwalk.grammar.advice.Diagnosis;
import org.catwalk.grammar.capability.Input;
import org.catwalk.grammar.capability.OwnInput;
import org.catwalk.grammar.generation.Language;
import org.catwalk.grammar.proving.ProofState;
import org.catwalk.lambda.LongForm;
import org.catwalk.limit.Budget;

/** Serves {@code --abstract}. The input is the one reading, if it has the goal's type. */
record Realizer(Presentation presentation) implements Algorithm, OwnInput {
    private record Given(LongForm term) implements Run {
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
        return new AcgSearch(() -> {
            Signature syntax = presentation.signature();
            TypedInput input =
                    new TypedInput(String.join(" ", words), syntax, syntax, presentation.goal(), type -> type);
            return new AcgSearch.Started(
                    new Given(input.at(input.goal(), true, budget::tick)),
                    found -> new TermReading(
                            presentation.of(input.goal()), found.term(), List.of(), Optional.empty(), List::of),
                    allowance -> Diagnosis.NONE);
        });
    }

    @Override
    public List<Schema> rules() {
        return List.of();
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
