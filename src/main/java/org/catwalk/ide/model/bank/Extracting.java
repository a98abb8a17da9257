package org.catwalk.ide.model.bank;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.catwalk.analysis.Suite;
import org.catwalk.grammar.bank.Banking;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.ide.model.Background;
import org.catwalk.ide.model.Document;
import org.catwalk.ide.model.Job;
import org.catwalk.limit.Budget;
import org.catwalk.text.Words;

/** Makes a grammar from a corpus, as {@code extract} does. */
public final class Extracting {
    private final Corpus corpus;
    private final Background background;
    private final Job job;
    private final ObjectProperty<Settings> settings = new SimpleObjectProperty<>(Settings.DEFAULT);
    private final ReadOnlyDoubleWrapper share = new ReadOnlyDoubleWrapper();
    private final ReadOnlyStringWrapper refusal = new ReadOnlyStringWrapper("");

    public Extracting(Corpus corpus, Background background) {
        this.corpus = corpus;
        this.background = background;
        this.job = new Job(background);
        settings.addListener((value, old, now) -> refusal.set(""));
    }

    public ObjectProperty<Settings> settings() {
        return settings;
    }

    public ReadOnlyBooleanProperty running() {
        return job.running();
    }

    /** Holds the share of the work that is done, or −1 while that is unknown. */
    public ReadOnlyDoubleProperty share() {
        return share.getReadOnlyProperty();
    }

    /** Holds the reason why the last attempt gave no grammar, if it gave none. */
    public ReadOnlyStringProperty refusal() {
        return refusal.getReadOnlyProperty();
    }

    /** A grammar that keeps every tree gets all the sentences as its suite. One with weights promises none of them. */
    public void start(Consumer<Document> done) {
        Settings chosen = settings.get();
        share.set(-1);
        refusal.set("");
        job.<Runnable>submit(
                0,
                cancelled -> {
                    try {
                        Banking.Extracted made = corpus.banking()
                                .extract(
                                        corpus.trees(),
                                        chosen,
                                        Budget.until(cancelled),
                                        reporting(background, cancelled, share::set));
                        String suite = chosen.isOn(Banking.WEIGHTS) ? "" : Suite.write(made.sentences());
                        return () -> done.accept(
                                new Document(corpus.formalism(), corpus.grammarName(), made.grammar(), suite));
                    } catch (OptionException e) {
                        return () -> refusal.set(Words.capitalised(String.valueOf(e.getMessage())) + ".");
                    }
                },
                Runnable::run);
    }

    public void cancel() {
        job.drop();
    }

    /** Passes on a share of the work to the window's thread, but only when it has grown by a hundredth. */
    static DoubleConsumer reporting(Background background, BooleanSupplier cancelled, DoubleConsumer shown) {
        AtomicInteger percent = new AtomicInteger();
        return done -> {
            if (percent.getAndSet((int) (done * 100)) != (int) (done * 100)) {
                background.back(() -> {
                    if (!cancelled.getAsBoolean()) {
                        shown.accept(done);
                    }
                });
            }
        };
    }
}
