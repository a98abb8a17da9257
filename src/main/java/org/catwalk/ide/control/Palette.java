package org.catwalk.ide.control;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import javafx.scene.Group;
import javafx.scene.paint.Paint;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;
import org.catwalk.figure.drawing.Tone;

/** The theme's colour for each tone. A canvas cannot be styled, so unseen shapes take the colours from the style sheet. */
final class Palette extends Group {
    private final Map<Tone, Rectangle> swatches = new EnumMap<>(Tone.class);
    private final Text type = new Text();

    Palette(Runnable changed) {
        for (Tone tone : Tone.values()) {
            Rectangle swatch = Controls.styled(
                    new Rectangle(),
                    "tone-" + tone.name().toLowerCase(Locale.ROOT).replace('_', '-'));
            swatch.fillProperty().addListener((fill, old, now) -> changed.run());
            swatches.put(tone, swatch);
        }
        type.getStyleClass().add("type-size");
        type.fontProperty().addListener((font, old, now) -> changed.run());
        getChildren().addAll(swatches.values());
        getChildren().add(type);
        setManaged(false);
    }

    Paint of(Tone tone) {
        return requireNonNull(swatches.get(tone)).getFill();
    }

    /** Returns the window's text size, as a multiple of the usual one. */
    double textScale() {
        return type.getFont().getSize() / 13;
    }
}
