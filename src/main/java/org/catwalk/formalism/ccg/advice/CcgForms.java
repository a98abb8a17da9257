package org.catwalk.formalism.ccg.advice;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.category.Category.Primitive;
import org.catwalk.formalism.ccg.lexicon.Layout;
import org.catwalk.formalism.ccg.lexicon.Lexicon;
import org.catwalk.formalism.ccg.parser.CcgCalculus;
import org.catwalk.formalism.ccg.rule.RuleSet;
import org.catwalk.grammar.advice.slash.Form;
import org.catwalk.grammar.advice.slash.SlashLexicon;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.Settings;
import org.catwalk.lambda.Logical;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.TermReader;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.text.Words;

/** A lexicon as the proposer for slash categories sees it. */
final class CcgForms implements SlashLexicon {
    private final CcgCalculus calculus;
    private final Lexicon lexicon;
    private final Layout layout;
    private final SourceText source;
    private final boolean nltk;
    private final Map<String, Form> families = new HashMap<>();
    private final List<SlashLexicon.Entry> entries = new ArrayList<>();
    private final List<Abbreviation> abbreviations = new ArrayList<>();

    /** For each primitive, these are the features that the file writes on it, each with how it is spelt. */
    private final Map<String, Set<String>> features = new HashMap<>();

    /** Most of the file's entries have this sign. */
    private final String arrow;

    /** The words are those of the sentence, to which patterns may give entries. */
    CcgForms(CcgCalculus calculus, List<String> words) {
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
        abbreviations.add(new Abbreviation(family.name(), form, family.categorySpan()));
    }

    private Form form(String text) {
        Form form = FormReader.read(text, families, this::isVariable);
        for (Form part : form.subforms()) {
            if (part instanceof Form.Atom atom) {
                features.computeIfAbsent(atom.base(), unseen -> new LinkedHashSet<>())
                        .addAll(featuresOf(atom).stream()
                                .filter(feature -> !feature.contains("?"))
                                .toList());
            }
        }
        return form;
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
    public List<Abbreviation> abbreviations() {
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
        if (!sought.base().equals(found.base())) {
            return false;
        }
        List<String> given = featuresOf(found);
        return featuresOf(sought).stream()
                .allMatch(wanted ->
                        given.contains(wanted) || (!nltk && given.stream().noneMatch(other -> clash(wanted, other))));
    }

    private static boolean clash(String one, String other) {
        return attribute(one).equals(attribute(other)) && !isOpen(one) && !isOpen(other);
    }

    private static boolean isOpen(String feature) {
        return feature.contains("?") || feature.equals("nb") || feature.matches("X[0-9]*");
    }

    /** A feature is dropped, changed or added. Under unification it changes only to another value of its attribute. */
    @Override
    public List<Form.Atom> withOtherFeatures(Form.Atom atom) {
        List<String> own = featuresOf(atom);
        Set<List<String>> variants = new LinkedHashSet<>();
        for (String old : own) {
            variants.add(own.stream().filter(feature -> !feature.equals(old)).toList());
        }
        for (String other : features.getOrDefault(atom.base(), Set.of())) {
            if (own.contains(other)) {
                continue;
            }
            List<String> rivals = own.stream()
                    .filter(old -> nltk || attribute(old).equals(attribute(other)))
                    .toList();
            rivals.forEach(old -> variants.add(own.stream()
                    .map(feature -> feature.equals(old) ? other : feature)
                    .toList()));
            if (nltk || rivals.isEmpty()) {
                variants.add(Stream.concat(own.stream(), Stream.of(other)).toList());
            }
        }
        return variants.stream()
                .map(list -> new Form.Atom(atom.base() + (list.isEmpty() ? "" : "[" + String.join(",", list) + "]")))
                .toList();
    }

    private static List<String> featuresOf(Form.Atom atom) {
        String name = atom.name();
        int open = name.indexOf('[');
        return open < 0 || name.startsWith("(")
                ? List.of()
                : List.of(name.substring(open + 1, name.indexOf(']')).split(",", -1));
    }

    private static String attribute(String feature) {
        return feature.substring(0, Math.max(0, feature.indexOf('=')));
    }

    /** Substitution lets one atom serve twice, but it is too rare to give up the count for. */
    @Override
    public boolean conservesAtoms(Settings settings) {
        return lexicon.ownRules().findAny().isEmpty()
                && calculus.goals().all().size() == 1
                && entries.stream()
                        .map(entry -> entry.category().target())
                        .noneMatch(target -> target instanceof Form.Atom atom
                                && (atom.name().startsWith("(") || (!nltk && Primitive.isBuiltIn(atom.base()))));
    }

    @Override
    public boolean composes(Settings settings) {
        return !calculus.set().degrees().isEmpty();
    }
}
