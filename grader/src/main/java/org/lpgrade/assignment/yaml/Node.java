package org.lpgrade.assignment.yaml;

import java.util.List;
import java.util.Map;

/** A piece of a YAML file with its line, counted from 1. Values stay as typed: {@code 010} is not 8, nor {@code no} false. */
sealed interface Node {
    int line();

    /** The text is empty where the file gives no value. */
    record Scalar(int line, String text) implements Node {}

    record Sequence(int line, List<Node> items) implements Node {}

    record Mapping(int line, Map<String, Field> fields) implements Node {}

    /** A key, on its own line, and its value. */
    record Field(int line, String key, Node value) {}
}
