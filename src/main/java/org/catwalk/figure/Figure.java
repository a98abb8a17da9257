package org.catwalk.figure;

import org.catwalk.figure.drawing.Drawing;

/** Something to look at: a proof, a tree, a graph. */
public interface Figure {
    Drawing draw(Folding folding);

    /** Writes the figure in Unicode for a terminal, in a form that fits the width if the figure has one. */
    String text(int width);
}
