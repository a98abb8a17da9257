package org.catwalk.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditTest {
    /** A bar stands for a line end. */
    private static SourceText source(String text) {
        return new SourceText("", text.replace('|', '\n'));
    }

    private static Span placeOf(String part, SourceText source) {
        int start = source.text().indexOf(part.replace('|', '\n'));
        return new Span(start, start + part.length());
    }

    @ParameterizedTest
    @CsvSource({"a|  b  |c, b, a|c", "a|b, b, a|", "a|b|c|d, b|c, a|d", "a|b % why|c, b, a| % why|c", "a;b|c, b, a;|c"})
    void aDeletedStatementTakesItsLinesOnlyIfItHasThemToItself(String text, String statement, String left) {
        SourceText source = source(text);
        assertThat(Edit.deleting(source, placeOf(statement, source)).applyTo(source.text()))
                .isEqualTo(source(left).text());
    }

    @ParameterizedTest
    @CsvSource({"a|b|c % why|d, a|c % why|b|d", "a|b|c, a|c|b|"})
    void aLineMovesUpWithItsComment(String text, String moved) {
        SourceText source = source(text);
        assertThat(Edit.applyAll(Edit.moving(source, text.indexOf('c'), text.indexOf('b')), source.text()))
                .isEqualTo(source(moved).text());
    }

    @Test
    void editsWithinAStretchCountFromTheStartOfTheFile() {
        SourceText source = source("x|f(a, b)|y");
        List<Edit> edits = List.of(new Edit(placeOf("b", source), "a"), new Edit(placeOf("a", source), "g b"));
        assertThat(Edit.applyWithin(edits, source, placeOf("f(a, b)", source))).isEqualTo("f(g b, a)");
    }
}
