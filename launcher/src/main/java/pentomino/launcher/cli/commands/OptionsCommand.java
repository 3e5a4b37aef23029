package pentomino.launcher.cli.commands;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.graalvm.options.OptionDescriptor;
import org.graalvm.options.OptionDescriptors;
import org.graalvm.polyglot.Engine;
import pentomino.launcher.cli.Command;
import pentomino.launcher.cli.Invocation;
import pentomino.launcher.context.Checkers;
import pentomino.launcher.io.ExitStatus;
import pentomino.launcher.io.Shell;
import pentomino.support.errors.NearMiss;
import pentomino.support.errors.UsageError;

/** {@code pento options}. */
final class OptionsCommand {
    static final Command COMMAND = new Command(
            "options",
            "[GROUP...]",
            "List the options of the languages and tools.",
            """
            A GROUP is a language, a tool such as cpusampler, or engine. By default it lists the five languages.
            """,
            Set.of(),
            OptionsCommand::run);

    private OptionsCommand() {}

    private static int run(Shell shell, Invocation invocation) {
        try (Engine engine = Engine.create()) {
            Map<String, Supplier<OptionDescriptors>> known = new HashMap<>();
            engine.getLanguages().forEach((id, language) -> known.put(id, language::getOptions));
            engine.getInstruments().forEach((id, tool) -> known.put(id, tool::getOptions));
            known.put("engine", engine::getOptions);
            if (invocation.operands().isEmpty()) {
                Checkers.options().forEach(option -> print(shell, option));
            }
            for (String group : invocation.operands()) {
                Supplier<OptionDescriptors> options = known.get(group);
                if (options == null) {
                    throw new UsageError(
                            "unknown group of options " + group + NearMiss.suggestion(group, known.keySet()));
                }
                options.get().forEach(option -> print(shell, option));
            }
        }
        return ExitStatus.SUCCESS;
    }

    private static void print(Shell shell, OptionDescriptor option) {
        String usage = Objects.requireNonNullElse(option.getUsageSyntax(), "");
        if (!option.isDeprecated()) {
            shell.print("--" + option.getName() + (usage.isEmpty() ? "" : "=" + usage) + "\n    " + option.getHelp());
        }
    }
}
