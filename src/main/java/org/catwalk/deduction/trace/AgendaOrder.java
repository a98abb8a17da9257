package org.catwalk.deduction.trace;

import java.util.function.Supplier;

/** Which waiting item is taken next. It changes the steps, and never the readings. */
public enum AgendaOrder {
    QUEUE("Queue: oldest first"),
    STACK("Stack: newest first"),
    SHORTEST("Shortest span first");

    private final String title;

    AgendaOrder(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** The least rank goes first, and of equals the one that arrived first. */
    int rank(int arrival, Supplier<Place> place) {
        return switch (this) {
            case QUEUE -> arrival;
            case STACK -> -arrival;
            case SHORTEST -> place.get() instanceof Place.Cell cell ? cell.to() - cell.from() : 0;
        };
    }
}
