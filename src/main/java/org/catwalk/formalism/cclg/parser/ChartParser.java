package org.catwalk.formalism.cclg.parser;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.catwalk.category.Category;
import org.catwalk.category.Compound;
import org.catwalk.category.Connective;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.Deduction;
import org.catwalk.deduction.Index;
import org.catwalk.deduction.forest.Forest;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.formalism.cclg.description.Description;
import org.catwalk.formalism.cclg.rule.Application;
import org.catwalk.formalism.cclg.rule.ConstraintRule;
import org.catwalk.formalism.cclg.rule.Label;
import org.catwalk.formalism.cclg.rule.Lex;
import org.catwalk.formalism.cclg.rule.Transform;
import org.catwalk.formalism.cclg.solver.Solver;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * One bottom-up deduction by {@link Lex}, {@link Application} and {@link Transform}. It only brings premises together:
 * the rules make each conclusion, and the {@link Testing} says what becomes of it.
 */
public final class ChartParser {
    /** Makes an arc into an item, or returns null if the arc is not wanted. */
    interface Testing {
        @Nullable
        Item test(Arc arc, Supplier<Description> description);
    }

    private record Meeting(int position, Connective slash, Category category) {}

    /** The readings of a sentence are all different items, so a count can be out of reach. It stops here. */
    private static final int MOST_ITEMS = 1_000_000;

    /** With this many items that differ from an earlier one only in their description, the count may be slow. */
    private static final int CROWDED = 200;

    /** A forecast is doubted by this factor divided by the number of those items, and always by a factor of two. */
    private static final double DOUBT = 200_000;

    private final Sentence sentence;
    private final Deduction<Item> deduction;
    private final Testing testing;
    private final Budget budget;
    private final Map<Category, List<Transform>> transforms;
    private final Index<Meeting, ChartEntry<Item>> arguments;
    private final Set<Arc> arcs = new HashSet<>();
    private final Forecast forecast = new Forecast();
    private BooleanSupplier hopeless = () -> false;
    private int rivals;
    private int crowd = CROWDED;
    private boolean abandoned;

    ChartParser(Sentence sentence, String name, Testing testing, int mostItems, Budget budget, Trace trace) {
        this.sentence = sentence;
        this.testing = testing;
        this.budget = budget;
        this.transforms = Transform.of(sentence.lexicon()).stream()
                .collect(Collectors.groupingBy(rule -> rule.transformation().from()));
        this.arguments = new Index<>(budget);
        this.deduction = new Deduction<>(budget, mostItems, trace, new ConstraintNarrator(sentence, name));
    }

    /** Makes a parser that tests each phrase as it is built. */
    public static ChartParser interleaved(Sentence sentence, boolean distributing, Budget budget, Trace trace) {
        return new ChartParser(sentence, "", solving(distributing, budget), MOST_ITEMS, budget, trace);
    }

    /** Makes a parser of categories alone. */
    public static ChartParser backbone(Sentence sentence, Budget budget, Trace trace) {
        Testing none = (arc, description) -> new Item(arc, null, Solver.Answer.SATISFIABLE);
        return new ChartParser(sentence, "Backbone", none, Integer.MAX_VALUE, budget, trace);
    }

    /** Makes a parser that tests those arcs of this finished backbone that are in a whole parse. */
    public ChartParser extraction(Trace trace) {
        Set<Arc> useful = usefulArcs();
        Testing full = solving(true, budget);
        return new ChartParser(
                sentence,
                "Extract",
                (arc, description) -> useful.contains(arc) ? full.test(arc, description) : null,
                MOST_ITEMS,
                budget,
                trace);
    }

    static Testing solving(boolean distributing, Budget budget) {
        Map<Description, Solver.Answer> answers = new HashMap<>();
        return (arc, maker) -> {
            Description description = maker.get();
            return new Item(
                    arc,
                    description,
                    answers.computeIfAbsent(description, unseen -> Solver.solve(unseen.body(), distributing, budget)));
        };
    }

