package org.catwalk.formalism.lambek.parser;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catwalk.deduction.listing.Constituent;
import org.catwalk.deduction.rule.Explanation;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.deduction.trace.Narrator;
import org.catwalk.deduction.trace.Place;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.proof.Proof;
import org.catwalk.figure.proof.ProofNode;
import org.catwalk.formalism.lambek.rule.Attempt;
import org.catwalk.formalism.lambek.rule.Axiom;
import org.catwalk.formalism.lambek.rule.Item;
import org.catwalk.formalism.lambek.sequent.Member;
import org.catwalk.formalism.lambek.sequent.Problem;
import org.catwalk.formalism.lambek.sequent.Pruning;
import org.catwalk.formalism.lambek.sequent.Sequent;
import org.catwalk.formalism.lambek.sequent.SequentPrinter;
import org.catwalk.formalism.lambek.sequent.Use;
import org.catwalk.lexicon.Entry;
import org.catwalk.source.Origin;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;

/** Puts the search into words. */
final class LambekNarrator implements Narrator<Item> {
    private final Problem problem;
    private final Pruning pruning;
    private final SequentPrinter printer;

    LambekNarrator(Problem problem, Pruning pruning) {
        this.problem = problem;
        this.pruning = pruning;
        this.printer = new SequentPrinter(problem, problem.opensProducts());
    }

    @Override
    public Place place(Inference<Item> inference) {
        Origin words = words(inference.conclusion());
        boolean phrase = inference.conclusion() instanceof Item.Proved || inference.conclusion() instanceof Item.Word;
        return words.hasWords()
                ? new Place.Cell(words.from(), words.to(), phrase ? Place.Role.COMPLETE : Place.Role.ACTIVE, false)
                : new Place.Aside();
    }

    @Override
    public String text(Item item) {
        if (item instanceof Item.Word word) {
            Use use = word.use();
            return use.entry().map(Entry::spelling).orElse(use.name()) + " :: " + problem.print(use.category());
        }
        return printer.print(sequent(item))
                + (item instanceof Item.Proved
                        ? "  ✓"
                        : item instanceof Item.Failed
                                        || (item instanceof Item.Tried tried
                                                && tried.move().isBlocked(pruning))
                                ? "  ✗"
                                : "");
    }

    @Override
    public String label(Item item) {
        return problem.print(
                item instanceof Item.Word word
                        ? word.use().category()
                        : sequent(item).succedent());
    }

    @Override
    public Optional<Span> source(Inference<Item> inference) {
        Item item = inference.conclusion();
        Optional<Use> use = item instanceof Item.Word word
                ? Optional.of(word.use())
                : item instanceof Item.Tried tried ? tried.move().use() : Optional.empty();
        return use.flatMap(Use::entry).map(Entry::source);
    }

    /** A proved sequent without a focus is a phrase, which may rest on hypotheses. */
    @Override
    public Optional<Constituent> constituent(Item item, Rule rule) {
        Origin words = words(item);
        if (item instanceof Item.Word word) {
            return Optional.of(new Constituent(
                    words.from(),
                    words.to(),
                    label(item),
                    word.use()
                            .entry()
                            .map(problem.lexicon()::distinction)
                            .orElse(word.use().name())));
        }
        if (!(item instanceof Item.Proved proved) || proved.sequent().focus() != Sequent.NO_FOCUS) {
            return Optional.empty();
        }
        List<Member> members = proved.sequent().antecedent().members();
        String note = members.stream()
                .map(member -> member instanceof Member.Tokens run
                        ? problem.bare()
                                ? "h" + (run.from() + 1) + (run.width() > 1 ? "…h" + run.to() : "")
                                : Words.excerpt(problem.tokens().subList(run.from(), run.to()))
                        : "[" + problem.print(((Member.Formula) member).category()) + "]")
                .collect(Collectors.joining(" "));
        boolean plain = words.hasWords() && members.size() == 1;
        return Optional.of(new Constituent(
                words.from(), words.to(), label(item), plain ? "" : note.isEmpty() ? Words.EMPTY : note));
    }

