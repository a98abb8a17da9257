package org.catwalk.ide;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.catwalk.ide.model.Document;
import org.catwalk.ide.model.Preferences;
import org.catwalk.source.FileException;

/** Saving documents. Each method returns whether the user's work is safe, or was knowingly given up. */
record Saving(Dialogs dialogs, Preferences preferences) {
    /** Takes in a change that another program has made to the file. */
    void followDisk(Document document) {
        document.changedOnDisk().ifPresent(text -> {
            boolean unchanged = !document.modified().get();
            // Noted first, as the question takes the focus and its return would ask again.
            document.acknowledge(text, false);
            document.acknowledge(text, unchanged || dialogs.askToReload(document));
        });
    }

    boolean save(Document document) {
        followDisk(document);
        return document.path().map(path -> write(document, path)).orElseGet(() -> saveAs(document));
    }

    /** A name without the formalism's extension gets it, or the file could not be opened again. */
    boolean saveAs(Document document) {
        Optional<Path> chosen = dialogs.chooseToSave(document);
        String extension = "." + document.formalism().extension();
        if (chosen.isEmpty() || chosen.get().toString().toLowerCase(Locale.ROOT).endsWith(extension)) {
            return chosen.isPresent() && write(document, chosen.get());
        }
        Path completed = Path.of(chosen.get() + extension);
        if (Files.exists(completed)) {
            dialogs.showError(
                    "The grammar was not saved",
                    completed + " is there already. To replace it, choose it by its whole name.");
            return false;
        }
        return write(document, completed);
    }

    /** Asks which files the document needs read first. */
    void chooseLoadedFirst(Document document) {
        List<Path> files = dialogs.chooseToOpen(
                "grammar to load first", List.of(document.formalism().extension()));
        if (!files.isEmpty()) {
            setLoadedFirst(
                    document,
                    Stream.concat(document.loadedFirst().get().stream(), files.stream())
                            .distinct()
                            .toList());
        }
    }

    void setLoadedFirst(Document document, List<Path> files) {
        document.loadedFirst().set(files);
        try {
            if (document.path().isPresent()) {
                preferences.rememberLoadedBefore(document.path().get(), files);
            }
        } catch (FileException e) {
            dialogs.showError("This will not be remembered", e.getMessage());
        }
    }

    boolean mayClose(Document document) {
        if (!document.modified().get()) {
            return true;
        }
        return switch (dialogs.askToSave(document)) {
            case SAVE -> save(document);
            case DISCARD -> true;
            case CANCEL -> false;
        };
    }

    private boolean write(Document document, Path path) {
        try {
            document.saveAs(path);
            if (!document.loadedFirst().get().isEmpty()) {
                setLoadedFirst(document, document.loadedFirst().get());
            }
            return true;
        } catch (FileException e) {
            dialogs.showError("Saving failed", e.getMessage() + ". Your text is still here; try File → Save As.");
            return false;
        }
    }
}
