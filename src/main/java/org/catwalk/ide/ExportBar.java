package org.catwalk.ide;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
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
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.catwalk.analysis.Suite;
import org.catwalk.export.Exported;
import org.catwalk.export.FigureFormat;
import org.catwalk.export.Handout;
import org.catwalk.figure.Figure;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.FigureView;
import org.catwalk.ide.control.Toolbar;
import org.catwalk.ide.model.Background;
import org.catwalk.ide.model.Document;
import org.catwalk.ide.model.Job;
import org.catwalk.ide.model.Readings;
import org.catwalk.ide.model.Session;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parse;
import org.catwalk.semantics.model.Model;
import org.catwalk.source.Sibling;
import org.catwalk.source.SourceText;
import org.catwalk.source.TextFile;
import org.catwalk.text.Words;
import org.kordamp.ikonli.feather.Feather;

/** Writes any figure that is in sight to a file or the clipboard, or the whole parse as a handout. */
public final class ExportBar extends VBox {
    private static final String HANDOUT = "A handout (HTML)";
    private static final String SNIPPET = "LaTeX snippet";
    private static final List<Integer> SCALES = List.of(1, 2, 4);

    private record Form(FigureFormat format, FigureFormat.Manner manner) {}

    private final Supplier<String> fileName;
    private final Supplier<List<Path>> inputs;
    private final Optional<Supplier<Function<Budget, Exported>>> handout;
    private final Dialogs dialogs;
    private final Job writing;
    private final Map<String, Form> forms = new LinkedHashMap<>();
    private final Map<String, FigureView> figures = new LinkedHashMap<>();
    private final ChoiceBox<String> subject = new ChoiceBox<>();
    private final ChoiceBox<String> form = new ChoiceBox<>();
    private final Label status = Controls.label("", "muted", "footnote");

    ExportBar(Session session, Readings readings, Dialogs dialogs) {
        this(
                session.background(),
                dialogs,
                session.document().name()::get,
                () -> filesOf(session.document()),
                Optional.of(() -> handout(session, readings)));
    }

    /** Makes one for figures that belong to no parse. It refuses to write over the inputs. */
    public ExportBar(Background background, Dialogs dialogs, Supplier<String> fileName, Supplier<List<Path>> inputs) {
        this(background, dialogs, fileName, inputs, Optional.empty());
    }

    private ExportBar(
            Background background,
            Dialogs dialogs,
            Supplier<String> fileName,
            Supplier<List<Path>> inputs,
            Optional<Supplier<Function<Budget, Exported>>> handout) {
        this.fileName = fileName;
        this.inputs = inputs;
        this.handout = handout;
        this.dialogs = dialogs;
        this.writing = new Job(background);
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
        Button save = Controls.button("export-save", "Save…", this::save);
        Button copy = Controls.button("export-copy", "Copy", () -> write(exported -> () -> copy(exported)));
        Stream.of(save, copy)
                .forEach(button ->
                        button.disableProperty().bind(subject.valueProperty().isNull()));
        Toolbar bar = new Toolbar(
                Controls.rigid(Controls.label("Export")),
                subject,
                form,
                save,
                copy,
                Controls.spring(),
                Controls.iconButton("export-close", Feather.X, "Close (Esc)", this::close));
        getChildren().addAll(bar, status);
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
    public void open(Node within) {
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
        handout.ifPresent(any -> subject.getItems().add(HANDOUT));
        subject.getSelectionModel().selectFirst();
        status.setText(subject.getItems().isEmpty() ? "No figure is in sight." : "");
        Controls.show(this, true);
        subject.requestFocus();
    }

    public void close() {
        Controls.show(this, false);
    }

    private Optional<FigureFormat> format() {
        return Optional.ofNullable(forms.get(form.getValue()))
                .filter(chosen -> !form.isDisabled())
                .map(Form::format);
    }

    private void save() {
        String extension = format().map(FigureFormat::extension).orElse("html");
        List<Path> own = inputs.get();
        dialogs.chooseToExport(fileName.get().replaceFirst("[^.]*$", extension), extension)
                .ifPresent(path -> write(exported -> {
                    String result = store(exported, path, own);
                    return () -> result;
                }));
    }

    private static List<Path> filesOf(Document document) {
        return Stream.concat(
                        document.path().stream()
                                .flatMap(grammar -> Stream.of(
                                        grammar, Suite.beside(grammar), Sibling.of(grammar, Model.EXTENSION))),
                        document.loadedFirst().get().stream())
                .toList();
    }

    private static String store(Exported exported, Path path, List<Path> own) {
        try {
            for (Path file : own) {
                if (Files.exists(path) && Files.exists(file) && Files.isSameFile(path, file)) {
                    return "It was not saved: " + path.getFileName()
                            + " is one of the files that the figure comes from. Choose another name.";
                }
            }
            TextFile.write(path, exported.bytes());
            return "Saved " + path.getFileName() + ".";
        } catch (IOException e) {
            return "It was not saved: " + e.getMessage() + ".";
        }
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

    /** The destination is called off the window's thread. What it returns ends the work on that thread, and says how it went. */
    private void write(Function<Exported, Supplier<String>> destination) {
        Function<Budget, Exported> maker =
                format().isPresent() ? figure() : handout.orElseThrow().get();
        status.setText("Writing…");
        writing.<Supplier<String>>submit(
                0,
                cancelled -> {
                    try {
                        Exported exported = maker.apply(Budget.until(cancelled));
                        Supplier<String> ending = destination.apply(exported);
                        return () -> ending.get()
                                + exported.warnings().stream()
                                        .map(warning -> " Note: " + warning + ".")
                                        .collect(Collectors.joining());
                    } catch (OptionException e) {
                        return () -> Words.capitalised(e.getMessage()) + ".";
                    }
                },
                result -> status.setText(result.get()));
    }

    private Function<Budget, Exported> figure() {
        Supplier<Optional<Figure>> figure =
                requireNonNull(figures.get(subject.getValue())).figure();
        Form chosen = requireNonNull(forms.get(form.getValue()));
        return budget -> chosen.format.write(
                figure.get().orElseThrow(() -> new OptionException("there is no such figure now")), chosen.manner);
    }

    private static Function<Budget, Exported> handout(Session session, Readings readings) {
        SourceText source = session.checked().get().source();
        Optional<Parse> parse = session.currentParse();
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
