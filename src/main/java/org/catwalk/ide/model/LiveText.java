package org.catwalk.ide.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.StringProperty;
import org.catwalk.analysis.Suite;
import org.catwalk.ide.model.files.StoredText;
import org.catwalk.semantics.model.ModelReader;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.Token;

/** A suite or a model that is read again after each edit, for its colours and its problems. */
public final class LiveText {
    private static final int PAUSE = 25;

    private final StoredText stored;
    private final BiFunction<SourceText, Consumer<Token>, List<Diagnostic>> reader;
    private final Job checking;
    private final ReadOnlyObjectWrapper<Checked> checked =
            new ReadOnlyObjectWrapper<>(Checked.of(new SourceText("", ""), (source, tokens) -> List.of()));

    public LiveText(
            StoredText stored,
            BiFunction<SourceText, Consumer<Token>, List<Diagnostic>> reader,
            Background background) {
        this.stored = stored;
        this.reader = reader;
        this.checking = new Job(background);
        stored.text().addListener((text, old, now) -> check());
        stored.unreadable().addListener((why, old, now) -> check());
        check();
    }

    public static LiveText ofSuite(StoredText stored, Background background) {
        return new LiveText(
                stored,
                (source, tokens) -> {
                    Suite suite = Suite.read(source, tokens);
                    return Stream.concat(suite.diagnostics().stream(), suite.contradictions(source).stream())
                            .toList();
                },
                background);
    }

    public StringProperty text() {
        return stored.text();
    }

    public ReadOnlyObjectProperty<Checked> checked() {
        return checked.getReadOnlyProperty();
    }

    /** This is slow, and belongs in a job. */
    public Checked read(String text) {
        return Checked.of(new SourceText("", text), reader);
    }

    private void check() {
        String text = stored.text().get();
        List<Diagnostic> earlier = new ArrayList<>(stored.decodingWarnings());
        if (!stored.unreadable().get().isEmpty()) {
            earlier.add(Diagnostic.warning(new Span(0, 0), stored.unreadable().get()));
        }
        checking.submit(
                PAUSE,
                cancelled -> Checked.of(
                        new SourceText("", text),
                        (source, tokens) -> Stream.concat(earlier.stream(), reader.apply(source, tokens).stream())
                                .toList()),
                checked::set);
    }

    public static LiveText ofModel(StoredText stored, Background background) {
        return new LiveText(
                stored, (source, tokens) -> ModelReader.read(source, tokens).diagnostics(), background);
    }
}
