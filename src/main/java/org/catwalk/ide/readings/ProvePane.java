package org.catwalk.ide.readings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.catwalk.figure.drawing.Box;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.HitRegion;
import org.catwalk.grammar.option.Named;
import org.catwalk.grammar.proving.ProofState;
import org.catwalk.grammar.proving.Replay;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.FigureView;
import org.catwalk.ide.control.Linking;
import org.catwalk.ide.control.ProseView;
import org.catwalk.ide.control.Toolbar;
import org.catwalk.ide.model.Proving;
import org.catwalk.ide.model.Session;
import org.catwalk.source.Origin;
import org.catwalk.text.Prose;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The student's proof so far. Its words, phrases and goals are what the student clicks. */
public final class ProvePane extends BorderPane {
    private static final PseudoClass HINTED = PseudoClass.getPseudoClass("hinted");
    private static final PseudoClass PICKED = PseudoClass.getPseudoClass("picked");
    private static final double JOINT = 24;
    private static final int MOST_LOST = 6;

    private final Session session;
    private final Proving proving;
    private final FlowPane row = Controls.styled(new FlowPane(), "parts");
    private final List<PartButton> buttons = new ArrayList<>();
    private final ProseView message = ProseView.filling(Prose.of(""));
    private final ProseView lost = ProseView.filling(Prose.of(""));
    private final Label icon = Controls.rigid(new Label());
    private final FigureView figure;
    private final Button hint;
    private final Button undo;
    private final HBox styles = new HBox();
    private final HBox lostBar;
    private final VBox controls;
    private final ProseView advice = Controls.styled(new ProseView(), "explanation");
    private int picked = -1;

    public ProvePane(Session session, Proving proving) {
        this.session = session;
        this.proving = proving;
        this.figure = Controls.styled(
                new FigureView("Your proof", session.selection(), new Linking(session, part -> {})), "board");
        this.hint = Controls.button("proof-hint", "Hint", proving::askForHint);
        this.undo = Controls.button("proof-undo", "Undo", proving::undo);
        this.lostBar = Controls.styled(
                new HBox(lost, Controls.button("forget-lost", "Forget them", proving::forgetLost)),
                "step-text",
                "lost-moves");
        figure.setId("own-proof");
        figure.fitBetween(0.85, 1.3);
        message.setId("proof-message");
        lost.setId("lost-moves");
        this.controls = new VBox(Controls.styled(new HBox(icon, message), "step-text"), row);
        Toolbar tools = Controls.styled(
                new Toolbar(
                        styles,
                        Controls.spring(),
                        hint,
                        undo,
                        Controls.button("proof-restart", "Start again", proving::restart)),
                "tools");
        setTop(new VBox(tools, controls));
        setBottom(lostBar);
        Controls.follow(this::offerStyles, session.outcome());
        Controls.follow(this::arrange, proving.board(), session.outcome());
        Controls.follow(this::tell, proving.board(), proving.remark(), proving.hint());
    }

    /** Gives the keyboard to the first part that has a move. Until the parts are there, the pane keeps it for them. */
    public void focus() {
        buttons.stream()
                .filter(button -> !button.isDisable())
                .<Node>map(button -> button)
                .findFirst()
                .orElse(proving.canUndo() ? undo : this)
                .requestFocus();
    }

    private void offerStyles() {
        List<Named> all = proving.styles();
        styles.getChildren()
                .setAll(Controls.segments(
                        IntStream.range(0, all.size()).boxed().toList(),
                        i -> all.get(i).title(),
                        proving.style()));
    }

    private void arrange() {
        Optional<Proving.Board> board = proving.board().get();
        List<Prose> why = session.told();
        advice.show(why.isEmpty() ? List.of(Prose.of("Type a sentence of some words to prove it yourself.")) : why);
        Controls.show(controls, board.isPresent());
        setCenter(board.isPresent() ? figure : advice);
        boolean focused = isFocused() || buttons.stream().anyMatch(Node::isFocused);
        picked = -1;
        buttons.clear();
        row.getChildren().clear();
        board.ifPresentOrElse(this::layOut, () -> {
            figure.pin(Map.of());
            figure.showAfresh(Drawing.EMPTY);
        });
        Controls.show(row, !row.getChildren().isEmpty());

        showLost(board.map(now -> now.replay().lost()).orElse(List.of()));
        hint.setDisable(board.isEmpty() || proving.isProved());
        undo.setDisable(!proving.canUndo());
        if (focused) {
            focus();
        }
    }

