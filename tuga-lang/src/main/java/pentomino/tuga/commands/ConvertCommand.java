package pentomino.tuga.commands;

import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pentomino.support.commands.CommandHost;
import pentomino.support.errors.FileFaults;
import pentomino.support.errors.WrongCallError;
import pentomino.support.text.SourceText;
import pentomino.tuga.TugaLanguage;
import pentomino.tuga.calculator.CalculatorFile;
import pentomino.tuga.calculator.Detokenizer;
import pentomino.tuga.calculator.Tokenizer;
import pentomino.tuga.nodes.Catalogue;
import pentomino.tuga.parser.Parser;
import pentomino.tuga.parser.Syntax;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        header = "Turn a calculator's .8xp file into text, or text into one.",
        footer = {"", "The output is a calculator file if its name ends in .8xp, and otherwise text."})
final class ConvertCommand implements Callable<Integer> {
    private static final Pattern PROGRAM_NAME = Pattern.compile("[A-Zθ][A-Z0-9θ]{0,7}");
    private static final String HEADER = "0TUGA:\"%s\":Asm(prgmTUGA:Return\n";

    private final CommandHost host;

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
        host.checkOutput(output, List.of(input));
        String text = read();
        Syntax.Script script = parse(text);
        boolean hasHeader =
                !script.lines().isEmpty() && script.lines().getFirst().content() == Syntax.Remark.HEADER;
        if (addsHeader && !hasHeader) {
            text = HEADER.formatted(programName()) + text;
            script = parse(text);
        }
        boolean toCalculator = CalculatorFile.isProgramName(output);
        byte[] content = toCalculator
                ? Tokenizer.fileOf(Catalogue.VOCABULARY, script, programName())
                : text.getBytes(StandardCharsets.UTF_8);
        host.write(output, out -> out.write(content));
        if (toCalculator && !hasHeader && !addsHeader) {
            note("the program has no 0TUGA header, so a calculator will not list it; --header adds one");
        } else if (text.indexOf('\uFFFD') >= 0) {
            note("tokens that Tuga does not know were written as \uFFFD");
        }
        return 0;
    }

    private String read() {
        byte[] file = host.read(input);
        try {
            String text = CalculatorFile.hasMagic(file) || CalculatorFile.isProgramName(input)
                    ? Detokenizer.textOf(Catalogue.VOCABULARY, file)
                    : SourceText.decode(file).text();
            if (text.length() > TugaLanguage.LONGEST_SOURCE) {
                throw new WrongCallError("cannot read " + input + ": it is too long for a Tuga program");
            }
            return text;
        } catch (IOException e) {
            throw new WrongCallError("cannot read " + input + ": " + FileFaults.reason(e));
        }
    }

    private Syntax.Script parse(String text) {
        return Parser.parse(
                Catalogue.VOCABULARY,
                Source.newBuilder(TugaLanguage.ID, text, input).build());
    }

    private String programName() {
        String file = output.equals("-") ? input : output;
        String stem = file.replaceFirst("(?s).*[/\\\\]", "").replaceFirst("\\.[^.]*$", "");
        String chosen = name != null
                ? capitals(name)
                : capitals(stem).replaceAll("[^A-Z0-9θ]", "").replaceFirst("(?<=^.{8}).*", "");
        if (!PROGRAM_NAME.matcher(chosen).matches()) {
            throw new WrongCallError(
                    "'" + (name != null ? name : stem)
                            + "' cannot name a calculator program: give --name a letter and up to seven more letters or digits");
        }
        return chosen;
    }

    private static String capitals(String text) {
        return text.toUpperCase(Locale.ROOT).replace('Θ', 'θ');
    }

    private void note(String text) {
        host.err().println("note: " + text);
        host.err().flush();
    }
}
