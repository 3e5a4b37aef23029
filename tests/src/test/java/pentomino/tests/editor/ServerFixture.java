package pentomino.tests.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import pentomino.tests.harness.LspClient;
import pentomino.tests.harness.Sandbox;

/** A server for each test, in a folder of its own. It must end well, with nothing in its log. */
abstract class ServerFixture {
    Sandbox disk;
    LspDriver editor;
    LspClient client;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        disk = new Sandbox(folder);
        editor = new LspDriver(folder, LspClient.PLAIN_EDITOR);
        client = editor.client;
    }

    /** Starts again as another editor, or with options. */
    void restart(Map<String, Object> abilities, String... options) throws Exception {
        editor.close();
        editor = new LspDriver(disk.path(""), abilities, options);
        client = editor.client;
    }

    @AfterEach
    void stop() throws Exception {
        editor.close();
    }
}
