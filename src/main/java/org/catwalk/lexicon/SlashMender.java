package org.catwalk.lexicon;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.category.Atom;
import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.category.CategoryPrinter;
import org.catwalk.category.Compound;
import org.catwalk.category.Connective;
import org.catwalk.grammar.advice.Mender;
import org.catwalk.grammar.advice.Proposal;
import org.catwalk.grammar.option.Settings;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.TermReader;
import org.catwalk.limit.Budget;
import org.catwalk.source.Scanner;
import org.catwalk.source.SourceText;
import org.catwalk.source.Token;
import org.catwalk.traversal.Trees;

/** Turns slashes round and borrows categories. What a sentence calls for is its formalism's to infer. */
public record SlashMender(Lexicon lexicon, Inference inference) implements Mender {
    /** The categories that the word at an index might have. */
    public interface Inference {
        List<String> categories(List<String> words, int index, SourceText source, Settings settings, Budget budget);
    }

    private static final int MOST_INFERRED = 8;
    private static final int MOST_PARTS = 100;

    @Override
    public List<Proposal> variants(String word, SourceText source) {
        Categories categories = lexicon.categories().extension();
        List<Proposal> proposals = new ArrayList<>();
        for (Entry entry : lexicon.entries()) {
            if (entry.words().contains(word)
                    && source.text(entry.categorySpan()).length() < 200) {
                CategoryPrinter printer = new CategoryPrinter(
                        lexicon.notation(), variable -> entry.variableNames().get(variable.index()));
                turned(entry.category(), categories)
                        .limit(20)
                        .forEach(turned -> proposals.add(
                                Proposal.replacing(Proposal.Kind.TURNED, entry.categorySpan(), printer.print(turned))));
            }
        }
        lexicon.entries().stream()
                .map(lexicon::print)
                .distinct()
                .forEach(category -> proposals.add(Proposal.adding(Proposal.Kind.BORROWED, statement(word, category))));
        lexicon.entries().stream()
                .flatMap(entry -> Trees.preorder(entry.category(), Category::parts).stream()
                        .limit(MOST_PARTS))
                .filter(Atom.class::isInstance)
                .distinct()
                .forEach(atom ->
                        proposals.add(Proposal.adding(Proposal.Kind.INFERRED, statement(word, atom.toString()))));
        return proposals;
    }

    /** A constant that the suite expects and no entry has, alone or taking its arguments in the sentence's order. */
    @Override
    public List<Proposal> meaningful(Proposal added, List<String> expected) {
        Set<String> missing = new LinkedHashSet<>();
        expected.forEach(meaning -> missing.addAll(TermReader.constantsOf(meaning)));
        lexicon.entries()
                .forEach(entry -> Trees.preorder(entry.meaning(), Term::parts).forEach(part -> {
                    if (part instanceof Term.Constant constant) {
                        missing.remove(constant.name());
                    }
                }));
        Scanner in = Scanner.of(added.text());
        in.takeTo(in.find("::") + 2, Token.Kind.WORD);
        Category rest = lexicon.readCategory(in, lexicon.categories().extension());
        List<String> variables = new ArrayList<>();
        Deque<String> arguments = new ArrayDeque<>();
        for (; rest instanceof Compound functor && !functor.isProduct(); rest = functor.result()) {
            String variable = "x" + (variables.size() + 1);
            variables.add(variable);
            arguments.push(functor.argument().isProduct() ? "fst " + variable + ", snd " + variable : variable);
        }
        return missing.stream()
                .flatMap(constant -> variables.size() < 2
                        ? Stream.of(constant)
                        : Stream.of(
                                constant,
                                "λ" + String.join(" ", variables) + ". " + constant + "(" + String.join(", ", arguments)
                                        + ")"))
                .map(term -> Proposal.adding(added.kind(), added.text() + " : " + term))
                .toList();
    }

    @Override
    public List<Proposal> inferred(List<String> words, int index, SourceText source, Settings settings, Budget budget) {
        return inference.categories(words, index, source, settings, budget).stream()
                .distinct()
                .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .limit(MOST_INFERRED)
                .map(category -> Proposal.adding(Proposal.Kind.INFERRED, statement(words.get(index), category)))
                .toList();
    }

    private static String statement(String word, String category) {
        return Entry.spelling(List.of(word)) + " :: " + category;
    }

    /** Each way to make one slash seek its argument on the other side. */
    private static Stream<Category> turned(Category category, Categories categories) {
        if (!(category instanceof Compound compound)) {
            return Stream.empty();
        }
        Connective opposite = compound.connective() == Connective.FORWARD ? Connective.BACKWARD : Connective.FORWARD;
        Stream<Category> here = compound.isProduct()
                ? Stream.empty()
                : Stream.of(categories.functor(opposite, compound.result(), compound.argument()));
        return Stream.concat(
                here,
                IntStream.range(0, 2)
                        .boxed()
                        .flatMap(side -> turned(compound.parts().get(side), categories)
                                .map(part -> categories.rebuild(
                                        compound,
                                        side == 0
                                                ? List.of(part, compound.right())
                                                : List.of(compound.left(), part)))));
    }
}
