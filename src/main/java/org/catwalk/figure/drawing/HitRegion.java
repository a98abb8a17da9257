package org.catwalk.figure.drawing;

import org.catwalk.source.Origin;

/**
 * A part of a drawing that answers to the pointer.
 *
 * @param subject what the part stands for, to whoever made the drawing
 * @param folds whether a click folds or unfolds the subject
 */
public record HitRegion(Box bounds, Origin origin, Subject subject, boolean folds, String hint) {
    /** Makes a region that only links to the other panes. */
    public static HitRegion of(Box bounds, Origin origin) {
        return new HitRegion(bounds, origin, Subject.NONE, false, "");
    }

    HitRegion at(Box place) {
        return new HitRegion(place, origin, subject, folds, hint);
    }
}
