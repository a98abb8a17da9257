package org.catwalk.formalism.acg.parser;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.formalism.acg.lexicon.Entry;
import org.catwalk.formalism.acg.lexicon.Lexicon;
import org.catwalk.formalism.acg.reading.Presentation;
import org.catwalk.grammar.generation.FixedPoint;
import org.catwalk.grammar.generation.Language;
import org.catwalk.grammar.generation.StringSet;
import org.catwalk.grammar.generation.StringSets;
import org.catwalk.lambda.LongForm;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.Type;
import org.catwalk.limit.Budget;

/** The images of abstract terms, built by their number of words. Terms with one image are built on only once. */
final class AcgLanguage implements Language {
    /** Its answers are the images of {@code λhypotheses. t}, for the terms t of this atomic type. */
    private record Question(List<Type> hypotheses, Type.Atom atom, int length) {}

    /** A head with its first arguments. It stands under a λ for each hypothesis. */
    private record Partial(Term term, List<Integer> unused, int length) {}

    private final Lexicon lexicon;
    private final Type.Atom goal;
    private final Budget budget;
    private final Map<Type.Atom, List<Entry>> byResult;
    private final FixedPoint<Question, Set<LongForm>> images;

    AcgLanguage(Lexicon lexicon, Type.Atom goal, Budget budget) {
        this.lexicon = lexicon;
        this.goal = goal;
        this.budget = budget;
        this.byResult = lexicon.entries().stream()
                .collect(Collectors.groupingBy(entry -> entry.constant().type().result()));
        this.images = new FixedPoint<>(Set.of(), this::answer, budget);
    }

    @Override
    public StringSet sentences(int length) {
        StringSets sets = new StringSets(budget);
        return sets.union(images.solve(new Question(List.of(), goal, length)).stream()
                .flatMap(image -> Presentation.words(image).stream())
                .map(sets::of)
                .toList());
    }

    private Set<LongForm> answer(Question question) {
        Set<LongForm> found = new HashSet<>();
        List<Integer> all =
                IntStream.range(0, question.hypotheses.size()).boxed().toList();
        for (Entry entry : byResult.getOrDefault(question.atom, List.of())) {
            Partial head = new Partial(entry.term(), all, entry.words().size());
            saturate(question, head, entry.constant().type(), found);
        }
        for (int index : all) {
            if (question.hypotheses.get(index).result().equals(question.atom)) {
                Partial head = new Partial(variable(question, index), without(all, List.of(index)), 0);
                saturate(question, head, question.hypotheses.get(index), found);
            }
        }
        return found;
    }

    private void saturate(Question question, Partial head, Type type, Set<LongForm> found) {
        if (!(type instanceof Type.Arrow arrow)) {
            if (head.unused.isEmpty() && head.length == question.length) {
                Term closed = head.term;
                for (int i = 0; i < question.hypotheses.size(); i++) {
                    closed = new Term.Abstraction("x", closed);
                }
                found.add(LongForm.of(closed, lexicon.image(curried(question)), budget::tick));
            }
            return;
        }
        boolean last = arrow.to() instanceof Type.Atom;
        int most = question.length - head.length;
        for (List<Integer> share :
                !arrow.linear() ? List.of(List.<Integer>of()) : last ? List.of(head.unused) : subsets(head.unused)) {
            List<Type> hypotheses = Stream.concat(
                            share.stream().map(question.hypotheses::get), arrow.from().parameters().stream())
                    .toList();
            for (int length = last ? Math.max(0, most) : 0; length <= most; length++) {
                for (LongForm argument :
                        images.ask(new Question(hypotheses, arrow.from().result(), length))) {
                    Term applied = head.term.apply(argument.term()
                            .applyAll(share.stream()
                                    .map(index -> variable(question, index))
                                    .toList()));
                    saturate(
                            question,
                            new Partial(applied, without(head.unused, share), head.length + length),
                            arrow.to(),
                            found);
                }
            }
        }
    }

    private static Term variable(Question question, int hypothesis) {
        return new Term.Bound(question.hypotheses.size() - 1 - hypothesis);
    }

    private static Type curried(Question question) {
        Type type = question.atom;
        for (int i = question.hypotheses.size() - 1; i >= 0; i--) {
            type = new Type.Arrow(question.hypotheses.get(i), type, true);
        }
        return type;
    }

    private static List<Integer> without(List<Integer> all, List<Integer> taken) {
        return all.stream().filter(index -> !taken.contains(index)).toList();
    }

    private List<List<Integer>> subsets(List<Integer> all) {
        List<List<Integer>> subsets = new ArrayList<>(List.of(List.of()));
        for (int member : all) {
            for (List<Integer> smaller : List.copyOf(subsets)) {
                budget.tick();
                subsets.add(Stream.concat(smaller.stream(), Stream.of(member)).toList());
            }
        }
        return subsets;
    }
}
