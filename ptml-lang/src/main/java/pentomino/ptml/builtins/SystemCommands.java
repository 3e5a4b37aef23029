package pentomino.ptml.builtins;

import static pentomino.ptml.nodes.Command.command;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.debug.DebuggerTags;
import com.oracle.truffle.api.instrumentation.Tag;
import java.util.List;
import java.util.stream.IntStream;
import pentomino.ptml.check.Flow;
import pentomino.ptml.nodes.Command;
import pentomino.ptml.nodes.expression.OperandNode;
import pentomino.ptml.nodes.statement.ActionNode;
import pentomino.ptml.nodes.statement.CommandNode;
import pentomino.ptml.nodes.statement.LineBuilder;
import pentomino.ptml.parser.Bytes;
import pentomino.ptml.runtime.DebugDump;
import pentomino.ptml.runtime.PtmlMachine;
import pentomino.ptml.runtime.memory.Memory;
import pentomino.ptml.runtime.values.ForeignValues;
import pentomino.ptml.runtime.values.TaggedValue;
import pentomino.support.nodes.ForeignCallNode;
import pentomino.support.nodes.controlflow.Transfer;
import pentomino.support.words.Topic;

final class SystemCommands {
    static final Topic<Command> TOPIC = new Topic<>(
            "Time, debugging and other languages",
            List.of(
                    command("VSYNC", "Draws the screen, and waits for the next frame.")
                            .does(c -> c.machine().frames().vsync(c.node())),
                    command("PAUSE frames", "VSYNC so many times, clearing the last key before each.")
                            .does(c -> c.machine().frames().pause(c.node(), c.number(0))),
                    command("HALT", "Draws and ends; a window stays, with its animation and sound.")
                            .as(Flow.ENDS)
                            .node(line -> new End(line, PtmlMachine.HALTED)),
                    command("EXIT", "Ends at once, and closes the window.")
                            .as(Flow.ENDS)
                            .node(line -> new End(line, PtmlMachine.EXITED)),
                    command("RESET", "Clears the machine, and starts the program again.")
                            .as(Flow.ENDS)
                            .node(Reset::new),
                    command("CYCLES var", "The number of commands run, this one included.")
                            .gives(c -> c.machine().processor().cycles()),
                    command("TITLE text", "Sets the window's title.")
                            .does(c -> c.machine().device().setTitle(c.text(0))),
                    command("DBG.MSG text", "Shows a message box; headless, prints a line.")
                            .does(c -> c.machine().device().showMessage(c.node(), c.text(0))),
                    command("DBG.PERF", "Shows load and cycles in the window's title.")
                            .does(c -> c.machine().device().showPerformance()),
                    command("DBG.BRK [anything...]", "Stops in a debugger, if one is attached.")
                            .node(Breakpoint::new),
                    command(
                                    "DBG.DUMP",
                                    "Saves the variables, arrays, tiles, buffers and calls as " + DebugDump.FILE + ".")
                            .does(c -> c.machine().fileAccess().save(DebugDump.FILE, DebugDump.of(c.machine()))),
                    command(
                                    "POLY.CALL var,function[,value...]",
                                    "Calls what that string names in the polyglot bindings.")
                            .node(CallOut::new)));

    private SystemCommands() {}

    private static final class End extends CommandNode {
        private final int address;

        End(LineBuilder line, int address) {
            super(line);
            this.address = address;
        }

        @Override
        public int run(PtmlMachine machine) {
            machine.processor().jump(position.next(), address);
            return Transfer.unwindTo(address);
        }
    }

    private static final class Reset extends ActionNode {
        Reset(LineBuilder line) {
            super(line, call -> {
                call.machine().clear();
                call.machine().frames().vsync(call.node());
            });
        }

        @Override
        public int run(PtmlMachine machine) {
            super.run(machine);
            return Transfer.unwindTo(0);
        }
    }

    private static final class Breakpoint extends JumpCommands.Nothing {
        Breakpoint(LineBuilder line) {
            super(line);
        }

        @Override
        public boolean hasTag(Class<? extends Tag> tag) {
            return tag == DebuggerTags.AlwaysHalt.class || super.hasTag(tag);
        }
    }

    private static final class CallOut extends CommandNode {
        private final int variable;

        @Child
        private OperandNode function;

        @Children
        private final OperandNode[] values;

        @Child
        private ForeignCallNode call = new ForeignCallNode();

        CallOut(LineBuilder line) {
            super(line);
            variable = line.variable(0);
            function = line.operand(1);
            values = IntStream.range(2, line.count()).mapToObj(line::operand).toArray(OperandNode[]::new);
        }

        @Override
        public int run(PtmlMachine machine) {
            machine.processor().reach(position.next());
            Memory memory = machine.memory();
            String name = name(memory);
            machine.frames().reportSkippedFrames();
            Object result = call.call(machine, name, arguments(memory));
            machine.frames().allowSkipping();
            store(memory, name, result);
            return Transfer.NEXT;
        }

        @TruffleBoundary
        private String name(Memory memory) {
            return Bytes.decode(function.text(memory));
        }

        @TruffleBoundary
        private Object[] arguments(Memory memory) {
            Object[] arguments = new Object[values.length];
            for (int i = 0; i < values.length; i++) {
                long word = values[i].word(memory);
                arguments[i] = TaggedValue.isText(word) ? Bytes.decode(values[i].text(memory)) : (Object) (int) word;
            }
            return arguments;
        }

        @TruffleBoundary
        private void store(Memory memory, String name, Object result) {
            if (result instanceof Long number && number == number.intValue()) {
                memory.set(variable, number.intValue());
            } else {
                memory.set(variable, ForeignValues.fromPlain(result, "the result of " + name));
            }
        }
    }
}
