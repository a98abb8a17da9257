package org.catwalk.formalism.cclg.rule;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.catwalk.category.Category;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.cclg.description.Description;
import org.catwalk.formalism.cclg.description.Expression;
import org.catwalk.formalism.cclg.lexicon.CategoryTable;
import org.catwalk.formalism.cclg.lexicon.Definition;
import org.catwalk.formalism.cclg.lexicon.Entry;
import org.catwalk.formalism.cclg.lexicon.Lexicon;
import org.catwalk.grammar.proving.Calculus;
import org.catwalk.limit.Budget;
import org.catwalk.text.Prose;

/**
 * The rule {@code lex} for one entry.
 *
 * @param category the entry's category, or another that the advice is trying out
 * @param note the word and its entry's number, as in {@code read:2}, or empty if it has only the one entry
 */
public record Lex(Entry entry, Category category, String note) implements ConstraintRule {
    public static final Schema SCHEMA = Schema.named("lex")
            .from("w")
            .to("A : c")
            .when("the word w has the entry A, c", "c is satisfiable")
            .saying("A word has the category and the description of its entry.")
            .after(SOURCE);

    /** Lists the rules for a word, in the order of its entries. */
    public static List<Lex> of(String word, Lexicon lexicon) {
        List<Entry> entries = lexicon.entriesOf(word);
        return IntStream.range(0, entries.size())
                .mapToObj(i -> new Lex(
                        entries.get(i), entries.get(i).category(), entries.size() == 1 ? "" : word + ":" + (i + 1)))
                .toList();
    }

    @Override
    public Schema schema() {
        return SCHEMA;
    }

    @Override
    public Calculus.Outcome<Label> label(List<Label> premises, CategoryTable categories) {
        return Calculus.Outcome.of(Label.of(category));
    }

    @Override
    public Description description(List<Description> premises, Budget budget) {
        return entry.definition().normal();
    }

    @Override
    public Expression redex(List<Expression> premises) {
        return entry.definition().written();
    }

    @Override
    public Prose explain(List<Phrase> premises, Phrase conclusion) {
        return Prose.of("By its entry, {} is {}", conclusion.words(), Prose.oneOf(conclusion.category()));
    }

    @Override
    public String tree(List<String> premises) {
        return note.isEmpty() ? entry.word() : note;
    }

    @Override
    public Optional<Definition> definition() {
        return Optional.of(entry.definition());
    }
}
