package org.catwalk.ide;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.List;
import javafx.application.Application;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.Scene;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.Fonts;

/** The theme and the text size. */
final class Appearance {
    static final int USUAL_SIZE = 13;

    private static final int SMALLEST = 10;
    private static final int LARGEST = 28;
    private static final int FOR_PROJECTOR = 8;
    private static final double SMALL_SCREEN = 800;

    final BooleanProperty dark = new SimpleBooleanProperty();

    final BooleanProperty wrap = new SimpleBooleanProperty(true);
    final BooleanProperty detailed = new SimpleBooleanProperty();
    final BooleanProperty presenting = new SimpleBooleanProperty();
    final IntegerProperty size = new SimpleIntegerProperty(USUAL_SIZE);

    /** Call it while the scene is empty: an editor that is added first cannot resolve the theme's colours. */
    void dress(Scene scene) {
        Fonts.load();
        Controls.follow(
                () -> Application.setUserAgentStylesheet(
                        dark.get()
                                ? new PrimerDark().getUserAgentStylesheet()
                                : new PrimerLight().getUserAgentStylesheet()),
                dark);
        for (String sheet : List.of("catwalk", "panes")) {
            scene.getStylesheets()
                    .add(requireNonNull(Appearance.class.getResource("/org/catwalk/" + sheet + ".css"))
                            .toExternalForm());
        }
        Controls.follow(
                () -> scene.getRoot().setStyle("-fx-font-size: " + pixels(scene.getHeight()) + "px;"),
                size,
                presenting,
                scene.heightProperty());
    }

    /** The text of a lecture grows with the screen. */
    private long pixels(double height) {
        return presenting.get()
                ? Math.round((size.get() + FOR_PROJECTOR) * Math.max(1, height / SMALL_SCREEN))
                : size.get();
    }

    void enlarge(int by) {
        size.set(Math.max(SMALLEST, Math.min(LARGEST, size.get() + by)));
    }

    void resetSize() {
        size.set(USUAL_SIZE);
    }
}
