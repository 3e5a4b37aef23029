package pentomino.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import com.google.gson.JsonArray;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** PTML through the language server. The program has a faulty line throughout. */
class PtmlEditingTest extends ServerFixture {
    private static final String MAIN = """
            INCL lib/hero.ptm
            VAR oops,0xFF
            DEF SKY,&h3060C0
            PAL 1,&hFF8000
            PAL 2,SKY
            VAR score,0
            ARR.NEW map,9
            again:
            CALL jump
            PRINT "é😀 {%score} {%map[score]} {C200}"
            ARR.SET map[score],score
            PUTC HERO
            VSYNC
            GOTO again
            """;
    private static final String HERO = """
            DEF HERO,200
            CHRS HERO,&hF0,0,0,0,0,0,0,0
            CHR 200,7,&b00000011
            jump:
            INC score
            RET
            """;

    @BeforeEach
    void openMain() {
        disk.write("main.ptm", MAIN).write("lib/hero.ptm", HERO);
        client.open("main.ptm", MAIN);
    }

    @Test
    void problemsFollowUnsavedTextAndHaveFixes() {
        assertThat(editor.problems("main.ptm")).singleElement().asString().startsWith("0xFF -> ");
        client.replace("main.ptm", "GOTO again", "GOTO agian");
        assertThat(editor.problems("main.ptm")).hasSize(2).last().asString().startsWith("agian -> ");
        assertThat(editor.fixed("main.ptm", "ag¦ian")).isEqualTo(MAIN);
    }

    @Test
    void anIncludedFileIsCheckedAsPartOfItsProgram() {
        client.close("main.ptm");
        client.open("lib/hero.ptm", HERO + "GOTO again\n");
        assertThat(editor.problems("lib/hero.ptm")).isEmpty();
        client.replace("lib/hero.ptm", "GOTO again", "GOTO nowhere");
        assertThat(editor.problems("lib/hero.ptm")).singleElement().asString().startsWith("nowhere -> ");
    }

    @Test
    void anUnsavedIncludedFileCountsUntilItIsClosed() {
        client.open("lib/hero.ptm", HERO.replace("jump:", "leap:"));
        assertThat(client.problems("main.ptm", problems -> problems.size() == 2).toString())
                .contains("jump");
        client.close("lib/hero.ptm");
        assertThat(client.problems("main.ptm", problems -> problems.size() == 1).toString())
                .doesNotContain("jump");
    }

    @Test
    void aClosedIncludedFileShowsItsProblemsWhileTheMainOneIsOpen() {
        client.problems("main.ptm");
        disk.write("lib/hero.ptm", HERO + "GOTO nowhere\n");
        client.send("workspace/didChangeWatchedFiles", Map.of("changes", List.of()));
        assertThat(editor.problems("lib/hero.ptm")).singleElement().asString().startsWith("nowhere -> ");
        client.close("main.ptm");
        assertThat(client.problems("lib/hero.ptm", JsonArray::isEmpty)).isEmpty();
    }

    @Test
    void completionOffersWhatFits() {
        assertThat(editor.completions("main.ptm", "VS¦YNC"))
                .contains("VSYNC", "ARR.NEW")
                .doesNotContain("score");
        assertThat(editor.completions("main.ptm", "CALL ¦")).containsExactlyInAnyOrder("again", "jump");
        assertThat(editor.completions("main.ptm", "PUTC ¦"))
                .contains("score", "HERO", "map")
                .doesNotContain("again");
        assertThat(editor.completions("main.ptm", "{%sc¦")).contains("score");
        assertThat(editor.completions("main.ptm", "\"é¦")).isEmpty();
        assertThat(editor.completed("main.ptm", "ARR.¦SET", "ARR.PUSH")).contains("\nARR.PUSH map[");
    }

    @Test
    void signatureHelpCountsOnlyTheCommasBetweenArguments() {
        client.open("new.ptm", "str.repl s,\"a,b\",',',");
        assertThat(editor.signature("new.ptm", "repl ¦")).isEqualTo("STR.REPL <var>,text,old,new");
        assertThat(editor.signature("new.ptm", "a,b¦")).isEqualTo("STR.REPL var,<text>,old,new");
        assertThat(editor.signature("new.ptm", "',',¦")).isEqualTo("STR.REPL var,text,old,<new>");
    }

    @Test
    void hoverExplainsCommandsAndNamesAndDrawsGlyphs() {
        assertThat(editor.hover("main.ptm", "P¦AL")).contains("PAL colour,rgb", "Defines a colour");
        assertThat(editor.hover("main.ptm", "CALL j¦ump")).contains("label `jump`", "line 4 of `hero.ptm`");
        String glyph = "████████· · · · \n" + "· · · · · · · · \n".repeat(6) + "· · · · · · ████";
        assertThat(editor.hover("main.ptm", "PUTC H¦")).contains("Glyph 200", glyph);
        assertThat(editor.hover("main.ptm", "{C2¦00")).contains(glyph);
    }

    @Test
    void definitionsAndReferencesCrossFiles() {
        assertThat(editor.definition("main.ptm", "CALL ¦jump")).containsExactly("lib/hero.ptm:4 jump");
        assertThat(editor.definition("main.ptm", "lib/¦hero")).containsExactly("lib/hero.ptm:1");
        assertThat(editor.definition("main.ptm", "{%m¦ap")).containsExactly("main.ptm:7 map");
        client.open("lib/hero.ptm", HERO);
        assertThat(editor.references("lib/hero.ptm", "j¦ump", true))
                .containsExactly("lib/hero.ptm:4 jump", "main.ptm:9 jump");
        assertThat(editor.references("lib/hero.ptm", "j¦ump", false)).containsExactly("main.ptm:9 jump");
    }

    @Test
    void renameReachesStringsAndEveryProgramThatSharesTheName() {
        disk.write("other.ptm", "INCL lib/hero.ptm\nscore:\nagain:\nVAR score,5\n")
                .write("apart.ptm", "VAR score,1\n");
        assertThat(editor.renamed("main.ptm", "VAR sc¦ore", "points"))
                .containsOnly(
                        entry("main.ptm", MAIN.replace("score", "points")),
                        entry("lib/hero.ptm", HERO.replace("score", "points")),
                        entry("other.ptm", "INCL lib/hero.ptm\nscore:\nagain:\nVAR points,5\n"));
        assertThat(editor.renamed("main.ptm", "GOTO a¦", "top"))
                .containsOnly(entry("main.ptm", MAIN.replace("again", "top")));
    }

    @Test
    void renameRefusesWhatWouldChangeTheProgram() {
        assertThat(editor.refusal("main.ptm", "VAR sc¦ore", "HERO")).isEqualTo("The variable HERO exists already.");
        assertThat(editor.refusal("main.ptm", "VAR sc¦ore", "2nd")).contains("cannot be the name");
        assertThat(editor.refusal("main.ptm", "VAR sc¦ore", "a,b")).contains("cannot be the name");
        assertThat(editor.refusal("main.ptm", "VS¦YNC", "x")).contains("no name here");
    }

    @Test
    void outlineAndSwatches() {
        assertThat(editor.outline("main.ptm")).isEqualTo("lib/hero.ptm, SKY, map, again");
        assertThat(editor.swatches("main.ptm")).containsExactly("&hFF8000 ff8000", "&h3060C0 3060c0");
        Map<String, Object> params = client.about("main.ptm");
        params.put("color", Map.of("red", 0, "green", 0.2, "blue", 1, "alpha", 1));
        assertThat(client.request("textDocument/colorPresentation", params).toString())
                .contains("&h0033FF");
    }
}
