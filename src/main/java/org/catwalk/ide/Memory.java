package org.catwalk.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import org.catwalk.ide.model.Background;
import org.catwalk.ide.model.Job;
import org.catwalk.ide.model.Preferences;

/** Brings back the theme, the text size and the recent files, and stores them when they change. */
final class Memory {
    private static final int MOST_RECENT = 10;

    private final ReadOnlyObjectWrapper<List<Path>> recent;

    Memory(Preferences preferences, Appearance appearance, Background background) {
        Preferences.Look look = preferences.look(Appearance.USUAL_SIZE);
        appearance.dark.set(look.dark());
        appearance.enlarge(look.textSize() - Appearance.USUAL_SIZE);
        this.recent = new ReadOnlyObjectWrapper<>(look.recent());
        Job storing = new Job(background);
        for (ObservableValue<?> value : List.of(appearance.dark, appearance.size, recent)) {
            value.addListener((changed, old, now) -> {
                Preferences.Look next =
                        new Preferences.Look(appearance.dark.get(), appearance.size.get(), recent.get());
                storing.submit(0, cancelled -> preferences.remember(next), stored -> {});
            });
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
}
