package pentomino.cgl.parser;

import java.util.List;
import pentomino.support.words.Glossary;
import pentomino.support.words.Topic;
import pentomino.support.words.Word;

/** CGL's words. */
public final class Keywords {
    static final Topic<Word> STATEMENTS = new Topic<>(
            "Statements",
            List.of(
                    Word.of("goto ~state", "Makes that state the current one, and ends this body or handler."),
                    Word.of("clear", "Makes the whole screen white."),
                    Word.of("display #shape @ ([x], [y])", "Draws a shape with its top left corner at x, y."),
                    Word.of(
                            "if [condition] {",
                            "Runs the block if the value is not 0; `if not` runs it if the value is 0."),
                    Word.of(
                            "while [condition] {",
                            "Repeats the block, within one tick, as long as the value is not 0."),
                    Word.of("else {", "Runs the block if the `if` before it did not.")));

    static final Topic<Word> BUTTONS = new Topic<>(
            "Buttons",
            List.of(
                    Word.of("@X {", "Runs when X is pressed: the X key or the left arrow."),
                    Word.of("@Y {", "Runs when Y is pressed: the Y key or the up arrow."),
                    Word.of("@A {", "Runs when A is pressed: the A key or the down arrow."),
                    Word.of("@B {", "Runs when B is pressed: the B key or the right arrow."),
                    Word.of("@START {", "Runs when Start is pressed: the space bar.")));

    static final Topic<Word> CONSTANTS = new Topic<>(
            "Constants",
            List.of(
                    Word.of("!W", "The screen's width."),
                    Word.of("!H", "The screen's height."),
                    Word.of("!FPS", "The ticks in a second.")));

    public static final Glossary<Word> ALL =
            Glossary.of(List.of(STATEMENTS, BUTTONS, CONSTANTS)).withExamplesOf("cgl");

    private Keywords() {}

    static List<String> namesOf(Topic<Word> topic) {
        return topic.entries().stream().map(Word::name).toList();
    }
}
