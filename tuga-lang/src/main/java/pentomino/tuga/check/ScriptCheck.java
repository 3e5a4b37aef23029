package pentomino.tuga.check;

import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import pentomino.support.errors.Diagnostic;
import pentomino.support.errors.ProgramError;
import pentomino.tuga.parser.Expression;
import pentomino.tuga.parser.Syntax;
import pentomino.tuga.parser.SyntaxFault;
import pentomino.tuga.runtime.values.Operands;

/** Finds the lines of a file that will fail if they run. */
public final class ScriptCheck {
    private final Syntax.Script script;
    private final Function<String, Signature> signatures;
    private final FileFinder files;
    private final Labels labels;
    private final List<Diagnostic> warnings = new ArrayList<>();

    public ScriptCheck(Syntax.Script script, Function<String, Signature> signatures, FileFinder files) {
        this.script = script;
        this.signatures = signatures;
        this.files = files;
        this.labels = new Labels(script.lines());
    }

    public List<Diagnostic> warnings() {
        for (Syntax.Line line : script.lines()) {
            if (line.content() instanceof Syntax.Fault(SourceSection where, String message)) {
                warn(where, message);
            } else if (line.content() instanceof Syntax.Instruction instruction) {
                check(line, instruction, signatures.apply(instruction.command().name()));
            }
        }
        return warnings;
    }

    private void check(Syntax.Line line, Syntax.Instruction instruction, Signature signature) {
        SourceSection argument = line.from(instruction.argumentStart());
        warnIfFails(argument, () -> instruction.statements().forEach(Constants::checkOperators));
        try {
            signature.checkForm(line, instruction);
        } catch (SyntaxFault fault) {
            warn(line.from(fault.index()), fault.reason());
            return;
        }
        if (signature.takesNumbers() && !instruction.statements().isEmpty()) {
            warnIfFails(
                    argument,
                    () -> checkValues(signature, instruction.statements().getLast()));
        }
        if (instruction.soleStatement() instanceof Expression.Text(String text)) {
            warnIfFails(argument, () -> signature.textCheck().accept(text));
        } else if (instruction.argument() instanceof Syntax.Raw(String text)) {
            signature
                    .fileNamed()
                    .ifPresent(name -> warnIfFails(
                            argument, () -> files.find(name.apply(text), signature.form() == Form.PROGRAM)));
        }
        Syntax.Label label = line.label();
        if (label != null) {
            SourceSection where = instruction.argument() instanceof Syntax.CodeAndLabel both
                    ? line.from(both.labelStart())
                    : argument;
            labels.faultOf(label).ifPresent(fault -> warn(where, fault));
        }
    }

    private static void checkValues(Signature signature, Expression argument) {
        Object constant = Constants.constantOf(argument);
        if (constant != null) {
            signature.checked(Operands.of(constant));
        } else if (argument instanceof Expression.ListOf(List<Expression> elements)) {
            signature.checkCount(elements.size());
        } else if (argument instanceof Expression.Variable) {
            signature.checkCount(1);
        }
    }

    private void warnIfFails(SourceSection where, Runnable check) {
        try {
            check.run();
        } catch (ProgramError e) {
            warn(where, e.message());
        }
    }

    private void warn(SourceSection where, String message) {
        warnings.add(Diagnostic.warning(where, message));
    }
}
