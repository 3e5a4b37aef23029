/** Runs on the JVM: has TeaVM compile the engine, tells it what to substitute, and makes the page's template. */
package pentomino.web.build;