    /** Asks the question when the chart grows crowded, and again whenever the crowd doubles. It gives up if no parse can be found. */
    public ChartParser whenCrowded(BooleanSupplier isHopeless) {
        hopeless = isHopeless;
        return this;
    }

    /** Throws if the chart looks set to pass the usual limit by far. A limit that the user has set is always tried. */
    public void requireCountable(ChartParser backbone) {
        if (budget.maxItems().isEmpty()
                && forecast.items(backbone.forest(), budget) > MOST_ITEMS * Math.max(2, DOUBT / rivals)) {
            throw LimitReached.size("the readings look too many to count within " + Words.count(MOST_ITEMS, "item")
                    + "; give --max-items to try all the same");
        }
    }

    public ChartParser run() {
        for (int i = 0; i < sentence.words().size(); i++) {
            for (Lex rule : sentence.entries().get(i)) {
                conclude(rule, i, i + 1, List.of());
            }
        }
        deduction.run(this::take);
        return this;
    }

    public Sentence sentence() {
        return sentence;
    }

    public List<Item> items() {
        return deduction.items();
    }

    /** Lists the ways in which the item with this number was concluded. */
    public List<Deduction.Edge<Item>> edgesOf(int item) {
        return deduction.edgesOf(new ChartEntry<>(item, items().get(item)));
    }

    public Forest<Item> forest() {
        return deduction.forest(sentence::isGoal);
    }

    /** Returns the arcs that are in some derivation of the goal. */
    public Set<Arc> usefulArcs() {
        Set<Arc> useful = new HashSet<>();
        forest().<Boolean>fold((item, ways) -> useful.add(item.arc()), budget);
        return useful;
    }

    private void take(ChartEntry<Item> taken) {
        Arc arc = taken.item().arc();
        if (!abandoned && !arcs.add(arc) && ++rivals == crowd) {
            crowd *= 2;
            abandoned = hopeless.getAsBoolean();
        }
        if (abandoned) {
            return;
        }
        for (Transform rule : transforms.getOrDefault(arc.category(), List.of())) {
            conclude(rule, arc.from(), arc.to(), List.of(taken));
        }
        arguments.publish(new Meeting(arc.from(), Connective.FORWARD, arc.category()), taken);
        arguments.publish(new Meeting(arc.to(), Connective.BACKWARD, arc.category()), taken);
        if (arc.category() instanceof Compound slash) {
            Application rule = Application.of(slash.connective());
            boolean forward = rule == Application.FORWARD;
            arguments.await(
                    new Meeting(forward ? arc.to() : arc.from(), slash.connective(), slash.argument()), argument -> {
                        List<ChartEntry<Item>> premises = forward ? List.of(taken, argument) : List.of(argument, taken);
                        conclude(
                                rule,
                                premises.get(0).item().arc().from(),
                                premises.get(1).item().arc().to(),
                                premises);
                    });
        }
    }

    private void conclude(ConstraintRule rule, int from, int to, List<ChartEntry<Item>> premises) {
        Optional<Label> label = rule.label(
                        each(premises, item -> item.arc().label()),
                        sentence.lexicon().categories())
                .phrase();
        Item item = label.isEmpty()
                ? null
                : testing.test(
                        new Arc(from, to, label.get()),
                        () -> rule.description(each(premises, Item::described), budget));
        if (item == null) {
            return;
        }
        int before = items().size();
        if (item.isRefuted()) {
            deduction.drop(rule, item, premises);
        } else {
            deduction.conclude(rule, item, premises);
        }
        forecast.note(item.arc(), items().size() > before);
    }

    private static <T> List<T> each(List<ChartEntry<Item>> premises, Function<Item, T> part) {
        List<T> parts = new ArrayList<>(premises.size());
        premises.forEach(premise -> parts.add(part.apply(premise.item())));
        return parts;
    }
}
