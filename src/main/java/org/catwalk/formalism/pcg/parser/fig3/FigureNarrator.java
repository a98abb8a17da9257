package org.catwalk.formalism.pcg.parser.fig3;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.catwalk.category.CategoryPrinter;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.trace.Place;
import org.catwalk.deduction.trace.Step;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Table;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.formalism.pcg.parser.Item;
import org.catwalk.formalism.pcg.parser.ItemNarrator;
import org.catwalk.formalism.pcg.reading.Problem;
import org.catwalk.source.Origin;
import org.catwalk.source.Span;

/** Writes the items of Fig. 3 as the paper does. */
final class FigureNarrator extends ItemNarrator {
    FigureNarrator(Problem problem) {
        super(problem);
    }

    @Override
    public CategoryPrinter printer() {
        return new CategoryPrinter(problem().lexicon().notation(), variable -> "α" + (variable.index() + 1));
    }

    @Override
    public Place place(Inference<Item> inference) {
        Sequent item = (Sequent) inference.conclusion();
        return new Place.Cell(
                item.from(), item.to(), item.isComplete() ? Place.Role.COMPLETE : Place.Role.ACTIVE, false);
    }

    @Override
    public String text(Item item) {
        Sequent sequent = (Sequent) item;
        return "(" + sequent.from() + ", " + sequent.print(printer()) + ", " + sequent.to() + ")";
    }

    /** A cell of the chart has no room for the antecedent that an item has passed. */
    @Override
    public String label(Item item) {
        Sequent sequent = (Sequent) item;
        return sequent.isComplete() ? printer().print(sequent.result()) : super.label(item);
    }

    @Override
    public Optional<Span> source(Inference<Item> inference) {
        return inference.rule() instanceof Initialization start
                ? Optional.of(start.entry().source())
                : Optional.empty();
    }

    /** Draws the table as it stands after a step. The figure writes a value when it puts the item on the agenda. */
    static Optional<Figure> table(List<Step> steps, Step last) {
        CategoryPrinter printer = ((FigureNarrator) last.narrator()).printer();
        SortedMap<Cell.Name, Set<String>> cells = new TreeMap<>(Cell.Name.IN_ORDER);
        Set<Cell.Name> fresh = new HashSet<>();
        for (Step step : steps.subList(0, Math.min(steps.size(), last.number()))) {
            for (Step added : step.added()) {
                if (added.inference().rule() instanceof Completion completion) {
                    completion.filing().ifPresent(filed -> {
                        cells.computeIfAbsent(filed.cell(), unseen -> new LinkedHashSet<>())
                                .add(printer.print(filed.value()));
                        fresh.addAll(step.number() == last.number() ? Set.of(filed.cell()) : Set.of());
                    });
                }
            }
        }
        List<Table.Row> rows = cells.entrySet().stream()
                .map(cell -> new Table.Row(
                        List.of(
                                new Caption(
                                        cell.getKey().toString(),
                                        fresh.contains(cell.getKey()) ? Ink.VERDICT : Ink.FEATURE),
                                new Caption(String.join(", ", cell.getValue()), Ink.VALUE)),
                        Origin.ofWords(cell.getKey().from(), cell.getKey().to())))
                .toList();
        return Optional.of(new Table(List.of("cell", "values"), rows, List.of()));
    }
}
