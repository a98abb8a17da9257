package org.catwalk.formalism.ccg.parser;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.figure.Figure;
import org.catwalk.figure.proof.ProofNode;
import org.catwalk.figure.proof.Underlining;
import org.catwalk.formalism.ccg.category.Matching;
import org.catwalk.formalism.ccg.lexicon.Entry;
import org.catwalk.formalism.ccg.lexicon.Goals;
import org.catwalk.formalism.ccg.lexicon.Lexicon;
import org.catwalk.formalism.ccg.rule.Combinator;
import org.catwalk.formalism.ccg.rule.Outcome.Refused;
import org.catwalk.formalism.ccg.rule.Phrase;
import org.catwalk.formalism.ccg.rule.Raising;
import org.catwalk.formalism.ccg.rule.RuleSet;
import org.catwalk.grammar.proving.Calculus;
import org.catwalk.traversal.Trees;

/** A lexicon with the rules that are turned on, and its goals. */
public final class CcgCalculus implements Calculus<Phrase> {
    /** What one rule makes of its premises. */
    public record Result(Combinator rule, Phrase phrase) {}

    private final Lexicon lexicon;
    private final RuleSet set;
    private final Goals goals;
    private final List<Combinator.OfTwo> combinators;
    private final List<Combinator.OfOne> ofOne;

    /** These are the shapes that the file's own rules take on their left. An open category has the shape 0. */
    private final Set<Integer> leftShapes;

    private final Map<Integer, List<Combinator.OfTwo>> byLeftShape = new ConcurrentHashMap<>();

    /** The lexicon must have been read under the set's name. */
    public CcgCalculus(Lexicon lexicon, RuleSet set, Goals goals) {
        this(lexicon, set, goals, lexicon.raising());
    }

    private CcgCalculus(Lexicon lexicon, RuleSet set, Goals goals, List<Raising> raising) {
        this.lexicon = lexicon;
        this.set = set;
        this.goals = goals;
        this.combinators = set.combinators();
        this.leftShapes =
                lexicon.binary().stream().map(rule -> rule.left().shape()).collect(Collectors.toSet());
        this.ofOne = Stream.<Combinator.OfOne>concat(
                        lexicon.unary().stream(), raising.stream().filter(rule -> set.has(rule.title())))
                .toList();
    }

    public Lexicon lexicon() {
        return lexicon;
    }

    public RuleSet set() {
        return set;
    }

    public Goals goals() {
        return goals;
    }

    /** Returns the same grammar with other rules of its set. */
    public CcgCalculus with(RuleSet other) {
        return new CcgCalculus(lexicon, other, goals);
    }

    CcgCalculus raisingAlso(List<Raising> more) {
        return new CcgCalculus(
                lexicon,
                set,
                goals,
                Stream.concat(lexicon.raising().stream(), more.stream()).toList());
    }

    /** Lists the rules for two neighbours, with the file's own last. */
    public List<Combinator.OfTwo> ofTwo() {
        return Stream.concat(combinators.stream(), lexicon.binary().stream()).toList();
    }

    /** Lists those that may take this phrase on their left. A bank's grammar has hundreds that cannot. */
    public List<Combinator.OfTwo> ofTwo(Phrase left) {
        int shape = left.category().shape();
        return shape == 0 || leftShapes.contains(shape) || leftShapes.contains(0)
                ? byLeftShape.computeIfAbsent(
                        shape,
                        unseen -> Stream.concat(
                                        combinators.stream(),
                                        lexicon.binary().stream()
                                                .filter(rule -> Matching.mayMatch(rule.left(), left.category())))
                                .toList())
                : combinators;
    }

    /** Applies each rule with one premise. Raising rules that give the same category make one step, the best. */
    public List<Result> changes(Phrase phrase) {
        List<Result> results = new ArrayList<>();
        Map<Phrase, Result> raised = new LinkedHashMap<>();
        for (Combinator.OfOne rule : ofOne) {
            rule.apply(phrase).made().map(made -> new Result(rule, made)).ifPresent(result -> {
                if (rule instanceof Raising) {
                    raised.merge(
                            result.phrase,
                            result,
                            (first, other) -> other.rule.score() > first.rule.score() ? other : first);
                } else {
                    results.add(result);
                }
            });
        }
        results.addAll(raised.values());
        return results;
    }

    /** Lists the schemas of the rules that are on, in the order of the manual's tables. */
    public List<Schema> schemas() {
        return Stream.<Combinator>concat(ofTwo().stream(), ofOne.stream())
                .map(Combinator::schema)
                .distinct()
                .toList();
    }

    @Override
    public List<Axiom<Phrase>> axioms() {
        return lexicon.entries().stream().map(this::axiom).toList();
    }

    private Axiom<Phrase> axiom(Entry entry) {
        return new Axiom<>(List.of(entry.word()), Phrase.ofWord(entry.category(), set.name()), entry.source());
    }

    /** Returns the calculus for proving one sentence, in which patterns give entries too. */
    public Calculus<Phrase> proving(List<String> words) {
        return new SentenceCalculus(
                this,
                words.stream()
                        .distinct()
                        .flatMap(word -> lexicon.entriesOf(word).stream())
                        .map(this::axiom)
                        .toList());
    }

    @Override
    public List<Unary<Phrase>> unary() {
        Map<String, Unary<Phrase>> byName = new LinkedHashMap<>();
        for (Combinator.OfOne rule : ofOne) {
            String name = rule instanceof Raising raising ? rule.title() + " " + raising.raised() : rule.title();
            while (byName.containsKey(name)) {
                name += "′";
            }
            byName.put(name, new Unary<>(name, rule.schema(), phrase -> outcome(rule.apply(phrase))));
        }
        return List.copyOf(byName.values());
    }

    @Override
    public List<Binary<Phrase>> binary() {
        return ofTwo().stream()
                .map(rule -> new Binary<Phrase>(rule.schema(), (left, right) -> outcome(rule.apply(left, right))))
                .toList();
    }

    private static Calculus.Outcome<Phrase> outcome(org.catwalk.formalism.ccg.rule.Outcome outcome) {
        return outcome instanceof Refused refused
                ? Calculus.Outcome.refused(refused.reason())
                : Calculus.Outcome.of(outcome.made().orElseThrow());
    }

    @Override
    public String print(Phrase phrase) {
        return phrase.category().toString();
    }

    @Override
    public boolean isGoal(Phrase phrase) {
        return !goals.metBy(phrase.category()).isEmpty();
    }

    @Override
    public String goal() {
        return goals.toString();
    }

    private record SentenceCalculus(CcgCalculus whole, List<Axiom<Phrase>> axioms) implements Calculus<Phrase> {
        @Override
        public List<Unary<Phrase>> unary() {
            return whole.unary();
        }

        @Override
        public List<Binary<Phrase>> binary() {
            return whole.binary();
        }

        @Override
        public String print(Phrase phrase) {
            return whole.print(phrase);
        }

        @Override
        public boolean isGoal(Phrase phrase) {
            return whole.isGoal(phrase);
        }

        @Override
        public String goal() {
            return whole.goal();
        }

        /** A figure names a raising step without the category that the menu adds. */
        @Override
        public Figure figure(ProofNode root, List<String> words) {
            return new Underlining(
                    Trees.<ProofNode, ProofNode>fold(
                            root,
                            ProofNode::premises,
                            (node, premises) -> new ProofNode(
                                    node::lines,
                                    node.rule().replaceFirst("^([<>]T) [^<>].*", "$1"),
                                    premises,
                                    node.origin())),
                    words);
        }
    }
}
