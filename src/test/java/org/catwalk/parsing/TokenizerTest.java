package org.catwalk.parsing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.catwalk.Examples;
import org.catwalk.text.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokenizerTest {
    private static final Set<String> LEXICON =
            Set.of("does", "n't", "'t", "he", "Mr.", "Rex", "rex", "'s", "U.S.", "(", "e-mail");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "Doesn't he? | does n't he ?",
                "Mr. Rex's e-mail. | Mr. Rex 's e-mail .",
                "REX | rex",
                "(U.S.), | ( U.S. ) ,",
                "“Hello,” | “ Hello , ”",
                "o'clock well-known $5 | o'clock well-known $5",
                "... 𝒳! | . . . 𝒳 !"
            })
    void eachPieceTakesTheFirstRuleThatApplies(String sentence, String tokens) {
        assertThat(new Tokenizer(LEXICON).tokens(Words.split(sentence))).isEqualTo(Words.split(tokens));
    }

    @Test
    void theSentenceStaysAsTyped() {
        Parse parse = Examples.parse(
                Examples.grammar("pcg", "we :: np\nrun :: np\\s\n\"!\" :: s\\s\n"), "We run!", "tokenize", "true");
        assertThat(parse.verdict()).isEqualTo(Verdict.ACCEPTED);
        assertThat(parse.sentence().typed()).containsExactly("We", "run!");
        assertThat(parse.tokens()).containsExactly("we", "run", "!");
    }
}
