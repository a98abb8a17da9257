package org.catwalk.semantics.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Folding;
import org.catwalk.figure.Table;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.source.Origin;
import org.catwalk.text.Words;

/**
 * A model as a picture: individuals as dots with their names, one-place predicates as labels, two-place ones as arrows,
 * and anything else in a table.
 *
 * @param hidden the predicates to leave out
 * @param lit the individuals to light up
 */
public record ModelFigure(Model model, Set<String> hidden, Set<String> lit) implements Figure {
    /** With more individuals than this, everything is in the table. */
    static final int MOST_DOTS = 30;

    private static final int MOST_ROWS = 300;
    private static final int MOST_LINES = 12;
    private static final int LINE_LENGTH = 56;

    /** How a line of a model is shown. */
    enum Kind {
        NAME,
        LABEL,
        ARROWS,
        TABLE
    }

    public ModelFigure(Model model) {
        this(model, Set.of(), Set.of());
    }

    /** Returns the names that can be hidden. */
    public List<String> predicates() {
        return model.values().entrySet().stream()
                .filter(line -> line.getValue() instanceof Datum.Members && !Model.isDomain(line.getKey()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static Kind kind(Datum value) {
        if (value instanceof Datum.Individual) {
            return Kind.NAME;
        }
        if (!(value instanceof Datum.Members) || value.parts().isEmpty()) {
            return Kind.TABLE;
        }
        if (areIndividuals(value)) {
            return Kind.LABEL;
        }
        return value.parts().stream()
                        .allMatch(
                                row -> row instanceof Datum.Tuple && row.parts().size() == 2 && areIndividuals(row))
                ? Kind.ARROWS
                : Kind.TABLE;
    }

    private static boolean areIndividuals(Datum whole) {
        return whole.parts().stream().allMatch(Datum.Individual.class::isInstance);
    }

    private Map<String, Datum> lines(Predicate<Kind> wanted) {
        Map<String, Datum> lines = new LinkedHashMap<>();
        model.values().forEach((name, value) -> {
            if (!hidden.contains(name) && wanted.test(kind(value))) {
                lines.put(name, value);
            }
        });
        return lines;
    }

    @Override
    public Drawing draw(Folding folding) {
        List<String> individuals = model.individuals();
        boolean dots = !individuals.isEmpty() && individuals.size() <= MOST_DOTS;
        List<Drawing> parts = new ArrayList<>();
        if (dots) {
            Map<String, Datum> labels = lines(Kind.LABEL::equals);
            labels.remove(Model.domainName("e"));
            parts.add(new Ring(individuals, lines(Kind.NAME::equals), labels, lines(Kind.ARROWS::equals), lit).draw());
        }
        Map<String, Datum> rest = lines(kind -> !dots || kind == Kind.TABLE);
        if (!rest.isEmpty() || parts.isEmpty()) {
            parts.add(table(rest).draw(folding));
        }
        return Drawing.stack(parts);
    }

    private static Table table(Map<String, Datum> lines) {
        List<Table.Row> rows = new ArrayList<>();
        int listed = 0;
        for (Map.Entry<String, Datum> line : lines.entrySet()) {
            if (rows.size() >= MOST_ROWS) {
                break;
            }
            listed++;
            List<String> pieces =
                    Words.wrapped(Words.cut(line.getValue().toString(), MOST_LINES * LINE_LENGTH), LINE_LENGTH);
            for (int i = 0; i < pieces.size(); i++) {
                Caption name = new Caption(i == 0 ? Words.cut(line.getKey(), LINE_LENGTH) : "", Ink.TERM);
                rows.add(new Table.Row(List.of(name, new Caption(pieces.get(i), Ink.FEATURE)), Origin.NONE));
            }
        }
        List<Caption> notes = listed == lines.size()
                ? List.of()
                : List.of(new Caption("and " + Words.count(lines.size() - listed, "more line"), Ink.NOTE));
        return new Table(List.of("Name", "Value"), rows, notes);
    }

    @Override
    public String text(int width) {
        return new Model(lines(kind -> true)).text().stripTrailing();
    }
}
