package org.catwalk.formalism.acg.parser.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The ways to deal some things out among some hands. */
public final class Dealing {
    private Dealing() {}

    /** Each hand lists the indexes of its things in order. The lists change between calls. */
    public static void each(int things, int hands, Consumer<List<List<Integer>>> way) {
        deal(
                0,
                things,
                Stream.<List<Integer>>generate(ArrayList::new).limit(hands).toList(),
                way);
    }

    private static void deal(int next, int things, List<List<Integer>> hands, Consumer<List<List<Integer>>> way) {
        if (next == things) {
            way.accept(hands);
            return;
        }
        for (List<Integer> hand : hands) {
            hand.add(next);
            deal(next + 1, things, hands, way);
            hand.remove(hand.size() - 1);
        }
    }
}
