package org.catwalk.ide;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import org.catwalk.ide.control.Controls;

/** Presentation mode: the window's furniture goes, and the current tab shows only its sentence, chart and step. */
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
        });
        current.addListener((tab, old, now) -> {
            old.ifPresent(left -> left.present(false));
            presenting.set(false);
        });
        root.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                presenting.set(false);
            }
        });
    }
}
