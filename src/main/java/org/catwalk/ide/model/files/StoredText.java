package org.catwalk.ide.model.files;

import java.util.List;
import java.util.Optional;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Encoding;

/**
 * The text of one file, with its base: what the file held when the two last agreed. The base tells who has changed
 * what. If the user and another program have both made changes, that is a conflict, and only the user can end it.
 */
public final class StoredText {
    /** The ways to end a conflict. */
    public enum Keep {
        MINE,
        THEIRS,
        BOTH
    }

    private final Part part;
    private final StringProperty text;
    private final StringProperty base;
    private final BooleanProperty missing = new SimpleBooleanProperty();
    private final BooleanBinding modified;
    private final ReadOnlyObjectWrapper<Optional<String>> theirs = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyStringWrapper unreadable = new ReadOnlyStringWrapper("");
    private List<Diagnostic> warnings = List.of();
    private Encoding encoding = Encoding.DEFAULT;

    StoredText(Part part, String text, String base) {
        this.part = part;
        this.text = new SimpleStringProperty(text);
        this.base = new SimpleStringProperty(base);
        this.modified = this.text.isNotEqualTo(this.base).or(missing.and(this.text.isNotEmpty()));
    }

    public StringProperty text() {
        return text;
    }

    /** Holds the file's text while there is a conflict. */
    public ReadOnlyObjectProperty<Optional<String>> theirs() {
        return theirs.getReadOnlyProperty();
    }

    /** Says why the file cannot be read, or is empty. */
    public ReadOnlyStringProperty unreadable() {
        return unreadable.getReadOnlyProperty();
    }

    /** These point into the text as it was read, so an edit ends them. */
    public List<Diagnostic> decodingWarnings() {
        return modified.get() ? List.of() : warnings;
    }

    public void resolve(Keep keep) {
        theirs.get().ifPresent(disk -> {
            String kept = switch (keep) {
                case MINE -> text.get();
                case THEIRS -> disk;
                case BOTH -> LineDiff.merge(base.get(), text.get(), disk);
            };
            warnings = List.of();
            settle(disk, kept);
        });
    }

    BooleanBinding modified() {
        return modified;
    }

    ReadOnlyStringProperty base() {
        return base;
    }

    Encoding encoding() {
        return encoding;
    }

    /** Takes in what the file holds now. A file that is gone leaves its text here, as unsaved. */
    void observe(OnDisk found) {
        unreadable.set(found instanceof OnDisk.Unreadable fault ? fault.why() : "");
        if (found instanceof OnDisk.Text disk) {
            encoding = disk.file().encoding();
            warnings = disk.file().warnings();
            follow(disk);
            missing.set(false);
        } else {
            theirs.set(Optional.empty());
            missing.set(found instanceof OnDisk.Absent || part == Part.MAIN);
        }
    }

    /** Notes that this text has been written to the file. */
    void written(String saved, Encoding used) {
        encoding = used;
        warnings = List.of();
        missing.set(false);
        unreadable.set("");
        settle(saved, text.get());
    }

    private void follow(OnDisk.Text disk) {
        String there = disk.file().source().text();
        if (disk.holds(base.get())) {
            theirs.set(Optional.empty());
        } else if (text.get().equals(base.get()) || disk.holds(text.get())) {
            settle(there, there);
        } else if (part == Part.SUITE && optionLines(text.get()).equals(optionLines(there))) {
            // The lines of a suite stand alone, so they merge safely as long as the options above them agree.
            settle(there, LineDiff.merge(base.get(), text.get(), there));
        } else {
            theirs.set(Optional.of(there));
        }
    }

    private void settle(String onDisk, String here) {
        base.set(onDisk);
        if (!here.equals(text.get())) {
            text.set(here);
        }
        theirs.set(Optional.empty());
    }

    private static List<String> optionLines(String suite) {
        return suite.lines()
                .map(String::strip)
                .filter(line -> line.startsWith("--"))
                .toList();
    }
}
