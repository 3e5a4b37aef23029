package pentomino.tuga.runtime;

import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import pentomino.support.LanguageContext;
import pentomino.support.errors.FileFaults;
import pentomino.support.errors.ProgramError;
import pentomino.support.text.ProgramFiles;
import pentomino.tuga.calculator.CalculatorFile;
import pentomino.tuga.runtime.values.Faults;

/** The files beside the main program: other programs, and AppVars of sprites. */
public final class Library {
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9θ_]{1,100}");
    private static final List<String> PROGRAM_EXTENSIONS = List.of(".tuga", ".txt", ".8xp");
    private static final String APP_VAR_EXTENSION = ".8xv";

    private final Set<String> reported = new HashSet<>();
    private final ProgramFiles files;
    private final String mainFileName;

    Library(Env env, Source main) {
        this.files = new ProgramFiles(env, main);
        this.mainFileName = main.getName().replaceFirst("(?s).*[/\\\\]", "");
    }

    /** The name, if it can be that of a program or an AppVar. */
    public static String checkedName(String name) {
        if (!NAME.matcher(name).matches()) {
            throw Faults.of("'" + name + "' is not a name: use letters, digits, θ and _, with no folder or extension");
        }
        return name;
    }

    /** The sprite data of an AppVar. */
    public byte[] appVar(String name, LanguageContext context) {
        String fileName = find(name, false);
        try {
            CalculatorFile.Contents appVar = CalculatorFile.appVarIn(ProgramFiles.readBytes(files.resolve(fileName)));
            appVar.warnings().forEach(warning -> reportOnce(context, fileName + ": warning: " + warning));
            return appVar.body();
        } catch (IOException | SecurityException e) {
            throw unreadable(fileName, e);
        }
    }

    private void reportOnce(LanguageContext context, String warning) {
        if (reported.add(warning)) {
            context.report(warning);
        }
    }

    String mainFileName() {
        return mainFileName;
    }

    Source program(String fileName, Translator translator, LanguageContext context) {
        try {
            ProgramText text = translator.textOf(files.readSource(fileName));
            text.warnings().forEach(warning -> reportOnce(context, warning.toString()));
            return text.source();
        } catch (IOException | SecurityException e) {
            throw unreadable(fileName, e);
        }
    }

    /** The name of the file that holds a program or an AppVar. */
    String find(String name, boolean isProgram) {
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
        throw Faults.of((isProgram ? "program " : "AppVar ") + name + " not found: there is no " + name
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
            return files.resolve(fileName).isRegularFile();
        } catch (SecurityException | IllegalArgumentException | UnsupportedOperationException e) {
            throw unreadable(fileName, e);
        }
    }

    private static ProgramError unreadable(String fileName, Exception fault) {
        return Faults.of("cannot read " + fileName + ": " + FileFaults.reason(fault));
    }
}
