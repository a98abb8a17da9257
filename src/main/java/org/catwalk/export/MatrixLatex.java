package org.catwalk.export;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catwalk.figure.matrix.Matrix;

/** Writes a feature matrix for the package langsci-avm, and notes the packages that it needs. */
record MatrixLatex(TexText tex, Set<String> packages) {
    String write(Matrix matrix) {
        if (matrix instanceof Matrix.Text text) {
            return tex.of(text.caption());
        }
        if (matrix instanceof Matrix.Column column) {
            return LatexWriter.stacked(column.parts().stream().map(this::write).toList());
        }
        if (matrix instanceof Matrix.Beside beside) {
            return beside.parts().stream().map(this::write).collect(Collectors.joining("\\quad\n"));
        }
        packages.add("langsci-avm");
        return "\\avm{" + value(matrix) + "}";
    }

    private String value(Matrix matrix) {
        if (matrix instanceof Matrix.Text text) {
            String plain = tex.inMatrix(text.caption().text());
            return text.clashes() ? "\\fbox{" + plain + "}" : plain;
        }
        if (matrix instanceof Matrix.Tag tag) {
            return "\\tag{" + tag.number() + "}";
        }
        if (matrix instanceof Matrix.Brackets brackets) {
            return IntStream.range(0, brackets.features().size())
                    .mapToObj(i -> brackets.features().get(i).isEmpty()
                            ? spanning(brackets.values().get(i))
                            : tex.inMatrix(brackets.features().get(i)) + " & "
                                    + value(brackets.values().get(i)))
                    .collect(Collectors.joining(" \\\\\n", "[ ", " ]"));
        }
        if (matrix instanceof Matrix.Braces braces) {
            return braces.alternatives().stream()
                    .map(this::spanning)
                    .collect(Collectors.joining(" \\\\\n", "\\{ ", " \\}"));
        }
        return matrix instanceof Matrix.Row row
                ? row.parts().stream().map(this::value).collect(Collectors.joining("~"))
                : ((Matrix.Column) matrix).parts().stream().map(this::value).collect(Collectors.joining("~$\\wedge$~"));
    }

    private String spanning(Matrix matrix) {
        return "\\punk{}{" + value(matrix) + "}";
    }
}
