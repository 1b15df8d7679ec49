package rowcall.reports.content;

/** A report's conclusion: a word or two, and a sentence that says why. */
public record Headline(String word, Tone tone, String reason) {}
