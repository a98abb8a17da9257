package org.catwalk.formalism.cdg.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.catwalk.figure.dependency.Arc;
import org.catwalk.figure.dependency.Dependencies;
import org.catwalk.grammar.capability.Formats;
import org.catwalk.weight.Weight;

/** Writes a structure as a block of CoNLL-U. */
public final class Conllu {
    /** This is the DEPREL of the root, whatever the goal is called. */
    public static final String ROOT = "root";

    private static final Pattern DECORATION = Pattern.compile("^[↖↗↙↘]|(~[0-9]+)?(\\{.*)?$");

    private Conllu() {}

    static String block(Dependencies structure, Formats.Numbering numbering, OptionalLong score) {
        boolean tree = structure.isTree();
        StringBuilder out = new StringBuilder("# sent_id = " + numbering.sentence() + "." + numbering.reading() + "\n");
        out.append("# text = " + String.join(" ", structure.words()) + "\n");
        out.append("# reading = " + numbering.reading() + " of " + numbering.total() + "\n");
        score.ifPresent(millionths -> out.append("# score = " + Weight.print(millionths) + "\n"));
        out.append(tree ? "" : "# tree = no\n");
        Map<Integer, Integer> hosts = structure.arcs().stream()
                .filter(arc -> arc.kind() == Arc.Kind.ANCHOR)
                .collect(Collectors.toMap(Arc::dependent, Arc::head));
        for (int word = 1; word <= structure.words().size(); word++) {
            List<Arc> governors = structure.governors(word);
            List<String> misc = new ArrayList<>();
            if (governors.stream().anyMatch(arc -> arc.kind() == Arc.Kind.DISTANT)) {
                misc.add("Distant=Yes");
            }
            if (hosts.containsKey(word)) {
                misc.add("Host=" + hosts.get(word));
            }
            List<String> all = governors.stream()
                    .map(arc -> arc.head() + ":" + relation(arc))
                    .toList();
            String governor =
                    tree ? governors.get(0).head() + "\t" + relation(governors.get(0)) + "\t_" : "_\t_\t" + column(all);
            out.append(String.join(
                            "\t",
                            Integer.toString(word),
                            structure.words().get(word - 1),
                            "_\t_\t_\t_",
                            governor,
                            column(misc)))
                    .append('\n');
        }
        return out.toString();
    }

    static String relation(Arc arc) {
        return arc.head() == 0 ? ROOT : relation(arc.label());
    }

    /** Returns the DEPREL for a label, which is its name without an arrow, features or a final {@code ~number}. */
    public static String relation(String label) {
        return DECORATION.matcher(label).replaceAll("");
    }

    private static String column(List<String> values) {
        return values.isEmpty() ? "_" : String.join("|", values);
    }
}
