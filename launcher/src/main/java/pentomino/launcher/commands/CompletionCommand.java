package pentomino.launcher.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.graalvm.polyglot.Engine;
import pentomino.launcher.ExitStatus;
import pentomino.launcher.Pento;
import pentomino.launcher.cli.Command;
import pentomino.launcher.cli.CommandTree;
import pentomino.launcher.cli.Invocation;
import pentomino.launcher.io.Shell;
import pentomino.launcher.run.EngineOptions;
import pentomino.support.errors.WrongCallError;

/** {@code pento completion}. The scripts are made from the commands' declarations, so they cannot fall behind. */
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

    private static final List<String> TOOLS = List.of("--cpusampler", "--dap", "--inspect");
    private static final String RUN = "pento run";

    private static final String BASH = """
            _pento() {
              local current=${COMP_WORDS[COMP_CWORD]} words word
              case "pento ${COMP_WORDS[*]:1:COMP_CWORD-1} " in
            %s  esac
              [ "${COMP_WORDS[COMP_CWORD-1]}" = --language ] && words='%s'
              COMPREPLY=()
              for word in $words; do
                # Options are offered only after a dash, which leaves other places to file names.
                [[ $word == "$current"* && ($word != -* || $current == -*) ]] && COMPREPLY+=("$word")
              done
              [[ ${COMPREPLY[0]:-} == *= ]] && compopt -o nospace 2>/dev/null
              return 0
            }
            complete -o default -F _pento pento ./pento""";

    private CompletionCommand() {}

    private static int run(Shell shell, Invocation invocation) {
        Map<String, List<String>> words =
                new CommandTree(shell, Pento.COMMANDS, CommandTree.languageCommands()).wordsAfterCommands();
        List<String> languages;
        try (Engine engine = Engine.create()) {
            List<String> afterRun = new ArrayList<>(words.getOrDefault(RUN, List.of()));
            afterRun.addAll(TOOLS);
            EngineOptions.ofOurLanguages(engine).forEach(option -> afterRun.add("--" + option.getName() + "="));
            words.put(RUN, afterRun);
            languages = engine.getLanguages().keySet().stream().sorted().toList();
        }
        String wanted = String.join(" ", invocation.operands());
        shell.print(
                switch (wanted) {
                    case "", "bash" -> bash(words, languages);
                    case "zsh" -> "autoload -U +X bashcompinit && bashcompinit\n" + bash(words, languages);
                    case "fish" -> fish(words);
                    default -> throw new WrongCallError("completion knows bash, zsh and fish, not " + wanted);
                });
        return ExitStatus.SUCCESS;
    }

    private static String bash(Map<String, List<String>> words, List<String> languages) {
        StringBuilder cases = new StringBuilder();
        for (String command : List.copyOf(words.keySet()).reversed()) {
            String pattern = command.equals("pento") ? "'pento  '" : "'" + command + " '*";
            cases.append("    ")
                    .append(pattern)
                    .append(") words='")
                    .append(String.join(" ", words.getOrDefault(command, List.of())))
                    .append("' ;;\n");
        }
        cases.append("    *) words='")
                .append(String.join(" ", words.getOrDefault(RUN, List.of())))
                .append("' ;;\n");
        return BASH.formatted(cases, String.join(" ", languages));
    }

    private static String fish(Map<String, List<String>> words) {
        StringJoiner script = new StringJoiner("\n");
        words.forEach((command, next) -> {
            String condition = command.equals("pento")
                    ? "__fish_use_subcommand"
                    : "__fish_seen_subcommand_from " + command.substring(command.lastIndexOf(' ') + 1);
            for (String word : next) {
                script.add("complete -c pento -n '" + condition + "' "
                        + (word.startsWith("--") ? "-l " + word.substring(2).replace("=", " -r") : "-a " + word));
            }
        });
        return script.toString();
    }
}
