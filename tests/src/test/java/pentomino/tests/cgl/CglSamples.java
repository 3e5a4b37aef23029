package pentomino.tests.cgl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import pentomino.tests.contract.Samples;

final class CglSamples implements Samples {
    private static final List<String> OPERATORS = List.of("+", "-", "*", "<", ">=", "=", "~=", "&", "|");

    @Override
    public String id() {
        return "cgl";
    }

    @Override
    public String extension() {
        return ".cg";
    }

    @Override
    public Workload workload() {
        String program = """
                ~count
                #dot {
                #+
                }
                ~count {
                  clear
                  $i = [0]
                  while [$i < 200] {
                    $i = [$i + 1]
                    if [$i % 3 = 0 & ~($i > !W)] {
                      $sum = [$sum + $i * 2]
                    } else if not [-$i / 7 + 1] {
                      display #dot @ ([$i], r[0][!H])
                    } else {
                      $rest = [$rest - 1]
                    }
                  }
                  goto ~grow
                }
                ~grow {
                  $big = [($big * 1000003 + 1) % 100000000000000000000000]
                  goto ~count
                }
                """;
        return new Workload(
                program,
                2000,
                state -> assertThat(state)
                        .extractingByKey("variables")
                        .asString()
                        .contains("sum=330000", "rest=-185000"));
    }

    @Override
    public Optional<Workload> lateChanges() {
        // A variable outgrows 64 bits, and a branch is first taken, long after the loop was compiled.
        String program = """
                ~a
                ~a {
                  $i = [0]
                  while [$i < 100] {
                    $i = [$i + 1]
                    $n = [$n + 1]
                    if [$n > 50000] {
                      $big = [$big + 1000000000000000]
                    }
                  }
                }
                """;
        return Optional.of(new Workload(
                program,
                1000,
                state -> assertThat(state)
                        .extractingByKey("variables")
                        .asString()
                        .contains("big=50000000000000000000")));
    }

    @Override
    public HotSpot hotSpot() {
        return new HotSpot("""
                ~light
                ~light {
                  goto ~heavy
                }
                ~heavy {
                  $i = [0]
                  while [$i < 100000] {
                    $i = [$i + 1]
                    $x = [($x * 31 + $i) % 1009]
                  }
                  goto ~light
                }
                """, "~heavy", 5);
    }

    @Override
    public String endlessLoop() {
        return "~a\n~a {\n  while [1] {\n  }\n}\n";
    }

    @Override
    public Stepping stepping() {
        return new Stepping("~a\n~a {\n  $n = [5]\n  $n = [$n * 2]\n  clear\n}\n", 4, 5, "n", "5", "10");
    }

    @Override
    public Failure failure() {
        return new Failure("~a\n~a {\n  $n = [1 / $n]\n}\n", 3, "zero");
    }

    @Override
    public String randomProgram(Random random) {
        return "~a\n#s {\n#.+\n}\n~a {\n$i = [0]\nwhile [$i < 50] {\n$i = [$i + 1]\n" + statements(random, 2)
                + "}\n}\n";
    }

    private static String statements(Random random, int depth) {
        StringBuilder text = new StringBuilder();
        for (int i = 1 + random.nextInt(3); i > 0; i--) {
            String value = expression(random, 3);
            text.append(
                    switch (random.nextInt(depth == 0 ? 3 : 4)) {
                        case 0 -> "$v" + random.nextInt(4) + " = [" + value + " % 1000003]\n";
                        case 1 -> "$v" + random.nextInt(4) + " = [" + value + " % -30000000000000000007]\n";
                        case 2 -> "display #s @ ([" + value + " % 40 - 5], r[0][!H])\n";
                        default ->
                            "if [" + value + "] {\n" + statements(random, depth - 1) + "} else {\n"
                                    + statements(random, depth - 1) + "}\n";
                    });
        }
        return text.toString();
    }

    private static String expression(Random random, int depth) {
        return switch (random.nextInt(depth == 0 ? 3 : 7)) {
            case 0 -> Long.toString(random.nextLong() >> random.nextInt(64));
            case 1 -> "$v" + random.nextInt(4);
            case 2 -> "$i";
            case 3 -> "(" + expression(random, depth - 1) + " / (2 * $i - 51))";
            default ->
                "(" + expression(random, depth - 1) + OPERATORS.get(random.nextInt(OPERATORS.size()))
                        + expression(random, depth - 1) + ")";
        };
    }
}
