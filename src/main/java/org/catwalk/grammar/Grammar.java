package org.catwalk.grammar;

import java.util.List;
import java.util.Set;
import org.catwalk.grammar.advice.Proposer;
import org.catwalk.grammar.capability.Capable;
import org.catwalk.grammar.capability.Input;
import org.catwalk.grammar.option.Option;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.text.Words;

/** A grammar without errors. It is immutable, and safe to share between threads. */
public interface Grammar extends Capable {
    Formalism formalism();

    /** Its kind in a few words: "polymorphic, linear". */
    String kind();

    /** "polymorphic, linear · 14 entries". Listing the entries is slow, so the caller counts them. */
    default String summary(int entries) {
        return kind() + " · " + Words.count(entries, "entry", "entries");
    }

    /** The goal that applies when none is given. */
    String goal();

    List<LexicalEntry> entries();

    /** Every word that some entry has, unless its algorithms each have an {@link Input} of their own. */
    Set<String> vocabulary();

    /** Whether its readings have meanings. */
    boolean hasMeanings();

    /**
     * The named algorithm, ready for this grammar.
     *
     * @throws OptionException if it is not right for the grammar, or a setting is unusable
     */
    Algorithm algorithm(String name, Settings settings);

    default List<Hint> hints() {
        return List.of();
    }

    /** The values that this grammar gives an option of its formalism. */
    default List<String> choices(Option option) {
        return List.of();
    }

    /** Returns what proposes changes to this grammar for the adviser to try. */
    Proposer proposer();
}
