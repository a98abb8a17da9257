package org.catwalk.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.catwalk.Examples;
import org.catwalk.grammar.EntryForm;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.capability.EntryForms;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.Token;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EntryRowTest {
    private static List<EntryRow> rows(String extension, String text) {
        Formalism formalism = Examples.grammar(extension, text).formalism();
        SourceText source = new SourceText("", text);
        List<Token> tokens = new ArrayList<>();
        Grammar grammar = formalism.read(source, tokens::add).grammar().orElseThrow();
        tokens.sort(Comparator.comparingInt(token -> token.span().start()));
        return EntryRow.of(EntryForms.of(formalism), source, tokens, grammar.entries());
    }

    @Test
    void aSharedStatementIsSplitAndKeepsItsComment() {
        String text = "a, b, c :: s  % all\nd :: s/s : f\n";
        List<EntryRow> rows = rows("pcg", text);
        assertThat(rows)
                .map(EntryRow::cells)
                .containsExactly(
                        List.of("a", "s", ""), List.of("b", "s", ""), List.of("c", "s", ""), List.of("d", "s/s", "f"));
        assertThat(rows.get(1).change(1, "s\\s").applyTo(text)).startsWith("b :: s\\s\na, c :: s  % all\n");
        assertThat(rows.get(0).delete().applyTo(text)).startsWith("b, c :: s  % all\n");
        assertThat(rows.get(3).change(2, "").applyTo(text)).endsWith("% all\nd :: s/s\n");
        assertThat(rows.get(3).delete().applyTo(text)).isEqualTo("a, b, c :: s  % all\n");
    }

    @Test
    void aClassAndSeveralCategoriesAreOneRow() {
        assertThat(rows("cdg", "class N = x, y\n$N, z :: a, [a\\S]"))
                .map(EntryRow::cells)
                .containsExactly(List.of("$N", "a, [a\\S]"), List.of("z", "a, [a\\S]"));
    }

    @Test
    void aPatternIsARowInItsPlace() {
        assertThat(rows("ccg", ":- S, NP\nrules textbook\nann => NP\nunknown *s => S\\NP @ -3\nbob => NP"))
                .map(row -> row.cell(0) + " " + row.category() + " " + row.weight())
                .containsExactly("ann NP ", "unknown *s S\\NP -3", "bob NP ");
    }

    /** Deleting a row and putting its cells in again gives the same entries. */
    @ParameterizedTest
    @MethodSource("org.catwalk.Examples#samples")
    void everyRowCanBeWrittenBack(String name) {
        String text = Examples.sampleText(name);
        String extension = Examples.sample(name).formalism().extension();
        Function<String, List<String>> entries = whole -> Examples.grammar(extension, whole).entries().stream()
                .map(entry -> entry.words() + entry.category())
                .sorted()
                .toList();
        assertThat(rows(extension, text)).isNotEmpty().allSatisfy(row -> {
            assertThat(row.category()).isNotBlank();
            String without = row.delete().applyTo(text);
            int at = row.delete().span().start();
            String again = new Edit(new Span(at, at), row.form().statement(row.cells()) + "\n").applyTo(without);
            assertThat(entries.apply(again)).isEqualTo(entries.apply(text));
        });
    }

    @Test
    void aNewEntryComesAfterEveryMacro() {
        String text = "a :: np\nlet VP = np\\s\n% the end";
        EntryForm form = Examples.grammar("pcg", text).formalism().entryForm();
        SourceText source = new SourceText("", text);
        List<Token> tokens = new ArrayList<>();
        Examples.grammar("pcg", text).formalism().read(source, tokens::add);
        assertThat(EntryRow.append(form, source, tokens, List.of("runs", "VP", ""))
                        .applyTo(text))
                .isEqualTo("a :: np\nlet VP = np\\s\nruns :: VP\n% the end");
    }

    @Test
    void aWeightIsToldApartFromItsCategory() {
        assertThat(rows("pcg", "a :: s @ -1.5 : f\nb :: (s)"))
                .map(row -> row.category() + "|" + row.weight())
                .containsExactly("s|-1.5", "(s)|");
        assertThat(rows("cdg", "a :: [(x @ -1 | y)\\S] @ -2\nb :: x @ -1, y"))
                .map(row -> row.category() + "|" + row.weight())
                .containsExactly("[(x @ -1 | y)\\S]|-2", "x @ -1, y|");
    }
}
