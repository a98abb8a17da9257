package org.catwalk.ide;

import java.util.List;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import org.catwalk.ide.checks.Problems;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.editor.Editor;
import org.catwalk.ide.model.Checked;
import org.catwalk.ide.model.Document;
import org.catwalk.ide.model.Readings;
import org.catwalk.ide.model.Session;
import org.catwalk.ide.model.files.Part;

/** One grammar: its text on the left, and on the right a sentence with its readings or steps. */
final class GrammarTab extends FileTab {
    final Session session;
    final Readings readings;
    final GrammarSide grammar;
    final SentenceSide results;
    final Editor editor;
    private final BooleanProperty presenting = new SimpleBooleanProperty();
    private final SplitPane split;

    GrammarTab(Document document, Frame frame) {
        super(document.files(), frame);
        this.session = new Session(document, frame.background());
        this.readings = new Readings(session);
        this.grammar = new GrammarSide(session, frame);
        this.results = new SentenceSide(session, readings, frame.dialogs(), presenting);
        this.editor = grammar.editor;
        this.split = new SplitPane(grammar, results);
        BorderPane whole = new BorderPane(split);
        StatusBar status = new StatusBar(session, frame.appearance().detailed);
        whole.setBottom(status);
        Runnable placeDivider = frame.memory().follow(split, Memory.Divider.SIDES);
        presenting.addListener((value, old, now) -> {
            Controls.show(status, !now);
            split.getItems().setAll(now ? List.of(results) : List.of(grammar, results));
            // A split pane puts a new divider in the middle, even if it is moved while it is being added.
            placeDivider.run();
        });
        fill(whole);
    }

    @Override
    Editor editor() {
        return grammar.currentEditor();
    }

    @Override
    Editor turnTo(Part part) {
        return grammar.turnTo(part);
    }

    @Override
    Function<String, Checked> reader(Part part) {
        return grammar.reader(part);
    }

    @Override
    Problems problems() {
        return grammar.problems;
    }

    /** Leaves only the sentence, the chart and the current step, or brings the rest back. */
    void present(boolean on) {
        presenting.set(on);
        if (on) {
            Platform.runLater(results.steps()::focus);
        }
    }

    @Override
    void close() {
        results.close();
        grammar.close();
        session.close();
    }
}
