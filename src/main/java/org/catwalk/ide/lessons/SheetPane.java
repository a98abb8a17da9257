package org.catwalk.ide.lessons;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.catwalk.analysis.Suite;
import org.catwalk.export.Exported;
import org.catwalk.export.FigureFormat;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.option.Named;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.FigureView;
import org.catwalk.ide.control.Linking;
import org.catwalk.ide.model.Checked;
import org.catwalk.ide.model.Document;
import org.catwalk.ide.model.Job;
import org.catwalk.ide.model.Session;
import org.catwalk.lesson.worksheet.ExerciseSheet;
import org.catwalk.lesson.worksheet.SheetStyle;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.FileException;
import org.catwalk.source.Origin;
import org.catwalk.source.Sibling;
import org.catwalk.source.SourceText;
import org.catwalk.source.TextFile;
import org.catwalk.text.Words;

/** Makes a worksheet for an open grammar: the sentences and choices on the left, and the sheet or its key on the right. */
public final class SheetPane extends BorderPane {
    private static final int TYPING_PAUSE = 250;
    private static final String SHEET = "Worksheet";
    private static final String KEY = "Answer key";
    private static final String USUAL_VIEW = "The usual derivation";

    /** What is shown: a sheet with the drawing of one of its two papers, or else only why there is none. */
    private record Preview(Optional<ExerciseSheet> sheet, Drawing drawing, List<String> remarks) {}

    private final Session session;
    private final BiFunction<String, String, Optional<Path>> chooser;
    private final Job making;
    private final Job saving;
    private final TextField title = new TextField();
    private final TextArea sentences = new TextArea();
    private final ChoiceBox<String> view = new ChoiceBox<>();
    private final CheckBox lexicon = box("sheet-lexicon", "Print the words' entries", true);
    private final CheckBox outlines = box("sheet-outlines", "Outline the derivations", true);
    private final CheckBox terms = box("sheet-terms", "Ask for meanings too", false);
    private final ObjectProperty<String> shown = new SimpleObjectProperty<>(SHEET);
    private final ObjectProperty<Optional<ExerciseSheet>> made = new SimpleObjectProperty<>(Optional.empty());
    private final Label status = Controls.paragraph("", "muted");
    private final FigureView preview;

    /** The chooser is given a file's name and extension, and asks the user where to save it. */
    public SheetPane(Session session, BiFunction<String, String, Optional<Path>> chooser) {
        this.session = session;
        this.chooser = chooser;
        this.making = new Job(session.background());
        this.saving = new Job(session.background());
        this.preview = new FigureView(
                "The worksheet", new SimpleObjectProperty<>(Origin.NONE), new Linking(session, part -> {}));
        preview.setId("sheet-preview");
        preview.fitBetween(0.9, 1);
        setLeft(form());
        HBox bar = new HBox(
                Controls.segments(List.of(SHEET, KEY), name -> name, shown),
                Controls.spring(),
                saver("sheet-tex", "Save as LaTeX…", FigureFormat.LATEX),
                Controls.styled(saver("sheet-pdf", "Save as PDF…", FigureFormat.PDF), Styles.ACCENT));
        setCenter(new BorderPane(preview, Controls.styled(bar, "bar"), null, null, null));
        Controls.follow(
                this::make,
                title.textProperty(),
                sentences.textProperty(),
                view.valueProperty(),
                lexicon.selectedProperty(),
                outlines.selectedProperty(),
                terms.selectedProperty(),
                shown,
                sceneProperty(),
                session.checked());
    }

    private static CheckBox box(String id, String text, boolean selected) {
        CheckBox box = new CheckBox(text);
        box.setId(id);
        box.setSelected(selected);
        return box;
    }

