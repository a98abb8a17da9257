package org.catwalk.formalism.lambek.sequent;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.catwalk.category.Category;
import org.catwalk.category.CategoryPrinter;
import org.catwalk.category.Compound;
import org.catwalk.lexicon.Lexicon;
import org.catwalk.text.Prose;

/**
 * What is to be proved. The categories of a bare sequent are tokens too, each with itself as its only entry.
 *
 * @param uses for each position, those that start there
 */
public record Problem(
        Lexicon lexicon,
        Variant variant,
        List<String> tokens,
        boolean bare,
        List<List<Use>> uses,
        List<Bracket> braces,
        Category goal) {
    public static Problem ofSentence(Lexicon lexicon, Variant variant, List<String> words, Category goal) {
        List<List<Use>> uses = IntStream.range(0, words.size())
                .mapToObj(i -> lexicon.entriesAt(words, i).stream()
                        .map(entry -> new Use(i, i + entry.words().size(), entry.category(), Optional.of(entry)))
                        .toList())
                .toList();
        return new Problem(lexicon, variant, words, false, uses, List.of(), goal);
    }

    public Problem in(Variant other) {
        return new Problem(lexicon, other, tokens, bare, uses, braces, goal);
    }

    public Sequent root() {
        List<Member> all = tokens.isEmpty() ? List.of() : List.of(new Member.Tokens(0, tokens.size(), opensProducts()));
        return new Sequent(Antecedent.of(all, variant == Variant.NL ? braces : List.of()), goal);
    }

    /** Returns the sequent of the entries' categories. Each word must have one entry. */
    public Sequent ofCategories() {
        List<Member> members = allUses().stream()
                .<Member>map(use -> new Member.Formula(use.category(), true, 0))
                .toList();
        return new Sequent(Antecedent.of(members, variant == Variant.NL ? braces : List.of()), goal);
    }

    /** Whether a product can come to stand on the left. If not, no member need be fresh. */
    public boolean opensProducts() {
        Set<Map.Entry<Category, Boolean>> seen = new HashSet<>();
        Deque<Map.Entry<Category, Boolean>> pending = new ArrayDeque<>(List.of(Map.entry(goal, false)));
        uses.forEach(own -> own.forEach(use -> pending.add(Map.entry(use.category(), true))));
        while (!pending.isEmpty()) {
            Map.Entry<Category, Boolean> next = pending.remove();
            boolean left = next.getValue();
            if (seen.add(next) && next.getKey() instanceof Compound compound) {
                if (compound.isProduct() && left) {
                    return true;
                }
                pending.add(Map.entry(compound.result(), left));
                pending.add(Map.entry(compound.argument(), left == compound.isProduct()));
            }
        }
        return false;
    }

    public String print(Category category) {
        return new CategoryPrinter(lexicon.notation()).print(category);
    }

    /** Returns the problem in which this entry is the only one for its words. */
    public Problem choosing(Use chosen) {
        return new Problem(
                lexicon,
                variant,
                tokens,
                bare,
                uses.stream()
                        .map(own -> own.stream()
                                .filter(use -> use.equals(chosen) || !use.overlaps(chosen))
                                .toList())
                        .toList(),
                braces,
                goal);
    }

    public List<Use> allUses() {
        return uses.stream().flatMap(List::stream).toList();
    }

    /** Names a word, or prints the member of a bare sequent, for use in a sentence. */
    public Prose cite(Use use) {
        return bare ? Prose.formula(print(use.category())) : Prose.words(tokens.subList(use.from(), use.to()));
    }

    public static Problem ofSequent(
            Lexicon lexicon, Variant variant, List<Category> members, List<Bracket> braces, Category goal) {
        return new Problem(
                lexicon,
                variant,
                members.stream()
                        .map(member -> CategoryPrinter.canonical(member, lexicon.notation()))
                        .toList(),
                true,
                IntStream.range(0, members.size())
                        .mapToObj(i -> List.of(new Use(i, i + 1, members.get(i), Optional.empty())))
                        .toList(),
                braces,
                goal);
    }
}
