package org.tortrix.core.schema;

import java.util.Optional;

/**
 * One key of a scenario. Its unit stands in its name.
 *
 * @param fallback the value where the scenario gives none
 * @param prominent whether forms and help show it before the rest
 */
public record Key<T>(
        String name, Type<T> type, String description, boolean isRequired, Optional<T> fallback, boolean prominent) {
    public static <T> Key<T> required(String name, Type<T> type, String description) {
        return new Key<>(name, type, description, true, Optional.empty(), true);
    }

    public static <T> Key<T> optional(String name, Type<T> type, String description) {
        return new Key<>(name, type, description, false, Optional.empty(), false);
    }

    public static <T> Key<T> withDefault(String name, Type<T> type, T fallback, String description) {
        return new Key<>(name, type, description, false, Optional.of(fallback), false);
    }

    public Key<T> asProminent() {
        return new Key<>(name, type, description, isRequired, fallback, true);
    }

    public Key<T> asRequired() {
        return required(name, type, description);
    }

    Key<T> asOptional() {
        return optional(name, type, description);
    }

    String missing() {
        return "the key \"" + name + "\" is missing (" + description + ")";
    }
}
