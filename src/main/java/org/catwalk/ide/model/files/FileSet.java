package org.catwalk.ide.model.files;

import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The texts of one tab: a grammar with its suite and its model, or a model alone. They are saved together. */
public final class FileSet {
    /** The end of one attempt to save. */
    public sealed interface Saved {
        record Done() implements Saved {}

        /** Another program has changed a file, which was left as it is. */
        record Conflict() implements Saved {}

        record Failed(String why) implements Saved {}
    }

    private final StringProperty name;
    private final ReadOnlyObjectWrapper<Optional<Path>> path;
    private final Map<Part, StoredText> parts = new EnumMap<>(Part.class);
    private final BooleanBinding modified;
    private final ReadOnlyStringWrapper draftFault = new ReadOnlyStringWrapper("");

    FileSet(String name, Optional<Path> path, Function<Part, String> texts, Function<Part, String> bases) {
        this.name = new SimpleStringProperty(name);
        this.path = new ReadOnlyObjectWrapper<>(path);
        for (Part part : partsOf(name)) {
            parts.put(part, new StoredText(part, texts.apply(part), bases.apply(part)));
        }
        this.modified = parts.values().stream()
                .map(StoredText::modified)
                .reduce(BooleanBinding::or)
                .orElseThrow();
    }

    /** Returns texts that have no file yet, such as the copy of a sample. A part that is not given is empty. */
    public static FileSet unsaved(String name, Map<Part, String> texts) {
        Function<Part, String> text = part -> texts.getOrDefault(part, "");
        return new FileSet(name, Optional.empty(), text, text);
    }

    static List<Part> partsOf(String name) {
        return Part.of(name) == Part.MAIN ? List.of(Part.values()) : List.of(Part.MAIN);
    }

    /** Reads the disk, so it belongs on a trip. */
    static Map<Part, OnDisk> look(Path main) {
        Map<Part, OnDisk> found = new EnumMap<>(Part.class);
        partsOf(main.toString()).forEach(part -> found.put(part, OnDisk.at(part.beside(main))));
        return found;
    }

    public ReadOnlyStringProperty name() {
        return name;
    }

    /** Holds the place of the main file, once there is one. */
    public ReadOnlyObjectProperty<Optional<Path>> path() {
        return path.getReadOnlyProperty();
    }

    public Map<Part, StoredText> parts() {
        return Collections.unmodifiableMap(parts);
    }

    public StoredText part(Part part) {
        return Objects.requireNonNull(parts.get(part));
    }

    public BooleanBinding modified() {
        return modified;
    }

    /** Says why unsaved text would not outlive a crash, or is empty. */
    public ReadOnlyStringProperty draftFault() {
        return draftFault.getReadOnlyProperty();
    }

    /** Returns the first part that the user and another program have both changed. */
    public Optional<Part> conflict() {
        return parts.keySet().stream()
                .filter(part -> part(part).theirs().get().isPresent())
                .findFirst();
    }

    void noteDraftFault(String why) {
        draftFault.set(why);
    }

    void observe(Map<Part, OnDisk> found) {
        found.forEach((part, onDisk) -> part(part).observe(onDisk));
    }

    void moveTo(Path place) {
        name.set(String.valueOf(place.getFileName()));
        path.set(Optional.of(place));
    }
}
