package org.catwalk.figure;

import java.util.List;
import java.util.stream.Collectors;
import org.catwalk.figure.drawing.Drawing;

/** Figures one under another. */
public record Panels(List<Figure> figures) implements Figure {
    @Override
    public Drawing draw(Folding folding) {
        return Drawing.stack(
                figures.stream().map(figure -> figure.draw(folding)).toList());
    }

    @Override
    public String text(int width) {
        return figures.stream().map(figure -> figure.text(width)).collect(Collectors.joining("\n\n"));
    }
}
