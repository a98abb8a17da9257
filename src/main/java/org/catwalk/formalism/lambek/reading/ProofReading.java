package org.catwalk.formalism.lambek.reading;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.catwalk.deduction.forest.Derivation;
import org.catwalk.figure.Figure;
import org.catwalk.figure.proof.Proof;
import org.catwalk.formalism.lambek.net.Net;
import org.catwalk.formalism.lambek.net.NetPicture;
import org.catwalk.formalism.lambek.rule.Item;
import org.catwalk.formalism.lambek.rule.Natural;
import org.catwalk.formalism.lambek.rule.Translation;
import org.catwalk.formalism.lambek.sequent.Problem;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.capability.Meaningful;
import org.catwalk.grammar.option.Named;
import org.catwalk.lambda.Logic;
import org.catwalk.lambda.Meaning;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.TermPrinter;
import org.catwalk.lexicon.Entry;
import org.catwalk.limit.Lazy;
import org.catwalk.source.Span;
import org.jspecify.annotations.Nullable;

/** One normal proof. */
public final class ProofReading implements Meaningful {
    private static final Named PROOF = new Named("proof", "Natural deduction");
    private static final Named SEQUENT = new Named("sequent", "Sequents");
    private static final Named NET = new Named("net", "Proof net");
    public static final List<Named> VIEWS = List.of(PROOF, SEQUENT, NET);

    private final Problem problem;
    private final Translation.Line root;

    private final Logic logic;
    private final Supplier<Meaning> meaning;

    public ProofReading(Problem problem, Derivation<Item> derivation) {
        this(problem, Translation.of(problem, derivation), problem.lexicon().logic());
    }

    private ProofReading(Problem problem, Translation.Line root, Logic logic) {
        this.problem = problem;
        this.root = root;
        this.logic = logic;
        this.meaning = new Lazy<>(() -> new Nodes(logic, true).meaning(root.deduction()));
    }

    @Override
    public Reading under(Logic other) {
        return new ProofReading(problem, root, other);
    }

    @Override
    public Optional<Meaning> composed() {
        return !problem.bare() && problem.lexicon().hasTerms() ? Optional.of(meaning.get()) : Optional.empty();
    }

    @Override
    public Map<String, @Nullable Object> fields() {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("proof", TermPrinter.canonical(root.deduction().term(use -> new Term.Constant(use.name()))));
        composed().ifPresent(composed -> {
            fields.put("semantics", composed.canonical());
            fields.putAll(composed.fields());
        });
        return fields;
    }

    @Override
    public List<Span> statements() {
        return root.deduction().uses().stream()
                .flatMap(use -> use.entry().stream())
                .map(Entry::source)
                .toList();
    }

    /** With no meanings in the lexicon, it is the proof's term over the words. */
    @Override
    public String headline() {
        return meaning.get().display();
    }

    @Override
    public boolean means(String expected) {
        return meaning.get().isWritten(expected);
    }

    @Override
    public Figure figure(String view, boolean terms) {
        Nodes nodes = new Nodes(logic, terms);
        if (view.equals(NET.name())) {
            return NetPicture.ofReading(
                    net(), use -> nodes.captions(Natural.leaf(use)), nodes.captions(root.deduction()));
        }
        return new Proof(
                view.equals(SEQUENT.name())
                        ? new SequentProof(problem, nodes).draw(root)
                        : nodes.deduction(root.deduction(), problem),
                problem.tokens());
    }

    public Net net() {
        return Net.of(problem, root);
    }
}
