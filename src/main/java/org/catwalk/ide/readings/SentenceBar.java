package org.catwalk.ide.readings;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.NodeOrientation;
import javafx.scene.Node;
import javafx.scene.control.IndexRange;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.catwalk.figure.drawing.Script;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.option.Option;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.Toolbar;
import org.catwalk.ide.model.Session;
import org.catwalk.source.Origin;
import org.catwalk.text.Words;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The sentence and the settings that it is parsed with. */
public final class SentenceBar extends VBox {
    private static final int MOST_SUGGESTIONS = 40;

    private final Session session;
    private final TextField sentence = new TextField();
    private final ToggleButton more = Controls.styled(
            new ToggleButton(null, new FontIcon(Feather.SLIDERS)), Styles.BUTTON_ICON, Styles.FLAT, "tool");
    private final BooleanProperty withOptions = new SimpleBooleanProperty(true);

    public SentenceBar(Session session) {
        this.session = session;
        sentence.setId("sentence");
        sentence.setPromptText("Type a sentence");
        sentence.setAccessibleText("Sentence");
        sentence.setPrefColumnCount(10);
        sentence.textProperty().bindBidirectional(session.sentence());
        sentence.selectionProperty().addListener((range, old, now) -> selectWords(now));
        MenuButton suggestions = suggestions();
        HBox entry = new HBox(sentence, suggestions);
        Controls.follow(
                () -> entry.setNodeOrientation(
                        Script.isRightToLeft(Words.split(sentence.getText()))
                                ? NodeOrientation.RIGHT_TO_LEFT
                                : NodeOrientation.LEFT_TO_RIGHT),
                sentence.textProperty());
        HBox.setHgrow(sentence, Priority.ALWAYS);
        HBox.setHgrow(entry, Priority.ALWAYS);
        OptionFields fields = new OptionFields(session);
        Node goal = OptionFields.labelled("goal", goal(fields));
        more.setId("options");
        more.setTooltip(new Tooltip("The algorithm and other options"));
        more.setAccessibleText("The algorithm and other options");
        getChildren().addAll(Controls.styled(new Toolbar(entry, goal, more), "sentence-bar"), options(fields));
        Controls.follow(
                () -> Stream.of(goal, more).forEach(node -> Controls.show(node, withOptions.get())), withOptions);
    }

    /** Shows or hides all but the sentence. */
    public void showOptions(boolean shown) {
        withOptions.set(shown);
    }

    public void focusSentence() {
        sentence.requestFocus();
    }

    private TextField goal(OptionFields fields) {
        TextField goal = fields.field(Option.GOAL);
        Controls.follow(
                () -> goal.setPromptText(session.outcome()
                        .get()
                        .ifParsed()
                        .map(parse -> parse.parser().goal())
                        .or(() -> session.grammar().get().map(Grammar::goal))
                        .orElse("")),
                session.outcome());
        return goal;
    }

    /** An option that has a value always shows, so that nothing hidden changes the verdict. */
    private Toolbar options(OptionFields fields) {
        List<Node> lists = fields.lists();
        Map<Option, Node> folded = new LinkedHashMap<>();
        if (session.document().formalism().algorithms().size() > 1) {
            folded.put(Option.ALGORITHM, OptionFields.labelled("algorithm", fields.algorithm()));
        }
        fields.advanced().forEach(option -> folded.put(option, fields.control(option)));
        Toolbar bar = Controls.styled(
                new Toolbar(
                        Stream.concat(lists.stream(), folded.values().stream()).toArray(Node[]::new)),
                "options-bar");
        Controls.follow(
                () -> {
                    folded.forEach((option, node) -> Controls.show(
                            node,
                            more.isSelected()
                                    || node.isFocusWithin()
                                    || session.settings().get().get(option).isPresent()));
                    Controls.show(
                            bar, withOptions.get() && bar.getChildren().stream().anyMatch(Node::isVisible));
                },
                more.selectedProperty(),
                session.settings(),
                withOptions);
        return bar;
    }

    /** Selecting text in the field selects the words that it touches, unless tokenizing has split them further. */
    private void selectWords(IndexRange range) {
        String text = sentence.getText();
        boolean asTyped = session.outcome()
                .get()
                .ifParsed()
                .filter(parse ->
                        parse.words().size() == parse.sentence().typed().size())
                .isPresent();
        if (asTyped
                && sentence.isFocused()
                && range.getLength() > 0
                && range.getLength() < text.length()
                && range.getEnd() <= text.length()) {
            int to = Words.split(text.substring(0, range.getEnd())).size();
            int count = Words.split(text.substring(range.getStart(), range.getEnd()))
                    .size();
            session.selection().set(count == 0 ? Origin.NONE : Origin.ofWords(to - count, to));
        }
    }

    private MenuButton suggestions() {
        MenuButton menu = Controls.rigid(Controls.styled(new MenuButton(), Styles.RIGHT_PILL, "suggestions"));
        menu.setId("suggestions");
        menu.setAccessibleText("Sentences of the suite");
        menu.setTooltip(new Tooltip("Sentences of the suite; a star marks one that should be rejected"));
        menu.setMaxHeight(Double.MAX_VALUE);
        Controls.follow(
                () -> {
                    menu.getItems()
                            .setAll(session.document().suite().expectations().stream()
                                    .limit(MOST_SUGGESTIONS)
                                    .map(line -> Controls.item(
                                            "",
                                            (line.grammatical() ? "" : "* ")
                                                    + Script.phrase(Words.cut(Words.join(line.words()), 90)),
                                            () -> session.tryOut(line)))
                                    .toList());
                    Controls.show(menu, !menu.getItems().isEmpty());
                    sentence.getStyleClass().remove(Styles.LEFT_PILL);
                    if (menu.isVisible()) {
                        sentence.getStyleClass().add(Styles.LEFT_PILL);
                    }
                },
                session.document().suiteText());
        return menu;
    }
}
