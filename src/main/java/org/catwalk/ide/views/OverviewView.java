package org.catwalk.ide.views;

import java.util.Optional;
import javafx.scene.layout.StackPane;
import org.catwalk.figure.Folding;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.matrix.Matrix;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.capability.Overview;
import org.catwalk.grammar.option.Settings;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.FigureView;
import org.catwalk.ide.control.Linking;
import org.catwalk.ide.model.Job;
import org.catwalk.ide.model.Session;

/** A picture of the whole grammar, in which a click picks a setting. */
public final class OverviewView extends StackPane {
    public OverviewView(Session session) {
        FigureView view =
                new FigureView("The parts of the grammar", session.selection(), new Linking(session, subject -> {
                    if (subject instanceof Settings picked) {
                        session.settings().set(session.settings().get().overriddenBy(picked));
                    }
                }));
        view.setId("overview");
        view.fitBetween(0, 1.1);
        Job drawing = new Job(session.background());
        Controls.follow(
                () -> {
                    Optional<Grammar> grammar = session.currentGrammar();
                    Settings settings = session.settings().get();
                    drawing.submit(
                            0,
                            cancelled -> grammar.flatMap(good -> good.as(Overview.Source.class))
                                    .flatMap(good -> good.overview(settings))
                                    .orElseGet(() -> Matrix.text("Mend the errors in the text first.", Ink.NOTE))
                                    .draw(Folding.DEFAULT),
                            view::show);
                },
                session.grammar(),
                session.broken(),
                session.settings());
        getChildren().add(view);
    }
}
