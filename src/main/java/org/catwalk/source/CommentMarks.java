package org.catwalk.source;

/** What opens and closes a comment that is passed over like white space. Comments nest, unless they end with their line. */
record CommentMarks(String opener, String closer) {
    /** Returns the offset after the comment that opens at an offset, or −1 if one that nests is never closed. */
    int end(String text, int start) {
        boolean nests = !closer.equals("\n");
        int offset = start + opener.length();
        int depth = 1;
        while (depth > 0 && offset < text.length()) {
            boolean opens = nests && text.startsWith(opener, offset);
            boolean closes = !opens && text.startsWith(closer, offset);
            depth += opens ? 1 : closes ? -1 : 0;
            offset += opens ? opener.length() : closes ? closer.length() : 1;
        }
        return depth > 0 && nests ? -1 : offset;
    }
}
