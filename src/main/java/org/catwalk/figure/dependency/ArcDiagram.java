package org.catwalk.figure.dependency;

import org.catwalk.figure.Figure;
import org.catwalk.figure.Folding;
import org.catwalk.figure.drawing.Drawing;

/**
 * Arcs over the words, and anchors under them. Arcs that share a gap between words lie on different levels, and each
 * label has a gap kept free of upright lines, so no label is ever crossed.
 */
public record ArcDiagram(Dependencies structure) implements Figure {
    @Override
    public Drawing draw(Folding folding) {
        return new ArcLayout(structure).draw().following(structure.words());
    }

    @Override
    public String text(int width) {
        return structure.table();
    }
}
