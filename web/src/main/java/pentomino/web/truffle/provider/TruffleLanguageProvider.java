package pentomino.web.truffle.provider;

import com.oracle.truffle.api.TruffleLanguage.Registration;
import java.util.List;
import pentomino.web.truffle.TruffleFile;
import pentomino.web.truffle.TruffleLanguage;
import pentomino.web.truffle.nodes.LanguageInfo;

/** The base of what the DSL generates for each language. */
public abstract class TruffleLanguageProvider {
    protected abstract Object create();

    protected abstract List<?> createFileTypeDetectors();

    public final LanguageInfo register() {
        return new LanguageInfo(
                getClass().getAnnotation(Registration.class),
                (TruffleLanguage<?>) create(),
                createFileTypeDetectors().stream()
                        .map(TruffleFile.FileTypeDetector.class::cast)
                        .toList());
    }
}
