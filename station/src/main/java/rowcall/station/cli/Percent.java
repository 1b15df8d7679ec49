package rowcall.station.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;

/** Reads {@code 10%} as 0.1. A bare 0.1 might be either of two shares, so below 1 the sign is needed. */
final class Percent implements CommandLine.ITypeConverter<Double> {
    private static final Pattern FORM = Pattern.compile("(\\d{1,3}(?:[.,]\\d{1,12})?|\\.\\d{1,12})\\h*(%?)");

    @Override
    public Double convert(String typed) {
        Matcher form = FORM.matcher(typed.strip());
        if (form.matches()) {
            double percent = Double.parseDouble(form.group(1).replace(',', '.'));
            if (percent < 100 && (percent >= 1 || percent == 0 || !form.group(2).isEmpty())) {
                return percent / 100;
            }
        }
        throw new CommandLine.TypeConversionException(
                "'" + typed + "' is not a percentage below 100. Write one such as 10%");
    }
}
