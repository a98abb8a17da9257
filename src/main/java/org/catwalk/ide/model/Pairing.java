package org.catwalk.ide.model;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.catwalk.deduction.trace.Step;
import org.catwalk.grammar.capability.PhrasePairs;
import org.catwalk.source.Origin;

/** A second phrase of the chart, on which the rules are tried together with the stepper's selected one. */
public final class Pairing {
    private final Stepper stepper;
    private final ReadOnlyObjectWrapper<Optional<Step>> partner = new ReadOnlyObjectWrapper<>(Optional.empty());

    Pairing(Stepper stepper) {
        this.stepper = stepper;
    }

    public ReadOnlyObjectProperty<Optional<Step>> partner() {
        return partner.getReadOnlyProperty();
    }

    /** Lists the phrases of the chart so far that could be the partner. */
    public List<Step> neighbours() {
        Optional<Step> selected = stepper.selected().get().filter(Stepper::isPhrase);
        if (selected.isEmpty()
                || stepper.algorithm()
                        .flatMap(running -> running.as(PhrasePairs.class))
                        .isEmpty()) {
            return List.of();
        }
        Origin own = selected.get().origin();
        return stepper.tape().get().steps().stream()
                .limit(stepper.current().get().map(Step::number).orElse(0))
                .filter(step -> Stepper.isPhrase(step)
                        && (step.origin().from() == own.to() || step.origin().to() == own.from()))
                .toList();
    }

    /** Makes this item the partner, or selects it if it is no neighbour. */
    public void choose(Step step) {
        if (neighbours().contains(step)) {
            partner.set(Optional.of(step));
        } else {
            stepper.select(step);
        }
    }

    void clear() {
        partner.set(Optional.empty());
    }
}
