package rowcall.instruments.scpi;

import java.util.function.Predicate;

/** What a read-back must say. */
sealed interface Expected {
    boolean accepts(String reply);

    record Near(double value, double tolerance) implements Expected {
        @Override
        public boolean accepts(String reply) {
            return Math.abs(Answer.parse(reply) - value) <= tolerance;
        }

        @Override
        public String toString() {
            return Double.toString(value);
        }
    }

    /** An enumeration in its short form. Some instruments answer in the long form, or in quotes. */
    record Word(String word) implements Expected {
        @Override
        public boolean accepts(String reply) {
            String wanted = unquoted(word);
            String given = unquoted(reply);
            if (given.equalsIgnoreCase(wanted)) {
                return true;
            }
            return wanted.length() >= 3
                    && given.regionMatches(true, 0, wanted, 0, wanted.length())
                    && given.chars().allMatch(Character::isLetter);
        }

        private static String unquoted(String text) {
            boolean quoted = text.length() >= 2 && text.startsWith("\"") && text.endsWith("\"");
            return quoted ? text.substring(1, text.length() - 1) : text;
        }

        @Override
        public String toString() {
            return word;
        }
    }

    record Flag(boolean on) implements Expected {
        @Override
        public boolean accepts(String reply) {
            return Answer.means(on, reply);
        }

        @Override
        public String toString() {
            return on ? "ON" : "OFF";
        }
    }

    /** For replies that only their driver can read. */
    record Satisfying(String wanted, Predicate<String> test) implements Expected {
        @Override
        public boolean accepts(String reply) {
            return test.test(reply);
        }

        @Override
        public String toString() {
            return wanted;
        }
    }
}
