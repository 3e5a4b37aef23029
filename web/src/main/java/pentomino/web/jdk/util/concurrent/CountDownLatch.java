package pentomino.web.jdk.util.concurrent;

/** A worker has no other thread that could wait for it. */
public final class CountDownLatch {
    public CountDownLatch(int count) {}

    public void countDown() {}
}
