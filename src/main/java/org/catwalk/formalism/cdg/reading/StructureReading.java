package org.catwalk.formalism.cdg.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catwalk.figure.Figure;
import org.catwalk.figure.dependency.Arc;
import org.catwalk.figure.dependency.ArcDiagram;
import org.catwalk.figure.dependency.Dependencies;
import org.catwalk.figure.dependency.DependencyTree;
import org.catwalk.formalism.cdg.lexicon.Argument;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.Entry;
import org.catwalk.formalism.cdg.lexicon.Membership;
import org.catwalk.formalism.cdg.lexicon.Side;
import org.catwalk.formalism.cdg.lexicon.Slot;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.bank.Label;
import org.catwalk.grammar.capability.Formats;
import org.catwalk.grammar.capability.Identified;
import org.catwalk.grammar.capability.Scored;
import org.catwalk.grammar.option.Named;
import org.catwalk.source.Origin;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;
import org.catwalk.traversal.Trees;
import org.jspecify.annotations.Nullable;

/** One dependency structure. */
public final class StructureReading implements Reading, Formats.Source, Scored, Label.Source, Identified {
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
    private final Atom goal;
    private final int root;
    private final boolean scored;
    private final Dependencies structure;

    /** The root counts from 0. */
    public StructureReading(Attachments attachments, int root, Atom goal, boolean scored) {
        this.attachments = attachments;
        this.assignment = new Assignment(attachments, root, goal);
        this.entries = assignment.entries();
        this.goal = goal;
        this.root = root;
        this.scored = scored;
        List<Arc> arcs = new ArrayList<>(List.of(new Arc(0, root + 1, goal.name(), Arc.Kind.LOCAL)));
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

    /** Lists a category for each word, which together prove it. */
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
        return Words.split(meaning).equals(Words.split(identity()));
    }

    /** Gives each word's incoming arcs as head and label, as in {@code 2:subj 0:S 2:obj}. */
    @Override
    public String identity() {
        Map<Integer, String> incoming = structure.arcs().stream()
                .collect(
                        Collectors.toMap(Arc::dependent, arc -> arc.head() + ":" + arc.label(), (a, b) -> a + "|" + b));
        return IntStream.rangeClosed(1, entries.size())
                .mapToObj(word -> incoming.getOrDefault(word, "_"))
                .collect(Collectors.joining(" "));
    }

    /** The words of a structure that is no tree have no head, as in CoNLL-U. */
    @Override
    public List<Label> labels() {
        if (!structure.isTree()) {
            return Collections.nCopies(entries.size(), Label.dependency("_", -1));
        }
        return IntStream.rangeClosed(1, entries.size())
                .mapToObj(word -> structure.governors(word).get(0))
                .map(arc -> Label.dependency(Conllu.relation(arc), arc.head()))
                .toList();
    }

    @Override
    public OptionalLong score() {
        return scored
                ? OptionalLong.of(weights().stream().mapToLong(Use::weight).sum())
                : OptionalLong.empty();
    }

    @Override
    public List<Use> weights() {
        List<Use> uses = new ArrayList<>();
        for (int word = 0; word < entries.size(); word++) {
            Entry entry = entries.get(word);
            Membership member = entry.membership();
            if (member.weight() != 0) {
                uses.add(new Use(entry.word() + " in " + member.of().title(), member.weight(), member.span()));
            }
            if (entry.offer().weight() != 0) {
                uses.add(new Use(
                        member.of().title() + " :: " + entry.written(),
                        entry.offer().weight(),
                        entry.source()));
            }
            for (int dependent : attachments.dependents(word)) {
                Slot slot = argumentOf(word, dependent).slot();
                int taken = slot.bestFor(entries.get(dependent).normal().head());
                if (slot.weight(taken) != 0) {
                    String place = slot.name().isEmpty() ? entry.written().toString() : slot.name();
                    uses.add(new Use(
                            slot.atoms().get(taken) + " in " + place,
                            slot.weight(taken),
                            slot.definition().orElse(entry.source())));
                }
            }
        }
        return uses;
    }

    @Override
    public Figure figure(String view, boolean terms) {
        return switch (view) {
            case "tree" -> new DependencyTree(structure);
            case "proof", "normal" -> new CalculusProof(attachments, assignment, view.equals("normal")).figure();
            case "forms" -> Forms.of(attachments, assignment);
            case "tests" -> TwoTests.of(entries, goal.toString(), true);
            default -> new ArcDiagram(structure);
        };
    }

    @Override
    public String format(String name, Formats.Numbering numbering) {
        return Conllu.block(structure, numbering, score());
    }

    @Override
    public List<Span> statements() {
        return entries.stream().map(Entry::source).toList();
    }

    /** Returns the word that has the goal as its head, counting from 0. */
    public int root() {
        return root;
    }

    /** Lists the words that a word governs or hosts on one side, the nearest first. All count from 0. */
    public List<Integer> dependents(int word, Side side) {
        return attachments.dependents(word, side);
    }

    /** Returns the argument, in the governor's normal form, that takes the dependent. */
    public Argument argumentOf(int governor, int dependent) {
        return entries.get(governor)
                .normal()
                .arguments(dependent < governor ? Side.LEFT : Side.RIGHT)
                .get(assignment.argumentOf(dependent));
    }

    /** Quotes a word together with all that depends on it locally. */
    public Prose phrase(int word) {
        List<Integer> below = Trees.preorder(word, attachments::dependents);
        return Prose.words(structure.words().subList(Collections.min(below), Collections.max(below) + 1));
    }

    private int thickness() {
        return Arrays.stream(structure.thicknesses()).max().orElse(0);
    }
}
