package org.bimoment.app.ui;

import com.sun.glass.ui.monocle.NativePlatform;
import com.sun.glass.ui.monocle.NativePlatformFactory;
import com.sun.glass.ui.monocle.NativeScreen;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.CRC32;
import javafx.geometry.Bounds;

/**
 * Stands in for the display. It takes each frame that JavaFX's own pulse has rendered, and notes when it came and what it showed.
 * It knows nothing of the application, so it judges every release alike.
 */
final class ScreenTap {
    /** A frame, with a checksum of the pixels in each watched area. */
    record Frame(long nanos, List<Long> checksums) {}

    private static final int BYTES_PER_PIXEL = 4;

    private final List<Frame> frames = new CopyOnWriteArrayList<>();
    private final ByteBuffer display =
            ByteBuffer.allocateDirect(1600 * 1000 * BYTES_PER_PIXEL).order(ByteOrder.nativeOrder());
    private volatile List<Bounds> watched = List.of();

    /** JavaFX must have started on Monocle. */
    ScreenTap() throws ReflectiveOperationException {
        NativePlatform platform = NativePlatformFactory.getNativePlatform();
        Field screens = NativePlatform.class.getDeclaredField("screens");
        screens.setAccessible(true);
        Object headless = ((List<?>) screens.get(platform)).get(0);
        Object tap = Proxy.newProxyInstance(
                NativeScreen.class.getClassLoader(),
                new Class<?>[] {NativeScreen.class},
                (proxy, method, arguments) -> {
                    if (method.getName().equals("uploadPixels")) {
                        take((Buffer) arguments[0], (int) arguments[3]);
                    }
                    return Set.of("uploadPixels", "swapBuffers").contains(method.getName())
                            ? null
                            : method.invoke(headless, arguments);
                });
        screens.set(platform, List.of(tap));
    }

    /** Forgets the frames so far, and watches these areas of the scene from now on. */
    void watch(Bounds... areas) {
        watched = List.of(areas);
        frames.clear();
    }

    List<Frame> frames() {
        return List.copyOf(frames);
    }

    /** A frame has come once it is copied whole, as a display would copy it. */
    private synchronized void take(Buffer pixels, int width) {
        display.clear();
        if (pixels instanceof IntBuffer ints) {
            display.asIntBuffer().put(ints.duplicate().rewind());
        } else {
            display.put(((ByteBuffer) pixels).duplicate().rewind());
        }
        long now = System.nanoTime();
        frames.add(new Frame(
                now, watched.stream().map(area -> checksum(area, width)).toList()));
    }

    private long checksum(Bounds area, int width) {
        CRC32 sum = new CRC32();
        for (int row = (int) area.getMinY(); row < (int) area.getMaxY(); row++) {
            sum.update(display.slice(
                    BYTES_PER_PIXEL * (row * width + (int) area.getMinX()), BYTES_PER_PIXEL * (int) area.getWidth()));
        }
        return sum.getValue();
    }
}
