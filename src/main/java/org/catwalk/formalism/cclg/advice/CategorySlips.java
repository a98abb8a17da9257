package org.catwalk.formalism.cclg.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.catwalk.category.Category;
import org.catwalk.category.Compound;
import org.catwalk.category.Connective;
import org.catwalk.formalism.cclg.lexicon.CategoryTable;
import org.catwalk.formalism.cclg.lexicon.Entry;
import org.catwalk.formalism.cclg.lexicon.Transformation;
import org.catwalk.formalism.cclg.lexicon.WrittenCategory;
import org.catwalk.grammar.advice.Candidate;
import org.catwalk.grammar.advice.Slip;
import org.catwalk.source.Edit;
import org.catwalk.text.Prose;

/** Guesses at a slip in a category that leaves its description as it is: a slash, a bracket or a name. */
final class CategorySlips {
    private static final int DEEPEST = 5;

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
        for (Entry entry : situation.entries()) {
            if (situation.text().isInSchema(entry.definition())) {
                continue;
            }
            variants(entry.category())
                    .forEach(variant -> inEntry(entry, variant, List.of()).ifPresent(found::add));
            if (entry.category() instanceof Compound slash && slash.result() instanceof Compound inner) {
                found.addAll(withSwappedLambdas(entry, slash, inner));
            }
        }
        return found;
    }

    /**
     * Guesses that the first two λs are in the wrong order, because the category has its arguments in that order too, or
     * has one on the wrong side and so takes it at the wrong time.
     */
    private List<Candidate> withSwappedLambdas(Entry entry, Compound slash, Compound inner) {
        Passage passage = situation.text().of(entry.definition());
        List<Edit> swap = passage.swappingArguments();
        List<Candidate> found = new ArrayList<>();
        if (swap.isEmpty()) {
            return found;
        }
        double doubt = passage.binders().isEmpty() ? 1.5 : 0.2;
        swapped(slash)
                .flatMap(variant -> inEntry(entry, variant, swap))
                .ifPresent(candidate -> found.add(candidate.doubted(doubt)));
        if (slash.argument() == inner.argument() && situation.complaint().isRejection()) {
            variants(slash).stream()
                    .filter(variant -> variant.slip == Slip.DIRECTION)
                    .flatMap(variant -> inEntry(entry, variant, swap).stream())
                    .forEach(candidate -> found.add(candidate.doubted(doubt + 1)));
        }
        return found;
    }

    private Optional<Candidate> inEntry(Entry entry, Variant variant, List<Edit> swap) {
        if (variant.category == entry.category()
                || (situation.complaint().isRejection() && !situation.categoriesFit(entry, variant.category))) {
            return Optional.empty();
        }
        String written = table.print(variant.category);
        List<Edit> edits = Stream.concat(Stream.of(new Edit(entry.written().span(), written)), swap.stream())
                .toList();
        return Optional.of(new Candidate(
                variant.slip,
                entry.word(),
                edits,
                (situation.text().countOf(variant.category) > 0 ? 0 : 0.7)
                        + (situation.text().countOf(entry.category()) > 1 ? 0.7 : 0),
                Prose.of(
                        "Change the category of {} from {} to {}"
                                + (swap.isEmpty() ? "." : ", and swap its first two arguments in its description."),
                        Prose.words(List.of(entry.word())),
                        Prose.formula(
                                situation.text().source.text(entry.written().span())),
                        Prose.formula(written)),
                () -> reason.apply(edits)));
    }

    private Optional<Variant> swapped(Compound slash) {
        return slash.result() instanceof Compound inner
                ? Optional.of(new Variant(
                        Slip.ORDER,
                        maker.functor(
                                inner.connective(),
                                maker.functor(slash.connective(), inner.result(), slash.argument()),
                                inner.argument())))
                : Optional.empty();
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

    /** Guesses that an unknown word only passes on its neighbour's description, as "that" and "of" often do. */
    List<Candidate> functionWord(String word) {
        List<Candidate> found = new ArrayList<>();
        for (Category from : table.declared()) {
            for (Category to : table.declared()) {
                for (Connective slash : table.typeOf(from).equals(table.typeOf(to))
                        ? List.of(Connective.FORWARD, Connective.BACKWARD)
                        : List.<Connective>of()) {
                    String category = table.print(maker.functor(slash, to, from));
                    List<Edit> edits = List.of(
                            Edit.appending(situation.text().source, GrammarText.entry(word, category, "\\P. P")));
                    found.add(Candidate.of(
                            Slip.NEW_CATEGORY,
                            word,
                            edits,
                            Prose.of(
                                    "Give {} an entry as {} that adds nothing to the meaning.",
                                    Prose.words(List.of(word)),
                                    Prose.oneOf(category)),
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
        swapped(slash).ifPresent(found::add);
        slips(slash.result(), depth + 1)
                .forEach(
                        part -> found.add(new Variant(part.slip, maker.functor(own, part.category, slash.argument()))));
        slips(slash.argument(), depth + 1)
                .forEach(part -> found.add(new Variant(part.slip, maker.functor(own, slash.result(), part.category))));
        return found;
    }
}
