package org.tortrix.forest.foliage;

import java.util.List;
import org.tortrix.core.parameter.Dimension;

/** The host species, in the order of foliage files. Most tables of Sheehan et al. 1989 have another order. */
public enum Host {
    WF("white fir", true),
    DF("Douglas-fir", false),
    GF("grand fir", true),
    AF("subalpine fir", true),
    ES("Engelmann spruce", false);

    public static final List<Host> ALL = List.of(values());
    public static final int COUNT = 5;
    public static final Dimension DIMENSION = Dimension.of("host", "WF", "DF", "GF", "AF", "ES");

    private final String commonName;
    private final boolean trueFir;

    Host(String commonName, boolean trueFir) {
        this.commonName = commonName;
        this.trueFir = trueFir;
    }

    /** Its place in {@link #ALL} and {@link #DIMENSION}. */
    @SuppressWarnings("EnumOrdinal")
    public int index() {
        return ordinal();
    }

    public String commonName() {
        return commonName;
    }

    public boolean isTrueFir() {
        return trueFir;
    }
}
