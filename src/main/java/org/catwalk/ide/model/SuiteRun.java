package org.catwalk.ide.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.catwalk.analysis.Coverage;
import org.catwalk.analysis.Expectation;
import org.catwalk.analysis.ModelSource;
import org.catwalk.analysis.Suite;
import org.catwalk.analysis.SuiteEdit;
import org.catwalk.analysis.SuiteLine;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.LexicalEntry;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.Settings;

/** The lines of the suite, run again after each edit. No outcome outlives the text that it was found for by long. */
public final class SuiteRun {
    private static final int PAUSE = 150;
    private static final int INTERIM = 500;
    private static final Settings PATIENCE = Settings.DEFAULT.with(Option.TIMEOUT.name(), "2");

    /** What the last edit did to a line. */
    public enum Change {
        NONE,
        BROKE,
        MENDED
    }

    /** A line has no outcome while it waits for its turn, or while the grammar has errors. */
    public record Result(SuiteLine line, Optional<Expectation.Outcome> outcome, Change change) {
        public boolean passed() {
            return outcome.filter(found -> found.status() == Expectation.Status.PASSED)
                    .isPresent();
        }
    }

    public record Results(List<Result> lines, List<LexicalEntry> unused) {
        public boolean complete() {
            return lines.stream().allMatch(line -> line.outcome.isPresent());
        }
    }

    private final Session session;
    private final Job running;
    private final Job waiting;
    private final ReadOnlyObjectWrapper<Results> results =
            new ReadOnlyObjectWrapper<>(new Results(List.of(), List.of()));
    private Map<String, Boolean> passedBefore = Map.of();

    public SuiteRun(Session session) {
        this.session = session;
        this.running = new Job(session.background());
        this.waiting = new Job(session.background());
        Document document = session.document();
        Stream.of(session.grammar(), session.broken(), document.suiteText(), document.model())
                .forEach(value -> value.addListener((changed, old, now) -> run()));
        run();
    }

    public ReadOnlyObjectProperty<Results> results() {
        return results.getReadOnlyProperty();
    }

    /** Files a sentence, with the session's settings, as one to accept or to reject. */
    public void add(List<String> words, boolean grammatical) {
        session.document()
                .expect(words, grammatical, Optional.empty(), session.settings().get());
    }

    public void remove(SuiteLine line) {
        Document document = session.document();
        current(line)
                .ifPresent(found ->
                        document.change(SuiteEdit.removing(document.suiteText().get(), found)));
    }

    /** Finds a line of the results in the suite as it is now, which may have moved on. */
    public Optional<SuiteLine> current(SuiteLine line) {
        List<SuiteLine> lines = session.document().suite().lines();
        return lines.contains(line)
                ? Optional.of(line)
                : lines.stream().filter(now -> key(now).equals(key(line))).findFirst();
    }

    public void close() {
        running.drop();
        waiting.drop();
    }

    private void run() {
        close();
        Suite suite = session.document().suite();
        List<SuiteLine> lines = suite.lines();
        AtomicReferenceArray<Expectation.Outcome> found = new AtomicReferenceArray<>(lines.size());
        Optional<Grammar> grammar = session.currentGrammar();
        if (grammar.isEmpty() || lines.isEmpty()) {
            publish(lines, found, List.of());
            return;
        }
        ModelSource models = session.document().models();
        running.submit(
                PAUSE,
                cancelled -> {
                    Settings forVerdicts = Suite.forVerdicts(grammar.get(), PATIENCE);
                    for (int i = 0; i < lines.size() && !cancelled.getAsBoolean(); i++) {
                        SuiteLine line = lines.get(i);
                        found.set(
                                i,
                                line.attempt(
                                        grammar.get(),
                                        line.needsOnlyVerdict() ? forVerdicts : PATIENCE,
                                        models,
                                        cancelled));
                    }
                    return Coverage.unused(grammar.get(), suite, PATIENCE, cancelled);
                },
                unused -> {
                    waiting.drop();
                    publish(lines, found, unused);
                    passedBefore = results.get().lines.stream()
                            .collect(Collectors.toMap(result -> key(result.line), Result::passed, Boolean::logicalAnd));
                });
        showProgress(lines, found);
    }

    /** A quick run replaces the old results in one step. A slow one shows what it has from time to time. */
    private void showProgress(List<SuiteLine> lines, AtomicReferenceArray<Expectation.Outcome> found) {
        waiting.submit(INTERIM, cancelled -> true, due -> {
            publish(lines, found, List.of());
            if (running.running().get() && !results.get().complete()) {
                showProgress(lines, found);
            }
        });
    }

    private void publish(
            List<SuiteLine> lines, AtomicReferenceArray<Expectation.Outcome> found, List<LexicalEntry> unused) {
        results.set(new Results(
                IntStream.range(0, lines.size())
                        .mapToObj(i -> judge(lines.get(i), Optional.ofNullable(found.get(i))))
                        .toList(),
                unused));
    }

    private Result judge(SuiteLine line, Optional<Expectation.Outcome> outcome) {
        Result plain = new Result(line, outcome, Change.NONE);
        boolean same = outcome.isEmpty() || passedBefore.getOrDefault(key(line), plain.passed()) == plain.passed();
        return same ? plain : new Result(line, outcome, plain.passed() ? Change.MENDED : Change.BROKE);
    }

    /** A line is the same line wherever it stands. */
    private static String key(SuiteLine line) {
        return line.settings().values() + line.statement();
    }
}
