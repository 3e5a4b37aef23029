package pentomino.tuga.cli;

import com.oracle.truffle.api.source.Source;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import pentomino.support.cli.CommandHost;
import pentomino.support.guide.ArtWriter;
import pentomino.support.guide.Colours;
import pentomino.support.guide.Guide;
import pentomino.tuga.TugaChecker;
import pentomino.tuga.builtins.Builtins;
import pentomino.tuga.parser.Syntax;
import pentomino.tuga.runtime.video.Palette;

/** Tuga for someone who starts with it, and the commands {@code pento tuga ...}. */
public final class TugaGuide extends Guide {
    private static final int CHART_COLUMNS = 8;
    private static final String PALETTES = """
            PALETTE {n,p,q chooses one of these. All but the first keep entry 0, and a direction other than 0 reverses one.

              0  the default, below           4  from black to hue p, in direction q
              1  a rainbow                    5  random hues
              2  greys, in direction p        6  eight hues in 32 shades, in direction p, q apart
              3  from white to hue p, in direction q

            The default palette as red, green and blue in hex. A row starts at the number on its left.
            """;

    public TugaGuide() {
        super(new TugaChecker(), "main.tuga");
    }

    @Override
    public Map<String, String> charts() {
        Palette palette = new Palette();
        StringBuilder chart = new StringBuilder(PALETTES);
        for (int entry = 0; entry < Palette.SIZE; entry++) {
            chart.append(entry % CHART_COLUMNS == 0 ? "\n%5d ".formatted(entry) : "")
                    .append(" " + Colours.name(palette.shown(entry, Palette.FULL_BRIGHTNESS)));
        }
        return Map.of("Palettes", chart.toString());
    }

    /** A label lasts for one entry, so that goes on until a line jumps to it, or an empty one. */
    @Override
    public Optional<String> awaited(List<String> typed) {
        Source entry =
                Source.newBuilder(language(), String.join("\n", typed), "input").build();
        List<Syntax.Line> lines = Builtins.parse(entry).lines().stream()
                .filter(line -> !(line.content() instanceof Syntax.Remark))
                .toList();
        if (!lines.isEmpty() && lines.getLast().isCommand("IF", "IFKEYDOWN", "IFKEYUP")) {
            return Optional.of("command after its IF");
        }
        boolean hasUnusedLabel = lines.stream()
                .filter(line -> line.isCommand("LABEL"))
                .anyMatch(label -> lines.stream()
                        .noneMatch(line -> !line.isCommand("LABEL") && Objects.equals(line.label(), label.label())));
        return hasUnusedLabel && !typed.getLast().isBlank() ? Optional.of("jump to its label") : Optional.empty();
    }

    @Override
    public Optional<ArtWriter> artWriter() {
        return Optional.of(new SpriteWriter());
    }

    @Override
    public String commandsSummary() {
        return "Convert Tuga programs between text and calculator files.";
    }

    @Override
    public List<Object> commands(CommandHost host) {
        return List.of(new ConvertCommand(host));
    }
}
