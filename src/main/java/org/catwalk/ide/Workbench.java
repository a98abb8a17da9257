package org.catwalk.ide;

import atlantafx.base.theme.Styles;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.catwalk.formalism.Formalisms;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.capability.Importer;
import org.catwalk.grammar.capability.MultiFile;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.lessons.LessonPane;
import org.catwalk.ide.model.Background;
import org.catwalk.ide.model.Document;
import org.catwalk.ide.model.Drafts;
import org.catwalk.ide.model.Job;
import org.catwalk.ide.model.Preferences;
import org.catwalk.ide.model.Progress;
import org.catwalk.lesson.Lesson;
import org.catwalk.limit.LimitReached;
import org.catwalk.source.FileException;
import org.catwalk.text.Words;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The window: menus over the gallery and a tab for each open grammar. */
final class Workbench {
    private static final double WIDTH = 1360;
    private static final double HEIGHT = 840;

    private static final double LEAST_WIDTH = 800;
    private static final double LEAST_HEIGHT = 500;

    private final Stage stage;
    private final Dialogs dialogs;
    private final Drafts drafts;
    private final Memory memory;
    private final Preferences preferences;
    private final Background background;
    private final Progress progress;
    private final BorderPane root = new BorderPane();
    private final TabPane tabs = new TabPane();
    private final Tab gallery = new Tab("Samples");
    private final ReadOnlyObjectWrapper<Optional<GrammarTab>> current = new ReadOnlyObjectWrapper<>(Optional.empty());

