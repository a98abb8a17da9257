package org.catwalk.ide;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.catwalk.ide.model.Document;
import org.catwalk.ide.model.Job;
import org.catwalk.ide.model.Preferences;
import org.catwalk.ide.model.files.FileSet;
import org.catwalk.ide.model.files.OpenFiles;
import org.catwalk.source.FileException;

/** Saving and closing, with their questions. Each method runs its last argument once the user's work is safe. */
record Saving(OpenFiles open, Frame frame, Preferences preferences) {
    void save(FileSet files, Runnable then) {
        open.afterSaves(files, () -> {
            if (files.path().get().isPresent()) {
                open.save(files, saved -> report(saved, then));
            } else {
                // The question must not be asked in the middle of an errand, which would wait for its answer.
                Platform.runLater(() -> saveAs(files, then));
            }
        });
    }

    /** A name without the right extension gets it, or the file could not be opened again. */
    void saveAs(FileSet files, Runnable then) {
        String name = files.name().get();
        String extension = name.substring(name.lastIndexOf('.')).toLowerCase(Locale.ROOT);
        frame.dialogs().chooseToSave(files).ifPresent(chosen -> {
            boolean whole = chosen.toString().toLowerCase(Locale.ROOT).endsWith(extension);
            Path target = whole ? chosen : chosen.resolveSibling(chosen.getFileName() + extension);
            new Job(frame.background()).submit(0, cancelled -> !whole && Files.exists(target), taken -> {
                if (taken) {
                    frame.dialogs()
                            .showError(
                                    name + " was not saved",
                                    target + " is there already. To replace it, choose it by its whole name.");
                } else {
                    open.saveAs(files, target, saved -> report(saved, then));
                }
            });
        });
    }

    /** Unsaved changes are saved or knowingly given up. The tab is shown before the question is asked. */
    void beforeClosing(FileSet files, Runnable show, Runnable then) {
        open.afterSaves(files, () -> {
            if (!files.modified().get()) {
                then.run();
                return;
            }
            show.run();
            switch (frame.dialogs().askToSave(files)) {
                case SAVE -> save(files, () -> beforeClosing(files, show, then));
                case DISCARD -> then.run();
                case CANCEL -> {}
            }
        });
    }

    /** Asks which files the document needs read first. */
    void chooseLoadedFirst(Document document) {
        List<Path> chosen = frame.dialogs()
                .chooseToOpen(
                        "grammar to load first", List.of(document.formalism().extension()));
        document.loadedFirst()
                .set(Stream.concat(document.loadedFirst().get().stream(), chosen.stream())
                        .distinct()
                        .toList());
    }

    /** The files that a grammar loads first are kept in the settings, under its path. */
    void rememberLoadedFirst(Document document) {
        document.path().map(preferences::loadedBefore).ifPresent(document.loadedFirst()::set);
        Job storing = new Job(frame.background());
        Runnable store = () -> {
            List<Path> first = document.loadedFirst().get();
            document.path()
                    .filter(path -> !preferences.loadedBefore(path).equals(first))
                    .ifPresent(path -> storing.submit(
                            0,
                            cancelled -> remember(path, first),
                            fault -> fault.ifPresent(
                                    why -> frame.dialogs().showError("This will not be remembered", why))));
        };
        document.loadedFirst().addListener((first, old, now) -> store.run());
        document.files().path().addListener((path, old, now) -> store.run());
    }

    private Optional<String> remember(Path grammar, List<Path> first) {
        try {
            preferences.rememberLoadedBefore(grammar, first);
            return Optional.empty();
        } catch (FileException e) {
            return Optional.of(e.getMessage());
        }
    }

    /** A conflict needs no message, as its tab shows it. */
    private void report(FileSet.Saved saved, Runnable then) {
        if (saved instanceof FileSet.Saved.Failed failed) {
            frame.dialogs().showError("Saving failed", failed.why() + ". Your text is still here; try File → Save As.");
        } else if (saved instanceof FileSet.Saved.Done) {
            Platform.runLater(then);
        }
    }
}
