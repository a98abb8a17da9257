package org.catwalk.ide.readings;

import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.catwalk.analysis.Repair;
import org.catwalk.analysis.Repairs;
import org.catwalk.analysis.Suite;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Job;
import org.catwalk.ide.model.Session;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Verdict;
import org.catwalk.source.SourceText;

/** The repairs for a rejected sentence, each applied by one click as an edit that can be undone. */
final class RepairList extends VBox {
    private static final int PAUSE = 200;
    private static final Duration PATIENCE = Duration.ofSeconds(4);

    private final Session session;
    private final Job searching;

    RepairList(Session session) {
        this.session = session;
        this.searching = new Job(session.background());
        getStyleClass().add("repairs");
        Controls.follow(this::search, session.outcome(), session.broken());
    }

    private void search() {
        searching.drop();
        getChildren().clear();
        SourceText source = session.checked().get().source();
        Suite suite = session.document().suite();
        session.outcome()
                .get()
                .ifParsed()
                .filter(parse -> !session.broken().get()
                        && parse.verdict() == Verdict.REJECTED
                        && parse.tokens().equals(parse.words())
                        && parse.parser().grammar().mender().isPresent())
                .ifPresent(parse -> {
                    getChildren().add(Controls.label("Looking for repairs…", "advice"));
                    searching.submit(
                            PAUSE,
                            cancelled -> Repairs.of(
                                    parse, source, suite, new Budget(PATIENCE, OptionalInt.empty(), cancelled)),
                            repairs -> show(repairs, source));
                });
    }

    private void show(List<Repair> repairs, SourceText source) {
        getChildren()
                .setAll(
                        repairs.isEmpty()
                                ? Controls.label("No change to one word's entry was found that mends this.", "advice")
                                : Controls.label("Repairs", "verdict"));
        for (Repair repair : repairs) {
            Button apply = Controls.button(
                    "apply-" + repairs.indexOf(repair), "Apply", () -> session.edit(source, repair.edit(source)));
            apply.setAccessibleText("Apply " + repair.add());

            Label text = Controls.label(repair.add().strip(), "statement");
            Label effect = Controls.label(repair.describe(), "muted");
            text.setWrapText(true);
            effect.setWrapText(true);
            getChildren().add(Controls.styled(new HBox(apply, new VBox(text, effect)), "repair"));
        }
    }
}
