package org.catwalk.ide;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.Tab;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.catwalk.analysis.bank.Bank;
import org.catwalk.formalism.Formalisms;
import org.catwalk.grammar.Formalism;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.gallery.Gallery;
import org.catwalk.ide.lessons.LessonPane;
import org.catwalk.ide.model.Background;
import org.catwalk.ide.model.Document;
import org.catwalk.ide.model.Preferences;
import org.catwalk.ide.model.Progress;
import org.catwalk.ide.model.files.OpenFiles;
import org.catwalk.ide.model.files.Part;
import org.catwalk.lesson.Lesson;
import org.catwalk.limit.LimitReached;
import org.catwalk.text.Words;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The window: menus over the gallery and a tab for each open file. */
final class Workbench {
    private static final double WIDTH = 1360;
    private static final double HEIGHT = 840;
    private static final double LEAST_WIDTH = 800;
    private static final double LEAST_HEIGHT = 500;
    private static final Duration BETWEEN_LOOKS = Duration.seconds(2);

    final Frame frame;
    final Tabs tabs;
    final Saving saving;
    private final Stage stage;
    private final Dialogs dialogs;
    private final Background background;
    private final OpenFiles open;
    private final Progress progress;
    private final Timeline watching = new Timeline();
    private final BorderPane root = new BorderPane();
    private final Tab gallery = new Tab("Samples");
    private final ReadOnlyObjectWrapper<Optional<GrammarTab>> current = new ReadOnlyObjectWrapper<>(Optional.empty());

    Workbench(Stage stage, Dialogs dialogs, Preferences preferences) {
        this.stage = stage;
        this.dialogs = dialogs;
        this.background = new Background(Platform::runLater, this::reportFault);
        Appearance appearance = new Appearance();
        Memory memory = new Memory(preferences, appearance, background);
        this.frame = new Frame(background, dialogs, appearance, memory);
        this.open = new OpenFiles(preferences.draftsFolder(), background);
        this.saving = new Saving(open, frame, preferences);
        this.tabs = new Tabs(frame, open, saving);
        this.progress = new Progress(preferences, background);
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(
                root,
                memory.measure("width", WIDTH, LEAST_WIDTH, screen.getWidth()),
                memory.measure("height", HEIGHT, LEAST_HEIGHT, screen.getHeight() - 30));
        appearance.dress(scene);
        gallery.setContent(new Gallery(
                this::add,
                this::teach,
                bank -> BankTab.open(bank, tabs, frame),
                progress,
                background,
                gallery.selectedProperty()));
        gallery.setGraphic(new FontIcon(Feather.GRID));
        gallery.setClosable(false);
        tabs.getTabs().add(gallery);
        ObservableValue<Tab> selected = tabs.getSelectionModel().selectedItemProperty();
        Controls.follow(this::followTab, selected, selected.flatMap(Tab::textProperty));
        root.setTop(new Menus(this, appearance));
        root.setCenter(tabs);
        Presenting.install(root, appearance.presenting, current);
        acceptDrops(scene);
        scene.addEventFilter(KeyEvent.KEY_PRESSED, tabs::turnOnControlTab);
        stage.setScene(scene);
        stage.setMinWidth(LEAST_WIDTH);
        stage.setMinHeight(LEAST_HEIGHT);
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        watchFiles();
        tabs.restore();
    }

    ReadOnlyObjectProperty<Optional<GrammarTab>> current() {
        return current.getReadOnlyProperty();
    }

    Optional<FileTab> currentFiles() {
        return tabs.getSelectionModel().getSelectedItem() instanceof FileTab tab ? Optional.of(tab) : Optional.empty();
    }

    GrammarTab add(Document document) {
        return tabs.show(document);
    }

    /** Opens a lesson, in place of the one that is open. */
    void teach(Lesson lesson) {
        root.setRight(new LessonPane(lesson, new LessonRoom(this, () -> root.setRight(null)), progress, background));
    }

    void open() {
        open(dialogs.chooseToOpen(
                "grammar, treebank or lesson",
                Stream.of(
                                Formalisms.ALL.stream().map(Formalism::extension),
                                Stream.of("sentences", "model", "md", "gz"),
                                Bank.extensions().stream())
                        .flatMap(names -> names)
                        .toList()));
    }

    /** Opens the files in order, and then names all those that could not be opened. */
    void open(List<Path> files) {
        List<String> faults = new ArrayList<>();
        open.afterOpening(() -> BankTab.openAmong(files, tabs, frame));
        for (Path file : files) {
            if (Lesson.isLesson(file.toString())) {
                open.read(() -> Lesson.read(file), this::teach, faults::add);
            } else if (!Bank.isBank(file.toString())) {
                open.open(file, this::show, faults::add);
            }
        }
        open.afterOpening(() -> {
            if (!faults.isEmpty()) {
                dialogs.showError("A file could not be opened", String.join("\n", faults));
            }
        });
    }

    void showGallery() {
        tabs.getSelectionModel().select(gallery);
    }

    void showHelp(List<Menu> menus) {
        Formalism formalism =
                current.get().map(tab -> tab.session.document().formalism()).orElse(Formalisms.ALL.get(0));
        Tab help = new Tab(
                "Help",
                new HelpCard(
                        formalism,
                        menus,
                        current.get()
                                .flatMap(tab -> tab.session.outcome().get().ifParsed())
                                .map(parse -> parse.parser().algorithm())));
        tabs.getTabs().removeIf(tab -> tab.getContent() instanceof HelpCard);
        tabs.show(help);
    }

    void quit() {
        tabs.closeAll(() -> {
            watching.stop();
            frame.memory().storeWith(root.getScene(), stage::hide);
        });
    }

    void reportFault(Throwable fault) {
        if (fault instanceof OutOfMemoryError || fault instanceof LimitReached) {
            dialogs.showError(
                    "That was too much",
                    Words.capitalised(LimitReached.of(fault).getMessage()) + ".");
        } else {
            dialogs.showError(
                    "Something went wrong in Catwalk",
                    "Your text is unchanged. Save it, and report this with the grammar and sentence:\n" + fault);
        }
    }

    private void show(OpenFiles.Opened opened) {
        FileTab tab = tabs.show(opened.files());
        open.refresh(tab.files);
        if (opened.part() != Part.MAIN) {
            tab.turnTo(opened.part());
        }
    }

    /** Another editor may stand beside the window, so the files are looked at even while it keeps the focus. */
    private void watchFiles() {
        stage.focusedProperty().addListener((focused, old, now) -> tabs.refresh());
        watching.getKeyFrames().add(new KeyFrame(BETWEEN_LOOKS, event -> tabs.refresh()));
        watching.setCycleCount(Animation.INDEFINITE);
        watching.play();
    }

    private void followTab() {
        current.set(currentFiles().filter(GrammarTab.class::isInstance).map(GrammarTab.class::cast));
        stage.setTitle(Optional.ofNullable(tabs.getSelectionModel().getSelectedItem())
                        .filter(Tab::isClosable)
                        .map(tab -> tab.getText() + " – ")
                        .orElse("")
                + "Catwalk");
    }

    private void acceptDrops(Scene scene) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            open(event.getDragboard().getFiles().stream().map(File::toPath).toList());
            event.setDropCompleted(true);
        });
    }
}
