package org.catwalk.ide.model.bank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.catwalk.analysis.bank.Bank;
import org.catwalk.analysis.bank.Evaluation;
import org.catwalk.analysis.bank.Standing;
import org.catwalk.grammar.bank.GoldTree;
import org.catwalk.ide.model.Background;
import org.catwalk.limit.Budget;
import org.catwalk.source.Resources;
import org.catwalk.source.SourceText;
import org.catwalk.source.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EvaluatingTest {
    private final BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();
    private final Background background = new Background(events::add, fault -> {
        throw new AssertionError(fault);
    });

    private static Corpus corpus(String name, String text) throws IOException {
        return Corpus.read(
                budget -> List.of(Bank.of(TextFile.decode(name, text.getBytes(StandardCharsets.UTF_8)), budget)),
                Budget.unlimited());
    }

    private static Corpus sample(String name) throws IOException {
        return corpus(name, Resources.text("samples/banks/" + name));
    }

    private void runUntil(BooleanSupplier done) throws InterruptedException {
        while (!done.getAsBoolean()) {
            Runnable event = events.poll(60, TimeUnit.SECONDS);
            assertThat(event).as("the next event").isNotNull();
            event.run();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"kitchen.auto", "kitchen.conllu"})
    void eachSampleHasAnErrorToExplain(String name) throws Exception {
        Corpus corpus = sample(name);
        assertThat(corpus.problems()).isEmpty();
        Evaluating evaluating = new Evaluating(corpus, background);
        evaluating.start(Optional.empty(), true, Integer.MAX_VALUE);
        runUntil(() -> !evaluating.running().get());
        Findings findings = evaluating.findings().get().orElseThrow();
        assertThat(findings.outcomes()).extracting(Evaluation.Outcome::index).containsExactly(9, 19, 29, 39);
        assertThat(findings.wrong()).isNotEmpty();
        assertThat(findings.rows().stream().mapToInt(Findings.Row::words).sum())
                .isEqualTo(findings.score().words() - findings.score().right());
        Explained explained = Explained.of(
                findings.parser(), corpus.trees().get(findings.wrong().get(0)), () -> false);
        assertThat(explained.standing().status()).isEqualTo(Standing.Status.OUTRANKED);
        assertThat(explained.differences()).isNotEmpty();
    }

    @Test
    void cancellingKeepsWhatWasShownAndLetsNothingMoreIn() throws Exception {
        Evaluating evaluating = new Evaluating(sample("kitchen.auto"), background);
        evaluating.start(Optional.empty(), true, Integer.MAX_VALUE);
        runUntil(() -> evaluating.findings().get().isPresent());
        evaluating.cancel();
        for (Runnable late = events.poll(60, TimeUnit.SECONDS);
                late != null;
                late = events.poll(300, TimeUnit.MILLISECONDS)) {
            late.run();
        }
        assertThat(evaluating.status().get()).isEqualTo("Cancelled after 0 of 4 sentences.");
        assertThat(evaluating.findings().get().orElseThrow().outcomes()).isEmpty();
    }

    @Test
    void aGrammarWithErrorsAndABankTooSmallAreRefused() throws Exception {
        Evaluating evaluating = new Evaluating(corpus("t.auto", "(<L S _ _ go S>)\n"), background);
        evaluating.start(Optional.of(new SourceText("g.ccg", "go =>")), false, Integer.MAX_VALUE);
        runUntil(() -> !evaluating.running().get());
        assertThat(evaluating.status().get()).startsWith("g.ccg has errors.");
        evaluating.start(Optional.empty(), true, Integer.MAX_VALUE);
        runUntil(() -> !evaluating.running().get());
        assertThat(evaluating.status().get()).startsWith("This bank has no tenth tree");
        assertThat(evaluating.findings().get()).isEmpty();
    }

    @Test
    void aRelationFindsItsSubtypesAndNoLongerName() throws IOException {
        GoldTree tree = corpus(
                        "t.conllu", "1\tmy\t_\tPRON\t_\t_\t2\tnmod:poss\t_\t_\n2\tcat\t_\tNOUN\t_\t_\t0\troot\t_\t_\n")
                .trees()
                .get(0);
        assertThat(Stream.of("nmod", "nmod:poss", "nmo", "poss", "cat")
                        .filter(text -> new Query(Query.Field.TAG, text).test().test(tree)))
                .containsExactly("nmod", "nmod:poss");
    }

    @Test
    void banksOfTwoKindsDoNotMix() throws IOException {
        List<Bank> banks = List.of(
                sample("kitchen.auto").banks().get(0),
                sample("kitchen.conllu").banks().get(0));
        assertThatThrownBy(() -> Corpus.read(budget -> banks, Budget.unlimited()))
                .hasMessageContaining("another kind");
    }
}
