package org.catwalk.formalism.cclg.reading;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.listing.Branching;
import org.catwalk.deduction.listing.Constituent;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Inspector;
import org.catwalk.figure.chart.Triangle;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.matrix.Matrix;
import org.catwalk.figure.proof.Proof;
import org.catwalk.figure.proof.ProofNode;
import org.catwalk.formalism.cclg.description.Description;
import org.catwalk.formalism.cclg.lexicon.Definition;
import org.catwalk.formalism.cclg.parser.Arc;
import org.catwalk.formalism.cclg.parser.ChartParser;
import org.catwalk.formalism.cclg.parser.Item;
import org.catwalk.formalism.cclg.parser.Sentence;
import org.catwalk.formalism.cclg.parser.Tree;
import org.catwalk.formalism.cclg.rule.Lex;
import org.catwalk.formalism.cclg.solver.Matrices;
import org.catwalk.formalism.cclg.solver.Models;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.option.Named;
import org.catwalk.limit.Budget;
import org.catwalk.limit.Lazy;
import org.catwalk.source.Origin;
import org.catwalk.source.Span;
import org.catwalk.text.Words;
import org.catwalk.traversal.Trees;
import org.jspecify.annotations.Nullable;

/** The derivations of the goal that have equal models, with the first of them standing for all. */
public final class ConstraintReading implements Reading {
    public static final List<Named> VIEWS = List.of(
            new Named("matrix", "Matrix"),
            new Named("models", "Models"),
            new Named("proof", "Derivation"),
            new Named("forest", "Triangle"),
            new Named("expanded", "Triangle, no aliases"));

    private static final int LONGEST_TERM = 70;
    private static final int MOST_MODELS_DRAWN = 100;

    private final Sentence sentence;
    private final Tree tree;
    private final @Nullable BigInteger derivations;
    private final Optional<List<Models.Found>> models;
    private final Optional<Boolean> proved;

    /** The number of derivations is null if a limit hid it. */
    public ConstraintReading(
            Sentence sentence,
            Tree tree,
            @Nullable BigInteger derivations,
            Optional<List<Models.Found>> models,
            Optional<Boolean> proved) {
        this.sentence = sentence;
        this.tree = tree;
        this.derivations = derivations;
        this.models = models;
        this.proved = proved;
    }

    @Override
    public Map<String, @Nullable Object> fields() {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("tree", tree.text());
        fields.put("derivations", derivations);
        fields.put(
                "models",
                models.map(all -> all.stream().map(Models.Found::text).toList()).orElse(null));
        proved.ifPresent(value -> fields.put("proved", value));
        return fields;
    }

    @Override
    public String headline() {
        List<String> facts = new ArrayList<>(List.of(tree.text()));
        if (derivations != null && !derivations.equals(BigInteger.ONE)) {
            facts.add(Words.grouped(derivations) + " derivations");
        }
        models.ifPresent(all -> facts.add(Words.count(all.size(), "model")));
        proved.ifPresent(value -> facts.add(value ? "proved" : "unproved"));
        return String.join(" · ", facts);
    }

    /** A meaning is the texts of all the models with "|" between them. The reading's tree or headline names it too. */
    @Override
    public boolean means(String meaning) {
        if (Stream.of(tree.text(), headline())
                .anyMatch(name -> Words.split(name).equals(Words.split(meaning)))) {
            return true;
        }
        Set<String> wanted = Arrays.stream(meaning.split("\\|", -1))
                .map(ConstraintReading::squeezed)
                .collect(Collectors.toSet());
        return models.filter(all -> all.stream()
                        .map(model -> squeezed(model.text()))
                        .collect(Collectors.toSet())
                        .equals(wanted))
                .isPresent();
    }

    @Override
    public Figure figure(String view, boolean terms) {
        return switch (view) {
            case "models" -> modelList();
            case "proof" -> derivation(terms);
            case "forest" -> forest(sentence::category);
            case "expanded" -> forest(item -> item.arc().category().toString());
            default -> models.isPresent() ? matrices().ofPossible(tree.description(Budget.governing())) : matrix(tree);
        };
    }

