format: 1
id: worked-examples
title: "Вырожденность, зацикливание и двухфазный метод"
language: ru
defaults:
  layout: reduced-costs
  pivot: bland
problems:
  - id: examples-1
    source: A. Katrutsa, worked examples of the simplex method, problem 1
    minimize: -10x1 - 12x2 - 12x3
    subject_to:
      - x1 + 2x2 + 2x3 <= 20
      - 2x1 + x2 + 2x3 <= 20
      - 2x1 + 2x2 + x3 <= 20
    method: simplex
    answer: {objective: -136, x: [4, 4, 4]}
    note: Constraint 2 is printed with x2 twice; the first is x1, as in the tableaux.

  - id: examples-2
    source: A. Katrutsa, worked examples of the simplex method, problem 2
    minimize: -3/4 x1 + 20x2 - 1/2 x3 + 6x4
    subject_to:
      - 1/4 x1 - 8x2 - x3 + 9x4 <= 0
      - 1/2 x1 - 12x2 - 1/2 x3 + 3x4 <= 0
      - x3 <= 1
    method: simplex
    answer: {objective: -5/4, x: [1, 0, 1, 0]}
    note: >-
      Constraint 2 is printed with x2 twice; the first is x1, as in the tableaux. The x5 row of the last printed
      tableau is 4/5 of the right one. With pivot set to dantzig, the steps cycle.

  - id: examples-3
    source: A. Katrutsa, worked examples of the simplex method, problem 3
    minimize: x1 + x2 + x3
    subject_to:
      - x1 + 2x2 + 3x3 = 3
      - -x1 + 2x2 + 6x3 = 2
      - 4x2 + 9x3 = 5
      - 3x3 + x4 = 1
    method: two-phase
    artificials: every-row
    answer: {objective: 7/4, x: [1/2, 5/4, 0, 1]}
    note: Constraint 3 is the sum of the first two, so phase 1 drops a row.
