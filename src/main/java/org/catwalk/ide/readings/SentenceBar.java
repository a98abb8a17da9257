package org.catwalk.ide.readings;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.IndexRange;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.catwalk.analysis.Expectation;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.option.Option;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Session;
import org.catwalk.source.Origin;
import org.catwalk.text.Words;

/** The sentence and the settings that it is parsed with. */
public final class SentenceBar extends VBox {
    private static final int MOST_SUGGESTIONS = 40;

    private final Session session;
    private final TextField sentence = new TextField();

    public SentenceBar(Session session) {
        this.session = session;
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
        OptionFields fields = new OptionFields(session);
        TextField goal = fields.field(Option.GOAL);
        Controls.follow(
                () -> goal.setPromptText(session.outcome()
                        .get()
                        .ifParsed()
                        .map(parse -> parse.parser().goal())
                        .or(() -> session.grammar().get().map(Grammar::goal))
                        .orElse("")),
                session.outcome());
        HBox first = Controls.styled(new HBox(entry), "bar", "sentence-bar");
        first.getChildren().addAll(OptionFields.labelled("goal", goal));
        getChildren().add(first);
        if (session.document().formalism().options().size() > 1) {
            getChildren().add(Controls.styled(new HBox(fields.all().toArray(Node[]::new)), "bar", "options-bar"));
        } else {
            first.getChildren().addAll(fields.all());
        }
        if (session.document().formalism().algorithms().size() > 1) {
            first.getChildren().add(fields.algorithm());
        }
    }

    /** Shows or hides all but the sentence. */
    public void showOptions(boolean shown) {
        Stream.concat(
                        getChildren().stream().skip(1),
                        ((HBox) getChildren().get(0)).getChildren().stream().skip(1))
                .forEach(node -> Controls.show(node, shown));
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
            MenuItem item = new MenuItem((expectation.grammatical() ? "" : "* ") + Words.cut(words, 90));
            item.setMnemonicParsing(false);
            item.setOnAction(event -> session.tryOut(expectation));
            menu.getItems().add(item);
        });
        return menu;
    }
}
