package pentomino.tetromino.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pentomino.support.cli.CommandHost;
import pentomino.support.errors.UsageError;
import pentomino.tetromino.parser.SourceForm;
import picocli.CommandLine.Option;

/** {@code pento tetromino table}. */
final class TableCommand extends ModeCommand {
    @Option(
            names = {"--lut", "--tetromino.Lut"},
            paramLabel = "OUT.lut",
            description = "Write the table to this file.")
    private @Nullable String lut;

    @Option(names = "--lut-dir", paramLabel = "DIR", description = "Write DIR/NAME.lut for each file, on all cores.")
    private @Nullable String lutFolder;

    TableCommand(CommandHost host) {
        super(host, "table");
    }

    @Override
    public Integer call() {
        if (lut != null
                && (lutFolder != null
                        || words.stream().filter(SourceForm.STRUCTURE::isFormOf).count() > 1)) {
            throw new UsageError("--lut takes one structure's table; for several, give --lut-dir alone");
        }
        if (lutFolder == null) {
            return run(lut == null ? List.of() : List.of("--tetromino.Lut=" + lut));
        }
        for (String word : words) {
            if (word.startsWith("-")) {
                throw new UsageError("--lut-dir goes with files and --path only, not with " + word);
            }
        }
        new LutBatch(host, lutFolder).write(words, new HostLoader(host, options.path));
        return 0;
    }
}
