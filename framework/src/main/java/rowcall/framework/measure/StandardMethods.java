package rowcall.framework.measure;

import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import rowcall.framework.method.Arguments;
import rowcall.framework.method.Measurement;
import rowcall.framework.method.Method;
import rowcall.limits.BadInput;

/** The bundled methods, and those that users' jars add. */
public final class StandardMethods {
    private StandardMethods() {}

    /** Every method by name. */
    public static Map<String, Method> load() {
        Map<String, Method> methods = new TreeMap<>();
        Stream.of(
                        new Named("voltage", DcMethods::voltage),
                        new Named("current", DcMethods::current),
                        new Named("dnl", Dnl::read),
                        new Named("level", LevelMethods::level),
                        new Named("amplitude", LevelMethods::amplitude),
                        new Named("swing", LevelMethods::swing),
                        new Named("gain", LevelMethods::gain),
                        new Named("distortion", LevelMethods::distortion),
                        new Named("rise", arguments -> EdgeMethods.edgeTime(arguments, true)),
                        new Named("fall", arguments -> EdgeMethods.edgeTime(arguments, false)),
                        new Named("delay", EdgeMethods::delay),
                        new Named("time", TimingMethods::time),
                        new Named("width", TimingMethods::width),
                        new Named("rate", TimingMethods::rate),
                        new Named("period", TimingMethods::period),
                        new Named("duty", TimingMethods::duty),
                        new Named("response", SineMethods::response),
                        new Named("crosstalk", SineMethods::crosstalk),
                        new Named("search", Search::read),
                        new Named("change", DerivedMethods::change),
                        new Named("subtract", DerivedMethods::subtract),
                        new Named("ratio", DerivedMethods::ratio),
                        new Named("difference", DerivedMethods::difference))
                .forEach(method -> methods.put(method.name(), method));
        for (Method added : ServiceLoader.load(Method.class, Method.class.getClassLoader())) {
            if (methods.putIfAbsent(added.name(), added) != null) {
                throw new BadInput(added.getClass().getName() + " adds the method '" + added.name()
                        + "', which exists. Give it another name.");
            }
        }
        return methods;
    }

    private record Named(String name, Function<Arguments, Measurement> reader) implements Method {
        @Override
        public Measurement read(Arguments arguments) {
            return reader.apply(arguments);
        }
    }
}
