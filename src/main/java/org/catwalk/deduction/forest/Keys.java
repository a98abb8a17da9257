package org.catwalk.deduction.forest;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.catwalk.deduction.rule.Rule;

/** Numbers the keys of a {@link Sameness}, so that a ranking need not know their type. */
final class Keys<K> {
    private final Sameness<K> sameness;
    private final List<K> keys = new ArrayList<>();
    private final Map<K, Integer> numbers = new HashMap<>();

    Keys(Sameness<K> sameness) {
        this.sameness = sameness;
    }

    int of(Rule rule, List<Integer> premises) {
        K key = sameness.key(rule, premises.stream().map(keys::get).toList());
        return numbers.computeIfAbsent(key, unseen -> {
            keys.add(unseen);
            return keys.size() - 1;
        });
    }
}
