package org.catwalk.ide.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.catwalk.analysis.Coverage;
import org.catwalk.analysis.Expectation;
import org.catwalk.analysis.Suite;
import org.catwalk.grammar.LexicalEntry;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.Settings;
import org.catwalk.text.Words;

/** The suite's sentences, run again after each good edit. */
public final class SuiteRun {
    private static final int PAUSE = 150;
    private static final Settings PATIENCE = Settings.DEFAULT.with(Option.TIMEOUT.name(), "2");

    /** What the last edit did to a sentence. */
    public enum Change {
        NONE,
        BROKE,
        MENDED
    }

    public record Line(Expectation expectation, Expectation.Outcome outcome, Change change) {
        public boolean passed() {
            return outcome.status() == Expectation.Status.PASSED;
        }
    }

    public record Results(List<Line> lines, List<LexicalEntry> unused) {}

    private final Session session;
    private final Job running;
    private final ReadOnlyObjectWrapper<Results> results =
            new ReadOnlyObjectWrapper<>(new Results(List.of(), List.of()));

    public SuiteRun(Session session) {
        this.session = session;
        this.running = new Job(session.background());
        session.grammar().addListener((grammar, old, now) -> run());
        session.document().suiteText().addListener((text, old, now) -> run());
    }

    public ReadOnlyObjectProperty<Results> results() {
        return results.getReadOnlyProperty();
    }

    /** Files the session's sentence, with its settings, as one to accept or to reject. */
    public void addCurrent(boolean grammatical) {
        add(Words.ofSentence(session.sentence().get()), grammatical);
    }

    public void add(List<String> words, boolean grammatical) {
        session.document().addToSuite(words, grammatical, session.settings().get());
    }

    public void close() {
        running.drop();
    }

    private void run() {
        Suite suite = session.document().suite();
        Map<Expectation, Boolean> before = new HashMap<>();
        results.get().lines.forEach(line -> before.put(line.expectation, line.passed()));
        session.grammar()
                .get()
                .ifPresent(grammar -> running.submit(
                        PAUSE,
                        cancelled -> new Results(
                                suite.expectations().stream()
                                        .map(line -> judge(line, line.attempt(grammar, PATIENCE, cancelled), before))
                                        .toList(),
                                suite.expectations().isEmpty()
                                        ? List.of()
                                        : Coverage.unused(grammar, suite, PATIENCE, cancelled)),
                        results::set));
    }

    private static Line judge(Expectation expectation, Expectation.Outcome outcome, Map<Expectation, Boolean> before) {
        boolean passes = outcome.status() == Expectation.Status.PASSED;
        boolean same = before.getOrDefault(expectation, passes) == passes;
        return new Line(expectation, outcome, same ? Change.NONE : passes ? Change.MENDED : Change.BROKE);
    }
}
