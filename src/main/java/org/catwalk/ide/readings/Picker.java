package org.catwalk.ide.readings;

import java.math.BigInteger;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.catwalk.deduction.listing.Count;
import org.catwalk.ide.control.Controls;
import org.catwalk.ide.model.Pager;
import org.catwalk.text.Words;
import org.kordamp.ikonli.feather.Feather;

/** Goes back, on, or to any reading or derivation by its number. It hides itself while there is just one. */
public final class Picker extends HBox {
    private static final int LONGEST_TOTAL = 9;

    private final Pager pager;
    private final Button previous;
    private final Button next;
    private final TextField number = new TextField();
    private final Label total = Controls.label("", "muted");

    public Picker(String noun, Pager pager) {
        this.pager = pager;
        String id = noun.replace(' ', '-');
        this.previous =
                Controls.iconButton("previous-" + id, Feather.CHEVRON_LEFT, "Previous " + noun, () -> pager.move(-1));
        this.next = Controls.iconButton("next-" + id, Feather.CHEVRON_RIGHT, "Next " + noun, () -> pager.move(1));
        total.setId(id + "-total");
        number.setId(id + "-number");
        number.setAccessibleText("Number of the " + noun);
        number.setOnAction(event -> {
            String digits = number.getText().replaceAll("[,\\s]", "");
            if (digits.matches("[0-9]+")) {
                pager.show(new BigInteger(digits).subtract(BigInteger.ONE));
            }
            update();
        });
        getStyleClass().add("picker");
        getChildren().addAll(previous, number, Controls.rigid(total), next);
        Controls.follow(this::update, pager.index(), pager.count());
    }

    private void update() {
        BigInteger place = pager.index().get().add(BigInteger.ONE);
        Controls.show(this, pager.has(BigInteger.ONE));
        previous.setDisable(place.equals(BigInteger.ONE));
        next.setDisable(!pager.has(place));
        number.setText(place.toString());
        Count count = pager.count().get();
        String all = count instanceof Count.Finite finite
                ? finite.value().toString()
                : count instanceof Count.Unknown some ? Integer.toString(some.atLeast()) : "∞";
        number.setPrefColumnCount(Math.max(2, Math.min(LONGEST_TOTAL, all.length())));
        total.setText(
                all.length() > LONGEST_TOTAL
                        ? "of a " + all.length() + "-digit number"
                        : (count instanceof Count.Unknown ? "of the first " : "of ")
                                + (count instanceof Count.Finite finite ? Words.grouped(finite.value()) : all));
    }
}
