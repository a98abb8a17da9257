package org.catwalk.formalism.ccg.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.catwalk.formalism.ccg.lexicon.Layout;
import org.catwalk.formalism.ccg.lexicon.Lexicon;
import org.catwalk.formalism.ccg.rule.Combinator;
import org.catwalk.grammar.advice.Candidate;
import org.catwalk.grammar.advice.Slip;
import org.catwalk.grammar.advice.slash.Form;
import org.catwalk.grammar.advice.slash.SlashLexicon;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;
import org.catwalk.text.Words;

/** Undoes a wrong name or feature in a {@code unary}, {@code binary} or {@code raise} line. */
final class RuleSlips {
    /** A grammar with more rules than this came from a treebank, and has no slips of the pen. */
    static final int MOST_RULES = 20;

    private static final Pattern ATOM = Pattern.compile("\\p{L}[\\p{L}\\p{M}\\p{N}_]*(?:\\[[^\\]]*])?");
    private static final Pattern CATEGORIES = Pattern.compile("\\S+\\h+([^{@]*[^{@\\h])");

    private RuleSlips() {}

    static List<Candidate> of(Lexicon lexicon, SlashLexicon forms) {
        List<Span> rules = Stream.<Combinator>concat(lexicon.ownRules(), lexicon.raising().stream())
                .flatMap(rule -> rule.source().stream())
                .toList();
        List<String> names = Stream.concat(
                        lexicon.primitives().stream(),
                        lexicon.layout().families().stream().map(Layout.Family::name))
                .distinct()
                .toList();
        SourceText source = lexicon.layout().source();
        List<Candidate> candidates = new ArrayList<>();
        for (Span rule : rules.size() > MOST_RULES ? List.<Span>of() : rules) {
            Matcher sides = CATEGORIES.matcher(source.text()).region(rule.start(), rule.end());
            if (!sides.lookingAt()) {
                continue;
            }
            Span written = new Span(sides.start(1), sides.end(1));
            ATOM.matcher(source.text())
                    .region(written.start(), written.end())
                    .results()
                    .forEach(name -> {
                        Span place = new Span(name.start(), name.end());
                        Form.Atom atom = new Form.Atom(String.join("", Words.split(name.group())));
                        forms.withOtherFeatures(atom)
                                .forEach(other -> candidates.add(
                                        candidate(Slip.FEATURE, source, written, new Edit(place, other.name()))));
                        names.stream()
                                .filter(other -> !other.equals(atom.base()))
                                .forEach(other ->
                                        candidates.add(candidate(Slip.ATOM, source, written, new Edit(place, other))));
                    });
        }
        return candidates;
    }

    private static Candidate candidate(Slip slip, SourceText source, Span written, Edit edit) {
        int line = source.lineOf(written.start());
        Prose old = Prose.formula(source.text(edit.span()));
        Prose meant = Prose.formula(edit.text());
        return new Candidate(
                slip,
                "",
                List.of(edit),
                0.5,
                Prose.of("Write {} for {} in the rule on line " + line + ".", meant, old),
                () -> Prose.of(
                        "The rule {} on line " + line + " has {} where this sentence needs {}.",
                        Prose.formula(source.text(written)),
                        old,
                        meant));
    }
}
