package pentomino.tests.tuga;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pentomino.tests.contract.LoadCheck;
import pentomino.tests.contract.Mutator;
import pentomino.tests.harness.Case;
import pentomino.tests.harness.Project;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

/** Calculator files, and {@code pento tuga convert}. */
class TugaConversionTest {
    private static final int BODY_AT = 74;

    private Sandbox sandbox;

    /** The examples, and the conformance cases that are one text, by name. */
    static Map<String, String> textPrograms() {
        Map<String, String> programs = new TreeMap<>();
        for (Path file : Project.filesBelow(Project.EXAMPLES.resolve("tuga"))) {
            try {
                programs.put(file.getFileName().toString(), Files.readString(file));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        Path cases = Project.RESOURCES.resolve("conformance/tuga");
        Project.filesBelow(cases).stream()
                .flatMap(file -> Case.load(cases, file).stream())
                .forEach(found -> {
                    if (found.fields().get("files") instanceof Map<?, ?> files
                            && files.size() == 1
                            && files.get("main.tuga") instanceof List<?> lines) {
                        programs.put(
                                found.name(),
                                lines.stream().map(String::valueOf).collect(Collectors.joining("\n")));
                    }
                });
        return programs;
    }

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        sandbox = new Sandbox(folder);
    }

    @TestFactory
    Stream<DynamicTest> textToTokensToTextKeepsTheBehaviour() {
        return textPrograms().entrySet().stream()
                .map(program -> DynamicTest.dynamicTest(program.getKey(), () -> {
                    byte[] tokens = convert(program.getValue());
                    sandbox.pento("tuga", "convert", "P.8xp", "-o", "back.tuga").succeeded();
                    String behaviour = behaviourOf("first.tuga");
                    assertThat(behaviourOf("P.8xp")).isEqualTo(behaviour);
                    assertThat(behaviourOf("back.tuga")).isEqualTo(behaviour);
                    assertThat(convert(Files.readString(sandbox.path("back.tuga"))))
                            .isEqualTo(tokens);
                }));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            ^-pi-1 => f0b0ac7131
            eL1!=sqrt(2->|LA => bb315d006fbc3204eb41
            ?L\\1!\\=2 => af4c312d6a32
            e3^^2+A^^3+B^^-1 => bb31330d70410f70420c
            ^210^^(2)+e^^(1 => f03282c1321170bf31
            ^asin(cuberoot(|-⌊A => f0c3bdb0eb41
            |<1|E|-2 => bbdc313bb032
            TEXT "3^^2 => 54455854292a33f0f032
            TEXT "é►x̄Σx => 54455854292abb7abbec6203bba9bbc8
            "éж => 2abb7aaf
            :RED => 3e524544
            Disp 1►Frac => 44bbb8bbc3bbc0293103
            [u]0 => 5e8030
            pen 1 2 => 50454e29318232
            TEXT "u->pi => 54455854292abbc5716cbbc0bbb8
            """)
    void plainSpellingsBecomeTheCalculatorsKeys(String line, String tokens) throws IOException {
        byte[] file = convert(line);
        assertThat(HexFormat.of().formatHex(file, BODY_AT, file.length - 2)).isEqualTo(tokens);
    }

    @Test
    void aFileEqualsTheKnownBytesButForItsComment() throws IOException {
        byte[] known = Base64.getDecoder().decode("GgANAAkABUxBU1QAAAAAAAAJAAcA1T9JTkMpQrgD");
        byte[] file = convert("Return\nINC B", "--name", "last");
        assertThat(Arrays.copyOfRange(file, 53, file.length)).isEqualTo(known);
    }

    @Test
    void aHeaderIsAddedOnRequest() throws IOException {
        convert("INC A", "--header");
        assertThat(sandbox.pento("tuga", "convert", "P.8xp").out())
                .isEqualTo("0TUGA:\"P\":Asm(prgmTUGA:Return\nINC A\n");
    }

    @Test
    void whatACalculatorCannotHoldIsRefused() {
        sandbox.write("a.tuga", "\"ж\nTEXT \"ж").write("b.tuga", "INC A\n".repeat(11_000));
        assertThat(sandbox.pento("tuga", "convert", "a.tuga", "-o", "A.8xp").err())
                .contains("a.tuga:2:", "no calculator token for ж");
        assertThat(sandbox.pento("tuga", "convert", "b.tuga", "-o", "A.8xp").err())
                .contains("too long for a calculator");
        assertThat(sandbox.pento("tuga", "convert", "b.tuga", "-o", "9.8xp").err())
                .contains("--name");
        assertThat(sandbox.path("A.8xp")).doesNotExist();
    }

    @Test
    void everyTruncationIsAWrongCall() throws IOException {
        byte[] file = convert("INC A");
        for (int length = 0; length < file.length; length++) {
            Result result =
                    sandbox.write("CUT.8xp", Arrays.copyOf(file, length)).pento("check", "CUT.8xp");
            assertThat(result.status()).as("%d bytes", length).isEqualTo(2);
            assertThat(result.err()).contains("CUT.8xp", length < 8 ? "does not start with" : "cut short");
        }
    }

    @Test
    void anEmbedderMayRunACalculatorFile() throws IOException {
        convert("STO {A,int(100pi");
        try (Context context = Context.create("tuga")) {
            Value program = context.eval(
                    Source.newBuilder("tuga", sandbox.path("P.8xp").toFile()).build());
            assertThat(program.getMember("variables").getMember("A").asInt()).isEqualTo(314);
        }
    }

    @Test
    void anyMutantGivesAProgramOrAClearError() throws IOException {
        byte[] file = convert("0TUGA\n:A\nTEXT \"a→b\nEVAL 1->N:{1,2->L1:sum(L1)+sqrt(2->|LA(1\nDJNZ {N,A");
        Random random = new Random(5);
        int sound = 0;
        int mutants = Integer.getInteger("mutants", 3000);
        try (Context context =
                Context.newBuilder("tuga").err(OutputStream.nullOutputStream()).build()) {
            for (int i = 0; i < mutants; i++) {
                // Most edits change the length and are refused at once, so every other mutant is cut or padded back.
                byte[] mutant = Mutator.mutate(file, random);
                String text = new String(
                        i % 2 == 0 ? mutant : Arrays.copyOf(mutant, file.length), StandardCharsets.ISO_8859_1);
                Source module = Source.newBuilder("tuga", text, "M.8xp")
                        .mimeType("application/x-tuga+module")
                        .cached(false)
                        .build();
                sound += LoadCheck.faultsOf(context, module) == 0 ? 1 : 0;
            }
        }
        assertThat(sound).isStrictlyBetween(0, mutants);
    }

    private byte[] convert(String text, String... options) throws IOException {
        Stream<String> command = Stream.of("tuga", "convert", "first.tuga", "-o", "P.8xp");
        sandbox.write("first.tuga", text)
                .pento(Stream.concat(command, Stream.of(options)).toArray(String[]::new))
                .succeeded();
        return Files.readAllBytes(sandbox.path("P.8xp"));
    }

    private String behaviourOf(String file) throws IOException {
        sandbox.write("keys.txt", "20 down LEFT\n60 up LEFT\n")
                .pento(
                        "run",
                        file,
                        "--headless",
                        "--frames",
                        "1100",
                        "--keys",
                        "keys.txt",
                        "--dump-state",
                        "state.json",
                        "--screenshot",
                        "last.png");
        return Files.readString(sandbox.path("state.json"))
                + Arrays.hashCode(Files.readAllBytes(sandbox.path("last.png")));
    }
}
