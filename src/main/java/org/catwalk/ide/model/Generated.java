package org.catwalk.ide.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.catwalk.analysis.Generation;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parser;
import org.catwalk.text.Words;

/** The first sentences of the session's grammar, as they come. They are listed only while they are wanted. */
public final class Generated {
    public static final int MOST = 20_000;
    private static final int PAUSE = 150;

    private final Session session;
    private final Job generating;
    private final BooleanProperty active = new SimpleBooleanProperty();
    private final ObjectProperty<Integer> maxLength = new SimpleObjectProperty<>(5);
    private final ObservableList<List<String>> sentences = FXCollections.observableArrayList();
    private final ReadOnlyStringWrapper status = new ReadOnlyStringWrapper("");
    private Queue<List<String>> arrived = new ConcurrentLinkedQueue<>();

    public Generated(Session session) {
        this.session = session;
        this.generating = new Job(session.background());
        for (ObservableValue<?> value :
                List.of(active, maxLength, session.grammar(), session.broken(), session.settings())) {
            value.addListener((changed, old, now) -> start());
        }
    }

    public BooleanProperty active() {
        return active;
    }

    public ObjectProperty<Integer> maxLength() {
        return maxLength;
    }

    public ObservableList<List<String>> sentences() {
        return sentences;
    }

    /** How the list ended, or empty while it grows. */
    public ReadOnlyStringProperty status() {
        return status.getReadOnlyProperty();
    }

    public Job job() {
        return generating;
    }

    private void start() {
        generating.drop();
        Queue<List<String>> queue = new ConcurrentLinkedQueue<>();
        arrived = queue;
        sentences.clear();
        Optional<Grammar> grammar = session.currentGrammar();
        status.set(grammar.isEmpty() ? "Mend the errors in the text first." : "");
        Settings settings = session.settings().get();
        int longest = maxLength.get();
        if (active.get() && grammar.isPresent()) {
            generating.submit(
                    PAUSE, cancelled -> generate(grammar.get(), settings, longest, queue, cancelled), ending -> {
                        collect();
                        status.set(ending);
                    });
        }
    }

    private String generate(
            Grammar grammar, Settings settings, int longest, Queue<List<String>> queue, BooleanSupplier cancelled) {
        AtomicInteger count = new AtomicInteger();
        AtomicBoolean announced = new AtomicBoolean();
        try {
            Parser parser = new Parser(grammar, settings);
            Budget budget = parser.budget(() -> cancelled.getAsBoolean() || count.get() > MOST);
            Optional<String> gap = Generation.run(parser, longest, budget, words -> {
                if (count.incrementAndGet() <= MOST) {
                    queue.add(words);
                    if (announced.compareAndSet(false, true)) {
                        session.background().back(() -> {
                            announced.set(false);
                            collect();
                        });
                    }
                }
            });
            if (count.get() > MOST) {
                return "The first " + Words.count(MOST, "sentence") + ". The command catwalk generate lists them all.";
            }
            return Words.count(count.get(), "sentence")
                    + gap.map(why -> ". The list is cut short: " + why + ".")
                            .orElse(", and no other of up to " + Words.count(longest, "word") + ".");
        } catch (OptionException e) {
            return Words.capitalised(e.getMessage()) + ".";
        }
    }

    private void collect() {
        sentences.addAll(
                Stream.generate(arrived::poll).takeWhile(Objects::nonNull).toList());
    }
}
