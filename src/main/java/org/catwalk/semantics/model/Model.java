package org.catwalk.semantics.model;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** A situation: a value for each name, in the order of its file. A line {@code D_e} names the domain of the sort e. */
public record Model(Map<String, Datum> values) {
    public static final String EXTENSION = ".model";

    private static final String DOMAIN = "D_";
    private static final Pattern DOMAIN_NAME = Pattern.compile("D_[a-z]+");

    public Model {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    public static boolean isModel(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    public static String domainName(String sort) {
        return DOMAIN + sort;
    }

    public static boolean isDomain(String name) {
        return DOMAIN_NAME.matcher(name).matches();
    }

    /** Returns every individual, in the order of first mention. */
    public List<String> individuals() {
        return values.values().stream()
                .flatMap(value -> value.individuals().stream())
                .distinct()
                .toList();
    }

    /** Returns the value of a sort's line. Without one, e has every individual that no other sort has. */
    public Optional<Datum> domain(String sort) {
        Datum written = values.get(domainName(sort));
        if (written != null || !sort.equals("e")) {
            return Optional.ofNullable(written);
        }
        Set<String> others = new HashSet<>();
        values.forEach((name, value) -> others.addAll(isDomain(name) ? value.individuals() : List.of()));
        return Optional.of(new Datum.Members(individuals().stream()
                .filter(name -> !others.contains(name))
                .<Datum>map(Datum.Individual::new)
                .toList()));
    }

    /** Returns the text of its file. */
    public String text() {
        StringBuilder text = new StringBuilder();
        values.forEach(
                (name, value) -> text.append(name).append(" => ").append(value).append('\n'));
        return text.toString();
    }
}
