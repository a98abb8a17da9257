package org.catwalk.formalism.pcg.parser;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.category.Compound;
import org.catwalk.category.Connective;
import org.catwalk.category.Variable;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.Deduction;
import org.catwalk.deduction.Derivation;
import org.catwalk.deduction.Derivations;
import org.catwalk.deduction.Index;
import org.catwalk.deduction.Trace;
import org.catwalk.formalism.pcg.parser.LinearItem.Answer;
import org.catwalk.formalism.pcg.parser.LinearItem.Match;
import org.catwalk.formalism.pcg.parser.LinearItem.Seeker;
import org.catwalk.formalism.pcg.parser.LinearItem.Start;
import org.catwalk.formalism.pcg.parser.LinearItem.TableEntry;
import org.catwalk.formalism.pcg.reading.Task;
import org.catwalk.formalism.pcg.reading.TreeReading;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.Search;
import org.catwalk.grammar.advice.Diagnosis;
import org.catwalk.limit.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The polynomial algorithm for linear grammars: the paper's Fig. 3, repaired as {@code docs/pcg.md} sets out. Below, x
 * is {@code (i, ▷A Δ → C, j)}; every rule has a mirror image.
 */
public final class LinearParser implements Search {
    public static final String TABLE = "Instantiation table";

    private record Prediction(int position, Connective direction, Category category) {}

    private record Edge(int position, boolean forward) {}

    private final Task task;
    private final Categories categories;
    private final Budget budget;
    private final LinearNarrator narrator;
    private final Deduction<Item> deduction;
    private final Sweep sweep;
    private final InstantiationTable table;
    private final Set<Prediction> predicted = new HashSet<>();
    private final Index<Prediction, ChartEntry<Answer>> answers;

    /** The first entry of each σ, under both of its ends. */
    private final Index<Edge, ChartEntry<TableEntry>> spans;

    private boolean needsSpans;

    public LinearParser(Task task, Budget budget, Trace trace) {
        this.task = task;
        this.categories = task.categories();
        this.budget = budget;
        this.narrator = new LinearNarrator(task);
        this.deduction = new Deduction<>(budget, Integer.MAX_VALUE, trace, narrator);
        this.sweep = new Sweep(task, deduction, budget);
        this.table = new InstantiationTable(deduction, categories, budget);
        this.answers = new Index<>(budget);
        this.spans = new Index<>(budget);
    }

    @Override
    public Derivations<Reading> run() {
        sweep.lookUpWords(entry -> {
            needsSpans |= bindsSpans(entry.category());
            return categories.shift(entry.category(), entry.index());
        });
        deduction.conclude(
                Rules.GOAL, new Seeker(0, Connective.FORWARD, task.goal(), null, task.goal(), null, Start.GOAL, 0));
        deduction.run(this::take);
        return sweep.forest().derivations(budget).map(this::reading);
    }

    @Override
    public Derivations<Reading> salvage() {
        return sweep.forest().witness(rule -> true, budget).map(this::reading);
    }

    @Override
    public int items() {
        return deduction.items().size();
    }

    @Override
    public Diagnosis diagnose(Budget allowance) {
        return Fragments.of(deduction.items(), narrator);
    }

    private Reading reading(Derivation<Item> derivation) {
        return new TreeReading(task, LinearReplay.tree(derivation, categories));
    }

    /** Whether the entry's binder reaches its variable through products alone, so that Binding may need σ. */
    private static boolean bindsSpans(Category entry) {
        Category part = entry;
        while (part.variables() == 2 && !Matching.isBinder(part)) {
            part = withVariable((Compound) part);
        }
        if (part.variables() == 0) {
            return false;
        }
        part = ((Compound) part).argument();
        while (part.isProduct()) {
            part = withVariable((Compound) part);
        }
        return part instanceof Variable;
    }

    private static Category withVariable(Compound compound) {
        return compound.left().variables() > 0 ? compound.left() : compound.right();
    }

    private void take(ChartEntry<Item> known) {
        Item item = known.item();
        if (item instanceof Item.Found found) {
            use(known.as(found));
        } else if (item instanceof Seeker seeker) {
            seek(known.as(seeker));
        } else if (item instanceof Answer answer) {
            int position = answer.direction() == Connective.FORWARD ? answer.from() : answer.to();
            answers.publish(new Prediction(position, answer.direction(), answer.category()), known.as(answer));
        } else if (item instanceof TableEntry entry) {
            file(known.as(entry));
        } else if (item instanceof Match match) {
            table.file(match, known);
        }
        table.meetDemands();
    }

    /**
     * A found item feeds these, and Completion.
     *
     * <pre>
     * Unfolding  (i, r, j), B ∈ I(r)  ⟹  (i, B, j)
     * Shifting   (i, C/A, j)          ⟹  (i, ▷A → C, j)
     * Span       (i, B, j)            ⟹  B ∈ I(σ(i,j))
     * </pre>
     */
    private void use(ChartEntry<Item.Found> known) {
        int from = known.item().from();
        int to = known.item().to();
        Category category = known.item().category();
        if (category instanceof Reference cell) {
            table.read(
                    cell,
                    entry -> deduction.conclude(
                            Rules.UNFOLDING, new Item.Found(from, entry.item().category(), to), known, entry));
            return;
        }
        if (category instanceof Compound slash && !slash.isProduct()) {
            boolean binder = Matching.isBinder(slash);
            Category result = binder ? slash : slash.result();
            Start start = binder ? Start.BINDER : Start.FUNCTOR;
            deduction.conclude(
                    Rules.SHIFTING,
                    new Seeker(from, slash.connective(), slash.argument(), null, result, null, start, to),
                    known);
        }
        if (needsSpans) {
            deduction.conclude(Rules.SPAN, new TableEntry(table.sigma(from, to), category), known);
        }
        sweep.offer(known);
    }

