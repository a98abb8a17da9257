package org.catwalk.ide.control;

import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import org.catwalk.figure.drawing.HitRegion;
import org.catwalk.figure.drawing.Subject;
import org.catwalk.ide.model.Session;
import org.catwalk.source.Origin;

/** Makes a figure select in the session, so that the other panes light up, and go to the source on a double click. */
public class Linking implements FigureView.Listener {
    private final ObjectProperty<Origin> selection;
    private final Consumer<Origin> opener;
    private final Consumer<Subject> folder;

    public Linking(Session session, Consumer<Subject> folder) {
        this(session.selection(), session::reveal, folder);
    }

    Linking(ObjectProperty<Origin> selection, Consumer<Origin> opener, Consumer<Subject> folder) {
        this.selection = selection;
        this.opener = opener;
        this.folder = folder;
    }

    @Override
    public void select(HitRegion region) {
        selection.set(region.origin());
    }

    @Override
    public void deselect() {
        selection.set(Origin.NONE);
    }

    @Override
    public void open(HitRegion region) {
        opener.accept(region.origin());
    }

    @Override
    public void toggleFold(Subject subject) {
        folder.accept(subject);
    }
}
