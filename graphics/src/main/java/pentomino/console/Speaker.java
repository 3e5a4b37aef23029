package pentomino.console;

import java.util.ArrayList;
import java.util.List;

/** The console's one square-wave channel. It never blocks, and with no voice connected it keeps nothing. */
public final class Speaker {
    private final List<Voice> voices = new ArrayList<>();

    public void connect(Voice voice) {
        voices.add(voice);
    }

    /** Appends a tone to the queue, whose tones play once, back to back. */
    public void play(Tone tone) {
        voices.forEach(voice -> voice.play(tone));
    }

    /** Sets the tones that repeat while the queue is empty. */
    public void loop(List<Tone> tones) {
        voices.forEach(voice -> voice.loop(tones));
    }

    /** Sets the wave's height; 32767 is full scale. */
    public void setAmplitude(int amplitude) {
        voices.forEach(voice -> voice.setAmplitude(amplitude));
    }

    /** Empties the queue and the loop. */
    public void silence() {
        voices.forEach(Voice::silence);
    }
}
