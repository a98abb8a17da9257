package org.catwalk.category;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Edit;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CategoryReaderTest {
    private final Texts texts = new Texts();

    private Diagnostic fault(String text) {
        return catchThrowableOfType(SyntaxException.class, () -> texts.read(text))
                .diagnostic();
    }

    private static List<String> mended(String text, Diagnostic diagnostic) {
        return diagnostic.fixes().stream()
                .map(fix -> Edit.applyAll(fix.edits(), text))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "LAMBEK | a\\b\\c/d/e | ((a\\(b\\c))/d)/e",
                "RESULT_FIRST | S\\NP/NP | (NP\\S)/NP",
                "RESULT_FIRST | a/b\\c | c\\(a/b)",
                "LAMBEK | ( a • b ) · (c*d) | (a⊗b)⊗(c⊗d)",
                "LAMBEK | S[dcl_1]/N'' | S[dcl_1]/N''",
                "LAMBEK | имя/Σ | имя/Σ",
                "LAMBEK | ω1'/α | ?0/?0",
                "LAMBEK | ?12\\?3 | ?12\\?3"
            })
    void aCategoryIsReadInItsNotation(Notation notation, String text, String expected) {
        assertThat(Texts.numbered(texts.read(text, notation))).isEqualTo(expected);
        assertThat(texts.warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "a/? | 2 | a variable's name", "a/ε | 2 | a category", "λ | 0 | a category", "1 | 0 | a category",
                "S[] | 1 | and then ']'", "S[dcl | 1 | and then ']'", "aα | 1 | the end", "aω | 1 | the end"
            })
    void aFaultHasItsPlace(String text, int start, String expected) {
        assertThat(fault(text).span().start()).isEqualTo(start);
        assertThat(fault(text).message()).contains(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a/b\\c | (a/b)\\c | a/(b\\c)",
                "x\\a/b/(c/d)\\e | (x\\a/b/(c/d))\\e | x\\a/b/((c/d)\\e)",
                "a*b*c | (a*b)*c | a*(b*c)",
                "s/(a/x⊗b⊗c\\y) | s/(((a/x)⊗b)⊗(c\\y)) | s/((a/x)⊗(b⊗(c\\y)))"
            })
    void anAmbiguousChainIsOfferedBothBracketings(String text, String one, String other) {
        assertThat(mended(text, fault(text))).containsExactly(one, other);
    }

    @ParameterizedTest
    @CsvSource({"a/b*c, (a/b)*c", "a*b\\c, a*(b\\c)"})
    void aSlashBesideAProductIsOfferedTheBracketsThatItHas(String text, String bracketed) {
        assertThat(texts.read(text)).isSameAs(texts.read(bracketed));
        assertThat(texts.warnings)
                .singleElement()
                .satisfies(warning -> assertThat(mended(text, warning)).containsExactly(bracketed));
    }

    @Test
    void eachTokenIsReportedWithItsKind() {
        texts.read("VP/np*?x");
        assertThat(texts.tokens)
                .map(Token::kind)
                .containsExactly(
                        Token.Kind.ABBREVIATION,
                        Token.Kind.CONNECTIVE,
                        Token.Kind.ATOM,
                        Token.Kind.CONNECTIVE,
                        Token.Kind.VARIABLE);
    }

    @ParameterizedTest
    @EnumSource(Notation.class)
    void whatIsPrintedReadsBackAsItself(Notation notation) {
        Random random = new Random(1);
        for (int round = 0; round < 500; round++) {
            Category category = texts.random(random, 4);
            String text = new CategoryPrinter(notation, variable -> "?" + variable.index()).print(category);
            assertThat(texts.read(text, notation)).as(text).isSameAs(category);
        }
    }

    @Test
    void variablesAreNamedInPrintedOrder() {
        Category category = texts.read("(?7\\?3)*?7");
        assertThat(category).hasToString("(α\\β)⊗α");
        assertThat(CategoryPrinter.canonical(category, Notation.RESULT_FIRST)).isEqualTo("(?1\\?2)*?2");
        assertThat(IntStream.of(0, 6, 7, 15).mapToObj(CategoryPrinter::letter)).containsExactly("α", "θ", "α1", "β2");
    }

    @Test
    void eachNotationHasTheOtherAndAKeyword() {
        assertThat(Notation.LAMBEK.other().keyword()).isEqualTo("result-first");
        assertThat(Notation.RESULT_FIRST.other().keyword()).isEqualTo("lambek");
    }
}
