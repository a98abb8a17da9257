package org.catwalk.ide.meanings;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.Spinner;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.option.Settings;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.ProseView;
import org.catwalk.ide.control.Toolbar;
import org.catwalk.ide.model.Job;
import org.catwalk.ide.model.Session;
import org.catwalk.parsing.Verdict;
import org.catwalk.semantics.Arguments;
import org.catwalk.semantics.countermodel.Finding;
import org.catwalk.semantics.model.Model;
import org.catwalk.source.FileException;
import org.catwalk.source.TextFile;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;

/** Looks for situations that tell a sentence's readings apart, or that make premises true and a conclusion not. */
final class ComparePane extends BorderPane {
    private static final int LARGEST_SIZE = 30;
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");

    private enum Mode {
        READINGS("The readings"),
        ARGUMENT("An argument");

        private final String title;

        Mode(String title) {
            this.title = title;
        }
    }

    private final MeaningState state;
    private final Comparing comparing;
    private final Job saving;
    private final BiFunction<String, String, Optional<Path>> chooser;
    private final ObjectProperty<Mode> mode = new SimpleObjectProperty<>(Mode.READINGS);
    private final Spinner<Integer> size = new Spinner<>(1, LARGEST_SIZE, Arguments.maxSize(Settings.DEFAULT));
    private final TextArea premises = new TextArea();
    private final TextField conclusion = new TextField();
    private final StringProperty countermodel = new SimpleStringProperty("");
    private final VBox findings = Controls.styled(new VBox(), "findings");
    private final Label caption = Controls.label("", "muted");
    private final SplitPane split = new SplitPane(Styling.scrolling(findings));
    private final BorderPane picture;

    ComparePane(MeaningState state, BiFunction<String, String, Optional<Path>> chooser) {
        this.state = state;
        this.chooser = chooser;
        this.comparing = new Comparing(state.session.background());
        this.saving = new Job(state.session.background());
        this.picture = new BorderPane(new ModelPicture(state.session.background(), countermodel));
        caption.setId("countermodel-caption");
        picture.setTop(new Toolbar(
                caption, Controls.spring(), Controls.button("save-countermodel", "Save as a model…", this::save)));
        picture.setMinHeight(0);
        findings.setId("findings");
        size.setId("max-size");
        size.setAccessibleText("The most individuals to try");
        split.setOrientation(Orientation.VERTICAL);
        split.disableProperty().bind(comparing.job().running());
        HBox limit = Controls.styled(new HBox(Controls.label("Individuals: up to", "muted"), size), "labelled");
        Toolbar bar = Controls.styled(
                new Toolbar(
                        Controls.segments(List.of(Mode.values()), each -> each.title, mode),
                        limit,
                        Controls.spring(),
                        working()),
                "compact");
        Styling.dressed(this).setTop(Controls.styled(new VBox(bar, form()), "tools"));
        setCenter(split);
        Controls.follow(this::show, comparing.answer());
        Controls.follow(this::ask, mode, size.valueProperty(), state.session.outcome(), sceneProperty());
        Stream.of(premises.textProperty(), conclusion.textProperty())
                .forEach(text -> text.addListener((value, old, now) -> invite()));
    }

    private Node working() {
        Label progress = Controls.label("", "muted");
        progress.textProperty().bind(comparing.progress());
        HBox working = Controls.styled(
                new HBox(
                        new ProgressIndicator(),
                        progress,
                        Controls.button("cancel-comparing", "Cancel", comparing.job()::cancel)),
                "working");
        working.setId("comparing");
        Controls.follow(
                () -> Controls.show(working, comparing.job().running().get()),
                comparing.job().running());
        return working;
    }

