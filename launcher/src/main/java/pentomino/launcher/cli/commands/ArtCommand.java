package pentomino.launcher.cli.commands;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pentomino.launcher.cli.Command;
import pentomino.launcher.cli.Flag;
import pentomino.launcher.cli.Invocation;
import pentomino.launcher.cli.ProgramFile;
import pentomino.launcher.help.Guides;
import pentomino.launcher.io.ExitStatus;
import pentomino.launcher.io.Shell;
import pentomino.support.errors.Diagnostic;
import pentomino.support.errors.OutputError;
import pentomino.support.errors.UsageError;
import pentomino.support.guide.ArtWriter;
import pentomino.support.guide.Picture;
import pentomino.window.PngDecoder;

/** {@code pento art}. */
final class ArtCommand {
    static final Command COMMAND = new Command(
            "art",
            "PICTURE.png",
            "Print a picture or a sprite sheet as CGL, PTML or Tuga source.",
            """
            For example:  pento art hero.png --for ptml > hero.ptm
            What the machine cannot show is a warning that names the pixel, from 0,0 at the top left.
            """,
            EnumSet.of(Flag.FOR, Flag.CUT, Flag.FIRST, Flag.FIRST_COLOUR),
            ArtCommand::run);

    private static final int MOST_PIXELS = 2048 * 2048;
    private static final int MOST_PICTURES = 1 << 16;
    private static final int MOST_WARNINGS = 20;
    private static final int LAST_GLYPH = 65535;
    private static final int LAST_COLOUR = 255;
    private static final Pattern SIZE = Pattern.compile("([1-9][0-9]{0,6})(?:[xX]([1-9][0-9]{0,6}))?");

    private final Shell shell;
    private final String path;
    private int warnings;

    private ArtCommand(Shell shell, String path) {
        this.shell = shell;
        this.path = path;
    }

    private static int run(Shell shell, Invocation invocation) {
        if (invocation.operands().size() != 1
                || !invocation.has(Flag.FOR)
                || !invocation.engineOptions().isEmpty()) {
            throw new UsageError("art needs one picture and a language: pento art PICTURE.png --for cgl|ptml|tuga");
        }
        new ArtCommand(shell, invocation.operands().getFirst()).convert(invocation);
        return ExitStatus.SUCCESS;
    }

    private void convert(Invocation invocation) {
        ArtWriter writer = Guides.choose(
                        "art",
                        invocation.value(Flag.FOR).orElseThrow(),
                        guide -> guide.artWriter().isPresent())
                .artWriter()
                .orElseThrow();
        Picture whole = read();
        ArtWriter.Sheet sheet = new ArtWriter.Sheet(
                invocation.value(Flag.CUT).map(size -> cut(whole, size)).orElse(List.of(whole)),
                number(invocation, Flag.FIRST, LAST_GLYPH),
                number(invocation, Flag.FIRST_COLOUR, LAST_COLOUR));
        whole.pixels()
                .filter(pixel -> pixel.alpha() != 0 && pixel.alpha() != 0xff)
                .findFirst()
                .ifPresent(
                        pixel -> warn(
                                pixel.x(),
                                pixel.y(),
                                "no pixel can be partly transparent, so each becomes solid or transparent, whichever is nearer"));
        List<String> lines = writer.write(sheet, this::warn);
        if (warnings > MOST_WARNINGS) {
            shell.printError(Diagnostic.printable(path) + ": and " + (warnings - MOST_WARNINGS) + " more warnings");
        }
        OutputError.write(shell.out(), (String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8));
    }

    private Picture read() {
        String name = Normalizer.normalize(ProgramFile.of(path).stem(), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("\\W+", "_");
        String usable = name.matches("[A-Za-z].*") ? name : "picture" + name;
        try {
            return PngDecoder.decode(shell.read(path), MOST_PIXELS, (width, argb) -> new Picture(usable, width, argb));
        } catch (IOException e) {
            throw new UsageError("cannot read " + path + ": " + e.getMessage());
        }
    }

    private List<Picture> cut(Picture whole, String size) {
        Matcher parts = SIZE.matcher(size);
        if (!parts.matches()) {
            throw new UsageError("--cut needs a size in pixels, such as 16 or 16x24, not " + size);
        }
        int width = Integer.parseInt(parts.group(1));
        int height = parts.group(2) == null ? width : Integer.parseInt(parts.group(2));
        if (whole.width() % width != 0 || whole.height() % height != 0) {
            throw new UsageError(path + " is " + whole.width() + " by " + whole.height()
                    + ", which is no whole number of pictures of " + width + " by " + height);
        }
        if (whole.width() / width * (whole.height() / height) > MOST_PICTURES) {
            throw new UsageError("--cut " + size + " would make more than " + MOST_PICTURES + " pictures");
        }
        return whole.cut(width, height);
    }

    private static OptionalInt number(Invocation invocation, Flag flag, int most) {
        Optional<String> text = invocation.value(flag);
        if (text.isPresent() && (!text.get().matches("[0-9]{1,9}") || Integer.parseInt(text.get()) > most)) {
            throw new UsageError(flag.word() + " needs a number from 0 to " + most + ", not " + text.get());
        }
        return text.stream().mapToInt(Integer::parseInt).findFirst();
    }

    private void warn(int x, int y, String message) {
        if (++warnings <= MOST_WARNINGS) {
            shell.printError(Diagnostic.printable(path) + ": warning: at x " + x + ", y " + y + ": " + message);
        }
    }
}
