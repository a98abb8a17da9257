package org.catwalk.formalism.pcg.parser;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.catwalk.category.Category;
import org.catwalk.category.CategoryPrinter;
import org.catwalk.deduction.Explanation;
import org.catwalk.deduction.Inference;
import org.catwalk.deduction.Place;
import org.catwalk.formalism.pcg.parser.LinearItem.Answer;
import org.catwalk.formalism.pcg.parser.LinearItem.Match;
import org.catwalk.formalism.pcg.parser.LinearItem.Seeker;
import org.catwalk.formalism.pcg.parser.LinearItem.TableEntry;
import org.catwalk.formalism.pcg.reading.Task;
import org.catwalk.lexicon.Entry;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;
import org.catwalk.traversal.Trees;

/** Puts the steps of {@code linear} into words. */
final class LinearNarrator extends ItemNarrator {
    LinearNarrator(Task task) {
        super(task);
    }

    @Override
    CategoryPrinter printer() {
        return new CategoryPrinter(
                task.lexicon().notation(),
                variable -> entry(variable.index()).variableNames().get(0));
    }

    private Entry entry(int index) {
        return task.lexicon().entries().get(index);
    }

    /** Puts the first value of its cell in place of each reference. A first value never leads back to its own cell. */
    @Override
    String spellOut(Category category, List<Item> items) {
        Map<Category, Category> firstValues = new HashMap<>();
        for (Item item : category.placeholders() > 0 ? items : List.<Item>of()) {
            if (item instanceof TableEntry entry) {
                firstValues.putIfAbsent(entry.cell(), entry.category());
            }
        }
        return printer()
                .print(Trees.<Category, Category>foldShared(
                        category,
                        node -> firstValues.containsKey(node) ? List.of(firstValues.get(node)) : node.parts(),
                        (node, parts) -> node instanceof Reference
                                ? parts.get(0)
                                : task.categories().rebuild(node, parts)));
    }

    @Override
    public Place place(Inference<Item> inference) {
        if (inference.conclusion() instanceof TableEntry entry) {
            return row(entry.cell());
        }
        return inference.conclusion() instanceof Match ? new Place.Folded() : super.place(inference);
    }

    private static Place.Row row(Reference cell) {
        return new Place.Row(LinearParser.TABLE, cell.name());
    }

    @Override
    public String text(Item item) {
        return item instanceof TableEntry entry
                ? label(item) + " ∈ I(" + entry.cell().name() + ")"
                : super.text(item);
    }

    @Override
    public String label(Item item) {
        if (item instanceof TableEntry entry) {
            return printer().print(entry.category());
        }
        String with =
                value(item).map(value -> " with " + printer().print(value)).orElse("");
        if (item instanceof Match match) {
            return printer().print(match.sought()) + " ≈ " + printer().print(match.found()) + with;
        }
        if (item instanceof Answer answer) {
            return seeking(answer.direction(), List.of(), Optional.of(answer.category())) + with;
        }
        return super.label(item) + with;
    }

    private static Optional<Category> value(Item item) {
        if (item instanceof Seeker seeker) {
            return Optional.ofNullable(seeker.value());
        }
        if (item instanceof Answer answer) {
            return Optional.ofNullable(answer.value());
        }
        return item instanceof Match match ? Optional.ofNullable(match.value()) : Optional.empty();
    }

    @Override
    public List<Place.Row> mentions(Item item) {
        return Stream.concat(categoriesOf(item).stream(), value(item).stream())
                .flatMap(category ->
                        Trees.preorder(category, node -> node.placeholders() > 0 ? node.parts() : List.of()).stream())
                .filter(Reference.class::isInstance)
                .map(reference -> row((Reference) reference))
                .distinct()
                .toList();
    }

    private static List<Category> categoriesOf(Item item) {
        if (item instanceof Item.Active active) {
            return Stream.concat(active.list().stream(), active.yields().stream())
                    .toList();
        }
        if (item instanceof Item.Found found) {
            return List.of(found.category());
        }
        if (item instanceof Answer answer) {
            return List.of(answer.category());
        }
        if (item instanceof Match match) {
            return List.of(match.sought(), match.found());
        }
        return item instanceof TableEntry entry ? List.of(entry.category()) : List.of();
    }

