format: 1
id: guide-examples
title: "Симплекс-метод и искусственный базис: примеры"
language: ru
problems:
  - id: guide-example-1
    source: L. V. Goryachev, The Linear Programming Problem (2003), example 1
    minimize: x1 + x2 + x3
    subject_to:
      - x1 - x4 - 2x6 = 5
      - x2 + 2x4 - 3x5 + x6 = 3
      - x3 + 2x4 - 5x5 + 6x6 = 5
    method: simplex
    answer: {objective: 71/10, x: [71/10, 0, 0, 13/10, 0, 2/5]}
    note: >-
      The printed statement has lost constraint 2, and has -2x4 in constraint 3. Only this reading gives the
      printed optimum of 71/10.

  - id: guide-example-2
    source: L. V. Goryachev, The Linear Programming Problem (2003), example 2
    maximize: 2x1 + 7x2
    subject_to:
      - -2x1 + 3x2 <= 14
      - x1 + x2 <= 8
    method: simplex
    answer: {objective: 46, x: [2, 6]}
    note: The guide's last tableau shows 40, but the objective at its own point (2, 6) is 46.

  - id: guide-example-3
    source: L. V. Goryachev, The Linear Programming Problem (2003), example 3
    minimize: x1 + 2x2 - 2x3 + x4 + x5
    subject_to:
      - 2x1 - x2 - 2x4 - 2x5 = 4
      - -x1 + 2x2 + x3 + x4 = 8
      - x1 - 2x2 + 2x4 + 3x5 = 6
    method: big-m
    answer: {objective: -18, x: [3, 0, 11, 0, 1]}
    note: >-
      The guide states the objective with -3x3, but its tableaux and its optimum of -18 use -2x3. Its answer has
      x5 = 5 for x5 = 1.

  - id: guide-example-4
    source: L. V. Goryachev, The Linear Programming Problem (2003), example 4
    maximize: x4 - x5
    subject_to:
      - 2x2 - x3 - x4 + x5 >= 0
      - -2x1 + 2x3 - x4 + x5 >= 0
      - x1 - 2x2 - x4 + x5 >= 0
      - x1 + x2 + x3 = 1
    method: big-m
    answer: {objective: 0, x: [2/5, 1/5, 2/5, 0, 0]}
    note: >-
      The guide states max x4 + x5, which is unbounded; its tableaux have x4 - x5. It answers 2/5 because its last
      pivot skips a zero ratio; the optimum is 0.
