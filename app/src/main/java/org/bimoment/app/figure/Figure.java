package org.bimoment.app.figure;

/** Something that can draw itself at any size, in logical pixels. */
public interface Figure {
    void draw(Pen pen, double width, double height);
}
