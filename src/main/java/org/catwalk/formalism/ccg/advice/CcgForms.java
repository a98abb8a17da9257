package org.catwalk.formalism.ccg.advice;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.category.Category.Primitive;
import org.catwalk.formalism.ccg.lexicon.Goals;
import org.catwalk.formalism.ccg.lexicon.Layout;
import org.catwalk.formalism.ccg.lexicon.Lexicon;
import org.catwalk.formalism.ccg.parser.CcgCalculus;
import org.catwalk.formalism.ccg.parser.Recogniser;
import org.catwalk.formalism.ccg.rule.Phrase;
import org.catwalk.formalism.ccg.rule.RuleSet;
import org.catwalk.grammar.advice.Candidate;
import org.catwalk.grammar.advice.Complaint;
import org.catwalk.grammar.advice.slash.Form;
import org.catwalk.grammar.advice.slash.SlashLexicon;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.Settings;
import org.catwalk.lambda.Logical;
import org.catwalk.lambda.Meaning;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.TermReader;
import org.catwalk.limit.Budget;
import org.catwalk.limit.LimitReached;
import org.catwalk.source.Edit;
import org.catwalk.source.Scanner;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;
import org.catwalk.text.Words;

/** A lexicon as the proposer for slash categories sees it. */
final class CcgForms implements SlashLexicon {
    /** A quick trial gives up at this many items, and leaves the verdict to the adviser. */
    private static final int MOST_ITEMS = 20_000;

    private final CcgCalculus calculus;
    private final Lexicon lexicon;
    private final Layout layout;
    private final SourceText source;
    private final boolean nltk;
    private final Map<String, Form> families = new HashMap<>();
    private final List<SlashLexicon.Entry> entries = new ArrayList<>();
    private final List<SlashLexicon.Abbreviation> abbreviations = new ArrayList<>();

    private final Features features;
    private final Form conjunction;
    private final List<String> words;
    private final Form firstGoal;
    private final Balance balance;
    private final Recogniser recogniser;
    private final Map<Form.Atom, List<Form.Atom>> changes = new ConcurrentHashMap<>();
    private final Map<Form, Category> categories = new ConcurrentHashMap<>();

    /** Most of the file's entries have this sign. */
    private final String arrow;

