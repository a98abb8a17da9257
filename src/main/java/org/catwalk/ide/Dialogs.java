package org.catwalk.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.catwalk.ide.model.files.FileSet;

/** The questions that the window asks. Tests answer them without the system's file chooser. */
interface Dialogs {
    enum Closing {
        SAVE,
        DISCARD,
        CANCEL
    }

    /** The kind is such as "grammar". */
    List<Path> chooseToOpen(String kind, List<String> extensions);

    Optional<Path> chooseToSave(FileSet files);

    Optional<Path> chooseToExport(String name, String extension);

    Closing askToSave(FileSet files);

    void showError(String what, String why);
}
