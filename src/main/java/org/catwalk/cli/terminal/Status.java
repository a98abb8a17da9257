package org.catwalk.cli.terminal;

import org.catwalk.analysis.Expectation;
import org.catwalk.parsing.Verdict;

/** How a command ended. Of several, the last in this list applies. */
public enum Status {
    SUCCESS(0),
    FAILURE(1),
    UNDECIDED(3),
    BAD_INPUT(2);

    private final int code;

    Status(int code) {
        this.code = code;
    }

    public static Status of(Verdict verdict) {
        return switch (verdict) {
            case ACCEPTED -> SUCCESS;
            case REJECTED -> FAILURE;
            case UNDECIDED -> UNDECIDED;
        };
    }

    public static Status of(Expectation.Status status) {
        return switch (status) {
            case PASSED -> SUCCESS;
            case FAILED -> FAILURE;
            case UNDECIDED -> UNDECIDED;
        };
    }

    public int code() {
        return code;
    }

    public Status and(Status other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
