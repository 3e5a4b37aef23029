package pentomino.launcher.cli;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The options of the launcher's own commands. This table feeds the parser, the help and shell completion. */
public enum Flag {
    OUTPUT("OUT", "The page to write, also as -o: NAME.html, or NAME.zip for itch.io."),
    INCLUDE("FILE", "Pack this file or folder too."),
    STRICT("", "Let warnings fail the check too."),
    FORMAT("text|json", "How to write the problems (default: text)."),
    HEADLESS("", "Open no window, and never wait for the clock."),
    WINDOW("", "Open a window for TetriScript and TetrominoScript too."),
    FRAMES("N", "Stop when N frames are complete."),
    TIMEOUT("SECONDS", "Stop after this long, with exit status 124."),
    SEED("N", "Seed the random numbers (default: 0 headless, else the clock)."),
    KEYS("FILE", "Play a key script."),
    DUMP_STATE("OUT.json", "Write the machine's state at the end."),
    SCREENSHOT("OUT.png", "Write the last frame."),
    RECORD("OUT.gif", "Record the screen."),
    RECORD_KEYS("FILE", "Record the keys and the seed, for --keys to replay."),
    AUDIO("OUT.wav", "Record the sound."),
    WATCH("", "Start again whenever a file of the program is saved."),
    RESUME("", "With --watch: replay the keys so far on the saved program, up to the same frame."),
    SPEED("N|max", "Run the window at N times the normal speed."),
    SCALE("N", "Make each pixel N wide, in the window and in a GIF."),
    PERFORMANCE("", "Show the window's frame rate, and print it at the end."),
    LANGUAGE("ID", "The language of the files, whatever their extensions."),
    PATH("FOLDERS", "More folders to search for TetrominoScript structures, with their subfolders."),
    WITH("NAME=FILE", "Let programs call FILE by NAME."),
    ALLOW_FILES("", "Let programs reach files outside their own folders."),
    ALLOW_HOST("", "Let JavaScript reach Java classes, and so everything."),
    FOR("cgl|ptml|tuga", "The language to write."),
    CUT("WxH", "Cut a sprite sheet into pictures of this size, row by row."),
    FIRST("N", "The number of the first glyph or sprite (default: 128 in PTML, 0 in Tuga)."),
    FIRST_COLOUR("N", "The first palette entry to use (default: 16 in PTML, 1 in Tuga).");

    private final String valueLabel;
    private final String help;

    Flag(String valueLabel, String help) {
        this.valueLabel = valueLabel;
        this.help = help;
    }

    /** The options of {@code run} but for these. Those of other commands stand before or after them in this table. */
    public static Set<Flag> ofRun(Flag... without) {
        Set<Flag> flags = EnumSet.range(HEADLESS, ALLOW_HOST);
        List.of(without).forEach(flags::remove);
        return flags;
    }

    /** As it is typed, such as {@code --dump-state}. */
    public String word() {
        return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    boolean takesValue() {
        return !valueLabel.isEmpty();
    }

    String valueLabel() {
        return valueLabel;
    }

    String help() {
        return help;
    }
}
