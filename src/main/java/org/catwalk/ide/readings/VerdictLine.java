package org.catwalk.ide.readings;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.catwalk.deduction.Count;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Narrowing;
import org.catwalk.ide.model.Outcome;
import org.catwalk.ide.model.Readings;
import org.catwalk.ide.model.Session;
import org.catwalk.parsing.Parse;
import org.catwalk.text.Words;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The verdict and the count. While work takes long enough to notice, it shows that and a way to cancel it. */
public final class VerdictLine extends HBox {
    private static final Duration NOTICEABLE = Duration.millis(250);

    private final Session session;
    private final Narrowing narrowing;
    private final Label verdict = Controls.label("", "verdict");
    private final BooleanBinding busy;

    public VerdictLine(Session session, Readings readings) {
        this.session = session;
        this.narrowing = readings.narrowing();
        this.busy = session.busy().or(readings.job().running());
        verdict.setId("verdict");
        Button cancel = Controls.rigid(Controls.styled(new Button("Cancel"), Styles.SMALL));
        cancel.setId("cancel");
        cancel.setOnAction(event -> {
            session.cancel();
            readings.job().cancel();
        });
        ProgressIndicator spinner = new ProgressIndicator();
        spinner.setAccessibleText("Parsing");
        HBox progress = Controls.styled(new HBox(spinner, cancel), "working");
        PauseTransition wait = new PauseTransition(NOTICEABLE);
        wait.setOnFinished(event -> Controls.show(progress, true));
        Controls.follow(
                () -> {
                    Controls.show(progress, false);
                    wait.stop();
                    if (busy.get()) {
                        wait.play();
                    }
                },
                busy);
        Controls.follow(this::update, session.outcome(), session.broken(), narrowing.readings());
        getStyleClass().add("verdict-line");
        getChildren().addAll(verdict, progress);
        setMinWidth(0);
    }

    private void update() {
        Outcome outcome = session.outcome().get();
        Optional<Parse> parse = outcome.ifParsed();
        if (session.broken().get()) {
            show(
                    Feather.ALERT_TRIANGLE,
                    "unsure",
                    "The grammar has errors" + (parse.isPresent() ? "; this is the last good result" : ""));
        } else if (parse.isPresent()) {
            switch (parse.get().verdict()) {
                case ACCEPTED ->
                    show(
                            Feather.CHECK_CIRCLE,
                            "good",
                            !narrowing.choices().isEmpty()
                                            && narrowing.readings().get().count() instanceof Count.Finite left
                                    ? Words.grouped(left.value()) + " of "
                                            + parse.get().tally()
                                    : Words.capitalised(parse.get().tally()));
                case REJECTED -> show(Feather.X_CIRCLE, "bad", "Rejected");
                case UNDECIDED -> show(Feather.HELP_CIRCLE, "unsure", "Undecided");
            }
        } else if (outcome instanceof Outcome.Refused) {
            show(Feather.ALERT_TRIANGLE, "unsure", "Not parsed");
        } else {
            verdict.setText("");
            verdict.setGraphic(null);
        }
    }

    private void show(Ikon icon, String style, String text) {
        verdict.setText(text);
        verdict.setGraphic(Controls.styled(new FontIcon(icon), style));
        verdict.setTooltip(new Tooltip(text));
    }
}
