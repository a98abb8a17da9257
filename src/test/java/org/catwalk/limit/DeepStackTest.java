package org.catwalk.limit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class DeepStackTest {
    private static long sumTo(int n) {
        return n == 0 ? 0 : n + sumTo(n - 1);
    }

    @Test
    void thereIsRoomForHalfAMillionCalls() {
        assertThat(DeepStack.call(() -> sumTo(500_000))).isEqualTo(500_000L * 500_001 / 2);
    }

    @Test
    void theCallerGetsWhatTheWorkThrows() {
        RuntimeException failure = new IllegalArgumentException();
        Error error = new OutOfMemoryError();
        assertThatThrownBy(() -> DeepStack.call(() -> {
                    throw failure;
                }))
                .isSameAs(failure);
        assertThatThrownBy(() -> DeepStack.call(() -> {
                    throw error;
                }))
                .isSameAs(error);
    }

    @Test
    void anInterruptionReachesTheWorkAndStaysWithTheCaller() {
        Thread caller = Thread.currentThread();
        boolean seenTooEarly = DeepStack.callInterruptibly(interrupted -> {
            boolean before = interrupted.getAsBoolean();
            caller.interrupt();
            while (!interrupted.getAsBoolean()) {
                Thread.onSpinWait();
            }
            return before;
        });
        assertThat(Thread.interrupted()).isTrue();
        assertThat(seenTooEarly).isFalse();
    }
}
