package org.catwalk.ide.lessons;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.catwalk.ide.control.Controls;
import org.commonmark.node.BulletList;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.parser.Parser;

/** Markdown as text. HTML in it stays text, and nothing is fetched. */
final class MarkdownView extends VBox {
    MarkdownView(List<Node> blocks) {
        getStyleClass().add("markdown");
        blocks.forEach(block -> getChildren().add(block(block)));
    }

    static MarkdownView of(String markdown) {
        return new MarkdownView(children(Parser.builder().build().parse(markdown)));
    }

    private static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }

    private static Region block(Node block) {
        if (block instanceof Paragraph || block instanceof Heading) {
            return new TextFlow(inline(block, block instanceof Heading ? List.of("strong") : List.of())
                    .toArray(Text[]::new));
        }
        if (block instanceof ListBlock list) {
            VBox items = Controls.styled(new VBox(), "markdown");
            for (Node item : children(list)) {
                String marker =
                        list instanceof BulletList ? "•" : (items.getChildren().size() + 1) + ".";
                items.getChildren()
                        .add(Controls.styled(
                                new HBox(Controls.rigid(Controls.label(marker)), new MarkdownView(children(item))),
                                "list-item"));
            }
            return items;
        }
        String literal = block instanceof FencedCodeBlock code
                ? code.getLiteral()
                : block instanceof IndentedCodeBlock code
                        ? code.getLiteral()
                        : block instanceof HtmlBlock html ? html.getLiteral() : "";
        return literal.isEmpty()
                ? new MarkdownView(children(block))
                : Controls.styled(
                        new TextFlow(Controls.styled(new Text(literal.stripTrailing()), "text", "code")), "listing");
    }

    private static Stream<Text> inline(Node node, List<String> styles) {
        if (node instanceof org.commonmark.node.Text text) {
            return text(text.getLiteral(), styles);
        }
        if (node instanceof Code code) {
            return text(code.getLiteral(), List.of("code"));
        }
        if (node instanceof HtmlInline html) {
            return text(html.getLiteral(), styles);
        }
        if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
            return text(node instanceof SoftLineBreak ? " " : "\n", styles);
        }
        List<String> inner = node instanceof StrongEmphasis
                ? List.of("strong")
                : node instanceof Emphasis ? List.of("emphasis") : styles;
        Stream<Text> parts = children(node).stream().flatMap(child -> inline(child, inner));
        return node instanceof Link link
                ? Stream.concat(parts, text(" (" + link.getDestination() + ")", styles))
                : parts;
    }

    private static Stream<Text> text(String text, List<String> styles) {
        Text node = Controls.styled(new Text(text), "text");
        node.getStyleClass().addAll(styles);
        return Stream.of(node);
    }
}
