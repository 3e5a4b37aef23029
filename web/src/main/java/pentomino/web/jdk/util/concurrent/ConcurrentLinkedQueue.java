package pentomino.web.jdk.util.concurrent;

import java.util.ArrayDeque;

/** A worker has one thread. */
@SuppressWarnings("serial") // never serialised
public final class ConcurrentLinkedQueue<E> extends ArrayDeque<E> {}