    /**
     * An active item advances by these.
     *
     * <pre>
     * Binding     x, A the open variable, [I(σ(j,m)) not empty]  ⟹  advance to m with v = σ(j,m)
     * Completion  x, an answer (j, ▷ → A, m) with v              ⟹  advance to m
     * Completion  x, found (j, B, m), A ≈ B with v               ⟹  advance to m
     * </pre>
     */
    private void seek(ChartEntry<Seeker> known) {
        Seeker x = known.item();
        Category sought = x.sought();
        if (sought instanceof Variable) {
            spans.await(new Edge(x.edge(), x.forward()), first -> {
                Reference span = first.item().cell();
                Item advanced = advance(x, x.forward() ? span.to() : span.from(), span);
                deduction.given(first).conclude(Rules.BINDING, advanced, known);
            });
            return;
        }
        if (sought instanceof Reference || sought.isProduct()) {
            Prediction prediction = new Prediction(x.edge(), x.direction(), sought);
            if (predicted.add(prediction)) {
                predict(prediction, known);
            }
            answers.await(
                    prediction,
                    answer -> deduction.conclude(
                            Rules.COMPLETION,
                            advance(x, x.across(answer.item()), answer.item().value()),
                            known,
                            answer));
        }
        if (!(sought instanceof Reference)) {
            sweep.seek(
                    known,
                    found -> complete(known, found),
                    found -> Matching.simplify(sought, found, categories).isPresent());
        }
    }

    private void complete(ChartEntry<Seeker> known, ChartEntry<Item.Found> found) {
        Seeker x = known.item();
        int position = x.across(found.item());
        if (x.sought().isPlain() && x.sought() == found.item().category()) {
            deduction.conclude(Rules.COMPLETION, advance(x, position, null), known, found);
        } else {
            table.match(
                    x.sought(),
                    found.item().category(),
                    List.of(known, found),
                    (premises, value) -> deduction.conclude(Rules.COMPLETION, advance(x, position, value), premises));
        }
    }

    /**
     * Products and references are sought from the top down.
     *
     * <pre>
     * Prediction   [x], A = A1⊗A2                 ⟹  (j, ▷A1 A2 → A, j)
     * Dereference  [x], A a reference, B ∈ I(A)   ⟹  (j, ▷B → A, j)
     * </pre>
     */
    private void predict(Prediction prediction, ChartEntry<Seeker> x) {
        if (prediction.category instanceof Compound product) {
            Seeker parts = x.item().forward()
                    ? begin(prediction, product.left(), product.right())
                    : begin(prediction, product.right(), product.left());
            deduction.given(x).conclude(Rules.PREDICTION, parts);
        } else if (prediction.category instanceof Reference cell) {
            table.read(
                    cell,
                    entry -> deduction
                            .given(x)
                            .conclude(
                                    Rules.DEREFERENCE,
                                    begin(prediction, entry.item().category(), null),
                                    entry));
        }
    }

    private static Seeker begin(Prediction prediction, Category first, @Nullable Category second) {
        int at = prediction.position;
        return new Seeker(at, prediction.direction, first, second, prediction.category, null, Start.PREDICTION, at);
    }

    /**
     * The value travels with the item and is filed under the span of the whole application. Fig. 3 files it under the
     * part that bound it, and so accepts "x x y a a" with x :: (s/α)/(b⊗α), x, y :: b, y :: c/a and a :: a.
     */
    private Item advance(Seeker x, int position, @Nullable Category taken) {
        int from = x.from(position);
        int to = x.to(position);
        Category value = taken != null ? taken : x.value();
        Category then = x.then();
        if (then != null) {
            return new Seeker(from, x.direction(), then, null, x.result(), value, x.start(), to);
        }
        return switch (x.start()) {
            case GOAL -> new Item.Reached(x.result(), to);
            case FUNCTOR -> new Item.Found(from, x.result(), to);
            case BINDER -> new TableEntry(table.alpha(from, (Compound) x.result(), to), requireNonNull(value));
            case PREDICTION -> new Answer(from, x.direction(), x.result(), value, to);
        };
    }

    /** A cell's first value makes its reference usable. The count is collected later, where the cell is read. */
    private void file(ChartEntry<TableEntry> entry) {
        Reference cell = entry.item().cell();
        if (!table.file(entry)) {
            return;
        }
        Optional<Compound> binder = cell.binder();
        if (binder.isPresent()) {
            Category result = categories.substitute(binder.get().result(), variable -> cell);
            deduction.given(entry).conclude(Rules.INSTANTIATION, new Item.Found(cell.from(), result, cell.to()));
        } else {
            spans.publish(new Edge(cell.from(), true), entry);
            spans.publish(new Edge(cell.to(), false), entry);
            spans.await(new Edge(cell.to(), true), next -> join(entry, next));
        }
    }

    /** Span: [I(σ(i,m)), I(σ(m,j)) not empty] ⟹ σ(i,m)⊗σ(m,j) ∈ I(σ(i,j)). */
    private void join(ChartEntry<TableEntry> first, ChartEntry<TableEntry> second) {
        Reference left = first.item().cell();
        Reference right = second.item().cell();
        TableEntry product = new TableEntry(table.sigma(left.from(), right.to()), categories.product(left, right));
        deduction.given(first).given(second).conclude(Rules.SPAN, product);
    }
}
