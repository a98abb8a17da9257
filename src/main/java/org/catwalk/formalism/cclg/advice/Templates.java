package org.catwalk.formalism.cclg.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.catwalk.category.Category;
import org.catwalk.formalism.cclg.lexicon.Entry;
import org.catwalk.formalism.cclg.rule.Lex;
import org.catwalk.source.Edit;
import org.catwalk.source.Token;
import org.catwalk.text.Words;

/** The patterns that a new entry can follow: for each category, the commonest ways in which its entries are written. */
final class Templates {
    private static final int MOST_PATTERNS = 10;

    /** A pattern is the first of the entries that differ only in their own constants, with the number of them. */
    record Template(Entry entry, Passage passage, List<String> constants, int count) {
        /** Writes the description with another constant in the place of its own, after any further edits. */
        String with(String constant, List<Edit> more) {
            Stream<Edit> renamed = passage.ofKind(Token.Kind.CONSTANT).stream()
                    .filter(token -> constants.contains(passage.text(token)))
                    .map(token -> new Edit(token.span(), constant));
            return String.join(
                    " ",
                    Words.split(
                            passage.edited(Stream.concat(renamed, more.stream()).toList())
                                    .replaceAll("%.*", "")));
        }
    }

    private final Situation situation;
    private final Map<Category, List<Template>> templates = new LinkedHashMap<>();

    Templates(Situation situation) {
        this.situation = situation;
        GrammarText text = situation.text();
        Map<List<Object>, Template> distinct = new LinkedHashMap<>();
        for (Entry entry : text.sample) {
            Passage passage = text.of(entry.definition());
            Template template = new Template(entry, passage, situation.usage().constants(entry, passage), 1);
            distinct.merge(
                    List.of(entry.category(), template.with("_", List.of())),
                    template,
                    (first, next) -> new Template(first.entry, first.passage, first.constants, first.count + 1));
        }
        distinct.values().stream()
                .sorted(Comparator.comparingInt(template -> -template.count))
                .forEach(template -> templates
                        .computeIfAbsent(template.entry.category(), unseen -> new ArrayList<>())
                        .add(template));
        templates.replaceAll((category, all) -> all.subList(0, Math.min(MOST_PATTERNS, all.size())));
    }

    List<Template> of(Category category) {
        return templates.getOrDefault(category, List.of());
    }

    List<Lex> oneOfEachCategory() {
        return templates.values().stream()
                .map(all -> new Lex(all.get(0).entry, all.get(0).entry.category(), ""))
                .toList();
    }

    /** Lists the patterns of each category that would let the sentence's categories fit, if the word had it too. */
    List<Template> fitting(String word) {
        return templates.values().stream()
                .filter(patterns -> {
                    Entry model = patterns.get(0).entry;
                    return situation.categoriesFit(
                            (other, own) -> other.equals(word) ? List.of(new Lex(model, model.category(), "")) : own);
                })
                .flatMap(List::stream)
                .toList();
    }

    /** A word is likelier to join a large class than to be a second "and", and likelier to have the values that most of it have. */
    double rarity(Template pattern) {
        Category category = pattern.entry.category();
        double usual = Usage.valued(pattern.entry.definition().normal().body()).stream()
                .filter(equation ->
                        situation.usage().isGrammatical(equation.path().name()))
                .mapToDouble(equation -> situation.usage().share(category, equation))
                .average()
                .orElse(1);
        return 0.3 / pattern.count
                + 0.3 * (1 - usual)
                + 0.8
                        / templates.getOrDefault(category, List.of(pattern)).stream()
                                .mapToInt(Template::count)
                                .sum();
    }
}
