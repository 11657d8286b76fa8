package org.tortrix.core.result;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A table that a model can give. It is written to {@code NAME.csv}, with the columns {@code
 * alternative,replicate,site,year} before its own.
 *
 * @param onRequest whether a scenario must ask for it under {@code outputs}
 */
public record TableSpec(String name, String description, List<Column> columns, boolean onRequest)
        implements Serializable {
    /** The table that every model gives, with exactly one row for each site and year. */
    public static final String YEARS = "years";

    public TableSpec {
        columns = List.copyOf(columns);
    }

    public static TableSpec always(String name, String description, Column... columns) {
        return new TableSpec(name, description, List.of(columns), false);
    }

    public static TableSpec onRequest(String name, String description, Column... columns) {
        return new TableSpec(name, description, List.of(columns), true);
    }

    public Optional<Column> column(String columnName) {
        return columns.stream()
                .filter(column -> column.name().equals(columnName))
                .findFirst();
    }

    /** The column's position, by name. */
    public int indexOf(Column column) {
        for (int i = 0; i < columns.size(); i++) {
            if (columns.get(i).name().equals(column.name())) {
                return i;
            }
        }
        throw new IllegalArgumentException("the table " + name + " has no column " + column.name());
    }

    /** Written out, as Java would otherwise build this method at every start. */
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof TableSpec other
                && name.equals(other.name)
                && description.equals(other.description)
                && onRequest == other.onRequest
                && columns.equals(other.columns);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
