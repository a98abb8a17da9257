package org.catwalk.ide;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.catwalk.export.Exported;
import org.catwalk.export.FigureFormat;
import org.catwalk.export.Handout;
import org.catwalk.figure.Figure;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.FigureView;
import org.catwalk.ide.model.Job;
import org.catwalk.ide.model.Readings;
import org.catwalk.ide.model.Session;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parse;
import org.catwalk.source.FileException;
import org.catwalk.source.SourceText;
import org.catwalk.source.TextFile;
import org.catwalk.text.Words;
import org.kordamp.ikonli.feather.Feather;

/** Writes any figure that is in sight to a file or the clipboard, or the whole parse as a handout. */
final class ExportBar extends VBox {
    private static final String HANDOUT = "A handout (HTML)";
    private static final String SNIPPET = "LaTeX snippet";
    private static final List<Integer> SCALES = List.of(1, 2, 4);

    private record Form(FigureFormat format, FigureFormat.Manner manner) {}

    private final Session session;
    private final Readings readings;
    private final Dialogs dialogs;
    private final Job writing;
    private final Map<String, Form> forms = new LinkedHashMap<>();
    private final Map<String, FigureView> figures = new LinkedHashMap<>();
    private final ChoiceBox<String> subject = new ChoiceBox<>();
    private final ChoiceBox<String> form = new ChoiceBox<>();
    private final Label status = Controls.label("", "muted", "footnote");

    ExportBar(Session session, Readings readings, Dialogs dialogs) {
        this.session = session;
        this.readings = readings;
        this.dialogs = dialogs;
        this.writing = new Job(session.background());
        listForms();
        subject.setId("export-subject");
        subject.setAccessibleText("What to export");
        form.setId("export-form");
        form.setAccessibleText("Format");
        form.getItems().setAll(forms.keySet());
        form.getSelectionModel().selectFirst();
        form.disableProperty().bind(subject.valueProperty().isEqualTo(HANDOUT));
        status.setId("export-status");
        status.setWrapText(true);
        Controls.follow(() -> Controls.show(status, !status.getText().isEmpty()), status.textProperty());
        HBox bar = new HBox(
                Controls.rigid(Controls.label("Export")),
                subject,
                form,
                Controls.button("export-save", "Save…", this::save),
                Controls.button("export-copy", "Copy", () -> write(this::copy)),
                Controls.spring(),
                Controls.iconButton("export-close", Feather.X, "Close (Esc)", this::close));
        getChildren().addAll(Controls.styled(bar, "bar"), status);
        getStyleClass().add("find-bar");
        Controls.onKey(this, KeyCode.ESCAPE, this::close);
        close();
    }

    private void listForms() {
        for (FigureFormat format : FigureFormat.values()) {
            for (int scale : format == FigureFormat.PNG ? SCALES : List.of(1)) {
                forms.put(
                        format.title() + (format == FigureFormat.PNG ? " at " + scale + "×" : ""),
                        new Form(format, new FigureFormat.Manner(scale, false)));
            }
            if (format == FigureFormat.LATEX) {
                forms.put(SNIPPET, new Form(format, new FigureFormat.Manner(1, true)));
            }
        }
    }

    /** Offers the figures that show inside the node. */
    void open(Node within) {
        figures.clear();
        for (Node node : within.lookupAll(".figure")) {
            if (node instanceof FigureView view
                    && !view.drawing().shapes().isEmpty()
                    && Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible)) {
                figures.put(view.getAccessibleText(), view);
            }
        }
        subject.getItems()
                .setAll(figures.keySet().stream()
                        .sorted(Comparator.comparingDouble(
                                name -> -requireNonNull(figures.get(name)).getWidth()
                                        * requireNonNull(figures.get(name)).getHeight()))
                        .toList());
        subject.getItems().add(HANDOUT);
        subject.getSelectionModel().selectFirst();
        status.setText("");
        Controls.show(this, true);
        subject.requestFocus();
    }

    void close() {
        Controls.show(this, false);
    }

    private Optional<FigureFormat> format() {
        return Optional.ofNullable(forms.get(form.getValue()))
                .filter(chosen -> !form.isDisabled())
                .map(Form::format);
    }

    private void save() {
        String extension = format().map(FigureFormat::extension).orElse("html");
        dialogs.chooseToExport(session.document().name().get().replaceFirst("[^.]*$", extension), extension)
                .ifPresent(path -> write(exported -> {
                    try {
                        TextFile.write(path, exported.bytes());
                        return "Saved " + path.getFileName() + ".";
                    } catch (FileException e) {
                        return "It was not saved: " + e.getMessage() + ".";
                    }
                }));
    }

    private String copy(Exported exported) {
        ClipboardContent content = new ClipboardContent();
        FigureFormat format = format().orElse(FigureFormat.SVG);
        if (format.isText()) {
            content.putString(exported.text());
        } else if (format == FigureFormat.PNG) {
            content.putImage(new Image(new ByteArrayInputStream(exported.bytes())));
        } else {
            String type = "application/pdf";
            content.put(
                    Objects.requireNonNullElseGet(DataFormat.lookupMimeType(type), () -> new DataFormat(type)),
                    ByteBuffer.wrap(exported.bytes()));
        }
        Clipboard.getSystemClipboard().setContent(content);
        return "Copied.";
    }

    /** The destination says what became of it. */
    private void write(Function<Exported, String> destination) {
        Function<Budget, Exported> maker = format().isPresent() ? figure() : handout();
        status.setText("Writing…");
        writing.<Supplier<String>>submit(
                0,
                cancelled -> {
                    try {
                        Exported exported = maker.apply(Budget.until(cancelled));
                        return () -> destination.apply(exported)
                                + exported.warnings().stream()
                                        .map(warning -> " Note: " + warning + ".")
                                        .collect(Collectors.joining());
                    } catch (OptionException e) {
                        return () -> Words.capitalised(e.getMessage()) + ".";
                    }
                },
                ending -> status.setText(ending.get()));
    }

    private Function<Budget, Exported> figure() {
        Supplier<Optional<Figure>> figure =
                requireNonNull(figures.get(subject.getValue())).figure();
        Form chosen = requireNonNull(forms.get(form.getValue()));
        return budget -> chosen.format.write(
                figure.get().orElseThrow(() -> new OptionException("there is no such figure now")), chosen.manner);
    }

    private Function<Budget, Exported> handout() {
        SourceText source = session.checked().get().source();
        Optional<Parse> parse = session.outcome()
                .get()
                .ifParsed()
                .filter(parsed -> !session.broken().get());
        String view = readings.view().get().name();
        boolean terms = readings.terms().get();
        return budget -> Handout.write(
                source,
                parse.orElseThrow(
                        () -> new OptionException("a handout needs a sentence, and a grammar with no errors")),
                view,
                terms,
                budget);
    }
}
