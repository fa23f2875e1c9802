format: 1
id: guide-exercises
title: "Симплекс-метод: упражнения"
language: ru
problems:
  - id: guide-exercise-1
    source: L. V. Goryachev, The Linear Programming Problem (2003), exercise 1
    minimize: -3x1 + x2 + 3x3 + x4
    subject_to:
      - x1 + 2x2 - x3 + x4 = 0
      - 2x1 - 2x2 + 3x3 + 3x4 = 9
      - x1 - x2 + 2x3 - x4 = 6
    answer: {objective: 7, x: [1, 1, 3, 0]}

  - id: guide-exercise-2
    source: L. V. Goryachev, The Linear Programming Problem (2003), exercise 2
    minimize: -2x1 + x2 - x3 - x4
    subject_to:
      - x1 - x2 + 2x3 - x4 = 2
      - 2x1 + x2 - 3x3 + x4 = 6
      - x1 + x2 + x3 + x4 = 7
    answer: {objective: -10, x: [3, 0, 1, 3]}
    note: Constraint 2 is printed with 3x4. The printed answer (3, 0, 1, 3) needs x4.

  - id: guide-exercise-3
    source: L. V. Goryachev, The Linear Programming Problem (2003), exercise 3
    minimize: x1 + 2x2 + 3x3
    subject_to:
      - 2x1 + 2x2 - x3 >= 2
      - x1 - x2 - 4x3 <= -3
      - x1 + x2 - 2x3 >= 6
      - 2x1 + x2 - 2x3 >= 3
    answer: {objective: 21/2, x: [3/2, 9/2, 0]}
    note: Printed as a maximum, which is unbounded. The printed answer (3/2, 9/2, 0) is the minimum.

  - id: guide-exercise-4
    source: L. V. Goryachev, The Linear Programming Problem (2003), exercise 4
    minimize: x1 - x2 + x3 + x4 + x5 - x6
    subject_to:
      - 2x1 + x4 + 6x6 = 9
      - 3x1 + x2 - 4x3 + 2x6 = 2
      - x1 + 2x3 + x5 + 2x6 = 6
    answer: {objective: -5, x: [0, 5, 3/2, 0, 0, 3/2]}
    note: >-
      Constraint 2 is printed with -x4, which the printed answer (0, 5, 3/2, 0, 0, 3/2) violates. With -4x3 that
      answer is right.
