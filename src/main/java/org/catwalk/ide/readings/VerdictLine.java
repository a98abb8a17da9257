package org.catwalk.ide.readings;

import javafx.animation.PauseTransition;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Narrowing;
import org.catwalk.ide.model.Outcome;
import org.catwalk.ide.model.Readings;
import org.catwalk.ide.model.Session;
import org.catwalk.text.Words;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The verdict and the count. While work takes long enough to notice, it shows that and a way to cancel it. */
public final class VerdictLine extends HBox {
    private static final int NOTICEABLE_MILLIS = 250;

    private final Session session;
    private final Narrowing narrowing;
    private final Label verdict = Controls.label("", "verdict");
    private final BooleanBinding busy;
    private final BooleanProperty slow = new SimpleBooleanProperty();
    private final ReadOnlyBooleanWrapper stale = new ReadOnlyBooleanWrapper();

    public VerdictLine(Session session, Readings readings) {
        this.session = session;
        this.narrowing = readings.narrowing();
        this.busy = session.busy().or(readings.job().running());
        verdict.setId("verdict");
        ProgressIndicator spinner = new ProgressIndicator();
        spinner.setAccessibleText("Parsing");
        HBox progress = Controls.styled(
                new HBox(spinner, Controls.button("cancel", "Cancel", () -> {
                    session.cancel();
                    readings.job().cancel();
                })),
                "working");
        PauseTransition wait = new PauseTransition(javafx.util.Duration.millis(NOTICEABLE_MILLIS));
        wait.setOnFinished(event -> slow.set(true));
        Controls.follow(
                () -> {
                    slow.set(false);
                    wait.stop();
                    if (busy.get()) {
                        wait.play();
                    }
                },
                busy);
        Controls.follow(() -> Controls.show(progress, slow.get()), slow);
        Controls.follow(
                this::update, session.outcome(), session.broken(), session.outdated(), narrowing.readings(), slow);
        getStyleClass().add("verdict-line");
        getChildren().addAll(verdict, progress);
        setMinWidth(0);
    }

    /** Tells whether the result on the screen is noticeably that of an earlier grammar or sentence. */
    public ReadOnlyBooleanProperty stale() {
        return stale.getReadOnlyProperty();
    }

    private void update() {
        Outcome outcome = session.outcome().get();
        stale.set(session.broken().get() || (slow.get() && session.outdated().get()));
        if (session.broken().get()) {
            show(
                    Feather.ALERT_TRIANGLE,
                    "unsure",
                    "The grammar has errors"
                            + (outcome.ifParsed().isPresent() ? "; this is the last good result" : ""));
        } else if (stale.get()) {
            show(Feather.CLOCK, "idle", "Parsing…");
        } else if (outcome instanceof Outcome.Parsed parsed) {
            switch (parsed.parse().verdict()) {
                case ACCEPTED ->
                    show(Feather.CHECK_CIRCLE, "good", narrowing.tally().orElseGet(() -> tally(parsed)));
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

    private static String tally(Outcome.Parsed parsed) {
        return parsed.counting()
                ? "Accepted; counting…"
                : Words.capitalised(parsed.parse().tally());
    }

    private void show(Ikon icon, String style, String text) {
        verdict.setText(text);
        verdict.setGraphic(Controls.styled(new FontIcon(icon), style));
        verdict.setTooltip(new Tooltip(text));
    }
}
