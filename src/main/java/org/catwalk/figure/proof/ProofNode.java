package org.catwalk.figure.proof;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.drawing.Subject;
import org.catwalk.lambda.Meaning;
import org.catwalk.limit.Budget;
import org.catwalk.limit.Lazy;
import org.catwalk.source.Origin;
import org.catwalk.text.Words;

/** A conclusion under its premises. Its lines are made when first shown, as most of a huge proof never is. */
public final class ProofNode implements Subject {
    private final Supplier<List<Caption>> lines;
    private final String rule;
    private final List<ProofNode> premises;
    private final Origin origin;
    private final Supplier<Optional<Meaning>> meaning;

    /** The rule's name is empty for a bar without one. */
    public ProofNode(Supplier<List<Caption>> lines, String rule, List<ProofNode> premises, Origin origin) {
        this(lines, rule, premises, origin, Optional::empty);
    }

    private ProofNode(
            Supplier<List<Caption>> lines,
            String rule,
            List<ProofNode> premises,
            Origin origin,
            Supplier<Optional<Meaning>> meaning) {
        this.meaning = meaning;
        this.lines = new Lazy<>(() -> {
            Budget.governing().check();
            return lines.get();
        });
        this.rule = rule;
        this.premises = List.copyOf(premises);
        this.origin = origin;
    }

    public static ProofNode leaf(Caption line, Origin origin) {
        return new ProofNode(() -> List.of(line), "", List.of(), origin);
    }

    public static ProofNode word(List<String> words, Origin origin) {
        return leaf(new Caption(Words.excerpt(words), Ink.WORD), origin);
    }

    /** Puts several proofs side by side. */
    public static ProofNode row(List<ProofNode> proofs) {
        return proofs.size() == 1 ? proofs.get(0) : new ProofNode(List::of, "", proofs, Origin.NONE);
    }

    public List<Caption> lines() {
        return lines.get();
    }

    /** Returns a node like this one that knows its meaning, which is worked out only if someone asks. */
    public ProofNode meaning(Supplier<Optional<Meaning>> term) {
        return new ProofNode(lines, rule, premises, origin, term);
    }

    public Optional<Meaning> meaning() {
        return meaning.get();
    }

    public String rule() {
        return rule;
    }

    public List<ProofNode> premises() {
        return premises;
    }

    public Origin origin() {
        return origin;
    }

    boolean hasBar() {
        return (!premises.isEmpty() || !rule.isEmpty()) && !lines().isEmpty();
    }

    public boolean isWord() {
        return premises.isEmpty() && rule.isEmpty() && lines().get(0).ink() == Ink.WORD;
    }

    /** Joins the node's lines into one. */
    public String oneLine() {
        return lines().stream().map(Caption::text).collect(Collectors.joining(" : "));
    }
}
