package org.lpgrade.common;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * One-step stream pipelines as plain loops, for the code that runs for every cell or tableau. Tableaux are small, and
 * without the optimising compiler setting a stream up costs several times its work. The lists returned are immutable.
 */
public final class Lists {
    private Lists() {}

    public static <T> List<T> tabulate(int size, IntFunction<? extends T> element) {
        T[] elements = array(size);
        for (int k = 0; k < size; k++) {
            elements[k] = element.apply(k);
        }
        return List.of(elements);
    }

    /** The numbers from 0 and below {@code size} that pass the test. */
    public static List<Integer> indices(int size, IntPredicate test) {
        List<Integer> passed = new ArrayList<>(size);
        for (int k = 0; k < size; k++) {
            if (test.test(k)) {
                passed.add(k);
            }
        }
        return List.copyOf(passed);
    }

    public static <T, R> List<R> map(List<T> list, Function<? super T, ? extends R> function) {
        R[] results = array(list.size());
        for (int k = 0; k < results.length; k++) {
            results[k] = function.apply(list.get(k));
        }
        return List.of(results);
    }

    public static <T, R> List<R> flatMap(List<T> list, Function<? super T, ? extends List<? extends R>> function) {
        List<R> results = new ArrayList<>();
        for (int k = 0, size = list.size(); k < size; k++) {
            results.addAll(function.apply(list.get(k)));
        }
        return List.copyOf(results);
    }

    public static <T> List<T> filter(List<T> list, Predicate<? super T> test) {
        List<T> passed = new ArrayList<>();
        for (int k = 0, size = list.size(); k < size; k++) {
            T element = list.get(k);
            if (test.test(element)) {
                passed.add(element);
            }
        }
        return List.copyOf(passed);
    }

    public static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
        List<T> both = new ArrayList<>(first);
        both.addAll(second);
        return List.copyOf(both);
    }

    /** Compares the elements two by two, which for a few large ones is cheaper than hashing them. */
    public static <T> List<T> distinct(List<T> list) {
        List<T> distinct = new ArrayList<>();
        for (T element : list) {
            if (!distinct.contains(element)) {
                distinct.add(element);
            }
        }
        return List.copyOf(distinct);
    }

    public static <T> Optional<T> first(List<T> list, Predicate<? super T> test) {
        int index = indexWhere(list, test, true);
        return index < 0 ? Optional.empty() : Optional.of(list.get(index));
    }

    /** Of equally great elements, the first. */
    public static <T> Optional<T> max(List<T> list, Comparator<? super T> order) {
        return list.isEmpty() ? Optional.empty() : Optional.of(Collections.max(list, order));
    }

    public static <T> boolean any(List<T> list, Predicate<? super T> test) {
        return indexWhere(list, test, true) >= 0;
    }

    public static <T> boolean none(List<T> list, Predicate<? super T> test) {
        return indexWhere(list, test, true) < 0;
    }

    public static <T> boolean all(List<T> list, Predicate<? super T> test) {
        return indexWhere(list, test, false) < 0;
    }

    public static <T> int count(List<T> list, Predicate<? super T> test) {
        int count = 0;
        for (int k = 0, size = list.size(); k < size; k++) {
            count += test.test(list.get(k)) ? 1 : 0;
        }
        return count;
    }

    private static <T> int indexWhere(List<T> list, Predicate<? super T> test, boolean outcome) {
        for (int k = 0, size = list.size(); k < size; k++) {
            if (test.test(list.get(k)) == outcome) {
                return k;
            }
        }
        return -1;
    }

    @SuppressWarnings("unchecked") // It never leaves this class: List.of copies it.
    private static <T> T[] array(int size) {
        return (T[]) new Object[size];
    }
}
