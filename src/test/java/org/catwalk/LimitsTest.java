package org.catwalk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import org.catwalk.cli.Cli;
import org.catwalk.cli.Run;
import org.catwalk.deduction.Budget;
import org.catwalk.deduction.LimitReached;
import org.catwalk.figure.Figure;
import org.catwalk.grammar.Parse;
import org.catwalk.grammar.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pcg | a :: s/s;b :: s",
                "lambek | a :: s/s;b :: s",
                "cdg | a :: [S/S];b :: S",
                "ccg | :- S;a => S/,S;b => S"
            })
    void aRightBranchingSentenceOfThousandsOfWordsIsPrinted(String extension, String lines, @TempDir Path folder)
            throws Exception {
        Path file = Files.writeString(folder.resolve("g." + extension), lines.replace(';', '\n'));
        FutureTask<Run> command = new FutureTask<>(() -> Run.of("parse", file.toString(), "a ".repeat(2999) + "b"));
        new Thread(null, command, "deep", 64L << 20).start();
        assertThat(command.get().out())
                .contains("accepted: 1 reading", "Reading 1")
                .doesNotContain("stopped");
    }

    @Test
    void aSentenceThatIsTooLongIsUndecided() {
        Parse parse = Examples.parse(Examples.grammar("pcg", "a :: s"), "a ".repeat(20_001));
        assertThat(parse.verdict()).isEqualTo(Verdict.UNDECIDED);
        assertThat(parse.limit()).isEqualTo("a sentence may have 20,000 words, and this has 20,001 words");
    }

    @Test
    void aSearchWhoseCategoriesGrowWithoutEndStopsByItself() {
        Parse parse = Examples.parse(Examples.grammar("pcg", "ε :: (α⊗α)/α\nε :: s/(t/α)\nb :: n"), "b");
        assertThat(parse.verdict()).isEqualTo(Verdict.UNDECIDED);
        assertThat(parse.limit()).contains("empty words");
    }

    @Test
    void applicationFindsAReadingThatAFullChartHasNoRoomFor() {
        assertThat(Examples.parse(
                                Examples.grammar("ccg", ":- S\na => S/S\nb => S"),
                                "a ".repeat(99) + "b",
                                "max-items",
                                "500")
                        .verdict())
                .isEqualTo(Verdict.ACCEPTED);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pcg | a :: ",
                "lambek | a :: ",
                "ccg | a => ",
                "acg | signature A = F : ",
                "cclg | Base_Categories s = "
            })
    void deepBracketsAreRefused(String extension, String start) {
        assertThat(Examples.diagnostics(extension, start + " " + "(".repeat(100_000)))
                .anyMatch(report -> report.endsWith("nested more than 500 deep"));
    }

    @Test
    void completionKnowsEveryCommandAndDeclaredOption() {
        assertThat(Run.of("completion").out()).contains(Cli.commands()).contains("--calculus", "--rules");
    }

    @Test
    void layingOutStopsWhenItsBudgetDoes() {
        Figure figure = Examples.first(Examples.parse(Examples.sample("first.pcg"), "Bob runs"))
                .figure("proof", false);
        assertThatThrownBy(() -> Budget.until(() -> true).govern(() -> figure.text(80)))
                .isInstanceOf(LimitReached.class);
        assertThat(figure.text(80)).contains("np\\s");
    }
}
