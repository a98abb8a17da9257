package org.catwalk.figure;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A figure whose parts each have a figure of their own. That of the part last clicked shows underneath. */
public record Inspector(Figure whole, Map<?, Supplier<Figure>> details, String invitation) implements Figure {
    private static final double GAP = 24;

    @Override
    public Drawing draw(Folding folding) {
        Drawing top = whole.draw(folding);
        List<Spot> spots = top.spots().stream()
                .map(spot -> !spot.folds() && details.containsKey(spot.subject())
                        ? new Spot(spot.bounds(), spot.origin(), new Folding.Choice(spot.subject()), true, "")
                        : spot)
                .toList();
        Figure detail = folding.chosen()
                .map(details::get)
                .map(Supplier::get)
                .orElseGet(() -> Matrix.text(invitation, Ink.NOTE));
        Drawing below = detail.draw(folding);
        double width = Math.max(top.width(), below.width());
        Drawing first = new Drawing(width, 0, top.shapes(), spots).moved((width - top.width()) / 2, 0);
        Drawing second = below.moved((width - below.width()) / 2, top.height() + GAP);
        return new Drawing(
                width,
                top.height() + GAP + below.height(),
                Stream.concat(first.shapes().stream(), second.shapes().stream()).toList(),
                Stream.concat(first.spots().stream(), second.spots().stream()).toList());
    }

    @Override
    public String text(int width) {
        return whole.text(width);
    }
}
