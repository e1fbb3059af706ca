package org.bimoment.dist;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import javax.imageio.ImageIO;
import org.bimoment.app.figure.AppIcon;

/** The icon in each system's format. Those of Windows and macOS may both wrap one PNG. */
final class Icons {
    private Icons() {}

    static byte[] of(Platform platform) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(AppIcon.image(platform == Platform.MAC ? 512 : 256), "png", bytes);
        byte[] png = bytes.toByteArray();
        return switch (platform) {
            case LINUX -> png;
            // One image, whose width and height of 0 mean 256, with one plane of 32 bits.
            case WINDOWS ->
                ByteBuffer.allocate(22 + png.length)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .put(new byte[] {0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 1, 0, 32, 0})
                        .putInt(png.length)
                        .putInt(22)
                        .put(png)
                        .array();
            case MAC ->
                ByteBuffer.allocate(16 + png.length)
                        .put("icns".getBytes(StandardCharsets.US_ASCII))
                        .putInt(16 + png.length)
                        .put("ic09".getBytes(StandardCharsets.US_ASCII))
                        .putInt(8 + png.length)
                        .put(png)
                        .array();
        };
    }
}
