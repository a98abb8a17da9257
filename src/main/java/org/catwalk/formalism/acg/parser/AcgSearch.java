package org.catwalk.formalism.acg.parser;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.catwalk.deduction.Count;
import org.catwalk.deduction.Derivations;
import org.catwalk.formalism.acg.reading.TermReading;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.Search;
import org.catwalk.grammar.advice.Diagnosis;
import org.catwalk.limit.Budget;
import org.catwalk.source.SyntaxException;
import org.catwalk.text.Prose;

/** Reads an input and runs an algorithm on it. An input that is no well-typed term is rejected, with the reason. */
final class AcgSearch implements Search {
    record Started(Run run, Function<Run.Found, TermReading> reading) {}

    private final Supplier<Optional<Started>> starter;
    private Optional<Started> started = Optional.empty();
    private List<Prose> faults = List.of();

    /** The starter gives nothing for a term that no lexicon which can parse could have made. */
    AcgSearch(Supplier<Optional<Started>> starter) {
        this.starter = starter;
    }

    @Override
    public Derivations<Reading> run() {
        try {
            started = starter.get();
            faults = started.isPresent()
                    ? List.of()
                    : List.of(Prose.of("A variable of this term is unused, or is used in two ways."));
        } catch (SyntaxException e) {
            faults = List.of(Prose.of(
                    "At character " + (e.diagnostic().span().start() + 1) + ": {}.",
                    Prose.plain(e.diagnostic().message())));
        }
        return started.map(AcgSearch::readings).orElseGet(() -> Derivations.none(Count.none()));
    }

    @Override
    public Derivations<Reading> salvage() {
        return started.map(begun -> begun.run.some().<Reading>map(begun.reading::apply))
                .orElseGet(() -> Derivations.none(new Count.Unknown(0)));
    }

    @Override
    public int items() {
        return started.map(begun -> begun.run.items()).orElse(0);
    }

    @Override
    public Diagnosis diagnose(Budget allowance) {
        return new Diagnosis(
                started.map(begun -> begun.run.fragments()).orElse(List.of()),
                faults,
                started.map(begun -> begun.run.misses()).orElse(List.of()));
    }

    /** Only the items of {@code chart} are phrases. The other algorithms' readings are told apart by their terms. */
    private static Derivations<Reading> readings(Started begun) {
        Derivations<TermReading> all = begun.run.all().map(begun.reading);
        return (begun.run instanceof EarleyParser ? all : all.comparedBy(TermReading::branchings))
                .map(Reading.class::cast);
    }
}