    @Override
    public Explanation explanation(Inference<Item> inference) {
        Item item = inference.conclusion();
        if (item instanceof Item.Word word) {
            return new Explanation(
                    inference.rule(),
                    Prose.of(
                            problem.bare() ? "The sequent's member {} is {}." : "The lexicon says that {} is {}.",
                            problem.bare()
                                    ? Prose.formula(word.use().name())
                                    : Prose.words(problem.tokens()
                                            .subList(
                                                    word.use().from(),
                                                    word.use().to())),
                            Prose.oneOf(label(item))));
        }
        Sequent sequent = sequent(item);
        Prose goal = Prose.formula(printer.print(sequent));
        Prose sentence;
        if (item instanceof Item.Tried tried) {
            sentence = Prose.of("{} {}", tried.move().rule().purpose(tried.move(), problem), premises(tried));
        } else if (item instanceof Item.Sought) {
            sentence = pruning.obstacle(sequent)
                    .map(obstacle -> Prose.of("The goal {} is pruned: {}.", goal, pruning.reason(obstacle, sequent)))
                    .orElse(Prose.of("The goal is {}, in " + problem.variant() + ".", goal));
        } else if (item instanceof Item.Failed) {
            sentence = Prose.of("No rule is left to try, so {} has no proof.", goal);
        } else {
            sentence = Prose.of(
                    inference.rule() == Axiom.RULE
                            ? "{} is an axiom."
                            : "What this rule asked for is proved, and so is {}.",
                    goal);
        }
        return new Explanation(inference.rule(), sentence);
    }

    /** A move that is tried has a mark over each premise. */
    Proof draw(Inference<?> inference) {
        Item item = (Item) inference.conclusion();
        List<ProofNode> premises = item instanceof Item.Tried tried
                ? IntStream.range(0, tried.marks().size())
                        .mapToObj(i -> premise(tried, i))
                        .toList()
                : inference.premises().stream()
                        .map(Item.class::cast)
                        .filter(premise -> premise instanceof Item.Proved || premise instanceof Item.Word)
                        .map(premise -> ProofNode.leaf(caption(premise), words(premise)))
                        .toList();
        return new Proof(
                new ProofNode(() -> List.of(caption(item)), inference.rule().title(), premises, words(item)),
                List.of());
    }

    private Caption caption(Item item) {
        return new Caption(text(item), Ink.FORMULA);
    }

    private ProofNode premise(Item.Tried tried, int index) {
        boolean dead =
                tried.marks().get(index) == Item.Mark.FAILED || tried.marks().get(index) == Item.Mark.PRUNED;
        return new ProofNode(
                () -> List.of(
                        new Caption(mark(tried, index).toString(), dead ? Ink.FAULT : Ink.NOTE),
                        new Caption(printer.print(tried.move().premises().get(index)), Ink.FORMULA)),
                "",
                List.of(),
                Origin.NONE);
    }

    private Prose premises(Item.Tried tried) {
        Attempt move = tried.move();
        return move.obstacle()
                .map(obstacle -> Prose.of("That is pruned: {}.", pruning.reason(obstacle, move.conclusion())))
                .orElseGet(() -> Prose.of(
                        "That needs {}.",
                        Prose.series(
                                IntStream.range(0, move.premises().size())
                                        .mapToObj(i -> Prose.of(
                                                "{} ({})",
                                                Prose.formula(printer.print(
                                                        move.premises().get(i))),
                                                mark(tried, i)))
                                        .toList(),
                                "and")));
    }

    private Prose mark(Item.Tried tried, int index) {
        Sequent premise = tried.move().premises().get(index);
        return switch (tried.marks().get(index)) {
            case NEW -> Prose.of("new");
            case PROVED -> Prose.of("already proved");
            case FAILED -> Prose.of("already failed");
            case PRUNED ->
                Prose.of("pruned: {}", pruning.reason(pruning.obstacle(premise).orElseThrow(), premise));
        };
    }

    private static Sequent sequent(Item item) {
        if (item instanceof Item.Tried tried) {
            return tried.move().conclusion();
        }
        return item instanceof Item.Proved proved
                ? proved.sequent()
                : item instanceof Item.Sought sought ? sought.sequent() : ((Item.Failed) item).sequent();
    }

    /** From its first token to its last. */
    private Origin words(Item item) {
        List<Member.Tokens> runs = item instanceof Item.Word word
                ? List.of(new Member.Tokens(word.use().from(), word.use().to(), false))
                : sequent(item).antecedent().members().stream()
                        .filter(Member.Tokens.class::isInstance)
                        .map(Member.Tokens.class::cast)
                        .toList();
        return problem.bare() || runs.isEmpty()
                ? Origin.NONE
                : Origin.ofWords(runs.get(0).from(), runs.get(runs.size() - 1).to());
    }
}
