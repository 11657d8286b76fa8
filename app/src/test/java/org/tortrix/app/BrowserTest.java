package org.tortrix.app;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrowserTest {
    @Test
    void hearsConsoleErrors(@TempDir Path folder) throws IOException {
        Path page = Files.writeString(folder.resolve("page.html"), "<p>Larch</p><script>missing()</script>");
        try (Browser browser = Browser.open(folder)) {
            browser.go(page.toUri().toString());
            browser.awaitText("p", "Larch");
            assertThatThrownBy(browser::assertQuiet).hasMessageContaining("missing is not defined");
        }
    }
}
