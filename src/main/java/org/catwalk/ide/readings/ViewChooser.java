package org.catwalk.ide.readings;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.catwalk.grammar.option.Named;
import org.catwalk.ide.control.Controls;

/** The buttons for a reading's views. Where there are many, only the first few have a button, and a menu has the rest. */
final class ViewChooser {
    private static final int MOST_BUTTONS = 4;

    private ViewChooser() {}

    static HBox of(List<Named> views, ObjectProperty<Named> chosen) {
        if (views.size() <= MOST_BUTTONS) {
            return Controls.segments(views, Named::title, chosen);
        }
        List<Named> rest = views.subList(MOST_BUTTONS - 1, views.size());
        HBox row = Controls.segments(views.subList(0, MOST_BUTTONS - 1), Named::title, chosen);
        row.getChildren()
                .get(MOST_BUTTONS - 2)
                .getStyleClass()
                .replaceAll(style -> style.equals(Styles.RIGHT_PILL) ? Styles.CENTER_PILL : style);
        MenuButton menu = Controls.rigid(Controls.styled(new MenuButton(), Styles.RIGHT_PILL));
        menu.setId("other-views");
        menu.setAccessibleText("Other views");
        menu.setTooltip(new Tooltip("Other views"));
        menu.setMaxHeight(Double.MAX_VALUE);
        rest.forEach(view ->
                menu.getItems().add(Controls.item("view-" + view.name(), view.title(), () -> chosen.set(view))));
        Controls.follow(
                () -> {
                    boolean own = rest.contains(chosen.get());
                    menu.setText(own ? chosen.get().title() : "Other");
                    menu.pseudoClassStateChanged(PseudoClass.getPseudoClass("chosen"), own);
                },
                chosen);
        row.getChildren().add(menu);
        return row;
    }
}
