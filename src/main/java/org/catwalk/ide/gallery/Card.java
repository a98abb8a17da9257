package org.catwalk.ide.gallery;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.catwalk.ide.control.Controls;

/** A button with a title and a whole paragraph on it. It is as high as its text needs. */
final class Card extends Button {
    private final VBox face = Controls.styled(
            new VBox() {
                /** A button asks its graphic for a height without giving it a width. */
                @Override
                protected double computePrefHeight(double width) {
                    return super.computePrefHeight(getPrefWidth());
                }

                @Override
                protected double computeMinHeight(double width) {
                    return computePrefHeight(width);
                }
            },
            "face");

    Card(String id, String title, String summary, Label footer, Runnable action) {
        footer.setWrapText(true);
        face.getChildren().addAll(Controls.paragraph(title, "name"), Controls.paragraph(summary, "teaches"), footer);
        setGraphic(face);
        setId(id.replace('.', '-'));
        setAccessibleText(title + ". " + summary);
        setMaxHeight(Double.MAX_VALUE);
        setOnAction(event -> action.run());
        getStyleClass().add("sample");
    }

    Card withPicture(Node picture) {
        face.getChildren().add(0, picture);
        return this;
    }
}
