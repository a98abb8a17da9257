package org.catwalk.formalism.cdg.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catwalk.figure.Figure;
import org.catwalk.figure.dependency.Arc;
import org.catwalk.figure.dependency.ArcDiagram;
import org.catwalk.figure.dependency.Dependencies;
import org.catwalk.figure.dependency.DependencyTree;
import org.catwalk.formalism.cdg.lexicon.Argument;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.DependencyCategory;
import org.catwalk.formalism.cdg.lexicon.Entry;
import org.catwalk.formalism.cdg.lexicon.Side;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.capability.Formats;
import org.catwalk.grammar.option.Named;
import org.catwalk.source.Origin;
import org.catwalk.source.Span;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;

/** One dependency structure. */
public final class StructureReading implements Reading, Formats.Source {
    public static final List<Named> VIEWS = List.of(
            new Named("graph", "Arcs"),
            new Named("tree", "Tree"),
            new Named("proof", "Proof"),
            new Named("normal", "Normal forms"),
            new Named("forms", "Each form"),
            new Named("tests", "Projections"));

    private static final int MOST_FAULTS = 3;
    private static final Comparator<Arc> ORDER = Comparator.comparingInt(Arc::head)
            .thenComparingInt(Arc::dependent)
            .thenComparing(Arc::label, Words.BY_CODE_POINT);

    private final Attachments attachments;
    private final Assignment assignment;
    private final List<Entry> entries;
    private final String goal;
    private final Dependencies structure;

    public StructureReading(Attachments attachments, int root) {
        this.attachments = attachments;
        this.assignment = new Assignment(attachments);
        this.entries = assignment.entries();
        this.goal = entries.get(root).normal().head().label();
        List<Arc> arcs = new ArrayList<>(List.of(new Arc(0, root + 1, goal, Arc.Kind.LOCAL)));
        for (int word = 0; word < entries.size(); word++) {
            for (int dependent : attachments.dependents(word)) {
                Atom head = entries.get(dependent).normal().head();
                arcs.add(new Arc(
                        word + 1, dependent + 1, head.label(), head.anchor() ? Arc.Kind.ANCHOR : Arc.Kind.LOCAL));
            }
        }
        Pairing.of(entries).links().forEach(link -> arcs.add(link.arc()));
        arcs.sort(ORDER);
        this.structure = structure(entries, arcs);
    }

    static Dependencies structure(List<Entry> entries, List<Arc> arcs) {
        return new Dependencies(
                entries.stream().map(Entry::word).toList(),
                IntStream.range(0, entries.size())
                        .mapToObj(word -> origin(word, entries.get(word)))
                        .toList(),
                arcs);
    }

    static Origin origin(int word, Entry entry) {
        return new Origin(word, word + 1, entry.source());
    }

    /** A category for each word that proves it. */
    public List<Entry> entries() {
        return entries;
    }

    @Override
    public Map<String, @Nullable Object> fields() {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put(
                "arcs",
                structure.arcs().stream()
                        .map(arc -> List.<Object>of(arc.head(), arc.dependent(), arc.label()))
                        .toList());
        fields.put("tree", structure.isTree());
        fields.put("thickness", thickness());
        fields.put(
                "categories",
                entries.stream().map(entry -> entry.written().toString()).toList());
        return fields;
    }

    @Override
    public String headline() {
        if (structure.isTree()) {
            return thickness() == 0 ? "a tree of local dependencies" : "a tree of thickness " + thickness();
        }
        return IntStream.rangeClosed(1, entries.size())
                .filter(word -> !structure.fault(word).isEmpty())
                .limit(MOST_FAULTS)
                .mapToObj(word -> "“" + structure.words().get(word - 1) + "”: " + structure.fault(word))
                .collect(Collectors.joining("; ", "not a tree (", ")"));
    }

    @Override
    public boolean means(String meaning) {
        return false;
    }

    @Override
    public Figure figure(String view, boolean terms) {
        return switch (view) {
            case "tree" -> new DependencyTree(structure);
            case "proof", "normal" -> new CalculusProof(attachments, assignment, view.equals("normal")).figure();
            case "forms" -> Forms.of(attachments, assignment);
            case "tests" -> TwoTests.of(entries, goal, true);
            default -> new ArcDiagram(structure);
        };
    }

    @Override
    public String format(String name, String place) {
        return Conllu.block(structure, place);
    }

    @Override
    public List<Span> statements() {
        return entries.stream().map(Entry::source).toList();
    }

    /** The category that gives a word just the dependents that it has here. */
    public DependencyCategory exactCategory(int word) {
        DependencyCategory category = entries.get(word).normal();
        for (Side side : Side.values()) {
            category = category.with(
                    side,
                    attachments.dependents(word, side).stream()
                            .map(dependent -> new Argument(
                                    List.of(entries.get(dependent).normal().head()), Argument.Suffix.ONCE))
                            .toList());
        }
        return category;
    }

    private int thickness() {
        return Arrays.stream(structure.thicknesses()).max().orElse(0);
    }
}
