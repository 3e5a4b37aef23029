package pentomino.tetromino.cli;

import picocli.CommandLine.Option;

/** The language's options that every command takes, by a short name too. */
final class CommonOptions {
    @Option(
            names = {"--inputs", "--tetromino.Inputs"},
            paramLabel = "BITS",
            description = "The inputs: 0110, or a=1,b=0.")
    String inputs = "";

    @Option(
            names = {"--path", "--tetromino.Path"},
            paramLabel = "FOLDERS",
            description = "More folders to search for structures and memory code, with their subfolders.")
    String path = "";
}
