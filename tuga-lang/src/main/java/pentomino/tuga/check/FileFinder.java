package pentomino.tuga.check;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import pentomino.support.check.ProgramSource;
import pentomino.support.errors.FileErrors;
import pentomino.support.errors.ProgramError;
import pentomino.support.files.FileEntry;
import pentomino.tuga.runtime.values.Errors;

/** Finds the files beside the main program: other programs, and AppVars of sprites. */
public final class FileFinder {
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9θ_]{1,100}");
    private static final List<String> PROGRAM_EXTENSIONS = List.of(".tuga", ".txt", ".8xp");
    private static final String APP_VAR_EXTENSION = ".8xv";

    private final FileEntry folder;
    private final String mainFileName;

    public FileFinder(ProgramSource program) {
        String path = program.source().getName();
        this.folder = program.folder();
        this.mainFileName = path.substring(FileEntry.folderOf(path).length());
    }

    public FileEntry file(String fileName) {
        return folder.resolve(fileName);
    }

    /** The name, if it can be that of a program or an AppVar. */
    public static String checkedName(String name) {
        if (!NAME.matcher(name).matches()) {
            throw Errors.of("'" + name + "' is not a name: use letters, digits, θ and _, with no folder or extension");
        }
        return name;
    }

    public String mainFileName() {
        return mainFileName;
    }

    /** The name of the file that holds a program or an AppVar. */
    public String find(String name, boolean isProgram) {
        Set<String> extensions = new LinkedHashSet<>();
        if (isProgram && mainFileName.contains(".")) {
            extensions.add(mainFileName.substring(mainFileName.lastIndexOf('.')));
        }
        extensions.addAll(isProgram ? PROGRAM_EXTENSIONS : List.of(APP_VAR_EXTENSION));
        for (String extension : extensions) {
            for (String spelling : inEveryCase(extension)) {
                if (exists(name + spelling)) {
                    return name + spelling;
                }
            }
        }
        throw Errors.of((isProgram ? "program " : "AppVar ") + name + " not found: there is no " + name
                + String.join(" or ", extensions) + " beside the main program");
    }

    /** The extension as given, and then in each mix of cases: calculator software writes {@code .8Xp}. */
    private static Set<String> inEveryCase(String extension) {
        Set<String> spellings = new LinkedHashSet<>(List.of(extension));
        String lower = extension.toLowerCase(Locale.ROOT);
        if (PROGRAM_EXTENSIONS.contains(lower) || lower.equals(APP_VAR_EXTENSION)) {
            for (int capitals = 0; capitals < 1 << lower.length(); capitals++) {
                StringBuilder spelling = new StringBuilder();
                for (int i = 0; i < lower.length(); i++) {
                    char letter = lower.charAt(i);
                    spelling.append((capitals >> i & 1) == 0 ? letter : Character.toUpperCase(letter));
                }
                spellings.add(spelling.toString());
            }
        }
        return spellings;
    }

    private boolean exists(String fileName) {
        try {
            return file(fileName).isFile();
        } catch (SecurityException | IllegalArgumentException | UnsupportedOperationException e) {
            throw unreadable(fileName, e);
        }
    }

    public static ProgramError unreadable(String fileName, Exception fault) {
        return Errors.of("cannot read " + fileName + ": " + FileErrors.reason(fault));
    }
}
