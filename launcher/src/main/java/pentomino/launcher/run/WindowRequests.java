package pentomino.launcher.run;

import java.nio.file.Path;
import pentomino.launcher.replay.Timeline;
import pentomino.launcher.view.WindowCaptures;
import pentomino.window.Window;
import pentomino.window.WindowListener;

/** Does what the user asks for in the window, on the window's thread. */
record WindowRequests(TaskRunner runner, TaskQueue tasks, WindowCaptures captures) implements WindowListener {
    @Override
    public void closeRequested() {
        tasks.request(TaskQueue.QUIT);
    }

    @Override
    public void backRequested() {
        tasks.request(runner.afterProgram());
    }

    @Override
    public void restartRequested() {
        runner.restartKeepingPause();
    }

    @Override
    public void rewindRequested(boolean oneFrame) {
        runner.timeline()
                .ifPresent(timeline -> runner.window().ifPresent(window -> rewind(timeline, window, oneFrame)));
    }

    @Override
    public void replayStopRequested() {
        runner.window().ifPresent(window -> window.pacer().setPaused(true));
        runner.timeline().ifPresent(Timeline::stopReplay);
    }

    @Override
    public void fileDropped(Path file) {
        tasks.request(runner.playing(file));
    }

    @Override
    public void screenshotRequested() {
        runner.window().ifPresent(captures::saveScreenshot);
    }

    @Override
    public void recordingToggled() {
        runner.window().ifPresent(captures::toggleGif);
    }

    private void rewind(Timeline timeline, Window window, boolean oneFrame) {
        boolean hadFailed = timeline.hasFailed();
        switch (timeline.rewind(oneFrame)) {
            case Timeline.Refused(String reason) -> window.overlays().note(reason);
            case Timeline.Accepted(boolean needsNewRun) -> {
                if (hadFailed) {
                    window.pacer().setPaused(true); // or the error would be back in the next frame
                }
                if (needsNewRun) {
                    tasks.replay();
                }
            }
        }
    }
}
