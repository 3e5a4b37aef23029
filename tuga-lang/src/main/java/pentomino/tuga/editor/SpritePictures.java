package pentomino.tuga.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pentomino.support.editor.Document;
import pentomino.support.editor.Hover;
import pentomino.support.editor.Picture;
import pentomino.support.editor.Span;
import pentomino.support.errors.ProgramError;
import pentomino.tuga.parser.Expression;
import pentomino.tuga.parser.Syntax;
import pentomino.tuga.runtime.video.HexData;
import pentomino.tuga.runtime.video.Palette;

/** The sprites that a program defines with literals, in the colours of its first DEFPAL if it has one. */
final class SpritePictures {
    private record Sprite(Syntax.Line line, int number, int width, String hex) {}

    private SpritePictures() {}

    /** The sprite that a line defines or names by its number. */
    static Optional<Hover> of(Syntax.Line line, Document document, List<Document> files) {
        if (!(line.content() instanceof Syntax.Instruction instruction) || !line.isCommand("DEFSPRITE", "SPRITE")) {
            return Optional.empty();
        }
        Stream<Sprite> found = line.isCommand("DEFSPRITE")
                ? definedIn(document).stream().filter(sprite -> sprite.line().number() == line.number())
                : files.stream()
                        .flatMap(file -> definedIn(file).stream())
                        .filter(sprite -> sprite.number() == literal(instruction, 0));
        return found.findFirst()
                .flatMap(sprite -> describe(Span.of(line.from(instruction.argumentStart())), sprite, paletteOf(files)));
    }

    private static Palette paletteOf(List<Document> files) {
        return files.stream()
                .flatMap(file -> TugaEditorSupport.linesOf(file).stream())
                .flatMap(line -> Indexer.paletteOf(line).stream())
                .findFirst()
                .orElseGet(Palette::new);
    }

    private static List<Sprite> definedIn(Document document) {
        List<Sprite> sprites = new ArrayList<>();
        Syntax.Instruction sized = null;
        for (Syntax.Line line : TugaEditorSupport.linesOf(document)) {
            if (line.content() instanceof Syntax.Instruction instruction) {
                sized = line.isCommand("SIZESPRITE") ? instruction : sized;
                String[] fields =
                        line.isCommand("DEFSPRITE") ? textOf(instruction).split(",", -1) : new String[0];
                if (fields.length == 3) {
                    sprites.add(new Sprite(line, number(fields[0]), number(fields[1]), fields[2]));
                } else if (fields.length == 1 && sized != null) {
                    sprites.add(new Sprite(line, literal(sized, 0), literal(sized, 1), fields[0]));
                }
            }
        }
        sprites.removeIf(sprite ->
                sprite.number() < 0 || sprite.width() < 1 || sprite.hex().isEmpty());
        return sprites;
    }

    private static Optional<Hover> describe(Span span, Sprite sprite, Palette palette) {
        byte[] pixels;
        try {
            pixels = new HexData(sprite.hex()).bytes();
        } catch (ProgramError badHex) {
            return Optional.empty();
        }
        int height = (pixels.length - 1) / sprite.width() + 1;
        Picture picture = new Picture(sprite.width(), height, 0, (x, y) -> {
            int at = y * sprite.width() + x;
            return at >= pixels.length || pixels[at] == 0
                    ? Picture.EMPTY
                    : palette.shown(pixels[at] & 0xff, Palette.FULL_BRIGHTNESS);
        });
        String help = "Sprite " + sprite.number() + ", " + sprite.width() + " by " + height + " pixels.";
        return Optional.of(new Hover(span, "", help, Optional.of(picture)));
    }

    private static String textOf(Syntax.Instruction instruction) {
        if (instruction.argument() instanceof Syntax.Raw(String text)) {
            return text;
        }
        return instruction.soleStatement() instanceof Expression.Text(String text) ? text : "";
    }

    private static int number(String field) {
        String digits = HexData.trimmed(field);
        return digits.matches("[0-9]{1,4}") ? Integer.parseInt(digits) : -1;
    }

    /** One of the argument's values, or -1 where only the running program knows it. */
    private static int literal(Syntax.Instruction instruction, int index) {
        List<Expression> values = instruction.elements().isEmpty() ? instruction.statements() : instruction.elements();
        return index < values.size() && values.get(index) instanceof Expression.Real(double value) ? (int) value : -1;
    }
}
