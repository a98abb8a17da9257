package org.catwalk.formalism.cdg.parser;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.catwalk.deduction.rule.Inference;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.cdg.lexicon.Atom;
import org.catwalk.formalism.cdg.lexicon.DependencyCategory;
import org.catwalk.formalism.cdg.lexicon.Entry;
import org.catwalk.formalism.cdg.lexicon.Side;
import org.catwalk.formalism.cdg.reading.Attachments;
import org.catwalk.text.Prose;

/** PROPOSE starts a word with one bundle: all its categories that have the same head name and potential. */
final class Propose implements ChartRule {
    static final Schema SCHEMA = Schema.named("PROPOSE")
            .to("(k−1, k, s)")
            .when("s is a form of a bundle of word k")
            .saying("A word starts as LEFT, RIGHT or DONE, with the deficits of its potential.")
            .after(SOURCE);

    private static final int MOST_NAMED = 4;

    private record Bundle(String head, List<Atom> potential) {}

    final List<Entry> bundle;

    Propose(List<Entry> bundle) {
        this.bundle = bundle;
    }

    /** Divides the entries of one word into bundles. */
    static List<Propose> all(List<Entry> entries, States states) {
        if (states.single || entries.size() == 1) {
            return entries.stream().map(entry -> new Propose(List.of(entry))).toList();
        }
        Map<Bundle, List<Entry>> bundles = new LinkedHashMap<>();
        for (Entry entry : entries) {
            bundles.computeIfAbsent(
                            new Bundle(
                                    entry.normal().head().label(),
                                    entry.normal().potential()),
                            key -> new ArrayList<>())
                    .add(entry);
        }
        return bundles.values().stream().map(Propose::new).toList();
    }

    /** Returns the first of its categories, which have their head name and potential in common. */
    DependencyCategory category() {
        return bundle.get(0).normal();
    }

    List<State> forms(States states) {
        return states.forms(bundle.stream()
                .map(entry -> states.single
                        ? entry.normal().local()
                        : entry.normal().local().unweighted())
                .toList());
    }

    @Override
    public Schema schema() {
        return SCHEMA;
    }

    /** Scores are asked for only where each bundle is one category. */
    @Override
    public long score() {
        return bundle.get(0).weight();
    }

    @Override
    public int build(Item conclusion, List<Integer> heads, Attachments attachments) {
        attachments.propose(conclusion.from(), bundle);
        return conclusion.from();
    }

    @Override
    public String contribution() {
        return category().head().label() + category().potential();
    }

    @Override
    public Prose explain(Inference<Item> inference, DependencyNarrator narrator) {
        List<Prose> categories = bundle.stream()
                .limit(MOST_NAMED)
                .map(entry -> Prose.formula(entry.normal().toString()))
                .toList();
        return Prose.of(
                "The lexicon gives {} {}" + (bundle.size() > MOST_NAMED ? ", among others" : "") + "; {}.",
                narrator.words(inference.conclusion()),
                Prose.series(categories, "and"),
                outlook(((Item.Phrase) inference.conclusion()).state()));
    }

    private static Prose outlook(State state) {
        Side side = state.side();
        if (side == null) {
            return Prose.of("with no dependents it is {}", Prose.oneOf(state.head()));
        }
        List<Prose> sought = state.sought()
                .limit(MOST_NAMED)
                .map(atom -> Prose.oneOf(atom.toString()))
                .toList();
        return Prose.of("next it can take {} on its " + side.word(), Prose.series(sought, "or"));
    }
}
