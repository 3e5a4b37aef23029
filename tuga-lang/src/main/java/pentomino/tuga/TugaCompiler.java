package pentomino.tuga;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pentomino.support.PentoLanguage;
import pentomino.support.files.FileEntry;
import pentomino.support.runtime.MachineReference;
import pentomino.support.text.SourceFile;
import pentomino.tuga.builtins.Builtins;
import pentomino.tuga.calculator.ProgramText;
import pentomino.tuga.nodes.ExpressionBuilder;
import pentomino.tuga.nodes.NodeBuilder;
import pentomino.tuga.nodes.expression.ExpressionNode;
import pentomino.tuga.nodes.expression.ListSlot;
import pentomino.tuga.parser.Expression;
import pentomino.tuga.parser.ExpressionParser;
import pentomino.tuga.parser.Syntax;
import pentomino.tuga.parser.SyntaxFault;
import pentomino.tuga.runtime.CompiledFile;
import pentomino.tuga.runtime.IncrementalCompiler;
import pentomino.tuga.runtime.TugaCode;
import pentomino.tuga.runtime.TugaMachine;
import pentomino.tuga.runtime.values.Errors;

/** Turns Tuga text into code: the main program once for all machines, and all else for the machine that asks. */
public record TugaCompiler(PentoLanguage language) implements IncrementalCompiler {
    public TugaCode main(SourceFile file, MachineReference<TugaMachine> machines) {
        Map<String, ListSlot> slots = new LinkedHashMap<>();
        ExpressionBuilder basic = new ExpressionBuilder(
                machines,
                Builtins.FUNCTIONS,
                name -> slots.computeIfAbsent(name, _ -> new ListSlot(slots.size(), null)));
        ProgramText text = ProgramText.ofMain(Builtins.VOCABULARY, file);
        CompiledFile main =
                new NodeBuilder(Builtins.parse(text.source()), Builtins.COMMANDS, basic, 0).build(language, "main");
        return new TugaCode(text.warnings(), main, List.copyOf(slots.keySet()));
    }

    @Override
    public ProgramText read(FileEntry file) throws IOException {
        return ProgramText.of(Builtins.VOCABULARY, file.read(language.id()));
    }

    @Override
    public CompiledFile compile(TugaMachine machine, Source text, int base) {
        String name = text.getName().replaceFirst("(?s).*[/\\\\]", "");
        return new NodeBuilder(Builtins.parse(text), Builtins.COMMANDS, builderFor(machine), base)
                .build(language, name);
    }

    @Override
    public CallTarget statements(TugaMachine machine, String code) {
        try {
            List<Expression> statements = ExpressionParser.parse(Builtins.VOCABULARY, code, 0, code.length())
                    .statements();
            if (statements.isEmpty()) {
                throw Errors.of("syntax error: there is no expression in the string");
            }
            return new StatementsRoot(language, builderFor(machine).valueOf(statements)).getCallTarget();
        } catch (SyntaxFault fault) {
            throw Errors.of(fault.reason());
        }
    }

    @Override
    public boolean asksForAns(Source lines) {
        return Builtins.parse(lines).lines().reversed().stream()
                .map(Syntax.Line::content)
                .filter(content -> !(content instanceof Syntax.Remark))
                .limit(1)
                .anyMatch(last -> last instanceof Syntax.Instruction instruction
                        && Builtins.COMMANDS.get(instruction.command().name()).givesAnswer());
    }

    @Override
    public List<String> vocabulary() {
        Stream<String> functions = Builtins.FUNCTIONS.names().stream()
                .filter(spelling -> Character.isLowerCase(spelling.charAt(0)) && spelling.length() > 1);
        return Stream.concat(Builtins.COMMANDS.names().stream(), functions).toList();
    }

    private ExpressionBuilder builderFor(TugaMachine machine) {
        MachineReference<TugaMachine> reference = language.newMachineReference(TugaMachine.class);
        reference.register(machine);
        return new ExpressionBuilder(
                reference,
                Builtins.FUNCTIONS,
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
