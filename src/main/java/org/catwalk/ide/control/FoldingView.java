package org.catwalk.ide.control;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Folded;
import org.catwalk.figure.Folding;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.HitRegion;
import org.catwalk.ide.model.Background;
import org.catwalk.ide.model.Job;
import org.catwalk.ide.model.Session;
import org.catwalk.limit.Lazy;
import org.catwalk.source.Origin;

/** A figure view that makes and lays out its figures in the background, and again when the user folds a part. */
public final class FoldingView {
    private final FigureView view;
    private final Job drawing;
    private Supplier<Optional<Figure>> figure = Optional::empty;
    private Folding folding = Folding.DEFAULT;

    public FoldingView(String name, Session session) {
        this(name, session.background(), session.selection(), session::reveal);
    }

    /** Makes one for a figure that has no grammar to go to on a double click. */
    public FoldingView(String name, Background background, ObjectProperty<Origin> selection) {
        this(name, background, selection, origin -> {});
    }

    private FoldingView(String name, Background background, ObjectProperty<Origin> selection, Consumer<Origin> opener) {
        this.drawing = new Job(background);
        this.view = new FigureView(
                name, selection, new Linking(selection, opener, part -> draw(folding.toggle(part), view()::show)) {
                    @Override
                    public void select(HitRegion region) {
                        super.select(region);
                        if (!region.folds() && region.subject() instanceof Folding.Choice choice) {
                            choose(choice, () -> {});
                        }
                    }
                });
    }

    public FigureView view() {
        return view;
    }

    public void show(Supplier<Optional<Figure>> maker) {

        figure = new Lazy<>(maker);
        draw(Folding.DEFAULT, view::showAfresh);
    }

    /** Picks a part for a closer look, as a click on it does. */
    public void choose(Folding.Choice choice, Runnable afterwards) {
        draw(folding.toggle(choice), drawn -> {
            view.show(drawn);
            afterwards.run();
        });
    }

    private void draw(Folding next, Consumer<Drawing> done) {
        Supplier<Optional<Figure>> current = figure;
        folding = next;
        view.standsFor(() -> current.get().map(made -> new Folded(made, next)));
        drawing.submit(
                0, cancelled -> current.get().map(made -> made.draw(next)).orElse(Drawing.EMPTY), done);
    }
}