    CcgForms(CcgCalculus calculus, Complaint complaint) {
        this.words = complaint.words();

        this.recogniser = new Recogniser(calculus);
        this.balance = new Balance(calculus);
        this.calculus = calculus;
        this.lexicon = calculus.lexicon();
        this.layout = lexicon.layout();
        this.source = layout.source();
        this.nltk = lexicon.set() == RuleSet.Name.NLTK;
        Deque<Layout.Family> pending = new ArrayDeque<>(layout.families());
        Map<String, Form> forms = new HashMap<>();
        Map<String, Integer> arrows = new LinkedHashMap<>(Map.of("=>", 0));
        for (org.catwalk.formalism.ccg.lexicon.Entry entry : withGuesses(words)) {
            while (!pending.isEmpty()
                    && pending.peek().source().start() < entry.source().start()) {
                define(pending.remove());
                forms.clear();
            }
            Span head = new Span(
                    entry.source().start(),
                    entry.source().start() + entry.head().length());
            List<String> before = Words.split(source.text(
                    new Span(entry.source().start(), entry.categorySpan().start())));
            arrows.merge(before.size() > 1 ? before.get(before.size() - 1) : "=>", 1, Integer::sum);
            entries.add(new SlashLexicon.Entry(
                    List.of(entry.word()),
                    forms.computeIfAbsent(source.text(entry.categorySpan()), this::form),
                    entry.source(),
                    head,
                    entry.categorySpan(),
                    entry.term()
                            .map(term -> meaning(
                                    new Span(
                                            entry.categorySpan().end(),
                                            entry.source().end()),
                                    term))));
        }
        pending.forEach(this::define);
        this.firstGoal = goal(complaint.settings());
        this.features = new Features(
                nltk, Stream.concat(entries.stream().map(SlashLexicon.Entry::category), Stream.of(firstGoal)));
        this.conjunction = form(nltk ? "var\\.,var/.,var" : Primitive.CONJUNCTION);
        this.arrow =
                Collections.max(arrows.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    private List<org.catwalk.formalism.ccg.lexicon.Entry> withGuesses(List<String> words) {
        return Stream.concat(
                        lexicon.entries().stream(),
                        words.stream()
                                .distinct()
                                .filter(word -> !lexicon.vocabulary().contains(word))
                                .flatMap(word -> lexicon.entriesOf(word).stream()))
                .sorted(Comparator.comparingInt(entry -> entry.source().start()))
                .toList();
    }

    private void define(Layout.Family family) {
        Form form = form(source.text(family.categorySpan()));
        families.put(family.name(), form);
        abbreviations.add(new SlashLexicon.Abbreviation(family.name(), form, family.categorySpan()));
    }

    private Form form(String text) {
        return FormReader.read(text, families, this::isVariable);
    }

    private boolean isVariable(String name) {
        return name.equals(Category.Variable.KEYWORD)
                || (!nltk
                        && Category.Variable.LETTERS.contains(name)
                        && !lexicon.primitives().contains(name));
    }

    /** The tail is what follows the category: perhaps a weight, and then the meaning in braces or after a colon. */
    private Meaning meaning(Span tail, Term term) {
        String text = source.text(tail);
        int open = IntStream.of(text.indexOf('{'), text.indexOf(':'))
                .filter(at -> at >= 0)
                .min()
                .orElse(-1);
        int lambdas = 0;
        for (Term rest = term; rest instanceof Term.Abstraction abstraction; rest = abstraction.body()) {
            lambdas++;
        }
        int start = tail.end() - text.substring(open + 1).stripLeading().length();
        Span written = new Span(start, Math.max(start, tail.end() - (text.startsWith("{", open) ? 1 : 0)));
        return new Meaning(written, lambdas, ownConstants(term));
    }

    private static List<String> ownConstants(Term term) {
        return term.constants().stream()
                .filter(name -> Logical.named(name).isEmpty())
                .toList();
    }

    @Override
    public List<SlashLexicon.Entry> entries() {
        return entries;
    }

    @Override
    public List<SlashLexicon.Abbreviation> abbreviations() {
        return abbreviations;
    }

    /** Of several goals the first stands for all. The first primitive is the goal even if a family hides it. */
    @Override
    public Form goal(Settings settings) {
        boolean named = settings.get(Option.GOAL).isPresent() || layout.goals().isPresent();
        return FormReader.read(calculus.goals().all().get(0).text(), named ? families : Map.of(), this::isVariable);
    }

    @Override
    public List<Edit> settingGoal(SourceText text, String category) {
        if (layout.goals().isPresent()) {
            Span goals = layout.goals().get();
            return List.of(
                    calculus.goals().all().size() > 1
                            ? new Edit(new Span(goals.end(), goals.end()), ", " + category)
                            : new Edit(calculus.goals().all().get(0).source(), category));
        }
        List<String> names =
                new ArrayList<>(Words.split(source.text(layout.primitives()).replace(',', ' ')));
        if (!names.remove(category)) {
            return List.of(layout.lineAfter(layout.primitives(), "goal " + category));
        }
        names.add(0, category);
        return List.of(new Edit(layout.primitives(), String.join(", ", names)));
    }

    @Override
    public boolean resultFirst() {
        return true;
    }

    @Override
    public String statement(List<String> words, String category, Optional<String> meaning) {
        return org.catwalk.formalism.ccg.lexicon.Entry.headOf(String.join("_", words)) + " " + arrow + " " + category
                + meaning.map(term -> arrow.equals(":=") ? " : " + term : " {" + term + "}")
                        .orElse("");
    }

    @Override
    public Edit adding(SourceText text, Span after, String statement) {
        return layout.lineAfter(after, statement);
    }

    @Override
    public List<String> constants(String meaning) {
        return TermReader.constantsOf(meaning);
    }

    @Override
    public boolean fits(Form.Atom sought, Form.Atom found) {
        return features.fits(sought, found) || changed(found).stream().anyMatch(other -> features.fits(sought, other));
    }

    /** Lists the primitives that a {@code unary} rule makes of this one. */
    private List<Form.Atom> changed(Form.Atom atom) {
        return lexicon.unary().isEmpty() || atom.name().startsWith("(")
                ? List.of()
                : changes.computeIfAbsent(
                        atom,
                        unseen -> calculus.changes(Phrase.of(category(atom))).stream()
                                .map(result -> result.phrase().category())
                                .filter(Primitive.class::isInstance)
                                .map(result -> new Form.Atom(result.toString()))
                                .toList());
    }

    /** A functor that is called for by a bare noun is probably meant for the noun phrase that a rule makes of it. */
    private Form afterChanges(Form category) {
        if (!(category instanceof Form.Slash slash) || slash.isModifier()) {
            return category;
        }
        Form argument = slash.argument() instanceof Form.Atom atom
                ? changed(atom).stream().findFirst().orElse(atom)
                : slash.argument();
        return new Form.Slash(afterChanges(slash.result()), slash.forward(), slash.marks(), argument);
    }

    @Override
    public List<Form.Atom> withOtherFeatures(Form.Atom atom) {
        return features.variants(atom);
    }

    /** Any word may be a conjunction, which application alone never calls for. */
    @Override
    public List<Form> generalised(Form category) {
        return List.of(features.loosened(category), features.loosened(afterChanges(category)), conjunction);
    }

    /** A conjunction is about as likely as a preposition, though NLTK's looks large and the textbooks' looks small. */
    @Override
    public double oddness(Form category) {
        return category.equals(conjunction) ? (nltk ? -2.5 : 0.3) : features.oddness(category);
    }

    @Override
    public double oddness(Form old, Form meant) {
        // Obstacles proposes to take a mode off, and can say why.
        boolean lifts = FormReader.write(old, false).equals(FormReader.write(meant, false));
        return lifts || meant.equals(conjunction) ? 2 : features.oddness(old, meant);
    }

    /** As a conjunction a verb joins its subject to its object, which mends many sentences and is never what was meant. */
    Candidate weighed(Candidate candidate) {
        String added = statement(List.of(candidate.word()), Primitive.CONJUNCTION, Optional.empty());
        boolean farFetched =
                candidate.edits().stream().anyMatch(edit -> edit.text().contains(added))
                        && lexicon.entriesOf(candidate.word()).stream()
                                .anyMatch(entry -> entry.category().arity() > 1);
        return farFetched ? candidate.doubted(4) : candidate;
    }

    /** Coordination, substitution and the file's own rules all break the plain count, so {@link Balance} takes its place. */
    @Override
    public boolean conservesAtoms(Settings settings) {
        return false;
    }

    @Override
    public boolean mayProve(List<List<Form>> given, Form goal, Budget budget) {
        boolean usual = goal.equals(firstGoal);
        if ((!usual || calculus.goals().all().size() == 1) && !balance.allows(given, goal)) {
            return false;
        }
        try {
            Goals goals = usual ? calculus.goals() : lexicon.readGoals(Scanner.of(FormReader.write(goal, true)));
            List<List<Category>> categories = given.stream()
                    .map(own -> own.stream().map(this::category).toList())
                    .toList();
            Budget trial = new Budget(null, OptionalInt.of(MOST_ITEMS), budget::isSpent);
            return recogniser.wholes(words, categories, trial).stream()
                    .anyMatch(whole -> !goals.metBy(whole).isEmpty());
        } catch (SyntaxException | LimitReached unsure) {
            return true;
        }
    }

    private Category category(Form form) {
        return categories.computeIfAbsent(
                form, unseen -> lexicon.readCategory(Scanner.of(FormReader.write(form, true))));
    }

    @Override
    public boolean composes(Settings settings) {
        return !calculus.set().degrees().isEmpty();
    }
}
