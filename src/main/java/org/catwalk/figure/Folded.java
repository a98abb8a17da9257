package org.catwalk.figure;

import org.catwalk.figure.drawing.Drawing;

/** A figure as the user has folded it, if the user has. */
public record Folded(Figure figure, Folding folding) implements Figure {
    @Override
    public Drawing draw(Folding otherwise) {
        return figure.draw(folding.equals(Folding.DEFAULT) ? otherwise : folding);
    }

    @Override
    public String text(int width) {
        return figure.text(width);
    }
}
