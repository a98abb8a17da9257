package org.catwalk.ide.readings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.figure.drawing.Script;
import org.catwalk.grammar.proving.ProofState;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.SchemaView;
import org.catwalk.ide.model.Proving;
import org.catwalk.source.Origin;
import org.catwalk.text.Words;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The control for one part of a proof. It offers a menu only where there is a choice to make. */
final class PartButton extends MenuButton {
    private static final int LONGEST_TITLE = 70;

    private final int index;
    private final ProofState.Part part;
    private final Proving proving;
    private final IntConsumer linker;

    /** The linker is told of a click on a part that is joined to another by a second click. */
    PartButton(int index, ProofState.Part part, Proving proving, IntConsumer linker) {
        this.index = index;
        this.part = part;
        this.proving = proving;
        this.linker = linker;
        setId("part-" + index);
        setAccessibleText(part.isJoint() ? "Combine the two neighbours" : part.title() + ", " + part.detail());
        setDisable(part.moves().isEmpty());
        part.moves().stream()
                .filter(move -> move.partner().equals(Origin.NONE))
                .collect(Collectors.groupingBy(ProofState.Move::schema, LinkedHashMap::new, Collectors.toList()))
                .forEach(this::offer);
        if (part.isJoint()) {
            setGraphic(new FontIcon(Feather.PLUS));
            getStyleClass().add("joint");
        }
    }

    /** Makes it say what it stands for, as it does not lie over the figure. */
    PartButton labelled() {
        if (!part.isJoint()) {
            getStyleClass().add("piece");
            setGraphic(Controls.styled(
                    new VBox(
                            Controls.label(Script.isolated(Words.cut(part.title(), LONGEST_TITLE)), "verdict"),
                            Controls.label(Words.cut(part.detail(), LONGEST_TITLE), "rule-name")),
                    "face"));
        }
        return this;
    }

    @Override
    public void show() {
        List<ProofState.Move> moves = part.moves();
        if (moves.stream().noneMatch(move -> move.partner().equals(Origin.NONE))) {
            linker.accept(index);
        } else if (moves.size() == 1 && moves.get(0).schema().isEmpty()) {
            proving.make(index, moves.get(0));
        } else {
            super.show();
        }
    }

    /** A rule that can be used in several ways shows its schema once, beside the first of them. */
    private void offer(Optional<Schema> schema, List<ProofState.Move> moves) {
        if (!getItems().isEmpty() && schema.isPresent()) {
            getItems().add(new SeparatorMenuItem());
        }
        for (ProofState.Move move : moves) {
            HBox face = Controls.styled(new HBox(Controls.label(Script.isolated(move.title()), "move-title")), "move");
            schema.ifPresent(rule -> {
                Tooltip.install(face, new Tooltip(String.join("\n", Words.wrapped(rule.summary(), 60))));
                if (move.equals(moves.get(0))) {
                    face.getChildren().add(new SchemaView(rule));
                }
            });
            CustomMenuItem item = new CustomMenuItem(face);
            item.setText(move.title());
            item.setOnAction(event -> proving.make(index, move));
            getItems().add(item);
        }
    }
}
