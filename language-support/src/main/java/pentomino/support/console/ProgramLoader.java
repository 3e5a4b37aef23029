package pentomino.support.console;

import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.nodes.LanguageInfo;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.io.IOException;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pentomino.support.errors.NearMiss;
import pentomino.support.errors.ProgramError;
import pentomino.support.errors.UsageError;
import pentomino.support.files.FileTypes;
import pentomino.support.files.ProgramFiles;
import pentomino.support.runtime.SharedConsole;
import pentomino.support.text.SourceEncoding;
import pentomino.support.text.SourceText;

/** Finds a file, tells its language and makes its program object, for {@code pento.load} and so for the launcher. */
public record ProgramLoader(Env env, SharedConsole sharedConsole) {
    public Object load(String path, Optional<String> language) {
        Source caller = callingScript();
        return caller == null
                ? find(null, path, language)
                : sharedConsole.loadingForScript(() -> find(caller, path, language));
    }

    private Object find(@Nullable Source caller, String path, Optional<String> language) {
        try {
            return load(locate(caller, path), path, language);
        } catch (IOException | SecurityException | IllegalArgumentException e) {
            throw UsageError.cannot("read " + path, e);
        } catch (AbstractTruffleException e) {
            throw ProgramError.catchable(e);
        }
    }

    /** A relative path starts at the folder of the script that names it, or with none at the working folder. */
    TruffleFile locate(String path) {
        return locate(callingScript(), path);
    }

    private TruffleFile locate(@Nullable Source caller, String path) {
        return caller == null ? env.getPublicTruffleFile(path) : new ProgramFiles(env, caller).resolve(path);
    }

    private static @Nullable Source callingScript() {
        return Truffle.getRuntime().iterateFrames(frame -> {
            SourceSection section =
                    ((RootCallTarget) frame.getCallTarget()).getRootNode().getSourceSection();
            return section == null || section.getSource().getPath() == null ? null : section.getSource();
        });
    }

    private Object load(TruffleFile file, String name, Optional<String> chosenLanguage) throws IOException {
        SourceText text = SourceText.decode(ProgramFiles.readBytes(file));
        String mimeType = Objects.requireNonNullElse(Source.findMimeType(file), "");
        String id = chosenLanguage.orElseGet(() -> languageOf(name, mimeType));
        LanguageInfo language = env.getPublicLanguages().get(id);
        if (language == null) {
            throw new UsageError("unknown language " + id
                    + NearMiss.suggestion(id, env.getPublicLanguages().keySet()));
        }
        String moduleType = FileTypes.moduleType(id);
        Source.LiteralBuilder source = Source.newBuilder(id, file).name(name).content(text.text());
        if (language.getMimeTypes().contains(moduleType)) {
            source.option(SourceEncoding.optionName(id), text.encoding().name());
            return env.parsePublic(source.mimeType(moduleType).build()).call();
        }
        source.mimeType(language.getMimeTypes().contains(mimeType) ? mimeType : language.getDefaultMimeType());
        return new ScriptObject(env.parsePublic(source.build()));
    }

    private static String languageOf(String name, String mimeType) {
        if (FileTypes.isJavaScript(name)) {
            return FileTypes.JAVASCRIPT;
        }
        String language = Source.findLanguage(mimeType);
        if (language != null && !language.equals(FileTypes.JAVASCRIPT)) {
            return language;
        }
        if (name.toLowerCase(Locale.ROOT).endsWith(".ts")) {
            throw new UsageError(
                    name + ": .ts means TypeScript, which pento does not run; TetrominoScript files end in .t");
        }
        throw new UsageError(name + ": the extension names no language; choose one with --language");
    }
}
