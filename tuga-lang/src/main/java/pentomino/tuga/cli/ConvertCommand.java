package pentomino.tuga.cli;

import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pentomino.support.cli.CommandHost;
import pentomino.support.errors.Diagnostic;
import pentomino.support.errors.FileErrors;
import pentomino.support.errors.UsageError;
import pentomino.support.text.SourceText;
import pentomino.tuga.TugaLanguage;
import pentomino.tuga.builtins.Builtins;
import pentomino.tuga.calculator.CalculatorFile;
import pentomino.tuga.calculator.Detokenizer;
import pentomino.tuga.calculator.Tokenizer;
import pentomino.tuga.parser.Syntax;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        header = "Turn a calculator's .8xp or .83p file into text, or text into an .8xp.",
        footer = {"", "The output is a calculator file if its name ends in .8xp, and otherwise text."})
final class ConvertCommand implements Callable<Integer> {
    private static final Pattern PROGRAM_NAME = Pattern.compile("[A-Zθ][A-Z0-9θ]{0,7}");
    private static final String HEADER = "0TUGA:\"%s\":Asm(prgmTUGA:Return\n";

    private static final int MOST_WORDS_NAMED = 5;

    private final CommandHost host;
    private final List<String> notes = new ArrayList<>();

    /** The input's tokens, if it is a calculator file. */
    private byte @Nullable [] inputTokens;

    @Parameters(paramLabel = "IN", description = "A program, or - for standard input.")
    private String input = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Where to write (default: standard output).")
    private String output = "-";

    @Option(names = "--name", paramLabel = "NAME", description = "The name on the calculator (default: from OUT).")
    private @Nullable String name;

    @Option(names = "--header", description = "Put the header that a calculator needs before a program that has none.")
    private boolean addsHeader;

    ConvertCommand(CommandHost host) {
        this.host = host;
    }

    @Override
    public Integer call() {
        boolean toCalculator = CalculatorFile.isProgramName(output);
        if (!toCalculator && CalculatorFile.isCalculatorName(output)) {
            throw new UsageError("cannot write " + output + ": the only calculator file that can be written is .8xp");
        }
        host.checkOutput(output, List.of(input));
        String text = read(toCalculator);
        boolean hasHeader = parse(text).lines().stream().anyMatch(line -> line.content() == Syntax.Remark.HEADER);
        String header = addsHeader && !hasHeader ? HEADER.formatted(programName()) : "";
        byte[] content = toCalculator
                ? CalculatorFile.ofProgram(programName(), tokens(header, text))
                : (header + text).getBytes(StandardCharsets.UTF_8);
        host.write(output, out -> out.write(content));
        if (toCalculator && !hasHeader && !addsHeader) {
            notes.add("the program has no 0TUGA header, so a calculator will not list it; --header adds one");
        }
        notes.forEach(note -> report("note: " + note));
        return 0;
    }

    private String read(boolean toCalculator) {
        byte[] file = host.read(input);
        try {
            String text = CalculatorFile.hasMagic(file) || CalculatorFile.isCalculatorName(input)
                    ? readCalculatorFile(file, toCalculator)
                    : SourceText.decode(file).text();
            if (text.length() > TugaLanguage.LONGEST_SOURCE) {
                throw unreadable("it is too long for a Tuga program");
            }
            return text;
        } catch (IOException e) {
            throw unreadable(FileErrors.reason(e));
        }
    }

    private String readCalculatorFile(byte[] file, boolean toCalculator) throws IOException {
        CalculatorFile.Contents program = CalculatorFile.programIn(file);
        if (CalculatorFile.isMachineCode(program.body())) {
            throw unreadable(CalculatorFile.MACHINE_CODE);
        }
        program.warnings().forEach(warning -> report(input + ": warning: " + warning));
        inputTokens = program.body();
        Detokenizer.Text read = Detokenizer.textOf(Builtins.VOCABULARY, program.body());
        if (!toCalculator && read.hasUnassigned()) {
            notes.add("codes that are no token of the TI-84 Plus CE were written as private-use characters");
        }
        List<String> words = read.spelledOut();
        if (!toCalculator && !words.isEmpty()) {
            notes.add("converting this text back would spell out the calculator's words that are not Tuga's: "
                    + String.join(" ", words.subList(0, Math.min(words.size(), MOST_WORDS_NAMED)))
                    + (words.size() > MOST_WORDS_NAMED ? " and others" : ""));
        }
        return read.text();
    }

    /** A calculator file keeps its own tokens, since text cannot tell apart those that look alike. */
    private byte[] tokens(String header, String text) {
        byte[] kept = inputTokens;
        if (kept == null) {
            return Tokenizer.tokensOf(Builtins.VOCABULARY, parse(header + text));
        }
        // The empty line after the header brings out its line end.
        byte[] before = Tokenizer.tokensOf(Builtins.VOCABULARY, parse(header.isEmpty() ? "" : header + "\n"));
        if (before.length + kept.length > CalculatorFile.LONGEST_BODY) {
            throw new UsageError("cannot write " + output + ": the program is too long for a calculator");
        }
        return ByteBuffer.allocate(before.length + kept.length)
                .put(before)
                .put(kept)
                .array();
    }

    private UsageError unreadable(String reason) {
        return new UsageError("cannot read " + input + ": " + reason);
    }

    private Syntax.Script parse(String text) {
        return Builtins.parse(Source.newBuilder(TugaLanguage.ID, text, input).build());
    }

    private String programName() {
        String file = output.equals("-") ? input : output;
        String stem = file.replaceFirst("(?s).*[/\\\\]", "").replaceFirst("\\.[^.]*$", "");
        String chosen = name != null
                ? capitals(name)
                : capitals(stem).replaceAll("[^A-Z0-9θ]", "").replaceFirst("(?<=^.{8}).*", "");
        if (!PROGRAM_NAME.matcher(chosen).matches()) {
            throw new UsageError(
                    "'" + (name != null ? name : stem)
                            + "' cannot name a calculator program: give --name a letter and up to seven more letters or digits");
        }
        return chosen;
    }

    private static String capitals(String text) {
        return text.toUpperCase(Locale.ROOT).replace('Θ', 'θ');
    }

    private void report(String line) {
        host.err().println(Diagnostic.printable(line));
        host.err().flush();
    }
}
