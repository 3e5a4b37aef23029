package pentomino.ptml.check;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pentomino.ptml.parser.Argument;
import pentomino.ptml.parser.Bytes;
import pentomino.ptml.parser.Line;
import pentomino.ptml.parser.Listing;
import pentomino.ptml.parser.Markup;
import pentomino.ptml.parser.Numbers;
import pentomino.support.errors.Problem;

/** Finds a program that draws black on black, because all colours but 1 are black until PAL sets them. */
final class ColourCheck {
    private static final int WHITE = 1;
    private static final Set<String> DEFINING = Set.of("PAL", "PAL.SETR", "PAL.SETG", "PAL.SETB");
    private static final Pattern DRAW_COLOUR = Pattern.compile("(?:^| )[FfBb](\\S+)");
    private static final Pattern FRAME_COLOURS = Pattern.compile(",([^,;]*)");

    private final Definitions definitions;
    private final Set<Integer> defined = new HashSet<>(Set.of(WHITE));

    /** Each colour that is chosen, with the first argument that chooses it. */
    private final Map<Integer, Operand> chosen = new LinkedHashMap<>();

    /** Whether some colour is known only when the program runs. */
    private boolean varies;

    private ColourCheck(Definitions definitions) {
        this.definitions = definitions;
    }

    static Optional<Problem> problemOf(Listing listing, List<Operand> operands, Definitions definitions) {
        ColourCheck colours = new ColourCheck(definitions);
        operands.forEach(colours::note);
        if (colours.varies
                || listing.statements().stream().noneMatch(FrameCheck::draws)
                || mayPrintInWhite(listing)
                || colours.chosen.keySet().stream().anyMatch(colours.defined::contains)) {
            return Optional.empty();
        }
        return colours.chosen.entrySet().stream()
                .filter(use -> use.getKey() > 0 && use.getKey() <= RangeCheck.COLOUR.highest())
                .findFirst()
                .map(use -> use.getValue()
                        .problem("colour " + use.getKey() + " is never set, so the program draws black on black")
                        .note("all colours but 1 are black at first")
                        .help("define it with a line such as PAL " + use.getKey() + ",&hFF8000"));
    }

    /** Text is white until COLOR or FCOL runs. A jump before that may lead to any PRINT. */
    private static boolean mayPrintInWhite(Listing listing) {
        boolean hasJumped = false;
        for (Line.Statement line : listing.statements()) {
            String name = line.name();
            if (!hasJumped && (name.equals("COLOR") || name.equals("FCOL"))) {
                return false;
            }
            if (name.startsWith("PRINT")
                    ? !startsWithColour(line)
                    : name.equals("PUTC") && line.arguments().size() == 1) {
                return true;
            }
            hasJumped |= name.startsWith("IF") || name.equals("GOTO") || name.equals("CALL");
        }
        return false;
    }

    private static boolean startsWithColour(Line.Statement print) {
        return !print.arguments().isEmpty()
                && print.arguments().getFirst() instanceof Argument.Text(String text)
                && Bytes.upper(text).startsWith("{F")
                && !Bytes.upper(text).contains("{/F}");
    }

    private void note(Operand operand) {
        if (RangeCheck.isColour(operand) && !operand.command().startsWith("PAL.GET")) {
            OptionalInt colour = definitions.numberOf(operand.argument());
            varies |= colour.isEmpty();
            if (DEFINING.contains(operand.command())) {
                colour.ifPresent(defined::add);
            } else {
                colour.ifPresent(number -> chosen.putIfAbsent(number, operand));
            }
        } else if (operand.command().equals("DRAW")) {
            noteIn(operand, DRAW_COLOUR, Numbers::ofEscape);
        } else if (operand.command().equals("TILE.PARSE")) {
            noteIn(operand, FRAME_COLOURS, number -> Numbers.ofValue(number.strip()));
        }
        for (Markup.Piece piece : operand.pieces()) {
            if (piece instanceof Markup.Foreground(int colour)) {
                chosen.putIfAbsent(colour, operand);
            } else if (piece instanceof Markup.Background(int colour)) {
                chosen.putIfAbsent(colour, operand);
            }
        }
    }

    private void noteIn(Operand operand, Pattern colours, Function<String, Integer> number) {
        if (operand.argument() instanceof Argument.Text(String text)) {
            for (Matcher colour = colours.matcher(text); colour.find(); ) {
                chosen.putIfAbsent(number.apply(colour.group(1)), operand);
            }
        } else {
            varies = true;
        }
    }
}
