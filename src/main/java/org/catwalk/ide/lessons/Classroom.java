package org.catwalk.ide.lessons;

import java.nio.file.Path;
import org.catwalk.lesson.Lesson;
import org.catwalk.lesson.Work;

/** The window, as a lesson needs it. */
public interface Classroom {
    void prepare(Lesson.Setup setup);

    /** Switches advice off or on for the grammar of the page in front. */
    void withholdAdvice(boolean withheld);

    /** Collects what the student has done. It counts as finished if the proof by hand is. */
    Work work(Lesson.Setup setup, String answer);

    /** The places outside the lesson where a student works. */
    enum Place {
        PANE,
        EDITOR,
        SENTENCE
    }

    /** Gives the keyboard to such a place. */
    void focus(Place place);

    /** Takes away what a page has put in the window, but leaves its grammar open. */
    void tidy();

    void leave();

    void teach(Lesson lesson);

    void open(Path lesson);
}