    private void layOut(Proving.Board board) {
        Drawing drawing = board.drawing();
        List<ProofState.Part> parts = board.parts();
        List<Optional<Box>> boxes =
                parts.stream().map(part -> placeOf(part, drawing)).toList();
        Map<Node, Box> pins = new LinkedHashMap<>();
        for (int i = 0; i < parts.size(); i++) {
            PartButton button = new PartButton(i, parts.get(i), proving, this::link);
            buttons.add(button);
            Optional<Box> box = parts.get(i).isJoint()
                    ? between(boxes.get(i - 1), boxes.get(i + 1), drawing.height())
                    : boxes.get(i);
            if (box.isEmpty()) {
                row.getChildren().add(button.labelled());
            } else if (!button.isDisable()) {
                pins.put(Controls.styled(button, "pinned"), box.get());
            }
        }
        figure.standsFor(() -> Optional.of(board.figure()));
        boolean joints = parts.stream().anyMatch(ProofState.Part::isJoint);
        figure.show(drawing.with(Drawing.EMPTY, drawing.width(), drawing.height() + (joints ? JOINT + 8 : 0)));
        figure.pin(pins);
    }

    /** A word and its category have one origin, and the part is the lower of the two. */
    private static Optional<Box> placeOf(ProofState.Part part, Drawing drawing) {
        return drawing.regions().stream()
                .filter(region ->
                        !part.origin().equals(Origin.NONE) && region.origin().answersTo(part.origin()))
                .map(HitRegion::bounds)
                .max(Comparator.comparingDouble(Box::bottom))
                .map(box -> box.grown(1, 1));
    }

    private static Optional<Box> between(Optional<Box> one, Optional<Box> other, double foot) {
        return one.flatMap(first -> other.map(second -> {
            double middle = (Math.min(first.right(), second.right()) + Math.max(first.x(), second.x())) / 2;
            return new Box(middle - JOINT / 2, foot + 6, JOINT, JOINT);
        }));
    }

    /** The first click picks a part, and the second joins it to another. */
    private void link(int index) {
        List<ProofState.Part> parts = proving.board().get().orElseThrow().parts();
        int first = picked;
        Optional<ProofState.Move> move = first < 0
                ? Optional.empty()
                : parts.get(first).moves().stream()
                        .filter(each -> each.partner().equals(parts.get(index).origin()))
                        .findFirst();
        picked = move.isPresent() || first == index ? -1 : index;
        IntStream.range(0, buttons.size()).forEach(i -> buttons.get(i).pseudoClassStateChanged(PICKED, i == picked));
        move.ifPresentOrElse(
                found -> proving.make(first, found),
                () -> proving.say(
                        picked < 0
                                ? proving.state().get().orElseThrow().status()
                                : Prose.of(
                                        "Now click what {} is linked to.",
                                        Prose.formula(parts.get(index).title()))));
    }

    private void showLost(List<Replay.Act> acts) {
        Controls.show(lostBar, !acts.isEmpty());
        List<Prose> named = new ArrayList<>(
                acts.stream().limit(MOST_LOST).map(Replay.Act::description).toList());
        if (acts.size() > MOST_LOST) {
            named.add(Prose.plain((acts.size() - MOST_LOST) + " more"));
        }
        lost.show(List.of(Prose.of(
                "The grammar or an option has changed. These moves are set aside until they hold again: {}.",
                Prose.series(named, "and"))));
    }

    private void tell() {
        Optional<Proving.Remark> remark = proving.remark().get();
        message.show(
                remark.map(Proving.Remark::text).or(() -> proving.state().get().map(ProofState::status)).stream()
                        .toList());
        boolean fault = remark.map(Proving.Remark::isFault)
                .orElseGet(
                        () -> proving.state().get().filter(ProofState::isWrong).isPresent());
        icon.setGraphic(Controls.styled(
                new FontIcon(fault ? Feather.X_CIRCLE : proving.isProved() ? Feather.CHECK_CIRCLE : Feather.EDIT_3),
                fault ? "bad" : proving.isProved() ? "good" : "idle"));
        proving.hint().get().map(place -> buttons.get(place.part())).ifPresent(button -> {
            button.pseudoClassStateChanged(HINTED, true);
            button.requestFocus();
        });
    }
}
