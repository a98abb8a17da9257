package org.catwalk.ide.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.catwalk.Examples;
import org.catwalk.deduction.listing.Count;
import org.catwalk.grammar.capability.Scored;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parse;
import org.catwalk.source.SourceText;
import org.catwalk.text.Words;
import org.junit.jupiter.api.Test;

class ParsingTest {
    private static Parse parse(int phrases, int otherWords) {
        StringBuilder text = new StringBuilder(
                ":- S, NP\nrules bank\nwe => NP\nsaw => (S\\NP)/NP\nit => NP\nnear => (NP\\NP)/NP @ -1\nnear => ((S\\NP)\\(S\\NP))/NP @ -0.5\n");
        IntStream.range(0, otherWords).forEach(i -> text.append("w" + i + " => NP\n"));
        return new Parsing(
                        Examples.grammar("ccg", text.toString()),
                        true,
                        Settings.DEFAULT,
                        Words.split("we saw it" + " near it".repeat(phrases)),
                        () -> false)
                .outcome(new SourceText("", ""), early -> {})
                .ifParsed()
                .orElseThrow();
    }

    private static long bestScore(Parse parse) {
        return Scored.of(parse.reading(BigInteger.ZERO, Budget.unlimited())).orElseThrow();
    }

    @Test
    void aSmallWeightedParseIsRankedAndCounted() {
        Parse parse = parse(2, 0);
        assertThat(parse.count()).isInstanceOf(Count.Finite.class);
        assertThat(parse.readings().packing()).isPresent();
        assertThat(bestScore(parse)).isEqualTo(-1_000_000);
    }

    @Test
    void aLargeGrammarGivesItsBestReadingsWithoutACount() {
        Parse parse = parse(7, 5000);
        assertThat(parse.tally()).isEqualTo("at least 100 readings");
        assertThat(bestScore(parse)).isEqualTo(-3_500_000);
    }
}
