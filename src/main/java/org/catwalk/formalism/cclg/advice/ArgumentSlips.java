package org.catwalk.formalism.cclg.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.category.Category;
import org.catwalk.category.Compound;
import org.catwalk.category.Connective;
import org.catwalk.formalism.cclg.description.FeaturePath;
import org.catwalk.formalism.cclg.description.Type;
import org.catwalk.formalism.cclg.lexicon.CategoryTable;
import org.catwalk.formalism.cclg.lexicon.Entry;
import org.catwalk.formalism.cclg.rule.Application;
import org.catwalk.grammar.advice.Candidate;
import org.catwalk.grammar.advice.Slip;
import org.catwalk.source.Edit;
import org.catwalk.source.Span;
import org.catwalk.source.Token;
import org.catwalk.text.Prose;

/** Guesses that an entry has an argument too few or too many. The rest of its description stays as it is. */
record ArgumentSlips(Situation situation, Function<List<Edit>, Prose> reason) {
    private static final int MOST_ROLES = 3;

    List<Candidate> candidates() {
        List<Candidate> found = new ArrayList<>();
        CategoryTable maker = situation.lexicon().categories().extension();
        for (Entry entry : situation.entries()) {
            List<Compound> taken = arguments(entry.category());
            for (int place = 0; place <= taken.size() && !situation.text().isInSchema(entry.definition()); place++) {
                List<Compound> earlier = taken.subList(0, place);
                Category rest =
                        place == 0 ? entry.category() : taken.get(place - 1).result();
                if (rest instanceof Compound slash) {
                    Category shorter = rebuilt(maker, earlier, slash.result());
                    if (situation.categoriesFit(entry, shorter)) {
                        dropping(entry, place, slash, shorter).ifPresent(found::add);
                    }
                }
                // A word that takes nothing, such as a name, is seldom meant as a functor.
                for (Category argument : taken.isEmpty()
                        ? List.<Category>of()
                        : situation.lexicon().categories().declared()) {
                    for (Connective slash : List.of(Connective.FORWARD, Connective.BACKWARD)) {
                        Category longer = rebuilt(maker, earlier, maker.functor(slash, rest, argument));
                        if (maker.typeOf(argument).parameters().equals(List.of(Type.FS))
                                && situation.categoriesFit(entry, longer)) {
                            found.addAll(adding(entry, place, slash, argument, longer));
                        }
                    }
                }
            }
        }
        return found;
    }

    /** Lists the category and its results, as long as they take an argument. */
    private static List<Compound> arguments(Category category) {
        List<Compound> slashes = new ArrayList<>();
        for (Category rest = category; rest instanceof Compound slash; rest = slash.result()) {
            slashes.add(slash);
        }
        return slashes;
    }

    private static Category rebuilt(CategoryTable maker, List<Compound> earlier, Category rest) {
        Category whole = rest;
        for (int i = earlier.size() - 1; i >= 0; i--) {
            whole = maker.functor(
                    earlier.get(i).connective(), whole, earlier.get(i).argument());
        }
        return whole;
    }

    /**
     * Binds one more variable, and makes it hold of a feature that the entry does not use yet. This is doubted more than
     * following a like word, whose entry has the new argument's constraints too.
     */
    private List<Candidate> adding(Entry entry, int place, Connective slash, Category argument, Category longer) {
        List<Type> parameters = entry.definition().type().parameters();
        if (!parameters.get(parameters.size() - 1).isStructure()) {
            return List.of();
        }
        Passage passage = situation.text().of(entry.definition());
        Set<String> own = Usage.passed(entry.definition().normal().body()).stream()
                .map(FeaturePath::name)
                .collect(Collectors.toSet());
        List<String> roles = Stream.concat(situation.roles().stream(), Stream.of("comp"))
                .filter(role -> !own.contains(role))
                .limit(MOST_ROLES)
                .toList();
        Prose advice = Prose.of(
                "Give {} {} on its " + Application.of(slash).side() + ", so that it is {}.",
                Prose.words(List.of(entry.word())),
                arguments(entry.category()).stream()
                                .anyMatch(other -> other.connective() == slash && other.argument() == argument)
                        ? Prose.of(
                                "a further {}", Prose.formula(situation.text().print(argument)))
                        : Prose.oneOf(situation.text().print(argument)),
                Prose.oneOf(situation.text().print(longer)));
        // A modifier gives back what it takes, and hardly ever lacks an argument.
        boolean modifier = arguments(entry.category()).stream().anyMatch(other -> other.argument() == other.result());
        return IntStream.range(0, roles.size())
                .mapToObj(i -> candidate(
                        entry,
                        longer,
                        binding(passage, parameters, place, roles.get(i)),
                        1.6 + 0.2 * i + 0.2 * place + (modifier ? 2 : 0) + (isTakenByKin(entry, argument) ? 0 : 1.5),
                        advice))
                .toList();
    }

