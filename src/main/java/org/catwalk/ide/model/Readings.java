package org.catwalk.ide.model;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.catwalk.deduction.listing.Count;
import org.catwalk.deduction.listing.Derivations;
import org.catwalk.figure.Comparison;
import org.catwalk.figure.Difference;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Folded;
import org.catwalk.figure.Folding;
import org.catwalk.figure.drawing.Drawing;
import org.catwalk.figure.drawing.Subject;
import org.catwalk.figure.proof.ProofNode;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.capability.EquivalentDerivations;
import org.catwalk.grammar.capability.Scored;
import org.catwalk.grammar.option.Named;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.parsing.Parse;
import org.catwalk.text.Words;

/** Which reading is being looked at, and how. */
public final class Readings {
    private static final Duration TIME_FOR_EQUIVALENTS = Duration.ofSeconds(5);

    /**
     * What the pane shows. It is {@code fresh} unless only its folding has changed.
     *
     * @param headlines a line for each reading that has one
     * @param score the reading's score, if the grammar has weights
     * @param beside the second reading's drawing, which is empty unless two are compared
     */
    public record Shown(
            List<String> headlines, OptionalLong score, Figure figure, Drawing drawing, Drawing beside, boolean fresh) {
        static Shown of(List<String> headlines, OptionalLong score, Figure figure, Folding folding, boolean fresh) {
            if (figure instanceof Comparison comparison) {
                Difference halves = comparison.halves(folding);
                return new Shown(headlines, score, figure, halves.first(), halves.second(), fresh);
            }
            return new Shown(headlines, score, figure, figure.draw(folding), Drawing.EMPTY, fresh);
        }
    }

    private final Job drawing;
    private final Job finding;
    private final Narrowing narrowing;
    private final Pager place = new Pager(this::turn);
    private final Pager other = new Pager(this::draw);
    private final Pager derivation = new Pager(this::draw);
    private final BooleanProperty comparing = new SimpleBooleanProperty();
    private final ObjectProperty<Named> view;
    private final BooleanProperty terms = new SimpleBooleanProperty();
    private final ReadOnlyObjectWrapper<Optional<Shown>> shown = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Reading>> reading = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<EquivalentDerivations.Found>> equivalents =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ObjectProperty<Optional<ProofNode>> node = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Function<ProofNode, String>> nodeHint = new SimpleObjectProperty<>(any -> "");
    private final ObjectProperty<UnaryOperator<Reading>> restyling =
            new SimpleObjectProperty<>(UnaryOperator.identity());
    private Folding folding = Folding.DEFAULT;
    private List<String> words = List.of();
    private boolean turned;

    public Readings(Session session) {
        this.drawing = new Job(session.background());
        this.finding = new Job(session.background());
        this.view = new SimpleObjectProperty<>(
                session.document().formalism().views().get(0));
        this.narrowing = new Narrowing(session);
        narrowing.readings().addListener((readings, old, now) -> {
            List<String> sentence =
                    session.outcome().get().ifParsed().map(Parse::words).orElse(List.of());
            boolean same = sentence.equals(words);
            place.reset(now.count(), same ? place.index().get() : BigInteger.ZERO);
            other.reset(
                    now.count(),
                    same && other.index().get().signum() > 0 ? other.index().get() : BigInteger.ONE);
            words = sentence;
            turn();
        });
        comparing.addListener((value, old, now) -> {
            if (other.index().get().equals(place.index().get())) {
                other.reset(place.count().get(), place.index().get().add(BigInteger.ONE));
            }
        });
        Stream.<ObservableValue<?>>of(view, terms, restyling, comparing)
                .forEach(value -> value.addListener((changed, old, now) -> draw()));
    }

    /** Holds the reading's place among those that the user's choices have left. */
    public Pager place() {
        return place;
    }

    /** Holds the place of the reading that it is compared with. */
    public Pager other() {
        return other;
    }

    /** Holds the place of the derivation that is drawn, among the reading's {@link #equivalents}. */
    public Pager derivation() {
        return derivation;
    }

    public ReadOnlyObjectProperty<Optional<EquivalentDerivations.Found>> equivalents() {
        return equivalents.getReadOnlyProperty();
    }

    /** Tells whether a second reading stands beside the first, if there is one. */
    public BooleanProperty comparing() {
        return comparing;
    }

    /** The index counts from 0. */
    public ReadOnlyObjectProperty<BigInteger> index() {
        return place.index();
    }

    public ObjectProperty<Named> view() {
        return view;
    }

    public BooleanProperty terms() {
        return terms;
    }

    public ReadOnlyObjectProperty<Optional<Shown>> shown() {
        return shown.getReadOnlyProperty();
    }

    /** Holds the reading that shows. */
    public ReadOnlyObjectProperty<Optional<Reading>> reading() {
        return reading.getReadOnlyProperty();
    }

    /** Holds the node of the figure that the user has selected. */
    public ObjectProperty<Optional<ProofNode>> node() {
        return node;
    }

