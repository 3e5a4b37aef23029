package pentomino.tuga.runtime;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.util.List;
import pentomino.support.files.FileEntry;
import pentomino.tuga.calculator.ProgramText;

/** Compiles what a machine meets only as it runs. That code belongs to the one machine. */
public interface IncrementalCompiler {
    /** The text of a file that may be a calculator file. */
    ProgramText read(FileEntry file) throws IOException;

    /** A file whose addresses start above the base. */
    CompiledFile compile(TugaMachine machine, Source text, int base);

    /** Statements of BASIC, as a call target that takes the machine and gives their value. */
    CallTarget statements(TugaMachine machine, String code);

    /** Whether the value of Ans is what someone who typed these lines wants to see. */
    boolean asksForAns(Source lines);

    List<String> vocabulary();
}
