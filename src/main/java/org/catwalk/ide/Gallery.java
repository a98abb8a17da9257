package org.catwalk.ide;

import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.catwalk.formalism.Formalisms;
import org.catwalk.grammar.Formalism;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Document;
import org.catwalk.text.Words;

/** The samples, by formalism. One click opens a copy with its first sentence parsed. */
final class Gallery extends ScrollPane {
    Gallery(Consumer<Document> opener) {
        VBox page = Controls.styled(
                new VBox(
                        Controls.label("Catwalk", "gallery-title"),
                        Controls.label(
                                "Pick a sample to see its proofs and step through the parser. It opens as a copy, so change whatever you like.",
                                "gallery-lead")),
                "gallery");
        for (Formalism formalism : Formalisms.ALL) {
            FlowPane cards = Controls.styled(new FlowPane(), "cards");
            Sample.of(formalism).forEach(sample -> cards.getChildren().add(card(sample, opener)));
            Hyperlink fresh = new Hyperlink("New ." + formalism.extension() + " grammar");
            fresh.setOnAction(event -> opener.accept(Sample.template(formalism).copy()));
            HBox heading = new HBox(Controls.label(formalism.name() + "s", "gallery-group"), fresh);
            page.getChildren().addAll(Controls.styled(heading, "gallery-heading"), cards);
        }
        setContent(page);
        setFitToWidth(true);
    }

    private static Button card(Sample sample, Consumer<Document> opener) {
        String sentence = Words.join(sample.copy().suite().expectations().get(0).words());
        Label teaches = Controls.label(sample.teaches(), "teaches");
        teaches.setWrapText(true);
        teaches.setMaxHeight(Double.MAX_VALUE);
        VBox.setVgrow(teaches, Priority.ALWAYS);
        VBox face = new VBox(Controls.label(sample.title(), "name"), teaches, Controls.label(sentence, "example"));
        Button card = Controls.styled(new Button(null, Controls.styled(face, "face")), "sample");
        card.setId("sample-" + sample.name().replace('.', '-'));
        card.setAccessibleText(sample.title() + ". " + sample.teaches());
        card.setOnAction(event -> opener.accept(sample.copy()));
        return card;
    }
}
