package pentomino.tetriscript.cli;

import com.oracle.truffle.api.source.Source;
import java.io.BufferedOutputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import pentomino.support.cli.CommandHost;
import pentomino.support.errors.ProgramError;
import pentomino.support.text.SourceText;
import pentomino.tetriscript.TetriScriptLanguage;
import pentomino.tetriscript.field.FieldSize;
import pentomino.tetriscript.parser.Parser;
import pentomino.tetriscript.parser.RowStream;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What both commands do: read a program whole, refuse it if it has any fault, and write it in another form. */
abstract class ConversionCommand implements Callable<Integer> {
    private static final String STANDARD_STREAM = "-";

    private final CommandHost host;

    @Parameters(paramLabel = "IN", description = "The program, or - for standard input.")
    private String input = STANDARD_STREAM;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "The file to write (default: standard output).")
    private String output = STANDARD_STREAM;

    ConversionCommand(CommandHost host) {
        this.host = host;
    }

    FieldSize fieldSize() {
        return FieldSize.USUAL;
    }

    /** Says what to write for a stream that has no invalid row, or throws if it cannot be written. */
    abstract CommandHost.Content translate(RowStream stream, String outputName);

    @Override
    public final Integer call() {
        FieldSize size = fieldSize();
        host.checkOutput(output, List.of(input));
        RowStream stream = Parser.parse(read(), size, () -> {});
        stream.invalidRow().ifPresent(end -> {
            throw ProgramError.syntax(end.section(), end.message());
        });
        CommandHost.Content content = translate(stream, output);
        host.write(output, out -> {
            OutputStream buffered = new BufferedOutputStream(out);
            content.writeTo(buffered);
            buffered.flush();
        });
        stream.remarks().forEach(host.err()::println);
        return 0;
    }

    private Source read() {
        String text = SourceText.decode(host.read(input)).text();
        String name = input;
        if (input.equals(STANDARD_STREAM)) {
            name = isBrainfuck(text) ? "<stdin>.b" : "<stdin>";
        }
        return Source.newBuilder(TetriScriptLanguage.ID, text, name)
                .cached(false)
                .build();
    }

    /** Standard input has no extension; but outside its comments, TetriScript has none of Brainfuck's commands. */
    private static boolean isBrainfuck(String text) {
        return Pattern.compile("^[^;\r\n<>+.,\\[\\]-]*+[<>+.,\\[\\]-]", Pattern.MULTILINE)
                .matcher(text)
                .find();
    }
}
