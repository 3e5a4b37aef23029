package pentomino.launcher.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pentomino.launcher.cli.Command;
import pentomino.launcher.cli.CommandTree;
import pentomino.launcher.cli.Invocation;
import pentomino.launcher.help.Guides;
import pentomino.launcher.help.Reference;
import pentomino.launcher.io.ExitStatus;
import pentomino.launcher.io.Shell;
import pentomino.support.errors.NearMiss;
import pentomino.support.errors.UsageError;
import pentomino.support.guide.Guide;

/** {@code pento help}. */
final class HelpCommand {
    static final Command COMMAND = new Command(
            "help",
            "[LANGUAGE] [WORD]",
            "Explain a language's word with an example, or list its topics.",
            """
            pento help ptml           the topics of PTML, with their words
            pento help ptml strings   one topic, or a chart such as glyphs
            pento help ptml PRINT     one word
            pento help PRINT          that word in every language that has it
            pento help run            one of pento's own commands
            """,
            Set.of(),
            HelpCommand::run);

    private HelpCommand() {}

    private static int run(Shell shell, Invocation invocation) {
        List<String> words = invocation.operands().stream()
                .filter(word -> !word.startsWith("--"))
                .toList();
        CommandTree tree = Commands.tree(shell);
        Optional<Guide> guide = words.stream().findFirst().flatMap(Guides::find);
        boolean isCommand = tree.followers().containsKey(("pento " + String.join(" ", words)).strip());
        if (guide.isPresent() && words.size() == 1) {
            shell.print(new Reference(guide.get())
                            .overview("pento help " + guide.get().language())
                    + (isCommand ? "\n" : ""));
        } else if (!isCommand) {
            shell.print(guide.map(language ->
                            new Reference(language).lookUp(String.join(" ", words.subList(1, words.size()))))
                    .orElseGet(() -> inEveryLanguage(String.join(" ", words))));
        }
        return isCommand
                ? tree.execute(
                        Stream.concat(words.stream(), Stream.of("--help")).toList())
                : ExitStatus.SUCCESS;
    }

    private static String inEveryLanguage(String word) {
        List<String> found = new ArrayList<>();
        List<String> known =
                new ArrayList<>(Commands.ALL.stream().map(Command::name).toList());
        for (Guide guide : Guides.all()) {
            new Reference(guide).words(word).forEach(text -> found.add("In " + guide.language() + ":\n\n" + text));
            known.add(guide.language());
            known.addAll(guide.words().names());
        }
        if (found.isEmpty()) {
            throw new UsageError("no command, language or word is called " + word + NearMiss.suggestion(word, known)
                    + "\nnote: see `pento help --help`");
        }
        return String.join("\n\n", found);
    }
}
