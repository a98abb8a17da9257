package org.catwalk.formalism.lambek.proving;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.catwalk.figure.Figure;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.proof.Proof;
import org.catwalk.figure.proof.ProofNode;
import org.catwalk.formalism.lambek.parser.FocusedSearch;
import org.catwalk.formalism.lambek.sequent.Problem;
import org.catwalk.formalism.lambek.sequent.Use;
import org.catwalk.grammar.Hint;
import org.catwalk.grammar.proving.Calculus;
import org.catwalk.grammar.proving.ProofState;
import org.catwalk.lexicon.Entry;
import org.catwalk.limit.Budget;
import org.catwalk.source.Origin;
import org.catwalk.text.Prose;

/** The start of a proof by hand, in which the student picks an entry for each word that has several. */
public final class Choosing implements ProofState {
    private final Problem problem;
    private final Function<Problem, ProofState> proof;

    private Choosing(Problem problem, Function<Problem, ProofState> proof) {
        this.problem = problem;
        this.proof = proof;
    }

    /** The proof starts once each word has just one entry left. */
    public static ProofState then(Problem problem, Function<Problem, ProofState> proof) {
        Choosing choosing = new Choosing(problem, proof);
        return choosing.positions()
                        .allMatch(position -> choosing.covering(position).size() == 1)
                ? proof.apply(problem)
                : choosing;
    }

    private IntStream positions() {
        return IntStream.range(0, problem.tokens().size());
    }

    private List<Use> covering(int position) {
        return problem.allUses().stream()
                .filter(use -> use.from() <= position && position < use.to())
                .toList();
    }

    private List<Use> choices(int position) {
        List<Use> all = covering(position);
        return all.size() > 1 ? all : List.of();
    }

    @Override
    public List<Part> parts() {
        return positions()
                .mapToObj(i -> new Part(
                        problem.tokens().get(i),
                        "?",
                        Origin.ofWords(i, i + 1),
                        choices(i).stream().map(this::move).toList()))
                .toList();
    }

    private Move move(Use use) {
        Entry entry = use.entry().orElseThrow();
        String meaning = problem.lexicon().distinction(entry);
        return new Move(
                entry.spelling() + " :: " + problem.print(use.category()) + (meaning.isEmpty() ? "" : " : " + meaning),
                budget -> Calculus.Outcome.of(then(problem.choosing(use), proof)));
    }

    @Override
    public Figure figure() {
        return new Proof(
                ProofNode.row(positions()
                        .mapToObj(i -> {
                            List<Use> uses = covering(i);
                            Caption category = new Caption(
                                    uses.size() == 1 ? problem.print(uses.get(0).category()) : "?", Ink.FORMULA);
                            Origin origin = Origin.ofWords(i, i + 1);
                            return new ProofNode(
                                    () -> List.of(category),
                                    "",
                                    List.of(ProofNode.word(problem.tokens().subList(i, i + 1), origin)),
                                    origin);
                        })
                        .toList()),
                problem.tokens());
    }

    @Override
    public boolean isProved() {
        return false;
    }

    @Override
    public Prose status() {
        return positions()
                .filter(position -> covering(position).isEmpty())
                .mapToObj(position -> Prose.of(
                        "No entry is left for {}, which is only a part of longer ones.",
                        Prose.words(problem.tokens().subList(position, position + 1))))
                .findFirst()
                .orElse(Prose.of("Some words have several entries. Click each ? to pick one."));
    }

    @Override
    public Optional<Hint> hint(Budget budget) {
        return positions()
                .filter(position -> !choices(position).isEmpty())
                .limit(1)
                .boxed()
                .flatMap(position -> {
                    List<Use> uses = choices(position);
                    return IntStream.range(0, uses.size())
                            .filter(i -> FocusedSearch.isProvable(problem.choosing(uses.get(i)), budget))
                            .mapToObj(i -> new Hint(position, i));
                })
                .findFirst();
    }
}
