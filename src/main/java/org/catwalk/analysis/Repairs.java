package org.catwalk.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.catwalk.deduction.Trace;
import org.catwalk.grammar.Formalism;
import org.catwalk.grammar.Grammar;
import org.catwalk.grammar.LexicalEntry;
import org.catwalk.grammar.advice.Mender;
import org.catwalk.grammar.advice.Proposal;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.parsing.Parse;
import org.catwalk.parsing.Parser;
import org.catwalk.parsing.Verdict;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.Token;
import org.catwalk.text.Words;

/** Tries changes to the entries of a rejected sentence's words, and keeps those after which it is accepted. */
public final class Repairs {
    private static final int MOST = 6;
    private static final int MOST_ENTRIES = 4;
    private static final int MOST_SUITE_SENTENCES = 40;
    /** A wrong entry can make parsing explode, so a trial may take only this many items more than some times the parse. */
    private static final int SPARE_ITEMS = 1200;

    private static final int GROWTH = 4;

    private final Settings limited;
    private final Parse parse;
    private final Formalism formalism;
    private final SourceText source;
    private final Settings settings;
    private final Suite suite;
    private final Budget budget;
    private final Set<String> tried = new HashSet<>();
    /** Two changes may spell the same categories, one with an abbreviation and one without. */
    private final Set<List<String>> outcomes = new HashSet<>();

    private final Map<Expectation, Boolean> passedBefore = new HashMap<>();
    private final List<Repair> found = new ArrayList<>();

    private Repairs(Parse parse, SourceText source, Suite suite, Budget budget) {
        this.parse = parse;
        this.formalism = parse.parser().grammar().formalism();
        this.source = source;
        this.settings = parse.parser().settings();
        this.suite = suite;
        this.limited = Settings.DEFAULT.with(
                Option.MAX_ITEMS.name(), Long.toString(SPARE_ITEMS + (long) GROWTH * parse.items()));
        this.budget = budget;
    }

    /** Best first. When the budget is spent, those found so far. The grammar must have been read from this text. */
    public static List<Repair> of(Parse parse, SourceText source, Suite suite, Budget budget) {
        Repairs search = new Repairs(parse, source, suite, budget);
        if (parse.verdict() == Verdict.REJECTED
                && Collections.indexOfSubList(parse.words(), parse.unknownWords()) >= 0
                && parse.tokens().equals(parse.words())) {
            try {
                parse.parser().grammar().mender().ifPresent(search::run);
            } catch (LimitReached spent) {
                return search.best();
            }
        }
        return search.best();
    }

    private List<Repair> best() {
        return found.stream().sorted(Repair.BEST_FIRST).limit(MOST).toList();
    }

    private void run(Mender mender) {
        List<String> words = parse.words();
        // Unknown words side by side may be one entry, such as a name.
        List<String> suspects = parse.unknownWords().isEmpty()
                ? words.stream().distinct().toList()
                : List.of(Words.join(parse.unknownWords()));
        List<Token> tokens = new ArrayList<>();
        formalism.read(source, tokens::add);
        for (String word : suspects) {
            mender.variants(word, source).forEach(proposal -> attempt(word, proposal));
            slips(word, tokens).forEach(proposal -> attempt(word, proposal));
        }
        // Inference is slow, and is spared where a plain change has mended a whole suite.
        for (int i = 0; i < words.size() && !isRestored(); i++) {
            String word = words.get(i);
            if (suspects.contains(word)) {
                inferred(mender, words, i).forEach(proposal -> attempt(word, proposal));
            }
        }
        List<String> meanings = suite.expectations().stream()
                .flatMap(line -> line.meaning().stream())
                .toList();
        for (Repair added : best()) {
            if (added.replaces().isEmpty() && !isRestored()) {
                mender.meaningful(Proposal.adding(added.kind(), added.add()), meanings)
                        .forEach(proposal -> attempt(added.word(), proposal));
            }
        }
        parse.unknownWords().forEach(word -> complete(mender, word));
    }

    /** A new word may need several entries. Each further one is inferred from a suite sentence that still fails. */
    private void complete(Mender mender, String word) {
        Optional<Repair> sofar = best().stream().findFirst();
        for (int entries = 1; entries < MOST_ENTRIES && sofar.isPresent() && !isRestored(); entries++) {
            Repair first = sofar.get();
            Grammar grammar = read(first).orElseThrow();
            suite.expectations().stream()
                    .filter(line -> line.grammatical() && line.words().contains(word))
                    .limit(MOST_SUITE_SENTENCES)
                    .filter(line -> !passes(line, grammar))
                    .limit(1)
                    .flatMap(line -> inferred(mender, line.words(), line.words().indexOf(word)).stream())
                    .forEach(next -> attempt(word, Proposal.adding(next.kind(), first.add() + "\n" + next.text())));
            found.removeIf(
                    longer -> longer.add().startsWith(first.add() + "\n") && longer.failing() >= first.failing());
            sofar = best().stream().findFirst().filter(better -> better.failing() < first.failing());
        }
    }

