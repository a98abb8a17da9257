package org.catwalk.formalism.pcg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.catwalk.Examples;
import org.catwalk.formalism.Formalisms;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.LexicalEntry;
import org.catwalk.grammar.Loaded;
import org.catwalk.limit.DeepStack;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;
import org.catwalk.source.Token;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LexiconTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "w :: a/b\\c | 1:9: error: '\\' after '/' is ambiguous; expected (a/b)\\c or a/(b\\c)",
                "w :: a*b*c | 1:9: error: the product is not associative; expected (a*b)*c or a*(b*c)",
                "New York :: s | 1:5: error: expected ',' or '::' after 'New'; write New, York for two words, or \"New York\" for one entry",
                "w : s | 1:3: error: expected '::' between the word and its category, but found a single ':'",
                "unknown * ed :: s | 1:1: error: a pattern is 'unknown' or 'any', then perhaps 'digit', 'symbol', 'capital' or 'lower', then '*' with any letters right after it, as in unknown lower *ed",
                "w, any upper *s :: s | 1:4: error: a pattern is 'unknown' or 'any', then perhaps 'digit', 'symbol', 'capital' or 'lower', then '*' with any letters right after it, as in unknown lower *ed",
                "gaol s | 1:6: error: expected '::' and a category, but found 's'; did you mean 'goal'?",
                "w :: s/ | 1:7: error: expected a category after '/'",
                "w :: s : λx f(x) | 1:14: error: expected '.' to end the variables of this λ, but found '('",
                "goal s; goal t; w :: s | 2:1: error: a grammar has one goal, and it was given on line 1",
                "let A = s; let A = t; w :: A | 2:5: error: 'A' is already defined, on line 1",
                "let A = A/s; w :: s | 1:5: error: 'A' is used in its own definition",
                "w :: A; let A = s | 2:5: error: 'A' was already used as an atom, on line 1; move this definition above its uses",
                "w :: s; notation lambek | 2:1: error: 'notation' must be the first statement; move it to the top",
                "goal s | 1:1: error: the grammar has no entries; expected one such as John :: np",
                "w :: s/α : λx. x; w :: s/β : λy. y | 2:1: warning: this repeats an entry on line 1, and is dropped",
                "let A = s; w :: s | 1:5: warning: the abbreviation 'A' is never used",
                "w :: s; v :: s/s*s | 2:9: warning: slashes bind more tightly than the product, so this reads as (s/s)*s; add parentheses",
                "w :: S\\NP; v :: NP | 1:1: warning: no entry has the goal 'S' as its final result; one would if the file began with 'notation result-first'",
                "w :: s/nuon; v :: noun | 1:8: warning: 'nuon' is sought, but no entry supplies it; did you mean 'noun'?",
                "w :: s; v :: X/X | 2:1: warning: 'X' is an atom here; a variable is written ?X or α",
                "w :: S; v :: S[q] | 2:6: warning: 'S[q]' and 'S' are both in use; they are unrelated atoms",
                "w :: s : walk(x2) | 1:15: warning: no λ binds 'x2', so it is a constant",
                "w :: s/α; ε :: s | 2:1: warning: with this empty word a sentence may be undecided, as the entry on line 1 is not linear"
            })
    void aFaultIsReportedAtItsPlace(String lines, String diagnostic) {
        assertThat(Examples.diagnostics("pcg", lines.replace("; ", "\n"))).containsExactly(diagnostic);
    }

    @Test
    void readingGoesOnAfterAnError() {
        assertThat(Examples.diagnostics("pcg", "a :: (\nb :: s\nc :: )"))
                .extracting(diagnostic -> diagnostic.substring(0, 2))
                .containsExactly("1:", "3:");
    }

    @Test
    void deepNestingIsRefusedAndDoesNotOverflow() {
        assertThat(DeepStack.call(() -> Examples.diagnostics("pcg", "w :: " + "(".repeat(100_000))))
                .containsExactly("1:506: error: this is nested more than 500 deep");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "w :: a\\b\\c/d/e | ((a\\(b\\c))/d)/e | linear (F0)",
                "notation result-first; w :: S\\NP/NP | (S\\NP)/NP | linear (F0)",
                "let A = ?x\\s; goal :: A/?x | (?x\\s)/?x | linear (F2)",
                "w :: s/(α/α) | s/(α/α) | linear (F2)",
                "w :: (β*α)/(α*β) | (β⊗α)/(α⊗β) | more than one variable",
                "w :: s/α | s/α | only once",
                "w :: (α\\α)/α | (α\\α)/α | more than twice",
                "w :: s/(α*α) | s/(α⊗α) | meet at a product",
                "w :: (α/α)*a | (α/α)⊗a | inside a product"
            })
    void anEntryIsReadAndClassified(String lines, String category, String classification) {
        LexicalEntry entry =
                Examples.grammar("pcg", lines.replace("; ", "\n")).entries().get(0);
        assertThat(entry.category()).isEqualTo(category);
        assertThat(entry.classification()).contains(classification);
    }

    @Test
    void quotationMarksMakeAnythingAWord() {
        assertThat(Examples.grammar("pcg", "\"a::b\", \"\\\"\", “New  York”, \"50%\", \"\" :: s % note")
                        .entries())
                .extracting(LexicalEntry::words)
                .containsExactly(List.of("a::b"), List.of("\""), List.of("New", "York"), List.of("50%"), List.of());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "pcg | New York :: s | New, York :: s",
                "pcg | w : s | w :: s",
                "pcg | w => s | w :: s",
                "pcg | gaol s; w :: s | goal s; w :: s",
                "pcg | w :: A; let A = s; | let A = s; w :: A;",
                "pcg | w :: s; notation lambek; | notation lambek; w :: s;",
                "pcg | w :: s; w :: s; | w :: s;",
                "pcg | w :: S\\NP; v :: NP | notation result-first; w :: S\\NP; v :: NP",
                "pcg | w :: s/nuon; v :: noun | w :: s/noun; v :: noun",
                "pcg | w :: s; v :: X/X | w :: s; v :: ?X/?X",
                "lambek | calculus LP; w :: s | calculus L; w :: s"
            })
    void aDiagnosticCarriesTheEditThatEndsIt(String extension, String lines, String mended) {
        String text = lines.replaceAll("; ?", "\n");
        Loaded loaded = Formalisms.find("." + extension).orElseThrow().read(new SourceText("", text), Token.IGNORED);
        String after = Edit.applyAll(loaded.diagnostics().get(0).fixes().get(0).edits(), text);
        assertThat(after).isEqualTo(mended.replaceAll("; ?", "\n"));
        assertThat(Examples.diagnostics(extension, after)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lambek | w :: s @ -1 | 1:8: error: this formalism has no weights",
                "lambek | unknown * :: s | 1:1: error: this formalism has no patterns",
                "pcg | w :: s; ε :: s/s @ 1 | 2:",
                "pcg | type s = t; type np = e; w :: np\\s : λx y. x | 3:",
                "lambek | type s = t; type np = e; w :: np\\s : λx. x | 3:"
            })
    void aWeightPatternOrTypeThatCannotBeIsAnError(String extension, String lines, String start) {
        assertThat(Examples.diagnostics(extension, lines.replace("; ", "\n")))
                .singleElement()
                .asString()
                .startsWith(start)
                .contains("error");
    }

    @Test
    void aDeclaredConstantMayBeOneLetter() {
        assertThat(Examples.diagnostics("pcg", "type s = t\nw :: s : p\nconst p : t"))
                .isEmpty();
    }

    @Test
    void aWordOfALongerEntryIsGuessedWhereThatEntryDoesNotStand() {
        Grammar grammar = Examples.grammar("pcg", "\"New York\", Ida :: s\nunknown * :: s/s");
        assertThat(Examples.parse(grammar, "New York").sentence().guessed()).isEmpty();
        assertThat(Examples.parse(grammar, "York New York Ida").sentence().guessed())
                .containsExactly("York");
    }
}
