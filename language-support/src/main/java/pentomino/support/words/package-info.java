/** One description of a language's words. The reference pages, suggestions and completion are made from it. */
package pentomino.support.words;
