format: 1
id: guide-exam
title: "Контрольная работа по линейному программированию"
language: ru
problems:
  - id: guide-exam-01
    variant: 1
    source: L. V. Goryachev, The Linear Programming Problem (2003), exam problem 1
    maximize: x1 + 10x2 + 8x3
    subject_to:
      - x1 + 4x2 + x3 = 2
      - x1 + 2x2 - x3 = 0
    answer: {objective: 9, x: [1, 0, 1]}

  - id: guide-exam-02
    variant: 2
    source: L. V. Goryachev, The Linear Programming Problem (2003), exam problem 2
    minimize: 3x1 + x2 + x3 + x4
    subject_to:
      - -2x1 + 2x2 + x3 = 4
      - 3x1 + x2 + x4 = 6
    answer: {objective: 6, x: [0, 2, 0, 4]}

  - id: guide-exam-03
    variant: 3
    source: L. V. Goryachev, The Linear Programming Problem (2003), exam problem 3
    minimize: 4x1 - x2 - x3 + x4
    subject_to:
      - x1 + x2 - 2x3 + 3x4 = 1
      - 2x1 - x2 - x3 + 3x4 = 2
    answer: {status: unbounded}
    note: Unbounded as printed, and kept so.

  - id: guide-exam-04
    variant: 4
    source: L. V. Goryachev, The Linear Programming Problem (2003), exam problem 4
    maximize: 2x1 + 8x2 + 2x3
    subject_to:
      - 4x1 - x2 + 3x3 <= 7
      - 7x1 + 5x2 + 12x3 = 19
    answer: {objective: 152/5, x: [0, 19/5, 0]}

  - id: guide-exam-05
    variant: 5
    source: L. V. Goryachev, The Linear Programming Problem (2003), exam problem 5
    maximize: x1 + x2 + x3 + x4
    subject_to:
      - x1 + 3x2 + x3 + x4 = 5
      - 2x1 - x3 + x4 = 1
    answer: {objective: 5, x: [2, 0, 3, 0]}

  - id: guide-exam-06
    variant: 6
    source: L. V. Goryachev, The Linear Programming Problem (2003), exam problem 6
    minimize: x1 - 3x2 + x3
    subject_to:
      - x1 + 4x2 + 3x3 <= 12
      - -x1 + 2x2 - 2x3 <= 4
    answer: {objective: -50/7, x: [0, 18/7, 4/7]}

  - id: guide-exam-07
    variant: 7
    source: L. V. Goryachev, The Linear Programming Problem (2003), exam problem 7
    maximize: x1 + x2 + x3 + x4
    subject_to:
      - x1 + 3x2 + 7x3 - x4 = 6
      - x1 - x2 - x3 + 3x4 = 2
    answer: {objective: 4, x: [0, 5/2, 0, 3/2]}

  - id: guide-exam-08
    variant: 8
    source: L. V. Goryachev, The Linear Programming Problem (2003), exam problem 8
    maximize: x1 + 4x2 - x3
    subject_to:
      - x1 - x2 + x3 = 3
      - 2x1 - 5x2 - x3 = 1
    answer: {objective: 34/3, x: [14/3, 5/3, 0]}

  - id: guide-exam-09
    variant: 9
    source: L. V. Goryachev, The Linear Programming Problem (2003), exam problem 9
    maximize: x1 + 7x2 - x3
    subject_to:
      - x1 - x2 - 2x3 = -1
      - x1 + 2x2 + 13x3 = 14
    answer: {objective: 39, x: [4, 5, 0]}

  - id: guide-exam-10
    variant: 10
    source: L. V. Goryachev, The Linear Programming Problem (2003), exam problem 10
    maximize: x1 - 2x2 - 4x3
    subject_to:
      - 2x1 + x2 - x3 = 1
      - 5x1 + 6x2 + x3 = 20
    answer: {objective: -14, x: [0, 3, 2]}

  - id: guide-exam-11
    variant: 11
    source: L. V. Goryachev, The Linear Programming Problem (2003), exam problem 11
    minimize: x1 - 2x2 + 3x3
    subject_to:
      - -2x1 + x2 + 3x3 = 2
      - 2x1 + 3x2 + 4x3 = 1
    answer: {status: infeasible}
    note: Infeasible as printed, and kept so.

  - id: guide-exam-12
    variant: 12
    source: L. V. Goryachev, The Linear Programming Problem (2003), exam problem 12
    minimize: 2x1 + x2 - x3 - x4
    subject_to:
      - x1 + x2 - 2x3 - x4 = 2
      - 2x1 + x2 - 3x3 + x4 = 6
      - x1 + x2 + x3 + x4 = 7
    answer: {objective: 9/4, x: [0, 37/8, 1/4, 17/8]}
    note: >-
      The guide prints 2x2 + x2 for 2x1 + x2 in the objective, and a stray "- 2" in constraint 3. It gives no
      answer, so this reading is a guess.
