package pentomino.launcher.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.graalvm.polyglot.Source;
import pentomino.launcher.io.Shell;
import pentomino.support.errors.UsageError;
import pentomino.support.files.FileTypes;

/**
 * A program named on the command line.
 *
 * @param language the language that the user chose, if any
 * @param numbers the numbers that followed it, which its language receives as application arguments
 */
public record ProgramFile(String path, Optional<String> language, List<String> numbers) {
    public static ProgramFile of(String path) {
        return new ProgramFile(path, Optional.empty(), List.of());
    }

    public static List<ProgramFile> parse(Shell shell, List<String> words, Optional<String> language) {
        List<ProgramFile> files = new ArrayList<>();
        for (String word : words) {
            if (!files.isEmpty() && word.matches("[-+]?[0-9]+") && !Files.exists(shell.resolve(word))) {
                ProgramFile last = files.removeLast();
                files.add(new ProgramFile(
                        last.path,
                        language,
                        Stream.concat(last.numbers.stream(), Stream.of(word)).toList()));
            } else if (word.equals(Shell.STANDARD_STREAM) && language.isEmpty()) {
                throw new UsageError("a program on standard input needs --language");
            } else {
                files.add(new ProgramFile(word, language, List.of()));
            }
        }
        return files;
    }

    public boolean isStandardInput() {
        return path.equals(Shell.STANDARD_STREAM);
    }

    /** The file's name without folder and extension, to name screenshots after. */
    public String stem() {
        return isStandardInput() ? "pento" : new File(path).getName().replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** The chosen language, or else the one that the extension names. */
    public Optional<String> findLanguage() {
        String name = new File(path).getName().toLowerCase(Locale.ROOT);
        return language.or(() -> languageOf(name));
    }

    /** There is no context yet, so this asks the languages' own detectors. */
    private static Optional<String> languageOf(String lowerCaseName) {
        if (FileTypes.isJavaScript(lowerCaseName)) {
            return Optional.of(FileTypes.JAVASCRIPT);
        }
        try {
            return Optional.ofNullable(Source.findLanguage(new File(lowerCaseName)))
                    .filter(id -> !id.equals(FileTypes.JAVASCRIPT));
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }
}
