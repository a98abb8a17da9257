package org.catwalk.ide.readings;

import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.catwalk.grammar.proving.ProofState;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.FoldingView;
import org.catwalk.ide.control.ProseView;
import org.catwalk.ide.model.Proving;
import org.catwalk.ide.model.Session;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The student's proof so far, under a menu of moves for each of its parts. */
public final class ProvePane extends BorderPane {
    private static final PseudoClass HINTED = PseudoClass.getPseudoClass("hinted");
    private static final int LONGEST_TITLE = 70;

    private final Session session;
    private final Proving proving;
    private final FlowPane parts = Controls.styled(new FlowPane(), "parts");
    private final ProseView message = new ProseView();
    private final Label icon = Controls.rigid(new Label());
    private final FoldingView figure;
    private final Button hint;
    private final Button undo;
    private final VBox controls;
    private final ProseView advice = Controls.styled(new ProseView(), "explanation");

    public ProvePane(Session session, Proving proving) {
        this.session = session;
        this.proving = proving;
        this.figure = new FoldingView("Your proof", session);
        this.hint = Controls.button("proof-hint", "Hint", proving::askForHint);
        this.undo = Controls.button("proof-undo", "Undo", proving::undo);
        figure.view().setId("own-proof");
        message.setId("proof-message");
        message.setPrefWidth(100);
        HBox.setHgrow(message, Priority.ALWAYS);
        this.controls = new VBox(
                Controls.styled(
                        new HBox(
                                icon,
                                message,
                                hint,
                                undo,
                                Controls.button("proof-restart", "Start again", proving::restart)),
                        "step-text"),
                parts);
        Controls.follow(this::arrange, proving.state(), session.outcome());
        Controls.follow(this::tell, proving.state(), proving.remark(), proving.hint());
    }

    private void arrange() {
        Optional<ProofState> state = proving.state().get();
        List<Prose> why = session.outcome().get().explanation();
        advice.show(why.isEmpty() ? List.of(Prose.of("Type a sentence of some words to prove it yourself.")) : why);
        setTop(state.isPresent() ? controls : null);
        setCenter(state.isPresent() ? figure.view() : advice);
        figure.show(() -> state.map(ProofState::figure));
        boolean focused = parts.isFocusWithin();
        parts.getChildren().clear();
        state.filter(open -> !open.isProved())
                .ifPresent(
                        open -> open.parts().forEach(part -> parts.getChildren().add(menu(part))));
        if (focused) {
            parts.getChildren().stream()
                    .filter(node -> !node.isDisabled())
                    .findFirst()
                    .orElse(undo)
                    .requestFocus();
        }
        hint.setDisable(proving.isProved());
        undo.setDisable(!proving.canUndo());
    }

    private Control menu(ProofState.Part part) {
        boolean joint = part.title().isEmpty();
        MenuButton menu = Controls.styled(new MenuButton(), joint ? "joint" : "piece");
        menu.setGraphic(
                joint
                        ? new FontIcon(Feather.PLUS)
                        : Controls.styled(
                                new VBox(
                                        Controls.label(Words.cut(part.title(), LONGEST_TITLE), "verdict"),
                                        Controls.label(Words.cut(part.detail(), LONGEST_TITLE), "rule-name")),
                                "face"));
        menu.setId("part-" + parts.getChildren().size());
        menu.setAccessibleText(joint ? "Combine the two neighbours" : part.title() + ", " + part.detail());
        menu.setDisable(part.moves().isEmpty());
        for (ProofState.Move move : part.moves()) {
            MenuItem item = new MenuItem(move.title());
            item.setMnemonicParsing(false);
            item.setOnAction(event -> proving.make(move));
            menu.getItems().add(item);
        }
        return menu;
    }

    private void tell() {
        Optional<Proving.Remark> remark = proving.remark().get();
        message.show(
                remark.map(Proving.Remark::text).or(() -> proving.state().get().map(ProofState::status)).stream()
                        .toList());
        boolean fault = remark.filter(Proving.Remark::isFault).isPresent();
        icon.setGraphic(Controls.styled(
                new FontIcon(fault ? Feather.X_CIRCLE : proving.isProved() ? Feather.CHECK_CIRCLE : Feather.EDIT_3),
                fault ? "bad" : proving.isProved() ? "good" : "idle"));
        proving.hint().get().ifPresent(place -> {
            parts.getChildren().get(place.part()).pseudoClassStateChanged(HINTED, true);
            parts.getChildren().get(place.part()).requestFocus();
        });
    }
}
