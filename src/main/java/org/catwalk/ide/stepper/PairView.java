package org.catwalk.ide.stepper;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.catwalk.deduction.trace.Step;
import org.catwalk.grammar.capability.PhrasePairs;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.ProseView;
import org.catwalk.ide.model.Job;
import org.catwalk.ide.model.Session;
import org.catwalk.ide.model.Stepper;
import org.catwalk.limit.Budget;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** What each rule makes of two neighbouring phrases, or why it makes nothing. */
final class PairView extends ScrollPane {
    private final Stepper stepper;
    private final Job trying;
    private final VBox rows = Controls.styled(new VBox(), "choices");

    PairView(Session session, Stepper stepper) {
        this.stepper = stepper;
        this.trying = new Job(session.background());
        rows.setId("attempts");
        setContent(rows);
        setFitToWidth(true);
        Controls.follow(this::update, stepper.pairing().partner());
    }

    private void update() {
        trying.drop();
        rows.getChildren().clear();
        stepper.pairing().partner().get().ifPresent(partner -> {
            Step selected = stepper.selected().get().orElseThrow();
            PhrasePairs rules = stepper.algorithm()
                    .flatMap(running -> running.as(PhrasePairs.class))
                    .orElseThrow();
            boolean follows = partner.origin().from() == selected.origin().to();
            trying.submit(
                    0,
                    cancelled -> rules.attempts(
                            follows ? selected : partner, follows ? partner : selected, Budget.until(cancelled)),
                    this::show);
        });
    }

    private void show(List<PhrasePairs.Attempt> attempts) {
        if (attempts.isEmpty()) {
            rows.getChildren().add(Controls.paragraph("No rule has a shape that fits these two.", "advice"));
        }
        for (PhrasePairs.Attempt attempt : attempts) {
            Label name = Controls.rigid(Controls.label(attempt.rule().name(), "verdict"));
            name.setGraphic(Controls.styled(
                    new FontIcon(attempt.applies() ? Feather.CHECK_CIRCLE : Feather.X_CIRCLE),
                    attempt.applies() ? "good" : "bad"));
            name.setAccessibleText(attempt.rule().name() + (attempt.applies() ? " applies" : " does not apply"));
            name.setTooltip(new Tooltip(attempt.rule().line()));
            rows.getChildren().add(Controls.styled(new HBox(name, ProseView.filling(attempt.outcome())), "attempt"));
        }
    }
}
