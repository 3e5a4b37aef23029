package pentomino.launcher.view.picker;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;
import pentomino.launcher.cli.ProgramFile;
import pentomino.launcher.context.ContextOptions;
import pentomino.launcher.context.ProgramContext;
import pentomino.support.files.FileTypes;
import pentomino.support.text.SourceText;

/** Tells programs from other files with the same extensions, and reads their text. It runs none. */
final class ProgramScanner implements AutoCloseable {
    /** A script must use the console this near its top. */
    private static final int SCRIPT_OPENING = 4096;
    /** How much of a program is searched for a sign that it is a game. */
    private static final int OPENING_BYTES = 1 << 16;
    /** A longer plain text file is taken for a log or a book, and not parsed. */
    private static final int LONGEST_PLAIN_TEXT = 1 << 20;
    /** A file with a fault in every so many lines is in some other language. */
    private static final int LINES_PER_FAULT = 4;

    private final Path folder;
    private @Nullable ProgramContext programContext;

    ProgramScanner(Path folder) {
        this.folder = folder;
    }

    /** Nothing if the file is no program. One that is damaged is listed, so that choosing it tells why. */
    Optional<ProgramList.Entry> entryFor(Path file) {
        return ProgramFile.of(file.toString())
                .findLanguage()
                .flatMap(language -> textOf(file, language).map(text -> {
                    String description = Description.of(text);
                    return new ProgramList.Entry(
                            file,
                            language,
                            description,
                            Games.includes(language, text, description),
                            file.toFile().lastModified());
                }));
    }

    @Override
    public void close() {
        if (programContext != null) {
            programContext.close();
        }
    }

    private Optional<String> textOf(Path file, String language) {
        if (language.equals(FileTypes.JAVASCRIPT)) {
            return Optional.of(openingOf(file, SCRIPT_OPENING)).filter(text -> text.contains("pento."));
        }
        String opening = openingOf(file, OPENING_BYTES);
        boolean plainText = file.toString().toLowerCase(Locale.ROOT).endsWith(".txt");
        boolean binary = opening.indexOf('\0') >= 0;
        if (!plainText && !binary) {
            return Optional.of(opening);
        }
        try {
            return Files.size(file) > LONGEST_PLAIN_TEXT ? Optional.empty() : soundSourceOf(file);
        } catch (PolyglotException | IOException e) {
            return plainText ? Optional.empty() : Optional.of("");
        }
    }

    /** The text as its language reads it, unless that finds it full of faults. */
    private Optional<String> soundSourceOf(Path file) throws IOException {
        ProgramContext opened =
                programContext == null ? Thumbnail.open(folder, ContextOptions.NO_COMPILER) : programContext;
        programContext = opened;
        opened.allowReading(Objects.requireNonNull(file.toRealPath().getParent()));
        Value program = opened.load(ProgramFile.of(file.toString()));
        String source = program.getMember("source").asString();
        long lines = source.lines().filter(line -> !line.isBlank()).count();
        long faults = program.invokeMember("check").getArraySize();
        return Optional.of(source).filter(_ -> faults * LINES_PER_FAULT < lines);
    }

    static String openingOf(Path file, int mostBytes) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(mostBytes);
            int end = bytes.length;
            // A cut through a UTF-8 character would make all of it look like Windows-1252.
            while (bytes.length == mostBytes && end > 1 && (bytes[end - 1] < 0 || end % 2 != 0)) {
                end--;
            }
            return SourceText.decode(Arrays.copyOf(bytes, end)).text();
        } catch (IOException e) {
            return "";
        }
    }
}
