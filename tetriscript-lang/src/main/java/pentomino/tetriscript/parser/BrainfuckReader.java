package pentomino.tetriscript.parser;

import com.oracle.truffle.api.source.Source;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads Brainfuck as listed rows. */
final class BrainfuckReader implements StepReader {
    private final String text;
    private int position;
    private int line = 1;

    BrainfuckReader(Source source) {
        this.text = source.getCharacters().toString();
    }

    static boolean isFor(Source source) {
        String name = source.getName().toLowerCase(Locale.ROOT);
        return name.endsWith(".b") || name.endsWith(".bf");
    }

    @Override
    public @Nullable Step next() {
        while (position < text.length()) {
            int start = position++;
            char character = text.charAt(start);
            Instruction instruction = Instruction.ofBrainfuck(character);
            if (instruction != null) {
                while (!instruction.isLoop() && isNext(character)) {
                    position++;
                }
                return new Step.Listed(instruction.triplet(), position - start, start, position, line);
            }
            if (character == '\n' || (character == '\r' && !isNext('\n'))) {
                line++;
            }
        }
        return null;
    }

    private boolean isNext(char character) {
        return position < text.length() && text.charAt(position) == character;
    }
}
