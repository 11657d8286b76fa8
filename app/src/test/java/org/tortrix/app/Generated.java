package org.tortrix.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Pages of the manual that are made from the code. */
public final class Generated {
    private Generated() {}

    /** Fails if the page is not as given. With {@code -Dregenerate}, it rewrites the page instead. */
    public static void page(String name, String content) throws IOException {
        Path page = Path.of("docs", name);
        if (System.getProperty("regenerate") != null) {
            Files.createDirectories(page.getParent());
            Files.writeString(page, content);
        }
        assertThat(page)
                .as("%s is out of date; check the change, then run: mvn verify -Dregenerate", page)
                .content(StandardCharsets.UTF_8)
                .isEqualTo(content);
    }
}
