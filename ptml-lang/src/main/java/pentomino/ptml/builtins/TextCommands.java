package pentomino.ptml.builtins;

import static pentomino.ptml.nodes.Command.command;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import pentomino.ptml.nodes.Command;
import pentomino.ptml.nodes.expression.OperandNode;
import pentomino.ptml.nodes.statement.ActionNode;
import pentomino.ptml.nodes.statement.Arguments;
import pentomino.ptml.nodes.statement.LineBuilder;
import pentomino.ptml.parser.Argument;
import pentomino.ptml.parser.Markup;
import pentomino.ptml.runtime.memory.Symbols;
import pentomino.ptml.runtime.video.Printer;
import pentomino.support.words.Topic;

final class TextCommands {
    static final Topic<Command> TOPIC = new Topic<>(
            "Text",
            List.of(
                    command("COLOR fg[,bg]", "Sets the text colours.")
                            .does(c -> c.cursor()
                                    .setColours(
                                            c.number(0), c.number(1, c.cursor().background()))),
                    command("FCOL fg", "Sets the text's foreground.")
                            .does(c -> c.cursor()
                                    .setColours(c.number(0), c.cursor().background())),
                    command("BCOL bg", "Sets its background.")
                            .does(c -> c.cursor().setColours(c.cursor().foreground(), c.number(0))),
                    print("PRINT [text]", "Writes at the cursor, and moves it right. Nothing wraps.", Style.PLAIN),
                    print("PRINTL [text]", "PRINT, then down a row to the column where it began.", Style.LINE),
                    print("PRINTR [text]", "PRINT, with braces as plain characters.", Style.RAW),
                    print("PRINT.ADD [text]", "PRINT, but as one more frame of each cell.", Style.ADDING),
                    command("PUTC glyph[,fg,bg]", "Writes one glyph, and leaves the cursor.")
                            .does(c -> c.cursor()
                                    .putGlyph(
                                            c.number(0),
                                            c.number(1, c.cursor().foreground()),
                                            c.number(2, c.cursor().background())))));

    private enum Style {
        PLAIN,
        LINE,
        RAW,
        ADDING
    }

    private TextCommands() {}

    private static Command print(String usage, String help, Style style) {
        return command(usage, help).node(line -> {
            BiConsumer<Arguments, Printer> text = textOf(line, style == Style.RAW);
            return new ActionNode(line, call -> {
                Printer printer = new Printer(call.cursor(), call.machine().memory(), style == Style.ADDING);
                text.accept(call, printer);
                if (style == Style.LINE) {
                    printer.newLine();
                }
            });
        });
    }

    /** A literal's escapes are read, and its names resolved, just once. */
    private static BiConsumer<Arguments, Printer> textOf(LineBuilder line, boolean raw) {
        Argument argument = line.count() == 0 ? new Argument.Text("") : line.argument(0);
        if (!(argument instanceof Argument.Text(String literal))) {
            return (call, printer) -> Markup.parse(call.text(0), raw, printer);
        }
        List<BiConsumer<Arguments, Printer>> steps = new ArrayList<>();
        Markup.parse(literal, raw, piece -> steps.add(stepOf(piece, line.symbols())));
        return (call, printer) -> steps.forEach(step -> step.accept(call, printer));
    }

    private static BiConsumer<Arguments, Printer> stepOf(Markup.Piece piece, Symbols symbols) {
        if (piece instanceof Markup.Value(Argument argument)) {
            OperandNode value = OperandNode.of(argument, symbols);
            return (call, printer) ->
                    printer.printValue(value.text(call.machine().memory()));
        }
        return (_, printer) -> printer.accept(piece);
    }
}