    private Optional<Grammar> read(Repair repair) {
        return formalism
                .read(new SourceText("", repair.edit(source).applyTo(source.text())), Token.IGNORED)
                .grammar();
    }

    private boolean isRestored() {
        return found.stream().anyMatch(repair -> repair.mended() > 0 && repair.failing() == 0);
    }

    /** An inference that grows too large is given up, and the next word has its turn. */
    private List<Proposal> inferred(Mender mender, List<String> words, int index) {
        budget.check();
        try {
            return mender.inferred(words, index, source, settings, bounded().budget(budget::isSpent));
        } catch (LimitReached tooLarge) {
            return List.of();
        }
    }

    /** Slips of the pen in the word's entries: one slash for the other, or one name for another of the file. */
    private List<Proposal> slips(String word, List<Token> tokens) {
        Map<Token.Kind, Set<String>> names = tokens.stream()
                .filter(token -> token.kind() == Token.Kind.ATOM || token.kind() == Token.Kind.ABBREVIATION)
                .collect(Collectors.groupingBy(
                        Token::kind,
                        Collectors.mapping(
                                token -> source.text(token.span()), Collectors.toCollection(LinkedHashSet::new))));
        List<Span> statements = parse.parser().grammar().entries().stream()
                .filter(entry -> entry.words().contains(word))
                .map(LexicalEntry::source)
                .toList();
        List<Proposal> slips = new ArrayList<>();
        for (Token token : tokens) {
            if (statements.stream()
                    .anyMatch(statement -> statement.touches(token.span().start()))) {
                String text = source.text(token.span());
                if (names.containsKey(token.kind())) {
                    names.get(token.kind())
                            .forEach(name -> slips.add(Proposal.replacing(Proposal.Kind.RENAMED, token.span(), name)));
                } else if (token.kind() == Token.Kind.CONNECTIVE && (text.equals("/") || text.equals("\\"))) {
                    slips.add(Proposal.replacing(Proposal.Kind.TURNED, token.span(), text.equals("/") ? "\\" : "/"));
                }
            }
        }
        return slips;
    }

    private void attempt(String word, Proposal proposal) {
        budget.check();
        OptionalInt line = proposal.replaced().stream()
                .mapToInt(span -> source.lineOf(span.start()))
                .findFirst();
        String add = proposal.replaced()
                .map(span -> source.text(new Span(source.line(line.getAsInt()).start(), span.start()))
                        + proposal.text()
                        + source.text(new Span(
                                span.end(),
                                source.line(source.lineOf(span.end())).end())))
                .orElse(proposal.text());
        if (tried.add(line + add)) {
            Repair draft = new Repair(word, add, line, proposal.kind(), 0, 0, 0);
            read(draft)
                    .filter(this::accepts)
                    .filter(mended -> proposal.kind() != Proposal.Kind.TURNED
                            || outcomes.add(mended.entries().stream()
                                    .map(LexicalEntry::category)
                                    .toList()))
                    .flatMap(mended -> judged(draft, mended))
                    .ifPresent(found::add);
        }
    }

    private Settings bounded() {
        return settings.overriddenBy(limited);
    }

    private boolean accepts(Grammar grammar) {
        try {
            Parser parser = new Parser(grammar, bounded());
            return parser.parse(parse.words(), parser.budget(budget::isSpent), Trace.NONE)
                            .verdict()
                    == Verdict.ACCEPTED;
        } catch (OptionException noLongerFits) {
            return false;
        }
    }

    /** In a large suite only the first sentences with this word are run. One that is outranked already is given up. */
    private Optional<Repair> judged(Repair draft, Grammar grammar) {
        List<Expectation> all = suite.expectations();
        Optional<Repair> last = best().stream().skip(MOST - 1).findFirst();
        int broken = 0;
        int mended = 0;
        int failing = 0;
        for (Expectation line : all.stream()
                .filter(line -> all.size() <= MOST_SUITE_SENTENCES
                        || Collections.indexOfSubList(line.words(), Words.split(draft.word())) >= 0)
                .limit(MOST_SUITE_SENTENCES)
                .toList()) {
            boolean before = passedBefore.computeIfAbsent(
                    line, unseen -> passes(line, parse.parser().grammar()));
            boolean after = passes(line, grammar);
            broken += before && !after ? 1 : 0;
            mended += !before && after ? 1 : 0;
            failing += after ? 0 : 1;
            if (last.isPresent() && broken > last.get().broken()) {
                return Optional.empty();
            }
        }
        budget.check();
        return Optional.of(
                new Repair(draft.word(), draft.add(), draft.replaces(), draft.kind(), broken, mended, failing));
    }

    private boolean passes(Expectation line, Grammar grammar) {
        return line.attempt(grammar, limited, budget::isSpent).status() == Expectation.Status.PASSED;
    }
}
