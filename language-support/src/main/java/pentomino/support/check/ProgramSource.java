package pentomino.support.check;

import com.oracle.truffle.api.source.Source;
import org.graalvm.options.OptionKey;
import pentomino.support.files.FileEntry;
import pentomino.support.text.SourceFile;

/** All that decides what a program is: its main file, the folder that holds it, and the options, whose paths start at the working folder. */
public record ProgramSource(SourceFile main, FileEntry folder, FileEntry workingFolder, OptionLookup options) {
    public interface OptionLookup {
        OptionLookup DEFAULTS = OptionKey::getDefaultValue;

        <T> T get(OptionKey<T> key);
    }

    public Source source() {
        return main.source();
    }
}
