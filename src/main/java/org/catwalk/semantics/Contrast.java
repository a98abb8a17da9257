package org.catwalk.semantics;

import java.util.ArrayList;
import java.util.List;
import org.catwalk.semantics.countermodel.Finding;
import org.catwalk.text.Words;

/** How two formulas compare: the search for a countermodel from the first to the second, and the search back. */
public record Contrast(int first, int second, Finding forth, Finding back) {
    /** Pairs up the findings of {@link Arguments#pairs}. The formulas are numbered from 1. */
    public static List<Contrast> of(int formulas, List<Finding> findings) {
        List<Contrast> contrasts = new ArrayList<>();
        for (int i = 0; i < formulas; i++) {
            for (int j = i + 1; j < formulas; j++) {
                contrasts.add(new Contrast(
                        i + 1, j + 1, findings.get(i * (formulas - 1) + j - 1), findings.get(j * (formulas - 1) + i)));
            }
        }
        return contrasts;
    }

    /** Tells whether both searches ran to their end and found nothing. */
    public boolean isAlike() {
        return forth.verdict().equals("none") && back.verdict().equals("none");
    }

    /** Says which formula is the stronger, as far as the searches went. */
    public String summary() {
        boolean firstAlone = forth.countermodel().isPresent();
        boolean secondAlone = back.countermodel().isPresent();
        if (firstAlone && secondAlone) {
            return "Each of " + first + " and " + second + " can be true without the other.";
        }
        if (forth.limit().isPresent() || back.limit().isPresent()) {
            return "How " + first + " and " + second + " compare is undecided.";
        }
        String models = "up to " + Words.count((firstAlone ? back : forth).size(), "individual");
        return isAlike()
                ? "No model with " + models + " tells " + first + " and " + second + " apart."
                : "In models with " + models + ", " + (firstAlone ? second : first) + " is stronger than "
                        + (firstAlone ? first : second) + ".";
    }
}
