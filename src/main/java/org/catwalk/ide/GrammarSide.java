package org.catwalk.ide;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.catwalk.deduction.Lazy;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.capability.Listings;
import org.catwalk.grammar.capability.Overview;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.editor.Editor;
import org.catwalk.ide.editor.GeneratePane;
import org.catwalk.ide.editor.LexiconTable;
import org.catwalk.ide.editor.ListingView;
import org.catwalk.ide.editor.OverviewView;
import org.catwalk.ide.editor.Problems;
import org.catwalk.ide.editor.SentencesPane;
import org.catwalk.ide.model.Session;
import org.catwalk.ide.model.SuiteRun;

/** The grammar as text or in another form, over its problems and its suite. */
final class GrammarSide extends SplitPane {
    static final String TEXT = "Text";

    final Editor editor;
    private final SuiteRun suite;
    private final ObjectProperty<String> view = new SimpleObjectProperty<>(TEXT);
    private final ObjectProperty<Node> check;
    private final SentencesPane sentences;

    GrammarSide(Session session) {
        this.editor = new Editor(session);
        this.suite = new SuiteRun(session);
        this.sentences = new SentencesPane(session, suite);
        Formalism formalism = session.document().formalism();
        Map<String, Supplier<Node>> views = new LinkedHashMap<>();
        views.put(TEXT, () -> editor);
        views.put("Table", new Lazy<>(() -> new LexiconTable(session, editor)));
        views.put("Generate", new Lazy<>(() -> new GeneratePane(session, suite)));
        Listings.of(formalism)
                .forEach(listing -> views.put(listing.title(), new Lazy<>(() -> new ListingView(session, listing))));
        formalism
                .as(Overview.class)
                .map(Overview::overviewTitle)
                .ifPresent(title -> views.put(title, new Lazy<>(() -> new OverviewView(session))));
        BorderPane text = new BorderPane();
        text.setTop(Controls.styled(
                new HBox(Controls.styled(Controls.segments(List.copyOf(views.keySet()), name -> name, view), "pages")),
                "bar",
                "page-bar"));
        text.setMinWidth(0);
        Controls.follow(
                () -> text.setCenter(requireNonNull(views.get(view.get())).get()), view);
        session.onReveal(span -> {
            view.set(TEXT);
            editor.area().requestFocus();
        });
        BorderPane checks = checks(new Problems(session));
        this.check = checks.centerProperty();
        setOrientation(Orientation.VERTICAL);
        getItems().addAll(text, checks);
    }

    void show(String name) {
        view.set(name);
    }

    void showSuite() {
        check.set(sentences);
    }

    void close() {
        view.set(TEXT);
        suite.close();
    }

    private BorderPane checks(Problems problems) {
        BorderPane checks = new BorderPane(problems);
        HBox tabs = Controls.segments(List.<Node>of(problems, sentences), pane -> "", checks.centerProperty());
        ((Labeled) tabs.getChildren().get(0)).textProperty().bind(problems.title());
        ((Labeled) tabs.getChildren().get(1)).textProperty().bind(sentences.title());
        tabs.getChildren().get(1).setId("sentences-tab");
        HBox bar = new HBox(Controls.styled(tabs, "pages"), Controls.spring());
        bar.getChildren().addAll(sentences.actions());
        checks.setTop(Controls.styled(bar, "bar", "page-bar", "checks-bar"));
        checks.setMinSize(0, 0);
        return checks;
    }
}
