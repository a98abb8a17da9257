package org.catwalk.ide.editor;

import atlantafx.base.theme.Styles;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.catwalk.grammar.Formalism;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Background;
import org.catwalk.ide.model.Checked;
import org.catwalk.ide.model.Job;
import org.catwalk.ide.model.files.LineDiff;
import org.catwalk.ide.model.files.StoredText;
import org.catwalk.source.SourceText;
import org.catwalk.text.Words;

/** The user's text beside the file's, when both have changed. Nothing is saved until the user has chosen. */
public final class ConflictView extends BorderPane {
    public ConflictView(String name, StoredText stored, Function<String, Checked> reader, Background background) {
        setId("conflict");
        getStyleClass().add("conflict");
        String mine = stored.text().get();
        String theirs = stored.theirs().get().orElseThrow();
        Label title = Controls.paragraph(name + " on disk differs from your unsaved text", "gallery-group");
        Label advice = Controls.paragraph(
                "Another program may have changed it. The lines that differ are marked. Keep Both makes the changes of"
                        + " both sides. The file stays as it is until you save, and Undo brings your text back.");

        Button both = Controls.styled(
                Controls.button("keep-both", "Keep Both", () -> stored.resolve(StoredText.Keep.BOTH)), Styles.ACCENT);
        HBox choices = new HBox(
                both,
                Controls.button("keep-mine", "Keep My Text", () -> stored.resolve(StoredText.Keep.MINE)),
                Controls.button("keep-theirs", "Take the File", () -> stored.resolve(StoredText.Keep.THEIRS)));
        setTop(Controls.styled(new VBox(title, advice, Controls.styled(choices, "answers")), "notice"));
        setCenter(new SplitPane(
                side("my-text", "Your text", mine, theirs, reader, background),
                side("their-text", "The file on disk", theirs, mine, reader, background)));
        // A key that was meant for the editor must not press a button, so the focus waits just before the first.
        title.setFocusTraversable(true);
        Platform.runLater(title::requestFocus);
    }

    private record Compared(Checked checked, BitSet own) {}

    private static Node side(
            String id,
            String title,
            String text,
            String other,
            Function<String, Checked> reader,
            Background background) {
        ObjectProperty<Checked> checked =
                new SimpleObjectProperty<>(Checked.of(new SourceText("", text), (source, tokens) -> List.of()));
        Editor editor = new Editor(
                new Editable(
                        id,
                        title,
                        new SimpleStringProperty(text),
                        checked,
                        reader,
                        new Formalism.Comment("%", ""),
                        List.of()),
                background,
                new SimpleBooleanProperty(true));
        editor.area().setEditable(false);
        Label heading = Controls.label(title);
        new Job(background)
                .submit(0, cancelled -> new Compared(reader.apply(text), LineDiff.linesOnlyIn(text, other)), found -> {
                    checked.set(found.checked);
                    editor.lit()
                            .set(found.own.stream()
                                    .mapToObj(index -> found.checked.source().line(index + 1))
                                    .toList());
                    Gutter.differences(editor.area(), found.own);
                    heading.setText(title + ": " + Words.count(found.own.cardinality(), "line") + " of its own");
                    editor.area().showParagraphAtTop(Math.max(0, found.own.nextSetBit(0) - 3));
                });
        return Controls.titled(heading, editor);
    }
}
