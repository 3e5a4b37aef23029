package pentomino.tests.ptml;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pentomino.tests.contract.Samples;

final class PtmlSamples implements Samples {
    @Override
    public String id() {
        return "ptml";
    }

    @Override
    public String extension() {
        return ".ptm";
    }

    @Override
    public Workload workload() {
        String program = """
                ARR.NEW a,50
                ARR.NEW blanks,50
                VAR sum,0
                VAR key,"UP"
                FOR round,0,3000
                  FOR i,49,-1,-1
                    MUL square,i,i
                    ARR.SET a[i],square
                    IF.EQ blanks[i],1
                      EXIT
                    ENDIF
                  NEXT
                  ARR.SET a[7],"seven"
                  ARR.FOR a,item
                    IF.CALL item,"seven",mark
                    IF.LT item,100
                      SKIP
                    ENDIF
                    IF.GTE item,400
                      BRK
                    ENDIF
                    SQRT root,item
                    ADD sum,sum,root
                  NEXT
                  SUB n,0,round
                  DIVR n,n,7
                  again:
                    INC n
                    IF.GOTO n,1,done
                    GOTO again
                  done:
                  CALL rest
                NEXT
                HALT
                mark:
                  VAR word,item
                  INC marks
                  RET
                rest:
                  ARR.LEN a,n
                  DIV n,n,2
                  POW n,n,2
                  IF.KEY "SHIFT"
                  ENDIF
                  IF.KEY key
                  ENDIF
                  LOCATE 0,0
                  PRINT "{%n}"
                  IF.GT round,2000
                    VSYNC
                  ENDIF
                  RET
                """;
        return new Workload(
                program,
                5000,
                state -> assertThat(state)
                        .containsEntry("status", "finished")
                        .extractingByKey("variables")
                        .asString()
                        .contains("sum=435000", "marks=3000", "n=625", "word=seven"));
    }

    @Override
    public Optional<Workload> lateChanges() {
        // Each level has a rule of its own. The FOR is never finished, and the last levels leave their calls pending.
        String rules = IntStream.range(0, 9)
                .mapToObj(level -> "IF.EQ level,%d\nINC ruled\nENDIF\n".formatted(level))
                .collect(Collectors.joining());
        String program = """
                VAR level,0
                again:
                INC turns
                DIV level,turns,2000
                CALL update
                IF.LT level,100
                  GOTO again
                ENDIF
                FOR i,0,200000000
                NEXT
                EXIT
                update:
                %sFOR j,0,2
                  IF.EQ level,80
                    GOTO again
                  ENDIF
                  RET
                NEXT
                """.formatted(rules);
        return Optional.of(new Workload(
                program,
                Long.MAX_VALUE / 2,
                state -> assertThat(state)
                        .extractingByKey("variables")
                        .asString()
                        .contains("ruled=17999", "turns=200000")));
    }

    @Override
    public HotSpot hotSpot() {
        return new HotSpot("""
                VAR x,1
                again:
                  CALL heavy
                  GOTO again
                heavy:
                  FOR i,0,1000000
                    MUL x,x,31
                    DIVR x,x,1009
                  NEXT
                  RET
                """, "heavy", 6);
    }

    @Override
    public String endlessLoop() {
        return "again:\nGOTO again\n";
    }

    @Override
    public Stepping stepping() {
        return new Stepping(
                "VAR n, 5\nCALL twice\nPRINT n\nHALT\ntwice:\n  MUL n, n, 2\n  RET\n", 2, 3, "n", "5", "10");
    }

    @Override
    public Failure failure() {
        return new Failure("VAR n,0\nDIV n,1,n\n", 2, "Division by zero");
    }

    @Override
    public String randomProgram(Random random) {
        return new RandomProgram(random).text();
    }
}
