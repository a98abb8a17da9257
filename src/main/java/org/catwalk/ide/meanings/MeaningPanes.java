package org.catwalk.ide.meanings;

import java.util.List;
import org.catwalk.ide.model.Readings;
import org.catwalk.ide.model.Session;
import org.catwalk.ide.readings.Additions;

/** What meanings add to the sentence side. */
public final class MeaningPanes {
    private MeaningPanes() {}

    public static Additions of(Session session, Readings readings) {
        return new Additions(List.of(), List::of, List::of);
    }
}
