package org.catwalk.formalism.pcg.parser.linear;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.catwalk.category.Category;
import org.catwalk.category.CategoryPrinter;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.trace.Place;
import org.catwalk.formalism.pcg.parser.Item;
import org.catwalk.formalism.pcg.parser.ItemNarrator;
import org.catwalk.formalism.pcg.parser.linear.LinearItem.Answer;
import org.catwalk.formalism.pcg.parser.linear.LinearItem.Matched;
import org.catwalk.formalism.pcg.parser.linear.LinearItem.Seeker;
import org.catwalk.formalism.pcg.parser.linear.LinearItem.TableEntry;
import org.catwalk.formalism.pcg.reading.Problem;
import org.catwalk.source.Span;
import org.catwalk.traversal.Trees;

/** Puts the steps of {@code linear} into words. */
final class LinearNarrator extends ItemNarrator {
    LinearNarrator(Problem problem) {
        super(problem);
    }

    @Override
    public CategoryPrinter printer() {
        return new CategoryPrinter(
                problem().lexicon().notation(),
                variable -> problem().entry(variable.index()).variableNames().get(0));
    }

    /** Puts the first value of its cell in place of each reference. A first value never leads back to its own cell. */
    @Override
    protected String spellOut(Category category, List<Item> items) {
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
                                : problem().categories().rebuild(node, parts)));
    }

    @Override
    public Place place(Inference<Item> inference) {
        if (inference.conclusion() instanceof TableEntry entry) {
            return row(entry.cell());
        }
        return inference.conclusion() instanceof Matched ? new Place.Folded() : super.place(inference);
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
        if (item instanceof Matched match) {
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
        return item instanceof Matched match ? Optional.ofNullable(match.value()) : Optional.empty();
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
        if (item instanceof Matched match) {
            return List.of(match.sought(), match.found());
        }
        return item instanceof TableEntry entry ? List.of(entry.category()) : List.of();
    }

    @Override
    public Optional<Span> source(Inference<Item> inference) {
        return inference.conclusion() instanceof TableEntry entry
                ? entry.cell()
                        .binder()
                        .map(binder ->
                                problem().entry(binder.variableBound() - 1).source())
                : super.source(inference);
    }

    /** Says which value the step gave to the open variable, if it gave one. */
    static String substitution(Inference<Item> step, ItemNarrator narrator) {
        Category sought = ((Item.Active) step.premises().get(0)).sought();
        Optional<Category> value = step.conclusion() instanceof TableEntry entry
                ? Optional.of(entry.category())
                : value(step.conclusion());
        return value.filter(taken -> sought.variables() == 1)
                .map(taken -> narrator.problem()
                                .entry(sought.variableBound() - 1)
                                .variableNames()
                                .get(0) + " := " + narrator.printer().print(taken))
                .orElse("");
    }

    @Override
    public Explanation explanation(Inference<Item> inference) {
        Explanation step = super.explanation(inference);
        return inference.conclusion() instanceof TableEntry entry
                        && entry.cell().binder().isPresent()
                ? Instantiation.RULE.filed(step, entry, this)
                : step;
    }
}
