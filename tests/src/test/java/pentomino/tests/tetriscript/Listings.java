package pentomino.tests.tetriscript;

import java.util.List;
import java.util.stream.Collectors;

/** Writes test programs, which are shorter in Brainfuck, as row listings. */
final class Listings {
    static final String COMMANDS = "><+-.,[]_";

    private static final List<String> ROWS =
            List.of("R O G", "R O B", "R G Y", "R G C", "O G B", "O G P", "G B R", "B R G", "Y Y Y");

    private Listings() {}

    /** One line for each command; an underscore is a NOP. */
    static String of(String brainfuck) {
        return brainfuck
                .chars()
                .mapToObj(c -> ROWS.get(COMMANDS.indexOf(c)) + "\n")
                .collect(Collectors.joining());
    }
}
