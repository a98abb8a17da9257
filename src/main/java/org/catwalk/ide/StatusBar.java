package org.catwalk.ide;

import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.Parse;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Session;

/** The grammar's kind and size, the class of the selected entry, and which algorithm ran and why. */
final class StatusBar extends HBox {
    private final Session session;
    private final Label grammar = Controls.rigid(Controls.label(""));
    private final Label detail = Controls.label("");

    StatusBar(Session session) {
        this.session = session;
        grammar.setId("status");
        detail.setId("status-detail");
        getStyleClass().add("status-bar");
        getChildren().addAll(grammar, Controls.spring(), detail);
        Controls.follow(this::update, session.grammar(), session.outcome(), session.selection());
    }

    private void update() {
        Optional<Parse> parse = session.outcome().get().ifParsed();
        grammar.setText(session.grammar().get().map(Grammar::summary).orElse("")
                + parse.map(done -> " · " + done.effort()).orElse(""));
        detail.setText(Optional.ofNullable(session.selection().get().source())
                .flatMap(span -> session.checked().get().entryAt(span.start()))
                .map(entry -> "This entry is " + entry.classification() + ".")
                .or(() -> parse.map(done -> done.parser().algorithm().reason()))
                .orElse(""));
        detail.setTooltip(detail.getText().isEmpty() ? null : new Tooltip(detail.getText()));
    }
}
