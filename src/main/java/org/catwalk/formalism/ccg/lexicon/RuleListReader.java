package org.catwalk.formalism.ccg.lexicon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.catwalk.formalism.ccg.rule.RuleSet;
import org.catwalk.source.Diagnostic;
import org.catwalk.source.Scanner;
import org.catwalk.source.SyntaxException;
import org.catwalk.source.Token;

/**
 * Reads the list of a {@code rules} line or of {@code --rules}. Its items act from left to right.
 *
 * <pre>
 * list = (set | item) {"," item}
 * item = "application" | ["no"] (group | rule) | ("composition" | "&gt;B" | "&lt;B" | "&gt;Bx" | "&lt;Bx") DIGIT
 * </pre>
 */
public final class RuleListReader {
    /** In {@code --rules}, this item turns on the file's own rules. */
    public static final String DEFAULT = "default";

    private static final String APPLICATION = "application";

    private final Scanner in;
    private final Optional<RuleSet> own;

    private RuleListReader(Scanner in, Optional<RuleSet> own) {
        this.in = in;
        this.own = own;
    }

    static RuleSet ofFile(Scanner in) {
        return new RuleListReader(in, Optional.empty()).list();
    }

    /** Reads the option, for a file that has these rules of its own. */
    public static RuleSet ofOption(Scanner in, RuleSet own) {
        return new RuleListReader(in, Optional.of(own)).list();
    }

    private RuleSet list() {
        Optional<RuleSet.Name> named = set(in.ahead(RuleListReader::isNamePart));
        named.ifPresent(name -> in.take(RuleListReader::isNamePart, Token.Kind.CONSTANT));
        RuleSet set = named.map(RuleSet.Name::usual)
                .orElseGet(() -> item(
                        own.map(RuleSet::name).orElse(RuleSet.Name.TEXTBOOK).bare()));
        while (in.accept(",", Token.Kind.PUNCTUATION)) {
            if (named.equals(Optional.of(RuleSet.Name.NLTK))) {
                throw new SyntaxException(
                        in.last(), "nltk takes no items; to choose among the rules, start with textbook");
            }
            set = item(set);
        }
        in.expectEnd("',' or the end of the rules");
        return set;
    }

    private static boolean isNamePart(int c) {
        return Character.isLetter(c) || c == '<' || c == '>';
    }

    private static Optional<RuleSet.Name> set(String word) {
        return Arrays.stream(RuleSet.Name.values())
                .filter(name -> name.word().equals(word))
                .findFirst();
    }

    private RuleSet item(RuleSet set) {
        int start = in.start();
        boolean off = in.ahead(RuleListReader::isNamePart).equals("no") && in.accept("no", Token.Kind.KEYWORD);
        if (!isNamePart(in.peek())) {
            throw in.expected("a rule or a group of rules, such as >B or composition");
        }
        String name = in.take(RuleListReader::isNamePart, Token.Kind.CONSTANT);
        List<String> rules = rules(name, off);
        OptionalInt degree = degree(rules, off);
        if (set.name() == RuleSet.Name.NLTK && (off || degree.isPresent() || rules.size() == 1)) {
            throw new SyntaxException(
                    in.since(start),
                    "NLTK's rules come in whole groups: default, application, composition, substitution and raising;"
                            + " for a finer choice, start with textbook");
        }
        if (!name.equals(DEFAULT)) {
            return set.with(rules, off ? 0 : degree.orElse(1));
        }
        Map<String, Integer> degrees = new HashMap<>(set.degrees());
        degrees.putAll(own.orElseThrow().degrees());
        return new RuleSet(set.name(), degrees);
    }

    private List<String> rules(String name, boolean off) {
        List<String> single =
                RuleSet.GROUPS.values().stream().flatMap(List::stream).toList();
        if (name.equals(APPLICATION) || (name.equals(DEFAULT) && own.isPresent())) {
            if (off) {
                throw new SyntaxException(in.last(), name + " cannot be turned off");
            }
            return List.of();
        }
        if (set(name).isPresent()) {
            throw new SyntaxException(in.last(), "a set such as " + name + " must come first in the list");
        }
        if (single.contains(name) || RuleSet.GROUPS.containsKey(name)) {
            return RuleSet.GROUPS.getOrDefault(name, List.of(name));
        }
        List<String> words = new ArrayList<>(List.of("nltk", "textbook", "bank", APPLICATION));
        words.addAll(RuleSet.GROUPS.keySet());
        own.ifPresent(any -> words.add(DEFAULT));
        String message = "there is no rule, group or set '" + name + "'";
        Diagnostic near = Diagnostic.error(in.last(), message).suggesting(name, words);
        throw new SyntaxException(
                near.fixes().isEmpty()
                        ? Diagnostic.error(
                                in.last(),
                                message + "; choose " + String.join(", ", words) + " or one of "
                                        + String.join(" ", single))
                        : near);
    }

    private OptionalInt degree(List<String> rules, boolean off) {
        if (!Character.isDigit(in.peek())) {
            return OptionalInt.empty();
        }
        String digits = in.take(Character::isDigit, Token.Kind.CONSTANT);
        if (off) {
            throw new SyntaxException(
                    in.last(), "'no' turns off every degree; to lower the degree, write it without 'no'");
        }
        if (rules.isEmpty() || !RuleSet.COMPOSITION.containsAll(rules)) {
            throw new SyntaxException(in.last(), "only composition has a degree");
        }
        if (!digits.matches("[1-9]")) {
            throw new SyntaxException(in.last(), "a degree is from 1 to " + RuleSet.HIGHEST_DEGREE);
        }
        return OptionalInt.of(Integer.parseInt(digits));
    }
}
