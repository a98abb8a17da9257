package org.catwalk.formalism.lambek.net;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.catwalk.category.Categories;
import org.catwalk.category.Category;
import org.catwalk.formalism.lambek.rule.Natural;
import org.catwalk.formalism.lambek.rule.Translation;
import org.catwalk.formalism.lambek.sequent.Problem;
import org.catwalk.formalism.lambek.sequent.Use;
import org.catwalk.text.Prose;
import org.catwalk.traversal.Trees;

/** The trees of a sequent's categories, with some links between their atoms. It is a proof net if it has them all and no {@link Fault}. */
public final class Net {
    private final Problem problem;
    private final List<Node> roots;
    private final List<Node> atoms;
    private final Map<Node, Node> links;

    private Net(Problem problem, List<Node> roots, List<Node> atoms, Map<Node, Node> links) {
        this.problem = problem;
        this.roots = roots;
        this.atoms = atoms;
        this.links = links;
    }

    /** Makes the trees of these entries and of the goal, with no link. */
    public static Net frame(Problem problem, List<Use> uses) {
        List<Node> atoms = new ArrayList<>();
        List<Node> roots = new ArrayList<>();
        uses.forEach(use -> roots.add(new Node(use.category(), true, null, Optional.of(use), atoms)));
        roots.add(new Node(problem.goal(), false, null, Optional.empty(), atoms));
        return new Net(problem, List.copyOf(roots), List.copyOf(atoms), new HashMap<>());
    }

    /** Makes the net of a sequent proof, which has a link for each axiom. */
    public static Net of(Problem problem, Translation.Line proof) {
        Net net = frame(problem, proof.deduction().uses());
        Map<Use, Node> words = new HashMap<>();
        net.roots.forEach(root -> root.word().ifPresent(use -> words.put(use, root)));
        net.follow(proof, net.goal(), words, new HashMap<>());
        return net;
    }

    private void follow(Translation.Line line, Node sought, Map<Use, Node> words, Map<Natural, Node> members) {
        Node apart = line.principal()
                .map(member -> member.use().map(words::get).orElseGet(() -> members.get(member)))
                .orElse(sought);
        List<Node> next;
        if (apart.isAtom()) {
            links.put(apart, sought);
            links.put(sought, apart);
            return;
        } else if (!apart.category().isProduct()) {
            members.put(line.active().get(0), apart.isSupplied() ? apart.result() : apart.argument());
            next = apart.isSupplied() ? List.of(apart.argument(), sought) : List.of(apart.result());
        } else if (apart.isSupplied()) {
            members.put(line.active().get(0), apart.part(0));
            members.put(line.active().get(1), apart.part(1));
            next = List.of(sought);
        } else {
            next = List.of(apart.part(0), apart.part(1));
        }
        for (int i = 0; i < next.size(); i++) {
            follow(line.premises().get(i), next.get(i), words, members);
        }
    }

    Problem problem() {
        return problem;
    }

    /** Lists the trees from left to right. The goal's is the last. */
    List<Node> roots() {
        return roots;
    }

    Node goal() {
        return roots.get(roots.size() - 1);
    }

    List<Node> nodes() {
        return roots.stream()
                .flatMap(root -> Trees.preorder(root, Node::parts).stream())
                .toList();
    }

    public List<Node> atoms() {
        return atoms;
    }

    public Optional<Node> partner(Node atom) {
        return Optional.ofNullable(links.get(atom));
    }

    public List<Node> unlinked() {
        return atoms.stream().filter(atom -> !links.containsKey(atom)).toList();
    }

    /** Lists each link as its two atoms, the left one first. */
    public List<List<Node>> links() {
        return atoms.stream()
                .flatMap(
                        atom -> partner(atom)
                                .filter(other -> atom.number() < other.number())
                                .map(other -> List.of(atom, other))
                                .stream())
                .toList();
    }

    /** A link joins two occurrences of one atom, of which one is supplied and the other sought. */
    public static boolean mayLink(Node one, Node other) {
        return one.category() == other.category() && one.isSupplied() != other.isSupplied();
    }

    /** Both atoms must be without a link. */
    public Net linking(Node one, Node other) {
        Map<Node, Node> more = new HashMap<>(links);
        more.put(one, other);
        more.put(other, one);
        return new Net(problem, roots, atoms, more);
    }

    public Net unlinking(Node atom) {
        Map<Node, Node> fewer = new HashMap<>(links);
        fewer.remove(fewer.remove(atom));
        return new Net(problem, roots, atoms, fewer);
    }

    /**
     * Lists what a node's meaning is made from. A sought atom is made from the atom that it is linked to, any other sought
     * node from its sought parts, and a functor's result from the functor and its argument.
     */
    List<Node> sources(Node node) {
        if (!node.isSupplied()) {
            return node.isAtom()
                    ? partner(node).stream().toList()
                    : node.parts().stream().filter(part -> !part.isSupplied()).toList();
        }
        return node.parent()
                .filter(Node::isSupplied)
                .map(whole -> whole.category().isProduct() ? List.of(whole) : List.of(whole, whole.argument()))
                .orElse(List.of());
    }

    /** Writes a node as the figure does, such as {@code np⁺}. */
    public String label(Node node) {
        String category = problem.print(node.category());
        return (node.isAtom() ? category : "(" + category + ")") + (node.isSupplied() ? "⁻" : "⁺");
    }

    /** Tells an atom from all others, as in {@code np⁺ 3}. */
    public String name(Node node) {
        return label(node) + (node.isAtom() ? " " + node.number() : "");
    }

    /** Names the word or the goal whose tree a node is in. */
    Prose owner(Node node) {
        return node.word().map(problem::cite).orElse(Prose.of("the goal"));
    }

    /** Returns the sequent in which each link has an atom of its own. Its proofs are the ways to finish this net. */
    public Problem keepingLinks() {
        Categories categories = new Categories();
        List<Category> renamed = roots.stream()
                .map(root -> Trees.<Node, Category>fold(
                        root,
                        node -> node.isAtom() ? List.of() : List.of(node.part(0), node.part(1)),
                        (node, parts) -> node.isAtom()
                                ? categories.atom(node.category()
                                        + partner(node)
                                                .map(other -> " " + Math.min(node.number(), other.number()))
                                                .orElse(""))
                                : categories.rebuild(node.category(), parts)))
                .toList();
        return Problem.ofSequent(
                problem.lexicon(),
                problem.variant(),
                renamed.subList(0, renamed.size() - 1),
                problem.braces(),
                renamed.get(renamed.size() - 1));
    }
}