    @Override
    public Optional<Span> source(Inference<Item> inference) {
        return inference.conclusion() instanceof TableEntry entry
                ? entry.cell()
                        .binder()
                        .map(binder -> entry(binder.variableBound() - 1).source())
                : super.source(inference);
    }

    @Override
    Prose whyNot(Item.Mismatch mismatch) {
        return one(mismatch.found().category());
    }

    @Override
    String substitution(Inference<Item> completion) {
        Item.Active active = (Item.Active) completion.premises().get(0);
        Optional<Category> value = completion.conclusion() instanceof TableEntry entry
                ? Optional.of(entry.category())
                : value(completion.conclusion());
        return value.filter(taken -> active.sought().variables() == 1)
                .map(taken -> entry(active.sought().variableBound() - 1)
                                .variableNames()
                                .get(0) + " := " + printer().print(taken))
                .orElse("");
    }

    @Override
    public Explanation explanation(Inference<Item> inference) {
        Optional<Prose> sentence =
                inference.rule() instanceof Rules rule ? ownSentence(rule, inference) : Optional.empty();
        Explanation account = sentence.map(own -> new Explanation(
                        inference.rule().title(),
                        own,
                        inference.rule() == Rules.BINDING ? substitution(inference) : ""))
                .orElseGet(() -> super.explanation(inference));
        if (inference.conclusion() instanceof TableEntry entry
                && entry.cell().binder().isPresent()) {
            Prose filed =
                    Prose.of("{} The value goes into the table, under {}.", account.sentence(), formula(entry.cell()));
            return new Explanation(Rules.INSTANTIATION.title(), filed, account.substitution());
        }
        return account;
    }

    private Optional<Prose> ownSentence(Rules rule, Inference<Item> inference) {
        Item conclusion = inference.conclusion();
        Optional<TableEntry> read = Stream.concat(inference.premises().stream(), inference.conditions().stream())
                .filter(TableEntry.class::isInstance)
                .map(TableEntry.class::cast)
                .findFirst();
        return switch (rule) {
            case PREDICTION -> Optional.of(prediction((Seeker) conclusion));
            case DEREFERENCE ->
                read.map(entry -> Prose.of("The table says that {}, so that is sought in its place.", mayBe(entry)));
            case UNFOLDING ->
                read.map(entry ->
                        Prose.of("The table says that {}, so {} has that category.", mayBe(entry), words((Item.Spanning)
                                conclusion)));
            case MATCH ->
                read.map(entry -> Prose.of("The table says that {}, and with that the two match.", mayBe(entry)));
            case INSTANTIATION ->
                read.map(entry -> Prose.of(
                        "{} is {}, where {} stands for each value that the variable took.",
                        words((Item.Spanning) conclusion),
                        one(((Item.Found) conclusion).category()),
                        formula(entry.cell())));
            case BINDING ->
                read.map(entry -> Prose.of(
                        "{}, and a variable may be whatever {} is.",
                        need((Item.Active) inference.premises().get(0)),
                        words(entry.cell().from(), entry.cell().to())));
            case SPAN ->
                Optional.of(span((TableEntry) conclusion, inference.premises().isEmpty()));
            default -> Optional.empty();
        };
    }

    private Prose mayBe(TableEntry entry) {
        return Prose.of("{} may be {}", formula(entry.cell()), formula(entry.category()));
    }

    private Prose prediction(Seeker parts) {
        return Prose.of(
                "To find the product {}, the parser seeks {} to the " + side(parts) + " of position " + parts.edge()
                        + ", and then {}.",
                formula(parts.result()),
                one(parts.sought()),
                one(parts.list().get(1)));
    }

    private Prose span(TableEntry entry, boolean product) {
        return Prose.of(
                "A variable may stand for {}, so the table notes that it is "
                        + (product ? "the product {} of two neighbours." : "{}."),
                words(entry.cell().from(), entry.cell().to()),
                product ? formula(entry.category()) : one(entry.category()));
    }
}
