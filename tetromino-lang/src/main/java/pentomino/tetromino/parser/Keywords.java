package pentomino.tetromino.parser;

import java.util.List;
import java.util.stream.Stream;
import pentomino.support.words.Glossary;
import pentomino.support.words.Topic;
import pentomino.support.words.Word;

/** TetrominoScript's words. */
public final class Keywords {
    public static final Glossary<Word> ALL = Glossary.of(
                    List.of(
                            new Topic<>(
                                    "Pieces",
                                    Stream.of(Piece.values())
                                            .map(Keywords::wordOf)
                                            .toList()),
                            new Topic<>(
                                    "Nodes",
                                    List.of(
                                            Word.of(
                                                    "in name x y ...",
                                                    "An input: the cells in these columns and rows, which are numbers or ranges such as 1..4."),
                                            Word.of(
                                                    "out name x y ...",
                                                    "An output: the cells in these columns and rows, which are read once all pieces have landed.")))))
            .withExamplesOf("tetromino");

    private Keywords() {}

    private static Word wordOf(Piece piece) {
        return Word.of(
                piece.mnemonic() + " x [y x ...]",
                "Drops the " + piece.name().charAt(0)
                        + " piece in column x. Each further pair lowers it to row y and shifts it to column x.");
    }
}
