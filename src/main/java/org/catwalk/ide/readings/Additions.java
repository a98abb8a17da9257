package org.catwalk.ide.readings;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;

/**
 * What another part of the window adds to the sentence side.
 *
 * @param tools makes the controls that stand above a reading's figure
 * @param captions makes the lines that stand under it
 */
public record Additions(List<SidePage> pages, Supplier<List<Node>> tools, Supplier<List<Node>> captions) {}
