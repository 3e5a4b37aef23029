package pentomino.tests.guide;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.graalvm.polyglot.Context;
import org.junit.jupiter.api.Test;
import pentomino.console.Canvas;
import pentomino.embed.PentoConsole;

/** The manual's charts show what the machines draw. {@code -Dregenerate} writes them anew. */
class ChartsTest {
    private static final int PAPER = 0x202020;
    private static final int INK = 0xffffff;
    private static final List<String> PALETTES = List.of("1", "2", "{3,170,0", "{4,20,0", "5", "{6,0,8");

    @Test
    void tugasPalettes() throws IOException {
        Canvas chart = new Canvas(816, 640);
        chart.fill(PAPER);
        chart.drawText("PALETTE 0", 40, 10, 1, INK);
        int[] colours = palette("0");
        for (int entry = 0; entry < colours.length; entry++) {
            int x = 24 + entry % 16 * 48;
            int y = 24 + entry / 16 * 20;
            chart.fillRect(x, y, 48, 20, colours[entry]);
            chart.drawText(String.valueOf(entry), x + 12, y + 6, 1, (colours[entry] >> 8 & 0xff) > 140 ? 0 : INK);
        }
        for (int row = 0; row < PALETTES.size(); row++) {
            int y = 358 + 44 * row;
            chart.drawText("PALETTE " + PALETTES.get(row), 40, y, 1, INK);
            colours = palette(PALETTES.get(row));
            for (int entry = 0; entry < colours.length; entry++) {
                chart.fillRect(24 + 3 * entry, y + 12, 3, 24, colours[entry]);
            }
        }
        for (int entry = 0; entry < colours.length; entry += 32) {
            chart.drawText(String.valueOf(entry), 24 + 3 * entry, 622, 1, INK);
        }
        ManualPictures.check("docs/images/tuga-palettes.png", chart);
    }

    @Test
    void ptmlsGlyphs() throws IOException {
        Canvas screen = screenOf("ptml", """
                WINDOW 50,25,1,1
                PAL 2,&h8090A0
                FOR glyph,33,127
                  SUB i,glyph,33
                  DIVR x,i,8
                  MUL x,x,6
                  DIV y,i,8
                  MUL y,y,2
                  LOCATE x,y
                  CSR.MOV 1,1
                  STR.FMT number,"%3d",glyph
                  PRINT "{F2}{%number}"
                  CSR.R
                  PUTC glyph,1,0
                NEXT
                """);
        Canvas chart = new Canvas(2 * screen.width(), 2 * screen.height());
        chart.draw(screen, 0, 0, chart.width(), chart.height());
        ManualPictures.check("docs/images/ptml-glyphs.png", chart);
    }

    private static int[] palette(String argument) {
        Canvas screen =
                screenOf("tuga", "PALETTE " + argument + "\nLABEL A\nCOLOR N\nLINE {N,0,N,1\nINC N\nJNZ {N<256,A\n");
        return Arrays.copyOf(screen.pixels(), 256);
    }

    private static Canvas screenOf(String language, String program) {
        try (Context context = Context.create(language)) {
            PentoConsole console = PentoConsole.of(context);
            context.eval(language, program);
            return console.picture().orElseThrow();
        }
    }
}
