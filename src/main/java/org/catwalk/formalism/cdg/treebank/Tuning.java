package org.catwalk.formalism.cdg.treebank;

import java.util.HashMap;
import java.util.Map;

final class Tuning {
    private Tuning() {}

    static final Map<String, Double> ALL = new HashMap<>();

    static double of(String name, double value) {
        return ALL.computeIfAbsent(name, any -> Double.parseDouble(System.getProperty(name, "" + value)));
    }
}
