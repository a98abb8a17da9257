package org.catwalk.ide.control;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small controls in the window's style, each with a name that a screen reader and a test can find. */
public final class Controls {
    private Controls() {}

    public static Button iconButton(String id, Ikon icon, String name, Runnable action) {
        Button button = new Button(null, new FontIcon(icon));
        button.setId(id);
        button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT, "tool");
        button.setTooltip(new Tooltip(name));
        button.setAccessibleText(name);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** Makes a small button with a text. */
    public static Button button(String id, String text, Runnable action) {
        Button button = rigid(styled(new Button(text), Styles.SMALL));
        button.setId(id);
        button.setMnemonicParsing(false);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Label label(String text, String... styles) {
        Label label = new Label(text);
        label.setMnemonicParsing(false);
        return styled(label, styles);
    }

    public static <N extends Node> N styled(N node, String... styles) {
        node.getStyleClass().addAll(styles);
        return node;
    }

    /** Makes the region keep its width when its row is short of room. */
    public static <R extends Region> R rigid(R region) {
        region.setMinWidth(Region.USE_PREF_SIZE);
        return region;
    }

    public static Region spring() {
        Region spring = new Region();
        HBox.setHgrow(spring, Priority.ALWAYS);
        return spring;
    }

    /** A hidden node takes no room. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** Puts a pane under its heading. */
    public static VBox titled(Node heading, Node content) {
        VBox.setVgrow(content, Priority.ALWAYS);
        return styled(new VBox(styled(heading, "heading"), content), "titled");
    }

    /** Makes buttons of which exactly one is down, and sets the property. */
    public static <T> HBox segments(List<T> choices, Function<T, String> title, ObjectProperty<T> chosen) {
        HBox row = styled(new HBox(), "segments");
        for (T choice : choices) {
            ToggleButton button = rigid(new ToggleButton(title.apply(choice)));
            if (choices.size() > 1) {
                int index = choices.indexOf(choice);
                styled(
                        button,
                        index == 0
                                ? Styles.LEFT_PILL
                                : index == choices.size() - 1 ? Styles.RIGHT_PILL : Styles.CENTER_PILL);
            }
            button.setOnAction(event -> {
                chosen.set(choice);
                button.setSelected(true);
            });
            follow(() -> button.setSelected(choice.equals(chosen.get())), chosen);
            row.getChildren().add(button);
        }
        return rigid(row);
    }

    public static void onEnter(Node node, Runnable action) {
        onKey(node, KeyCode.ENTER, action);
    }

    public static void onKey(Node node, KeyCode key, Runnable action) {
        node.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == key) {
                action.run();
            }
        });
    }

    /** Runs the update now, and again whenever one of the values changes. */
    public static void follow(Runnable update, ObservableValue<?>... values) {
        for (ObservableValue<?> value : values) {
            value.addListener((changed, old, now) -> update.run());
        }
        update.run();
    }

    /** Makes a label that breaks into lines, and is never cut short. */
    public static Label paragraph(String text, String... styles) {
        Label label = label(text, styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static MenuItem item(String id, String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setId(id);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** Lets the content scroll up and down, and gives it the pane's width. */
    public static ScrollPane scrolling(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        return pane;
    }
}
