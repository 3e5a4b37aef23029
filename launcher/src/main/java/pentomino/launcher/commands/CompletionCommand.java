package pentomino.launcher.commands;

import java.util.Set;
import org.graalvm.polyglot.Engine;
import pentomino.launcher.ExitStatus;
import pentomino.launcher.Pento;
import pentomino.launcher.cli.Command;
import pentomino.launcher.cli.CommandTree;
import pentomino.launcher.cli.Invocation;
import pentomino.launcher.completion.CompletionScript;
import pentomino.launcher.completion.Offer;
import pentomino.launcher.io.Shell;
import pentomino.support.errors.WrongCallError;

/** {@code pento completion}. */
public final class CompletionCommand {
    public static final Command COMMAND = new Command(
            "completion",
            "[bash|zsh|fish]",
            "Print a script that completes pento's commands and options.",
            """
            For bash or zsh:  source <(pento completion bash)
            For fish:         pento completion fish | source
            """,
            Set.of(),
            CompletionCommand::run);

    private CompletionCommand() {}

    private static int run(Shell shell, Invocation invocation) {
        String wanted = String.join(" ", invocation.operands());
        CompletionScript script = switch (wanted) {
            case "", "bash" -> CompletionScript.BASH;
            case "zsh" -> CompletionScript.ZSH;
            case "fish" -> CompletionScript.FISH;
            default -> throw new WrongCallError("completion knows bash, zsh and fish, not " + wanted);
        };
        CommandTree tree = new CommandTree(shell, Pento.COMMANDS, CommandTree.languageCommands());
        try (Engine engine = Engine.create()) {
            shell.print(script.of(Offer.all(tree, Pento.COMMANDS, engine)));
        }
        return ExitStatus.SUCCESS;
    }
}
