package rowcall.framework.program;

import java.util.List;

/** The rows that the user asks for and those to leave out, by symbol. With no {@code only}, all are asked for. */
public record Selection(List<String> only, List<String> skip) {
    public static final Selection ALL = new Selection(List.of(), List.of());
}
