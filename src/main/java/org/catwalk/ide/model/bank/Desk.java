package org.catwalk.ide.model.bank;

import java.util.List;
import org.catwalk.ide.model.Document;
import org.catwalk.ide.model.Session;

/** What a treebank's tab needs of the window round it. */
public interface Desk {
    /** Lists the grammars that are open. */
    List<Session> grammars();

    /** Opens a grammar in a new tab. */
    Session open(Document document);

    /** Turns to the tab of a grammar that is open. */
    void turnTo(Session grammar);
}
