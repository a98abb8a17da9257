package org.catwalk.weight;

import static org.assertj.core.api.Assertions.assertThat;

import org.catwalk.source.Diagnostic;
import org.catwalk.source.Edit;
import org.catwalk.source.Scanner;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeightTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @ 2              | 2000000      | 2
            @-0.35 , x       | -350000      | -0.35
            @ −100           | -100000000   | -100
            @ +0.000001      | 1            | 0.000001
            @ 999999.999999  | 999999999999 | 999999.999999
            x                | 0            | 0
            """)
    void aWeightIsReadExactly(String text, long millionths, String printed) {
        assertThat(Weight.read(Scanner.of(text))).isEqualTo(millionths);
        assertThat(Weight.print(millionths)).isEqualTo(printed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x @           | expected a number
            x @ .5        | expected a number
            x @ -1e-3     | expected a number
            x @ -1.       | expected a number
            x @ -1234567  | six digits
            x @ -0.1234567| six digits
            """)
    void aBadWeightIsRefused(String text, String complaint) {
        assertThat(fault(text).message()).contains(complaint);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x@ -1    | x @ -1
            x @ -0,5 | x @ -0.5
            x @ 1.5  | x @ -1.5
            """)
    void aSlipComesWithItsFix(String text, String mended) {
        assertThat(Edit.applyAll(fault(text).fixes().get(0).edits(), text)).isEqualTo(mended);
    }

    private static Diagnostic fault(String text) {
        Scanner in = Scanner.of(text);
        in.accept("x", Token.Kind.ATOM);
        return org.junit.jupiter.api.Assertions.assertThrows(
                        SyntaxException.class, () -> Weight.readPenalty(in, "a rule"))
                .diagnostic();
    }

    @Test
    void numbersAreRounded() {
        assertThat(Weight.of(-0.1234567)).isEqualTo(-123_457);
        assertThat(Weight.of(-1e30)).isEqualTo(-Weight.LARGEST);
        assertThat(Weight.suffix(Weight.ofLogarithm(0.5)) + Weight.suffix(0)).isEqualTo(" @ -0.69");
    }
}
