package org.catwalk.figure.chart;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catwalk.deduction.listing.Constituent;

/** The part of a packed forest that gets its lines: for each phrase that it passes, the numbers of the ways that it takes. */
final class Trail {
    private final Map<Constituent, List<List<Constituent>>> ways;
    private final Map<Constituent, Set<Integer>> taken = new HashMap<>();

    private Trail(Map<Constituent, List<List<Constituent>>> ways) {
        this.ways = ways;
    }

    static Trail all(Map<Constituent, List<List<Constituent>>> ways) {
        Trail trail = new Trail(ways);
        ways.keySet().forEach(phrase -> trail.taken.put(phrase, trail.every(phrase)));
        return trail;
    }

    /** Returns one tree through a phrase, and every way to make that phrase. With none chosen, it takes the first that forks. */
    static Trail through(Optional<Constituent> chosen, Map<Constituent, List<List<Constituent>>> ways) {
        Trail trail = new Trail(ways);
        chosen.filter(ways::containsKey)
                .or(() -> ways.keySet().stream()
                        .filter(phrase -> trail.every(phrase).size() > 1)
                        .findFirst())
                .ifPresent(phrase -> {
                    trail.taken.put(phrase, trail.every(phrase));
                    trail.climbFrom(phrase);
                    trail.descend(phrase);
                });
        return trail;
    }

    boolean passes(Constituent phrase) {
        return taken.containsKey(phrase);
    }

    boolean takes(Constituent phrase, int way) {
        return taken.getOrDefault(phrase, Set.of()).contains(way);
    }

    private List<List<Constituent>> waysOf(Constituent phrase) {
        return ways.getOrDefault(phrase, List.of());
    }

    private Set<Integer> every(Constituent phrase) {
        return IntStream.range(0, waysOf(phrase).size()).boxed().collect(Collectors.toSet());
    }

    private void climbFrom(Constituent phrase) {
        for (Optional<Constituent> at = Optional.of(phrase); at.isPresent(); ) {
            at = takeMother(at.get());
        }
    }

    private Optional<Constituent> takeMother(Constituent daughter) {
        for (Constituent mother : ways.keySet()) {
            for (int way = 0; !passes(mother) && way < waysOf(mother).size(); way++) {
                if (waysOf(mother).get(way).contains(daughter)) {
                    taken.put(mother, Set.of(way));
                    return Optional.of(mother);
                }
            }
        }
        return Optional.empty();
    }

    /** Goes down to the words by first ways. The chosen phrase's other ways end at its daughters. */
    private void descend(Constituent chosen) {
        Deque<Constituent> open = new ArrayDeque<>(taken.keySet());
        while (!open.isEmpty()) {
            Constituent phrase = open.pop();
            taken.getOrDefault(phrase, Set.of()).stream().min(Integer::compare).ifPresent(way -> {
                for (Constituent daughter : waysOf(phrase).get(way)) {
                    if (taken.putIfAbsent(daughter, waysOf(daughter).isEmpty() ? Set.of() : Set.of(0)) == null) {
                        open.push(daughter);
                    }
                }
            });
        }
        waysOf(chosen).forEach(daughters -> daughters.forEach(daughter -> taken.putIfAbsent(daughter, Set.of())));
    }
}
