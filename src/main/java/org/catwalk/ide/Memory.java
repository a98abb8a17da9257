package org.catwalk.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.scene.Scene;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import org.catwalk.ide.model.Background;
import org.catwalk.ide.model.Job;
import org.catwalk.ide.model.Preferences;

/** Brings back the theme, the text size, the layout, the recent files and the open tabs, and stores them when they change. */
final class Memory {
    private static final int MOST_RECENT = 10;
    private static final int PAUSE = 200;

    enum Divider {
        SIDES(0.35),
        CHECKS(0.74);

        private final double usual;

        Divider(double usual) {
            this.usual = usual;
        }
    }

    private final Preferences preferences;
    private final Appearance appearance;
    private final Job storing;
    private final ReadOnlyObjectWrapper<List<Path>> recent;
    private final Map<String, Double> layout;
    private List<Preferences.OpenTab> tabs;

    Memory(Preferences preferences, Appearance appearance, Background background) {
        Preferences.Look look = preferences.look(Appearance.USUAL_SIZE);
        appearance.dark.set(look.dark());
        appearance.enlarge(look.textSize() - Appearance.USUAL_SIZE);
        appearance.wrap.set(look.wrap());
        appearance.detailed.set(look.detailed());
        this.tabs = look.tabs();
        this.preferences = preferences;
        this.appearance = appearance;
        this.storing = new Job(background);
        this.recent = new ReadOnlyObjectWrapper<>(look.recent());
        this.layout = new TreeMap<>(look.layout());
        for (ObservableValue<?> value :
                List.of(appearance.dark, appearance.size, appearance.wrap, appearance.detailed, recent)) {
            value.addListener((changed, old, now) -> store());
        }
    }

    ReadOnlyObjectProperty<List<Path>> recent() {
        return recent.getReadOnlyProperty();
    }

    void noteOpened(Path file) {
        recent.set(Stream.concat(Stream.of(file), recent.get().stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList());
    }

    List<Preferences.OpenTab> tabs() {
        return tabs;
    }

    void noteTabs(List<Preferences.OpenTab> open) {
        if (!open.equals(tabs)) {
            tabs = open;
            store();
        }
    }

    /** Returns a measure of the layout, kept within bounds whatever the file says. */
    double measure(String name, double usual, double least, double most) {
        return Math.min(most, Math.max(least, layout.getOrDefault(name, usual)));
    }

    /** Puts the divider where the user last dragged one of its kind, and returns a way to do that again. */
    Runnable follow(SplitPane split, Divider divider) {
        String name = divider.name().toLowerCase(Locale.ROOT);
        Runnable place = () -> split.setDividerPositions(measure(name, divider.usual, 0.1, 0.9));
        place.run();
        split.getDividers().addListener((ListChangeListener<SplitPane.Divider>) change -> place.run());
        // A window that leaves the full screen shrinks after its panes have come back.
        split.widthProperty().addListener((width, old, now) -> Platform.runLater(place));
        split.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            if (!split.getDividers().isEmpty()) {
                layout.put(name, split.getDividerPositions()[0]);
            }
        });
        return place;
    }

    /** The window is closing, so this does not pause. */
    void storeWith(Scene scene, Runnable then) {
        layout.putAll(Map.of("width", scene.getWidth(), "height", scene.getHeight()));
        Preferences.Look last = look();
        storing.submit(0, cancelled -> preferences.remember(last), stored -> then.run());
    }

    private void store() {
        Preferences.Look next = look();
        storing.submit(PAUSE, cancelled -> preferences.remember(next), stored -> {});
    }

    private Preferences.Look look() {
        return new Preferences.Look(
                appearance.dark.get(),
                appearance.size.get(),
                appearance.wrap.get(),
                appearance.detailed.get(),
                recent.get(),
                new TreeMap<>(layout),
                tabs);
    }
}
