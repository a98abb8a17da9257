package org.catwalk.ide.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.catwalk.figure.drawing.Script;
import org.catwalk.text.Prose;

/** Explanations, with cited words and formulas set apart. */
public final class ProseView extends TextFlow {
    public ProseView() {
        getStyleClass().add("prose");
    }

    /** Makes one that shows a single sentence, and takes whatever room its row leaves. */
    public static ProseView filling(Prose sentence) {
        ProseView view = new ProseView();
        view.show(List.of(sentence));
        view.setPrefWidth(100);
        HBox.setHgrow(view, Priority.ALWAYS);
        return view;
    }

    /** Shows each on a line of its own. */
    public void show(List<Prose> lines) {
        List<Text> texts = new ArrayList<>();
        for (Prose line : lines) {
            if (!texts.isEmpty()) {
                texts.add(new Text("\n"));
            }
            for (Prose.Part part : line.parts()) {
                texts.add(Controls.styled(
                        new Text(
                                part.kind() == Prose.Kind.WORDS
                                        ? Script.phrase(part.text())
                                        : Script.isolated(part.text())),
                        part.kind().name().toLowerCase(Locale.ROOT)));
            }
        }
        getChildren().setAll(texts);
        setAccessibleText(lines.stream().map(Prose::toString).collect(Collectors.joining("\n")));
    }
}
