package pentomino.launcher.cli.completion;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graalvm.polyglot.Engine;
import pentomino.launcher.cli.Command;
import pentomino.launcher.cli.CommandTree;
import pentomino.launcher.cli.Flag;
import pentomino.launcher.context.Checkers;

/**
 * The words that may come next on a command line. They are read from the commands' declarations, so they cannot fall behind.
 *
 * @param after a glob for the words so far, each followed by a blank
 * @param files whether a file's name may come next too
 */
public record Offer(String after, List<String> words, boolean files) {
    private static final String ROOT = "pento";
    private static final String RUN = ROOT + " run";
    private static final List<String> TOOLS = List.of("--cpusampler", "--dap", "--inspect");
    private static final Pattern CHOICES = Pattern.compile("\\[?([a-z]+(?:\\|[a-z]+)+)]?(?: .*)?");

    /** All offers, of which the first that fits counts. */
    public static List<Offer> all(CommandTree tree, List<Command> commands, Engine engine) {
        Map<String, CommandTree.Followers> followers = tree.followers();
        List<String> runWords = Stream.of(
                        followers.getOrDefault(RUN, CommandTree.Followers.NONE).words().stream(),
                        TOOLS.stream(),
                        Checkers.options().stream().map(option -> "--" + option.getName() + "="))
                .flatMap(words -> words)
                .toList();

        List<Offer> offers = new ArrayList<>();
        offers.add(valuesOf(
                Flag.LANGUAGE, engine.getLanguages().keySet().stream().sorted().toList()));
        offers.add(valuesOf(Flag.SPEED, List.of("max")));
        for (Command command : commands) {
            Matcher choices = CHOICES.matcher(command.operands());
            if (choices.matches()) {
                offers.add(new Offer(
                        ROOT + " " + command.name() + " ",
                        List.of(choices.group(1).split("\\|", -1)),
                        false));
            }
        }
        for (Map.Entry<String, CommandTree.Followers> command :
                List.copyOf(followers.entrySet()).reversed()) {
            CommandTree.Followers next = command.getValue();
            boolean runs = next.passesOnToRun() || command.getKey().equals(RUN);
            offers.add(new Offer(
                    command.getKey() + (command.getKey().equals(ROOT) ? " " : " *"),
                    runs ? union(next.words(), runWords) : next.words(),
                    true));
        }
        offers.add(new Offer("*", runWords, true));
        return offers;
    }

    private static Offer valuesOf(Flag flag, List<String> values) {
        return new Offer("* " + flag.word() + " ", values, false);
    }

    /** An option that is in both keeps the first's spelling, with or without its = sign. */
    private static List<String> union(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream().filter(word -> !first.contains(word.replace("=", ""))))
                .toList();
    }
}
