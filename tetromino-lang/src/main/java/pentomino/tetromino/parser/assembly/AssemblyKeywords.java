package pentomino.tetromino.parser.assembly;

import java.util.List;
import java.util.stream.Stream;
import pentomino.support.words.Glossary;
import pentomino.support.words.Topic;
import pentomino.support.words.Word;

/** The words of assembly language. */
public final class AssemblyKeywords {
    public static final Glossary<Word> ALL = Glossary.of(List.of(
            new Topic<>(
                    "Instructions",
                    Stream.of(Mnemonic.values()).map(Mnemonic::word).toList()),
            new Topic<>(
                    "Directives",
                    List.of(
                            Word.of(
                                    "define name number",
                                    "Makes the name a byte or a word, as the number has two or four digits."),
                            Word.of(
                                    "segment number",
                                    "Sets the address of what follows. It may go back, and later bytes overwrite.")))));

    private AssemblyKeywords() {}
}
