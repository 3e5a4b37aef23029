package pentomino.launcher.replay;

/** What a path held at some time. */
sealed interface FileState {
    record Missing() implements FileState {}

    /** A folder that a replay has made. */
    record Folder() implements FileState {}

    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Content(byte[] bytes) implements FileState {}
}
