package pentomino.web.truffle.nodes;

import com.oracle.truffle.api.TruffleLanguage.Registration;
import java.util.List;
import java.util.Set;
import pentomino.web.truffle.TruffleFile;
import pentomino.web.truffle.TruffleLanguage;

public final class LanguageInfo {
    private final Registration registration;
    private final TruffleLanguage<?> instance;
    private final List<TruffleFile.FileTypeDetector> detectors;

    public LanguageInfo(
            Registration registration, TruffleLanguage<?> instance, List<TruffleFile.FileTypeDetector> detectors) {
        this.registration = registration;
        this.instance = instance;
        this.detectors = detectors;
    }

    public String getId() {
        return registration.id();
    }

    public boolean isInternal() {
        return registration.internal();
    }

    public String getDefaultMimeType() {
        return registration.defaultMimeType();
    }

    public Set<String> getMimeTypes() {
        return Set.of(registration.characterMimeTypes());
    }

    public TruffleLanguage<?> instance() {
        return instance;
    }

    public List<TruffleFile.FileTypeDetector> detectors() {
        return detectors;
    }
}
