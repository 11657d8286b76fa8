package org.tortrix.benchmarks;

/** Prints a table row by row, so that a long measurement shows its progress. */
final class Markdown {
    private Markdown() {}

    static void table(String title, String... header) {
        System.out.println("\n## " + title + "\n");
        row(header);
        System.out.println("|" + "---|".repeat(header.length));
    }

    static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    static void note(String text) {
        System.out.println("\n" + text);
    }
}
