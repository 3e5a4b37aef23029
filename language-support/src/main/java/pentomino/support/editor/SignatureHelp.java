package pentomino.support.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pentomino.support.words.Word;

/**
 * The ways to write the word whose arguments are being typed.
 *
 * @param active the index of the form that fits best
 * @param argument the index of the argument at the cursor, which may lie beyond that form's parameters
 */
public record SignatureHelp(List<Form> forms, int active, int argument, String help) {
    private static final Pattern PARAMETER = Pattern.compile("[#~]?[A-Za-z][A-Za-z0-9]*");

    /** A signature, and where its parameters are in it. */
    public record Form(String text, List<Span> parameters) {
        /** The parameters are the names from an index on. */
        public static Form of(String text, int from) {
            List<Span> parameters = new ArrayList<>();
            for (Matcher name = PARAMETER.matcher(text.substring(from)); name.find(); ) {
                parameters.add(new Span(from + name.start(), from + name.end()));
            }
            return new Form(text, parameters);
        }
    }

    /** The active form is the first that has so many parameters. */
    public static SignatureHelp of(Word word, int argument) {
        return of(word, argument, _ -> true);
    }

    /** The same, among the signatures that fit what is written. */
    public static SignatureHelp of(Word word, int argument, Predicate<String> fits) {
        List<Form> forms = word.signatures().stream()
                .map(signature -> Form.of(signature, Math.min(word.name().length(), signature.length())))
                .toList();
        int active = IntStream.range(0, forms.size())
                .filter(i -> fits.test(forms.get(i).text())
                        && argument < forms.get(i).parameters().size())
                .findFirst()
                .orElse(forms.size() - 1);
        Form form = forms.get(active);
        int shown = form.text().contains("...")
                ? Math.min(argument, form.parameters().size() - 1)
                : argument;
        return new SignatureHelp(forms, active, shown, word.sentence());
    }
}
