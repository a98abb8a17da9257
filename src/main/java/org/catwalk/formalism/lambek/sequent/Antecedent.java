package org.catwalk.formalism.lambek.sequent;

import java.util.ArrayList;
import java.util.List;

/** A list of members, in which each token and each category fills one place. Adjacent tokens are kept as one run. */
public record Antecedent(List<Member> members, List<Bracket> brackets, int size) {
    /** Brackets round one place or all say nothing, and are dropped. */
    public static Antecedent of(List<Member> members, List<Bracket> brackets) {
        int size = 0;
        for (Member member : members) {
            size += member.width();
        }
        int all = size;
        return new Antecedent(
                List.copyOf(members),
                brackets.isEmpty()
                        ? List.of()
                        : brackets.stream()
                                .filter(bracket ->
                                        bracket.to() - bracket.from() > 1 && bracket.to() - bracket.from() < all)
                                .distinct()
                                .sorted(Bracket.IN_ORDER)
                                .toList(),
                size);
    }

    /** A category, or a single token. */
    public Member at(int place) {
        List<Member> one = new ArrayList<>(1);
        copy(place, place + 1, one);
        return one.get(0);
    }

    public Antecedent slice(int from, int to) {
        List<Member> inside = new ArrayList<>(3);
        copy(from, to, inside);
        return of(
                inside,
                brackets.isEmpty()
                        ? brackets
                        : brackets.stream()
                                .filter(bracket -> bracket.isWithin(from, to))
                                .map(bracket -> new Bracket(bracket.from() - from, bracket.to() - from))
                                .toList());
    }

    /** Brackets round the stretch stay round its replacement. A stretch at either end may be empty. */
    public Antecedent replace(int from, int to, List<Member> replacement, List<Bracket> added) {
        List<Member> next = new ArrayList<>(members.size() + 2);
        copy(0, from, next);
        next.addAll(replacement);
        copy(to, size, next);
        List<Bracket> kept = new ArrayList<>(added);
        int growth = replacement.size() - (to - from);
        for (Bracket bracket : brackets) {
            if (bracket.to() <= from) {
                kept.add(bracket);
            } else if (bracket.from() >= to) {
                kept.add(new Bracket(bracket.from() + growth, bracket.to() + growth));
            } else if (bracket.from() <= from && bracket.to() >= to) {
                kept.add(new Bracket(bracket.from(), bracket.to() + growth));
            }
        }
        return of(next, kept);
    }

    public boolean isCrossedBy(int from, int to) {
        return !brackets.isEmpty() && brackets.stream().anyMatch(bracket -> bracket.crosses(from, to));
    }

    public boolean hasFresh() {
        for (Member member : members) {
            if (member.fresh()) {
                return true;
            }
        }
        return false;
    }

    /** With the members before this place made old. No run may lie across it. */
    public Antecedent agedUpTo(int place) {
        if (!hasFresh()) {
            return this;
        }
        List<Member> next = new ArrayList<>();
        int start = 0;
        for (Member member : members) {
            next.add(start < place ? member.aged() : member);
            start += member.width();
        }
        return new Antecedent(List.copyOf(next), brackets, size);
    }

    public Antecedent aged() {
        return agedUpTo(size);
    }

    public int lastHypothesis() {
        return members.stream()
                .mapToInt(member -> member instanceof Member.Formula formula ? formula.hypothesis() : 0)
                .max()
                .orElse(0);
    }

    private void copy(int from, int to, List<Member> into) {
        int start = 0;
        for (Member member : members) {
            int first = Math.max(from, start) - start;
            int end = Math.min(to, start + member.width()) - start;
            if (first < end) {
                into.add(
                        member instanceof Member.Tokens run && end - first < run.width()
                                ? new Member.Tokens(run.from() + first, run.from() + end, run.fresh())
                                : member);
            }
            start += member.width();
        }
    }
}
