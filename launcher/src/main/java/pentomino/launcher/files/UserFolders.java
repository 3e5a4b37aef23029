package pentomino.launcher.files;

import java.nio.file.Path;

/** Where this user's own files go, by the XDG conventions. The folders need not exist. */
public final class UserFolders {
    private UserFolders() {}

    public static Path state() {
        return named("XDG_STATE_HOME", ".local/state");
    }

    static Path data() {
        return named("XDG_DATA_HOME", ".local/share");
    }

    private static Path named(String variable, String belowHome) {
        String chosen = System.getenv().getOrDefault(variable, "");
        String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
        return (chosen.isEmpty() ? Path.of(home, belowHome) : Path.of(chosen)).resolve("pento");
    }
}
