package pentomino.ptml.runtime.io;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pentomino.console.Speaker;
import pentomino.console.Tone;
import pentomino.ptml.parser.Bytes;
import pentomino.ptml.parser.Numbers;
import pentomino.ptml.runtime.values.Errors;

/** The voice's commands, and the reader of MML. Tones are kept at their stated pitch, which is twice the one heard. */
public final class Sound {
    private static final int TONES_REMEMBERED = 256;
    private static final int LONGEST_TUNE = 1 << 20;
    private static final int LOUDEST = 32_000;
    private static final int FIRST_AMPLITUDE = 1000;
    private static final int FIRST_LENGTH = 400;
    private static final int FIRST_OCTAVE = 4;
    private static final int HIGHEST_OCTAVE = 8;
    private static final int LENGTH_BONUS = 30;
    private static final int SEMITONE_OF_440_HZ = 57;
    private static final List<String> NOTES = List.of("C", "C#", "D", "D#", "E", "F", "F#", "G", "G#", "A", "A#", "B");

    private final Speaker speaker;
    private final Deque<Tone> queued = new ArrayDeque<>();

    private List<Tone> loop = List.of();
    private int amplitude = FIRST_AMPLITUDE;
    private int length = FIRST_LENGTH;
    private int octave = FIRST_OCTAVE;

    /** Until then the speaker is left alone, since another program may be playing. */
    private boolean hasSounded;

    public Sound(Speaker speaker) {
        this.speaker = speaker;
    }

    public void play(String mml) {
        tonesOf(mml).forEach(this::queue);
    }

    public void loop(String mml) {
        loop = tonesOf(mml);
        takeSpeaker().loop(loop.stream().map(Sound::heard).toList());
    }

    public void beep(int hertz, int milliseconds) {
        if (hertz < 0) {
            throw Errors.of("Invalid note frequency", hertz);
        }
        if (milliseconds < 0) {
            throw Errors.of("Invalid note length", milliseconds);
        }
        queue(new Tone(hertz, milliseconds));
    }

    public void setVolume(int volume) {
        amplitude = Math.clamp(volume * 100L, 0, LOUDEST);
        takeSpeaker();
    }

    public void quiet() {
        queued.clear();
        loop = List.of();
        cutOff();
    }

    /** Stops what is heard, and leaves the state as it is. */
    public void cutOff() {
        if (hasSounded) {
            speaker.silence();
        }
    }

    public void resetSettings() {
        amplitude = FIRST_AMPLITUDE;
        length = FIRST_LENGTH;
        octave = FIRST_OCTAVE;
    }

    public Map<String, Object> state() {
        Map<String, Object> state = new LinkedHashMap<>();
        state.put("volume", amplitude);
        state.put("queued", describe(queued));
        state.put("loop", describe(loop));
        return state;
    }

    private void queue(Tone tone) {
        if (queued.size() == TONES_REMEMBERED) {
            queued.removeFirst();
        }
        queued.add(tone);
        takeSpeaker().play(heard(tone));
    }

    private Speaker takeSpeaker() {
        hasSounded = true;
        speaker.setAmplitude(amplitude);
        return speaker;
    }

    private List<Tone> tonesOf(String mml) {
        List<Tone> tones = new ArrayList<>();
        StringBuilder token = new StringBuilder();
        for (int i = 0; i < mml.length(); i++) {
            char c = Bytes.upper(mml.charAt(i));
            if (Bytes.isLetter(c)) {
                obey(token.toString(), tones);
                token.setLength(0);
            }
            if (Bytes.isLetter(c) || Bytes.isDigit(c) || c == '#') {
                token.append(c);
            }
        }
        obey(token.toString(), tones);
        return tones;
    }

    private void obey(String token, List<Tone> tones) {
        if (token.startsWith("L")) {
            length = Math.clamp((long) Numbers.ofValue(token.substring(1)) + LENGTH_BONUS, 0, Integer.MAX_VALUE);
        } else if (token.startsWith("O")) {
            octave = Math.min(Numbers.ofValue(token.substring(1)), HIGHEST_OCTAVE);
        } else if (!token.isEmpty()) {
            if (tones.size() == LONGEST_TUNE) {
                throw Errors.outOfMemory("a tune has at most " + LONGEST_TUNE + " tones");
            }
            int semitone = NOTES.indexOf(token);
            double octavesUp = octave + (semitone - SEMITONE_OF_440_HZ) / 12.0;
            tones.add(new Tone(semitone < 0 ? 0 : 440 * Math.pow(2, octavesUp), length));
        }
    }

    /** The original flips its wave once a period, and its tunes were written by ear. */
    private static Tone heard(Tone stated) {
        return new Tone(stated.hertz() / 2, stated.milliseconds());
    }

    private static List<List<Integer>> describe(Collection<Tone> tones) {
        return tones.stream()
                .map(tone -> List.of((int) Math.round(tone.hertz()), tone.milliseconds()))
                .toList();
    }
}
