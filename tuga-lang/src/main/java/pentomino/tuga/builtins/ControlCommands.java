package pentomino.tuga.builtins;

import java.util.List;
import pentomino.support.nodes.controlflow.InstructionNode;
import pentomino.support.runtime.Outcome;
import pentomino.support.runtime.ProgramEnd;
import pentomino.tuga.check.FileFinder;
import pentomino.tuga.check.Form;
import pentomino.tuga.nodes.Command;
import pentomino.tuga.nodes.LineBuilder;
import pentomino.tuga.nodes.expression.ExpressionNode;
import pentomino.tuga.nodes.statement.ControlNodes;
import pentomino.tuga.nodes.statement.EffectNodes;
import pentomino.tuga.nodes.statement.StepNode;
import pentomino.tuga.nodes.statement.TargetNode;
import pentomino.tuga.parser.ArgumentParser;
import pentomino.tuga.parser.CommandWord.Reading;
import pentomino.tuga.parser.Syntax;
import pentomino.tuga.runtime.values.Reals;

/** The commands for labels, jumps, subroutines and errors. */
final class ControlCommands {
    static final List<Command> ALL = List.of(
            Command.named("LABEL")
                    .shorthands(":", ",", "Lbl")
                    .takes("label")
                    .reads(Reading.LABEL, Form.ANY, "label")
                    .help("marks a place with a name or a number; a computed one is bound each time it runs")
                    .builds(ControlCommands::label),
            Command.named("GOTO")
                    .shorthands(".", "Goto")
                    .reads(Reading.LABEL, Form.LABEL, "label")
                    .help("goes on after a label")
                    .builds(line -> line.step(null, StepNode.Jump.ALWAYS, line.target())),
            Command.named("GOSUB")
                    .shorthands("*")
                    .reads(Reading.LABEL, Form.LABEL, "label")
                    .help("pushes the next line's address on the system stack, and jumps")
                    .builds(line -> line.calling(line.target())),
            Command.named("RET")
                    .shorthands("/")
                    .help("pops an address from the system stack, and goes there")
                    .builds(line -> line.afterArgument(new ControlNodes.Return(
                            line.file().firstAddress(), line.file().endAddress()))),
            Command.named("IF")
                    .shorthands("?", "If")
                    .needs(1, "value")
                    .help(
                            "guards the following command or label, which a value of 0 leaves out; comments between do not count")
                    .builds(line ->
                            line.step(line.numbers(), StepNode.Jump.IF_ZERO, new TargetNode.Fixed(line.skipAddress()))),
            Command.named("JNZ")
                    .reads(Reading.CODE_AND_LABEL, Form.VALUE, "{value,label")
                    .help("jumps if the value is not 0")
                    .builds(line -> jumpingUnlessZero(line, line.firstValue())),
            Command.named("DJNZ")
                    .reads(Reading.CODE_AND_LABEL, Form.VARIABLE, "{variable,label")
                    .help("subtracts 1 from a variable, and jumps if it is then not 0")
                    .builds(line -> jumpingUnlessZero(line, VariableCommands.decrement(line))),
            Command.named("PROG")
                    .reads(Reading.TEXT, Form.PROGRAM, "NAME")
                    .namesFile(ControlCommands::programName)
                    .help("calls the file NAME beside the main program as GOSUB would; the two share all but labels")
                    .builds(line -> line.calling(
                            new TargetNode.OtherProgram(programName(((Syntax.Raw) line.argument()).text())))),
            Command.named("STOP")
                    .shorthands("Stop")
                    .help("ends the program, as running past the last line of any file does")
                    .acts((_, _) -> {
                        throw new ProgramEnd(Outcome.FINISHED);
                    }),
            Command.named("RESET")
                    .help("starts again with all as new, except variables, Ans, the angle mode and `rand`")
                    .builds(line -> line.afterArgument(new ControlNodes.Reset())),
            Command.named("ONERROR")
                    .takes("[state]")
                    .help(
                            "after 1, a failing command is a warning and the program goes on; any other value undoes that")
                    .acts((m, v) -> m.errors().setContinuesOnError(Reals.snap(v.real(0)) == 1)),
            Command.named("ASM")
                    .reads(Reading.TEXT, Form.UNSUPPORTED, "code")
                    .help("is always an error: there is no eZ80 here")
                    .builds(LineBuilder::evaluatingArgument));

    private ControlCommands() {}

    private static InstructionNode label(LineBuilder line) {
        if (!(line.argument() instanceof Syntax.ComputedLabel)) {
            return new EffectNodes.Free();
        }
        int base = line.file().base();
        int next = line.nextAddress();
        return line.acting((m, v) -> m.code().bindLabel(base, v.whole(0), next));
    }

    private static InstructionNode jumpingUnlessZero(LineBuilder line, ExpressionNode value) {
        return line.step(value, StepNode.Jump.UNLESS_ZERO, line.target());
    }

    private static String programName(String written) {
        return FileFinder.checkedName(ArgumentParser.unquoted(written).replaceFirst("^prgm", ""));
    }
}
