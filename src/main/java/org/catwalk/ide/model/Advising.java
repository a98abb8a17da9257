package org.catwalk.ide.model;

import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.catwalk.analysis.Suite;
import org.catwalk.analysis.advice.Advice;
import org.catwalk.analysis.advice.Adviser;
import org.catwalk.analysis.advice.Counsel;
import org.catwalk.analysis.advice.Question;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.Loaded;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.capability.MultiFile;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Verdict;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Edit;
import org.catwalk.source.FileException;
import org.catwalk.source.Origin;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.TextFile;
import org.catwalk.source.Token;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;

/** Asks the adviser about a sentence that is rejected, or that the user objects to, and follows its advice. */
public final class Advising {
    private static final int TYPING_PAUSE = 150;
    private static final Duration PATIENCE = Duration.ofSeconds(4);
    private static final int MOST_READINGS_SEARCHED = 20_000;

    private final Session session;
    private final Readings readings;
    private final Job searching;
    private final ReadOnlyObjectWrapper<Optional<Counsel>> counsel = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Reading>> wrongReading = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final BooleanProperty active = new SimpleBooleanProperty();

    public Advising(Session session, Readings readings) {
        this.session = session;
        this.readings = readings;
        this.searching = new Job(session.background());
        // A reading belongs to one parse, so an objection to it ends with that parse.
        session.outcome().addListener((outcome, old, now) -> wrongReading.set(Optional.empty()));
        Stream.<ObservableValue<?>>of(
                        session.outcome(),
                        session.outdated(),
                        session.broken(),
                        session.advising(),
                        session.unwanted(),
                        session.document().suiteText(),
                        wrongReading,
                        active)
                .forEach(value -> value.addListener((changed, old, now) -> search()));
    }

    /** Advice is looked for only while someone can see it. */
    public BooleanProperty active() {
        return active;
    }

    /** Holds the answer so far. There is none while the grammar has errors or has changed since it was parsed. */
    public ReadOnlyObjectProperty<Optional<Counsel>> counsel() {
        return counsel.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty searching() {
        return searching.running();
    }

    public ReadOnlyObjectProperty<Optional<Reading>> wrongReading() {
        return wrongReading.getReadOnlyProperty();
    }

    public void objectToSentence() {
        wrongReading.set(Optional.empty());
        session.complain();
    }

    public void objectToReading() {
        withdraw();
        wrongReading.set(readings.reading().get());
    }

    public void withdraw() {
        wrongReading.set(Optional.empty());
        session.unwanted().set(false);
    }

    public boolean isObjecting() {
        return session.unwanted().get() || wrongReading.get().isPresent();
    }

    /** Tells whether the user has said that this sentence should be rejected, here or with a star in the suite. */
    public boolean isMeantToFail(Parse parse) {
        return session.unwanted().get()
                || session.document().suite().expectations().stream()
                        .anyMatch(line -> !line.grammatical()
                                && line.words().equals(parse.sentence().typed())
                                && line.settings().equals(session.settings().get()));
    }

    /** All the edits of one piece of advice are one step of Undo. */
    public void apply(Advice advice) {
        if (advice instanceof Advice.Editing editing && session.outcome().get() instanceof Outcome.Parsed parsed) {
            session.edit(
                    parsed.source(),
                    Edit.merged(editing.edits(), parsed.source().text()));
        } else if (advice instanceof Advice.Rewording rewording) {
            session.sentence().set(Words.join(rewording.words()));
        } else if (advice instanceof Advice.Resetting resetting) {
            session.settings().set(resetting.settings());
        }
    }

    /** Lights up the word that a piece of advice is about, and the lines that it changes. */
    public void select(Advice advice) {
        if (session.outcome().get() instanceof Outcome.Parsed parsed) {
            SourceText source = parsed.source();
            List<Span> lines = advice instanceof Advice.Editing editing
                    ? editing.lines(source).stream()
                            .flatMap(
                                    change -> IntStream.range(0, change.before().size())
                                            .mapToObj(i -> source.line(change.line() + i)))
                            .toList()
                    : List.of();
            int word = parsed.parse().words().indexOf(advice.word());
            session.select(new Origin(word, word < 0 ? -1 : word + 1, lines.isEmpty() ? null : lines.get(0)), lines);
        }
    }

    private void search() {
        searching.drop();
        counsel.set(Optional.empty());
        if (!(session.outcome().get() instanceof Outcome.Parsed parsed)
                || !active.get()
                || !session.advising().get()
                || session.broken().get()
                || session.outdated().get()) {
            return;
        }
        Parse parse = parsed.parse();
        if (parse.verdict() == Verdict.UNDECIDED || (parse.verdict() == Verdict.ACCEPTED && !isObjecting())) {
            return;
        }
        Suite written = session.document().suite();
        Suite suite = written.diagnostics().stream().anyMatch(Diagnostic::isError) ? Suite.EMPTY : written;
        List<Path> first = session.document().loadedFirst().get();
        Optional<Reading> wrong = wrongReading.get();
        BigInteger shownAt =
                readings.narrowing().choices().isEmpty() ? readings.index().get() : BigInteger.ZERO;
        searching.submit(
                TYPING_PAUSE,
                cancelled -> {
                    Budget budget = new Budget(PATIENCE, OptionalInt.empty(), cancelled);
                    return wish(parse, wrong, shownAt, Budget.until(cancelled))
                            .map(wish -> Adviser.advise(
                                    new Question(parse, wish, parsed.source(), reader(parse, first), suite),
                                    budget,
                                    partial -> session.background().back(() -> {
                                        if (!cancelled.getAsBoolean()) {
                                            counsel.set(Optional.of(partial));
                                        }
                                    })))
                            .orElseGet(() -> new Counsel(
                                    Prose.of(
                                            "This reading is too far down the list. Take back your choices in Forest, and go to it by its number."),
                                    List.of(),
                                    Counsel.State.CUT_SHORT));
                },
                answer -> counsel.set(Optional.of(answer)));
    }

    /** The user's choices in the forest number the readings afresh, so the wrong one may have to be found again. */
    private static Optional<Question.Wish> wish(Parse parse, Optional<Reading> wrong, BigInteger from, Budget budget) {
        if (wrong.isEmpty()) {
            return Optional.of(
                    parse.verdict() == Verdict.REJECTED ? new Question.Wish.Accepted() : new Question.Wish.Rejected());
        }
        Map<String, @Nullable Object> fields = wrong.get().fields();
        return Stream.iterate(from, parse.count()::exceeds, BigInteger.ONE::add)
                .limit(MOST_READINGS_SEARCHED)
                .filter(index -> {
                    budget.check();
                    return parse.reading(index, budget).fields().equals(fields);
                })
                .findFirst()
                .map(Question.Wish.Without::new);
    }

    private static Function<SourceText, Loaded> reader(Parse parse, List<Path> loadedFirst) {
        Formalism formalism = parse.parser().grammar().formalism();
        List<SourceText> earlier = new ArrayList<>();
        for (Path path : loadedFirst) {
            try {
                earlier.add(TextFile.read(path).source());
            } catch (FileException unreadable) {
                // The Problems list has said so, and the grammar was read without this file too.
            }
        }
        return text -> formalism
                .as(MultiFile.class)
                .map(multi -> multi.read(text, earlier, Token.IGNORED))
                .orElseGet(() -> formalism.read(text, Token.IGNORED));
    }
}
