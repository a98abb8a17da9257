package org.catwalk.ide.readings;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Orientation;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import org.catwalk.figure.Comparison;
import org.catwalk.figure.Figure;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.control.FigureView;
import org.catwalk.ide.model.Readings;
import org.catwalk.ide.model.Session;

/** The figure of a reading, and next to it that of another. Each scrolls by itself, so both are in sight however wide they are. */
final class ReadingViews extends SplitPane {
    private final Half first;
    private final Half second;

    ReadingViews(Session session, FigureView.Listener listener) {
        this.first = new Half("reading", new FigureView("The reading", session.selection(), listener));
        this.second = new Half("other-reading", new FigureView("The reading", session.selection(), listener));
        getItems().add(first);
    }

    void stack(boolean stacked) {
        setOrientation(stacked ? Orientation.VERTICAL : Orientation.HORIZONTAL);
    }

    /** Either view exports the whole figure. The words that a pattern guessed are underlined. */
    void show(Optional<Readings.Shown> shown, Optional<Figure> whole, List<String> guessed) {
        Optional<Comparison> pair = shown.map(Readings.Shown::figure)
                .filter(Comparison.class::isInstance)
                .map(Comparison.class::cast);
        boolean fresh = shown.filter(Readings.Shown::fresh).isPresent();
        first.show(
                pair.map(Comparison::firstTitle),
                shown.map(Readings.Shown::drawing).orElse(Drawing.EMPTY).underlining(guessed),
                whole,
                fresh);
        second.show(
                pair.map(Comparison::secondTitle),
                shown.map(Readings.Shown::beside).orElse(Drawing.EMPTY).underlining(guessed),
                whole,
                fresh);
        if (pair.isEmpty()) {
            getItems().remove(second);
        } else if (!getItems().contains(second)) {
            getItems().add(second);
            setDividerPositions(0.5);
        }
    }

    private static final class Half extends BorderPane {
        private final FigureView view;
        private final Label heading = Controls.label("", "muted", "footnote");

        Half(String id, FigureView view) {
            super(view);
            this.view = view;
            view.setId(id);
            heading.setId(id + "-title");
        }

        void show(Optional<String> title, Drawing drawing, Optional<Figure> whole, boolean fresh) {
            heading.setText(title.orElse(""));
            setTop(title.isPresent() ? heading : null);
            view.standsFor(() -> whole);
            if (fresh) {
                view.showAfresh(drawing);
            } else {
                view.show(drawing);
            }
        }
    }
}
