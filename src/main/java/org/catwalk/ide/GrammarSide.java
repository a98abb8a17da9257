package org.catwalk.ide;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.capability.Interpreted;
import org.catwalk.grammar.capability.Listings;
import org.catwalk.grammar.capability.Overview;
import org.catwalk.grammar.option.Named;
import org.catwalk.grammar.option.Settings;
import org.catwalk.ide.checks.Checks;
import org.catwalk.ide.checks.Problems;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.editor.Editable;
import org.catwalk.ide.editor.Editor;
import org.catwalk.ide.editor.GrammarEditor;
import org.catwalk.ide.model.Checked;
import org.catwalk.ide.model.Document;
import org.catwalk.ide.model.LiveText;
import org.catwalk.ide.model.Session;
import org.catwalk.ide.model.SuiteRun;
import org.catwalk.ide.model.files.Part;
import org.catwalk.ide.views.GeneratePane;
import org.catwalk.ide.views.LexiconTable;
import org.catwalk.ide.views.ListingView;
import org.catwalk.ide.views.OverviewView;
import org.catwalk.lambda.Logic;
import org.catwalk.limit.Lazy;

/** The grammar as text or in another form, over its problems and its suite. */
final class GrammarSide extends BorderPane {
    static final String TEXT = "Text";
    static final String SUITE = "Suite";
    static final String MODEL = "Model";

    final Editor editor;
    final Problems problems;
    final Checks checks;
    final SuiteRun suite;
    private final LiveText suiteText;
    private final Supplier<Editor> suiteEditor;
    private final LiveText modelText;
    private final Supplier<ModelPage> modelPage;
    private final Map<String, Supplier<? extends Node>> views = new LinkedHashMap<>();
    private final Map<String, Node> tabs = new HashMap<>();
    private final ObjectProperty<String> view = new SimpleObjectProperty<>(TEXT);
    private final BorderPane page = new BorderPane();

    GrammarSide(Session session, Frame frame) {
        Document document = session.document();
        this.editor = GrammarEditor.of(session, frame.appearance().wrap);
        this.suite = new SuiteRun(session);
        this.suiteText = LiveText.ofSuite(document.files().part(Part.SUITE), session.background());
        this.suiteEditor = new Lazy<>(() -> new Editor(
                Editable.of("suite-editor", "Suite text", suiteText, "%"),
                session.background(),
                frame.appearance().wrap));
        this.modelText = LiveText.ofModel(document.files().part(Part.MODEL), session.background());
        this.modelPage = new Lazy<>(() -> new ModelPage(modelText, frame, Orientation.VERTICAL));
        this.problems = new Problems(List.of(
                new Problems.Source("", session.checked(), () -> turnTo(Part.MAIN)),
                new Problems.Source("Suite ", suiteText.checked(), () -> turnTo(Part.SUITE)),
                new Problems.Source("Model ", modelText.checked(), () -> turnTo(Part.MODEL))));
        this.checks = new Checks(session, suite, problems, () -> turnTo(Part.SUITE));
        listViews(session);
        FlowPane bar = Controls.styled(new FlowPane(), "pages");
        for (Node tab : List.copyOf(Controls.segments(List.copyOf(views.keySet()), name -> name, view)
                .getChildren())) {
            tabs.put(((Labeled) tab).getText(), tab);
            bar.getChildren().add(tab);
        }
        List<String> listings =
                Listings.of(document.formalism()).stream().map(Named::title).toList();
        if (!listings.isEmpty()) {
            bar.getChildren().add(listingsMenu(listings));
        }
        offer(SUITE, false);
        Controls.follow(
                () -> offer(MODEL, view.get().equals(MODEL) || needsModel(session)),
                session.grammar(),
                document.model(),
                view);
        HBox.setHgrow(bar, Priority.ALWAYS);
        page.setTop(Controls.styled(new HBox(bar), "bar", "page-bar"));
        page.setMinSize(0, 0);
        Controls.follow(
                () -> page.setCenter(
                        Objects.requireNonNull(views.get(view.get())).get()),
                view);
        session.onReveal(span -> turnTo(Part.MAIN).area().requestFocus());
        SplitPane split = new SplitPane(page);
        split.setOrientation(Orientation.VERTICAL);
        frame.memory().follow(split, Memory.Divider.CHECKS);
        Controls.follow(() -> unfold(split, checks.shown().get()), checks.shown());
        setCenter(split);
        setBottom(checks);
        setMinWidth(0);
    }

    void show(String name) {
        offer(name, true);
        view.set(name);
    }

    /** Shows a page, and gives it the keyboard. */
    void goTo(String name) {
        show(name);
        Optional.ofNullable(page.getCenter().lookup(".first-focus")).ifPresent(Node::requestFocus);
    }

    /** Shows the text of this part, and returns its editor. */
    Editor turnTo(Part part) {
        show(
                switch (part) {
                    case MAIN -> TEXT;
                    case SUITE -> SUITE;
                    case MODEL -> MODEL;
                });
        return currentEditor();
    }

    /** Returns the editor in sight, which is the grammar's unless another one is. */
    Editor currentEditor() {
        return switch (view.get()) {
            case SUITE -> suiteEditor.get();
            case MODEL -> modelPage.get().editor;
            default -> editor;
        };
    }

    Function<String, Checked> reader(Part part) {
        return switch (part) {
            case MAIN -> editor.reader();
            case SUITE -> suiteText::read;
            case MODEL -> modelText::read;
        };
    }

    void close() {
        view.set(TEXT);
        suite.close();
    }

    private void listViews(Session session) {
        Formalism formalism = session.document().formalism();
        views.put(TEXT, () -> editor);
        views.put("Table", new Lazy<>(() -> new LexiconTable(session, editor)));
        views.put("Generate", new Lazy<>(() -> new GeneratePane(session, suite)));
        Listings.of(formalism)
                .forEach(listing -> views.put(listing.title(), new Lazy<>(() -> new ListingView(session, listing))));
        formalism
                .as(Overview.class)
                .map(Overview::overviewTitle)
                .ifPresent(title -> views.put(title, new Lazy<>(() -> new OverviewView(session))));
        views.put(MODEL, modelPage);
        views.put(SUITE, suiteEditor);
    }

    /** A grammar has use for a model if it has one, or if its meanings are written in logic. */
    private static boolean needsModel(Session session) {
        return !session.document().model().get().isBlank()
                || session.grammar()
                        .get()
                        .flatMap(grammar -> Interpreted.of(grammar, Settings.DEFAULT))
                        .filter(Logic::signs)
                        .isPresent();
    }

    /** Few users need these pages, so each has a tab only while it is in front. */
    private MenuButton listingsMenu(List<String> titles) {
        MenuButton menu = Controls.styled(new MenuButton("More"), Styles.FLAT);
        menu.setId("other-forms");
        menu.setAccessibleText("The grammar in other forms");
        for (String title : titles) {
            menu.getItems().add(Controls.item("form-" + menu.getItems().size(), title, () -> show(title)));
            Controls.follow(() -> offer(title, view.get().equals(title)), view);
        }
        return menu;
    }

    private void offer(String name, boolean offered) {
        Controls.show(Objects.requireNonNull(tabs.get(name)), offered);
    }

    /** The page keeps its place in the split, so the editor keeps the focus while lists come and go. */
    private void unfold(SplitPane split, Optional<Node> list) {
        split.getItems().remove(1, split.getItems().size());
        list.ifPresent(shown -> {
            ((Region) shown).setMinSize(0, 0);
            split.getItems().add(shown);
            if (editor.area().isFocused()) {
                editor.area().requestFollowCaret();
            }
        });
    }
}
