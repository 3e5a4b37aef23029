package pentomino.tuga.check;

import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pentomino.support.check.Sections;
import pentomino.support.errors.Problem;
import pentomino.support.errors.Problems;
import pentomino.support.errors.ProgramError;
import pentomino.support.text.SourceEncoding;
import pentomino.tuga.parser.Expression;
import pentomino.tuga.parser.Operator;
import pentomino.tuga.parser.Syntax;
import pentomino.tuga.parser.SyntaxFault;
import pentomino.tuga.parser.Vocabulary;
import pentomino.tuga.runtime.values.Operands;

/** Finds the lines of a file that will fail if they run, and then what is odd in the others. */
public final class ScriptCheck {
    private static final Pattern WORD = Pattern.compile("[A-Za-z][A-Za-z0-9]*\\(?|[0-9.]+");

    /** A sign such as → or θ in a code page of two bytes a character, as it reads in Windows-1252. */
    private static final Pattern DOUBLE_BYTE = Pattern.compile("[^\\x00-\\x7f]{2}");

    private static final String ASIAN_CODE_PAGE =
            "the file was read as Windows-1252; if it is in GBK, Shift JIS or another code page, save it as UTF-8";

    private final Syntax.Script script;
    private final Function<String, Signature> signatures;
    private final FileFinder files;
    private final KeyCodes keys;
    private final Labels labels;
    private final Problems problems;

    public ScriptCheck(
            Syntax.Script script,
            Function<String, Signature> signatures,
            FileFinder files,
            KeyCodes keys,
            Problems problems) {
        this.script = script;
        this.signatures = signatures;
        this.files = files;
        this.keys = keys;
        this.labels = new Labels(script.lines());
        this.problems = problems;
    }

    /** The stores are those of this file and of all that shares its variables. */
    public void report(Vocabulary vocabulary, Stores stores, SourceEncoding encoding) {
        List<Syntax.Line> sound = new ArrayList<>();
        for (Syntax.Line line : script.lines()) {
            List<Problem> faults = faultsOf(line);
            if (!faults.isEmpty()) {
                stores.addMeant(line);
                boolean isMisread = encoding == SourceEncoding.WINDOWS_1252
                        && DOUBLE_BYTE.matcher(line.section().getCharacters()).find();
                for (Problem fault : faults) {
                    problems.warning(
                            isMisread
                                    ? fault.help(ASIAN_CODE_PAGE)
                                    : problems.wantsSuggestions() ? advised(fault) : fault);
                }
            } else if (line.content() instanceof Syntax.Instruction) {
                sound.add(line);
            }
        }
        for (int i = 0; i < sound.size(); i++) {
            Syntax.Line line = sound.get(i);
            if (isLostComparison(line) && !(i + 1 < sound.size() && mayUseAns(sound.get(i + 1)))) {
                stores.addMeant(line);
                problems.warning(lostComparison(line));
            }
        }
        ReadCheck reads = new ReadCheck(script, vocabulary, stores, keys, problems);
        sound.forEach(reads::report);
    }

    private static Problem advised(Problem fault) {
        Problem advised = TugaHabits.ALL.advise(fault.withFixOfSuggestion());
        return advised.message().matches("syntax error: unknown word [A-Za-z]{2,}")
                ? advised.help(TugaHabits.ONE_LETTER)
                : advised;
    }

    private List<Problem> faultsOf(Syntax.Line line) {
        if (line.content() instanceof Syntax.Fault(SourceSection rest, String message)) {
            return List.of(Problem.at(firstWordOf(rest, message), message));
        }
        List<Problem> faults = new ArrayList<>();
        if (line.content() instanceof Syntax.Instruction instruction) {
            check(line, instruction, signatures.apply(instruction.command().name()), faults);
        }
        return faults;
    }

    private static SourceSection firstWordOf(SourceSection rest, String message) {
        String text = Sections.textOf(rest);
        if (message.startsWith("unknown command")) {
            return Sections.part(rest, 0, text.split("[ \t]", 2)[0].length());
        }
        Matcher word = WORD.matcher(text);
        return Sections.part(
                rest, 0, word.lookingAt() ? word.end() : text.isEmpty() ? 0 : text.offsetByCodePoints(0, 1));
    }

