package pentomino.support.check;

import com.oracle.truffle.api.source.Source;
import java.util.Map;
import org.graalvm.options.OptionKey;
import pentomino.support.files.FileEntry;
import pentomino.support.text.SourceEncoding;
import pentomino.support.text.SourceFile;
import pentomino.support.text.SourceText;

/** All that decides what a program is: its main file, the folder that holds it, and the options, whose paths start at the working folder. */
public record ProgramSource(SourceFile main, FileEntry folder, FileEntry workingFolder, OptionLookup options) {
    public interface OptionLookup {
        OptionLookup DEFAULTS = OptionKey::getDefaultValue;

        <T> T get(OptionKey<T> key);

        /** From values as they are typed. An option that is not among them has its default. */
        static OptionLookup of(Map<OptionKey<?>, String> given) {
            return new OptionLookup() {
                @Override
                public <T> T get(OptionKey<T> key) {
                    String text = given.get(key);
                    return text == null ? key.getDefaultValue() : key.getType().convert(text);
                }
            };
        }
    }

    /** A text as if it were a file in the folder, with the default options. */
    public static ProgramSource of(String language, String name, String text, FileEntry folder) {
        SourceFile main = SourceFile.of(language, folder.pathOf(name), new SourceText(text, SourceEncoding.UTF_8));
        return new ProgramSource(main, folder, folder, OptionLookup.DEFAULTS);
    }

    public Source source() {
        return main.source();
    }
}
