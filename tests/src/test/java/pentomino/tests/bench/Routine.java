package pentomino.tests.bench;

import java.util.Random;
import java.util.function.UnaryOperator;

/** One routine of a {@link WideProgram}, in each language. */
record Routine(String ptml, String tuga, String javaScript, String cgl, String cglJavaScript) {
    // In these, <k> is the routine's number, and the other letters are its random constants.
    private static final Routine UPDATE = new Routine(
            """
                MUL r,x,<a>
                DIVR r,r,64
                ADD x,x,m[r]
                INC x
                DIVR x,x,<b>
                ARR.SET m[r],x
                DIVR r,x,7
                IF.EQ r,0
                ADD S,S,<k>
                ENDIF
                """,
            """
                EVAL remainder(<a>X,64)+1->R
                EVAL remainder(X+L1(R)+1,<b>->X
                EVAL X->L1(R
                IF remainder(X,7)=0
                INC {S,<k>
                """,
            "const r = x * <a> % 64; x = (x + m[r] + 1) % <b>; m[r] = x; if (x % 7 === 0) S += <k>;",
            """
                $r = [$x * <a> % 64]
                $x = [($x + $m + $r + 1) % <b>]
                $m = [$x]
                if [$x % 7 = 0] {
                $S = [$S + <k>]
                }
                """,
            "const r = x * <a> % 64; x = (x + m + r + 1) % <b>; m = x; if (x % 7 === 0) S += <k>;");

    private static final Routine SEARCH = new Routine(
            """
                FOR j,<a>,<c>
                DIVR r,m[j],<b>
                IF.EQ r,1
                GOTO found<k>
                ENDIF
                NEXT
                RET
                found<k>:
                ADD S,S,j
                """,
            """
                STO {J,<a>
                LABEL N<k>
                IF remainder(L1(J+1),<b>)=1
                GOTO F<k>
                INC J
                IF J<<c>
                GOTO N<k>
                RET
                LABEL F<k>
                INC {S,J
                """,
            "for (let j = <a>; j < <c>; j++) if (m[j] % <b> === 1) { S += j; return; }",
            """
                $j = [<a>]
                while [$j < <c>] {
                if [($m + $j) % <b> = 1] {
                $S = [$S + $j]
                goto ~s<next>
                }
                $j = [$j + 1]
                }
                """,
            "for (let j = <a>; j < <c>; j++) if ((m + j) % <b> === 1) { S += j; return; }");

    private static final String RULE_IN_JAVASCRIPT =
            "if (lv === <a>) S += <k>; if (lv === <b>) S += <a>; if (lv === <c>) S += <b>;";

    private static final Routine RULE = new Routine("""
                IF.EQ lv,<a>
                ADD S,S,<k>
                ENDIF
                IF.EQ lv,<b>
                ADD S,S,<a>
                ENDIF
                IF.EQ lv,<c>
                ADD S,S,<b>
                ENDIF
                """, """
                IF V=<a>
                INC {S,<k>
                IF V=<b>
                INC {S,<a>
                IF V=<c>
                INC {S,<b>
                """, RULE_IN_JAVASCRIPT, """
                if [$lv = <a>] {
                $S = [$S + <k>]
                }
                if [$lv = <b>] {
                $S = [$S + <a>]
                }
                if [$lv = <c>] {
                $S = [$S + <b>]
                }
                """, RULE_IN_JAVASCRIPT);

    static Routine of(int k, int levels, Random random) {
        int first = random.nextInt(56);
        return switch (random.nextInt(4)) {
            case 0 -> SEARCH.with(k, first, random.nextInt(200, 900), first + 8);
            case 1 -> RULE.with(k, random.nextInt(levels), random.nextInt(levels), random.nextInt(levels));
            default -> UPDATE.with(k, first + 3, random.nextInt(900, 2000), 0);
        };
    }

    private Routine with(int k, int a, int b, int c) {
        UnaryOperator<String> filled = text -> text.replace("<k>", Integer.toString(k))
                .replace("<next>", Integer.toString(k + 1))
                .replace("<a>", Integer.toString(a))
                .replace("<b>", Integer.toString(b))
                .replace("<c>", Integer.toString(c));
        return new Routine(
                filled.apply(ptml),
                filled.apply(tuga),
                filled.apply(javaScript),
                filled.apply(cgl),
                filled.apply(cglJavaScript));
    }
}
