package org.catwalk.deduction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.catwalk.deduction.forest.Edges;
import org.junit.jupiter.api.Test;

class ScoredAgendaTest {
    private record Offer(int item, long inside, int age) {
        long total() {
            return inside + outside(item);
        }
    }

    private static long outside(int item) {
        return item % 7;
    }

    /** The reference keeps each item's best offer, and looks through all of them each time. */
    @Test
    void theGreatestTotalIsTakenFirstAndOfEqualsTheOldest() {
        Random random = new Random(5);
        Edges edges = new Edges();
        ScoredAgenda<Integer> agenda = new ScoredAgenda<>(edges, ScoredAgendaTest::outside);
        List<Offer> waiting = new ArrayList<>();
        int items = 0;
        for (int age = 0; age < 1500 || !waiting.isEmpty(); age++) {
            if (age < 1500 && (waiting.isEmpty() || random.nextInt(4) > 0)) {
                boolean again = !waiting.isEmpty() && random.nextBoolean();
                int item = again ? waiting.get(random.nextInt(waiting.size())).item : items++;
                Offer offer = new Offer(item, -random.nextInt(12), age);
                edges.add(item, new Hypergraph.Link(age, item, List.of(), offer.inside), new int[0], 0);
                agenda.offer(item, item, edges.newest(item));
                assertThat(agenda.scores(item, edges.newest(item)).total()).isEqualTo(offer.total());
                if (!again || waiting.removeIf(old -> old.item == item && old.inside < offer.inside)) {
                    waiting.add(offer);
                }
            } else {
                Offer first = Collections.min(
                        waiting,
                        Comparator.<Offer>comparingLong(offer -> -offer.total()).thenComparingInt(Offer::age));
                assertThat(agenda.bound()).isEqualTo(first.total());
                assertThat(agenda.take()).isEqualTo(first.item);
                waiting.remove(first);
            }
        }
        assertThat(agenda.isEmpty()).isTrue();
    }
}
