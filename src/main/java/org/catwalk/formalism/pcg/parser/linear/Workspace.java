package org.catwalk.formalism.pcg.parser.linear;

import java.util.HashSet;
import java.util.Set;
import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.category.Connective;
import org.catwalk.deduction.ChartEntry;
import org.catwalk.deduction.Deduction;
import org.catwalk.deduction.Index;
import org.catwalk.formalism.pcg.parser.Item;
import org.catwalk.formalism.pcg.parser.Neighbours;
import org.catwalk.formalism.pcg.parser.linear.LinearItem.Answer;
import org.catwalk.formalism.pcg.parser.linear.LinearItem.Seeker;
import org.catwalk.formalism.pcg.parser.linear.LinearItem.TableEntry;
import org.catwalk.formalism.pcg.reading.Problem;
import org.catwalk.limit.Budget;

/** All that the rules of one parse read and write. */
final class Workspace {
    /** A product or a reference that is sought from a position. */
    record Request(int position, Connective direction, Category category) {
        static Request of(Seeker x) {
            return new Request(x.edge(), x.direction(), x.sought());
        }

        static Request of(Answer answer) {
            return new Request(
                    answer.direction() == Connective.FORWARD ? answer.from() : answer.to(),
                    answer.direction(),
                    answer.category());
        }
    }

    record Edge(int position, boolean forward) {}

    final Deduction<Item> deduction;
    final Categories categories;
    final int length;
    final Neighbours neighbours;
    final InstantiationTable table;
    final Match.Demands matches;
    final Index<Request, ChartEntry<Answer>> answers;

    /** It holds the first entry of each σ, under both of its ends. */
    final Index<Edge, ChartEntry<TableEntry>> spans;

    private final Set<Request> requested = new HashSet<>();

    Workspace(Problem problem, Deduction<Item> deduction, Budget budget) {
        this.deduction = deduction;
        this.length = problem.words().size();
        this.categories = problem.categories();
        this.neighbours = new Neighbours(problem, deduction, budget);
        this.table = new InstantiationTable(budget);
        this.matches = new Match.Demands(deduction, categories, table, budget);
        this.answers = new Index<>(budget);
        this.spans = new Index<>(budget);
    }

    boolean isFirstRequest(Seeker x) {
        return requested.add(Request.of(x));
    }
}
