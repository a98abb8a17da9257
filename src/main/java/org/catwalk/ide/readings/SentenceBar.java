package org.catwalk.ide.readings;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.IndexRange;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.catwalk.analysis.Expectation;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.Named;
import org.catwalk.grammar.Option;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Session;
import org.catwalk.source.Origin;
import org.catwalk.text.Words;

/** The sentence and the settings that it is parsed with. */
public final class SentenceBar extends HBox {
    private static final int MOST_SUGGESTIONS = 40;

    private final Session session;
    private final TextField sentence = new TextField();

    public SentenceBar(Session session) {
        this.session = session;
        getStyleClass().addAll("bar", "sentence-bar");
        sentence.setId("sentence");
        sentence.setPromptText("Type a sentence");
        sentence.setAccessibleText("Sentence");
        sentence.textProperty().bindBidirectional(session.sentence());
        sentence.selectionProperty().addListener((range, old, now) -> selectWords(now));
        HBox entry = new HBox(sentence);
        HBox.setHgrow(sentence, Priority.ALWAYS);
        HBox.setHgrow(entry, Priority.ALWAYS);
        List<Expectation> suite = session.document().suite().expectations();
        if (!suite.isEmpty()) {
            entry.getChildren().add(suggestions(suite));
            sentence.getStyleClass().add(Styles.LEFT_PILL);
        }
        getChildren().add(entry);
        TextField goal = field(Option.GOAL);
        Controls.follow(
                () -> goal.setPromptText(
                        session.grammar().get().map(Grammar::goal).orElse("")),
                session.grammar());
        session.document().formalism().options().forEach(this::field);
        getChildren().add(algorithm());
    }

    public void focusSentence() {
        sentence.requestFocus();
    }

    /** Selecting text in the field selects the words that it touches. */
    private void selectWords(IndexRange range) {
        String text = sentence.getText();
        if (sentence.isFocused()
                && range.getLength() > 0
                && range.getLength() < text.length()
                && range.getEnd() <= text.length()) {
            int to = Words.split(text.substring(0, range.getEnd())).size();
            int count = Words.split(text.substring(range.getStart(), range.getEnd()))
                    .size();
            session.selection().set(count == 0 ? Origin.NONE : Origin.ofWords(to - count, to));
        }
    }

    private MenuButton suggestions(List<Expectation> suite) {
        MenuButton menu = Controls.rigid(Controls.styled(new MenuButton(), Styles.RIGHT_PILL, "suggestions"));
        menu.setId("suggestions");
        menu.setAccessibleText("Sentences of the suite");
        menu.setTooltip(new Tooltip("Sentences of the suite; a star marks one that should be rejected"));
        menu.setMaxHeight(Double.MAX_VALUE);
        suite.stream().limit(MOST_SUGGESTIONS).forEach(expectation -> {
            String words = Words.join(expectation.words());
            MenuItem item = new MenuItem((expectation.grammatical() ? "" : "* ")
                    + (words.length() > 90 ? words.substring(0, 90) + "…" : words));
            item.setMnemonicParsing(false);
            item.setOnAction(event -> session.tryOut(expectation));
            menu.getItems().add(item);
        });
        return menu;
    }

    private TextField field(Option option) {
        TextField field = Controls.rigid(new TextField());
        field.setId(option.name());
        field.setPrefColumnCount(option.equals(Option.GOAL) ? 4 : 2);
        field.setTooltip(new Tooltip(option.description()));
        Controls.follow(
                () -> {
                    String value = session.settings().get().get(option).orElse("");
                    if (!value.strip().equals(field.getText().strip())) {
                        field.setText(value);
                    }
                },
                session.settings());
        field.textProperty().addListener((text, old, now) -> set(option, now));
        Label name = Controls.rigid(Controls.label(option.name().replace('-', ' '), "muted"));
        name.setLabelFor(field);
        getChildren().addAll(name, field);
        return field;
    }

    private ChoiceBox<String> algorithm() {
        List<Named> all = session.document().formalism().algorithms();
        ChoiceBox<String> choice = Controls.rigid(new ChoiceBox<>());
        choice.setId("algorithm");
        choice.setAccessibleText("Algorithm");
        choice.getItems().setAll(all.stream().map(Named::name).toList());
        choice.setTooltip(new Tooltip(all.stream()
                .map(named -> named.name() + ": " + named.title())
                .collect(Collectors.joining("\n", "Algorithm\n", ""))));
        Controls.follow(
                () -> choice.setValue(session.settings()
                        .get()
                        .get(Option.ALGORITHM)
                        .orElse(all.get(0).name())),
                session.settings());
        choice.valueProperty()
                .addListener((value, old, now) ->
                        set(Option.ALGORITHM, now.equals(all.get(0).name()) ? "" : now));
        return choice;
    }

    private void set(Option option, String value) {
        session.settings().set(session.settings().get().with(option.name(), value));
    }
}
