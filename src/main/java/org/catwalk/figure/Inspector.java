package org.catwalk.figure;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.HitRegion;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.drawing.Subject;
import org.catwalk.figure.matrix.Matrix;

/** A figure whose parts each have a figure of their own. That of the part last clicked shows underneath. */
public record Inspector(Figure whole, Map<? extends Subject, Supplier<Figure>> details, String invitation)
        implements Figure {

    @Override
    public Drawing draw(Folding folding) {
        Drawing top = whole.draw(folding);
        if (folding.equals(Folding.NOTHING)) {
            return top;
        }
        List<HitRegion> regions = top.regions().stream()
                .map(region -> !region.folds() && details.containsKey(region.subject())
                        ? new HitRegion(
                                region.bounds(), region.origin(), new Folding.Choice(region.subject()), true, "")
                        : region)
                .toList();
        Figure detail = folding.chosen()
                .map(details::get)
                .map(Supplier::get)
                .orElseGet(() -> Matrix.text(invitation, Ink.NOTE));
        return Drawing.stack(
                List.of(new Drawing(top.width(), top.height(), top.shapes(), regions), detail.draw(folding)));
    }

    @Override
    public String text(int width) {
        return whole.text(width);
    }
}
