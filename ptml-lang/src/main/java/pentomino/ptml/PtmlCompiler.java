package pentomino.ptml;

import com.oracle.truffle.api.source.Source;
import java.util.List;
import pentomino.ptml.builtins.Builtins;
import pentomino.ptml.nodes.NodeBuilder;
import pentomino.ptml.parser.Assembler;
import pentomino.ptml.parser.Line;
import pentomino.ptml.parser.Listing;
import pentomino.ptml.runtime.IncrementalCompiler;
import pentomino.ptml.runtime.PtmlCode;
import pentomino.ptml.runtime.PtmlMachine;
import pentomino.ptml.runtime.memory.Symbols;
import pentomino.support.PentoLanguage;
import pentomino.support.runtime.MachineReference;
import pentomino.support.runtime.ProgramCode;

/** Turns one program into code: its file when it is loaded, and whatever is typed at the REPL later. */
final class PtmlCompiler implements IncrementalCompiler {
    private final PentoLanguage language;
    private final Source source;
    private final MachineReference<PtmlMachine> machines;

    PtmlCompiler(PentoLanguage language, Source source) {
        this.language = language;
        this.source = source;
        this.machines = language.newMachineReference(PtmlMachine.class);
    }

    ProgramCode compile(List<Line> lines) {
        Symbols symbols = new Symbols();
        PtmlCode code = build(assemble(lines), symbols, 0);
        return context -> machines.register(new PtmlMachine(context, source, code, symbols.copy(), this));
    }

    @Override
    public Listing assemble(List<Line> lines) {
        return Assembler.assemble(lines, language.programOf(source));
    }

    @Override
    public PtmlCode build(Listing listing, Symbols symbols, int start) {
        return new NodeBuilder(machines, Builtins.ALL, symbols, listing, start).build(language);
    }

    @Override
    public List<String> commandNames() {
        return Builtins.ALL.names();
    }

    @Override
    public void forgetLayout(PtmlMachine machine) {
        machines.register(machine); // as a second machine, which ends all folding of the first one's fields
    }
}
