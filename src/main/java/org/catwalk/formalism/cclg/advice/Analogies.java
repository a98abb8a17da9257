package org.catwalk.formalism.cclg.advice;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.category.Category;
import org.catwalk.category.Compound;
import org.catwalk.deduction.forest.Forest;
import org.catwalk.formalism.cclg.advice.Templates.Template;
import org.catwalk.formalism.cclg.lexicon.Entry;
import org.catwalk.formalism.cclg.lexicon.Syntax;
import org.catwalk.formalism.cclg.parser.Item;
import org.catwalk.formalism.cclg.parser.Tree;
import org.catwalk.formalism.cclg.rule.Lex;
import org.catwalk.grammar.advice.Candidate;
import org.catwalk.grammar.advice.Complaint;
import org.catwalk.grammar.advice.Slip;
import org.catwalk.source.Edit;
import org.catwalk.source.Token;
import org.catwalk.text.Prose;

/** Gives a word an entry after the pattern of a like word. The word keeps its own meaning, and never takes the other's. */
final class Analogies {
    private static final int MOST_ASSIGNMENTS = 12;
    private static final int MOST_CHANGES = 12;
    private static final Pattern VALUED = Pattern.compile("(?U)(\\w+):(\\w+)");

    private final Situation situation;
    private final GrammarText text;
    private final Function<List<Edit>, Prose> reason;
    private final Templates templates;

    Analogies(Situation situation, Function<List<Edit>, Prose> reason) {
        this.situation = situation;
        this.text = situation.text();
        this.reason = reason;
        this.templates = new Templates(situation);
    }

    List<Candidate> candidates() {
        List<String> words = situation.sentence().words().stream().distinct().toList();
        List<String> unknown = situation.unknownWords();
        if (unknown.size() > 1) {
            return forSeveral(unknown);
        }
        List<Candidate> found = new ArrayList<>();
        for (String word : unknown.isEmpty() ? words : unknown) {
            templates.fitting(word).forEach(pattern -> propose(word, pattern, found));
        }
        return found;
    }

    private void propose(String word, Template pattern, List<Candidate> found) {
        double rarity = templates.rarity(pattern)
                + (pattern.constants().isEmpty() && own(word).isPresent() ? 0.5 : 0);
        List<Map.Entry<String, String>> lacking = lacking(word);
        found.add(adding(Map.of(word, pattern), (unused, template) -> template.with(constant(word), List.of()))
                .doubted(rarity));
        for (Map.Entry<String, String> value : lacking) {
            if (!pattern.constants().isEmpty()) {
                found.add(
                        adding(Map.of(word, pattern), (unused, template) -> template.with(value.getValue(), List.of()))
                                .doubted(rarity + 0.1));
            }
            List<Token> binders = pattern.passage().binders();
            String conjunct = binders.size()
                                    < pattern.entry()
                                            .definition()
                                            .type()
                                            .parameters()
                                            .size()
                            || binders.isEmpty()
                    ? pattern.passage().underLambda(value.getKey(), value.getValue())
                    : pattern.passage().text(binders.get(binders.size() - 1)) + "." + value.getKey() + "="
                            + value.getValue();
            found.add(adding(
                            Map.of(word, pattern),
                            (unused, template) -> template.with(
                                    constant(word), template.passage().conjoining(conjunct)))
                    .doubted(rarity + 0.3));
        }
        for (Entry entry : situation.lexicon().entriesOf(word)) {
            if (entry.category() != pattern.entry().category() && !text.isInSchema(entry.definition())) {
                found.add(replacing(entry, pattern));
            }
        }
    }

    /**
     * Gives a word a form that no entry has yet, by changing one or two values of a pattern. A known word is its own
     * pattern, as when "der" lacks its entry for the feminine dative.
     */
    List<Candidate> variations(Rejection rejection) {
        List<String> unknown = situation.unknownWords();
        List<Candidate> found = new ArrayList<>();
        if (unknown.size() == 1) {
            templates.fitting(unknown.get(0)).forEach(pattern -> vary(unknown.get(0), pattern, found));
        } else if (unknown.isEmpty() && rejection.categoriesFit()) {
            for (Entry entry : situation.entries()) {
                if (!text.isInSchema(entry.definition()) && rejection.blames(entry)) {
                    vary(entry.word(), new Template(entry, text.of(entry.definition()), List.of(), 1), found);
                }
            }
        }
        return found;
    }

