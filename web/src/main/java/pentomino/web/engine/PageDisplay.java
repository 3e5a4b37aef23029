package pentomino.web.engine;

import org.teavm.jso.typedarrays.Int16Array;
import org.teavm.jso.typedarrays.Int32Array;
import pentomino.console.Canvas;
import pentomino.console.Device;
import pentomino.console.Display;
import pentomino.console.Keyboard;
import pentomino.console.Pacer;
import pentomino.console.Voice;

/** The page as the console's window. */
final class PageDisplay implements Display {
    private static final double NANOS_PER_MILLI = 1e6;

    private final Host host;
    private final Waiting waiting;
    private final Pacer pacer = new Pacer();
    private final PageInput input = new PageInput(pacer);

    PageDisplay(Host host, Waiting waiting, Device device) {
        this.host = host;
        this.waiting = waiting;
        pacer.setSpeed(host.game().getSpeed());
        host.showControls(
                device.controls(),
                device.gamepad().entrySet().stream()
                        .map(button -> button.getKey() + "=" + button.getValue().scriptName())
                        .toArray(String[]::new));
    }

    @Override
    public boolean wantsPicture() {
        return host.wantsPicture();
    }

    @Override
    public void show(Canvas picture, Device device) {
        host.showPicture(
                Int32Array.fromJavaArray(picture.pixels()),
                picture.width(),
                picture.height(),
                device.title(),
                device.notice());
    }

    @Override
    public boolean deliverInput(Keyboard keyboard, Device device) {
        boolean pointed = false;
        for (Input next = host.nextInput(); next != null; next = host.nextInput()) {
            pointed |= input.deliver(next, keyboard, device);
        }
        return pointed;
    }

    @Override
    public Pacer pacer() {
        return pacer;
    }

    @Override
    public boolean awaitTurn() throws InterruptedException {
        long left = pacer.nanosUntilTurn();
        if (left > 0) {
            waiting.sleep(left / NANOS_PER_MILLI);
        } else {
            waiting.yieldIfDue();
        }
        return left <= 0 || pacer.isDue();
    }

    @Override
    public void sleep(long nanos) throws InterruptedException {
        waiting.sleep(nanos / NANOS_PER_MILLI);
    }

    @Override
    public boolean hasChords() {
        return false;
    }

    @Override
    public Voice newVoice() {
        return new Sound(host).voice;
    }

    @Override
    public void showMessage(String text) {
        host.showMessage(text);
    }

    @Override
    public void awaitDismissal() throws InterruptedException {
        while (host.isShowingMessage()) {
            waiting.sleepBriefly();
        }
    }

    /** A voice that costs nothing before its first tone. */
    private static final class Sound {
        private final Host host;
        private final Voice voice = new Voice(this::start);

        Sound(Host host) {
            this.host = host;
        }

        private void start() {
            host.startSound(Voice.SAMPLE_RATE, count -> {
                short[] samples = new short[count];
                voice.render(samples, count);
                return Int16Array.fromJavaArray(samples);
            });
        }
    }
}
