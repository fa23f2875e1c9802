format: 1
id: lectures
title: "Симплекс-метод: примеры из лекций"
language: ru
defaults:
  layout: lecture
problems:
  - id: lecture-4-1
    source: Lecture 4, on the simplex method and duality, example 4.1
    maximize: 7x1 + 5x2
    subject_to:
      - 2x1 + 3x2 <= 19
      - 2x1 + x2 <= 13
      - x2 <= 5
      - x1 <= 6
    method: simplex
    layout: running
    answer: {objective: 50, x: [5, 3]}

  - id: lecture-5-1
    source: Lecture 16, on the canonical problem, example 5.1
    minimize: x2 - 3x3 + 2x5
    subject_to:
      - x1 + 3x2 - x3 + 2x5 = 7
      - -2x2 + 4x3 + x4 = 12
      - -4x2 + 3x3 + 8x5 + x6 = 10
    method: simplex
    answer: {objective: -11, x: [0, 4, 5, 0, 0, 11]}

  - id: lecture-5-2
    source: Lecture 16, on the canonical problem, example 5.2
    minimize: x1 - x2 - x3 + x4 - 2x5 + x6
    subject_to:
      - x1 + 2x4 - 3x5 - 2x6 = 5
      - x2 + 3x4 - 2x5 + 4x6 = 6
      - x3 - 4x4 - x5 + 2x6 = 3
    method: simplex
    answer: {status: unbounded}

  - id: lecture-5-3
    source: Lecture 16, on the canonical problem, example 5.3
    maximize: 5x1 + x2 - x3 + x4 + 2x5
    subject_to:
      - -x1 + 2x2 + x3 = 2
      - 4x1 + x2 + x3 + 2x4 + x5 = 8
      - x1 + x2 + x5 = 2
    method: two-phase
    answer: {objective: 20/3, x: [2/3, 4/3, 0, 2, 0]}

  - id: lecture-5-4
    source: Lecture 16, on the canonical problem, example 5.4
    minimize: x1 - x2
    subject_to:
      - x1 + x2 = 3
      - x1 + x2 = 2
    method: two-phase
    answer: {status: infeasible}
