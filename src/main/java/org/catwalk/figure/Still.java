package org.catwalk.figure;

import java.util.stream.Collectors;
import org.catwalk.figure.drawing.Drawing;

/** A figure that is laid out already, such as the chart at a step. */
public record Still(Drawing drawing) implements Figure {
    @Override
    public Drawing draw(Folding folding) {
        return drawing;
    }

    @Override
    public String text(int width) {
        return drawing.texts().stream().map(text -> text.caption().text()).collect(Collectors.joining("\n"));
    }
}
