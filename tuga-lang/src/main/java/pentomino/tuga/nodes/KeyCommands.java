package pentomino.tuga.nodes;

import java.util.List;
import pentomino.support.flow.InstructionNode;

/** The commands that test keys. */
final class KeyCommands {
    static final List<Command> ALL = List.of(
            Command.named("GETKEY")
                    .shorthands("getKey", "getkey")
                    .takes("", "variable")
                    .answers()
                    .help("puts the code of a key that is held now, or 0, in Ans and the variable")
                    .builds(KeyCommands::getKey),
            Command.named("KEYDOWN")
                    .needs(1, "code")
                    .answers()
                    .help("sets Ans to 1 if the key is held, and otherwise to 0")
                    .builds(line -> line.evaluating(line.basic().writeAns(test(line, true)))),
            Command.named("KEYUP")
                    .needs(1, "code")
                    .answers()
                    .help("sets Ans to 1 if the key is not held, and otherwise to 0")
                    .builds(line -> line.evaluating(line.basic().writeAns(test(line, false)))),
            Command.named("IFKEYDOWN")
                    .needs(1, "code")
                    .help("skips the next line unless the key is held")
                    .builds(line -> line.skippingUnless(test(line, true))),
            Command.named("IFKEYUP")
                    .needs(1, "code")
                    .help("skips the next line if the key is held")
                    .builds(line -> line.skippingUnless(test(line, false))),
            Command.named("KEYSCAN")
                    .help(
                            "does nothing here, where keys are always current; a calculator needs it before the four above")
                    .builds(LineBuilder::nothing));

    private KeyCommands() {}

    private static InstructionNode getKey(LineBuilder line) {
        ExpressionNode code = new KeyNodes.HeldCode(line.machine());
        return line.hasCode()
                ? line.storing(line.variable(), code)
                : line.evaluating(line.basic().writeAns(code));
    }

    private static ExpressionNode test(LineBuilder line, boolean held) {
        ExpressionNode code = ArithmeticNodesFactory.RealPartNodeGen.create(true, line.required());
        return KeyNodesFactory.KeyTestNodeGen.create(line.machine(), held, code);
    }
}
