package org.catwalk.ide.editor;

import java.util.List;
import java.util.function.Function;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.catwalk.grammar.Formalism;
import org.catwalk.ide.model.Checked;
import org.catwalk.ide.model.LiveText;

/**
 * A text for an {@link Editor}, with what its reader makes of it.
 *
 * @param name what a screen reader calls it
 * @param reader reads any text in the same way, and is called from a job
 */
public record Editable(
        String id,
        String name,
        StringProperty text,
        ObservableValue<Checked> checked,
        Function<String, Checked> reader,
        Formalism.Comment comment,
        List<String> keywords) {

    public static Editable of(String id, String name, LiveText live, String commentSign) {
        return new Editable(
                id, name, live.text(), live.checked(), live::read, new Formalism.Comment(commentSign, ""), List.of());
    }
}
