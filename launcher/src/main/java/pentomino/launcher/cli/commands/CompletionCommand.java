package pentomino.launcher.cli.commands;

import java.util.Set;
import org.graalvm.polyglot.Engine;
import pentomino.launcher.cli.Command;
import pentomino.launcher.cli.Invocation;
import pentomino.launcher.cli.completion.CompletionScript;
import pentomino.launcher.cli.completion.Offer;
import pentomino.launcher.io.ExitStatus;
import pentomino.launcher.io.Shell;
import pentomino.support.errors.UsageError;

/** {@code pento completion}. */
final class CompletionCommand {
    static final Command COMMAND = new Command(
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
            default -> throw new UsageError("completion knows bash, zsh and fish, not " + wanted);
        };

        try (Engine engine = Engine.create()) {
            shell.print(script.of(Offer.all(Commands.tree(shell), Commands.ALL, engine)));
        }
        return ExitStatus.SUCCESS;
    }
}
