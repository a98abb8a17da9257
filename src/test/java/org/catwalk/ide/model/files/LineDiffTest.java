package org.catwalk.ide.model.files;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineDiffTest {
    /** Each letter is a line. */
    @ParameterizedTest
    @CsvSource({
        "ab, aB, abc, aBc",
        "ab, abc, aB, aBc",
        "ab, aB, acb, acB",
        "ab, ax, abx, ax",
        "abc, bc, ab, b",
        "a, ax, ay, ayx"
    })
    void aMergeMakesTheChangesOfBothSidesInTheirPlaces(String base, String mine, String theirs, String merged) {
        assertThat(LineDiff.merge(lines(base), lines(mine), lines(theirs))).isEqualTo(lines(merged));
    }

    private static String lines(String letters) {
        return letters.replaceAll("\\w", "$0\n");
    }
}
