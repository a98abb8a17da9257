package org.catwalk.ide.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.catwalk.analysis.Expectation;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.LexicalEntry;
import org.catwalk.grammar.Loaded;
import org.catwalk.grammar.option.Settings;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Verdict;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Edit;
import org.catwalk.source.Origin;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;

/** One open grammar: an edit checks it again, and a good grammar or a new sentence parses again. */
public final class Session {
    private static final int TYPING_PAUSE = 25;
    private static final int WAIT_FOR_COUNT = 150;

    private final Document document;
    private final Background background;
    private final Job checking;
    private final Job parsing;
    private final Job counting;
    private final StringProperty sentence = new SimpleStringProperty("");
    private final ObjectProperty<Settings> settings = new SimpleObjectProperty<>(Settings.DEFAULT);
    private final ObjectProperty<Origin> selection = new SimpleObjectProperty<>(Origin.NONE);
    private final ObjectProperty<Origin> inUse = new SimpleObjectProperty<>(Origin.NONE);
    private final ReadOnlyObjectWrapper<Checked> checked;
    private final ReadOnlyObjectWrapper<Optional<Grammar>> grammar = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Outcome> outcome = new ReadOnlyObjectWrapper<>(new Outcome.Waiting(""));
    private final ReadOnlyBooleanWrapper broken = new ReadOnlyBooleanWrapper();
    private final BooleanProperty advising = new SimpleBooleanProperty(true);
    private final ReadOnlyBooleanWrapper outdated = new ReadOnlyBooleanWrapper();
    private final BooleanProperty unwanted = new SimpleBooleanProperty();
    private final Breakpoints breakpoints = new Breakpoints();
    private final List<BiConsumer<Span, String>> editors = new ArrayList<>();
    private final List<Consumer<Span>> revealers = new ArrayList<>();
    private Map<Origin, List<Span>> spotlit = Map.of();
    private SourceText lastGood = new SourceText("", "");

    private boolean weighted;

    public Session(Document document, Background background) {
        this.document = document;
        this.background = background;
        this.checking = new Job(background);
        this.parsing = new Job(background);
        this.counting = new Job(background);
        this.checked = new ReadOnlyObjectWrapper<>(new Checked(
                new SourceText("", ""), List.of(), new Loaded(Optional.empty(), List.of()), List.of(), List.of()));
        document.suite().expectations().stream().findFirst().ifPresent(this::tryOut);
        document.text().addListener((text, old, now) -> check(TYPING_PAUSE));
        document.loadedFirst().addListener((files, old, now) -> check(0));
        sentence.addListener((text, old, now) -> {
            parse(TYPING_PAUSE);
            unwanted.set(false);
        });
        settings.addListener((value, old, now) -> parse(TYPING_PAUSE));
        check(0);
    }

    public Document document() {
        return document;
    }

    public Background background() {
        return background;
    }

    public StringProperty sentence() {
        return sentence;
    }

    public ObjectProperty<Settings> settings() {
        return settings;
    }

    /** Holds what is lit up in every pane. */
    public ObjectProperty<Origin> selection() {
        return selection;
    }

    /** Holds what the stepper's current step is about. */
    public ObjectProperty<Origin> inUse() {
        return inUse;
    }

    /** Returns the statements to light up in the text: those of the selection, or else that of the current step. */
    public List<Span> litStatements() {
        return statementsOf(
                selection.get().equals(Origin.NONE)
                        ? new Origin(-1, -1, inUse.get().source())
                        : selection.get());
    }

    public ReadOnlyObjectProperty<Checked> checked() {
        return checked.getReadOnlyProperty();
    }

    /** Holds the last grammar that had no errors. */
    public ReadOnlyObjectProperty<Optional<Grammar>> grammar() {
        return grammar.getReadOnlyProperty();
    }

    /** Returns the grammar, unless the text has errors now. */
    public Optional<Grammar> currentGrammar() {
        return grammar.get().filter(good -> !broken.get());
    }

    /** Returns the parse, unless the text has errors now. */
    public Optional<Parse> currentParse() {
        return outcome.get().ifParsed().filter(parse -> !broken.get());
    }

    public ReadOnlyObjectProperty<Outcome> outcome() {
        return outcome.getReadOnlyProperty();
    }

    /** Tells whether the text has errors, so that the outcome is that of an earlier text. */
    public ReadOnlyBooleanProperty broken() {
        return broken.getReadOnlyProperty();
    }

    /** Tells whether Why not gives its reason and advice. A lesson's task switches them off where they would solve it. */
    public BooleanProperty advising() {
        return advising;
    }

    /** Returns what a pane says where it has nothing to show. While advice is off, that gives no reason away. */
    public List<Prose> told() {
        boolean withheld = !advising.get()
                && outcome.get()
                        .ifParsed()
                        .filter(parse -> parse.verdict() == Verdict.REJECTED
                                && parse.unknownWords().isEmpty())
                        .isPresent();
        return withheld
                ? List.of(Prose.of("The sentence is rejected."))
                : outcome.get().explanation();
    }