    private Node form() {
        premises.setId("premises");
        premises.setPromptText("Premises, one sentence on each line");
        premises.setAccessibleText("Premises");
        premises.setPrefRowCount(2);
        premises.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isShiftDown()) {
                conclusion.requestFocus();
                event.consume();
            }
        });
        conclusion.setId("conclusion");
        conclusion.setPromptText("Conclusion");
        conclusion.setAccessibleText("Conclusion");
        conclusion.setOnAction(event -> ask());
        HBox.setHgrow(conclusion, Priority.ALWAYS);
        HBox last = Controls.styled(
                new HBox(conclusion, Controls.button("find-countermodel", "Find a countermodel", this::ask)),
                "labelled");
        VBox form = Controls.styled(new VBox(premises, last), "argument-form");
        Controls.follow(() -> Controls.show(form, mode.get() == Mode.ARGUMENT), mode);
        return form;
    }

    private void ask() {
        Session session = state.session;
        Optional<Grammar> grammar = session.grammar().get();
        if (getScene() == null) {
            comparing.job().drop();
        } else if (mode.get() == Mode.READINGS) {
            session.outcome()
                    .get()
                    .ifParsed()
                    .filter(parse -> parse.verdict() == Verdict.ACCEPTED)
                    .ifPresentOrElse(
                            parse -> comparing.distinguish(parse, size.getValue()),
                            () -> comparing.tell(session.told()));
        } else if (grammar.isEmpty() || conclusion.getText().isBlank()) {
            invite();
        } else {
            List<String> sentences = Stream.concat(premises.getText().lines(), Stream.of(conclusion.getText()))
                    .filter(line -> !line.isBlank())
                    .toList();
            comparing.entails(grammar.get(), session.settings().get(), sentences, size.getValue());
        }
    }

    private void invite() {
        comparing.tell(
                List.of(
                        Prose.of(
                                "Type sentences of this grammar, and press Enter in the conclusion. A countermodel is a situation in which the premises are true and the conclusion is not.")));
    }

    private void show() {
        Comparing.Answer answer = comparing.answer().get();
        ProseView lines = new ProseView();
        lines.setId("comparison");
        lines.show(answer.lines());
        findings.getChildren().setAll(lines);
        split.getItems().remove(picture);
        for (Comparing.Result result : answer.results()) {
            Finding finding = result.finding();
            VBox text = new VBox(
                    Styling.wrapped(result.question()),
                    Styling.wrapped(Words.capitalised(finding.summary()) + ".", "muted"));
            HBox.setHgrow(text, Priority.ALWAYS);
            HBox card = Controls.styled(new HBox(text), "finding");
            findings.getChildren().add(card);
            finding.countermodel()
                    .ifPresent(
                            smallest -> offer(result, smallest, answer.results().indexOf(result), card));
        }
    }

    /** Gives a card its buttons. The first countermodel of an answer is drawn at once. */
    private void offer(Comparing.Result result, Model smallest, int number, HBox card) {
        String situation = mode.get() == Mode.READINGS ? " that makes " + result.question() : "";
        Runnable drawSmallest = () -> draw(smallest, "A smallest model" + situation, card);
        card.getChildren().add(Controls.button("draw-" + number, "Draw", drawSmallest));
        result.fuller()
                .ifPresent(fuller -> card.getChildren()
                        .add(Controls.button(
                                "draw-fuller-" + number,
                                "Draw one with no empty set",
                                () -> draw(fuller, "A model with no empty set" + situation, card))));
        if (!split.getItems().contains(picture)) {
            split.getItems().add(picture);
            split.setDividerPositions(0.42);
            drawSmallest.run();
        }
    }

    private void draw(Model model, String title, Node card) {
        findings.getChildren().forEach(each -> each.pseudoClassStateChanged(CHOSEN, each.equals(card)));
        countermodel.set(model.text());
        caption.setText(title);
    }

    private void save() {
        String text = countermodel.get();
        chooser.apply("countermodel", Model.EXTENSION.substring(1))
                .ifPresent(path -> saving.submit(
                        0,
                        cancelled -> {
                            try {
                                TextFile.write(path, text.getBytes(StandardCharsets.UTF_8));
                                return "Saved as " + path.getFileName();
                            } catch (FileException e) {
                                return "Not saved: " + e.getMessage();
                            }
                        },
                        caption::setText));
    }
}
