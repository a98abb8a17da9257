package org.catwalk.ide;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.layout.Region;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.catwalk.ide.model.Document;
import org.jspecify.annotations.Nullable;

/** The platform's file chooser, and alerts in the window's theme. */
final class SystemDialogs implements Dialogs {
    private final Window owner;
    private @Nullable File folder;
    private boolean showingError;

    SystemDialogs(Window owner) {
        this.owner = owner;
    }

    @Override
    public List<Path> chooseToOpen(String kind, List<String> extensions) {
        List<File> files = chooser("Open a " + kind, extensions).showOpenMultipleDialog(owner);
        return files == null ? List.of() : files.stream().map(this::remember).toList();
    }

    @Override
    public Optional<Path> chooseToSave(Document document) {
        document.path().map(Path::toFile).ifPresent(this::remember);
        FileChooser chooser =
                chooser("Save the grammar", List.of(document.formalism().extension()));
        chooser.setInitialFileName(document.name().get());
        return Optional.ofNullable(chooser.showSaveDialog(owner)).map(this::remember);
    }

    @Override
    public Optional<Path> chooseToExport(String name, String extension) {
        FileChooser chooser = chooser("Export", List.of(extension));
        chooser.setInitialFileName(name);
        return Optional.ofNullable(chooser.showSaveDialog(owner)).map(this::remember);
    }

    @Override
    public Closing askToSave(Document document) {
        ButtonType save = new ButtonType("Save", ButtonBar.ButtonData.YES);
        ButtonType discard = new ButtonType("Discard Changes", ButtonBar.ButtonData.NO);
        Alert alert = alert(
                Alert.AlertType.CONFIRMATION,
                "Save " + document.name().get() + "?",
                "It has changes that are not saved.");
        alert.getButtonTypes().setAll(save, discard, ButtonType.CANCEL);
        ButtonType answer = alert.showAndWait().orElse(ButtonType.CANCEL);
        return answer.equals(save) ? Closing.SAVE : answer.equals(discard) ? Closing.DISCARD : Closing.CANCEL;
    }

    @Override
    public boolean askToReload(Document document) {
        ButtonType reload = new ButtonType("Load the File", ButtonBar.ButtonData.OTHER);
        ButtonType keep = new ButtonType("Keep My Text", ButtonBar.ButtonData.CANCEL_CLOSE);
        Alert alert = alert(
                Alert.AlertType.WARNING,
                document.name().get() + " has been changed by another program",
                "You have unsaved changes too. If you load the file, Undo brings them back. If you keep your text, saving it replaces the file.");
        alert.getButtonTypes().setAll(reload, keep);
        return alert.showAndWait().filter(reload::equals).isPresent();
    }

    /** One at a time, so that a fault that comes back with each repaint cannot bury the window. */
    @Override
    public void showError(String what, String why) {
        if (!showingError) {
            showingError = true;
            Alert alert = alert(Alert.AlertType.ERROR, what, why);
            alert.setOnHidden(event -> showingError = false);
            alert.show();
        }
    }

    private Alert alert(Alert.AlertType type, String header, String content) {
        Alert alert = new Alert(type, content);
        alert.initOwner(owner);
        alert.setTitle("Catwalk");
        alert.setHeaderText(header);
        alert.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        return alert;
    }

    private FileChooser chooser(String title, List<String> extensions) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(folder != null && folder.isDirectory() ? folder : null);
        List<String> patterns = extensions.stream()
                .flatMap(extension -> Stream.of(extension, extension.toUpperCase(Locale.ROOT)))
                .map(extension -> "*." + extension)
                .toList();
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter("." + String.join(", .", extensions), patterns));
        return chooser;
    }

    private Path remember(File file) {
        folder = file.getParentFile();
        return file.toPath();
    }
}