    /** Gives what hovering over a node says, or nothing. It is asked off the window's thread. */
    public ObjectProperty<Function<ProofNode, String>> nodeHint() {
        return nodeHint;
    }

    /** Turns a reading into one that writes its meanings as the user wants them. It is asked off the window's thread. */
    public ObjectProperty<UnaryOperator<Reading>> restyling() {
        return restyling;
    }

    public Job job() {
        return drawing;
    }

    public boolean has(BigInteger candidate) {
        return place.has(candidate);
    }

    public Narrowing narrowing() {
        return narrowing;
    }

    /** Returns the figure that shows, as it is folded. */
    public Optional<Figure> figure() {
        return shown.get().map(current -> new Folded(current.figure, folding));
    }

    public void move(int by) {
        place.move(by);
    }

    public void toggleFold(Subject part) {
        shown.get().filter(current -> !drawing.running().get()).ifPresent(current -> {
            Folding next = folding.toggle(part);
            folding = next;
            drawing.submit(
                    0,
                    cancelled -> Shown.of(current.headlines, current.score, current.figure, next, false),
                    drawn -> shown.set(Optional.of(drawn)));
        });
    }

    private void turn() {
        finding.drop();
        equivalents.set(Optional.empty());
        derivation.reset(Count.none(), BigInteger.ZERO);
        turned = true;
        draw();
    }

    private void draw() {
        BigInteger wanted = place.index().get();
        if (!has(wanted)) {
            drawing.drop();
            node.set(Optional.empty());
            reading.set(Optional.empty());
            shown.set(Optional.empty());
            return;
        }
        Derivations<Reading> readings = narrowing.readings().get();
        Optional<BigInteger> second =
                Optional.of(other.index().get()).filter(index -> comparing.get() && has(BigInteger.ONE));
        BigInteger way = derivation.index().get();
        Optional<Derivations<Reading>> ways =
                equivalents.get().filter(found -> way.signum() > 0).map(EquivalentDerivations.Found::all);
        Manner manner = new Manner(view.get().name(), terms.get(), restyling.get());
        drawing.submit(
                0,
                cancelled -> {
                    Budget budget = Budget.until(cancelled);
                    Reading found = readings.get(wanted, budget);
                    return Map.entry(
                            found,
                            second.isPresent()
                                    ? manner.compare(found, wanted, readings.get(second.get(), budget), second.get())
                                    : manner.show(
                                            found,
                                            ways.map(all -> all.get(way, budget))
                                                    .orElse(found)));
                },
                made -> {
                    folding = Folding.DEFAULT;
                    node.set(Optional.empty());
                    shown.set(Optional.of(made.getValue()));
                    if (turned) {
                        turned = false;
                        reading.set(Optional.of(made.getKey()));
                        made.getKey().as(EquivalentDerivations.class).ifPresent(this::findEquivalents);
                    }
                });
    }

    private void findEquivalents(EquivalentDerivations source) {
        finding.<Optional<EquivalentDerivations.Found>>submit(
                0,
                cancelled -> {
                    try {
                        return Optional.of(
                                source.equivalents(new Budget(TIME_FOR_EQUIVALENTS, OptionalInt.empty(), cancelled)));
                    } catch (LimitReached tooMany) {
                        return Optional.empty();
                    }
                },
                found -> {
                    found.ifPresent(some -> derivation.reset(some.all().count(), BigInteger.ZERO));
                    equivalents.set(found);
                });
    }

    /** How readings are drawn, fixed for use on another thread. */
    private record Manner(String view, boolean terms, UnaryOperator<Reading> style) {
        Shown show(Reading reading, Reading derivation) {
            String headline = style.apply(reading).headline();
            return laidOut(headline.isEmpty() ? List.of() : List.of(headline), Scored.of(reading), figure(derivation));
        }

        Shown compare(Reading one, BigInteger oneAt, Reading other, BigInteger otherAt) {
            List<String> headlines = Stream.of(Map.entry(one, oneAt), Map.entry(other, otherAt))
                    .filter(each -> !each.getKey().headline().isEmpty())
                    .map(each -> each.getValue().add(BigInteger.ONE) + ".  "
                            + style.apply(each.getKey()).headline())
                    .toList();
            return laidOut(
                    headlines,
                    OptionalLong.empty(),
                    new Comparison(title(one, oneAt), figure(one), title(other, otherAt), figure(other)));
        }

        private Figure figure(Reading reading) {
            return style.apply(reading).figure(view, terms);
        }

        private static Shown laidOut(List<String> headlines, OptionalLong score, Figure figure) {
            return Shown.of(headlines, score, figure, Folding.DEFAULT, true);
        }

        private static String title(Reading reading, BigInteger index) {
            OptionalLong score = Scored.of(reading);
            return "Reading " + Words.grouped(index.add(BigInteger.ONE))
                    + (score.isPresent()
                            ? ", score "
                                    + Scored.decimal(score.getAsLong())
                                            .toString()
                                            .replace('-', '−')
                            : "");
        }
    }
}
