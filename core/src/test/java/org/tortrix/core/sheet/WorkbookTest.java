package org.tortrix.core.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.InputFile;

class WorkbookTest {
    private static final Heading DATE = Heading.of("date");
    private static final Heading VALUE = Heading.of("value");

    @Test
    void findsTheSheetAndReadsTypedCells() throws IOException {
        Sheet sheet = SheetReader.of(InputFile.of("misnamed.csv", book())).read(DATE, VALUE);
        Row row = sheet.rows().get(0);
        assertThat(row.date(sheet.field(DATE))).isEqualTo(LocalDate.of(1963, 5, 1));
        assertThat(sheet.rows())
                .extracting(each -> each.number(sheet.field(VALUE)))
                .containsExactly(1.234, 2.5, 35.0);
        assertThat(row.place()).hasToString("misnamed.csv, sheet \"Data\", line 4");
    }

    @Test
    void namesTheSheetsWhenOneIsMissing() throws IOException {
        InputFile file = InputFile.of("b.xlsx", book());
        assertThatThrownBy(
                        () -> SheetReader.of(file, new SheetOptions("Dta", null, null, SheetOptions.Offered.AS_KEYS)))
                .hasMessageContaining("did you mean \"Data\"");
    }

    @Test
    void refusesADamagedWorkbook() throws IOException {
        InputFile file = InputFile.of("b.xlsx", Arrays.copyOf(book(), 500));
        assertThatThrownBy(() -> SheetReader.of(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("damaged");
    }

    @Test
    void refusesAWorkbookWhosePartDoesNotMatchItsChecksum() throws IOException {
        byte[] bytes = book();
        // The checksum stands 16 bytes into a part's entry in the archive's directory.
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2") + 16]++;
        assertThatThrownBy(() -> SheetReader.of(InputFile.of("b.xlsx", bytes))).hasMessageContaining("damaged");
    }

    @Test
    void refusesAWorkbookThatUnpacksBeyondTheLimit() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            byte[] megabyte = new byte[1 << 20];
            for (int i = 0; i <= SheetReader.MAX_UNPACKED_BYTES >> 20; i++) {
                zip.write(megabyte);
            }
        }
        assertThatThrownBy(() -> SheetReader.of(InputFile.of("b.xlsx", bytes.toByteArray())))
                .hasMessageContaining("limit of 256 MB");
    }

    private static byte[] book() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "Read me");
            Worksheet data = book.newWorksheet("Data");
            data.value(0, 0, "A title");
            data.value(2, 1, "Date");
            data.value(2, 2, "Value");
            data.value(3, 1, LocalDate.of(1963, 5, 1));
            data.style(3, 1).format("dd/mm/yyyy").set();
            data.value(3, 2, 1.234);
            data.value(4, 2, "2,5");
            data.value(5, 2, 0.35);
            data.style(5, 2).format("0%").set();
        }
        return bytes.toByteArray();
    }
}
