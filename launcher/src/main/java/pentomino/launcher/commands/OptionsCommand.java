package pentomino.launcher.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.graalvm.options.OptionDescriptor;
import org.graalvm.options.OptionDescriptors;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Language;
import pentomino.launcher.ExitStatus;
import pentomino.launcher.io.Shell;
import pentomino.launcher.run.Workspace;
import pentomino.support.errors.NearMiss;
import pentomino.support.errors.WrongCallError;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "options", header = "List the options of the languages and tools.")
public final class OptionsCommand implements Callable<Integer> {
    private static final String ENGINE = "engine";

    private final Shell shell;

    @Parameters(
            paramLabel = "GROUP",
            description = "A language, a tool such as cpusampler, or engine. By default, the languages but js.")
    private List<String> groups = new ArrayList<>();

    public OptionsCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Integer call() {
        try (Engine engine = Engine.create()) {
            Map<String, Supplier<OptionDescriptors>> known = new TreeMap<>();
            engine.getLanguages().forEach((id, language) -> known.put(id, language::getOptions));
            engine.getInstruments().forEach((id, tool) -> known.put(id, tool::getOptions));
            known.put(ENGINE, engine::getOptions);
            List<String> ours = engine.getLanguages().values().stream()
                    .filter(Workspace::isOurs)
                    .map(Language::getId)
                    .sorted()
                    .toList();
            for (String group : groups.isEmpty() ? ours : groups) {
                Supplier<OptionDescriptors> options = known.get(group);
                if (options == null) {
                    throw new WrongCallError(
                            "unknown group of options " + group + NearMiss.suggestion(group, known.keySet()));
                }
                options.get().forEach(this::print);
            }
        }
        return ExitStatus.SUCCESS;
    }

    private void print(OptionDescriptor option) {
        String usage = Objects.requireNonNullElse(option.getUsageSyntax(), "");
        if (!option.isDeprecated()) {
            shell.print("--" + option.getName() + (usage.isEmpty() ? "" : "=" + usage) + "\n    " + option.getHelp());
        }
    }
}
