package pentomino.tests.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pentomino.tests.harness.LspClient;

/** How long the language server takes from an edit to the new problems, and whether that grows in line with the program. */
final class EditorBenchmarks {
    private static final int LINES = 2_000;
    private static final int GOAL_MILLISECONDS = 50;
    private static final int EDITS = 20;

    /** A program is its head, and then its block many times with a number for each {@code @@}. Edits make and mend a fault in its last line. */
    private record Program(String file, String head, String block, String last, String faultyLast) {
        String text(int lines) {
            return head
                    + IntStream.range(0, lines / (int) block.lines().count())
                            .mapToObj(i -> block.replace("@@", Integer.toString(i)))
                            .collect(Collectors.joining())
                    + last;
        }
    }

    private static final List<Program> PROGRAMS = List.of(
            new Program("a.ptm", "PAL 2,&hFF8000\n", """
                    part@@:
                    VAR x@@,0
                    FOR i,0,10
                      ADD x@@,x@@,i
                    NEXT
                    IF.GT x@@,5
                      PRINT "total {%x@@}"
                    ENDIF
                    VSYNC
                    IF.GOTO x@@,0,part@@
                    """, "GOTO part0\n", "GOTO prat0\n"),
            new Program("a.tuga", "", """
                    LABEL PART@@
                    STO {N,36
                    EVAL round(N/7,1)→A
                    FORWARD 2A+sin(N
                    DJNZ {N,PART@@
                    """, "GOTO PART0\n", "GOTO PRAT0\n"),
            new Program("a.cg", "~part0\n", """
                    #dot@@ {
                      #+
                    }
                    ~part@@ {
                      $x@@ = [$x@@ + 1]
                      display #dot@@ @ ([$x@@ % !W], [2])
                      if [$x@@ > 9] {
                        goto ~part0
                      }
                    }
                    """, "~last {\ngoto ~last\n}\n", "~last {\ngoto ~lsat\n}\n"),
            new Program("a.t", "", "o @@0\ntd @@4\niv @@7\nlu @@3\n", "ih 3\n", "hi 3\n"),
            new Program("a.tsc", "", "R G Y ; add\nG B R\nR G C\nB R G\nR O G\n", "O G B\n", "O G Q\n"));

    private EditorBenchmarks() {}

    static void run(Stopwatch watch) throws Exception {
        Table table = new Table(
                "From an edit to its problems",
                "program",
                "2,000 lines (ms)",
                "slowest (ms)",
                "20,000 lines (ms)",
                "ratio");
        Process server = new ProcessBuilder(Stopwatch.pento("lsp"))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            LspClient client = new LspClient(server.getInputStream(), server.getOutputStream(), watch.path(""));
            client.initialize(LspClient.RICH_EDITOR);
            for (Program program : PROGRAMS) {
                double[] usual = milliseconds(client, program, LINES);
                double large = milliseconds(client, program, 10 * LINES)[EDITS / 2];
                table.row(
                        program.file(),
                        Table.atMost(usual[EDITS / 2], GOAL_MILLISECONDS),
                        Table.number(usual[EDITS - 1]),
                        Table.number(large),
                        Table.number(large / usual[EDITS / 2]));
            }
            client.exit();
        } finally {
            server.destroy();
        }
    }

    /** The time of each edit, from the least. */
    private static double[] milliseconds(LspClient client, Program program, int lines) {
        String file = program.file();
        client.open(file, program.text(lines));
        Stopwatch.require(client.problems(file).isEmpty(), file + " has " + client.problems(file));
        double[] times = new double[EDITS];
        for (int edit = 0; edit < EDITS; edit++) {
            boolean breaks = edit % 2 == 0;
            Map<String, Object> change = client.change(
                    file,
                    breaks ? program.last() : program.faultyLast(),
                    breaks ? program.faultyLast() : program.last());
            long start = System.nanoTime();
            client.send("textDocument/didChange", change);
            int problems = client.problems(file).size();
            times[edit] = (System.nanoTime() - start) / 1e6;
            Stopwatch.require(problems == (breaks ? 1 : 0), file + " has " + problems + " problems");
        }
        client.close(file);
        Arrays.sort(times);
        return times;
    }
}