    Workbench(Stage stage, Dialogs dialogs, Preferences preferences) {
        this.preferences = preferences;
        this.stage = stage;
        this.dialogs = dialogs;
        this.background = new Background(Platform::runLater, this::reportFault);
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Appearance appearance = new Appearance();
        this.drafts = new Drafts(preferences.draftsFolder(), background);
        this.memory = new Memory(preferences, appearance, background);
        this.progress = new Progress(preferences, background);
        Scene scene = new Scene(
                root,
                memory.measure("width", WIDTH, LEAST_WIDTH, screen.getWidth()),
                memory.measure("height", HEIGHT, LEAST_HEIGHT, screen.getHeight() - 30));
        appearance.dress(scene);
        gallery.setContent(new Gallery(this::add, this::teach, progress));
        gallery.setGraphic(new FontIcon(Feather.GRID));
        gallery.setClosable(false);
        tabs.getTabs().add(gallery);
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.ALL_TABS);
        tabs.getStyleClass().add(Styles.DENSE);
        Controls.follow(this::followTab, tabs.getSelectionModel().selectedItemProperty());
        root.setTop(new Menus(this, appearance));
        root.setCenter(tabs);
        Presenting.install(root, appearance.presenting, current);
        acceptDrops(scene);
        stage.setScene(scene);
        stage.setMinWidth(LEAST_WIDTH);
        stage.setMinHeight(LEAST_HEIGHT);
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        stage.focusedProperty()
                .addListener((focused, old, now) -> Platform.runLater(() -> current.get()
                        .filter(tab -> stage.isFocused())
                        .ifPresent(tab -> saving().followDisk(tab.session.document()))));
        new Job(background)
                .submit(
                        0,
                        cancelled -> drafts.recover(),
                        recovered -> recovered.forEach(
                                document -> tabs.getSelectionModel().select(newTab(document))));
    }

    ReadOnlyObjectProperty<Optional<GrammarTab>> current() {
        return current.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<List<Path>> recent() {
        return memory.recent();
    }

    Saving saving() {
        return new Saving(dialogs, preferences);
    }

    GrammarTab add(Document document) {
        GrammarTab tab = grammarTabs().stream()
                .filter(open -> open.session.document().equals(document)
                        || (document.path().isPresent()
                                && open.session.document().path().equals(document.path())))
                .findFirst()
                .orElseGet(() -> newTab(document));
        tabs.getSelectionModel().select(tab);
        return tab;
    }

    void teach(Lesson lesson) {
        root.setRight(new LessonPane(lesson, new LessonRoom(this, () -> root.setRight(null)), progress, background));
    }

    void open() {
        open(dialogs.chooseToOpen(
                "grammar or lesson",
                Stream.concat(Formalisms.ALL.stream().map(Formalism::extension), Stream.of("md"))
                        .toList()));
    }

    void importInto(Formalism formalism, Importer importer) {
        List<Path> files = dialogs.chooseToOpen(importer.name(), List.of(importer.extension()));
        if (!files.isEmpty()) {
            Tab tab = new Tab("Import");
            tab.setContent(new ImportPane(formalism, files, background, (document, hasNotes) -> {
                add(document);
                if (!hasNotes) {
                    tabs.getTabs().remove(tab);
                }
            }));
            tabs.getTabs().add(tab);
            tabs.getSelectionModel().select(tab);
        }
    }

    /** Reads the files off this thread, and opens them in order. */
    void open(List<Path> files) {
        List<String> faults = new ArrayList<>();
        new Job(background).submit(0, cancelled -> read(files, faults), openings -> {
            openings.forEach(Runnable::run);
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
        Tab help = new Tab("Help", new HelpCard(formalism, menus));
        tabs.getTabs().removeIf(tab -> tab.getContent() instanceof HelpCard);
        tabs.getTabs().add(help);
        tabs.getSelectionModel().select(help);
    }

    void closeTab() {
        Tab tab = tabs.getSelectionModel().getSelectedItem();
        if (tab.isClosable() && release(tab)) {
            tabs.getTabs().remove(tab);
        }
    }

    void quit() {
        if (grammarTabs().stream().allMatch(this::mayClose)) {
            grammarTabs().forEach(this::close);
            memory.storeWith(stage.getScene());
            stage.hide();
        }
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

    private List<Runnable> read(List<Path> files, List<String> faults) {
        List<Runnable> openings = new ArrayList<>();
        for (Path file : files) {
            try {
                openings.add(read(file));
            } catch (FileException e) {
                faults.add(e.getMessage());
            }
        }
        return openings;
    }

    private Runnable read(Path file) throws FileException {
        if (Lesson.isLesson(file.toString())) {
            Lesson lesson = Lesson.read(file);
            return () -> teach(lesson);
        }
        Document document = Document.open(file);
        document.path()
                .filter(path -> document.formalism().as(MultiFile.class).isPresent())
                .map(preferences::loadedBefore)
                .ifPresent(document.loadedFirst()::set);
        return () -> add(document);
    }

    private GrammarTab newTab(Document document) {
        GrammarTab tab = new GrammarTab(document, background, dialogs, memory);
        tab.setOnCloseRequest(event -> {
            if (!release(tab)) {
                event.consume();
            }
        });
        drafts.keep(document);
        Controls.follow(
                () -> {
                    followTab();
                    document.path().ifPresent(memory::noteOpened);
                },
                tab.textProperty());
        tabs.getTabs().add(tab);
        return tab;
    }

    private boolean release(Tab tab) {
        if (tab instanceof GrammarTab grammar) {
            if (!mayClose(grammar)) {
                return false;
            }
            close(grammar);
        }
        return true;
    }

    private void close(GrammarTab tab) {
        tab.close();
        drafts.forget(tab.session.document());
    }

    private boolean mayClose(GrammarTab tab) {
        if (tab.session.document().modified().get()) {
            tabs.getSelectionModel().select(tab);
        }
        return saving().mayClose(tab.session.document());
    }

    private List<GrammarTab> grammarTabs() {
        return tabs.getTabs().stream()
                .filter(GrammarTab.class::isInstance)
                .map(GrammarTab.class::cast)
                .toList();
    }

    private void followTab() {
        Tab selected = tabs.getSelectionModel().getSelectedItem();
        current.set(selected instanceof GrammarTab tab ? Optional.of(tab) : Optional.empty());
        stage.setTitle(current.get().map(tab -> tab.getText() + " – ").orElse("") + "Catwalk");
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
