package pentomino.tests.web;

import java.nio.file.Path;
import pentomino.tests.harness.Build;
import pentomino.tests.harness.Project;

/** Has the engine and the page built before a test uses them, and tells {@code pento} in this process where they are. */
public final class WebBuild {
    public static final Path SCRIPTS = Project.ROOT.resolve("tests/src/test/js");
    private static final Path FOLDER = Project.ROOT.resolve("target/app/web");

    private WebBuild() {}

    public static synchronized void ensureCurrent() {
        if (System.getProperty("pento.web") == null) {
            Build.run("bash", Project.ROOT.resolve("scripts/web.sh").toString());
            System.setProperty("pento.web", FOLDER.toString());
        }
    }

    /** Installs the library that drives browsers. */
    public static void installDriver() {
        Build.run(
                "npm",
                "install",
                "--prefix",
                SCRIPTS.toString(),
                "--no-package-lock",
                "--ignore-scripts",
                "--no-audit",
                "--no-fund");
    }

    /** Holds the script of each language, by its id. */
    static Path engines() {
        ensureCurrent();
        return FOLDER;
    }
}
