package rowcall.station.web;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import rowcall.limits.BadInput;
import rowcall.limits.Names;
import tools.jackson.databind.JsonNode;

/** The members of a request's JSON object, or its query. A misspelt name is refused, never passed over. */
final class Fields {
    private final JsonNode object;

    Fields(JsonNode object, List<String> known) {
        if (!object.isObject()) {
            throw new BadInput("the request is not a JSON object. Send one in braces.");
        }
        for (String name : object.propertyNames()) {
            if (!known.contains(name)) {
                throw Names.unknown("field", name, known);
            }
        }
        this.object = object;
    }

    /** Empty if it is left out. */
    String text(String name) {
        JsonNode value = given(name, JsonNode::isString, "text, in quotes");
        return value == null ? "" : value.stringValue();
    }

    boolean flag(String name) {
        JsonNode value = given(name, JsonNode::isBoolean, "true or false");
        return value != null && value.booleanValue();
    }

    @Nullable
    Integer count(String name) {
        JsonNode value = given(name, JsonNode::isInt, "a whole number");
        return value == null ? null : value.intValue();
    }

    /** Of a query, where everything is text. */
    long digits(String name) {
        if (!text(name).matches("\\d{1,18}")) {
            throw new BadInput("'" + name + "' must be a whole number.");
        }
        return Long.parseLong(text(name));
    }

    private @Nullable JsonNode given(String name, Predicate<JsonNode> fits, String kind) {
        JsonNode value = object.get(name);
        if (value == null || value.isNull()) {
            return null;
        }
        if (!fits.test(value)) {
            throw new BadInput("'" + name + "' must be " + kind + ".");
        }
        return value;
    }
}
