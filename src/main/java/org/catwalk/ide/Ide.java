package org.catwalk.ide;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.image.Image;
import javafx.stage.Stage;
import org.catwalk.ide.model.Preferences;
import org.jspecify.annotations.Nullable;

/** Opens the window. This class is no {@code Application}, so that naming it loads nothing of JavaFX. */
public final class Ide {
    private Ide() {}

    /** Returns when the window has been closed. */
    public static void open(String... files) {
        Application.launch(Launched.class, files);
    }

    /** JavaFX makes this by reflection. */
    public static final class Launched extends Application {
        private @Nullable Preferences preferences;

        /** This runs before the window's thread does, so the settings are not read on it. */
        @Override
        public void init() {
            preferences = Preferences.ofUser();
        }

        @Override
        public void start(Stage stage) {
            Workbench workbench = new Workbench(stage, new SystemDialogs(stage), requireNonNull(preferences));
            Thread.currentThread()
                    .setUncaughtExceptionHandler(
                            (thread, fault) -> Platform.runLater(() -> workbench.reportFault(fault)));
            stage.getIcons()
                    .add(new Image(requireNonNull(Ide.class.getResource("/org/catwalk/icon.png"))
                            .toExternalForm()));
            stage.show();
            // Some window managers open the first window at 200×200, whatever size was asked for.
            Platform.runLater(stage::sizeToScene);
            workbench.open(getParameters().getRaw().stream().map(Path::of).toList());
        }
    }
}
