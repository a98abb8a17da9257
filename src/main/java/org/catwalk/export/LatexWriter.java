package org.catwalk.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catwalk.figure.Figure;
import org.catwalk.figure.Folded;
import org.catwalk.figure.Folding;
import org.catwalk.figure.Inspector;
import org.catwalk.figure.Panels;
import org.catwalk.figure.Table;
import org.catwalk.figure.dependency.Arc;
import org.catwalk.figure.dependency.ArcDiagram;
import org.catwalk.figure.dependency.Dependencies;
import org.catwalk.figure.drawing.Caption;
import org.catwalk.figure.drawing.Ink;
import org.catwalk.figure.drawing.Script;
import org.catwalk.figure.matrix.Matrix;
import org.catwalk.figure.proof.Proof;
import org.catwalk.figure.proof.ProofNode;
import org.catwalk.figure.proof.SyntaxTree;
import org.catwalk.figure.proof.Underlining;
import org.catwalk.traversal.Trees;

/** Each kind of figure in the package that linguists use for it, and any other as a TikZ picture. */
final class LatexWriter {
    private final TexText tex = new TexText();
    private final Set<String> packages = new LinkedHashSet<>(List.of("amssymb"));

    private LatexWriter() {}

    static Exported write(Figure figure, boolean snippet) {
        if (!snippet) {
            return document("\\documentclass[border=6pt]{standalone}\n", (figures, tex) -> figures.apply(figure));
        }
        LatexWriter writer = new LatexWriter();
        String body = writer.figure(figure);
        return writer.exported("% Needs \\usepackage[T1]{fontenc} and " + writer.uses() + body + "\n");
    }

    /** Writes a whole document. Its body is made with a way to write figures and a way to write text. */
    static Exported document(String documentClass, BiFunction<Function<Figure, String>, TexText, String> body) {
        LatexWriter writer = new LatexWriter();
        String text = body.apply(writer::figure, writer.tex);
        return writer.exported(documentClass + fonts(writer.tex.foreign()) + writer.uses() + "\\begin{document}\n"
                + text + "\n\\end{document}\n");
    }

    private String uses() {
        return "\\usepackage{" + String.join(",", packages) + "}\n";
    }

    private Exported exported(String text) {
        Set<Integer> foreign = tex.foreign();
        return new Exported(
                text.getBytes(UTF_8),
                foreign.isEmpty()
                        ? List.of()
                        : List.of("pdfLaTeX cannot set " + Exported.naming(foreign)
                                + "; use LuaLaTeX or XeLaTeX, with a font that has them in \\setmainfont"));
    }

    /** Under pdfLaTeX a character that it cannot set shows as its number. */
    private static String fonts(Set<Integer> foreign) {
        String eightBit = "\\usepackage[T1]{fontenc}\n\\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}\n";
        return "\\usepackage{iftex}\n\\iftutex\n\\usepackage{fontspec}\n"
                + (foreign.isEmpty() ? "" : "\\IfFontExistsTF{DejaVu Sans}{\\setmainfont{DejaVu Sans}}{}\n")
                + "\\else\n" + eightBit
                + foreign.stream()
                        .map(c -> String.format(Locale.ROOT, "\\DeclareUnicodeCharacter{%04X}{{\\tiny U+%04X}}", c, c)
                                + "\n")
                        .collect(Collectors.joining())
                + "\\fi\n";
    }

    private String figure(Figure figure) {
        if (figure instanceof Folded folded) {
            return figure(folded.figure());
        }
        if (figure instanceof Inspector inspector) {
            return figure(inspector.whole());
        }
        if (figure instanceof Panels panels) {
            return stacked(panels.figures().stream().map(this::figure).toList());
        }
        if (Script.isRightToLeft(wordsOf(figure))) {
            // The linguists' packages set words from left to right only.
            return picture(figure);
        }
        if (figure instanceof Proof proof) {
            return proof(proof);
        }
        if (figure instanceof SyntaxTree tree) {
            return tree(tree.root());
        }
        if (figure instanceof ArcDiagram arcs) {
            return arcs(arcs.structure());
        }
        if (figure instanceof Underlining derivation) {
            return underlining(derivation);
        }
        if (figure instanceof Table table) {
            return table(table);
        }
        if (figure instanceof Matrix matrix) {
            return new MatrixLatex(tex, packages).write(matrix);
        }
        return picture(figure);
    }

    private String picture(Figure figure) {
        packages.add("tikz");
        return TikzWriter.write(figure.draw(Folding.NOTHING), tex);
    }

    private static List<String> wordsOf(Figure figure) {
        if (figure instanceof Proof proof) {
            return proof.words();
        }
        if (figure instanceof SyntaxTree tree) {
            return tree.words();
        }
        if (figure instanceof Underlining derivation) {
            return derivation.words();
        }
        return figure instanceof ArcDiagram arcs ? arcs.structure().words() : List.of();
    }

    static String stacked(List<String> parts) {
        return parts.size() == 1
                ? parts.get(0)
                : "\\begin{tabular}{c}\n" + String.join("\\\\[1.5ex]\n", parts) + "\n\\end{tabular}";
    }

