package pentomino.tuga.nodes;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pentomino.support.MachineReference;
import pentomino.support.PentoLanguage;
import pentomino.support.text.FileEntry;
import pentomino.support.text.SourceFile;
import pentomino.tuga.calculator.ProgramText;
import pentomino.tuga.parser.Expression;
import pentomino.tuga.parser.ExpressionParser;
import pentomino.tuga.parser.Parser;
import pentomino.tuga.parser.Syntax;
import pentomino.tuga.parser.SyntaxFault;
import pentomino.tuga.runtime.Listing;
import pentomino.tuga.runtime.MainProgram;
import pentomino.tuga.runtime.Translator;
import pentomino.tuga.runtime.TugaMachine;
import pentomino.tuga.runtime.values.Faults;

/** Turns Tuga text into code: the main program once for all machines, and all else for the machine that asks. */
public final class TugaTranslator implements Translator {
    private final PentoLanguage language;

    public TugaTranslator(PentoLanguage language) {
        this.language = language;
    }

    public MainProgram main(SourceFile file, MachineReference<TugaMachine> machines) {
        Map<String, ListSlot> slots = new LinkedHashMap<>();
        ExpressionBuilder basic = new ExpressionBuilder(
                machines,
                Catalogue.FUNCTIONS,
                name -> slots.computeIfAbsent(name, _ -> new ListSlot(slots.size(), null)));
        ProgramText text = ProgramText.ofMain(Catalogue.VOCABULARY, file);
        Listing listing =
                new ListingBuilder(parse(text.source()), Catalogue.COMMANDS, basic, 0).build(language, "main");
        return new MainProgram(text.warnings(), listing, List.copyOf(slots.keySet()));
    }

    @Override
    public ProgramText read(FileEntry file) throws IOException {
        return ProgramText.of(Catalogue.VOCABULARY, file.read(language.id()));
    }

    @Override
    public Listing listing(TugaMachine machine, Source text, int base) {
        String name = text.getName().replaceFirst("(?s).*[/\\\\]", "");
        return new ListingBuilder(parse(text), Catalogue.COMMANDS, builderFor(machine), base).build(language, name);
    }

    @Override
    public CallTarget statements(TugaMachine machine, String code) {
        try {
            List<Expression> statements = ExpressionParser.parse(Catalogue.VOCABULARY, code, 0, code.length())
                    .statements();
            if (statements.isEmpty()) {
                throw Faults.of("syntax error: there is no expression in the string");
            }
            return new StatementsRoot(language, builderFor(machine).valueOf(statements)).getCallTarget();
        } catch (SyntaxFault fault) {
            throw Faults.of(fault.reason());
        }
    }

    @Override
    public boolean asksForAns(Source lines) {
        return parse(lines).lines().reversed().stream()
                .map(Syntax.Line::content)
                .filter(content -> !(content instanceof Syntax.Remark))
                .limit(1)
                .anyMatch(last -> last instanceof Syntax.Instruction instruction
                        && Catalogue.COMMANDS.get(instruction.command().name()).givesAnswer());
    }

    @Override
    public List<String> vocabulary() {
        Stream<String> functions = Catalogue.FUNCTIONS.names().stream()
                .filter(spelling -> Character.isLowerCase(spelling.charAt(0)) && spelling.length() > 1);
        return Stream.concat(Catalogue.COMMANDS.names().stream(), functions).toList();
    }

    private static Syntax.Script parse(Source text) {
        return Parser.parse(Catalogue.VOCABULARY, text);
    }

    private ExpressionBuilder builderFor(TugaMachine machine) {
        MachineReference<TugaMachine> reference = language.newMachineReference(TugaMachine.class);
        reference.register(machine);
        return new ExpressionBuilder(
                reference,
                Catalogue.FUNCTIONS,
                name -> new ListSlot(0, machine.memory().lists().named(name)));
    }

    /** It has no source, so its errors are those of the line that evaluates it. */
    private static final class StatementsRoot extends RootNode {
        @Child
        private ExpressionNode statements;

        StatementsRoot(PentoLanguage language, ExpressionNode statements) {
            super(language);
            this.statements = statements;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return statements.execute(frame);
        }

        @Override
        public boolean isInternal() {
            return true;
        }

        @Override
        public String getName() {
            return "expr(";
        }
    }
}
