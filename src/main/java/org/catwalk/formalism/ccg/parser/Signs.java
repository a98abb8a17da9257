package org.catwalk.formalism.ccg.parser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.catwalk.formalism.ccg.category.Category;
import org.catwalk.formalism.ccg.rule.Combinator;
import org.catwalk.formalism.ccg.rule.Outcome;
import org.catwalk.formalism.ccg.rule.Phrase;

/**
 * Makes the signs of one grammar, and the moves between them. What it has worked out serves every later sentence, on
 * any thread. No result depends on what it held before.
 */
final class Signs {
    /** Past this many signs and pairs, the next sentence starts afresh so that memory stays bounded. */
    private static final int MOST_KEPT = 1_500_000;

    private static final Move[] NO_MOVES = {};

    private record Key(Sign plain, Note note) {}

    final CcgCalculus calculus;
    final NormalForm normalForm;

    /** With weights, the best derivation is that of the highest score. Without, it has the fewest steps but application. */
    final boolean weighted;

    private final Map<Phrase, Sign> plain = new ConcurrentHashMap<>();
    private final Map<Key, Sign> noted = new ConcurrentHashMap<>();
    private final AtomicInteger size = new AtomicInteger();

    Signs(CcgCalculus calculus, NormalForm normalForm, boolean weighted) {
        this.calculus = calculus;
        this.normalForm = normalForm;
        this.weighted = weighted;
    }

    /** Returns this table, or an empty one if this has grown too large. */
    Signs trimmed() {
        return size.get() > MOST_KEPT ? new Signs(calculus, normalForm, weighted) : this;
    }

    Sign of(Category category) {
        return of(Phrase.of(category), Note.NONE);
    }

    Sign of(Phrase phrase, Note note) {
        Sign sign = plain.get(phrase);
        if (sign == null) {
            List<Combinator.OfTwo> rules = calculus.ofTwo(phrase);
            sign = plain.computeIfAbsent(
                    phrase, unseen -> new Sign(phrase, size.getAndIncrement(), Sieve.of(phrase, rules), rules));
        }
        return noted(sign, note);
    }

    private Sign noted(Sign sign, Note note) {
        return note.kind() == Note.Kind.NONE
                ? sign
                : noted.computeIfAbsent(new Key(sign, note), unseen -> new Sign(sign, note, size.getAndIncrement()));
    }

    /** Lists the steps with one premise. */
    Move[] changes(Sign sign) {
        Move[] changes = sign.changes;
        if (changes == null) {
            Stream<Move> found = sign.equals(sign.plain)
                    ? calculus.changes(sign.phrase).stream()
                            .map(result -> move(result.rule(), sign, sign, of(result.phrase(), Note.NONE)))
                    : Arrays.stream(changes(sign.plain)).map(same -> move(same.rule, sign, sign, same.result.plain));
            changes = found.toArray(Move[]::new);
            sign.changes = changes;
        }
        return changes;
    }

    /** Lists the steps that join two neighbours, with those that the normal form skips. */
    Move[] moves(Sign left, Sign right) {
        if (!left.sieve.passes(right.sieve)) {
            return NO_MOVES;
        }
        Move[] moves = left.moves.get(right);
        if (moves == null) {
            moves = find(left, right).toArray(NO_MOVES);
            left.moves.put(right, moves);
            size.incrementAndGet();
        }
        return moves;
    }

    /** The rules themselves never see a note, so they are tried only on plain signs. */
    private List<Move> find(Sign left, Sign right) {
        List<Move> found = new ArrayList<>(2);
        if (left.equals(left.plain) && right.equals(right.plain)) {
            for (Combinator.OfTwo rule : left.rules) {
                if (left.sieve.passes(rule, right.sieve)
                        && rule.apply(left.phrase, right.phrase) instanceof Outcome.Made made) {
                    found.add(move(rule, left, right, of(made.phrase(), Note.NONE)));
                }
            }
        } else {
            for (Move same : moves(left.plain, right.plain)) {
                found.add(move(same.rule, left, right, same.result.plain));
            }
        }
        return found;
    }

    private Move move(Combinator rule, Sign first, Sign last, Sign result) {
        return new Move(
                rule,
                first,
                last,
                noted(result, normalForm.after(rule, first, last, result.category(), this)),
                normalForm.objection(rule, first, last, result.category(), this).orElse(null),
                weighted ? calculus.lexicon().weight(rule) : -rule.cost());
    }
}
