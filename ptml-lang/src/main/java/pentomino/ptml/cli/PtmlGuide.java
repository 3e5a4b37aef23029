package pentomino.ptml.cli;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import pentomino.ptml.PtmlChecker;
import pentomino.ptml.builtins.Builtins;
import pentomino.ptml.check.Flow;
import pentomino.ptml.nodes.Command;
import pentomino.support.guide.ArtWriter;
import pentomino.support.guide.Guide;

/** PTML for someone who starts with it. */
public final class PtmlGuide extends Guide {
    private static final int CHART_COLUMNS = 10;

    public PtmlGuide() {
        super(new PtmlChecker(), "main.ptm");
    }

    @Override
    public Map<String, String> charts() {
        StringBuilder chart =
                new StringBuilder("The glyphs at the start. All others are blank until CHRS defines them.\n");
        for (char glyph = '!'; glyph <= '~'; glyph++) {
            chart.append((glyph - '!') % CHART_COLUMNS == 0 ? "\n" : "  ")
                    .append("%4d %c".formatted((int) glyph, glyph == '`' ? '©' : glyph));
        }
        return Map.of("Glyphs", chart.toString());
    }

    /** Lines that start with a label go on until one that control never passes, or an empty one. */
    @Override
    public Optional<String> awaited(List<String> lines) {
        int blocks = 0;
        int loops = 0;
        Flow last = Flow.PLAIN;
        for (String line : lines) {
            Command command = Builtins.ALL.find(line.strip().split("\\s", 2)[0].toUpperCase(Locale.ROOT));
            last = command == null ? Flow.PLAIN : command.signature().flow();
            switch (last) {
                case OPENS_BLOCK -> blocks++;
                case CLOSES_BLOCK -> blocks--;
                case OPENS_LOOP -> loops++;
                case CLOSES_LOOP -> loops--;
                default -> {}
            }
        }
        if (blocks > 0 || loops > 0) {
            return Optional.of(blocks > 0 ? "ENDIF" : "NEXT");
        }
        boolean isSubroutine = lines.getFirst().strip().matches("[^#\\s]+:");
        return isSubroutine && last != Flow.ENDS && !lines.getLast().isBlank() ? Optional.of("RET") : Optional.empty();
    }

    @Override
    public Optional<ArtWriter> artWriter() {
        return Optional.of((sheet, losses) -> new TileWriter(sheet, losses).lines());
    }
}
