package org.catwalk.ide.control;

import java.util.function.Consumer;
import org.catwalk.figure.drawing.HitRegion;
import org.catwalk.ide.model.Session;
import org.catwalk.source.Origin;

/** Makes a figure select in the session, so that the other panes light up, and go to the source on a double click. */
public class Linking implements FigureView.Listener {
    private final Session session;
    private final Consumer<Object> folder;

    public Linking(Session session, Consumer<Object> folder) {
        this.session = session;
        this.folder = folder;
    }

    @Override
    public void select(HitRegion region) {
        session.selection().set(region.origin());
    }

    @Override
    public void deselect() {
        session.selection().set(Origin.NONE);
    }

    @Override
    public void open(HitRegion region) {
        session.reveal(region.origin());
    }

    @Override
    public void toggleFold(Object subject) {
        folder.accept(subject);
    }
}
