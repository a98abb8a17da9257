package org.catwalk.ide.readings;

import java.math.BigInteger;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.catwalk.deduction.Count;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Readings;
import org.kordamp.ikonli.feather.Feather;

/** Back, on, or to any reading by its number. */
final class ReadingPicker extends HBox {
    private static final int LONGEST_TOTAL = 9;

    private final Readings readings;
    private final Button previous;
    private final Button next;
    private final TextField number = new TextField();
    private final Label total = Controls.label("", "muted");

    ReadingPicker(Readings readings) {

        this.readings = readings;
        this.previous = Controls.iconButton(
                "previous-reading", Feather.CHEVRON_LEFT, "Previous reading", () -> readings.move(-1));
        this.next = Controls.iconButton("next-reading", Feather.CHEVRON_RIGHT, "Next reading", () -> readings.move(1));
        number.setId("reading-number");
        number.setAccessibleText("Number of the reading");
        number.setOnAction(event -> {
            String digits = number.getText().replaceAll("[,\\s]", "");
            if (digits.matches("[0-9]+")) {
                readings.show(new BigInteger(digits).subtract(BigInteger.ONE));
            }
            update();
        });
        getStyleClass().add("picker");
        getChildren().addAll(previous, number, Controls.rigid(total), next);
        Controls.follow(this::update, readings.index(), readings.narrowing().readings());
    }

    private void update() {
        BigInteger index = readings.index().get();
        Controls.show(this, readings.has(BigInteger.ONE));
        previous.setDisable(index.signum() == 0);
        next.setDisable(!readings.has(index.add(BigInteger.ONE)));
        number.setText(index.add(BigInteger.ONE).toString());
        Count count = readings.narrowing().readings().get().count();
        String all = count instanceof Count.Finite finite ? finite.value().toString() : "∞";
        number.setPrefColumnCount(Math.max(2, Math.min(LONGEST_TOTAL, all.length())));
        total.setText(all.length() > LONGEST_TOTAL ? "of a " + all.length() + "-digit number" : "of " + all);
    }
}
