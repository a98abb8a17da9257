package org.catwalk.ide;

import atlantafx.base.theme.Styles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.catwalk.analysis.bank.Bank;
import org.catwalk.formalism.Formalisms;
import org.catwalk.grammar.capability.MultiFile;
import org.catwalk.ide.bank.SampleBank;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.gallery.Sample;
import org.catwalk.ide.model.Document;
import org.catwalk.ide.model.Preferences;
import org.catwalk.ide.model.files.FileSet;
import org.catwalk.ide.model.files.OpenFiles;
import org.catwalk.ide.model.files.TabTitles;

/** The row of tabs. It gives each open file one tab and a title of its own, and brings them back at the next start. */
final class Tabs extends TabPane {
    private final Frame frame;
    private final OpenFiles open;
    private final Saving saving;
    private boolean remembering;

    Tabs(Frame frame, OpenFiles open, Saving saving) {
        this.frame = frame;
        this.open = open;
        this.saving = saving;
        setTabClosingPolicy(TabClosingPolicy.ALL_TABS);
        getStyleClass().add(Styles.DENSE);
        getSelectionModel().selectedItemProperty().addListener((tab, old, now) -> {
            refresh();
            remember();
        });
    }

    /** Opens the drafts that a crash has left, and then the tabs of the last time. A file that is gone is passed over. */
    void restore() {
        List<Preferences.OpenTab> last = frame.memory().tabs();
        List<Tab> chosen = new ArrayList<>();
        open.recover(files -> chosen.add(show(files)));
        for (Preferences.OpenTab was : last) {
            reopen(was, chosen, tab -> {
                if (tab instanceof GrammarTab grammar && !was.sentence().isEmpty()) {
                    grammar.session.sentence().set(was.sentence());
                }
                if (was.selected()) {
                    chosen.add(tab);
                }
            });
        }
        open.afterOpening(() -> {
            if (!last.isEmpty()) {
                getSelectionModel().select(chosen.isEmpty() ? getTabs().get(0) : chosen.get(0));
            }
            remembering = true;
            remember();
        });
    }

    /** Selects the tab of these files, which is made if there is none. */
    FileTab show(FileSet files) {
        return show(
                files,
                () -> Formalisms.find(files.name().get())
                        .<FileTab>map(formalism -> new GrammarTab(new Document(formalism, files), frame))
                        .orElseGet(() -> new ModelTab(files, frame)));
    }

    GrammarTab show(Document document) {
        return (GrammarTab) show(document.files(), () -> new GrammarTab(document, frame));
    }

    /** Adds and selects a tab that has nothing to save. */
    void show(Tab tab) {
        getTabs().add(tab);
        getSelectionModel().select(tab);
    }

    void close(Tab tab) {
        if (tab instanceof FileTab own) {
            saving.beforeClosing(own.files, () -> getSelectionModel().select(own), () -> release(own));
        } else if (tab.isClosable()) {
            getTabs().remove(tab);
        }
    }

    /** Asks about each tab in turn. Nothing is closed unless the user lets all of them go. */
    void closeAll(Runnable then) {
        remember();
        askInTurn(fileTabs(), () -> {
            remember();
            remembering = false;
            fileTabs().forEach(this::release);
            open.afterClosing(then);
        });
    }

    /** Looks whether another program has changed the files in sight. */
    void refresh() {
        if (getSelectionModel().getSelectedItem() instanceof FileTab tab) {
            open.refresh(tab.files);
        }
    }

    /** Goes to the next tab, or for −1 to the one before. */
    void turn(int direction) {
        getSelectionModel()
                .select(Math.floorMod(
                        getSelectionModel().getSelectedIndex() + direction,
                        getTabs().size()));
    }

    /** A text field would take these keys before the menus see them. */
    void turnOnControlTab(KeyEvent event) {
        if (event.getCode() == KeyCode.TAB && event.isControlDown()) {
            turn(event.isShiftDown() ? -1 : 1);
            event.consume();
        }
    }

