package org.tortrix.core.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodePagesTest {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Forêt créée à l’été « Évêché »",
                "Größe über Maß, „Höhe“",
                "Þórðarhöfði",
                "määrä, Hyytiälä, pääty",
                "SÃO JOÃO, estações, n.º 3",
                "¿Año? ¡Sí!",
                "Tmax (°C), ±0.5°, ±½°",
                "12 €/m³; 5 µm; 3 m²; 1½ in",
                "45°30’N – © 2020 … cœur",
                "n°1 ×10³ ‰",
                "Ærø, Ålesund"
            })
    void westernTextIsRead(String text) {
        assertThat(read(text.getBytes(WESTERN))).isEqualTo(text);
    }

    @Test
    void utf8KeepsItsLettersBesideAStrayByte() throws IOException {
        ByteArrayOutputStream mixed = new ByteArrayOutputStream();
        mixed.write("\ufeffForêt d’été\n".getBytes(StandardCharsets.UTF_8));
        mixed.write("Noël\n".getBytes(WESTERN));
        assertThat(read(mixed.toByteArray())).isEqualTo("Forêt d’été\nNoël\n");
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251, Сосновка",
        "KOI8-R, Сосновка",
        "windows-1253, Πάρνηθα",
        "GBK, 长白山",
        "GBK, 北京",
        "windows-31j, 北海道",
        "windows-31j, カラマツ",
        "x-windows-949, 설악산",
        "x-MacRoman, Forêt de Montréal",
        "IBM850, Montréal",
        "windows-1250, Białowieża"
    })
    void aNameInAnotherCodePageIsRefusedHoweverOftenItStands(String charset, String name) {
        byte[] bytes = ("stand,year\n" + (name + ",2001\n").repeat(200)).getBytes(Charset.forName(charset));
        assertThatThrownBy(() -> read(bytes))
                .hasMessageStartingWith("a.csv, line 2: the encoding")
                .hasMessageContaining("save the file as UTF-8");
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251, Этот участок леса находится на северном склоне горы и состоит в основном из старой лиственницы и молодой сосны",
        "windows-1251, Январь был тёплым и поэтому старая лиственница на северном склоне горы рано начала расти в этом году",
        "windows-1253, Άνοιξη στο δάσος της βόρειας πλαγιάς όπου τα περισσότερα δέντρα είναι παλιά έλατα και νεαρά πεύκα",
        "GBK, 这个样地位于山的北面 主要是天然林 我们在今年春天进行了调查 发现大部分树木的生长情况都比较好 没有明显的问题",
        "windows-31j, この調査地は山の北側にあり おもにカラマツの林です 今年の春に調べたところ ほとんどの木はよく育っていました",
        "x-windows-949, 이 조사지는 산의 북쪽에 있으며 대부분 오래된 나무로 이루어져 있습니다 올해 봄에 조사한 결과 상태가 좋았습니다"
    })
    void enoughTextShowsItsCodePage(String charset, String remark) {
        String text = "stand,remark\n1," + remark + "\n";
        assertThat(read(text.getBytes(Charset.forName(charset)))).isEqualTo(text);
    }

    private static String read(byte[] bytes) {
        return InputFile.of("a.csv", bytes).text();
    }
}
