package pentomino.launcher.cli.commands;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import pentomino.launcher.cli.Command;
import pentomino.launcher.cli.Invocation;
import pentomino.launcher.help.Guides;
import pentomino.launcher.io.ExitStatus;
import pentomino.launcher.io.Shell;
import pentomino.support.errors.UsageError;
import pentomino.support.guide.Guide;
import pentomino.support.words.LanguageResource;

/** {@code pento new}. */
final class NewCommand {
    static final Command COMMAND = new Command(
            "new",
            "cgl|ptml|tetriscript|tetromino|tuga [DIR]",
            "Make a folder with a small program to change.",
            """
            DIR is my-LANGUAGE by default, and may exist already. Nothing is ever overwritten.
            """,
            Set.of(),
            NewCommand::run);

    private NewCommand() {}

    private static int run(Shell shell, Invocation invocation) {
        List<String> words = invocation.operands();
        if (words.isEmpty() || words.size() > 2) {
            throw new UsageError("new needs a language, and takes a folder: pento new " + COMMAND.operands());
        }
        Guide guide = Guides.choose("new", words.getFirst(), _ -> true);
        String folder = words.size() == 2 ? words.getLast() : "my-" + guide.language();
        Path file = shell.resolve(folder).resolve(guide.mainFile());
        String shown = Path.of(folder, guide.mainFile()).toString();
        try {
            Files.createDirectories(file.getParent());
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                throw new UsageError(shown + " is there already, and stays as it is; name another folder");
            }
            Files.writeString(
                    file,
                    LanguageResource.read(guide.language(), guide.mainFile()).orElseThrow(),
                    StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            throw UsageError.cannot("make " + shown, e);
        }
        shell.print("Made " + shown + ". Run it, then change it and save, and it starts again:\n");
        shell.print("    pento run " + quoted(shown) + " " + guide.runOptions());
        return ExitStatus.SUCCESS;
    }

    /** As a shell and pento's options take it. */
    private static String quoted(String path) {
        String operand = path.startsWith("-") ? "./" + path : path;
        if (operand.matches("[\\p{L}\\p{N}_./:-]+")) {
            return operand;
        }
        return File.separatorChar == '/' ? "'" + operand.replace("'", "'\\''") + "'" : '"' + operand + '"';
    }
}
