package org.catwalk.ide.bank;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Background;
import org.catwalk.ide.model.Job;
import org.catwalk.ide.model.Session;
import org.catwalk.ide.model.bank.Browsing;
import org.catwalk.ide.model.bank.Corpus;
import org.catwalk.ide.model.bank.Desk;
import org.catwalk.ide.model.bank.Extracting;
import org.catwalk.text.Words;

/** A treebank, read-only, on four pages: its trees, a summary, extraction and evaluation. */
public final class BankPane extends BorderPane {
    private enum Page {
        TREES,
        SUMMARY,
        EXTRACT,
        EVALUATE
    }

    private final Background background;
    private final Desk desk;
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.TREES);
    private final List<Runnable> endings = new ArrayList<>();

    /** The last argument offers to export the figure that is in sight. */
    public BankPane(Corpus.Reader reader, Background background, Desk desk, Runnable export) {
        this.background = background;
        this.desk = desk;
        getStylesheets()
                .add(requireNonNull(BankPane.class.getResource("/org/catwalk/bank.css"))
                        .toExternalForm());
        Job loading = new Job(background);
        endings.add(loading::drop);
        setCenter(Controls.styled(
                new VBox(Controls.styled(
                        new HBox(
                                new ProgressIndicator(),
                                Controls.label("Reading the treebank… Close the tab to stop.")),
                        "working")),
                "gallery"));
        Browsing.load(reader, loading, corpus -> show(corpus, export), this::refuse);
    }

    /** Looks again at the open grammars, which the user may have changed in other tabs. */
    public void refresh() {
        if (getCenter() instanceof EvaluatePage evaluate) {
            evaluate.lookAtGrammars();
        }
    }

    /** Stops all its work. */
    public void close() {
        endings.forEach(Runnable::run);
    }

    private void refuse(String why) {
        Label reason = Controls.paragraph(why);
        reason.setId("bank-fault");
        setCenter(Controls.styled(
                new VBox(Controls.label("The treebank could not be opened", "gallery-group"), reason), "gallery"));
    }

    private void show(Corpus corpus, Runnable export) {
        Browsing browsing = new Browsing(corpus, background);
        Extracting extracting = new Extracting(corpus, background);
        TreesPage trees = new TreesPage(browsing, background);
        EvaluatePage evaluate = new EvaluatePage(corpus, background, desk);
        endings.addAll(List.of(browsing::close, extracting::cancel, evaluate::close));
        SummaryPage summary = new SummaryPage(browsing, query -> {
            trees.search(query);
            page.set(Page.TREES);
        });
        ExtractPage extract = new ExtractPage(corpus, extracting, document -> {
            Session opened = desk.open(document);
            if (opened.sentence().get().isEmpty()) {
                opened.sentence().set(Words.join(corpus.trees().get(0).words()));
            }
        });
        Button exporting = Controls.button("bank-export", "Export…", export);
        Controls.follow(
                () -> {
                    setCenter(
                            switch (page.get()) {
                                case TREES -> trees;
                                case SUMMARY -> summary;
                                case EXTRACT -> extract;
                                case EVALUATE -> evaluate;
                            });
                    exporting.setVisible(page.get() == Page.TREES || page.get() == Page.EVALUATE);
                },
                page);
        HBox pages = Controls.segments(
                List.of(Page.values()), one -> Words.capitalised(one.name().toLowerCase(Locale.ROOT)), page);
        setTop(Controls.styled(
                new HBox(Controls.styled(pages, "pages"), Controls.spring(), size(browsing), exporting),
                "bar",
                "page-bar"));
    }

    private static Label size(Browsing browsing) {
        Corpus corpus = browsing.corpus();
        Label size = Controls.label("", "muted");
        size.setId("bank-size");
        Controls.follow(
                () -> size.setText(Words.count(corpus.trees().size(), "tree")
                        + browsing.survey()
                                .get()
                                .map(survey -> " · " + Words.count(survey.words(), "word"))
                                .orElse("")
                        + (corpus.skipped() > 0 ? " · " + corpus.skipped() + " skipped (see Summary)" : "")),
                browsing.survey());
        return size;
    }
}
