package pentomino.console;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Turns the speaker's tones into samples, at the pace of whoever asks: an audio device or a recording. */
public final class Voice {
    public static final int SAMPLE_RATE = 44_100;
    /** Tones queued beyond this many are dropped: hours of music, but a bound for a loop that only queues. */
    private static final int LONGEST_QUEUE = 1 << 20;

    private final Runnable onFirstTone;
    private final Deque<Tone> queue = new ArrayDeque<>();
    private List<Tone> loop = List.of();
    private int loopIndex;
    private long samplesIntoQueued;
    private long samplesIntoLooped;
    private int amplitude = 1000;
    private double phase;
    private boolean used;
    private boolean muted;

    /** The callback lets an audio device stay closed until there is something to hear */
    public Voice(Runnable onFirstTone) {
        this.onFirstTone = onFirstTone;
    }

    /** A muted voice drops queued tones. It keeps its loop and amplitude, for when it is heard again. */
    public synchronized void setMuted(boolean muted) {
        this.muted = muted;
    }

    public synchronized boolean hasQueuedTones() {
        return !queue.isEmpty();
    }

    /** Fills the start of the buffer with the next mono samples. */
    public synchronized void render(short[] samples, int count) {
        for (int i = 0; i < count; i++) {
            double hertz = muted ? 0 : advance();
            phase = (phase + hertz / SAMPLE_RATE) % 1;
            samples[i] = (short) (hertz == 0 ? 0 : phase < 0.5 ? amplitude : -amplitude);
        }
    }

    synchronized void play(Tone tone) {
        if (!muted && tone.milliseconds() > 0 && queue.size() < LONGEST_QUEUE) {
            queue.add(tone);
            noteUse();
        }
    }

    synchronized void loop(List<Tone> tones) {
        loop = tones.stream().filter(tone -> tone.milliseconds() > 0).toList();
        loopIndex = 0;
        samplesIntoLooped = 0;
        noteUse();
    }

    synchronized void setAmplitude(int amplitude) {
        this.amplitude = amplitude;
    }

    synchronized void silence() {
        queue.clear();
        samplesIntoQueued = 0;
        loop = List.of();
    }

    /** Moves on by one sample and returns its pitch. */
    private double advance() {
        if (!queue.isEmpty()) {
            Tone tone = queue.getFirst();
            if (++samplesIntoQueued >= samplesOf(tone)) {
                queue.removeFirst();
                samplesIntoQueued = 0;
            }
            return tone.hertz();
        }
        if (loop.isEmpty()) {
            return 0;
        }
        Tone tone = loop.get(loopIndex);
        if (++samplesIntoLooped >= samplesOf(tone)) {
            loopIndex = (loopIndex + 1) % loop.size();
            samplesIntoLooped = 0;
        }
        return tone.hertz();
    }

    private static long samplesOf(Tone tone) {
        return (long) tone.milliseconds() * SAMPLE_RATE / 1000;
    }

    private void noteUse() {
        if (!used) {
            used = true;
            onFirstTone.run();
        }
    }
}
