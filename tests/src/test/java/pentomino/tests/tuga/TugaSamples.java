package pentomino.tests.tuga;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Random;
import pentomino.tests.contract.Samples;

final class TugaSamples implements Samples {
    @Override
    public String id() {
        return "tuga";
    }

    @Override
    public String extension() {
        return ".tuga";
    }

    @Override
    public Workload workload() {
        String program = """
                DEFSPRITE "0,1,07
                EVAL 20->dim(L1:{.5->|LF:"AB->Str1
                STO {N,3000
                LABEL ROUND
                  GOSUB +1+remainder(N,2
                  GOSUB FILL
                  DJNZ {N,ROUND
                STO {N,150000
                LABEL TIGHT
                  INC {T,N/2>=7 or not(N
                  IF remainder(N,3
                    DEC U
                  DJNZ {N,TIGHT
                STOP
                LABEL 1
                  PUSH {N,rand
                  POP {A,B
                  FORWARD abs(sin(N))sqrt(2)^3
                  RIGHT max(N,5)+randInt(1,9)+fPart(B
                  IFKEYDOWN 24
                    INC Z
                  RET
                LABEL 2
                  EVAL (N+i)²->C:seq(K nCr 2,K,1,3:Ans(2)+Ans(1->D
                  PUSH length(Str1)+dim(L1)+getKey+expr("D
                  POP E
                  EVAL |LF(1)*1.001->|LF(1
                  RET
                LABEL FILL
                  STO {I,20
                  LABEL NEXT
                    EVAL L1(I)+I->L1(I
                    INC {S,int(I/2
                    DJNZ {I,NEXT
                  RET
                """;
        return new Workload(
                program,
                Long.MAX_VALUE / 2,
                state -> assertThat(state)
                        .extractingByKey("variables")
                        .asString()
                        .contains("E=23,", "S=300000,", "T=149987,", "U=-100000,"));
    }

    @Override
    public Optional<Workload> lateChanges() {
        // Late in the run, one line starts to fail now and then, and another to fill a stack.
        String program = """
                ONERROR 1
                LABEL AGAIN
                INC I
                GOSUB WORK
                JNZ {I<60000,AGAIN
                STOP
                LABEL WORK
                INC {S,int(1/(I<20000 or remainder(I,100
                IF I>30000
                PUSH I
                RET
                """;
        return Optional.of(new Workload(
                program,
                Long.MAX_VALUE / 2,
                state -> assertThat(state)
                        .extractingByKey("variables")
                        .asString()
                        .contains("I=60000,", "S=59599,")));
    }

    @Override
    public HotSpot hotSpot() {
        return new HotSpot("""
                LABEL AGAIN
                  GOSUB HEAVY
                  GOTO AGAIN
                LABEL HEAVY
                  STO {I,100000
                  LABEL MIX
                    STO {X,remainder(31X+I,1009
                    DJNZ {I,MIX
                  RET
                """, "HEAVY", 4);
    }

    @Override
    public String endlessLoop() {
        return ":A\nINC A\nGOTO A\n";
    }

    @Override
    public Stepping stepping() {
        return new Stepping("STO {N,4\nINC N\nSTO {N,N * 2\nZERO M\nFORWARD N\n", 3, 4, "N", "5", "10");
    }

    @Override
    public Failure failure() {
        return new Failure("INC A\nSTO {B,A/N\n", 2, "divide by 0");
    }

    /** Sixty frames are few commands, so the turns of {@code seq(} are what make the subroutine hot. */
    @Override
    public String randomProgram(Random random) {
        RandomPrograms programs = new RandomPrograms(random);
        return ":AGAIN\nGOSUB WORK\nGOTO AGAIN\n:WORK\nEVAL sum(seq(" + programs.expression(3) + ",I,1,200->S\n"
                + programs.lines(3) + "INC I\nRET\n";
    }
}
