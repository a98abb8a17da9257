package org.catwalk.grammar.proving;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.catwalk.deduction.rule.Schema;
import org.catwalk.figure.Figure;
import org.catwalk.figure.proof.Proof;
import org.catwalk.figure.proof.ProofNode;
import org.catwalk.source.Span;
import org.catwalk.text.Prose;

/**
 * A grammar as rules that combine neighbouring phrases, wherever they stand. A student proves with it, and sentences
 * can be generated from it.
 *
 * @param <K> what a phrase is besides its words; phrases with equal ones combine alike
 */
public interface Calculus<K> {
    record Axiom<K>(List<String> words, K phrase, Span source) {}

    /** What a rule makes, or else why it does not apply. The reason is put into words only on request. */
    record Outcome<K>(Optional<K> phrase, Supplier<Prose> refusal) {
        public static <K> Outcome<K> of(K phrase) {
            return new Outcome<>(Optional.of(phrase), () -> Prose.of(""));
        }

        public static <K> Outcome<K> refused(Supplier<Prose> reason) {
            return new Outcome<>(Optional.empty(), reason);
        }
    }

    /** A rule with one premise. The name is that of this use, which may say more than the schema's. */
    record Unary<K>(String name, Schema schema, Function<K, Outcome<K>> rule) {
        public Unary(Schema schema, Function<K, Outcome<K>> rule) {
            this(schema.name(), schema, rule);
        }
    }

    /** A universal rule combines any two phrases, so a search should try it last. */
    record Binary<K>(Schema schema, BiFunction<K, K, Outcome<K>> rule, boolean universal) {
        public Binary(Schema schema, BiFunction<K, K, Outcome<K>> rule) {
            this(schema, rule, false);
        }

        public String name() {
            return schema.name();
        }
    }

    /** Lists the entries, each of which has at least one word. */
    List<Axiom<K>> axioms();

    default List<Unary<K>> unary() {
        return List.of();
    }

    List<Binary<K>> binary();

    String print(K phrase);

    boolean isGoal(K phrase);

    /** Writes the goal for people to read. */
    String goal();

    /** Draws the proof so far, as this formalism draws one. */
    default Figure figure(ProofNode root, List<String> words) {
        return new Proof(root, words);
    }
}
