package pentomino.support.check;

import com.oracle.truffle.api.source.SourceSection;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pentomino.support.errors.Problem;

/**
 * A way of writing that belongs to another language, and its cure. The pattern ignores letter case, and sees each character
 * within double quotes as {@code _}. In the texts, {@code %1} to {@code %9} are its groups, and {@code %0} is the replacement.
 *
 * @param replacement what to write in place of the match, or null if no simple change will do
 */
public record Habit(Pattern pattern, @Nullable String replacement, String help) {
    public static Habit hint(String pattern, String help) {
        return new Habit(Pattern.compile(pattern, Pattern.CASE_INSENSITIVE), null, help);
    }

    public static Habit rewrite(String pattern, String replacement, String help) {
        return new Habit(Pattern.compile(pattern, Pattern.CASE_INSENSITIVE), replacement, help);
    }

    /** The problem with this habit's advice, if the line shows the habit. */
    Optional<Problem> advise(Problem problem, SourceSection line) {
        String text = Sections.textOf(line);
        Matcher match = pattern.matcher(withoutStrings(text));
        if (!match.find()) {
            return Optional.empty();
        }
        String cure = replacement == null ? "" : filled(replacement, match, text, "");
        Problem advised = problem.help(filled(help, match, text, cure.strip()));
        return Optional.of(
                replacement == null ? advised : advised.fix(Sections.part(line, match.start(), match.end()), cure));
    }

    private static String filled(String template, Matcher match, String line, String cure) {
        StringBuilder text = new StringBuilder();
        int next = 0;
        while (next < template.length()) {
            char character = template.charAt(next++);
            int group = character == '%' && next < template.length() ? Character.digit(template.charAt(next), 10) : -1;
            if (group < 0) {
                text.append(character);
                continue;
            }
            next++;
            if (group == 0) {
                text.append(cure);
            } else if (match.start(group) >= 0) {
                text.append(line, match.start(group), match.end(group));
            }
        }
        return text.toString();
    }

    private static String withoutStrings(String line) {
        char[] masked = line.toCharArray();
        int open = line.indexOf('"');
        while (open >= 0 && line.indexOf('"', open + 1) >= 0) {
            int close = line.indexOf('"', open + 1);
            Arrays.fill(masked, open + 1, close, '_');
            open = line.indexOf('"', close + 1);
        }
        return new String(masked);
    }
}
