format: 1
id: guide-duality
title: "Двойственные задачи"
language: ru
problems:
  - id: guide-dual-example
    task: dual
    source: L. V. Goryachev, The Linear Programming Problem (2003), duality example
    minimize: x1 - 2x2 + x3 - x4 + x5
    subject_to:
      - x1 - 2x2 - x3 + 3x4 - 2x5 = 6
      - 2x1 + 3x2 - 2x3 - x4 + x5 <= 4
      - x1 + 3x3 - 4x5 >= 8
    free: [x2, x4]
    answer: {status: unbounded}
    note: >-
      The printed dual has 7y3 in its objective, y1 in constraint 3 and 2y1 in constraint 5. The dual of this
      problem has 8y3, -y1 and -2y1.

  - id: guide-dual-1
    task: dual
    source: L. V. Goryachev, The Linear Programming Problem (2003), duality exercise 1
    maximize: -x1 + x2 + x3
    subject_to:
      - x1 - 3x2 + x3 >= 4
      - 2x1 + x2 - 2x3 >= 1
    free: [x1]
    answer: {status: unbounded}

  - id: guide-dual-2
    task: dual
    source: L. V. Goryachev, The Linear Programming Problem (2003), duality exercise 2
    minimize: 2x1 + 4x2 + x3
    subject_to:
      - x1 - 2x2 + x3 <= 4
      - 2x1 + 3x2 - x3 >= 2
    free: [x2]
    answer: {objective: 8/7, x: [16/7, -6/7, 0]}

  - id: guide-dual-2-solved
    task: solve-with-dual
    source: L. V. Goryachev, The Linear Programming Problem (2003), duality exercise 2
    minimize: 2x1 + 4x2 + x3
    subject_to:
      - x1 - 2x2 + x3 <= 4
      - 2x1 + 3x2 - x3 >= 2
    free: [x2]
    answer: {objective: 8/7, x: [16/7, -6/7, 0]}
    note: The guide asks only for the dual. This is the one problem of the three that has an optimum.
