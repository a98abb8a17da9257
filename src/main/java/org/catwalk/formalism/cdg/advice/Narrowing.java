package org.catwalk.formalism.cdg.advice;

import static org.catwalk.text.Prose.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.catwalk.deduction.listing.Count;
import org.catwalk.formalism.cdg.lexicon.Entry;
import org.catwalk.formalism.cdg.lexicon.Membership;
import org.catwalk.formalism.cdg.lexicon.Offer;
import org.catwalk.formalism.cdg.lexicon.Statement;
import org.catwalk.formalism.cdg.reading.StructureReading;
import org.catwalk.grammar.Reading;
import org.catwalk.grammar.advice.Candidate;
import org.catwalk.grammar.advice.Complaint;
import org.catwalk.grammar.advice.Slip;
import org.catwalk.grammar.bank.Label;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;

/** Proposes what would shut an unwanted sentence or reading out. Only the entries of such a reading can be to blame. */
final class Narrowing {
    /** Almost any damage shuts a sentence out, so a change that does more than narrow must earn its place. */
    private static final double DAMAGE = 1.5;

    private final Situation situation;
    private final StructureReading unwanted;
    private final List<Reading> wanted;

    Narrowing(Situation situation, Complaint complaint) {
        this.situation = situation;
        this.unwanted = (StructureReading) complaint.unwanted().get(0);
        this.wanted = complaint.wanted();
    }

    List<Candidate> candidates(Habits habits) {
        Count before = situation.readings(situation.entries).count();
        List<Candidate> found = new ArrayList<>();
        Set<Span> seen = new HashSet<>();
        for (Entry entry : unwanted.entries()) {
            if (!seen.add(entry.offer().span())) {
                continue;
            }
            Site site = Site.of(situation.source, entry.offer());
            String word = entry.word();
            for (Change change : Slips.all(situation, habits, site, word)) {
                String text = site.after(change.edits());
                List<Offer> offers = change.effect() == Change.Effect.WIDENS
                                || change.laxity().parts().isEmpty()
                        ? List.of()
                        : situation.read(text);
                if (!offers.isEmpty()
                        && shutsOut(
                                situation
                                        .readings(situation.replacing(site, offers))
                                        .count(),
                                before)) {
                    found.add(Candidate.of(
                                    change.slip(),
                                    word,
                                    change.edits(),
                                    Prose.of("{}.", change.advice()),
                                    () -> blame(word, site, Prose.of(": {}", change.laxity())))
                            .doubted(change.doubt()
                                    + habits.changing(site, text)
                                    + (change.effect() == Change.Effect.NARROWS ? 0 : DAMAGE)));
                }
            }
            if (situation.sitesOf(word).size() > 1) {
                found.addAll(deletions(habits, site, entry));
            }
        }
        for (NamedArgument named : NamedArgument.all(situation)) {
            unwanted.entries().stream()
                    .filter(named::isUsedBy)
                    .findFirst()
                    .ifPresent(entry -> found.addAll(narrowings(named, entry, before)));
        }
        return found;
    }

    private List<Candidate> narrowings(NamedArgument named, Entry user, Count before) {
        Site site = Site.of(situation.source, user.offer());
        return named.narrowings().stream()
                .filter(change ->
                        shutsOut(situation.readings(named.entriesAfter(change)).count(), before))
                .map(change -> Candidate.of(
                                change.slip(),
                                user.word(),
                                change.edits(),
                                Prose.of("{}.", change.advice()),
                                () -> blame(user.word(), site, Prose.of(": {}", change.laxity())))
                        .doubted(change.doubt()))
                .toList();
    }

    private boolean shutsOut(Count now, Count before) {
        return wanted.isEmpty() ? !now.exceeds(BigInteger.ZERO) : now.exceeds(BigInteger.ZERO) && !now.equals(before);
    }

