package org.catwalk.ide;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.catwalk.grammar.Grammar;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Checked;
import org.catwalk.ide.model.Session;
import org.catwalk.parsing.Parse;
import org.catwalk.source.Diagnostic;
import org.catwalk.text.Words;

/** Says in plain words what the grammar is. On request it gives its class, the parser's effort and its algorithm. */
final class StatusBar extends HBox {
    private final Session session;
    private final Label plain = Controls.label("");
    private final Label grammar = Controls.rigid(Controls.label(""));
    private final Label detail = Controls.label("");
    private String summary = "";

    StatusBar(Session session, BooleanProperty detailed) {
        this.session = session;
        plain.setId("status-plain");
        grammar.setId("status");
        detail.setId("status-detail");
        Hyperlink more = Controls.rigid(Controls.styled(new Hyperlink(), "quick-fix"));
        more.setId("status-more");
        more.setOnAction(event -> detailed.set(!detailed.get()));
        Controls.follow(
                () -> {
                    more.setText(detailed.get() ? "Hide details" : "Details");
                    Controls.show(plain, !detailed.get());
                    Controls.show(grammar, detailed.get());
                    Controls.show(detail, detailed.get());
                },
                detailed);
        getStyleClass().add("status-bar");
        getChildren().addAll(plain, grammar, Controls.spring(), detail, more);
        Controls.follow(this::describe, session.checked());
        Controls.follow(this::update, session.outcome());
    }

    private void describe() {
        Checked checked = session.checked().get();
        long errors = checked.loaded().diagnostics().stream()
                .filter(Diagnostic::isError)
                .count();
        String otherwise =
                errors == 0 ? "Reading the grammar…" : "The grammar has " + Words.count(errors, "error") + ".";
        int entries = checked.entries().size();
        Optional<Grammar> good = checked.loaded().grammar();
        plain.setText(good.map(it -> it.formalism().name() + " · " + Words.count(entries, "entry", "entries"))
                .orElse(otherwise));
        summary = good.map(it -> it.summary(entries)).orElse(otherwise);
        update();
    }

    private void update() {
        Optional<Parse> parse = session.currentParse();
        grammar.setText(summary + parse.map(done -> " · " + done.effort()).orElse(""));
        detail.setText(parse.map(done -> done.parser().algorithm().reason()).orElse(""));
        detail.setTooltip(detail.getText().isEmpty() ? null : new Tooltip(detail.getText()));
    }
}
