/**
 * What a Java host needs beside the polyglot API: a context's pixels, keys, frames and window. This package stays
 * stable from release to release.
 */
package pentomino.embed;
