package org.catwalk.formalism.lambek.sequent;

import java.util.List;
import org.catwalk.category.Category;

/**
 * An item of the search.
 *
 * @param focus the place of the member in focus, or {@link #NO_FOCUS}
 */
public record Sequent(Antecedent antecedent, int focus, Category succedent) {
    public static final int NO_FOCUS = -1;

    public Sequent(Antecedent antecedent, Category succedent) {
        this(antecedent, NO_FOCUS, succedent);
    }

    public int size() {
        return antecedent.size();
    }

    /** Of a member that is no token. */
    public Category categoryAt(int place) {
        return ((Member.Formula) antecedent.at(place)).category();
    }

    /** The same claim, as the start of a search. */
    public Sequent afresh() {
        List<Member> members = antecedent.members().stream()
                .<Member>map(member -> member instanceof Member.Tokens run
                        ? new Member.Tokens(run.from(), run.to(), true)
                        : new Member.Formula(((Member.Formula) member).category(), true, 0))
                .toList();
        return new Sequent(Antecedent.of(members, antecedent.brackets()), succedent);
    }
}