    private void check(Syntax.Line line, Syntax.Instruction instruction, Signature signature, List<Problem> faults) {
        SourceSection argument = Sections.trimmed(line.from(instruction.argumentStart()));
        Consumer<Runnable> attempt = check -> {
            try {
                check.run();
            } catch (ProgramError e) {
                faults.add(Problem.at(argument, e.message()));
            }
        };
        attempt.accept(() -> instruction.statements().forEach(Constants::checkOperators));
        try {
            signature.checkForm(line, instruction);
        } catch (SyntaxFault fault) {
            faults.add(Problem.at(Sections.trimmed(line.from(fault.index())), fault.reason()));
            return;
        }
        if (signature.takesNumbers() && !instruction.statements().isEmpty()) {
            attempt.accept(() -> checkValues(signature, instruction.statements().getLast()));
        }
        if (instruction.soleStatement() instanceof Expression.Text(String text)) {
            attempt.accept(() -> signature.textCheck().accept(text));
        } else if (instruction.argument() instanceof Syntax.Raw(String text)) {
            signature
                    .fileNamed()
                    .ifPresent(name ->
                            attempt.accept(() -> files.find(name.apply(text), signature.form() == Form.PROGRAM)));
        } else if (instruction.soleStatement() instanceof Expression.Real(double code)
                && line.isCommand("KEYDOWN", "KEYUP", "IFKEYDOWN", "IFKEYUP")) {
            keys.problemOf(code, argument).ifPresent(faults::add);
        }
        if (instruction.isShorthand()
                && line.isCommand("TURTLE", "GOTO")
                && instruction.soleStatement() instanceof Expression.Store) {
            faults.add(Problem.at(
                    line.commandSection(),
                    "at the start of a line, this is short for "
                            + instruction.command().name()));
        }
        Syntax.Label label = line.label();
        SourceSection place = line.labelSection();
        if (label != null && place != null) {
            labels.faultOf(label).ifPresent(fault -> faults.add(Problem.at(place, fault)));
            int first = labels.lineNumbers().getOrDefault(label, line.number());
            if (line.isCommand("LABEL") && first != line.number()) {
                problems.warning(Problem.at(place, "label " + Labels.nameOf(label) + " is defined twice")
                        .note("every jump goes to the first, in line " + first));
            }
        }
    }

    private static void checkValues(Signature signature, Expression argument) {
        Object constant = Constants.constantOf(argument);
        if (constant != null) {
            signature.checked(Operands.of(constant));
        } else if (argument instanceof Expression.ListOf(List<Expression> elements)) {
            signature.checkCount(elements.size());
            for (int i = 0; i < elements.size(); i++) {
                if (elements.get(i) instanceof Expression.Real(double value)) {
                    signature.checkBounds(i, Operands.of(value), 0);
                }
            }
        } else if (argument.withAllParts().allMatch(ScriptCheck::isScalar)) {
            signature.checkCount(1);
        }
    }

    private static boolean isScalar(Expression part) {
        return part instanceof Expression.Variable
                || part instanceof Expression.Real
                || part instanceof Expression.Binary;
    }

    private static boolean isLostComparison(Syntax.Line line) {
        return line.isCommand("EVAL")
                && line.content() instanceof Syntax.Instruction instruction
                && instruction.soleStatement()
                        instanceof Expression.Binary(Operator operator, Expression left, Expression _)
                && operator == Operator.EQUAL
                && left instanceof Expression.Variable;
    }

    private static boolean mayUseAns(Syntax.Line next) {
        return Sections.textOf(next.section()).contains("Ans")
                || next.isCommand("ANSLIST", "RET", "GOTO", "GOSUB", "PROG")
                || (next.isCommand("STO") && !Sections.textOf(next.section()).contains(","));
    }

    private static Problem lostComparison(Syntax.Line line) {
        SourceSection code = Sections.trimmed(line.from(line.commandSection().getCharEndIndex()));
        String[] sides = Sections.textOf(code).split("=", 2);
        String store = sides[1].strip() + "->" + sides[0].strip();
        return Problem.at(code, "= compares, and stores nothing")
                .help("to store, write EVAL " + store)
                .fix(store);
    }
}
