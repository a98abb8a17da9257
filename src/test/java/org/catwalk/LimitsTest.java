package org.catwalk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.catwalk.cli.Cli;
import org.catwalk.cli.Run;
import org.catwalk.figure.Figure;
import org.catwalk.limit.Budget;
import org.catwalk.limit.DeepStack;
import org.catwalk.limit.LimitReached;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
    private static final String STRINGS = """
            signature A = s:type; F:s->s; B:s; end
            signature S = o:type; string = o->o:type; infix + = lambda g f x.g(f x):string->string->string; a,b:string; end
            lexicon L(A):S = s:=string; F:=lambda x.a+x; B:=
            """;

    /** An ordinary stack overflows or not as the compiler has sized its frames. This one is too small either way. */
    private static <T> T onSmallStack(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        new Thread(null, task, "small", 256 << 10).start();
        return task.get();
    }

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
        assertThat(DeepStack.call(() -> Run.of("parse", file.toString(), "a ".repeat(2999) + "b"))
                        .out())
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
        assertThatThrownBy(() -> onSmallStack(() -> Catwalk.read("g." + extension, start + " " + "(".repeat(100_000))))
                .cause()
                .isInstanceOf(GrammarException.class)
                .satisfies(errors -> assertThat(errors.getMessage().lines())
                        .anyMatch(report -> report.endsWith("nested more than 500 deep")));
    }

    @Test
    void theDeepestBracketsAllowedAreReadFromAnyThread() throws Exception {
        String grammar = "Base_Categories s = fs->bool; lex a, s, " + "(".repeat(500) + "true" + ")".repeat(500) + ";";
        assertThat(onSmallStack(() -> Catwalk.read("g.cclg", grammar).parse("a").count()))
                .contains(BigInteger.ONE);
    }

    @Test
    void aLongSentenceHasItsReadingOnAnyThread() throws Exception {
        assertThat(onSmallStack(() -> Catwalk.read("g.acg", STRINGS + "b; end")
                        .parse("a ".repeat(2999) + "b")
                        .reading(0)))
                .containsValue("F (".repeat(2998) + "F B" + ")".repeat(2998));
    }

    @Test
    void theLongestChainAllowedIsRead() throws Exception {
        Catwalk grammar = Catwalk.read("g.acg", STRINGS + "b" + "+b".repeat(10_000) + "; end");
        assertThat(grammar.parse("a b").verdict()).isEqualTo(Result.Verdict.REJECTED);
    }

    @Test
    void aLimitMetBeforeTheSearchStartsLeavesItUndecided() throws Exception {
        Catwalk grammar = Catwalk.read("g.lambek", "a :: s" + "/s".repeat(100_000));
        assertThat(onSmallStack(() -> grammar.trace("a", step -> {}).limit()))
                .contains("something is nested too deeply to work on");
        assertThat(onSmallStack(() -> grammar.parse("a").verdict())).isEqualTo(Result.Verdict.REJECTED);
    }

    @ParameterizedTest
    @CsvSource({"'+b', 20002, operators", "' b', 20003, arguments"})
    void anOverlongChainInATermIsRefusedAtItsPlace(String link, int column, String links) {
        assertThat(Examples.diagnostics("acg", STRINGS + "b" + link.repeat(100_000) + "; end"))
                .contains("4:" + column + ": error: there are more than 10,000 " + links + " in a row");
    }

    @ParameterizedTest
    @CsvSource({"'   x', .f, features", "true, ' x', arguments"})
    void anOverlongChainInADescriptionIsRefusedAtItsPlace(String head, String link, String links) {
        String grammar = "Base_Categories s = fs->bool; lex a, s, \\x.\n" + head + link.repeat(100_000) + ";";
        assertThat(DeepStack.call(() -> Examples.diagnostics("cclg", grammar)))
                .contains("2:20006: error: there are more than 10,000 " + links + " in a row");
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
