package org.catwalk.limit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkersTest {
    private static final List<Integer> NUMBERS =
            IntStream.range(0, 5000).boxed().toList();

    @Test
    void resultsComeInOrder() {
        List<Integer> squares = new ArrayList<>();
        Workers.inOrder(NUMBERS, (n, abandoned) -> n * n, squares::add);
        assertThat(squares).isEqualTo(NUMBERS.stream().map(n -> n * n).toList());
    }

    @Test
    void workStopsSoonAfterTheConsumerHasHadEnough() {
        AtomicInteger started = new AtomicInteger();
        Workers.inOrder(NUMBERS, (n, abandoned) -> started.incrementAndGet(), result -> false);
        assertThat(started.get()).isBetween(1, 16 * Runtime.getRuntime().availableProcessors());
    }

    @Test
    void aFailureReachesTheCaller() {
        assertThatThrownBy(() -> Workers.inOrder(NUMBERS, (n, abandoned) -> 1 / (n - 70), result -> true))
                .isInstanceOf(ArithmeticException.class);
    }
}