    @Override
    public List<Span> statements() {
        return tree.nodes().stream()
                .flatMap(node -> node.rule().definition().stream())
                .map(Definition::source)
                .toList();
    }

    public Tree tree() {
        return tree;
    }

    public List<Branching> branchings() {
        List<Branching> branchings = new ArrayList<>();
        Trees.<Tree, Constituent>fold(tree, Tree::daughters, (node, daughters) -> {
            Constituent mother = sentence.constituent(node.item(), node.rule());
            branchings.add(new Branching(mother, daughters));
            return mother;
        });
        return branchings;
    }

    private static String squeezed(String text) {
        return String.join("", Words.split(text));
    }

    private Matrices matrices() {
        return new Matrices(sentence.lexicon().features().order(), Budget.governing());
    }

    private Matrix matrix(Tree node) {
        return matrices().of(node.description(Budget.governing()));
    }

    private Figure modelList() {
        if (models.isEmpty()) {
            return Matrix.text(
                    "No models are listed. They need a proved goal of type fs->…->bool, with at most "
                            + Words.count(Models.MOST, "model") + ".",
                    Ink.NOTE);
        }
        List<Matrix> parts = new ArrayList<>();
        for (Models.Found model :
                models.get().subList(0, Math.min(MOST_MODELS_DRAWN, models.get().size()))) {
            parts.add(Matrix.text(
                    "Model " + (parts.size() / 2 + 1) + " of " + models.get().size(), Ink.RULE));
            parts.add(matrices().of(new Description(tree.item().described().type(), model.literals())));
        }
        return new Matrix.Column(parts);
    }

    private Figure derivation(boolean terms) {
        Map<ProofNode, Supplier<Figure>> matrices = new HashMap<>();
        ProofNode root = Trees.<Tree, ProofNode>fold(tree, Tree::daughters, (node, premises) -> {
            Arc arc = node.item().arc();
            Origin origin = new Origin(
                    arc.from(),
                    arc.to(),
                    node.rule().definition().map(Definition::source).orElse(null));
            Caption category = new Caption(sentence.category(node.item()), Ink.FORMULA);
            Supplier<List<Caption>> lines = () -> terms
                    ? List.of(category, new Caption(node.item().described().print(LONGEST_TERM), Ink.TERM))
                    : List.of(category);
            ProofNode proof = node.rule() instanceof Lex lex
                    ? new ProofNode(
                            lines,
                            "",
                            List.of(ProofNode.word(List.of(lex.entry().word()), origin)),
                            origin)
                    : new ProofNode(
                            lines,
                            node.rule().note().isEmpty()
                                    ? node.rule().title()
                                    : node.rule().note(),
                            premises,
                            origin);
            Matrix heading = Matrix.text(
                    Words.excerpt(sentence.words().subList(arc.from(), arc.to())) + ", " + category.text(), Ink.WORD);
            matrices.put(proof, new Lazy<>(() -> new Matrix.Column(List.of(heading, matrix(node)))));
            return proof;
        });
        return new Inspector(new Proof(root, sentence.words()), matrices, "Click a category to see its matrix.");
    }

    /** Draws every arc of the backbone, as in the paper's Fig. 6. Those of this reading's tree are in bold. */
    private Figure forest(Function<Item, String> label) {
        ChartParser arcs =
                ChartParser.backbone(sentence, Budget.governing(), Trace.NONE).run();
        Set<Arc> own = tree.nodes().stream().map(node -> node.item().arc()).collect(Collectors.toSet());
        List<Triangle.Entry> entries = new ArrayList<>();
        for (Item item : arcs.items()) {
            Set<Integer> daughters = arcs.edgesOf(entries.size()).stream()
                    .flatMap(edge -> edge.premises().stream())
                    .map(ChartEntry::id)
                    .collect(Collectors.toSet());
            entries.add(new Triangle.Entry(
                    item.arc().from(), item.arc().to(), label.apply(item), own.contains(item.arc()), daughters));
        }
        return new Triangle(sentence.words(), entries);
    }
}
