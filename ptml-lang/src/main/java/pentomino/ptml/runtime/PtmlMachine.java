package pentomino.ptml.runtime;

import com.oracle.truffle.api.source.Source;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import pentomino.ptml.parser.Bytes;
import pentomino.support.LanguageContext;
import pentomino.support.Machine;
import pentomino.support.Outcome;
import pentomino.support.Variables;
import pentomino.support.flow.JumpTable;
import pentomino.support.flow.Transfer;
import pentomino.support.text.ProgramFiles;

/** A tile machine with a program in it. */
public final class PtmlMachine extends Machine implements Machine.Subroutines, Machine.Interactive {
    /** The return address of a subroutine that was called from outside. No command has it. */
    static final int OUTSIDE = Transfer.HIGHEST_ADDRESS;

    /** Where HALT goes. Ending by a jump, not an exception, keeps the compiled code for the next run. */
    public static final int HALTED = OUTSIDE - 1;

    /** Where EXIT goes. */
    public static final int EXITED = OUTSIDE - 2;

    private final Code code;
    private final Symbols symbols;
    private final Toolchain toolchain;

    private final Allowance allowance = new Allowance(this::weigh);
    private final Processor processor = new Processor();
    private final LoopStack loops = new LoopStack();
    private final Memory memory;
    private final DataList data;
    private final Keys keys;
    private final Sound sound;
    private final Disk disk;
    private final Monitor monitor;
    private final Frames frames;
    private final Prompt prompt;
    private final MemoryView variables;

    private Video video;
    private Pen pen;
    private Random random;

    public PtmlMachine(LanguageContext context, Source source, Code code, Symbols symbols, Toolchain toolchain) {
        super(context, source);
        this.code = code;
        this.symbols = symbols;
        this.toolchain = toolchain;
        this.memory = new Memory(symbols, allowance);
        this.data = new DataList(code.data());
        this.keys = new Keys(clock());
        this.sound = new Sound(context.console().speaker());
        this.disk = new Disk(new ProgramFiles(context.env(), source));
        this.video = new Video(code.window(), allowance);
        this.pen = new Pen(video, allowance);
        this.random = new Random(context.console().seed());
        this.monitor = new Monitor(this, code.window().scale());
        this.frames = new Frames(this, context.console());
        this.prompt = new Prompt(this, toolchain, symbols, code.end());
        this.variables = new MemoryView(this, symbols);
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

    public Keys keys() {
        return keys;
    }

    public Sound sound() {
        return sound;
    }

    public Disk disk() {
        return disk;
    }

    public Frames frames() {
        return frames;
    }

    public Video video() {
        return video;
    }

    public Pen pen() {
        return pen;
    }

    public Random random() {
        return random;
    }

    @Override
    public Monitor device() {
        return monitor;
    }

    @Override
    protected Outcome run() {
        random = new Random(context().console().seed());
        try {
            frames.begin();
            finish(runFrom(0));
            return Outcome.FINISHED;
        } finally {
            frames.settle();
            if (!monitor.soundsAfterEnd()) {
                sound.cutOff();
            }
        }
    }

    @Override
    protected void reset() {
        clear();
        keys.forgetRepeat();
        sound.resetSettings();
        monitor.reset();
    }

    /** What RESET does before its frame. */
    public void clear() {
        frames.settle();
        processor.clear();
        loops.clear();
        memory.clear();
        data.restore();
        keys.forgetLast();
        sound.quiet();
        monitor.hidePerformance();
        video = new Video(code.window(), allowance);
        pen = new Pen(video, allowance);
    }

    @Override
    public Runnable subroutine(String name) {
        Integer label = symbols.labels().get(Bytes.encode(name));
        if (label == null) {
            throw Faults.notFound("Label", Bytes.encode(name), symbols.labels().keySet());
        }
        return () -> {
            int end = runAside(label, true);
            if (end != OUTSIDE) {
                finish(end);
            }
        };
    }

    @Override
    public Supplier<String> entry(Source lines) {
        return prompt.entry(lines);
    }

    @Override
    public List<String> vocabulary() {
        return prompt.vocabulary();
    }

    @Override
    public Variables variables() {
        return variables;
    }

    @Override
    public Map<String, Object> state() {
        return StateDump.of(this);
    }

    @Override
    public Map<String, Object> stateForDebugger() {
        return StateDump.summaryOf(this);
    }

    /** Runs commands outside the program's own course, which may be in the middle of a command, and keeps its stacks. */
    int runAside(int start, boolean isSubroutine) {
        int resume = processor.reached();
        Processor.CallStack calls = processor.callStack();
        LoopStack.Loop loop = loops.hideLoops();
        try {
            if (isSubroutine) {
                processor.pushReturn(OUTSIDE);
            }
            processor.jump(resume, start);
            frames.settle();
            frames.resume();
            return runFrom(start);
        } finally {
            loops.popTo(loop);
            processor.restore(calls);
            processor.jump(processor.reached(), resume);
            frames.settle();
        }
    }

    /** Makes room for the names that the symbols have gained. */
    void fitSymbols() {
        if (!memory.fitsSymbols()) {
            toolchain.forgetLayout(this);
            memory.fitSymbols();
        }
    }

    /** Returns the first address reached that has no command. */
    private int runFrom(int start) {
        int address = start;
        while (true) {
            JumpTable table = address < code.end() ? code.table() : prompt.tableAt(address);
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
        monitor.noteEnding(address == EXITED ? Monitor.Ending.EXIT : Monitor.Ending.HALT);
    }

    private long weigh() {
        Object weighing = new Object();
        return memory.weigh() + video.weigh(weighing) + pen.tile().weigh(weighing);
    }
}
