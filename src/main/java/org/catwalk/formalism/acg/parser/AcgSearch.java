package org.catwalk.formalism.acg.parser;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.catwalk.deduction.listing.Count;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.formalism.acg.parser.chart.EarleyParser;
import org.catwalk.formalism.acg.parser.shared.Run;
import org.catwalk.formalism.acg.reading.TermReading;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.Search;
import org.catwalk.grammar.advice.Diagnosis;
import org.catwalk.limit.Budget;
import org.catwalk.source.SyntaxException;
import org.catwalk.text.Prose;

/** Reads an input and runs an algorithm on it. An input that is no well-typed term is rejected, with the reason. */
final class AcgSearch implements Search {
    /** A run that is ready, with the way to present what it finds and to explain a rejection. */
    record Started(Run run, Function<Run.Found, TermReading> reading, Function<Budget, Diagnosis> diagnosis) {}

    private final Supplier<Started> starter;
    private Optional<Started> started = Optional.empty();
    private List<Prose> faults = List.of();

    AcgSearch(Supplier<Started> starter) {
        this.starter = starter;
    }

    /** Only the items of {@code chart} are phrases. The other algorithms' readings are told apart by their terms. */
    @Override
    public Derivations<Reading> run() {
        Started begun;
        try {
            begun = starter.get();
        } catch (SyntaxException e) {
            faults = List.of(Prose.of(
                    "At character " + (e.diagnostic().span().start() + 1) + ": {}.",
                    Prose.plain(e.diagnostic().message())));
            return Derivations.none(Count.none());
        }
        started = Optional.of(begun);
        Derivations<TermReading> all = begun.run.all().map(begun.reading);
        return (begun.run instanceof EarleyParser ? all : all.comparedBy(TermReading::branchings))
                .map(Reading.class::cast);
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
        return started.map(begun -> begun.diagnosis.apply(allowance)).orElseGet(() -> new Diagnosis(List.of(), faults));
    }
}
