package org.catwalk.formalism.cdg.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.catwalk.figure.dependency.Arc;
import org.catwalk.figure.dependency.Dependencies;

/** Writes a structure as a block of CoNLL-U. */
final class Conllu {
    private Conllu() {}

    static String block(Dependencies structure, String place) {
        boolean tree = structure.isTree();
        StringBuilder out =
                new StringBuilder("# text = " + String.join(" ", structure.words()) + "\n# reading = " + place + "\n");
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

    private static String relation(Arc arc) {
        return arc.head() == 0
                ? "root"
                : arc.label().replaceAll("^[↖↗]|\\{.*", "").replaceFirst("~[0-9]+$", "");
    }

    private static String column(List<String> values) {
        return values.isEmpty() ? "_" : String.join("|", values);
    }
}
