package org.catwalk.formalism.cdg.treebank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.catwalk.limit.Budget;
import org.catwalk.traversal.Trees;

/** Makes a tree projective by lifting the arcs that cross. Words count from 1 here, as in the treebank. */
final class Hosts {
    private Hosts() {}

    /** Starts with each word's governor as its host. While a host arc is not projective, the shortest such moves up. */
    static int[] of(List<GoldWord> words, Budget budget) {
        int[] hosts = new int[words.size() + 1];
        Arrays.setAll(hosts, word -> word == 0 ? 0 : words.get(word - 1).governor());
        for (int word = toLift(hosts); word > 0; word = toLift(hosts)) {
            budget.check();
            hosts[word] = hosts[hosts[word]];
        }
        return hosts;
    }

    /** Lists the words that each word hosts, from left to right. */
    static List<List<Integer>> hosted(int[] hosts) {
        List<List<Integer>> hosted = new ArrayList<>();
        for (int word = 0; word < hosts.length; word++) {
            hosted.add(new ArrayList<>(0));
        }
        for (int word = 1; word < hosts.length; word++) {
            hosted.get(hosts[word]).add(word);
        }
        return hosted;
    }

    /** In preorder, the words below a host are those from its rank on, as many as its subtree has. */
    private static int toLift(int[] hosts) {
        List<Integer> downwards = Trees.preorder(0, hosted(hosts)::get);
        int[] rank = new int[hosts.length];
        int[] size = new int[hosts.length];
        for (int i = downwards.size() - 1; i > 0; i--) {
            int word = downwards.get(i);
            rank[word] = i;
            size[hosts[word]] += ++size[word];
        }
        int lifted = 0;
        int shortest = hosts.length;
        for (int word = 1; word < hosts.length; word++) {
            int host = hosts[word];
            int length = host == 0 ? 0 : Math.abs(word - host);
            for (int step = 1; step < length && length < shortest; step++) {
                int between = rank[Math.min(word, host) + step];
                if (between < rank[host] || between >= rank[host] + size[host]) {
                    lifted = word;
                    shortest = length;
                }
            }
        }
        return lifted;
    }
}
