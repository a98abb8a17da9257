package org.catwalk.formalism.ccg.parser;

import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.catwalk.deduction.Packed;
import org.catwalk.deduction.rule.Rule;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.formalism.ccg.rule.Combinator;
import org.catwalk.text.Prose;
import org.jspecify.annotations.Nullable;

/** One rule on given signs. It is the rule of an edge in the forest, and is made only once. */
final class Move implements Rule {
    final Combinator rule;
    final Sign first;

    /** This is the first premise again if the rule has only one. */
    final Sign last;

    final Sign result;

    /** This says why the normal form skips the step, if it does. */
    final @Nullable Supplier<Prose> objection;

    /** This makes the conclusion from its packed key. */
    final LongFunction<Item> unpack;

    private final long score;

    Move(Combinator rule, Sign first, Sign last, Sign result, @Nullable Supplier<Prose> objection, long score) {
        this.rule = rule;
        this.first = first;
        this.last = last;
        this.result = result;
        this.objection = objection;
        this.score = score;
        this.unpack = key -> new Item(Packed.from(key), result, Packed.to(key));
    }

    @Override
    public Schema schema() {
        return rule.schema();
    }

    @Override
    public String title() {
        return rule.title();
    }

    @Override
    public long score() {
        return score;
    }
}