    List<FileTab> fileTabs() {
        return getTabs().stream()
                .filter(FileTab.class::isInstance)
                .map(FileTab.class::cast)
                .toList();
    }

    private void askInTurn(List<FileTab> left, Runnable then) {
        if (left.isEmpty()) {
            then.run();
        } else {
            saving.beforeClosing(
                    left.get(0).files,
                    () -> getSelectionModel().select(left.get(0)),
                    () -> askInTurn(left.subList(1, left.size()), then));
        }
    }

    private FileTab show(FileSet files, Supplier<FileTab> maker) {
        FileTab tab = fileTabs().stream()
                .filter(own -> own.files.equals(files))
                .findFirst()
                .orElseGet(() -> adopt(maker.get()));
        getSelectionModel().select(tab);
        return tab;
    }

    private FileTab adopt(FileTab tab) {
        open.add(tab.files);
        tab.setOnCloseRequest(event -> {
            event.consume();
            close(tab);
        });
        getTabs().add(tab);
        tab.files.modified().addListener((modified, old, now) -> retitle());
        Controls.follow(
                () -> {
                    tab.files.path().get().ifPresent(frame.memory()::noteOpened);
                    retitle();
                },
                tab.files.path());
        if (tab instanceof GrammarTab grammar
                && grammar.session.document().formalism().as(MultiFile.class).isPresent()) {
            saving.rememberLoadedFirst(grammar.session.document());
        }
        return tab;
    }

    private void reopen(Preferences.OpenTab was, List<Tab> recovered, Consumer<Tab> then) {
        Optional<Path> path = was.path();
        if (path.isEmpty()) {
            open.afterOpening(() -> sampleAgain(was.name(), recovered).ifPresent(then));
        } else if (Bank.isBank(path.get().toString())) {
            open.read(
                    () -> Files.exists(path.get()),
                    there -> {
                        if (there) {
                            BankTab.openAmong(List.of(path.get()), this, frame);
                            then.accept(getSelectionModel().getSelectedItem());
                        }
                    },
                    gone -> {});
        } else {
            open.open(path.get(), opened -> then.accept(show(opened.files())), gone -> {});
        }
    }

    /** A sample that had unsaved changes has come back as a draft already. */
    private Optional<Tab> sampleAgain(String name, List<Tab> recovered) {
        return fileTabs().stream()
                .filter(tab -> recovered.contains(tab) && tab.files.name().get().equals(name))
                .findFirst()
                .map(Tab.class::cast)
                .or(() -> Sample.named(name).map(sample -> show(sample.copy())))
                .or(() -> SampleBank.all().stream()
                        .filter(bank -> bank.name().equals(name))
                        .findFirst()
                        .map(bank -> {
                            BankTab.open(bank, this, frame);
                            return getSelectionModel().getSelectedItem();
                        }));
    }

    private void release(FileTab tab) {
        tab.close();
        open.close(tab.files);
        getTabs().remove(tab);
        retitle();
    }

    private void retitle() {
        fileTabs()
                .forEach(tab -> tab.setText(TabTitles.of(tab.files, open.all())
                        + (tab.files.modified().get() ? " ●" : "")));
        remember();
    }

    private void remember() {
        if (remembering) {
            frame.memory()
                    .noteTabs(getTabs().stream()
                            .flatMap(tab -> toRemember(tab).stream())
                            .toList());
        }
    }

    private static Optional<Preferences.OpenTab> toRemember(Tab tab) {
        if (tab instanceof FileTab own) {
            String sentence = own instanceof GrammarTab grammar
                    ? grammar.session.sentence().get()
                    : "";
            return Optional.of(new Preferences.OpenTab(
                    own.files.name().get(), own.files.path().get(), sentence, tab.isSelected()));
        }
        return tab instanceof BankTab bank && bank.files.size() <= 1
                ? Optional.of(new Preferences.OpenTab(
                        bank.getText(), bank.files.stream().findFirst(), "", tab.isSelected()))
                : Optional.empty();
    }
}
