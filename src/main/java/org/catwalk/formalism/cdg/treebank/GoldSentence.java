package org.catwalk.formalism.cdg.treebank;

import java.util.ArrayList;
import java.util.List;
import org.catwalk.figure.Figure;
import org.catwalk.figure.dependency.Arc;
import org.catwalk.figure.dependency.ArcDiagram;
import org.catwalk.figure.dependency.Dependencies;
import org.catwalk.grammar.bank.GoldTree;
import org.catwalk.grammar.bank.Label;
import org.catwalk.source.Origin;

/** A sentence of a treebank, whose words form a tree. */
record GoldSentence(List<GoldWord> tokens, int line) implements GoldTree {
    @Override
    public List<String> words() {
        return tokens.stream().map(GoldWord::form).toList();
    }

    @Override
    public List<Label> labels() {
        return tokens.stream()
                .map(word -> Label.dependency(word.relation(), word.governor()))
                .toList();
    }

    @Override
    public List<String> rules() {
        return List.of();
    }

    @Override
    public List<Unexplained> unexplained() {
        return List.of();
    }

    @Override
    public Figure figure() {
        List<Origin> origins = new ArrayList<>();
        List<Arc> arcs = new ArrayList<>();
        for (GoldWord word : tokens) {
            origins.add(Origin.ofWords(arcs.size(), arcs.size() + 1));
            arcs.add(new Arc(word.governor(), arcs.size() + 1, word.relation(), Arc.Kind.LOCAL));
        }
        return new ArcDiagram(new Dependencies(words(), origins, arcs));
    }
}
