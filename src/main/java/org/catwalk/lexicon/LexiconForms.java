package org.catwalk.lexicon;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.catwalk.category.Atom;
import org.catwalk.category.Category;
import org.catwalk.category.CategoryPrinter;
import org.catwalk.category.Compound;
import org.catwalk.category.Connective;
import org.catwalk.category.Notation;
import org.catwalk.category.Variable;
import org.catwalk.grammar.advice.slash.Form;
import org.catwalk.grammar.advice.slash.SlashLexicon;
import org.catwalk.grammar.option.Settings;
import org.catwalk.lambda.Meaning;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.TermReader;
import org.catwalk.source.Edit;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.traversal.Trees;

/** A lexicon as the proposer for slash categories sees it. */
final class LexiconForms implements SlashLexicon {
    /** Abbreviations can make a category exponential, and nobody wants advice inside one so deep. */
    private static final int DEEPEST = 8;

    private record Key(Category category, List<String> variableNames) {}

    private final Lexicon lexicon;
    private final Predicate<Settings> composes;
    private final List<SlashLexicon.Entry> entries;
    private final List<SlashLexicon.Abbreviation> abbreviations;

    LexiconForms(Lexicon lexicon, Predicate<Settings> composes) {
        this.lexicon = lexicon;
        this.composes = composes;
        Map<Key, Form> forms = new HashMap<>();
        this.entries = lexicon.entries().stream()
                .filter(entry -> !entry.isPattern())
                .map(entry -> new SlashLexicon.Entry(
                        entry.words(),
                        forms.computeIfAbsent(
                                new Key(entry.category(), entry.variableNames()),
                                key -> form(key.category, variable -> key.variableNames.get(variable.index()))),
                        entry.source(),
                        entry.written().word(),
                        entry.written().category(),
                        entry.written().term().map(place -> meaning(place, entry.meaning()))))
                .toList();
        this.abbreviations = lexicon.names().abbreviations().stream()
                .map(each -> new SlashLexicon.Abbreviation(
                        each.name(), form(each.category(), lexicon.names()::nameOf), each.written()))
                .toList();
    }

    private static Meaning meaning(Span place, Term term) {
        int lambdas = 0;
        for (Term rest = term; rest instanceof Term.Abstraction abstraction; rest = abstraction.body()) {
            lambdas++;
        }
        return new Meaning(place, lambdas, constantsOf(term));
    }

    private static List<String> constantsOf(Term term) {
        return Trees.preorder(term, Term::parts).stream()
                .filter(Term.Constant.class::isInstance)
                .map(constant -> ((Term.Constant) constant).name())
                .filter(name ->
                        TermReader.startsIdentifier(name.codePointAt(0)) && !name.equals("fst") && !name.equals("snd"))
                .distinct()
                .toList();
    }

    private Form form(Category category, Function<Variable, String> names) {
        if (category.depth() > DEEPEST) {
            return new Form.Atom("(" + new CategoryPrinter(lexicon.notation(), names).print(category) + ")");
        }
        if (!(category instanceof Compound compound)) {
            return category instanceof Variable variable
                    ? new Form.Variable(names.apply(variable))
                    : new Form.Atom(((Atom) category).name());
        }
        return compound.isProduct()
                ? new Form.Product(form(compound.left(), names), form(compound.right(), names))
                : new Form.Slash(
                        form(compound.result(), names),
                        compound.connective() == Connective.FORWARD,
                        form(compound.argument(), names));
    }

    @Override
    public List<SlashLexicon.Entry> entries() {
        return entries;
    }

    @Override
    public List<SlashLexicon.Abbreviation> abbreviations() {
        return abbreviations;
    }

    @Override
    public List<Form> guessed(String token) {
        return lexicon.guessed(token).stream()
                .map(entry ->
                        form(entry.category(), variable -> entry.variableNames().get(variable.index())))
                .toList();
    }

    @Override
    public Form goal(Settings settings) {
        return form(
                lexicon.goal(settings, lexicon.categories().extension()),
                variable -> CategoryPrinter.letter(variable.index()));
    }

    @Override
    public List<Edit> settingGoal(SourceText source, String category) {
        return List.of(lexicon.header().naming(category, source));
    }

    @Override
    public boolean resultFirst() {
        return lexicon.notation() == Notation.RESULT_FIRST;
    }

    @Override
    public String statement(List<String> words, String category, Optional<String> meaning) {
        return org.catwalk.lexicon.Entry.spelling(words) + " :: " + category
                + meaning.map(term -> " : " + term).orElse("");
    }

    @Override
    public List<String> constants(String meaning) {
        return TermReader.constantsOf(meaning);
    }

    @Override
    public boolean conservesAtoms(Settings settings) {
        return lexicon.entries().stream().allMatch(entry -> entry.category().depth() <= DEEPEST);
    }

    @Override
    public boolean composes(Settings settings) {
        return composes.test(settings);
    }
}
