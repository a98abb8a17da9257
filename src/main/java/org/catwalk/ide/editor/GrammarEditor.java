package org.catwalk.ide.editor;

import java.util.List;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import org.catwalk.grammar.capability.Keywords;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Checked;
import org.catwalk.ide.model.Document;
import org.catwalk.ide.model.Session;
import org.catwalk.source.Origin;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;

/** Links an editor to a session. The entry under the caret is the selection, and the selection lights its entries. */
public final class GrammarEditor {
    private final Session session;
    private final Editor editor;

    private GrammarEditor(Session session, Editor editor) {
        this.session = session;
        this.editor = editor;
    }

    public static Editor of(Session session, ObservableValue<Boolean> wrap) {
        Document document = session.document();
        Function<String, Checked> reader = text -> Checked.of(
                document.formalism(),
                new SourceText("", text),
                document.loadedFirst().get(),
                List.of());
        Editor editor = new Editor(
                new Editable(
                        "editor",
                        "Grammar text",
                        document.text(),
                        session.checked(),
                        reader,
                        document.formalism().comment(),
                        document.formalism()
                                .as(Keywords.class)
                                .map(Keywords::keywords)
                                .orElse(List.of())),
                session.background(),
                wrap);
        GrammarEditor links = new GrammarEditor(session, editor);
        CodeText area = editor.area();
        Gutter.breakpoints(area, session.breakpoints().lines());
        Controls.follow(links::selectEntry, area.caretPositionProperty(), area.focusedProperty(), session.checked());
        Controls.follow(links::light, session.selection(), session.inUse(), session.checked());
        session.onReveal(editor::goTo);
        session.onEdit(editor::replace);
        return editor;
    }

    private void selectEntry() {
        if (editor.area().isFocused()) {
            editor.checked()
                    .ifPresent(checked -> session.selection()
                            .set(checked.entryAt(editor.area().getCaretPosition())
                                    .map(entry -> Origin.ofSource(entry.source()))
                                    .orElse(Origin.NONE)));
        }
    }

    private void light() {
        List<Span> lit = session.litStatements();
        editor.lit().set(lit);
        if (!editor.area().isFocused()
                && !lit.isEmpty()
                && lit.get(0).start() <= editor.area().getLength()) {
            editor.checked()
                    .ifPresent(checked -> editor.area()
                            .showParagraphInViewport(
                                    checked.source().lineOf(lit.get(0).start()) - 1));
        }
    }
}
