package pentomino.support.words;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** The texts that a language's jar keeps in {@code META-INF/pentomino/ID}, a folder that any module may read. */
public final class LanguageResource {
    private LanguageResource() {}

    public static Optional<String> read(String language, String name) {
        try (InputStream in = LanguageResource.class
                .getClassLoader()
                .getResourceAsStream("META-INF/pentomino/" + language + "/" + name)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
