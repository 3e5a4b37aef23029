package pentomino.tests.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

/** What {@code pento export} packs, and what it refuses. */
class ExportTest {
    private static final Pattern GAME = Pattern.compile("<script id=\"game\"[^>]*>([^<]*)</script>");

    private Sandbox sandbox;

    @BeforeAll
    static void build() {
        WebBuild.ensureCurrent();
    }

    @BeforeEach
    void prepare(@TempDir Path folder) {
        sandbox = new Sandbox(folder).write("secret.txt", "not for the page").write("game/notes.txt", "nor is this");
    }

    @Test
    void aPageIsUnderOneMebibyteAndTheSameInAZipFile() throws IOException {
        sandbox.write("a.ptm", "HALT").pento("export", "a.ptm").succeeded();
        sandbox.pento("export", "a.ptm", "-o", "a.zip").succeeded();
        byte[] page = Files.readAllBytes(sandbox.path("a.html"));
        assertThat(page.length).isLessThan(1 << 20);
        try (ZipFile zip = new ZipFile(sandbox.path("a.zip").toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName)).containsExactly("index.html");
            assertThat(zip.getInputStream(zip.getEntry("index.html"))).hasBinaryContent(page);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 500_000, 1_500_000, 2_000_000, 2_500_000, 20_000_000})
    void aPageIsAtMostOneMebibyteLargerThanDataThatCannotBeCompressed(int size) throws IOException {
        byte[] noise = new byte[size];
        new Random(size).nextBytes(noise);
        sandbox.write("game/a.tuga", "RET").write("game/noise.dat", noise);
        export("game/a.tuga", "--include=noise.dat");
        assertThat(Files.size(sandbox.path("out.html"))).isBetween((long) size, size + (1L << 20));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cgl", "ptml", "tetriscript", "tetromino", "tuga"})
    void anEngineHasNoPatternThatABrowserReadsDifferently(String language) throws IOException {
        assertThat(Pattern.compile(".{0,30}\\\\\\\\[hR].{0,30}")
                        .matcher(Files.readString(WebBuild.engines().resolve(language + ".js")))
                        .results()
                        .map(found -> found.group()))
                .isEmpty();
    }

    @Test
    void ptmlBringsWhatItIncludesAndReads() throws IOException {
        sandbox.write("game/main.ptm", """
                DEF map,"maps\\one.map"
                VAR current,map
                BLOAD current,tiles
                READ story
                CLOAD story,text
                DATA "intro.txt",5
                CLOAD "../secret.txt",text
                CLOAD "link.txt",text
                FILE.CHK "score.dat",saved
                CSAVE "notes.txt",text
                STR.CAT level,"level",1
                CLOAD level,text
                INCL lib/more.ptm
                """);
        sandbox.write("game/lib/more.ptm", "CLOAD \"font.dat\",font");
        List.of("maps/one.map", "maps/two.map", "intro.txt", "font.dat")
                .forEach(name -> sandbox.write("game/" + name, name));
        Files.createSymbolicLink(sandbox.path("game/link.txt"), sandbox.path("secret.txt"));

        Result result = export("game/main.ptm");
        assertThat(files().keySet())
                .containsExactly("main.ptm", "lib/more.ptm", "maps/one.map", "intro.txt", "font.dat");
        assertThat(files()).containsEntry("font.dat", "font.dat");
        assertThat(result.out())
                .contains(files().keySet().stream()
                        .map(name -> "packed " + name + " (")
                        .toList());
        assertThat(result.err())
                .contains("../secret.txt is outside", "link.txt is outside", "main.ptm:12:1: warning", "--include");
    }

    @Test
    void tugaBringsTheProgramsOfItsPrograms() throws IOException {
        sandbox.write("game/A.tuga", "PROG B").write("game/B.txt", "PROG C\nPROG B\nLOADSPRITES \"ART");
        sandbox.write("game/C.tuga", "RET").write("game/D.tuga", "RET").write("game/ART.8xv", "sprites");
        export("game/A.tuga");
        assertThat(files().keySet()).containsExactly("A.tuga", "B.txt", "C.tuga", "ART.8xv");
    }

    @Test
    void structuresFromThePathRunWithoutTheirFoldersNames() throws IOException {
        sandbox.write("code/ts/top/main.t", "near 0 0\nfar 4 0\nown 8 0\nout o 0..9 0\n")
                .write("code/mc/unused.mc", "");
        sandbox.write("code/ts/top/own.t", "iv 0").write("code/ts/private/near.t", "o 0");
        sandbox.write("private/deep/far.t", "ih 0").write("private/unused.t", "o 0");
        export("code/ts/top/main.t", "--path", sandbox.path("private").toString());
        assertThat(files().keySet()).containsExactlyInAnyOrder("main.t", "own.t", "/path1/far.t", "/path2/near.t");
        assertThat(game()).containsEntry("options", Map.of("tetromino.Path", "/path1:/path2"));
        assertThat(Files.readString(sandbox.path("out.html")) + packedGame())
                .doesNotContain("private/", sandbox.path("").toString());
    }

    @Test
    void includeTakesFilesAndFoldersButNothingHidden() throws IOException {
        sandbox.write("game/main.ptm", "HALT").write("game/levels/a/1.map", "").write("game/levels/.git/config", "");
        export("game/main.ptm", "--include", "game/levels", "--include=notes.txt");
        assertThat(files().keySet()).containsExactly("main.ptm", "levels/a/1.map", "notes.txt");
    }

    @Test
    void theOptionsOfRunGoIntoThePage() throws IOException {
        sandbox.write("a.cg", "~a\n~a {\nclear\n}\n").write("keys", "3 press A\n");
        export(
                "a.cg",
                "8",
                "9",
                "10",
                "--seed=-9007199254740993",
                "--frames=7",
                "--speed=max",
                "--keys=keys",
                "--cgl.Fps=5");
        assertThat(game())
                .containsAllEntriesOf(Map.of(
                        "version",
                        2,
                        "arguments",
                        List.of("8", "9", "10"),
                        "seed",
                        "-9007199254740993",
                        "frames",
                        "7",
                        "speed",
                        "max",
                        "keys",
                        "3 press A\n",
                        "options",
                        Map.of("cgl.Fps", "5")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.cg   | '~a'                             |                         | 1 | a.cg:1:1: error: unknown state
            a.ptm  | 'INCL ../secret.txt'             |                         | 1 | outside the program's folder
            a.js   | '1'                              |                         | 2 | it is JavaScript
            a.ptm  | 'HALT\nPOLY.CALL v,"f"'          |                         | 1 | a.ptm:2:1: error: cannot export this program: it calls another
            a.tuga | 'FORWARD 1+call("f",2'           |                         | 1 | needs --with
            a.cg   | '~a\n~a {\nif call:f[1] {\nclear\n}\n}' |                  | 1 | needs --with
            a.ptm  | HALT                             | --with=f=a.ptm          | 2 | a page runs one program
            a.ptm  | HALT                             | game/a.ptm              | 2 | takes one file
            a.ptm  | HALT                             | --include=secret.txt    | 2 | outside the program's folder
            a.ptm  | HALT                             | --include=.             | 2 | outside the program's folder
            a.ptm  | HALT                             | --include=none          | 2 | no such file
            a.ptm  | HALT                             | --keys=secret.txt       | 2 | secret.txt:1:1: error
            a.ptm  | HALT                             | --speed=0               | 2 | --speed takes a number
            a.ptm  | HALT                             | --cpusampler            | 2 | no option of the five languages
            a.ptm  | HALT                             | --output=game/a.ptm     | 2 | must end in .html or .zip
            a.cg   | '~a\n~a {\nclear\n}'             | --cgl.Width=0           | 2 | cgl.Width must be
            a.t    | 'o 0'                            | --tetromino.Lut=a.lut   | 2 | cannot write a.lut
            """)
    void aRefusalGivesItsReasonAndKeepsTheOldPage(String name, String text, String option, int status, String reason) {
        sandbox.write("game/" + name, text).write("out.html", "old");
        List<String> words = new ArrayList<>(List.of("export", "game/" + name, "-o", "out.html"));
        Optional.ofNullable(option).ifPresent(words::add);
        Result result = sandbox.pento(words.toArray(String[]::new));
        assertThat(result.err()).contains(reason);
        assertThat(result.status()).isEqualTo(status);
        assertThat(sandbox.path("out.html")).hasContent("old");
    }

    private Result export(String... words) {
        return sandbox.pento(Stream.concat(Stream.of("export", "-o", "out.html"), Stream.of(words))
                        .toArray(String[]::new))
                .succeeded();
    }

    /** One character for each byte. */
    private String packedGame() throws IOException {
        String text = GAME.matcher(Files.readString(sandbox.path("out.html")))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        try (InputStream in =
                new GZIPInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(text)))) {
            return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        }
    }

    private Map<String, Object> game() throws IOException {
        return JSON.std.mapFrom(packedGame().split("\0", 2)[0]);
    }

    private Map<String, String> files() throws IOException {
        Map<String, String> files = new LinkedHashMap<>();
        String rest = packedGame().split("\0", 2)[1];
        for (Object item : (List<?>) game().get("files")) {
            Map<?, ?> file = (Map<?, ?>) item;
            int size = (int) file.get("size");
            files.put((String) file.get("path"), rest.substring(0, size));
            rest = rest.substring(size);
        }
        assertThat(rest).isEmpty();
        return files;
    }
}
