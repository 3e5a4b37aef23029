package pentomino.support.words;

import java.util.List;
import java.util.Optional;

/** A language's examples of its words. They are read from a resource when asked for, so a run never pays for them. */
final class Examples {
    /** Starts an example, and names the words that it shows, with a comma and a space between them. */
    private static final String HEADER = "== ";

    private Examples() {}

    /** Where there is no such resource, as in a web page, there is no example. */
    static Optional<String> find(String language, String name) {
        String all = "\n" + LanguageResource.read(language, "examples.txt").orElse("");
        for (String entry : all.split("\n" + HEADER, -1)) {
            int headerEnd = entry.indexOf('\n');
            if (headerEnd > 0
                    && List.of(entry.substring(0, headerEnd).split(", ", -1)).contains(name)) {
                return Optional.of(entry.substring(headerEnd).strip());
            }
        }
        return Optional.empty();
    }
}