    /** A category goes from its statement, or the word from the statement or the class that gives it. */
    private List<Candidate> deletions(Habits habits, Site site, Entry entry) {
        String word = entry.word();
        Prose quoted = Situation.quote(word);
        Supplier<Prose> reason = () -> blame(word, site, Prose.plain(""));
        Statement statement = site.statement();
        List<Span> members =
                statement.members().stream().map(Statement.Member::span).toList();
        int category = statement.categories().stream()
                .map(Span::start)
                .toList()
                .indexOf(site.span().start());
        int sharers = situation.lexicon.wordsOf(statement).size();
        List<Candidate> found = new ArrayList<>();
        found.add(Candidate.of(
                        Slip.EXTRA_ENTRY,
                        word,
                        List.of(
                                statement.categories().size() > 1
                                        ? Site.dropping(statement.categories(), category)
                                        : wholeLine(site)),
                        Prose.of(
                                "Delete the category {} of {}" + (sharers > 1 ? " and the words that share it." : "."),
                                formula(site.text()),
                                quoted),
                        reason)
                .doubted(habits.removing(site) + (sharers > 1 ? 0.5 : -1)));
        int member = statement.members().stream()
                .map(one -> one.kind() == Statement.Kind.WORD ? one.text() : "")
                .toList()
                .indexOf(word);
        if (member >= 0 && members.size() > 1) {
            found.add(Candidate.of(
                            Slip.EXTRA_ENTRY,
                            word,
                            List.of(Site.dropping(members, member)),
                            Prose.of("Take {} out of the words that have {}.", quoted, formula(site.text())),
                            reason)
                    .doubted(-1));
        }
        String title = entry.membership().of().title();
        if (member < 0 && title.startsWith("$")) {
            Span own = entry.membership().span();
            List<Span> line = situation.lexicon.membersOf(title.substring(1)).values().stream()
                    .map(Membership::span)
                    .filter(span -> situation.source.lineOf(span.start()) == situation.source.lineOf(own.start()))
                    .toList();
            if (line.size() > 1 && line.contains(own)) {
                found.add(Candidate.of(
                                Slip.EXTRA_ENTRY,
                                word,
                                List.of(Site.droppingWithWeight(situation.source, own)),
                                Prose.of("Take {} out of the class {}.", quoted, formula(title.substring(1))),
                                reason)
                        .doubted(-1));
            }
        }
        return found;
    }

    /** A comment after the statement stays. */
    private Edit wholeLine(Site site) {
        SourceText source = situation.source;
        Span line = source.line(source.lineOf(site.span().start()));
        int comment = source.text(new Span(site.span().end(), line.end())).indexOf('%');
        return new Edit(
                new Span(
                        line.start(),
                        comment < 0
                                ? Math.min(line.end() + 1, source.text().length())
                                : site.span().end() + comment),
                "");
    }

    private Prose blame(String word, Site site, Prose part) {
        return difference()
                .map(arc -> Prose.of(
                        "Only in this reading {}, which the entry {} of {} allows{}.",
                        arc,
                        formula(site.text()),
                        Situation.quote(word),
                        part))
                .orElseGet(() -> Prose.of(
                        "The entry {} of {} lets " + (wanted.isEmpty() ? "the sentence" : "this reading") + " in{}.",
                        formula(site.text()),
                        Situation.quote(word),
                        part));
    }

    /** Says what is so with no mistake in mind. */
    Prose reason() {
        Entry root = unwanted.entries().get(unwanted.root());
        return difference()
                .map(arc -> Prose.of("Only in this reading {}.", arc))
                .orElseGet(() -> Prose.of(
                        "The entry {} of {} finds all that it needs, and so heads the sentence.",
                        formula(situation.source.text(root.offer().span())),
                        Situation.quote(root.word())));
    }

    /** Finds a word whose arc is in none of the wanted readings. */
    private Optional<Prose> difference() {
        List<Label> labels = unwanted.labels();
        List<List<Label>> others = wanted.stream()
                .map(reading -> ((StructureReading) reading).labels())
                .toList();
        return IntStream.range(0, others.isEmpty() ? 0 : labels.size())
                .filter(word -> labels.get(word).head().orElse(0) > 0
                        && others.stream().noneMatch(other -> other.get(word).equals(labels.get(word))))
                .mapToObj(word -> Prose.of(
                        "is {} the {} of {}",
                        unwanted.phrase(word),
                        formula(labels.get(word).tag()),
                        Situation.quote(
                                situation.words.get(labels.get(word).head().orElseThrow() - 1))))
                .findFirst();
    }
}
