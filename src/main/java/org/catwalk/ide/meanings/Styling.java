package org.catwalk.ide.meanings;

import static java.util.Objects.requireNonNull;

import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import org.catwalk.ide.control.Controls;

/** The look that the panes about meanings share. */
final class Styling {
    private Styling() {}

    /** Gives a pane this package's stylesheet. */
    static <P extends Parent> P dressed(P pane) {
        pane.getStylesheets()
                .add(requireNonNull(Styling.class.getResource("/org/catwalk/meanings.css"))
                        .toExternalForm());
        return pane;
    }

    /** Returns a truth value or a verdict as a coloured word. The tone is "yes", "no" or "unsure". */
    static Label badge(String word, String tone) {
        return Controls.rigid(Controls.label(word, "badge", tone));
    }

    static Label truth(String value) {
        return switch (value) {
            case "true" -> badge(value, "yes");
            case "false" -> badge(value, "no");
            case "undefined" -> badge(value, "unsure");
            default -> badge("denotes", "plain");
        };
    }

    static Label wrapped(String text, String... styles) {
        Label label = Controls.label(text, styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    static ScrollPane scrolling(Node content) {
        ScrollPane scroll = new ScrollPane(content);
        scroll.setFitToWidth(true);
        return scroll;
    }

    /** Scrolls as little as it takes to show a part of a scroll pane's content. */
    static void reveal(ScrollPane scroll, Node part) {
        scroll.applyCss();
        scroll.layout();
        double seen = scroll.getViewportBounds().getHeight();
        double spare = scroll.getContent().getLayoutBounds().getHeight() - seen;
        Bounds place = part.getBoundsInParent();
        if (spare > 0) {
            double top = Math.min(place.getMinY(), Math.max(scroll.getVvalue() * spare, place.getMaxY() - seen));
            scroll.setVvalue(top / spare);
        }
    }
}