    private String proof(Proof proof) {
        packages.add("ebproof");
        StringBuilder out = new StringBuilder("\\begin{prooftree}\n");
        Trees.<ProofNode, StringBuilder>fold(proof.root(), ProofNode::premises, (node, premises) -> {
            String label = node.rule().isEmpty() ? "" : "[\\footnotesize{" + tex.of(node.rule()) + "}]";
            String command = premises.isEmpty() && label.isEmpty()
                    ? "\\hypo"
                    : "\\infer" + (label.isEmpty() ? "[rule style=no rule]" : "") + "{" + premises.size() + "}" + label;
            return out.append("  ")
                    .append(command)
                    .append('{')
                    .append(tex.of(node.lines()))
                    .append("}\n");
        });
        Stream<String> links = proof.links().stream().map(link -> "\\footnotesize " + tex.of(link.toString()));
        return stacked(Stream.concat(Stream.of(out + "\\end{prooftree}"), links).toList());
    }

    private String tree(ProofNode root) {
        packages.add("forest");
        return "\\begin{forest}\n"
                + Trees.<ProofNode, String>fold(
                        root,
                        ProofNode::premises,
                        (node, children) -> "[{" + tex.of(node.lines()) + "}"
                                + (node.isWord() ? ", tier=words" : "")
                                + children.stream().map(child -> "\n" + child).collect(Collectors.joining()) + "]")
                + "\n\\end{forest}";
    }

    private String arcs(Dependencies structure) {
        packages.add("tikz-dependency");
        StringBuilder out = new StringBuilder("\\begin{dependency}\n  \\begin{deptext}[column sep=1.4em]\n    ")
                .append(IntStream.range(0, structure.words().size())
                        .mapToObj(i -> (i == 0 ? "" : separator(structure, i)) + "{"
                                + tex.of(structure.words().get(i)) + "}")
                        .collect(Collectors.joining()))
                .append(" \\\\\n  \\end{deptext}\n");
        Map<Arc, Integer> levels = structure.levels();
        for (Arc arc : structure.arcs()) {
            int level = levels.getOrDefault(arc, 1) + (arc.head() == 0 ? 1 : 0);
            String style = switch (arc.kind()) {
                case LOCAL -> "edge height=" + 3 * level + "ex";
                case DISTANT -> "edge height=" + 3 * level + "ex, edge style=dashed";
                case ANCHOR -> "edge below, edge height=" + 3 * level + "ex, edge style=dotted";
            };
            out.append(
                            arc.head() == 0
                                    ? "  \\deproot[" + style + "]"
                                    : "  \\depedge[" + style + "]{" + arc.head() + "}")
                    .append("{" + arc.dependent() + "}{" + tex.of(arc.label()) + "}\n");
        }
        return out + "\\end{dependency}";
    }

    /** The gap after a word is widened until each arc over it is longer than its label. */
    private static String separator(Dependencies structure, int word) {
        double ems = structure.arcs().stream()
                .filter(arc -> arc.head() > 0
                        && Math.min(arc.head(), arc.dependent()) <= word
                        && word < Math.max(arc.head(), arc.dependent()))
                .mapToDouble(arc -> (0.45 * arc.label().length() + 2) / Math.abs(arc.head() - arc.dependent()) - 2.8)
                .max()
                .orElse(0);
        return ems <= 0 ? " \\& " : String.format(Locale.ROOT, " \\&[%.1fem] ", ems);
    }

    private String underlining(Underlining derivation) {
        int columns = derivation.words().size();
        List<String> rows = new ArrayList<>(List.of(derivation.words().stream()
                .map(word -> tex.of(new Caption(word, Ink.WORD)))
                .collect(Collectors.joining(" & "))));
        for (List<ProofNode> level : derivation.levels()) {
            rows.add(spanning(level, node -> "\\hrulefill\\raisebox{-.4ex}{\\scriptsize " + tex.of(node.rule()) + "}"));
            rows.add(spanning(level, node -> tex.of(node.lines())));
        }
        return "{\\renewcommand{\\arraystretch}{0.8}\\begin{tabular}{*{" + columns + "}{c}}\n"
                + String.join(" \\\\\n", rows) + "\n\\end{tabular}}";
    }

    private static String spanning(List<ProofNode> level, Function<ProofNode, String> content) {
        List<String> cells = new ArrayList<>();
        int column = 0;
        for (ProofNode node : level) {
            cells.addAll(Collections.nCopies(node.origin().from() - column, ""));
            column = node.origin().to();
            cells.add("\\multicolumn{" + (column - node.origin().from()) + "}{c}{" + content.apply(node) + "}");
        }
        return String.join(" & ", cells);
    }

    private String table(Table table) {
        int columns = table.header().size();
        Stream<String> rows = table.rows().stream()
                .map(row -> row.cells().stream().map(tex::of).collect(Collectors.joining(" & ")));
        Stream<String> notes =
                table.notes().stream().map(note -> "\\multicolumn{" + columns + "}{l}{" + tex.of(note) + "}");
        return "\\begin{tabular}{" + "l".repeat(columns) + "}\n"
                + table.header().stream().map(tex::of).collect(Collectors.joining(" & ")) + " \\\\ \\hline\n"
                + Stream.concat(rows, notes).collect(Collectors.joining(" \\\\\n")) + "\n\\end{tabular}";
    }
}
