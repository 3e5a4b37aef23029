package pentomino.ptml.parser;

import java.util.List;
import java.util.Set;

/** Recognises programs of PTML 0.2 and 0.3, which are other languages with the same name and extension. */
public final class LaterVersions {
    /** The commands that 0.1b lacks; and, as {@code NAME/count}, numbers of arguments that its own do not take. */
    private static final Set<String> OF_0_2 = wordsOf("""
            ANIM ASSERT BEEP BUF.BGCOL BUF.BGOFF BUF.CLL BUF.CLS BUF.COLS/2 BUF.HIDE/1 BUF.LOAD BUF.NEW/5 BUF.ROWS/2
            BUF.SCRL/3 BUF.SHOW/1 BUF.TOGL BUF.VIEW/5 CHR.ADD CHR.GET CHR.ILOAD CHR.LOAD CHR.NEW CHR.SAVE CHR/2
            CLIP.GET CLIP.SET COLOR.B COLOR.F COPY CUT DATE DEBUG DEBUG.BRK DECRYPT DELR ENCRYPT FCHK FEOF FILES
            FOPEN.R FOPEN.W FRAMES FREAD FSAVE FSIZE FWRITE GETS IF.FALSE IF.TRUE LLOAD LSAVE MML.LOOP MML.PLAY
            MML.STOP MML.VOL MOUSE.L MOUSE.M MOUSE.OFF MOUSE.ON MOUSE.R MOUSE.X MOUSE.Y MOV/4 MOVR MSGBOX NEG PAL.LOAD
            PAL.NEW PAL.SAVE PAL/3 PASTE PRINTF PRINTF.ADD PRTSCR PUTC.ADD PUTS RUN SND.LOAD SND.PLAY SND.STOP SPR.BUF
            SPR.CLR SPR.DEL SPR.GETX SPR.GETY SPR.HIDE SPR.HIT SPR.MOVE SPR.NEW SPR.POS SPR.SHOW SPR.TGET SPR.TGETX
            SPR.TGETY SPR.TMOVE SPR.TPOS SPR.TSET SPR.TX SPR.TY SPR.VISBL SPR.X SPR.Y SPRINTF STR.FIND STR.GETC
            STR.JOIN STR.PFX STR.SETC STR.SFX TILE.ADD/2 TILE.LEN TILE.NEW/2 TILE.STR TIME TXT.BGOFF TXT.BGON UPDATE
            """);

    private static final Set<String> OF_0_3 = wordsOf("""
            ADD/2 ASC AUTOREF BEEP BGET BORDER BSET CALL.E CALL.G CALL.GE CALL.K CALL.L CALL.LE CALL.NE CALL.NK CGET
            CHAR CHKCOL CHR/2 CHRGET COLOR/3 CSET CSRX CSRY CURSOR DELSPR DIM DIV/2 DIVR/2 ENASPR END FGET FIND FLUSH
            FSET FULLSCR GOTO.E GOTO.G GOTO.GE GOTO.K GOTO.L GOTO.LE GOTO.NE GOTO.NK HCF INK INPUT/1 INPUT/3 JOIN KILL
            LCASE LEN LOAD LOCX LOCY MEMCLR MODE MOVE MOVETO MUL/2 PALGET PAPER PGET PLAY/2 PRINTF PRINTL/2 PSET
            REFRESH RENAME REPT RND/2 RUN SAVE SET SHOW SPLIT SPRITE SPRX SPRY SUB/2 SUBS SWAP TILE TILESPR UCASE
            """);

    private static final int BITS_OF_A_GLYPH = 64;

    private LaterVersions() {}

    /** A line with which to end the messages of this program's errors, or "" if nothing in it is of a later version. */
    public static String noteFor(List<? extends Line> lines) {
        for (Line line : lines) {
            if (line instanceof Line.Statement statement) {
                boolean second = isIn(OF_0_2, statement) || hasValuesOf02(statement);
                boolean third = isIn(OF_0_3, statement);
                if (second || third) {
                    return note(statement, second && third ? "0.2 or 0.3" : second ? "0.2" : "0.3");
                }
            }
        }
        return "";
    }

    private static String note(Line.Statement evidence, String version) {
        return "\nnote: the " + evidence.name() + " at "
                + evidence.section().getSource().getName() + ":"
                + evidence.section().getStartLine() + " looks like PTML " + version
                + ", a different language; Pentomino runs PTML 0.1b";
    }

    private static boolean isIn(Set<String> version, Line.Statement statement) {
        return version.contains(statement.name())
                || version.contains(
                        statement.name() + "/" + statement.arguments().size());
    }

    /** Two forms have as many arguments as in 0.1b: a glyph with a name and all its bits, and a window in pixels. */
    private static boolean hasValuesOf02(Line.Statement statement) {
        List<Argument> arguments = statement.arguments();
        return switch (statement.name()) {
            case "CHR" ->
                arguments.size() == 3
                        && arguments.getLast() instanceof Argument.Text(String bits)
                        && bits.length() == BITS_OF_A_GLYPH;
            case "WINDOW" ->
                arguments.size() == 4
                        && arguments.getFirst() instanceof Argument.Numeral(int width)
                        && width > Assembler.LARGEST_WINDOW_VALUE;
            default -> false;
        };
    }

    private static Set<String> wordsOf(String text) {
        return Set.of(text.strip().replace('\n', ' ').split(" ", -1));
    }
}
