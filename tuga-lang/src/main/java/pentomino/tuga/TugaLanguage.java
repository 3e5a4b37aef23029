package pentomino.tuga;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.ContextPolicy;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import pentomino.support.PentoLanguage;
import pentomino.support.check.ProgramSource;
import pentomino.support.console.ConsoleLanguage;
import pentomino.support.files.ExtensionDetector;
import pentomino.support.files.FileTypes;
import pentomino.support.files.ProgramFiles;
import pentomino.support.runtime.MachineReference;
import pentomino.support.runtime.ProgramCode;
import pentomino.tuga.calculator.CalculatorFile;
import pentomino.tuga.check.FileFinder;
import pentomino.tuga.runtime.TugaCode;
import pentomino.tuga.runtime.TugaMachine;

/** Tuga: the turtle language of the TI-84 Plus CE, whose arguments are expressions of TI-BASIC. */
@TruffleLanguage.Registration(
        id = TugaLanguage.ID,
        name = "Tuga",
        implementationName = "Pentomino",
        defaultMimeType = TugaLanguage.MIME_TYPE,
        characterMimeTypes = {TugaLanguage.MIME_TYPE, TugaLanguage.MIME_TYPE + FileTypes.MODULE_SUFFIX},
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

    public TugaLanguage() {
        super(new TugaChecker());
    }

    @Override
    protected ProgramCode compile(ProgramSource program) {
        Source source = program.source();
        TugaCompiler compiler = new TugaCompiler(this);
        MachineReference<TugaMachine> machines = newMachineReference(TugaMachine.class);
        TugaCode code = compiler.main(program.main(), machines);
        return context -> {
            code.fileWarnings().forEach(warning -> context.report(warning.toString()));
            TugaMachine machine = new TugaMachine(
                    context, code, new FileFinder(programOf(source)), TugaOptions.settings(context.env()), compiler);
            machines.register(machine).initializeMemory();
            return machine;
        };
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
