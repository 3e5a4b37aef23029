package pentomino.tests.tuga;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes valid lines that mix whole numbers, fractions and list elements, and now and then fail. */
final class RandomPrograms {
    private static final List<String> OPERATORS = List.of("+", "-", "*", "<", ">=", "=", "!=", " and ", " xor ");
    private static final List<String> FUNCTIONS = List.of("int(", "abs(", "fPart(", "not(", "sin(", "iPart(");

    private final Random random;

    RandomPrograms(Random random) {
        this.random = random;
    }

    /** Lines that do not jump, but for IF. */
    String lines(int count) {
        return Stream.generate(() -> line() + "\n").limit(count).collect(Collectors.joining());
    }

    /** An endless program of lines, labels and jumps that forgives its errors. */
    String tangle() {
        List<String> lines = new ArrayList<>(List.of(":0", ":1", ":2", ":3"));
        for (int i = 0; i < 16; i++) {
            lines.add(
                    switch (random.nextInt(9)) {
                        case 0, 1 -> "JNZ {" + expression(1) + "," + random.nextInt(4);
                        case 2 -> "JNZ {rand<.7," + random.nextInt(4);
                        case 3 -> "INC {" + variable() + ",L1(1+remainder(I,4))/" + variable();
                        case 4 -> random.nextBoolean() ? "INC {S,Ans" : "EVAL " + expression(1) + "->L1(randInt(1,3";
                        default -> line();
                    });
        }
        Collections.shuffle(lines, random);
        return "ONERROR 1\nEVAL {1,2,3->L1\n" + String.join("\n", lines) + "\nINC I\nINC I\nGOTO " + random.nextInt(4)
                + "\n";
    }

    String expression(int depth) {
        return switch (random.nextInt(depth == 0 ? 3 : 8)) {
            case 0 ->
                random.nextBoolean()
                        ? Integer.toString(random.nextInt() >>> random.nextInt(32))
                        : "." + random.nextInt(99);
            case 1 -> variable();
            case 2 -> "I";
            case 3 -> "(" + expression(depth - 1) + "/(2I-51))";
            case 4 -> pick(FUNCTIONS) + expression(depth - 1) + ")";
            default -> "(" + expression(depth - 1) + pick(OPERATORS) + expression(depth - 1) + ")";
        };
    }

    private String line() {
        return switch (random.nextInt(6)) {
            case 0 -> "IF " + expression(2);
            case 1 -> "FORWARD " + expression(1);
            case 2 -> "INC " + variable();
            case 3 -> "STO {" + variable() + ",remainder(abs(int(" + expression(2) + ")),5";
            default -> "STO {" + variable() + ",min(|E9,max(-|E9," + expression(2);
        };
    }

    private String variable() {
        return pick(List.of("A", "B", "C", "D"));
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
