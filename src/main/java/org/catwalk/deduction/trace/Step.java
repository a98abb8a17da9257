package org.catwalk.deduction.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.catwalk.deduction.listing.Constituent;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.source.Origin;
import org.catwalk.source.Span;
import org.jspecify.annotations.Nullable;

/** One turn of the agenda. Its texts are made when asked for. */
public final class Step {
    public enum Fate {
        NEW,
        /** The item was already known, and has gained one more edge. */
        REPEAT,
        FAILED
    }

    record Telling<I>(Narrator<I> narrator, Inference<I> inference) {
        <T> T ofItem(BiFunction<Narrator<I>, I, T> question) {
            return question.apply(narrator, inference.conclusion());
        }

        Place place() {
            return narrator.place(inference);
        }

        Explanation explanation() {
            return narrator.explanation(inference);
        }

        Optional<Constituent> constituent() {
            return narrator.constituent(inference.conclusion(), inference.rule());
        }

        Optional<String> paper() {
            return narrator.paper(inference);
        }

        Optional<Span> source() {
            return narrator.source(inference);
        }
    }

    /** The order in which waiting steps are taken. */
    public static final Comparator<Step> AGENDA_ORDER =
            Comparator.<Step>comparingLong(step -> step.rank).thenComparingInt(step -> step.arrival);

    private volatile Fate fate;
    private volatile @Nullable Step first;
    private final @Nullable Scores scores;
    private final List<Step> premises;
    private final List<Step> conditions;
    private final Telling<?> telling;
    private final List<Step> added = new ArrayList<>(0);
    private int number;
    private int arrival;
    private long rank;
    private int queuedBy;
    private int waiting;
    private int untaken;
    private boolean useful;

    Step(
            Fate fate,
            @Nullable Step first,
            List<Step> premises,
            List<Step> conditions,
            Telling<?> telling,
            @Nullable Scores scores) {
        this.scores = scores;
        this.fate = fate;
        this.first = first;
        this.premises = premises;
        this.conditions = conditions;
        this.telling = telling;
    }

    /** Counts from 1. It is 0 while the step waits on an agenda that is no queue. */
    public int number() {
        return number;
    }

    public Fate fate() {
        return fate;
    }

    /** Its fate in words, unless it is simply new. */
    public String remark() {
        return switch (fate) {
            case NEW -> "";
            case REPEAT ->
                first().number == 0
                        ? "already on the agenda: one more edge"
                        : "already known from step " + first().number + ": one more edge";
            case FAILED -> "failed";
        };
    }

    /** The step that first concluded this step's item: itself, unless it is a repeat. */
    public Step first() {
        Step earliest = this;
        for (Step earlier = first; earlier != null; earlier = earlier.first) {
            earliest = earlier;
        }
        return earliest;
    }

    /** Returns its inside and outside scores, if A* is running and the step has not failed. */
    public Optional<Scores> scores() {
        return Optional.ofNullable(scores);
    }

    public List<Step> premises() {
        return premises;
    }

    public List<Step> conditions() {
        return conditions;
    }

    /** The earlier steps that it builds on: its side conditions, then its premises. */
    public List<Step> grounds() {
        return Stream.concat(conditions.stream(), premises.stream()).toList();
    }

    /** What this step put on the agenda. Complete once the step has been taken. */
    public List<Step> added() {
        return Collections.unmodifiableList(added);
    }

    /** How many steps wait once this one has been taken. */
    public int waiting() {
        return waiting;
    }

    /** How many of those have a new item. After the last step of A*, these items were never taken. */
    public int untaken() {
        return untaken;
    }

    /** The number of the step after which it was first on the agenda. */
    public int queuedBy() {
        return queuedBy;
    }

    /** Whether its item is part of some derivation of the goal. That is known once its sweep has ended. */
    public boolean isUseful() {
        return first().useful;
    }

    /** The phrase that it concludes, if it concludes one. */
    public Optional<Constituent> constituent() {
        return telling.constituent();
    }

    /** For the formalism that made the step, which knows the types of its items and narrator. */
    public Inference<?> inference() {
        return telling.inference;
    }

    public Narrator<?> narrator() {
        return telling.narrator;
    }

    public String sweep() {
        return telling.narrator.sweep();
    }

    public Place place() {
        return telling.place();
    }

    public String text() {
        return telling.ofItem(Narrator::text);
    }

    /** Returns its conclusion as the paper writes it, where that differs from our notation. */
    public Optional<String> paper() {
        return telling.paper();
    }

    public String label() {
        return telling.ofItem(Narrator::label);
    }

    public List<Place.Row> mentions() {
        return telling.ofItem(Narrator::mentions);
    }

    public Explanation explanation() {
        return telling.explanation();
    }

    public Origin origin() {
        Span source = telling.source().orElse(null);
        return place() instanceof Place.Cell cell
                ? new Origin(cell.from(), cell.to(), source)
                : new Origin(-1, -1, source);
    }

    /** A repeat never overtakes the step that it repeats. */
    void arrive(int place, AgendaOrder order, int by) {
        arrival = place;
        queuedBy = by;
        number = order == AgendaOrder.QUEUE ? place : 0;
        rank = first != null && first.number == 0 ? first.rank : order.rank(place, this::place);
    }

    /** A failure has no score, and shows at once. */
    void arriveByScore(int place, int by) {
        arrival = place;
        queuedBy = by;
        rank = scores == null ? Long.MIN_VALUE : -scores.total();
    }

    /** This repeat scores more than the waiting step that it repeats, so the two change parts. */
    void overtake() {
        Step worse = first();
        first = null;
        fate = Fate.NEW;
        worse.first = this;
        worse.fate = Fate.REPEAT;
    }

    void leave(int others, int newItems) {
        untaken = newItems;
        waiting = others;
    }

    void markUseful() {
        useful = true;
    }

    void number(int taken) {
        number = taken;
    }

    void add(Step step) {
        added.add(step);
    }

    /** Returns the schema of which this step is an instance. */
    public Schema schema() {
        return inference().rule().schema();
    }
}
