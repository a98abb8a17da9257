package org.catwalk.formalism.ccg.advice;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.category.Category.Primitive;
import org.catwalk.formalism.ccg.parser.CcgCalculus;
import org.catwalk.formalism.ccg.rule.OwnRule;
import org.catwalk.formalism.ccg.rule.RuleSet;
import org.catwalk.grammar.advice.slash.Form;

/**
 * Van Benthem's count check, as far as it holds in CCG: in a sentence each primitive is given as often as it is sought.
 * Each primitive has a large number as its value, so that one sum checks them all.
 */
final class Balance {
    /** A sentence needs this many words to have a parasitic gap, where substitution lets one argument serve twice. */
    private static final int SHORTEST_WITH_A_GAP = 5;

    private static final int MOST_SUMS = 1000;

    private final Map<String, Long> values = new HashMap<>();
    private final boolean substitutes;

    Balance(CcgCalculus calculus) {
        Random random = new Random(0);
        calculus.lexicon().primitives().forEach(name -> values.put(name, random.nextLong()));
        calculus.lexicon().ownRules().forEach(this::allow);
        this.substitutes = RuleSet.SUBSTITUTION.stream().anyMatch(calculus.set()::has);
    }

    /** A rule that turns one primitive into another makes the two count alike. Any other rule voids what it mentions. */
    private void allow(OwnRule rule) {
        List<Long> mentioned = names(rule.function())
                .map(name -> values.getOrDefault(name, 0L))
                .toList();
        boolean renames = rule.function().size() == 2 && mentioned.size() == 2;
        long common = renames && !mentioned.contains(0L) ? mentioned.get(0) : 0;
        values.replaceAll(
                (name, value) -> mentioned.contains(value) || rule.function().isOpen() ? common : value);
    }

    private static Stream<String> names(Category category) {
        if (category instanceof Category.Functor functor) {
            return Stream.concat(names(functor.result()), names(functor.argument()));
        }
        return category instanceof Primitive primitive ? Stream.of(primitive.name()) : Stream.empty();
    }

    /** Whether some choice of one category for each word may add up to the goal. */
    boolean allows(List<List<Form>> words, Form goal) {
        Set<Long> sums = Set.of(0L);
        for (List<Form> own : words) {
            if (sums.size() > MOST_SUMS || !own.stream().allMatch(this::isCountable)) {
                return true;
            }
            Set<Long> before = sums;
            sums = own.stream()
                    .map(this::value)
                    .flatMap(value -> before.stream().map(sum -> sum + value))
                    .collect(Collectors.toSet());
        }
        Stream<Long> shared =
                substitutes && words.size() >= SHORTEST_WITH_A_GAP ? values.values().stream() : Stream.empty();
        return !isCountable(goal)
                || Stream.concat(Stream.of(0L), shared)
                        .map(twice -> value(goal) - twice)
                        .anyMatch(sums::contains);
    }

    /** A variable or a conjunction may count as anything. */
    private boolean isCountable(Form form) {
        return form instanceof Form.Slash slash
                ? isCountable(slash.result()) && isCountable(slash.argument())
                : form instanceof Form.Atom atom
                        && values.containsKey(atom.base())
                        && !Primitive.isBuiltIn(atom.base());
    }

    private long value(Form form) {
        return form instanceof Form.Slash slash
                ? value(slash.result()) - value(slash.argument())
                : values.getOrDefault(((Form.Atom) form).base(), 0L);
    }
}
