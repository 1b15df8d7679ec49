package rowcall.reports.content;

/** One labelled line of a report's front page. */
public record Fact(String label, String value) {}
