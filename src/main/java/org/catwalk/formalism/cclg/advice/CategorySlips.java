package org.catwalk.formalism.cclg.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.category.Category;
import org.catwalk.category.Compound;
import org.catwalk.category.Connective;
import org.catwalk.formalism.cclg.lexicon.CategoryTable;
import org.catwalk.formalism.cclg.lexicon.Entry;
import org.catwalk.formalism.cclg.lexicon.Transformation;
import org.catwalk.formalism.cclg.lexicon.WrittenCategory;
import org.catwalk.formalism.cclg.rule.Lex;
import org.catwalk.grammar.advice.Candidate;
import org.catwalk.grammar.advice.Slip;
import org.catwalk.source.Edit;
import org.catwalk.text.Prose;

/** Guesses at a slip in a category that leaves its description as it is: a slash, a bracket or a name. */
final class CategorySlips {
    private static final int DEEPEST = 5;

    /** A variant that has its first two arguments in the other order needs its λs swapped too. */
    private record Variant(Slip slip, Category category) {}

    private final Situation situation;
    private final CategoryTable table;
    private final CategoryTable maker;
    private final Function<List<Edit>, Prose> reason;

    /** The function gives the reason for the edits that it is handed. */
    CategorySlips(Situation situation, Function<List<Edit>, Prose> reason) {
        this.situation = situation;
        this.table = situation.lexicon().categories();
        this.maker = table.extension();
        this.reason = reason;
    }

    List<Candidate> inEntries() {
        List<Candidate> found = new ArrayList<>();
        Set<Category> usual =
                situation.text().sample.stream().map(Entry::category).collect(Collectors.toSet());
        for (Entry entry : situation.entries()) {
            Passage passage = situation.text().of(entry.definition());
            for (Variant variant :
                    situation.text().isInSchema(entry.definition()) ? List.<Variant>of() : variants(entry.category())) {
                if (situation.complaint().isRejection()
                        && !situation.categoriesFit((word, own) -> own.stream()
                                .map(rule -> rule.entry().equals(entry) ? new Lex(entry, variant.category, "") : rule)
                                .toList())) {
                    continue;
                }
                String written = table.print(variant.category);
                List<Edit> edits =
                        new ArrayList<>(List.of(new Edit(entry.written().span(), written)));
                if (variant.slip == Slip.ORDER && passage.binders().size() > 1) {
                    edits.addAll(passage.swapping(
                            passage.binders().get(0), passage.binders().get(1)));
                }
                long sharing = situation.text().sample.stream()
                        .filter(other -> other.category() == entry.category())
                        .count();
                found.add(new Candidate(
                        variant.slip,
                        entry.word(),
                        edits,
                        (usual.contains(variant.category) ? 0 : 0.7) + (sharing > 1 ? 0.7 : 0),
                        Prose.of(
                                "Change the category of {} from {} to {}.",
                                Prose.words(List.of(entry.word())),
                                Prose.formula(situation
                                        .text()
                                        .source
                                        .text(entry.written().span())),
                                Prose.formula(written)),
                        () -> reason.apply(edits)));
            }
        }
        return found;
    }

    /** Guesses at the aliases and the transformations, and at a transformation that is missing. */
    List<Candidate> elsewhere() {
        List<Candidate> found = new ArrayList<>();
        table.aliases()
                .forEach(alias -> change(
                        alias,
                        table::spell,
                        Prose.of("the alias {}", Prose.formula(table.print(alias.category()))),
                        found));
        for (Transformation rule : situation.lexicon().transformations()) {
            if (!situation.text().isInSchema(rule.definition())) {
                change(rule.premise(), table::print, rule.definition().owner().cited(), found);
                change(
                        rule.conclusion(),
                        table::print,
                        rule.definition().owner().cited(),
                        found);
            }
        }
        for (Category from : table.declared()) {
            for (Category to : table.declared()) {
                if (from != to && table.typeOf(from).equals(table.typeOf(to))) {
                    String statement = "transformation " + table.print(from) + " = " + table.print(to) + " : \\P. P;";
                    List<Edit> edits = List.of(Edit.appending(situation.text().source, statement));
                    found.add(new Candidate(
                            Slip.NEW_CATEGORY,
                            "",
                            edits,
                            -1,
                            Prose.of(
                                    "Add a transformation that makes any {} {}.",
                                    Prose.formula(table.print(from)),
                                    Prose.oneOf(table.print(to))),
                            () -> reason.apply(edits)));
                }
            }
        }
        return found;
    }

    private void change(
            WrittenCategory written, Function<Category, String> printer, Prose place, List<Candidate> found) {
        for (Variant variant : variants(written.category())) {
            String text = printer.apply(variant.category);
            List<Edit> edits = List.of(new Edit(written.span(), text));
            found.add(new Candidate(
                    variant.slip,
                    "",
                    edits,
                    0.5,
                    Prose.of(
                            "In {}, change {} to {}.",
                            place,
                            Prose.formula(situation.text().source.text(written.span())),
                            Prose.formula(text)),
                    () -> reason.apply(edits)));
        }
    }

    /** Lists the categories that are one slip away and have the same type, since the description must still fit. */
    private List<Variant> variants(Category category) {
        Map<Category, Variant> distinct = new LinkedHashMap<>();
        Stream.concat(Stream.of(new Variant(Slip.NOTATION, inOtherNotation(category, 0))), slips(category, 0).stream())
                .filter(variant -> variant.category != category
                        && maker.typeOf(variant.category).equals(maker.typeOf(category)))
                .sorted(Comparator.comparingDouble(variant -> variant.slip.cost()))
                .forEach(variant -> distinct.putIfAbsent(variant.category, variant));
        return List.copyOf(distinct.values());
    }

    /** CCG writes the result of a backslash first, and this formalism writes it last. */
    private Category inOtherNotation(Category category, int depth) {
        if (!(category instanceof Compound slash)
                || depth > DEEPEST
                || (depth > 0 && table.declared().contains(category))) {
            return category;
        }
        Category result = inOtherNotation(slash.result(), depth + 1);
        Category argument = inOtherNotation(slash.argument(), depth + 1);
        return slash.connective() == Connective.FORWARD
                ? maker.functor(Connective.FORWARD, result, argument)
                : maker.functor(Connective.BACKWARD, argument, result);
    }

    private List<Variant> slips(Category category, int depth) {
        situation.budget().tick();
        List<Variant> found = new ArrayList<>();
        table.declared().forEach(other -> found.add(new Variant(Slip.ATOM, other)));
        if (!(category instanceof Compound slash) || depth > DEEPEST) {
            return found;
        }
        Connective own = slash.connective();
        Connective turned = own == Connective.FORWARD ? Connective.BACKWARD : Connective.FORWARD;
        found.add(new Variant(Slip.DIRECTION, maker.functor(turned, slash.result(), slash.argument())));
        found.add(new Variant(Slip.DIRECTION, maker.functor(turned, slash.argument(), slash.result())));
        found.add(new Variant(Slip.ORDER, maker.functor(own, slash.argument(), slash.result())));
        if (slash.result() instanceof Compound inner) {
            found.add(new Variant(
                    Slip.ORDER,
                    maker.functor(
                            inner.connective(),
                            maker.functor(own, inner.result(), slash.argument()),
                            inner.argument())));
        }
        slips(slash.result(), depth + 1)
                .forEach(
                        part -> found.add(new Variant(part.slip, maker.functor(own, part.category, slash.argument()))));
        slips(slash.argument(), depth + 1)
                .forEach(part -> found.add(new Variant(part.slip, maker.functor(own, slash.result(), part.category))));
        return found;
    }
}