    private VBox form() {
        Document document = session.document();
        title.setId("sheet-title");
        title.setAccessibleText("Title");
        title.setText(SheetStyle.usualTitle(document.name().get()));
        sentences.setId("sheet-sentences");
        sentences.setAccessibleText("Sentences");
        sentences.setText(
                document.suiteText().get().isBlank()
                        ? session.sentence().get()
                        : document.suiteText().get());
        sentences.setPrefRowCount(4);
        // A text area would keep Tab for itself, and so trap the keyboard.
        sentences.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isShiftDown()) {
                view.requestFocus();
                event.consume();
            }
        });
        VBox.setVgrow(sentences, Priority.ALWAYS);
        view.setId("sheet-view");
        view.setAccessibleText("Figure");
        view.getItems().add(USUAL_VIEW);
        document.formalism().views().forEach(named -> view.getItems().add(named.title()));
        view.setValue(USUAL_VIEW);
        view.setMaxWidth(Double.MAX_VALUE);
        Controls.show(
                terms, session.grammar().get().filter(Grammar::hasMeanings).isPresent());
        status.setId("sheet-status");
        VBox form = new VBox(
                Controls.label("Title"),
                title,
                Controls.paragraph("Sentences, one on each line. Put a star before one that should be rejected."),
                sentences,
                view,
                lexicon,
                outlines,
                terms,
                status);
        form.setStyle("-fx-padding: 1em; -fx-spacing: 0.6em; -fx-pref-width: 24em; -fx-border-width: 0 1 0 0;");
        return Controls.styled(form, "lesson");
    }

    private Button saver(String id, String text, FigureFormat format) {
        Button button = Controls.button(id, text, () -> made.get().ifPresent(sheet -> save(sheet, format)));
        ObservableValue<Boolean> none = made.map(Optional::isEmpty);
        Controls.follow(
                () -> button.setDisable(none.getValue() || making.running().get()), none, making.running());
        return button;
    }

    private void make() {
        if (getScene() == null) {
            making.drop();
            return;
        }
        Checked checked = session.checked().get();
        SourceText lines = new SourceText("", sentences.getText());
        boolean key = shown.get().equals(KEY);
        SheetStyle style = new SheetStyle(
                title.getText(),
                session.document().formalism().views().stream()
                        .filter(named -> named.title().equals(view.getValue()))
                        .map(Named::name)
                        .findFirst()
                        .orElse(""),
                terms.isSelected(),
                lexicon.isSelected(),
                outlines.isSelected());
        status.setText("Working…");
        making.submit(TYPING_PAUSE, cancelled -> preview(checked, lines, style, key, cancelled), result -> {
            made.set(result.sheet);
            preview.showAfresh(result.drawing);
            status.setText(
                    result.remarks.stream().limit(3).map(SheetPane::sentence).collect(Collectors.joining("\n"))
                            + (result.remarks.size() > 3
                                    ? "\nThere are " + (result.remarks.size() - 3) + " more such notes."
                                    : ""));
        });
    }

    private static Preview preview(
            Checked checked, SourceText lines, SheetStyle style, boolean key, BooleanSupplier cancelled) {
        Suite suite = Suite.read(lines);
        Optional<String> fault = suite.diagnostics().stream()
                .filter(Diagnostic::isError)
                .findFirst()
                .map(error -> "line " + lines.lineOf(error.span().start()) + ": " + error.message());
        try {
            if (fault.isPresent()) {
                throw new OptionException(fault.get());
            }
            Grammar grammar = checked.loaded()
                    .grammar()
                    .orElseThrow(() -> new OptionException("mend the errors of the grammar first"));
            ExerciseSheet sheet = ExerciseSheet.of(
                    grammar, checked.source(), suite.expectations(), Settings.DEFAULT, style, share -> {}, cancelled);
            return new Preview(Optional.of(sheet), (key ? sheet.key() : sheet.questions()).draw(), sheet.remarks());
        } catch (OptionException e) {
            return new Preview(Optional.empty(), Drawing.EMPTY, List.of(e.getMessage()));
        }
    }

    private static String sentence(String remark) {
        return Words.capitalised(remark) + (remark.endsWith(".") || remark.endsWith("?") ? "" : ".");
    }

    private void save(ExerciseSheet sheet, FigureFormat format) {
        boolean key = shown.get().equals(KEY);
        String name =
                Sibling.name(session.document().name().get(), (key ? "-answers." : "-worksheet.") + format.extension());
        chooser.apply(name, format.extension())
                .ifPresent(path -> saving.submit(
                        0,
                        cancelled -> {
                            try {
                                Exported exported = (key ? sheet.key() : sheet.questions()).write(format);
                                TextFile.write(path, exported.bytes());
                                return Stream.concat(
                                                Stream.of("saved " + path.getFileName()), exported.warnings().stream())
                                        .map(SheetPane::sentence)
                                        .collect(Collectors.joining(" "));
                            } catch (FileException e) {
                                return sentence("it was not saved: " + e.getMessage());
                            }
                        },
                        status::setText));
    }
}
