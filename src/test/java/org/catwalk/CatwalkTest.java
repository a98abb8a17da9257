package org.catwalk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CatwalkTest {
    private static final Path ENGLISH = Path.of("sample-grammars/pcg/english.pcg");

    @Test
    void aGrammarParsesAndGivesAnyReading() throws Exception {
        Result result = Catwalk.load(ENGLISH).parse("John sleeps");
        assertThat(result.verdict()).isEqualTo(Result.Verdict.ACCEPTED);
        assertThat(result.count()).contains(BigInteger.ONE);
        assertThat(result.algorithm()).isEqualTo("linear");
        assertThat(result.reading(0)).containsEntry("semantics", "sleep(John)");
        assertThatThrownBy(() -> result.reading(1)).isInstanceOf(NoSuchElementException.class);
    }

    @Test
    void anOptionChangesACopyOnly() throws Exception {
        Catwalk english = Catwalk.load(ENGLISH);
        assertThat(english.with("goal", "np").parse("a man").verdict()).isEqualTo(Result.Verdict.ACCEPTED);
        assertThat(english.parse("a man").verdict()).isEqualTo(Result.Verdict.REJECTED);
        assertThatThrownBy(() -> english.with("gaol", "np"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("did you mean 'goal'");
    }

    @Test
    void aLimitLeavesTheSentenceUndecided() throws Exception {
        Result result = Catwalk.load(ENGLISH).with("max-items", "3").parse("John saw a man");
        assertThat(result.verdict()).isEqualTo(Result.Verdict.UNDECIDED);
        assertThat(result.count()).isEmpty();
        assertThat(result.isInfinite()).isFalse();
        assertThat(result.limit()).contains("the limit of 3 items was reached; --max-items raises it");
    }

    @Test
    void anInterruptionEndsTheSearchAndIsKept() throws Exception {
        Catwalk english = Catwalk.load(ENGLISH);
        Thread.currentThread().interrupt();
        Result result = english.parse("John sleeps");
        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.verdict()).isEqualTo(Result.Verdict.UNDECIDED);
    }

    @Test
    void errorsAndWarningsHaveTheirPlaces() throws Exception {
        assertThatThrownBy(() -> Catwalk.read("g.pcg", "a :: (s"))
                .isInstanceOf(GrammarException.class)
                .hasMessage("g.pcg:1:6: error: this '(' is never closed; expected ')'");
        Catwalk repeated = Catwalk.read("g.pcg", "a :: s\na :: s");
        assertThat(repeated.warnings()).singleElement().asString().startsWith("g.pcg:2:1: warning");
        assertThat(repeated.parse("b").unknownWords()).containsExactly("b");
    }

    @Test
    void aTraceHandsOverEachStep() throws Exception {
        List<TraceStep> steps = new ArrayList<>();
        Catwalk.load(ENGLISH).trace("John sleeps", steps::add);
        assertThat(steps)
                .extracting(step -> step.number() + " " + step.rule() + " " + step.premises() + " " + step.conclusion())
                .containsExactly(
                        "1 Lexicon [] (0, np, 1)",
                        "2 Lexicon [] (1, np\\s, 2)",
                        "3 Goal [] (0, ▷s → ✓, 0)",
                        "4 Shifting [2] (1, np◁ → s, 2)",
                        "5 Completion [4, 1] (0, s, 2)",
                        "6 Completion [3, 5] (0, ▷ → ✓, 2)");
        assertThat(steps.get(4).explanation()).isEqualTo("“sleeps” needs an np on its left, and “John” is one.");
    }

    @Test
    void threadsMayShareAGrammar() throws Exception {
        Catwalk dutch = Catwalk.load(Path.of("sample-grammars/pcg/dutch.pcg"));
        assertThat(IntStream.range(0, 64)
                        .parallel()
                        .mapToObj(i -> dutch.parse("Ik Cecilia Henk zag voeren")
                                .reading(0)
                                .get("semantics")))
                .containsOnly("see(Ik,Cecilia,feed(Henk))");
    }

    @Test
    void theBestReadingComesFirstWithItsScore() throws GrammarException {
        Result result = Catwalk.read("g.pcg", "fish :: s @ -2 : noun\nfish :: s @ -0.5 : verb\n")
                .with("best", "2")
                .parse("fish");
        assertThat(result.reading(0)).containsEntry("semantics", "verb").containsEntry("score", new BigDecimal("-0.5"));
    }
}