    private void vary(String word, Template pattern, List<Candidate> found) {
        List<Edit> changes = changes(pattern.passage());
        for (int i = 0; i < changes.size(); i++) {
            for (int j = i; j < changes.size(); j++) {
                List<Edit> some = i == j ? List.of(changes.get(i)) : List.of(changes.get(i), changes.get(j));
                if (i == j || !changes.get(i).span().equals(changes.get(j).span())) {
                    found.add(adding(Map.of(word, pattern), (unused, template) -> template.with(constant(word), some))
                            .doubted(templates.rarity(pattern) + 0.5 * some.size()));
                }
            }
        }
    }

    /** Lists the ways to give one grammatical feature another value, by an atom or by a macro. */
    private List<Edit> changes(Passage passage) {
        Usage usage = situation.usage();
        Set<String> features = usage.features().stream()
                .filter(usage::isGrammatical)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Stream<Edit> atoms = passage.ofKind(Token.Kind.CONSTANT).stream()
                .flatMap(atom -> features.stream()
                        .map(usage::valuesOf)
                        .filter(values -> values.contains(passage.text(atom)))
                        .flatMap(Set::stream)
                        .filter(value -> !value.equals(passage.text(atom)))
                        .map(value -> new Edit(atom.span(), value)));
        Stream<Edit> macros = passage.ofKind(Token.Kind.ABBREVIATION).stream()
                .filter(use -> text.macro(use).arity() == 0)
                .flatMap(use ->
                        text.rivals(passage, use, features).stream().map(other -> new Edit(use.span(), other.name())));
        return Stream.concat(atoms, macros).distinct().limit(MOST_CHANGES).toList();
    }

    /** Changes the category, and with it the macro or else the whole description. */
    private Candidate replacing(Entry entry, Template pattern) {
        Passage passage = text.of(entry.definition());
        boolean byMacro = isOneMacro(passage) && isOneMacro(pattern.passage());
        String category = text.print(pattern.entry().category());
        List<Edit> edits = List.of(
                new Edit(entry.written().span(), category),
                new Edit(
                        passage.span(),
                        byMacro
                                ? withOtherMacro(passage, pattern.passage())
                                : pattern.with(constant(entry.word()), List.of())));
        boolean oneArgument =
                differsByOneArgument(entry.category(), pattern.entry().category())
                        || differsByOneArgument(pattern.entry().category(), entry.category());
        // A new description loses what the old one said, which is worse than adding a second entry.
        double doubt = (byMacro ? 0 : 1.2) + (oneArgument ? 0 : 1.5) + 0.3 / pattern.count();
        return new Candidate(
                Slip.ARGUMENT,
                entry.word(),
                edits,
                doubt,
                Prose.of(
                        "Make {} {}, like {}.",
                        Prose.words(List.of(entry.word())),
                        Prose.oneOf(category),
                        Prose.words(List.of(pattern.entry().word()))),
                () -> reason.apply(edits));
    }

    private boolean isOneMacro(Passage passage) {
        return !passage.arguments().isEmpty()
                && text.macro(passage.tokens().get(0)).arity() > 0;
    }

    /** Keeps the word's own arguments, by the names of their parameters or else by their places, and takes any others from the pattern. */
    private String withOtherMacro(Passage own, Passage model) {
        List<String> had = text.parameters(text.macro(own.tokens().get(0)));
        List<String> needed = text.parameters(text.macro(model.tokens().get(0)));
        return IntStream.range(0, needed.size())
                .mapToObj(i -> had.contains(needed.get(i))
                        ? own.arguments().get(had.indexOf(needed.get(i)))
                        : i < had.size() && !needed.contains(had.get(i))
                                ? own.arguments().get(i)
                                : model.arguments().get(i))
                .map(text.source::text)
                .collect(Collectors.joining(", ", model.text(model.tokens().get(0)) + "(", ")"));
    }

    private static boolean differsByOneArgument(Category longer, Category shorter) {
        return longer instanceof Compound slash && slash.result() == shorter;
    }

