package org.catwalk.ide.model;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.catwalk.figure.Folding;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.grammar.capability.Worksheet;
import org.catwalk.grammar.capability.Worksheets;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Verdict;

/** The user's choice of an entry for each word, and the figure that follows from it. It starts from the first reading. */
public final class Trial {
    /** A worksheet with what it offers, which is slow to list for a large lexicon. */
    public record Sheet(List<String> words, Worksheet worksheet, List<List<String>> choices, List<Integer> start) {}

    private final Session session;
    private final Job opening;
    private final Job drawing;
    private final BooleanProperty active = new SimpleBooleanProperty();
    private final ReadOnlyObjectWrapper<Optional<Sheet>> sheet = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Drawing> drawn = new ReadOnlyObjectWrapper<>(Drawing.EMPTY);
    private final List<Integer> choice = new ArrayList<>();

    public Trial(Session session) {
        this.session = session;
        this.opening = new Job(session.background());
        this.drawing = new Job(session.background());
        session.outcome().addListener((outcome, old, now) -> open());
        active.addListener((value, old, now) -> open());
    }

    public BooleanProperty active() {
        return active;
    }

    public ReadOnlyObjectProperty<Optional<Sheet>> sheet() {
        return sheet.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Drawing> drawing() {
        return drawn.getReadOnlyProperty();
    }

    public void choose(int word, int entry) {
        choice.set(word, entry);
        draw();
    }

    private void open() {
        Optional<Parse> parse = session.outcome()
                .get()
                .ifParsed()
                .filter(parsed -> parsed.unknownWords().isEmpty());
        drawing.drop();
        if (!active.get() || parse.isEmpty()) {
            opening.drop();
            sheet.set(Optional.empty());
            return;
        }
        opening.submit(0, cancelled -> sheetFor(parse.get(), Budget.until(cancelled)), opened -> {
            choice.clear();
            opened.ifPresent(fresh -> choice.addAll(fresh.start));
            sheet.set(opened);
            draw();
        });
    }

    private static Optional<Sheet> sheetFor(Parse parse, Budget budget) {
        return parse.parser()
                .algorithm()
                .as(Worksheets.Source.class)
                .flatMap(source -> source.worksheet(parse.words()))
                .map(worksheet -> {
                    List<Integer> start = parse.verdict() == Verdict.ACCEPTED
                            ? worksheet.choiceOf(parse.reading(BigInteger.ZERO, budget))
                            : Collections.nCopies(parse.words().size(), 0);
                    return new Sheet(parse.words(), worksheet, worksheet.choices(), start);
                });
    }

    private void draw() {
        List<Integer> chosen = List.copyOf(choice);
        sheet.get()
                .ifPresent(open -> drawing.submit(
                        0,
                        cancelled -> open.worksheet
                                .figure(chosen, Budget.until(cancelled))
                                .draw(Folding.DEFAULT),
                        drawn::set));
    }
}
