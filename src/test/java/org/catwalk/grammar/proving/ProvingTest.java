package org.catwalk.grammar.proving;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.catwalk.Examples;
import org.catwalk.analysis.Expectation;
import org.catwalk.figure.Folding;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Parser;
import org.catwalk.text.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ProvingTest {
    private static final Budget ANY = Budget.unlimited();

    private static Calculus.Outcome<ProofState> make(ProofState state, int part, String title) {
        return state.parts().get(part).moves().stream()
                .filter(move -> move.title().startsWith(title))
                .findFirst()
                .orElseThrow()
                .make()
                .apply(ANY);
    }

    private static ProofState after(String sample, String sentence, Object... moves) {
        ProofState state = Examples.parser(Examples.sample(sample))
                .algorithm()
                .proving(Words.split(sentence), ANY)
                .orElseThrow();
        for (int i = 0; i < moves.length; i += 2) {
            state = make(state, (Integer) moves[i], (String) moves[i + 1])
                    .phrase()
                    .orElseThrow();
        }
        return state;
    }

    @ParameterizedTest
    @MethodSource("org.catwalk.Examples#samples")
    void theHintsLeadToAProofOfJustWhatTheParserAccepts(String name) {
        for (Expectation line : Examples.suite(name).expectations()) {
            Parser parser = new Parser(Examples.sample(name), line.settings());
            Parse parse = parser.parse(line.words());
            if (line.settings().equals(Settings.DEFAULT)
                    && parse.unknownWords().isEmpty()
                    && line.words().size() <= (line.grammatical() ? 8 : 5)) {
                parser.algorithm().proving(line.words(), ANY).ifPresent(start -> {
                    ProofState state = start;
                    for (Optional<ProofState.Hint> hint = state.hint(ANY);
                            hint.isPresent() && !state.isProved();
                            hint = state.hint(ANY)) {
                        state = state.parts()
                                .get(hint.get().part())
                                .moves()
                                .get(hint.get().move())
                                .make()
                                .apply(ANY)
                                .phrase()
                                .orElseThrow();
                        Examples.assertLegible(state.figure().draw(Folding.DEFAULT));
                    }
                    assertThat(state.isProved())
                            .as("%s: %s", line, state.status())
                            .isEqualTo(line.grammatical());
                });
            }
        }
    }

    @Test
    void aWrongMoveSaysWhy() {
        assertThat(make(after("first.pcg", "cat sleeps", 0, "cat", 2, "sleeps"), 1, "\\E")
                        .refusal()
                        .get())
                .hasToString("np\\s seeks an np, but its neighbour is an n.");
        assertThat(make(after("agreement.cclg", "these dog", 0, "these", 2, "dog"), 1, "app/")
                        .refusal()
                        .get()
                        .toString())
                .startsWith("The categories fit, but nb is ");
        assertThat(make(after("loves.acg", "John loves Mary"), 0, "J").refusal().get())
                .hasToString("J makes an NP, but this gap needs an S.");
    }

    @Test
    void aTermShowsItsStringAndMustSpellTheSentence() {
        assertThat(after("loves.acg", "John loves Mary", 0, "L", 0, "M")
                        .figure()
                        .text(80))
                .endsWith("Mary loves ?3");
        ProofState wrong = after("loves.acg", "John loves Mary", 0, "L", 0, "M", 0, "J");
        assertThat(wrong.isProved()).isFalse();
        assertThat(wrong.status()).hasToString("This term's string is “Mary loves John”, not “John loves Mary”.");
    }
}
