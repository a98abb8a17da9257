package org.catwalk.ide;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.input.InputEvent;
import javafx.scene.layout.Region;
import javafx.stage.FileChooser;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.catwalk.ide.model.files.FileSet;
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
    public Optional<Path> chooseToSave(FileSet files) {
        files.path().get().map(Path::toFile).ifPresent(this::remember);
        String name = files.name().get();
        FileChooser chooser = chooser(
                "Save " + name,
                List.of(name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)));
        chooser.setInitialFileName(name);
        return Optional.ofNullable(chooser.showSaveDialog(owner)).map(this::remember);
    }

    @Override
    public Optional<Path> chooseToExport(String name, String extension) {
        FileChooser chooser = chooser("Export", List.of(extension));
        chooser.setInitialFileName(name);
        return Optional.ofNullable(chooser.showSaveDialog(owner)).map(this::remember);
    }

    @Override
    public Closing askToSave(FileSet files) {
        ButtonType save = new ButtonType("Save", ButtonBar.ButtonData.YES);
        ButtonType discard = new ButtonType("Discard Changes", ButtonBar.ButtonData.NO);
        Alert alert = alert(
                Alert.AlertType.CONFIRMATION, "Save " + files.name().get() + "?", "It has changes that are not saved.");
        alert.getButtonTypes().setAll(save, discard, ButtonType.CANCEL);
        ButtonType answer = alert.showAndWait().orElse(ButtonType.CANCEL);
        return answer.equals(save) ? Closing.SAVE : answer.equals(discard) ? Closing.DISCARD : Closing.CANCEL;
    }

    /** Errors come one at a time, so that a fault that comes back with each repaint cannot bury the window. */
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
        // Some Linux desktops draw a dialog of fixed size far too small.
        alert.setResizable(true);
        alert.setOnShown(event -> Platform.runLater(() -> {
            Window window = alert.getDialogPane().getScene().getWindow();
            window.sizeToScene();
            window.setX(owner.getX() + (owner.getWidth() - window.getWidth()) / 2);
        }));
        if (owner instanceof Stage stage && stage.isMaximized()) {
            keepMaximized(alert, stage);
        }
        return alert;
    }

    /**
     * On Linux, JavaFX 21 freezes the size of the window under a modal dialog, and KDE then un-maximizes it. So this
     * dialog is not modal, and the window only ignores the user while it shows.
     */
    private static void keepMaximized(Alert alert, Stage stage) {
        EventHandler<Event> ignore = Event::consume;
        alert.initModality(Modality.NONE);
        alert.showingProperty().addListener((showing, old, now) -> {
            if (now) {
                stage.addEventFilter(InputEvent.ANY, ignore);
                stage.addEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, ignore);
            } else {
                stage.removeEventFilter(InputEvent.ANY, ignore);
                stage.removeEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, ignore);
            }
        });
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
