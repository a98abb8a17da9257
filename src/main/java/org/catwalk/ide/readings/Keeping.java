package org.catwalk.ide.readings;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.catwalk.analysis.SuiteEdit;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.option.Settings;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Job;
import org.catwalk.ide.model.Readings;
import org.catwalk.ide.model.Session;
import org.catwalk.lambda.Term;
import org.catwalk.parsing.Parse;

/** Files the reading that shows in the suite, as one that the sentence must keep. */
final class Keeping {
    static final String TITLE = "Keep this reading in the suite";

    private final Session session;
    private final Readings readings;
    private final Job checking;
    private final Label remark = Controls.paragraph("", "muted", "footnote");

    Keeping(Session session, Readings readings) {
        this.session = session;
        this.readings = readings;
        this.checking = new Job(session.background());
        remark.setId("kept");
        Controls.follow(
                () -> {
                    checking.drop();
                    say("");
                },
                readings.reading());
    }

    /** The remark says what became of the last attempt. */
    Label remark() {
        return remark;
    }

    Node bar() {
        return new VBox(Controls.button("keep-reading", TITLE, this::keep), remark);
    }

    void keep() {
        Optional<Parse> parse = session.outcome().get().ifParsed();
        Settings settings = session.settings().get();
        readings.reading()
                .get()
                .filter(reading -> parse.isPresent())
                .ifPresent(reading -> checking.submit(
                        0,
                        cancelled -> meaningOf(reading),
                        meaning -> say(
                                meaning.isEmpty()
                                        ? "A suite line cannot name this reading, as it has no meaning."
                                        : file(parse.orElseThrow().sentence().typed(), meaning, settings))));
    }

    private String file(List<String> words, Optional<String> meaning, Settings settings) {
        SuiteEdit edit = SuiteEdit.filing(session.document().suiteText().get(), words, true, meaning, settings);
        session.document().change(edit);
        return edit.remark();
    }

    /** Returns a text that a suite line can give as the reading's meaning. */
    private static Optional<String> meaningOf(Reading reading) {
        return Stream.concat(Stream.of(reading.headline()), reading.meaning().map(Term::toString).stream())
                .filter(text -> !text.isEmpty() && reading.means(text))
                .findFirst();
    }

    private void say(String text) {
        remark.setText(text);
        Controls.show(remark, !text.isEmpty());
    }
}
