package org.catwalk.ide.readings;

import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/**
 * A page of the sentence side that only some grammars have a use for.
 *
 * @param offered whether its tab shows
 * @param pane makes the page when it is first turned to; it is in a scene exactly while it is in front
 */
public record SidePage(String title, ObservableValue<Boolean> offered, Supplier<Node> pane) {}
