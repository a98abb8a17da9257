package org.catwalk.ide.model.bank;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.catwalk.analysis.bank.Survey;
import org.catwalk.grammar.bank.GoldTree;
import org.catwalk.grammar.bank.Label;
import org.catwalk.text.Words;

/** What the user looks for among the trees. A blank text finds all of them. */
public record Query(Field field, String text) {
    public static final Query ALL = new Query(Field.ANY, "");

    public enum Field {
        ANY,
        /** One word or several in a row, whatever their capitals. */
        WORD,
        /** The category of a word, or its relation. */
        TAG,
        RULE,
        /** A node that no rule explains. The text may name one of its categories, or its kind as the summary writes it. */
        UNEXPLAINED
    }

    Predicate<GoldTree> test() {
        List<String> words = lower(Words.split(text));
        String name = String.join("", words);
        Predicate<GoldTree> word = tree -> Collections.indexOfSubList(lower(tree.words()), words) >= 0;
        Predicate<GoldTree> tag = tree -> tree.labels().stream().map(Label::tag).anyMatch(own -> isCalled(own, name));
        Predicate<GoldTree> rule = tree -> tree.rules().stream().anyMatch(name::equalsIgnoreCase);
        if (name.isEmpty() && field != Field.UNEXPLAINED) {
            return tree -> true;
        }
        return switch (field) {
            case ANY -> word.or(tag).or(rule);
            case WORD -> word;
            case TAG -> tag;
            case RULE -> rule;
            case UNEXPLAINED ->
                tree -> tree.unexplained().stream()
                        .anyMatch(node -> name.isEmpty()
                                || node.parent().equalsIgnoreCase(name)
                                || node.children().stream().anyMatch(name::equalsIgnoreCase)
                                || lower(Words.split(new Survey.Kind(node, 1).toString()))
                                        .equals(words));
        };
    }

    /** Tells whether a text of a tree's figure is what was looked for. */
    public boolean finds(String drawn) {
        List<String> words = lower(Words.split(text));
        return !words.isEmpty()
                && (words.contains(drawn.toLowerCase(Locale.ROOT)) || isCalled(drawn, String.join("", words)));
    }

    /** The relation nmod has the subtype nmod:poss, which a search for it finds too. */
    private static boolean isCalled(String tag, String name) {
        return tag.equalsIgnoreCase(name) || tag.toLowerCase(Locale.ROOT).startsWith(name + ":");
    }

    private static List<String> lower(List<String> words) {
        return words.stream().map(word -> word.toLowerCase(Locale.ROOT)).toList();
    }
}
