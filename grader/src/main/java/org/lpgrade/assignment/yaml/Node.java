package org.lpgrade.assignment.yaml;

import java.util.List;
import java.util.Map;

/** A piece of a YAML file with its place. Values stay as typed: {@code 010} is not 8, nor {@code no} false. */
sealed interface Node {
    Position at();

    /** The text is empty where the file gives no value. */
    record Scalar(Position at, String text) implements Node {}

    record Sequence(Position at, List<Node> items) implements Node {}

    record Mapping(Position at, Map<String, Field> fields) implements Node {}

    /** A key, at its own place, and its value. */
    record Field(Position at, String key, Node value) {}
}
