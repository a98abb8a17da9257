package org.catwalk.ide.bank;

import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.catwalk.grammar.bank.Banking;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.Settings;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Document;
import org.catwalk.ide.model.bank.Corpus;
import org.catwalk.ide.model.bank.Extracting;
import org.catwalk.text.Words;

/** The options of {@code extract}, and its progress. The grammar opens in a new tab. */
final class ExtractPage extends VBox {
    private final Extracting extracting;

    ExtractPage(Corpus corpus, Extracting extracting, Consumer<Document> opener) {
        this.extracting = extracting;
        ToggleGroup kinds = new ToggleGroup();
        RadioButton whole = new RadioButton("A grammar for these sentences");
        RadioButton weighted = new RadioButton("A grammar for new text");
        weighted.setId("extract-weights");
        kinds.getToggles().addAll(whole, weighted);
        whole.setSelected(true);
        VBox options = Controls.styled(
                new VBox(Controls.paragraph(
                        "Every tree of the bank is a reading, and the sentences become its suite.", "muted")),
                "bank-options");
        ObjectProperty<Settings> own = new SimpleObjectProperty<>(Settings.DEFAULT);
        corpus.banking().extractionOptions().stream()
                .filter(option -> !option.equals(Banking.WEIGHTS))
                .map(option -> control(option, own))
                .forEach(control -> {
                    control.disableProperty().bind(weighted.selectedProperty());
                    options.getChildren().add(control);
                });
        Controls.follow(
                () -> extracting
                        .settings()
                        .set(weighted.isSelected() ? Settings.DEFAULT.with(Banking.WEIGHTS.name(), "true") : own.get()),
                own,
                weighted.selectedProperty());
        Label refusal = Controls.paragraph("", "refusal");
        refusal.textProperty().bind(extracting.refusal());
        getStyleClass().add("gallery");
        getChildren()
                .addAll(
                        Controls.label(
                                "Make a ." + corpus.formalism().extension() + " grammar from "
                                        + Words.count(corpus.trees().size(), "tree"),
                                "gallery-group"),
                        whole,
                        options,
                        weighted,
                        Controls.styled(
                                new VBox(Controls.paragraph(
                                        "Weights say which reading is best, and patterns guess at the words that the bank lacks. It need not keep every tree.",
                                        "muted")),
                                "bank-options"),
                        buttons(opener),
                        refusal);
        if (corpus.skipped() > 0) {
            getChildren()
                    .add(Controls.paragraph(
                            Words.count(corpus.skipped(), "more tree") + " could not be read. Summary says why.",
                            "muted"));
        }
    }

    private Node buttons(Consumer<Document> opener) {
        Button start =
                Controls.styled(Controls.button("extract", "Extract", () -> extracting.start(opener)), Styles.ACCENT);
        Button cancel = Controls.button("extract-cancel", "Cancel", extracting::cancel);
        ProgressBar progress = new ProgressBar();
        progress.progressProperty().bind(extracting.share());
        start.disableProperty().bind(extracting.running());
        cancel.visibleProperty().bind(extracting.running());
        progress.visibleProperty().bind(extracting.running());
        return Controls.styled(new HBox(start, progress, cancel), "working");
    }

    private static Node control(Option option, ObjectProperty<Settings> settings) {
        if (option.isSwitch()) {
            CheckBox box = new CheckBox(option.description());
            box.setId(option.name());
            box.setWrapText(true);
            box.selectedProperty()
                    .addListener(
                            (value, old, now) -> settings.set(settings.get().with(option.name(), now ? "true" : "")));
            return box;
        }
        ChoiceBox<String> choice = Controls.rigid(new ChoiceBox<>(FXCollections.observableList(option.choices())));
        choice.setId(option.name());
        choice.setAccessibleText(option.description());
        choice.setValue(option.choices().get(0));
        choice.valueProperty()
                .addListener((value, old, now) -> settings.set(settings.get().with(option.name(), now)));
        return Controls.styled(new HBox(choice, Controls.paragraph(option.description())), "working");
    }
}