    /** Lets each unknown word have any category, and follows the first few ways in which the categories then fit. */
    private List<Candidate> forSeveral(List<String> unknown) {
        List<Lex> any = templates.oneOfEachCategory();
        Forest<Item> forest = situation.backbone((word, own) -> own.isEmpty() ? any : own);
        List<Candidate> found = new ArrayList<>();
        for (Tree tree : Tree.first(MOST_ASSIGNMENTS, forest, situation.budget()).stream()
                .flatMap(List::stream)
                .toList()) {
            List<Map<String, Template>> choices = List.of(Map.of());
            for (Tree leaf : tree.nodes()) {
                String word = situation.sentence().words().get(leaf.item().arc().from());
                if (leaf.rule() instanceof Lex lex && unknown.contains(word)) {
                    choices = choices.stream()
                            .flatMap(earlier -> templates.of(lex.category()).stream()
                                    .limit(3)
                                    .map(pattern -> {
                                        Map<String, Template> more = new LinkedHashMap<>(earlier);
                                        more.put(word, pattern);
                                        return more;
                                    }))
                            .limit(2L * MOST_ASSIGNMENTS)
                            .toList();
                }
            }
            choices.forEach(choice ->
                    found.add(adding(choice, (word, pattern) -> pattern.with(constant(word), List.of()))
                            .doubted(choice.values().stream()
                                    .mapToDouble(templates::rarity)
                                    .sum())));
        }
        return found;
    }

    private Candidate adding(Map<String, Template> patterns, BiFunction<String, Template, String> description) {
        List<Edit> edits = new ArrayList<>();
        List<Prose> parts = new ArrayList<>();
        patterns.forEach((word, pattern) -> {
            String category = text.print(pattern.entry().category());
            edits.add(text.adding(
                    pattern.entry().definition(), GrammarText.entry(word, category, description.apply(word, pattern))));
            parts.add(
                    word.equals(pattern.entry().word())
                            ? Prose.of("{} a further entry, with other values", Prose.words(List.of(word)))
                            : Prose.of(
                                    situation.lexicon().entriesOf(word).isEmpty()
                                            ? "{} an entry as {}, like that of {}"
                                            : "{} a further entry as {}, like that of {}",
                                    Prose.words(List.of(word)),
                                    Prose.oneOf(category),
                                    Prose.words(List.of(pattern.entry().word()))));
        });
        return Candidate.of(
                Slip.MISSING_ENTRY,
                patterns.size() == 1 ? patterns.keySet().iterator().next() : "",
                edits,
                Prose.of("Give {}.", Prose.series(parts, "and")),
                () -> reason.apply(edits));
    }

    private Optional<String> own(String word) {
        return situation.lexicon().entriesOf(word).stream()
                .flatMap(entry -> situation.usage().constants(entry, text.of(entry.definition())).stream())
                .findFirst();
    }

    /** Returns the word's own constant, or else its spelling as an atom that no macro has for its name. */
    private String constant(String word) {
        String spelling = word.toLowerCase(Locale.ROOT).replaceAll("(?U)[\\Wλ]", "_");
        return own(word)
                .orElse(
                        Syntax.isName(spelling)
                                        && situation
                                                .lexicon()
                                                .macros()
                                                .named(spelling)
                                                .isEmpty()
                                ? spelling
                                : spelling + "_");
    }

    /** Lists the features and values that the suite expects of the word's sentences, and that no other word there gives. */
    private List<Map.Entry<String, String>> lacking(String word) {
        Set<Map.Entry<String, String>> lacking = new LinkedHashSet<>();
        for (Complaint.Example example : situation.complaint().examples()) {
            if (!example.passes() && example.words().contains(word)) {
                Set<String> given = example.words().stream()
                        .filter(other -> !other.equals(word))
                        .flatMap(other -> situation.lexicon().entriesOf(other).stream())
                        .flatMap(entry ->
                                Usage.valued(entry.definition().normal().body()).stream())
                        .map(equation ->
                                equation.path().name() + ":" + equation.value().name())
                        .collect(Collectors.toSet());
                VALUED.matcher(example.meaning().orElse(""))
                        .results()
                        .filter(pair -> !given.contains(pair.group()))
                        .forEach(pair -> lacking.add(Map.entry(pair.group(1), pair.group(2))));
            }
        }
        return lacking.stream().limit(4).toList();
    }
}
