package org.catwalk.ide.model.bank;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.catwalk.analysis.bank.Evaluation;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.bank.Banking;
import org.catwalk.grammar.bank.GoldTree;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.ide.model.Background;
import org.catwalk.ide.model.Job;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parser;
import org.catwalk.source.SourceText;
import org.catwalk.source.Token;
import org.catwalk.text.Words;

/** Holds a grammar to the trees of a corpus, as {@code evaluate} does, and tells the score as it goes. */
public final class Evaluating {
    private static final Duration BETWEEN_REPORTS = Duration.ofMillis(300);

    private final Corpus corpus;
    private final Background background;
    private final Job job;
    private final ReadOnlyObjectWrapper<Optional<Findings>> findings = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyDoubleWrapper share = new ReadOnlyDoubleWrapper();
    private final ReadOnlyStringWrapper status = new ReadOnlyStringWrapper("");

    public Evaluating(Corpus corpus, Background background) {
        this.corpus = corpus;
        this.background = background;
        this.job = new Job(background);
    }

    public ReadOnlyObjectProperty<Optional<Findings>> findings() {
        return findings.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty running() {
        return job.running();
    }

    /** Holds the share of the present stage that is done, or −1 while that is unknown. */
    public ReadOnlyDoubleProperty share() {
        return share.getReadOnlyProperty();
    }

    /** Holds a sentence that says what is being done, or what came of it. */
    public ReadOnlyStringProperty status() {
        return status.getReadOnlyProperty();
    }

    /**
     * Tests a grammar on the trees of at most so many words.
     *
     * @param grammar if there is none, one is extracted from all the trees but every tenth
     * @param heldOut whether only every tenth tree is tested, as it must be for such a grammar
     */
    public void start(Optional<SourceText> grammar, boolean heldOut, int longest) {
        findings.set(Optional.empty());
        share.set(-1);
        status.set(
                grammar.isPresent() ? "Reading the grammar…" : "Extracting a grammar from nine tenths of the trees…");
        job.submit(0, cancelled -> run(grammar, heldOut, longest, cancelled), status::set);
    }

    /** Stops the work. The scores so far stay. */
    public void cancel() {
        if (job.running().get()) {
            job.drop();
            status.set(findings.get()
                    .map(some -> "Cancelled after " + tried(some) + ".")
                    .orElse("Cancelled."));
        }
    }

    private String run(Optional<SourceText> given, boolean heldOut, int longest, BooleanSupplier cancelled) {
        List<Integer> tested = IntStream.range(0, corpus.trees().size())
                .filter(i -> (!heldOut || Evaluation.isHeldOut(i))
                        && corpus.trees().get(i).words().size() <= longest)
                .boxed()
                .toList();
        if (tested.isEmpty()) {
            return heldOut && IntStream.range(0, corpus.trees().size()).noneMatch(Evaluation::isHeldOut)
                    ? "This bank has no tenth tree to test on. Extract or open a grammar, and choose that."
                    : "No sentence is that short, so nothing was tested.";
        }
        try {
            SourceText source = given.orElseGet(() -> extracted(cancelled));
            Optional<Grammar> grammar =
                    corpus.formalism().read(source, Token.IGNORED).grammar();
            if (grammar.isEmpty()) {
                return source.name() + " has errors. Mend them in its tab, and evaluate again.";
            }
            test(source, Evaluation.parser(grammar.get(), Settings.DEFAULT), tested, cancelled);
        } catch (OptionException e) {
            return Words.capitalised(String.valueOf(e.getMessage())) + ".";
        }
        return "Tested " + Words.count(tested.size(), "sentence")
                + (heldOut ? " that the grammar was not made from." : ".");
    }

    private SourceText extracted(BooleanSupplier cancelled) {
        List<GoldTree> rest = IntStream.range(0, corpus.trees().size())
                .filter(i -> !Evaluation.isHeldOut(i))
                .mapToObj(corpus.trees()::get)
                .toList();
        Settings weighted = Settings.DEFAULT.with(Banking.WEIGHTS.name(), "true");
        return new SourceText(
                corpus.grammarName(),
                corpus.banking()
                        .extract(
                                rest,
                                weighted,
                                Budget.until(cancelled),
                                Extracting.reporting(background, cancelled, share::set))
                        .grammar());
    }

    private void test(SourceText source, Parser parser, List<Integer> tested, BooleanSupplier cancelled) {
        Evaluation evaluation = new Evaluation();
        List<Evaluation.Outcome> outcomes = new ArrayList<>();
        AtomicLong due = new AtomicLong(System.nanoTime());
        Runnable report = () -> {
            Findings now = new Findings(source, parser, tested.size(), evaluation.score(), List.copyOf(outcomes));
            due.set(System.nanoTime() + BETWEEN_REPORTS.toNanos());
            background.back(() -> {
                if (!cancelled.getAsBoolean()) {
                    findings.set(Optional.of(now));
                    share.set((double) now.outcomes().size() / now.total());
                    status.set("Parsed " + tried(now) + "…");
                }
            });
        };
        report.run();
        Evaluation.run(parser, tested.stream().map(corpus.trees()::get).toList(), cancelled, outcome -> {
            outcomes.add(new Evaluation.Outcome(
                    tested.get(outcome.index()), outcome.tree(), outcome.verdict(), outcome.found()));
            evaluation.add(outcomes.get(outcomes.size() - 1));
            if (System.nanoTime() - due.get() >= 0 || outcomes.size() == tested.size()) {
                report.run();
            }
        });
    }

    private static String tried(Findings some) {
        return Words.grouped(BigInteger.valueOf(some.outcomes().size())) + " of "
                + Words.count(some.total(), "sentence");
    }
}
