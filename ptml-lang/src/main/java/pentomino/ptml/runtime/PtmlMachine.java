package pentomino.ptml.runtime;

import com.oracle.truffle.api.profiles.BranchProfile;
import com.oracle.truffle.api.source.Source;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import pentomino.ptml.parser.Bytes;
import pentomino.ptml.runtime.input.Keypad;
import pentomino.ptml.runtime.io.FileAccess;
import pentomino.ptml.runtime.io.Sound;
import pentomino.ptml.runtime.memory.DataList;
import pentomino.ptml.runtime.memory.LoopStack;
import pentomino.ptml.runtime.memory.Memory;
import pentomino.ptml.runtime.memory.Processor;
import pentomino.ptml.runtime.memory.Symbols;
import pentomino.ptml.runtime.values.Errors;
import pentomino.ptml.runtime.values.MemoryBudget;
import pentomino.ptml.runtime.video.Cursor;
import pentomino.ptml.runtime.video.Video;
import pentomino.support.files.ProgramFiles;
import pentomino.support.interop.Variables;
import pentomino.support.nodes.controlflow.JumpTable;
import pentomino.support.nodes.controlflow.Transfer;
import pentomino.support.runtime.LanguageContext;
import pentomino.support.runtime.Machine;
import pentomino.support.runtime.Outcome;

/** The state of one loaded PTML program. */
public final class PtmlMachine extends Machine implements Machine.Subroutines, Machine.Interactive {
    /** The return address of a subroutine that was called from outside. No command has it. */
    static final int OUTSIDE = Transfer.HIGHEST_ADDRESS;

    /** Where HALT goes. Ending by a jump, not an exception, keeps the compiled code for the next run. */
    public static final int HALTED = OUTSIDE - 1;

    /** Where EXIT goes. */
    public static final int EXITED = OUTSIDE - 2;

    private final PtmlCode code;
    private final Symbols symbols;
    private final IncrementalCompiler compiler;

    private final MemoryBudget memoryBudget = new MemoryBudget(this::sizeInBytes);
    private final Processor processor = new Processor();
    private final LoopStack loops = new LoopStack();
    private final Memory memory;
    private final DataList data;
    private final Keypad keys;
    private final Sound sound;
    private final FileAccess fileAccess;
    private final PtmlDevice device;
    private final FrameScheduler frames;
    private final Repl repl;
    private final PtmlVariables variables;

    private Video video;
    private Cursor cursor;
    private Random random;

    /** How often lines have been typed, which may move labels. */
    private int entries;

    public PtmlMachine(
            LanguageContext context, Source source, PtmlCode code, Symbols symbols, IncrementalCompiler compiler) {
        super(context, source);
        this.code = code;
        this.symbols = symbols;
        this.compiler = compiler;
        this.memory = new Memory(symbols, memoryBudget);
        this.data = new DataList(code.data());
        this.keys = new Keypad(clock());
        this.sound = new Sound(context.console().speaker());
        this.fileAccess = new FileAccess(new ProgramFiles(context.env(), source));
        this.video = new Video(code.window(), memoryBudget);
        this.cursor = new Cursor(video, memoryBudget);
        this.random = new Random(context.console().seed());
        this.device = new PtmlDevice(this, code.window().scale());
        this.frames = new FrameScheduler(this, context.console());
        this.repl = new Repl(this, compiler, symbols, code.end());
        this.variables = new PtmlVariables(this, symbols);
    }

    public Processor processor() {
        return processor;
    }

    public LoopStack loops() {
        return loops;
    }

    public Memory memory() {
        return memory;
    }

    public DataList data() {
        return data;
    }

    public Keypad keys() {
        return keys;
    }

    public Sound sound() {
        return sound;
    }

    public FileAccess fileAccess() {
        return fileAccess;
    }

    public FrameScheduler frames() {
        return frames;
    }

    public Video video() {
        return video;
    }

    public Cursor cursor() {
        return cursor;
    }

    public Random random() {
        return random;
    }

    @Override
    public PtmlDevice device() {
        return device;
    }

    @Override
    protected Outcome run() {
        random = new Random(context().console().seed());
        try {
            frames.begin();
            finish(runFrom(0));
            return Outcome.FINISHED;
        } finally {
            frames.reportSkippedFrames();
            if (!device.soundsAfterEnd()) {
                sound.cutOff();
            }
        }
    }

    @Override
    protected void reset() {
        clear();
        keys.forgetRepeat();
        sound.resetSettings();
        device.reset();
    }

    /** What RESET does before its frame. */
    public void clear() {
        frames.reportSkippedFrames();
        processor.clear();
        loops.clear();
        memory.clear();
        data.restore();
        keys.setLast(0);
        sound.quiet();
        device.hidePerformance();
        video = new Video(code.window(), memoryBudget);
        cursor = new Cursor(video, memoryBudget);
    }

    @Override
    public Subroutine subroutine(String name) {
        return new Label(name);
    }

    @Override
    public Supplier<String> entry(Source lines) {
        entries++;
        return repl.entry(lines);
    }

    @Override
    public List<String> vocabulary() {
        return repl.vocabulary();
    }

    @Override
    public Variables variables() {
        return variables;
    }

    @Override
    public Map<String, Object> state() {
        return PtmlStateDump.of(this);
    }

    @Override
    public Map<String, Object> stateForDebugger() {
        return PtmlStateDump.summaryOf(this);
    }

    /** Runs commands outside the program's own course, which may be in the middle of a command, and keeps its stacks. */
    int runFromOutside(int start, boolean isSubroutine) {
        int resume = processor.reached();
        Processor.CallStack calls = processor.callStack();
        LoopStack.Loop loop = loops.hideLoops();
        try {
            if (isSubroutine) {
                processor.pushReturn(OUTSIDE, BranchProfile.getUncached());
            }
            processor.jump(resume, start);
            frames.reportSkippedFrames();
            frames.resume();
            return runFrom(start);
        } finally {
            loops.popTo(loop);
            processor.restore(calls);
            processor.jump(processor.reached(), resume);
            frames.reportSkippedFrames();
        }
    }

    /** Makes room for the names that the symbols have gained. */
    void fitSymbols() {
        if (!memory.fitsSymbols()) {
            compiler.forgetLayout(this);
            memory.fitSymbols();
        }
    }

    /** Returns the first address reached that has no command. */
    private int runFrom(int start) {
        int address = start;
        while (true) {
            JumpTable table = address < code.end() ? code.table() : repl.tableAt(address);
            if (table == null) {
                processor.reach(address);
                return address;
            }
            address = table.run(this, address);
        }
    }

    /** Running past the last command is a HALT. */
    private void finish(int address) {
        if (address != EXITED) {
            frames.endDrawn(null);
        }
        device.noteEnding(address == EXITED ? PtmlDevice.Ending.EXIT : PtmlDevice.Ending.HALT);
    }

    private long sizeInBytes() {
        Object visit = new Object();
        return memory.sizeInBytes() + video.sizeInBytes(visit) + cursor.tile().sizeInBytes(visit);
    }

    private final class Label implements Subroutine {
        private final int entriesBefore = entries;
        private final int address;

        Label(String name) {
            Integer label = symbols.labels().get(Bytes.encode(name));
            if (label == null) {
                throw Errors.notFound(
                        "Label", Bytes.encode(name), symbols.labels().keySet());
            }
            this.address = label;
        }

        @Override
        public boolean mayHaveMoved() {
            return entries != entriesBefore;
        }

        @Override
        public void run() {
            int end = runFromOutside(address, true);
            if (end != OUTSIDE) {
                finish(end);
            }
        }
    }
}
