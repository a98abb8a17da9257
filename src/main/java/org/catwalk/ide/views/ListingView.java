package org.catwalk.ide.views;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.scene.layout.StackPane;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.capability.Listings;
import org.catwalk.grammar.option.Named;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.editor.CodeText;
import org.catwalk.ide.model.Job;
import org.catwalk.ide.model.Session;
import org.catwalk.limit.LimitReached;
import org.catwalk.text.Words;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.util.UndoUtils;

/** The grammar in another form, to read and copy. It follows the text while it is in sight. */
public final class ListingView extends StackPane {
    public ListingView(Session session, Named listing) {
        CodeText area = new CodeText();
        area.setId("listing");
        area.setAccessibleText(listing.title());
        area.setEditable(false);
        area.setWrapText(true);
        area.setUndoManager(UndoUtils.noOpUndoManager());
        getChildren().add(new VirtualizedScrollPane<>(area));
        Job writing = new Job(session.background());
        Controls.follow(
                () -> {
                    Optional<Grammar> grammar = session.currentGrammar();
                    Settings settings = session.settings().get();
                    if (getScene() != null) {
                        writing.submit(
                                0,
                                cancelled -> grammar.flatMap(good -> good.as(Listings.Source.class))
                                        .map(good -> write(good, listing, settings, cancelled))
                                        .orElse("Mend the errors in the text first."),
                                text -> {
                                    area.replaceText(text);
                                    area.moveTo(0);
                                    area.showParagraphAtTop(0);
                                });
                    }
                },
                session.grammar(),
                session.broken(),
                session.settings(),
                sceneProperty());
    }

    private static String write(Listings.Source grammar, Named listing, Settings settings, BooleanSupplier cancelled) {
        try {
            return grammar.listing(listing.name(), settings, settings.budget(cancelled));
        } catch (OptionException | LimitReached e) {
            return Words.capitalised(String.valueOf(e.getMessage())) + ".";
        }
    }
}
