package pentomino.tetromino.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import pentomino.support.cli.CommandHost;
import pentomino.tetromino.TetrominoLanguage;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that is {@code pento run} in one of the language's modes. */
class ModeCommand implements Callable<Integer> {
    final CommandHost host;
    private final String mode;

    /** The files, and the options of {@code pento run} with their values. */
    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "A .t file, or for run and expand a .mc file, or - for standard input.")
    List<String> words = new ArrayList<>();

    @Mixin
    CommonOptions options = new CommonOptions();

    @Option(
            names = {"--bytes", "--tetromino.Bytes"},
            paramLabel = "HEX",
            description = "The bytes that memory code works on.")
    private String bytes = "";

    ModeCommand(CommandHost host, String mode) {
        this.host = host;
        this.mode = mode;
    }

    @Override
    public Integer call() {
        return run(List.of());
    }

    final int run(List<String> moreOptions) {
        List<String> arguments = new ArrayList<>(moreOptions);
        arguments.add("--tetromino.Mode=" + mode);
        arguments.add("--tetromino.Inputs=" + options.inputs);
        arguments.add("--tetromino.Bytes=" + bytes);
        arguments.add("--tetromino.Path=" + options.path);
        if (!words.contains("--window")) {
            arguments.add("--headless");
        }
        if (words.contains("-")) {
            arguments.add("--language=" + TetrominoLanguage.ID);
        }
        arguments.addAll(words);
        return host.run(arguments);
    }
}
