package org.catwalk.ide;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import org.catwalk.ide.control.Controls;

/** Lecture mode: the window fills the screen, and the current tab shows only its sentence, chart and step. */
final class Presenting {
    private static final PseudoClass PRESENTING = PseudoClass.getPseudoClass("presenting");

    private Presenting() {}

    /** The menus are only hidden, so their keys go on working. */
    static void install(BorderPane root, BooleanProperty presenting, ObservableValue<Optional<GrammarTab>> current) {
        presenting.addListener((value, old, now) -> {
            root.pseudoClassStateChanged(PRESENTING, now);
            Stream.of(root.getTop(), root.getRight())
                    .filter(Objects::nonNull)
                    .forEach(node -> Controls.show(node, !now));
            current.getValue().ifPresent(tab -> tab.present(now));
            if (root.getScene().getWindow() instanceof Stage stage) {
                // Esc first closes whatever is open in the stepper, so it must not end the full screen by itself.
                stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
                stage.setFullScreen(now);
            }
        });
        current.addListener((tab, old, now) -> {
            old.ifPresent(left -> left.present(false));
            presenting.set(false);
        });
        root.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            boolean clicker = event.getCode() == KeyCode.PAGE_UP || event.getCode() == KeyCode.PAGE_DOWN;
            Optional<GrammarTab> tab = current.getValue().filter(open -> presenting.get());
            if (tab.isPresent() && clicker) {
                tab.get().results.steps().turn(event.getCode() == KeyCode.PAGE_UP ? -1 : 1);
                event.consume();
            } else if (tab.isPresent()
                    && event.getCode() == KeyCode.ESCAPE
                    && !tab.get().results.steps().isCovered()) {
                presenting.set(false);
            }
        });
    }
}
