package pentomino.console;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The console's bold 8 by 8 font: printable ASCII and a few signs, drawn in {@code font.txt}. */
public final class PixelFont {
    public static final int SIZE = 8;

    private static final Map<Character, byte[]> GLYPHS = load();
    private static final byte[] MISSING = {0, 0x7c, 0x44, 0x44, 0x44, 0x7c, 0, 0};

    private PixelFont() {}

    /** One row of a glyph, the top one being 0; bit 7 is the leftmost pixel. A character without a glyph is a box. */
    public static int row(char character, int row) {
        return GLYPHS.getOrDefault(character, MISSING)[row] & 0xff;
    }

    /** The character itself if it has a glyph, and otherwise its letter without the accent. */
    static char nearest(char character) {
        return GLYPHS.containsKey(character)
                ? character
                : Normalizer.normalize(String.valueOf(character), Normalizer.Form.NFKD)
                        .charAt(0);
    }

    /** Breaks text into lines of at most that many characters, at spaces where it can, and drops what is left over. */
    public static List<String> fold(String text, int columns, int mostLines) {
        List<String> folded = new ArrayList<>();
        for (String line :
                PortableText.lines(text.replace('\t', ' ')).limit(mostLines).toList()) {
            int start = 0;
            while (line.length() - start > columns && folded.size() < mostLines) {
                int space = line.lastIndexOf(' ', start + columns);
                int end = space > start ? space : start + columns;
                folded.add(line.substring(start, end));
                start = space > start ? end + 1 : end;
            }
            folded.add(line.substring(start));
        }
        return folded.subList(0, Math.min(mostLines, folded.size()));
    }

    private static Map<Character, byte[]> load() {
        Map<Character, byte[]> glyphs = new HashMap<>();
        glyphs.put(' ', new byte[SIZE]);
        try (InputStream in = Objects.requireNonNull(PixelFont.class.getResourceAsStream("font.txt"))) {
            PortableText.lines(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                    .forEach(line -> glyphs.put(line.charAt(0), parseRows(line.substring(2))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return glyphs;
    }

    /** Each row is seven pixels and a space, which is also the gap between letters. */
    private static byte[] parseRows(String rows) {
        byte[] glyph = new byte[SIZE];
        for (int i = 0; i < rows.length(); i++) {
            if (rows.charAt(i) == '#') {
                glyph[i / SIZE] |= (byte) (0x80 >> (i % SIZE));
            }
        }
        return glyph;
    }
}
