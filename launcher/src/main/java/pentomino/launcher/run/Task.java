package pentomino.launcher.run;

/** What has the window for a while: a run of programs, or the picker. */
interface Task {
    /** Returns the exit status. */
    int run();

    /** Ends it as soon as can be. Any thread may call this; it does not wait. */
    void cancel();

    /** Whether a program is at work, and not only being shown after its end. */
    boolean isRunning();
}
