package org.catwalk.ide.control;

import java.util.Optional;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Tooltip;
import org.catwalk.figure.drawing.HitRegion;
import org.catwalk.figure.drawing.Script;

/** The tooltip of a canvas, whose text depends on the region under the pointer and may come late. */
final class HoverTip {
    private final Node canvas;
    private final Tooltip tooltip = new Tooltip();
    private Optional<HitRegion> hovered = Optional.empty();

    HoverTip(Node canvas) {
        this.canvas = canvas;
    }

    Optional<HitRegion> hovered() {
        return hovered;
    }

    /** Returns whether the pointer has come to another region. */
    boolean moveTo(Optional<HitRegion> region, FigureView.Listener listener) {
        if (region.equals(hovered)) {
            return false;
        }
        hovered = region;
        canvas.setCursor(region.isEmpty() ? Cursor.DEFAULT : Cursor.HAND);
        tooltip.hide();
        Tooltip.uninstall(canvas, tooltip);
        region.ifPresent(now -> listener.hint(now, text -> {
            if (region.equals(hovered) && !text.isEmpty()) {
                tooltip.setText(Script.isolated(text));
                Tooltip.install(canvas, tooltip);
            }
        }));
        return true;
    }
}
