package org.catwalk.formalism.cdg.reading;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.proof.Proof;
import org.catwalk.figure.proof.ProofNode;
import org.catwalk.formalism.cdg.calculus.CalculusRule;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.DependencyCategory;
import org.catwalk.formalism.cdg.lexicon.Entry;
import org.catwalk.formalism.cdg.reading.Pairing.Valency;
import org.catwalk.formalism.cdg.reading.Reduction.Move;
import org.catwalk.source.Origin;
import org.catwalk.traversal.Trees;

/** A structure's proof in the calculus: a tree for each phrase, with a link for each use of D. */
final class CalculusProof {
    /** A subproof, with the valencies in it whose partners are not. */
    private record Proved(ProofNode node, Set<Valency> unpaired) {}

    private final Attachments attachments;
    private final Assignment assignment;
    private final List<Entry> entries;
    private final boolean normal;
    private final Pairing pairing;
    private final Map<Valency, Valency> partners;
    private final Map<Valency, ProofNode> chargedAt = new HashMap<>();

    /** In normal form there is no P, N or D: each node has its unpaired valencies as its potential. */
    CalculusProof(Attachments attachments, Assignment assignment, boolean normal) {
        this.attachments = attachments;
        this.assignment = assignment;
        this.entries = assignment.entries();
        this.normal = normal;
        this.pairing = Pairing.of(entries);
        this.partners = pairing.partners();
    }

    Proof figure() {
        List<ProofNode> phrases = attachments.tops().stream()
                .map(top -> Trees.fold(top, attachments::dependents, this::prove).node)
                .toList();
        List<Proof.Link> links =
                normal ? List.of() : pairing.links().stream().map(this::link).toList();
        return new Proof(
                ProofNode.row(phrases), entries.stream().map(Entry::word).toList(), links);
    }

    static String charged(Valency valency) {
        return "⟨" + valency.atom() + "⟩";
    }

    private Proof.Link link(Pairing.Link link) {
        Atom opener = link.opener().atom();
        return new Proof.Link(
                requireNonNull(chargedAt.get(link.opener())),
                requireNonNull(chargedAt.get(link.closer())),
                CalculusRule.D.title(requireNonNull(opener.arrow()).side()) + " " + opener.name());
    }

    private Proved prove(int word, List<Proved> dependents) {
        Entry entry = entries.get(word);
        Origin origin = StructureReading.origin(word, entry);
        Set<Valency> unpaired = new HashSet<>(Pairing.valencies(word, entry));
        String start = (normal ? entry.normal() : entry.written()).toString();
        ProofNode node = node(start, "", List.of(ProofNode.word(List.of(entry.word()), origin)), origin);
        Iterator<Proved> next = dependents.iterator();
        for (Move move : Reduction.of(word, attachments, assignment, entries, normal)) {
            List<ProofNode> premises = List.of(node);
            if (move.dependent() >= 0) {
                Proved dependent = next.next();
                premises = move.dependent() < word ? List.of(dependent.node, node) : List.of(node, dependent.node);
                origin = Origin.ofWords(
                        premises.get(0).origin().from(),
                        premises.get(1).origin().to());
                dependent.unpaired.stream()
                        .filter(valency -> !unpaired.remove(partners.get(valency)))
                        .forEach(unpaired::add);
            }
            String potential = DependencyCategory.superscript(
                    unpaired.stream().map(Valency::atom).toList());
            node = node(normal ? move.result() + potential : conclusion(move), move.rule(), premises, origin);
            for (Valency valency : move.charged()) {
                chargedAt.put(valency, node);
            }
        }
        return new Proved(node, unpaired);
    }

    private static String conclusion(Move move) {
        Predicate<Valency> before =
                valency -> valency.word() == move.word() ? !valency.atom().opens() : valency.word() < move.word();
        String text = Stream.of(
                        move.charged().stream().filter(before).map(CalculusProof::charged),
                        Stream.of(move.result()),
                        move.charged().stream().filter(before.negate()).map(CalculusProof::charged))
                .flatMap(part -> part)
                .collect(Collectors.joining(" "))
                .strip();
        return text.isEmpty() ? "nothing" : text;
    }

    private static ProofNode node(String text, String rule, List<ProofNode> premises, Origin origin) {
        return new ProofNode(() -> List.of(new Caption(text, Ink.FORMULA)), rule, premises, origin);
    }
}
