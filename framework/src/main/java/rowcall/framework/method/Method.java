package rowcall.framework.method;

/** A way of measuring that plans can name. Found through {@code ServiceLoader}. */
public interface Method {
    /** The key that selects it: {@code gain} in {@code measure: {gain: OUT}}. */
    String name();

    /** Reads a row's arguments, before anything is powered. A key that it never asks for is refused as unknown. */
    Measurement read(Arguments arguments);
}
