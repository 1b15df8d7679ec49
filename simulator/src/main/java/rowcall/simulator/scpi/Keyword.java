package rowcall.simulator.scpi;

/** A keyword as manuals write it: {@code CHANnel} is {@code CHAN} or {@code CHANNEL}, in any case, and nothing between. */
final class Keyword {
    private Keyword() {}

    static boolean spells(String keyword, String given) {
        return keyword.equalsIgnoreCase(given) || shortForm(keyword).equalsIgnoreCase(given);
    }

    static String shortForm(String keyword) {
        StringBuilder capitals = new StringBuilder(keyword.length());
        for (int i = 0; i < keyword.length(); i++) {
            if (!Character.isLowerCase(keyword.charAt(i))) {
                capitals.append(keyword.charAt(i));
            }
        }
        return capitals.toString();
    }
}
