package org.catwalk.ide.bank;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Folding;
import org.catwalk.figure.drawing.Box;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.Pen;
import org.catwalk.figure.drawing.Script;
import org.catwalk.figure.drawing.Tone;
import org.catwalk.grammar.bank.GoldTree;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.FoldingView;
import org.catwalk.ide.control.ProseView;
import org.catwalk.ide.model.Background;
import org.catwalk.ide.model.Job;
import org.catwalk.ide.model.bank.Browsing;
import org.catwalk.ide.model.bank.Query;
import org.catwalk.source.Origin;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;

/** The sentences that answer to a search, and the tree of the selected one. */
final class TreesPage extends SplitPane {
    private static final int MOST_NAMED = 3;
    private static final double LEAST_LIST_WIDTH = 300;
    private static final int LONGEST_SHOWN = 500;

    private final Browsing browsing;
    private final TextField search = new TextField();
    private final ChoiceBox<Query.Field> field = new ChoiceBox<>();
    private final SentenceList list;
    private final FoldingView figure;
    private final Label place = Controls.label("", "heading");
    private final Label sentence = Controls.paragraph("", "bank-sentence");
    private final ProseView unexplained = Controls.styled(new ProseView(), "bank-note");
    private final Job listing;

    TreesPage(Browsing browsing, Background background) {
        this.browsing = browsing;
        this.list = new SentenceList("bank-sentences", browsing.corpus());
        this.figure = new FoldingView("The gold tree", background, new SimpleObjectProperty<>(Origin.NONE));
        this.listing = new Job(background);
        figure.view().setId("gold-tree");
        place.setId("tree-place");
        unexplained.setId("unexplained");
        Label count = Controls.label("");
        count.setId("bank-found");
        list.setPlaceholder(Controls.paragraph(
                "No tree has that. The search finds whole words and whole names; Summary lists the names.",
                "advice",
                "footnote"));
        BorderPane left = new BorderPane(Controls.titled(count, list));
        left.setTop(searchBar());
        BorderPane drawn = new BorderPane(figure.view());
        drawn.setTop(sentence);
        BorderPane right = new BorderPane(Controls.titled(place, drawn));
        right.setBottom(unexplained);

        right.setMinWidth(0);
        getItems().addAll(left, right);
        setDividerPositions(0.32);
        left.setMinWidth(LEAST_LIST_WIDTH);
        list.chosen().addListener((index, old, now) -> draw());
        Controls.follow(
                () -> {
                    List<Integer> trees = browsing.found().get().trees();
                    int all = browsing.corpus().trees().size();
                    count.setText((trees.size() == all ? "" : Words.grouped(BigInteger.valueOf(trees.size())) + " of ")
                            + Words.count(all, "sentence"));
                    list.show(trees);
                    draw();
                },
                browsing.found());
    }

    void search(Query query) {
        field.setValue(query.field());
        search.setText(query.text());
    }

    private Node searchBar() {
        boolean heads = browsing.corpus().hasHeads();
        search.setId("bank-search");
        search.setPromptText("Search");
        search.setTooltip(new Tooltip(
                heads ? "Words in a row, or a relation" : "Words in a row, the category of a word, or a rule"));
        search.setAccessibleText("Search the trees");
        search.setOnAction(event -> list.requestFocus());
        HBox.setHgrow(search, Priority.ALWAYS);
        field.setId("bank-field");
        field.setAccessibleText("What to search");
        field.getItems()
                .addAll(
                        heads
                                ? List.of(Query.Field.ANY, Query.Field.WORD, Query.Field.TAG)
                                : List.of(Query.Field.values()));
        field.setConverter(Cells.of(one -> switch (one) {
            case ANY -> "Anything";
            case WORD -> "Word";
            case TAG -> heads ? "Relation" : "Category";
            case RULE -> "Rule";
            case UNEXPLAINED -> "No rule";
        }));
        field.setValue(Query.Field.ANY);
        Controls.follow(
                () -> browsing.query().set(new Query(field.getValue(), search.getText())),
                field.valueProperty(),
                search.textProperty());
        return Controls.styled(new HBox(search, Controls.rigid(field)), "bar", "compact");
    }

    private void draw() {
        Optional<GoldTree> tree = list.chosen().get().map(browsing.corpus().trees()::get);
        Query query = browsing.found().get().query();
        place.setText(list.chosen().get().map(browsing.corpus()::placeOf).orElse("No tree is selected"));
        sentence.setText(Script.phrase(
                Words.cut(tree.map(one -> Words.join(one.words())).orElse(""), LONGEST_SHOWN)));
        figure.show(() -> tree.map(one -> new Marked(one.figure(), query::finds)));
        Controls.show(unexplained, false);
        listing.submit(0, cancelled -> tree.map(TreesPage::unexplained).orElse(List.of()), notes -> {
            unexplained.show(notes);
            Controls.show(unexplained, !notes.isEmpty());
        });
    }

    private static List<Prose> unexplained(GoldTree tree) {
        List<GoldTree.Unexplained> nodes = tree.unexplained();
        List<Prose> notes = new ArrayList<>(nodes.stream()
                .limit(MOST_NAMED)
                .map(node -> Prose.of(
                        "No rule makes {} from {} in {}.",
                        Prose.formula(node.parent()),
                        Prose.series(
                                node.children().stream().map(Prose::formula).toList(), "and"),
                        Prose.words(tree.words().subList(node.from(), node.to()))))
                .toList());
        if (nodes.size() > MOST_NAMED) {
            notes.add(Prose.plain("The tree has " + Words.count(nodes.size() - MOST_NAMED, "more such node") + "."));
        }
        return notes;
    }

    /** A figure with a frame round each text that the search has found. */
    private record Marked(Figure figure, Predicate<String> found) implements Figure {
        private static final Pen FRAME = new Pen(Tone.NOTICE, 1.5, Pen.Dash.SOLID);

        @Override
        public Drawing draw(Folding folding) {
            Drawing drawing = figure.draw(folding);
            List<Box> boxes = drawing.texts().stream()
                    .filter(text -> found.test(text.caption().text()))
                    .map(text -> text.bounds().grown(3, 0))
                    .toList();
            return drawing.marking(boxes, FRAME);
        }

        @Override
        public String text(int width) {
            return figure.text(width);
        }
    }
}