    /** Whether some entry that ends in the same category takes such an argument, as other verbs take an np but no n. */
    private boolean isTakenByKin(Entry entry, Category argument) {
        return situation.text().sample.stream()
                .filter(other -> end(other.category()) == end(entry.category()))
                .flatMap(other -> arguments(other.category()).stream())
                .anyMatch(slash -> slash.argument() == argument);
    }

    private static Category end(Category category) {
        return category instanceof Compound slash ? end(slash.result()) : category;
    }

    private static List<Edit> binding(Passage passage, List<Type> parameters, int place, String role) {
        String variable = passage.fresh("Arg");
        List<Token> binders = passage.binders();
        if (binders.size() == parameters.size()) {
            int at = binders.get(place).span().start();
            List<Edit> edits = new ArrayList<>(List.of(new Edit(new Span(at, at), variable + " " + passage.lambda())));
            edits.addAll(
                    passage.conjoining(variable + " " + passage.text(binders.get(binders.size() - 1)) + "." + role));
            return edits;
        }
        // The description leaves some λs to a macro, so they are written out round it.
        List<String> names = IntStream.range(0, parameters.size())
                .mapToObj(i -> passage.fresh((parameters.get(i).isStructure() ? "x" : "P") + (i + 1)))
                .toList();
        List<String> bound = new ArrayList<>(names);
        bound.add(place, variable);
        boolean bare = passage.isApplicable();
        Span span = passage.span();
        return List.of(
                new Edit(
                        new Span(span.start(), span.start()),
                        bound.stream()
                                .map(name -> passage.lambda() + name)
                                .collect(Collectors.joining(" ", "", bare ? ". " : ". ("))),
                new Edit(
                        new Span(span.end(), span.end()),
                        (bare ? " " : ") ") + String.join(" ", names) + passage.spelling(" & ", " ∧ ") + variable + " "
                                + names.get(names.size() - 1) + "." + role));
    }

    /** Removes a variable's λ, with the conjunct that applies it and those that speak of the same feature. */
    private Optional<Candidate> dropping(Entry entry, int place, Compound slash, Category shorter) {
        Passage passage = situation.text().of(entry.definition());
        List<Token> binders = passage.binders();
        if (binders.size() < place + 2) {
            return Optional.empty();
        }
        String variable = passage.text(binders.get(place));
        List<Span> conjuncts = passage.conjuncts();
        List<String> held = conjuncts.stream()
                .map(passage::within)
                .filter(tokens ->
                        tokens.size() > 2 && passage.text(tokens.get(0)).equals(variable))
                .map(tokens -> passage.source()
                                .text(tokens.get(1)
                                        .span()
                                        .through(tokens.get(tokens.size() - 1).span())) + ".")
                .toList();
        List<Span> kept = conjuncts.stream()
                .filter(part -> passage.within(part).stream()
                        .noneMatch(token -> passage.text(token).equals(variable)))
                .filter(part -> held.stream().noneMatch(passage.source().text(part)::startsWith))
                .toList();
        if (kept.isEmpty()) {
            return Optional.empty();
        }
        List<Edit> edits = new ArrayList<>(List.of(new Edit(
                new Span(
                        binders.get(place).span().start(),
                        binders.get(place + 1).span().start()),
                "")));
        int first = conjuncts.indexOf(kept.get(0));
        for (int i = 0; i < conjuncts.size(); i++) {
            if (!kept.contains(conjuncts.get(i))) {
                edits.add(passage.erasing(
                        i < first
                                ? new Span(
                                        conjuncts.get(i).start(),
                                        conjuncts.get(i + 1).start())
                                : new Span(
                                        conjuncts.get(i - 1).end(),
                                        conjuncts.get(i).end())));
            }
        }
        Prose advice = Prose.of(
                "Let {} do without the {} on its "
                        + Application.of(slash.connective()).side() + ", so that it is {}.",
                Prose.words(List.of(entry.word())),
                Prose.formula(situation.text().print(slash.argument())),
                Prose.oneOf(situation.text().print(shorter)));
        return Optional.of(candidate(entry, shorter, edits, shorter instanceof Compound ? 0.5 : 2, advice));
    }

    private Candidate candidate(Entry entry, Category category, List<Edit> inDescription, double doubt, Prose advice) {
        List<Edit> edits = Stream.concat(
                        Stream.of(new Edit(
                                entry.written().span(), situation.text().print(category))),
                        inDescription.stream())
                .toList();
        boolean usual = situation.text().countOf(category) > 0;
        return new Candidate(
                Slip.ARGUMENT, entry.word(), edits, doubt + (usual ? 0 : 1), advice, () -> reason.apply(edits));
    }
}
