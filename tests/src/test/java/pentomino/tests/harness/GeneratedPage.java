package pentomino.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A page of the docs that is made from declarations in the code. */
public final class GeneratedPage {
    private GeneratedPage() {}

    /** Fails unless the page, given by its path from the project's root, has this text. {@code -Dregenerate} rewrites it. */
    public static void check(String path, String text) throws IOException {
        Path page = Project.ROOT.resolve(path);
        if (System.getProperty("regenerate") != null) {
            Files.writeString(page, text);
        }
        assertThat(Files.readString(page))
                .as("%s, which -Dregenerate rewrites", path)
                .isEqualTo(text);
    }
}
