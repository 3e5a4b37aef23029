package pentomino.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VoiceTest {
    @Test
    void aMutedVoiceDropsItsTonesAndKeepsItsLoop() {
        Voice voice = new Voice(() -> {});
        short[] samples = new short[10];
        voice.setMuted(true);
        voice.play(new Tone(440, 100));
        voice.loop(List.of(new Tone(220, 100)));
        voice.render(samples, samples.length);
        assertThat(samples).containsOnly(0);
        assertThat(voice.hasQueuedTones()).isFalse();

        voice.setMuted(false);
        voice.render(samples, samples.length);
        assertThat(samples).containsOnly(1000);
    }

    @Test
    void theLoopGoesOnFromWhereAQueuedToneInterruptedIt() {
        Voice voice = new Voice(() -> {});
        voice.loop(List.of(new Tone(100, 1000), new Tone(300, 1000)));
        assertThat(pitchOfNextHalfSecond(voice)).isBetween(98, 102);
        voice.play(new Tone(700, 500));
        assertThat(pitchOfNextHalfSecond(voice)).isBetween(698, 702);
        assertThat(pitchOfNextHalfSecond(voice)).isBetween(98, 102);
        assertThat(pitchOfNextHalfSecond(voice)).isBetween(298, 302);
        voice.silence();
        assertThat(pitchOfNextHalfSecond(voice)).isZero();
    }

    private static int pitchOfNextHalfSecond(Voice voice) {
        short[] samples = new short[Voice.SAMPLE_RATE / 2];
        voice.render(samples, samples.length);
        return (int) IntStream.range(1, samples.length)
                .filter(i -> samples[i] != samples[i - 1])
                .count();
    }
}
