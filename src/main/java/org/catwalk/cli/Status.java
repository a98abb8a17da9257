package org.catwalk.cli;

import org.catwalk.analysis.Expectation;
import org.catwalk.parsing.Verdict;

/** How a command ended. Of several, the last in this list applies. */
enum Status {
    SUCCESS(0),
    FAILURE(1),
    UNDECIDED(3),
    BAD_INPUT(2);

    private final int code;

    Status(int code) {
        this.code = code;
    }

    static Status of(Verdict verdict) {
        return switch (verdict) {
            case ACCEPTED -> SUCCESS;
            case REJECTED -> FAILURE;
            case UNDECIDED -> UNDECIDED;
        };
    }

    static Status of(Expectation.Status status) {
        return switch (status) {
            case PASSED -> SUCCESS;
            case FAILED -> FAILURE;
            case UNDECIDED -> UNDECIDED;
        };
    }

    int code() {
        return code;
    }

    Status and(Status other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
