package org.catwalk.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.catwalk.analysis.Suite;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.capability.Importer;
import org.catwalk.grammar.capability.Importing;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.Settings;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Background;
import org.catwalk.ide.model.Document;
import org.catwalk.ide.model.Job;
import org.catwalk.limit.Budget;
import org.catwalk.source.FileException;
import org.catwalk.source.TextFile;
import org.catwalk.text.Words;

/** Turns files of another kind into a grammar: its options, the progress, and what was wrong with the files. */
final class ImportPane extends VBox {
    private final Formalism formalism;
    private final Importer importer;
    private final List<Path> files;
    private final Job job;
    private final BiConsumer<Document, Boolean> opener;
    private final ProgressBar progress = new ProgressBar(0);
    private final TextArea notes = Controls.styled(new TextArea(), "notes");
    private Settings settings = Settings.DEFAULT;

    /** The opener also hears whether there are notes to keep this pane open for. */
    ImportPane(Formalism formalism, List<Path> files, Background background, BiConsumer<Document, Boolean> opener) {
        this.formalism = formalism;
        this.importer = formalism.as(Importing.class).orElseThrow().importer();
        this.files = files;
        this.job = new Job(background);
        this.opener = opener;
        Button start = new Button("Import");
        start.setId("import");
        start.setDefaultButton(true);
        start.setOnAction(event -> start());
        start.disableProperty().bind(job.running());
        Button cancel = new Button("Cancel");
        cancel.setOnAction(event -> job.drop());
        cancel.visibleProperty().bind(job.running());
        progress.visibleProperty().bind(job.running());
        notes.setId("import-notes");
        notes.setAccessibleText("Errors and warnings");
        notes.setEditable(false);
        notes.visibleProperty().bind(notes.textProperty().isNotEmpty());
        VBox.setVgrow(notes, Priority.ALWAYS);
        String names = Words.series(
                files.stream().map(file -> String.valueOf(file.getFileName())).toList(), "and");
        getStyleClass().add("gallery");
        getChildren()
                .addAll(
                        Controls.label("Import " + names, "gallery-group"),
                        Controls.label(
                                "This makes a grammar that accepts every sentence of the " + importer.name()
                                        + ". The sentences become its suite.",
                                "gallery-lead"));
        importer.options().forEach(option -> getChildren().add(control(option)));
        getChildren().addAll(Controls.styled(new HBox(start, progress, cancel), "working"), notes);
    }

    private Node control(Option option) {
        if (option.isSwitch()) {
            CheckBox box = new CheckBox(option.description());
            box.selectedProperty()
                    .addListener((value, old, now) -> settings = settings.with(option.name(), now ? "true" : ""));
            return box;
        }
        ChoiceBox<String> choice = new ChoiceBox<>(FXCollections.observableList(option.choices()));
        choice.setId(option.name());
        choice.setAccessibleText(option.description());
        choice.setValue(option.choices().get(0));
        choice.valueProperty().addListener((value, old, now) -> settings = settings.with(option.name(), now));
        return Controls.styled(new HBox(choice, Controls.label(option.description())), "working");
    }

    private void start() {
        Settings chosen = settings;
        progress.setProgress(ProgressIndicator.INDETERMINATE_PROGRESS);
        job.submit(0, cancelled -> read(chosen, Budget.until(cancelled)), imported -> {
            notes.setText(String.join("\n", imported.notes()));
            String name = String.valueOf(files.get(0).getFileName()).replaceFirst("\\.[^.]*$", "") + "."
                    + formalism.extension();
            imported.grammar()
                    .ifPresent(text -> opener.accept(
                            new Document(formalism, name, text, Suite.write(imported.sentences())),
                            !imported.notes().isEmpty()));
        });
    }

    private Importer.Imported read(Settings chosen, Budget budget) {
        List<TextFile> texts = new ArrayList<>();
        try {
            for (Path file : files) {
                texts.add(TextFile.read(file));
            }
        } catch (FileException e) {
            return new Importer.Imported(Optional.empty(), List.of(), List.of(e.getMessage()));
        }
        AtomicInteger percent = new AtomicInteger();
        return importer.read(texts, chosen, budget, share -> {
            if (percent.getAndSet((int) (share * 100)) != percent.get()) {
                Platform.runLater(() -> progress.setProgress(share));
            }
        });
    }
}
