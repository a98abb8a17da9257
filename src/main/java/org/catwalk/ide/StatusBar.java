package org.catwalk.ide;

import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Checked;
import org.catwalk.ide.model.Session;
import org.catwalk.parsing.Parse;
import org.catwalk.source.Diagnostic;
import org.catwalk.text.Words;

/** The grammar's kind and size, and which algorithm ran and why. */
final class StatusBar extends HBox {
    private final Session session;
    private final Label grammar = Controls.rigid(Controls.label(""));
    private final Label detail = Controls.label("");

    private String summary = "";

    StatusBar(Session session) {
        this.session = session;
        grammar.setId("status");
        detail.setId("status-detail");
        getStyleClass().add("status-bar");
        getChildren().addAll(grammar, Controls.spring(), detail);
        Controls.follow(
                () -> {
                    Checked checked = session.checked().get();
                    long errors = checked.loaded().diagnostics().stream()
                            .filter(Diagnostic::isError)
                            .count();
                    summary = checked.loaded()
                            .grammar()
                            .map(good -> good.summary(checked.entries().size()))
                            .orElse(
                                    errors == 0
                                            ? "Reading the grammar…"
                                            : "The grammar has " + Words.count(errors, "error") + ".");
                    update();
                },
                session.checked());
        Controls.follow(this::update, session.outcome());
    }

    private void update() {
        Optional<Parse> parse = session.outcome()
                .get()
                .ifParsed()
                .filter(done -> !session.broken().get());
        grammar.setText(summary + parse.map(done -> " · " + done.effort()).orElse(""));
        detail.setText(parse.map(done -> done.parser().algorithm().reason()).orElse(""));
        detail.setTooltip(detail.getText().isEmpty() ? null : new Tooltip(detail.getText()));
    }
}
