package org.catwalk.ide.readings;

import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.catwalk.grammar.SecondOpinion;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.ProseView;
import org.catwalk.ide.model.Session;
import org.catwalk.parsing.Parse;
import org.catwalk.text.Prose;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** What an algorithm that is shown as printed, faults and all, says beside the real verdict. */
public final class SecondOpinionLine extends HBox {
    public SecondOpinionLine(Session session) {
        ProseView text = ProseView.filling(Prose.of(""));
        text.setId("second-opinion");
        Label icon = Controls.rigid(new Label());
        getChildren().addAll(icon, text);
        getStyleClass().addAll("bar", "second-opinion");
        Controls.follow(
                () -> {
                    Optional<SecondOpinion> opinion =
                            session.outcome().get().ifParsed().flatMap(Parse::secondOpinion);
                    boolean wrong = opinion.filter(SecondOpinion::disagrees).isPresent();
                    Controls.show(this, opinion.isPresent());
                    pseudoClassStateChanged(PseudoClass.getPseudoClass("wrong"), wrong);
                    icon.setGraphic(Controls.styled(
                            new FontIcon(wrong ? Feather.ALERT_TRIANGLE : Feather.INFO), wrong ? "bad" : "idle"));
                    text.show(opinion.map(SecondOpinion::text).stream().toList());
                },
                session.outcome());
    }
}
