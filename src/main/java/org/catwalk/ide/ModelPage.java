package org.catwalk.ide;

import javafx.geometry.Orientation;
import javafx.scene.control.SplitPane;
import org.catwalk.ide.editor.Editable;
import org.catwalk.ide.editor.Editor;
import org.catwalk.ide.meanings.ModelPicture;
import org.catwalk.ide.model.LiveText;

/** A model as text, with its picture. */
final class ModelPage extends SplitPane {
    final Editor editor;

    ModelPage(LiveText model, Frame frame, Orientation orientation) {
        this.editor = new Editor(
                Editable.of("model-editor", "Model text", model, "#"), frame.background(), frame.appearance().wrap);
        setOrientation(orientation);
        getItems().addAll(editor, new ModelPicture(frame.background(), model.text()));
        setDividerPositions(0.42);
        setMinSize(0, 0);
    }
}
