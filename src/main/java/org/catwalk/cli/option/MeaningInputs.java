package org.catwalk.cli.option;

import java.util.List;
import java.util.Optional;
import org.catwalk.cli.terminal.Terminal;
import org.catwalk.deduction.trace.Trace;
import org.catwalk.formalism.Formalisms;
import org.catwalk.grammar.capability.Interpreted;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.grammar.option.Settings;
import org.catwalk.lambda.Logic;
import org.catwalk.lambda.Term;
import org.catwalk.lambda.TermReader;
import org.catwalk.lambda.Type;
import org.catwalk.limit.Budget;
import org.catwalk.parsing.Parser;
import org.catwalk.semantics.Arguments;
import org.catwalk.source.FileException;
import org.catwalk.source.SourceText;
import org.catwalk.source.SyntaxException;
import org.catwalk.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

/** The inputs of a command about meanings: sentences of a grammar, or with {@code --formula} terms. */
public final class MeaningInputs {
    @Mixin
    final DeclaredOptions options = DeclaredOptions.ofParsing();

    @Mixin
    final Loading loading = new Loading();

    @CommandLine.Option(
            names = "--formula",
            description = "The inputs are terms, not sentences. The grammar may then be left out.")
    public boolean formula;

    @CommandLine.Option(
            names = "--model",
            paramLabel = "PATH",
            description = "Has no effect here: no model file plays a part.")
    @Nullable
    String model;

    /** There is no parser if the inputs are terms. */
    public record Given(Logic logic, Settings settings, Optional<Parser> parser, List<String> inputs) {
        public Budget budget() {
            return settings.budget(() -> false);
        }

        /** Returns the distinct formulas of each input. */
        public List<List<Term>> formulas() {
            if (inputs.isEmpty()) {
                throw new OptionException(parser.isPresent() ? "give a sentence after the grammar" : "give a formula");
            }
            return inputs.stream().map(this::formulas).toList();
        }

        private List<Term> formulas(String input) {
            if (parser.isEmpty()) {
                return List.of(Arguments.normalForm(
                        logic.meaning(term(input), Type.Atom.T), "'" + Words.cut(input, 60) + "'"));
            }
            Budget budget = budget();
            return Arguments.formulas(parser.get().parse(Words.ofSentence(input), budget, Trace.NONE), budget);
        }

        public String onlyInput() {
            if (inputs.size() != 1) {
                String kind = parser.isPresent() ? "sentence" : "term";
                throw new OptionException(
                        inputs.isEmpty()
                                ? "give a " + kind
                                : "one argument too many: '" + inputs.get(1) + "'; put a " + kind
                                        + " in quotation marks");
            }
            return inputs.get(0);
        }
    }

    /** Returns nothing if the grammar has errors, which have then been reported. */
    public Optional<Given> read(List<String> arguments, String command, boolean reducing, Terminal terminal)
            throws FileException {
        Settings settings = options.given();
        if (formula && (arguments.isEmpty() || Formalisms.find(arguments.get(0)).isEmpty())) {
            settings.budget(() -> false);
            return Optional.of(new Given(Logic.NONE, settings, Optional.empty(), arguments));
        }
        Loading.Request request = loading.request(arguments, settings);
        return request.file().grammar(terminal).map(grammar -> {
            if (reducing
                    && grammar.as(Interpreted.class)
                            .filter(Interpreted::reduces)
                            .isEmpty()) {
                throw new OptionException(
                        command + " does not apply to a ." + grammar.formalism().extension() + " grammar");
            }
            settings.check(grammar.formalism());
            Optional<Parser> parser = formula ? Optional.empty() : Optional.of(new Parser(grammar, settings));
            return new Given(Arguments.logic(grammar, settings, command), settings, parser, request.inputs());
        });
    }

    /** A malformed term is a usage error, with a caret at its fault. */
    public static Term term(String text) {
        try {
            return TermReader.whole(text).term();
        } catch (SyntaxException e) {
            throw new OptionException(
                    "this is not a term: " + e.getMessage() + e.diagnostic().excerpt(new SourceText("", text)));
        }
    }
}
