package org.catwalk.ide.model.bank;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.catwalk.analysis.bank.Survey;
import org.catwalk.grammar.bank.GoldTree;
import org.catwalk.ide.model.Background;
import org.catwalk.ide.model.Job;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.source.FileException;

/** A corpus that is open: the trees that answer to the search, and a survey of all of them. */
public final class Browsing {
    private static final int TYPING_PAUSE = 120;

    /** The indices, from 0, of the trees that answer to a query. */
    public record Found(Query query, List<Integer> trees) {}

    private final Corpus corpus;
    private final Job searching;
    private final Job surveying;
    private final ObjectProperty<Query> query = new SimpleObjectProperty<>(Query.ALL);
    private final ReadOnlyObjectWrapper<Found> found;
    private final ReadOnlyObjectWrapper<Optional<Survey>> survey = new ReadOnlyObjectWrapper<>(Optional.empty());

    public Browsing(Corpus corpus, Background background) {
        this.corpus = corpus;
        this.searching = new Job(background);
        this.surveying = new Job(background);
        this.found = new ReadOnlyObjectWrapper<>(search(Query.ALL, Budget.unlimited()));
        query.addListener((value, old, now) ->
                searching.submit(TYPING_PAUSE, cancelled -> search(now, Budget.until(cancelled)), found::set));
        surveying.submit(0, cancelled -> Optional.of(corpus.survey(Budget.until(cancelled))), survey::set);
    }

    /** Reads the banks in the background, and hands over either the corpus or the reason why there is none. */
    public static void load(Corpus.Reader reader, Job job, Consumer<Corpus> done, Consumer<String> failed) {
        job.<Runnable>submit(
                0,
                cancelled -> {
                    try {
                        Corpus corpus = Corpus.read(reader, Budget.until(cancelled));
                        return () -> done.accept(corpus);
                    } catch (FileException e) {
                        return () -> failed.accept(e.getMessage());
                    } catch (LimitReached | OutOfMemoryError stop) {
                        return () -> failed.accept(LimitReached.of(stop).getMessage());
                    }
                },
                Runnable::run);
    }

    public Corpus corpus() {
        return corpus;
    }

    public ObjectProperty<Query> query() {
        return query;
    }

    public ReadOnlyObjectProperty<Found> found() {
        return found.getReadOnlyProperty();
    }

    /** Holds nothing until the trees have been counted. */
    public ReadOnlyObjectProperty<Optional<Survey>> survey() {
        return survey.getReadOnlyProperty();
    }

    public void close() {
        searching.drop();
        surveying.drop();
    }

    private Found search(Query wanted, Budget budget) {
        Predicate<GoldTree> test = wanted.test();
        List<Integer> indices = new ArrayList<>();
        for (int i = 0; i < corpus.trees().size(); i++) {
            budget.tick();
            if (test.test(corpus.trees().get(i))) {
                indices.add(i);
            }
        }
        return new Found(wanted, indices);
    }
}
