package pentomino.tests;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import pentomino.ptml.PtmlChecker;
import pentomino.support.words.ReferencePage;
import pentomino.tests.harness.GeneratedPage;
import pentomino.tuga.TugaChecker;

class ReferencePagesTest {
    @Test
    void ptmlsPageEqualsTheDeclarations() throws IOException {
        GeneratedPage.check("docs/ptml-commands.md", """
                # PTML's commands

                This page is generated from the declarations in `ptml-lang`; [the manual](ptml.md) explains the language.
                `var` is the variable that gets the result. `array`, `copy`, `name` and `label` are plain names, and `element` is
                `array[index]`. Every other argument is a value. A group in `[ ]` may be left out.
                `pento help ptml WORD` shows an example of any of them.
                """ + ReferencePage.of(new PtmlChecker().words()));
    }

    @Test
    void tugasPageEqualsTheDeclarations() throws IOException {
        GeneratedPage.check("docs/tuga-commands.md", """
                # Tuga's commands and functions

                This page is generated from the declarations in `tuga-lang`; [the manual](tuga.md) explains the language.
                A value in `[ ]` may be left out, and is then 0 unless stated. `{` starts a list.
                `pento help tuga WORD` shows an example of any of them.
                """ + ReferencePage.of(new TugaChecker().words()));
    }
}
