package org.tortrix.core.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.Place;
import org.tortrix.core.input.Spelling;

/** The models on the class path. */
public final class Models {
    private static final List<Model> ALL = ServiceLoader.load(Model.class, Model.class.getClassLoader()).stream()
            .map(ServiceLoader.Provider::get)
            .sorted(Comparator.comparing(Model::id))
            .toList();

    private Models() {}

    public static List<Model> all() {
        return ALL;
    }

    public static Optional<Model> find(String id) {
        return ALL.stream().filter(model -> model.id().equalsIgnoreCase(id)).findFirst();
    }

    public static Model named(String id, Place place) {
        return find(id).orElseThrow(() -> new InputException(
                place, Spelling.unknown("model", id, ALL.stream().map(Model::id).toList())));
    }
}
