package org.catwalk.formalism.ccg.advice;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.catwalk.formalism.ccg.lexicon.Entry;
import org.catwalk.formalism.ccg.lexicon.Layout;
import org.catwalk.formalism.ccg.parser.CcgCalculus;
import org.catwalk.formalism.ccg.reading.CcgReading;
import org.catwalk.formalism.ccg.reading.Tree;
import org.catwalk.formalism.ccg.rule.Combinator;
import org.catwalk.formalism.ccg.rule.Composition;
import org.catwalk.formalism.ccg.rule.RuleSet;
import org.catwalk.formalism.ccg.rule.Substitution;
import org.catwalk.grammar.advice.Candidate;
import org.catwalk.grammar.advice.Complaint;
import org.catwalk.grammar.advice.Slip;
import org.catwalk.grammar.option.Option;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;

/** Finds the combinator or the rule of the file that lets in an unwanted reading, and proposes to rein it in. */
final class Overreach {
    private static final Pattern SLASH = Pattern.compile("(?:/|\\\\\\\\?+)(?=\\h*[\\p{L}(])");

    private final CcgCalculus calculus;
    private final Layout layout;
    private final Complaint complaint;
    private final Map<List<Edit>, Candidate> found = new LinkedHashMap<>();

    Overreach(CcgCalculus calculus, Complaint complaint) {
        this.calculus = calculus;
        this.layout = calculus.lexicon().layout();
        this.complaint = complaint;
    }

    List<Candidate> candidates(Option option) {
        boolean ownRules =
                complaint.settings().get(option).isEmpty() && calculus.set().name() != RuleSet.Name.NLTK;
        for (Tree part : complaint.unwanted().stream()
                .flatMap(reading -> ((CcgReading) reading).tree().parts().stream())
                .toList()) {
            if (!(part instanceof Tree.Node node)) {
                continue;
            }
            if (node.rule() instanceof Composition || node.rule() instanceof Substitution) {
                marking(node);
                if (ownRules) {
                    turningOff(node);
                }
            }
            node.rule().source().ifPresent(statement -> deleting(node, statement));
        }
        return List.copyOf(found.values());
    }

    /** A slash without a mode lets any rule use it. Crossing is stopped by the mildest mode, and the rest by the strictest. */
    private void marking(Tree.Node step) {
        boolean crossed = step.rule() instanceof Composition composition
                ? composition.crossed()
                : ((Substitution) step.rule()).crossed();
        boolean nltk = calculus.set().name() == RuleSet.Name.NLTK;
        String text = layout.source().text();
        boolean ascii = text.matches("(?s).*[/\\\\][*^+].*");
        String mode = crossed ? (nltk ? "." : ascii ? "^" : "⋄") : (nltk ? "," : ascii ? "*" : "⋆");
        for (Tree child : step.children()) {
            Entry entry = head(child).entry();
            Span written = entry.categorySpan();
            SLASH.matcher(layout.source().text(written)).results().forEach(slash -> {
                int place = written.start() + slash.end();
                String marked = layout.source().text(new Span(written.start(), place))
                        + mode
                        + layout.source().text(new Span(place, written.end()));
                Prose word = Prose.words(List.of(entry.word()));
                add(new Candidate(
                        Slip.FEATURE,
                        entry.word(),
                        List.of(new Edit(new Span(place, place), mode)),
                        crossed ? -0.5 : 1,
                        Prose.of(
                                "Make {} {}, so that this slash cannot " + (crossed ? "cross." : "compose."),
                                word,
                                Prose.formula(marked)),
                        () -> Prose.of(
                                "{}, which a slash of {} allows because it has no " + (nltk ? "mark." : "mode."),
                                joins(step),
                                word)));
            });
        }
    }

    /** Follows the functors down to the word whose slashes the phrase has. */
    private static Tree.Leaf head(Tree tree) {
        Tree part = tree;
        while (part instanceof Tree.Node node) {
            boolean last = node.rule() instanceof Combinator.Directed rule
                    ? !rule.forward()
                    : !node.rule().title().equals("rp");
            part = node.children().get(last ? node.children().size() - 1 : 0);
        }
        return (Tree.Leaf) part;
    }

    private void turningOff(Tree.Node step) {
        String name = step.rule() instanceof Composition composition
                ? composition.family()
                : step.rule().title();
        int degree = step.rule() instanceof Composition composition ? composition.degree() : 1;
        String item = degree > 1 ? name + " " + (degree - 1) : "no " + name;
        layout.rules()
                .ifPresent(list -> add(new Candidate(
                        Slip.FEATURE,
                        "",
                        List.of(new Edit(new Span(list.end(), list.end()), ", " + item)),
                        2,
                        Prose.of("Add {} to the rules line.", Prose.formula(item)),
                        () -> Prose.of("{}, which the rules line allows.", joins(step)))));
    }

    private void deleting(Tree.Node step, Span statement) {
        SourceText source = layout.source();
        int line = source.lineOf(statement.start());
        add(new Candidate(
                Slip.EXTRA_ENTRY,
                "",
                List.of(Edit.deleting(source, statement)),
                0,
                Prose.of("Delete the rule on line " + line + "."),
                () -> Prose.of(
                        "The rule on line " + line + " makes {} {}.",
                        words(step),
                        Prose.oneOf(step.category().toString()))));
    }

    private Prose joins(Tree.Node step) {
        return Prose.of(
                "{} and {} are joined by {}",
                words(step.children().get(0)),
                words(step.children().get(1)),
                Prose.formula(step.rule().title()));
    }

    private Prose words(Tree tree) {
        return Prose.words(complaint.words().subList(tree.from(), tree.to()));
    }

    private void add(Candidate candidate) {
        found.putIfAbsent(candidate.edits(), candidate);
    }
}
