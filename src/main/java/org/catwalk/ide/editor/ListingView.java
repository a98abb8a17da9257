package org.catwalk.ide.editor;

import java.util.Optional;
import javafx.scene.layout.StackPane;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.capability.Listings;
import org.catwalk.grammar.option.Named;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Job;
import org.catwalk.ide.model.Session;
import org.catwalk.limit.Budget;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.util.UndoUtils;

/** The grammar in another form, to read and copy. It follows the text while it is in sight. */
public final class ListingView extends StackPane {
    public ListingView(Session session, Named listing) {
        CodeArea area = new CodeArea();
        area.setId("listing");
        area.setAccessibleText(listing.title());
        area.setEditable(false);
        area.setWrapText(true);
        area.setUndoManager(UndoUtils.noOpUndoManager());
        getChildren().add(new VirtualizedScrollPane<>(area));
        Job writing = new Job(session.background());
        Controls.follow(
                () -> {
                    Optional<Grammar> grammar = session.grammar().get();
                    if (getScene() != null) {
                        writing.submit(
                                0,
                                cancelled -> grammar.flatMap(good -> good.as(Listings.Source.class))
                                        .map(good -> good.listing(listing.name(), Budget.until(cancelled)))
                                        .orElse("Mend the errors in the text first."),
                                text -> {
                                    area.replaceText(text);
                                    area.moveTo(0);
                                    area.showParagraphAtTop(0);
                                });
                    }
                },
                session.grammar(),
                sceneProperty());
    }
}
