package pentomino.tuga.builtins;

import java.util.List;
import pentomino.support.nodes.controlflow.InstructionNode;
import pentomino.tuga.check.Form;
import pentomino.tuga.nodes.Command;
import pentomino.tuga.nodes.LineBuilder;
import pentomino.tuga.nodes.expression.ExpressionNode;
import pentomino.tuga.nodes.statement.KeyNodes;
import pentomino.tuga.nodes.statement.KeyNodesFactory;

/** The commands that test keys. */
final class KeyCommands {
    static final List<Command> ALL = List.of(
            Command.named("GETKEY")
                    .shorthands("getKey", "getkey")
                    .takes(Form.OPTIONAL_VARIABLE, "", "variable")
                    .answers()
                    .help("puts the code of a key that is held now, or 0, in Ans and the variable")
                    .builds(KeyCommands::getKey),
            Command.named("KEYDOWN")
                    .needs(1, "code")
                    .answers()
                    .help("asks whether that key is being held; the answer, 1 for yes or 0 for no, goes in Ans")
                    .builds(line -> line.answering(test(line, true, line.numbers()))),
            Command.named("KEYUP")
                    .needs(1, "code")
                    .answers()
                    .help("gives the opposite answer to KEYDOWN")
                    .builds(line -> line.answering(test(line, false, line.numbers()))),
            Command.named("IFKEYDOWN")
                    .needs(1, "code")
                    .help("is KEYDOWN and IF in one: the following command needs that key held")
                    .builds(line -> skip(line, true)),
            Command.named("IFKEYUP")
                    .needs(1, "code")
                    .help("is KEYUP and IF in one: holding that key leaves the following command out")
                    .builds(line -> skip(line, false)),
            Command.named("KEYSCAN")
                    .help("does nothing, since keys are always current")
                    .builds(LineBuilder::evaluatingArgument));

    private KeyCommands() {}

    private static InstructionNode getKey(LineBuilder line) {
        ExpressionNode code = new KeyNodes.HeldCode(line.machine());
        return line.hasCode() ? line.storing(line.variable(), code) : line.answering(code);
    }

    private static InstructionNode skip(LineBuilder line, boolean held) {
        return new KeyNodes.SkipUnless(test(line, held, line.value()), line.skipAddress());
    }

    private static KeyNodes.KeyTest test(LineBuilder line, boolean held, ExpressionNode argument) {
        ExpressionNode code = line.basic().realPart(true, argument);
        return KeyNodesFactory.KeyTestNodeGen.create(line.machine(), held, code);
    }
}
