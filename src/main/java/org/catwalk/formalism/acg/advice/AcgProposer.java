package org.catwalk.formalism.acg.advice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.formalism.acg.lexicon.Blocks;
import org.catwalk.formalism.acg.lexicon.Lexicon;
import org.catwalk.formalism.acg.parser.Setup;
import org.catwalk.grammar.Algorithm;
import org.catwalk.grammar.advice.Alternative;
import org.catwalk.grammar.advice.Candidate;
import org.catwalk.grammar.advice.Complaint;
import org.catwalk.grammar.advice.Proposer;
import org.catwalk.grammar.capability.OwnInput;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.Settings;
import org.catwalk.lambda.Type;
import org.catwalk.limit.Budget;
import org.catwalk.text.Prose;

/** Proposes edits to the signatures and lexicons of a file, and other lexicons, goals and bounds. */
public record AcgProposer(Blocks blocks) implements Proposer {
    private static final int MOST_RAISED = 12;

    @Override
    public List<Candidate> candidates(Complaint complaint, Budget budget) {
        return inquire(complaint, budget, inquiry -> {
            if (inquiry.unknownWords().isEmpty()) {
                new OrderSlips(inquiry).propose();
                new TypeSlips(inquiry).propose();
                new ArgumentSlips(inquiry).propose();
            }
            if (complaint.isRejection()) {
                new WordSlips(inquiry).propose();
                new NewEntries(inquiry).proposeLikeOthers();
            } else {
                new NewEntries(inquiry).proposeDeleting();
            }
        });
    }

    @Override
    public List<Candidate> lastResorts(Complaint complaint, Budget budget) {
        return complaint.isRejection()
                ? inquire(complaint, budget, inquiry -> new NewEntries(inquiry).proposeUnlikely())
                : List.of();
    }

    /** Only a sentence gets edits, as the guesses are about words and their order. */
    private List<Candidate> inquire(Complaint complaint, Budget budget, Consumer<Inquiry> guesses) {
        if (!readsWords(complaint.settings())) {
            return List.of();
        }
        Inquiry inquiry = new Inquiry(complaint, Setup.of(blocks, complaint.settings()), budget);
        guesses.accept(inquiry);
        return inquiry.candidates();
    }

    private static boolean readsWords(Settings settings) {
        return !settings.isOn(Setup.TERM) && !settings.isOn(Setup.ABSTRACT);
    }

    @Override
    public List<Alternative> alternatives(Complaint complaint, Budget budget) {
        Settings settings = complaint.settings();
        Setup setup = Setup.of(blocks, settings);
        List<Alternative> all = new ArrayList<>();
        for (Lexicon other : blocks.lexicons().values()) {
            // A later stage of a chain takes any tree of the stage before, so it would let in any row of words.
            boolean laterStage = !other.source().equals(setup.signature())
                    && blocks.lexicons().values().stream()
                            .anyMatch(earlier -> earlier.target().equals(other.source()));
            setup.lexicon()
                    .filter(own -> !own.equals(other) && !laterStage)
                    .ifPresent(own -> all.add(lexicon(complaint, own, other)));
        }
        for (Type.Atom atom : setup.signature().atoms()) {
            if (!atom.equals(setup.goal())
                    && setup.signature().usualGoal().filter(atom::equals).isEmpty()) {
                all.add(Alternative.goal(complaint, atom.name(), setup.goal().toString()));
            }
        }
        for (Option bound : List.of(Setup.MAX_COMPLEXITY, Setup.MAX_PEAK)) {
            settings.number(bound, 0)
                    .ifPresent(given -> raised(complaint, bound, given, budget).ifPresent(all::add));
        }
        for (Option kind : readsWords(settings) ? List.of(Setup.ABSTRACT, Setup.TERM) : List.<Option>of()) {
            if (complaint.words().size() > 1) {
                all.add(new Alternative(
                        settings.with(kind.name(), "true"),
                        1,
                        Prose.of("Use {}.", Prose.formula(kind.flag())),
                        Prose.of(
                                "{} is " + (kind.equals(Setup.TERM) ? "an object" : "an abstract")
                                        + " term, but it is being read as a sentence.",
                                Prose.words(complaint.words()))));
            }
        }
        return all;
    }

    private Alternative lexicon(Complaint complaint, Lexicon own, Lexicon other) {
        Settings unnamed = complaint.settings().with(Setup.LEXICON.name(), "");
        boolean usual = Setup.ifUsable(blocks, unnamed)
                .flatMap(Setup::lexicon)
                .filter(other::equals)
                .isPresent();
        return new Alternative(
                usual ? unnamed : unnamed.with(Setup.LEXICON.name(), other.name()),
                -1,
                usual
                        ? Prose.of(
                                "Leave out {}, so that {} is used.",
                                Prose.formula("--lexicon " + own.name()),
                                Reasons.name(other))
                        : Prose.of("Use {}.", Prose.formula("--lexicon " + other.name())),
                Prose.of(
                        "{} belongs to the lexicon {}, not to {}.",
                        Prose.words(complaint.words()),
                        Reasons.name(other),
                        Reasons.name(own)));
    }

    /** Finds the least bound under which the sentence has a reading. */
    private Optional<Alternative> raised(Complaint complaint, Option bound, int given, Budget budget) {
        Setup setup = Setup.of(blocks, complaint.settings());
        Predicate<Settings> accepts = settings -> {
            Algorithm algorithm = setup.algorithm("auto", settings);
            return algorithm
                            .as(OwnInput.class)
                            .flatMap(own -> own.input().vocabulary())
                            .map(known -> known.containsAll(complaint.words()))
                            .orElse(true)
                    && algorithm
                            .search(complaint.words(), budget, Trace.NONE)
                            .run()
                            .count()
                            .exceeds(BigInteger.ZERO);
        };
        IntFunction<Settings> with = most -> complaint.settings().with(bound.name(), Integer.toString(most));
        if (!accepts.test(complaint.settings().with(bound.name(), ""))) {
            return Optional.empty();
        }
        return IntStream.rangeClosed(given + 1, given + MOST_RAISED)
                .filter(most -> accepts.test(with.apply(most)))
                .boxed()
                .findFirst()
                .map(least -> new Alternative(
                        with.apply(least),
                        -1.5,
                        Prose.of("Raise {} to " + least + ".", Prose.formula(bound.flag())),
                        Prose.of(
                                "The simplest reading of {} has " + bound.name().replace("max-", "") + " " + least
                                        + ", but {} allows only " + given + ".",
                                Prose.words(complaint.words()),
                                Prose.formula(bound.flag()))));
    }

    @Override
    public Prose reason(Complaint complaint, Budget budget) {
        return Reasons.plain(complaint, Setup.of(blocks, complaint.settings()), budget);
    }
}
