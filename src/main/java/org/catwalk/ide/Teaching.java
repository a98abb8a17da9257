package org.catwalk.ide;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import org.catwalk.ide.lessons.SheetPane;

/** The menus' commands for a class. */
final class Teaching {
    private Teaching() {}

    static void makeWorksheet(Workbench workbench, GrammarTab grammar) {
        Tab tab = new Tab("Worksheet for " + grammar.session.document().name().get());
        tab.setContent(new SheetPane(grammar.session, workbench.frame.dialogs()::chooseToExport));
        workbench.tabs.getTabs().removeIf(other -> tab.getText().equals(other.getText()));
        workbench.tabs.show(tab);
    }

    /** Gives the keyboard to the open lesson, or else to the first one in the gallery. */
    static void goToLesson(Workbench workbench) {
        Optional.ofNullable(workbench.tabs.getScene().lookup("#lesson")).ifPresentOrElse(Node::requestFocus, () -> {
            workbench.showGallery();
            Optional.ofNullable(workbench.tabs.lookup(".sample")).ifPresent(Node::requestFocus);
        });
    }
}
