package pentomino.ptml.builtins;

import static pentomino.ptml.nodes.Command.command;

import java.util.List;
import java.util.Random;
import pentomino.ptml.nodes.Command;
import pentomino.ptml.nodes.statement.ArithmeticNodes;
import pentomino.ptml.runtime.values.Errors;
import pentomino.support.words.Topic;

final class ArithmeticCommands {
    static final Topic<Command> TOPIC = new Topic<>(
            "Arithmetic",
            List.of(
                    command("ADD var,x,y", "x + y. All arithmetic is on 32 bits, and wraps.")
                            .node(ArithmeticNodes.Add::new),
                    command("SUB var,x,y", "x - y.").node(ArithmeticNodes.Subtract::new),
                    command("MUL var,x,y", "x times y.").node(ArithmeticNodes.Multiply::new),
                    command("DIV var,x,y", "x divided by y, cut toward zero.")
                            .node(line -> new ArithmeticNodes.Divide(line, false)),
                    command("DIVR var,x,y", "The remainder, with the sign of x.")
                            .node(line -> new ArithmeticNodes.Divide(line, true)),
                    command("POW var,x,y", "x to the power y; -2147483648 if that does not fit.")
                            .node(ArithmeticNodes.Power::new),
                    command("SQRT var,x", "The square root, rounded down; -2147483648 for a negative x.")
                            .node(ArithmeticNodes.Root::new),
                    command("RND var,low,high", "A random number, both ends included.")
                            .gives(c -> draw(c.machine().random(), c.number(1), c.number(2)))));

    private ArithmeticCommands() {}

    private static int draw(Random random, int low, int high) {
        if (low > high) {
            throw Errors.of("Invalid random range", low + " is above " + high);
        }
        return (int) (low + Math.floorMod(random.nextLong(), (long) high - low + 1));
    }
}
