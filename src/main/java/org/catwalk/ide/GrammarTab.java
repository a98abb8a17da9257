package org.catwalk.ide;

import java.util.List;
import java.util.Locale;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.layout.BorderPane;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.editor.Editor;
import org.catwalk.ide.model.Background;
import org.catwalk.ide.model.Document;
import org.catwalk.ide.model.Readings;
import org.catwalk.ide.model.Session;
import org.catwalk.text.Words;

/** One grammar: its text on the left, and on the right a sentence with its readings or steps. */
final class GrammarTab extends Tab {
    final Session session;
    final Readings readings;
    final GrammarSide grammar;
    final SentenceSide results;
    final Editor editor;
    private final BooleanProperty presenting = new SimpleBooleanProperty();
    private final SplitPane split;

    GrammarTab(Document document, Background background, Dialogs dialogs, Memory memory) {
        this.session = new Session(document, background);
        this.readings = new Readings(session);
        this.grammar = new GrammarSide(session);
        this.results = new SentenceSide(session, readings, dialogs, presenting);
        this.editor = grammar.editor;
        this.split = new SplitPane(grammar, results);
        Controls.follow(
                () -> setText(document.name().get() + (document.modified().get() ? " ●" : "")),
                document.name(),
                document.modified());
        BorderPane whole = new BorderPane(split);
        StatusBar status = new StatusBar(session);
        whole.setBottom(status);
        setContent(whole);
        memory.follow(grammar, Memory.Divider.CHECKS);
        Controls.follow(
                () -> {
                    Controls.show(status, !presenting.get());
                    split.getItems().setAll(presenting.get() ? List.of(results) : List.of(grammar, results));
                    memory.follow(split, Memory.Divider.SIDES);
                },
                presenting);
    }

    /** Leaves only the sentence, the chart and the current step, or brings the rest back. */
    void present(boolean on) {
        presenting.set(on);
        if (on) {
            Platform.runLater(results.steps()::focus);
        }
    }

    /** Shows what a page of a lesson names. */
    void arrange(String name) {
        boolean own = name.equals("table") || name.equals("generate");
        grammar.show(own ? Words.capitalised(name) : GrammarSide.TEXT);
        results.stepper.prediction().active().set(name.equals("predict"));
        results.show(
                own || name.isEmpty()
                        ? SentenceSide.Page.READINGS
                        : name.equals("predict")
                                ? SentenceSide.Page.STEPS
                                : SentenceSide.Page.valueOf(name.toUpperCase(Locale.ROOT)));
        results.stepper.goTo(1);
    }

    void close() {
        results.close();
        grammar.close();
        session.close();
    }
}
