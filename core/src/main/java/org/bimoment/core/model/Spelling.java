package org.bimoment.core.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;

/** Suggests what a mistyped word may have meant. */
public final class Spelling {
    /** One letter's difference in a shorter word makes another word, as with tw and tf. */
    private static final int SHORTEST = 3;

    private static final int LONGEST = 40;

    private Spelling() {}

    /**
     * A question that offers the nearest of the words, with a space before it; empty if none is close. A word is close if no more
     * than a third of its letters differ, or if it starts with the text or the text with it.
     */
    public static String suggestion(String written, Collection<String> words) {
        String typed = written.strip().toLowerCase(Locale.ROOT);
        if (typed.length() < SHORTEST || typed.length() > LONGEST) {
            return "";
        }
        TreeMap<Integer, List<String>> close = new TreeMap<>();
        for (String word : words) {
            String known = word.toLowerCase(Locale.ROOT);
            int distance = editDistance(typed, known);
            if (known.length() >= SHORTEST
                    && (3 * distance <= Math.max(typed.length(), known.length())
                            || known.startsWith(typed)
                            || typed.startsWith(known))) {
                close.computeIfAbsent(distance, any -> new ArrayList<>()).add(word);
            }
        }
        return close.isEmpty()
                ? ""
                : " Did you mean \""
                        + String.join("\" or \"", close.firstEntry().getValue()) + "\"?";
    }

    /** Insertions, deletions, substitutions and swaps of neighbours. */
    private static int editDistance(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int substitution = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                d[i][j] = Math.min(Math.min(d[i - 1][j], d[i][j - 1]) + 1, d[i - 1][j - 1] + substitution);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}
