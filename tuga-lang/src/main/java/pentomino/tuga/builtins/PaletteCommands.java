package pentomino.tuga.builtins;

import java.util.List;
import pentomino.tuga.nodes.Command;
import pentomino.tuga.runtime.TugaMachine;
import pentomino.tuga.runtime.memory.RandomNumbers;
import pentomino.tuga.runtime.values.Operands;
import pentomino.tuga.runtime.video.Palette;

/** The commands that change colours without drawing. */
final class PaletteCommands {
    private static final int DEFAULT = 0;
    private static final int RAINBOW = 1;
    private static final int GREY = 2;
    private static final int SATURATION = 3;
    private static final int VALUE = 4;
    private static final int SPECTRUM = 6;
    private static final int SHADES_PER_HUE = 32;
    private static final int SLOWEST_FADE_FRAMES = 64;

    static final List<Command> ALL = List.of(
            Command.named("PALETTE")
                    .takes("[number]", "{number,p,q")
                    .bounded("a palette's number", -1, SPECTRUM)
                    .help("uses a [built-in palette](tuga.md#colours)")
                    .acts(PaletteCommands::builtIn),
            Command.named("DEFPAL")
                    .needs(1, "list")
                    .help("sets entries from 0 up; each is 1024 red + 32 green + blue, with channels from 0 to 31")
                    .acts((m, v) -> m.screen().palette().define(v.count(), v::whole)),
            Command.named("PALSHIFT")
                    .takes("", "{start,amount,length")
                    .bounded("the start", 0, Palette.SIZE - 1)
                    .help("rotates entries toward the start; by default from entry 1, by 1, to the end")
                    .acts((m, v) ->
                            m.screen().palette().rotate(v.whole(0, 1), v.whole(1, 1), v.whole(2, Palette.SIZE))),
            Command.named("FADEOUT")
                    .shorthands("<")
                    .takes("[step]")
                    .help("fades to black over 64/step frames")
                    .acts((m, v) -> fade(m, v, false)),
            Command.named("FADEIN")
                    .shorthands(">")
                    .takes("[step]")
                    .help("fades from black over 64/step frames")
                    .acts((m, v) -> fade(m, v, true)));

    private PaletteCommands() {}

    private static void builtIn(TugaMachine machine, Operands values) {
        Palette palette = machine.screen().palette();
        RandomNumbers random = machine.memory().random();
        int p = Math.floorMod(values.whole(1, 1), Palette.SIZE);
        int q = Math.floorMod(values.whole(2, 1), Palette.SIZE);
        switch (values.whole(0)) {
            case DEFAULT -> palette.useDefault();
            case RAINBOW -> palette.useRamp(false, k -> Palette.hsv(k, 255, 255));
            case GREY -> palette.useRamp(p != 0, k -> Palette.rgb(k + 1, k + 1, k + 1));
            case SATURATION -> palette.useRamp(q != 0, k -> Palette.hsv(p, k, 255));
            case VALUE -> palette.useRamp(q != 0, k -> Palette.hsv(p, 255, k));
            case SPECTRUM ->
                palette.useRamp(
                        p != 0,
                        k -> Palette.hsv(4 * q * (k / SHADES_PER_HUE) % 256, 255, 128 + 4 * (k % SHADES_PER_HUE)));
            default -> palette.useRamp(p != 0, _ -> Palette.hsv((int) (256 * random.next()), 255, 255));
        }
    }

    private static void fade(TugaMachine machine, Operands values, boolean in) {
        int step = Math.max(1, values.whole(0));
        machine.frames().spanFrames(Math.ceilDiv(SLOWEST_FADE_FRAMES, step), frame -> {
            int change = (int) Math.min(Palette.FULL_BRIGHTNESS, 4 * frame * step);
            machine.screen().palette().setBrightness(in ? change : Palette.FULL_BRIGHTNESS - change);
        });
    }
}
