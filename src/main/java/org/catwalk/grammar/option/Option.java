package org.catwalk.grammar.option;

import java.util.List;

/** An option of parsing: {@code --name VALUE} on the command line and in suites, and a field in the window. */
public record Option(String name, String valueLabel, String description, List<String> choices) {
    public static final Option GOAL = new Option("goal", "CATEGORY", "The category that a sentence must have.");
    public static final Option ALGORITHM = new Option("algorithm", "NAME", "The parsing algorithm.");
    public static final Option TIMEOUT = new Option("timeout", "SECONDS", "Stop each sentence after this long.");
    public static final Option MAX_ITEMS = new Option("max-items", "N", "Stop a search at this many items.");

    public static final Option TOKENIZE =
            new Option("tokenize", "", "Take sentences as people write them, with capitals and punctuation.");

    /** A formalism that has weights lists this among its options. Its search then gives the readings best first. */
    public static final Option BEST =
            new Option("best", "K", "List the K readings of highest score, best first (.pcg, .cdg, .ccg).");

    /** Every formalism has these. */
    public static final List<Option> COMMON = List.of(GOAL, ALGORITHM, TIMEOUT, MAX_ITEMS, TOKENIZE);

    /** One that takes any value, or none if it has no label for one. */
    public Option(String name, String valueLabel, String description) {
        this(name, valueLabel, description, List.of());
    }

    public boolean isSwitch() {
        return valueLabel.isEmpty();
    }

    public String flag() {
        return "--" + name;
    }
}
