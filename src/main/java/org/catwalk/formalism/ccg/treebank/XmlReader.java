package org.catwalk.formalism.ccg.treebank;

import static java.util.Objects.requireNonNullElse;

import java.io.StringReader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.catwalk.source.SourceText;
import org.catwalk.source.Span;
import org.catwalk.source.SyntaxException;

/** Reads the XML of the C&amp;C parser. It loads nothing from outside the file: no DTD, entity or style sheet. */
final class XmlReader {
    private XmlReader() {}

    /** Throws {@link SyntaxException} if the text is not well-formed XML. */
    static void read(SourceText source, TreeBuilder trees) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Newer JDKs stop at a depth of 100, which the tree of a long sentence passes.
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxElementDepth", "0");
        try {
            elements(factory.createXMLStreamReader(new StringReader(source.text())), source, trees);
        } catch (XMLStreamException e) {
            int line = e.getLocation() == null ? 1 : e.getLocation().getLineNumber();
            int start =
                    source.line(Math.max(1, Math.min(line, source.lineCount()))).start();
            throw new SyntaxException(
                    new Span(start, start),
                    "the XML is broken: look here for a tag that is cut short or not closed, or a bare & or <");
        }
    }

    private static void elements(XMLStreamReader xml, SourceText source, TreeBuilder trees) throws XMLStreamException {
        boolean inside = false;
        int firstLine = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
                continue;
            }
            boolean opens = event == XMLStreamConstants.START_ELEMENT;
            int line = Math.min(xml.getLocation().getLineNumber(), source.lineCount());
            String name = xml.getLocalName();
            if (name.equals("ccg")) {
                // An element with no node is a failed parse, and no tree.
                if (firstLine > 0) {
                    trees.endTree(firstLine);
                }
                inside = opens;
                firstLine = 0;
            } else if (inside && (name.equals("rule") || name.equals("lf"))) {
                firstLine = firstLine == 0 ? line : firstLine;
                if (opens && name.equals("lf")) {
                    trees.leaf(attribute(xml, "cat"), attribute(xml, "word"), line);
                } else if (opens) {
                    trees.open(attribute(xml, "cat"), line);
                } else if (name.equals("rule") && trees.depth() > 0) {
                    trees.close();
                }
            }
        }
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return requireNonNullElse(xml.getAttributeValue(null, name), "");
    }
}