    /** Tells whether the text, the sentence or a setting has changed since the outcome was worked out. */
    public ReadOnlyBooleanProperty outdated() {
        return outdated.getReadOnlyProperty();
    }

    /** Tells whether the user has said that the sentence should be rejected. */
    public BooleanProperty unwanted() {
        return unwanted;
    }

    /** Asks why the sentence is accepted, as it should not be. */
    public void complain() {
        unwanted.set(false);
        unwanted.set(true);
    }

    /** Selects an origin that stands for these stretches of the text. */
    public void select(Origin origin, List<Span> stretches) {
        spotlit = Map.of(origin, stretches);
        selection.set(origin);
    }

    public BooleanBinding busy() {
        return checking.running().or(parsing.running());
    }

    public void tryOut(Expectation expectation) {
        settings.set(expectation.settings());
        sentence.set(Words.join(expectation.words()));
    }

    /** Returns the statements that an origin stands for: its own, or else the entries of its words. */
    private List<Span> statementsOf(Origin origin) {
        Span own = origin.source();
        if (broken.get()) {
            return List.of();
        }
        if (own != null) {
            return spotlit.getOrDefault(origin, List.of(own));
        }
        List<String> words = outcome.get().ifParsed().map(Parse::words).orElse(List.of());
        if (!origin.hasWords() || origin.to() > words.size() || origin.from() == origin.to()) {
            return List.of();
        }
        return checked.get().entries().stream()
                .filter(entry -> entry.words().equals(words.subList(origin.from(), origin.to())))
                .map(LexicalEntry::source)
                .toList();
    }

    /** Asks whatever shows the text to go to a place in it. */
    public void reveal(Span span) {
        revealers.forEach(revealer -> revealer.accept(span));
    }

    public void reveal(Origin origin) {
        statementsOf(origin).stream().findFirst().ifPresent(this::reveal);
    }

    public void onReveal(Consumer<Span> revealer) {
        revealers.add(revealer);
    }

    /** Makes an edit that can be undone, unless the text is no longer the one that it was worked out for. */
    public void edit(SourceText madeFor, Edit edit) {
        if (madeFor.text().equals(document.text().get())) {
            editors.forEach(editor -> editor.accept(edit.span(), edit.text()));
        }
    }

    public void onEdit(BiConsumer<Span, String> editor) {
        editors.add(editor);
    }

    public Breakpoints breakpoints() {
        return breakpoints;
    }

    public void cancel() {
        parsing.cancel();
    }

    public void close() {
        checking.drop();
        parsing.drop();
        counting.drop();
        outcome.set(new Outcome.Waiting(""));
    }

    private void publish(Outcome result) {
        outcome.set(result);
        outdated.set(checking.running().get()
                && !lastGood.text().equals(document.text().get()));
    }

    private void check(int pause) {
        outdated.set(true);
        String name = document.name().get();
        String text = document.text().get();
        List<Path> first = document.loadedFirst().get();
        List<Diagnostic> earlier = document.decodingWarnings();
        checking.submit(
                pause,
                cancelled -> Checked.of(document.formalism(), new SourceText(name, text), first, earlier),
                now -> {
                    selection.set(Origin.NONE);
                    broken.set(now.loaded().grammar().isEmpty());
                    checked.set(now);
                    if (!broken.get() || grammar.get().isEmpty()) {
                        lastGood = now.source();
                        weighted = now.entries().stream()
                                .limit(1)
                                .anyMatch(entry -> entry.weight().isPresent());
                        grammar.set(now.loaded().grammar());
                        parse(0);
                    }
                });
    }

    private void parse(int pause) {
        outdated.set(true);
        if (selection.get().hasWords()) {
            selection.set(Origin.NONE);
        }
        counting.drop();
        Optional<Grammar> good = grammar.get();
        String text = sentence.get();
        Settings chosen = settings.get();
        if (good.isEmpty() || Words.split(text).isEmpty()) {
            parsing.drop();
            publish(new Outcome.Waiting(
                    good.isEmpty()
                            ? "Mend the errors in the Problems list, and the sentence will be parsed."
                            : "Type a sentence above. It is parsed as you type; ε is the empty sentence."));
            return;
        }
        SourceText source = lastGood;
        boolean ranked = weighted;
        parsing.submit(
                pause,
                cancelled -> new Parsing(good.get(), ranked, chosen, Words.ofSentence(text), cancelled)
                        .outcome(source, first -> showEarly(first, source, cancelled)),
                result -> {
                    counting.drop();
                    publish(result);
                });
    }

    /** The first readings show only if the count turns out to be slow. This is called on the parser's thread. */
    private void showEarly(Parse first, SourceText source, BooleanSupplier cancelled) {
        background.back(() -> {
            if (!cancelled.getAsBoolean()) {
                counting.submit(
                        WAIT_FOR_COUNT, unused -> new Outcome.Parsed(first, List.of(), source, true), this::publish);
            }
        });
    }
}
