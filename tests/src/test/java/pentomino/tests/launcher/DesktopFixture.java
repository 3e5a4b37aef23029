package pentomino.tests.launcher;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import pentomino.tests.harness.Desktop;
import pentomino.tests.harness.Sandbox;

/** Gives each test a folder and a desktop of its own, and knows the colours of the window's panels. */
abstract class DesktopFixture {
    static final int PANEL = 0x15171e;
    static final int DIALOG_BORDER = 0x04e6ff;
    static final int ERROR_BORDER = 0xff113c;

    Sandbox sandbox;
    Desktop desktop;

    @BeforeEach
    void startDesktop(@TempDir Path folder) throws IOException {
        sandbox = new Sandbox(folder);
        desktop = new Desktop(sandbox);
    }

    @AfterEach
    void stopDesktop() {
        if (desktop != null) {
            desktop.close();
        }
    }
}
