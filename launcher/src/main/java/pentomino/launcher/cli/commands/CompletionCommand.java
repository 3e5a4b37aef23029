package pentomino.launcher.cli.commands;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.graalvm.polyglot.Engine;
import pentomino.launcher.cli.Command;
import pentomino.launcher.cli.CommandTree;
import pentomino.launcher.cli.Invocation;
import pentomino.launcher.cli.completion.CompletionScript;
import pentomino.launcher.cli.completion.Offer;
import pentomino.launcher.io.ExitStatus;
import pentomino.launcher.io.Shell;
import pentomino.support.errors.UsageError;

/** {@code pento completion}. */
final class CompletionCommand {
    private CompletionCommand() {}

    /** The command that completes these others, and itself. */
    static Command completing(List<Command> others) {
        return new Command(
                "completion",
                "[bash|zsh|fish]",
                "Print a script that completes pento's commands and options.",
                """
            For bash or zsh:  source <(pento completion bash)
            For fish:         pento completion fish | source
            """,
                Set.of(),
                (shell, invocation) -> run(
                        shell,
                        invocation,
                        Stream.concat(others.stream(), Stream.of(completing(others)))
                                .toList()));
    }

    private static int run(Shell shell, Invocation invocation, List<Command> commands) {
        String wanted = String.join(" ", invocation.operands());
        CompletionScript script = switch (wanted) {
            case "", "bash" -> CompletionScript.BASH;
            case "zsh" -> CompletionScript.ZSH;
            case "fish" -> CompletionScript.FISH;
            default -> throw new UsageError("completion knows bash, zsh and fish, not " + wanted);
        };
        CommandTree tree =
                new CommandTree(shell, new LanguageCommandHost(shell), commands, CommandTree.languageCommands());
        try (Engine engine = Engine.create()) {
            shell.print(script.of(Offer.all(tree, commands, engine)));
        }
        return ExitStatus.SUCCESS;
    }
}
