package pentomino.tuga;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.ContextPolicy;
import com.oracle.truffle.api.TruffleLanguage.ContextReference;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.graalvm.options.OptionDescriptors;
import org.jspecify.annotations.Nullable;
import pentomino.support.LanguageContext;
import pentomino.support.MachineReference;
import pentomino.support.PentoLanguage;
import pentomino.support.ProgramCode;
import pentomino.support.errors.FileFaults;
import pentomino.support.errors.WrongCallError;
import pentomino.support.stage.ConsoleLanguage;
import pentomino.support.text.ExtensionDetector;
import pentomino.support.text.ProgramFiles;
import pentomino.tuga.calculator.CalculatorFile;
import pentomino.tuga.nodes.TugaTranslator;
import pentomino.tuga.runtime.MainProgram;
import pentomino.tuga.runtime.TugaMachine;

/** Tuga: the turtle language of the TI-84 Plus CE, whose arguments are expressions of TI-BASIC. */
@TruffleLanguage.Registration(
        id = TugaLanguage.ID,
        name = "Tuga",
        implementationName = "Pentomino",
        defaultMimeType = TugaLanguage.MIME_TYPE,
        characterMimeTypes = {TugaLanguage.MIME_TYPE, TugaLanguage.MIME_TYPE + PentoLanguage.MODULE_SUFFIX},
        fileTypeDetectors = TugaLanguage.Detector.class,
        dependentLanguages = ConsoleLanguage.ID,
        contextPolicy = ContextPolicy.SHARED)
@ProvidedTags({
    StandardTags.RootTag.class,
    StandardTags.RootBodyTag.class,
    StandardTags.StatementTag.class,
    StandardTags.CallTag.class
})
public final class TugaLanguage extends PentoLanguage {
    public static final String ID = "tuga";
    public static final String MIME_TYPE = "application/x-" + ID;
    public static final int LONGEST_SOURCE = 4 << 20;

    private static final ContextReference<LanguageContext> CONTEXT = ContextReference.create(TugaLanguage.class);

    public TugaLanguage() {
        super(ID);
    }

    @Override
    protected ProgramCode compile(Source source) {
        TugaTranslator translator = new TugaTranslator(this);
        MachineReference<TugaMachine> machines = newMachineReference(TugaMachine.class);
        try {
            MainProgram program = translator.main(source, machines);
            return context -> {
                program.fileWarnings().forEach(warning -> context.report(warning.toString()));
                TugaMachine machine =
                        new TugaMachine(context, program, TugaOptions.settings(context.env()), translator);
                machines.register(machine).initializeMemory();
                return machine;
            };
        } catch (IOException e) {
            throw new WrongCallError("cannot read " + source.getName() + ": " + FileFaults.reason(e));
        }
    }

    @Override
    protected int longestSource() {
        return LONGEST_SOURCE;
    }

    @Override
    protected LanguageContext currentContext(@Nullable Node node) {
        return CONTEXT.get(node);
    }

    @Override
    protected OptionDescriptors getOptionDescriptors() {
        return new TugaOptionsOptionDescriptors();
    }

    public static final class Detector extends ExtensionDetector {
        public Detector() {
            super(MIME_TYPE, ".tuga", ".txt", CalculatorFile.PROGRAM_EXTENSION, CalculatorFile.TI_83_EXTENSION);
        }

        /** A calculator file becomes text with one character for each byte. */
        @Override
        public Charset findEncoding(TruffleFile file) throws IOException {
            return CalculatorFile.hasMagic(ProgramFiles.readBytes(file))
                    ? StandardCharsets.ISO_8859_1
                    : super.findEncoding(file);
        }
    }
}
