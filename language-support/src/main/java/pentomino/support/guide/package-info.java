/** What a language offers someone who starts with it: a first program, charts, and source made from a picture. */
package pentomino.support.guide;
