package org.catwalk.ide.control;

import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.catwalk.deduction.rule.Schema;

/** A rule's premises over its conclusion. On one line, the arrow between them would be mistaken for a sequent's own. */
public final class SchemaView extends VBox {
    public SchemaView(Schema schema) {
        getStyleClass().add("schema");
        setAccessibleText(schema.line());
        setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        if (!schema.premises().isEmpty()) {
            getChildren().add(Controls.paragraph(String.join("      ", schema.premises())));
        }
        getChildren().addAll(Controls.styled(new Region(), "schema-bar"), Controls.paragraph(schema.conclusion()));
    }
}
