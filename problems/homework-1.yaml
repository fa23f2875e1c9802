format: 1
id: homework-1
title: "Homework 1: the simplex method"
language: en
defaults:
  points: 10
  method: any
problems:
  - id: p1
    source: L. V. Goryachev, The Linear Programming Problem (2003), example 2
    maximize: 2x1 + 7x2
    subject_to:
      - -2x1 + 3x2 <= 14
      - x1 + x2 <= 8
    answer: {objective: 46, x: [2, 6]}
    note: The guide's last tableau shows 40, but the objective at its own point (2, 6) is 46.

  - id: p2
    source: Lecture 4, on the simplex method and duality
    maximize: 7x1 + 5x2
    subject_to:
      - 2x1 + 3x2 <= 19
      - 2x1 + x2 <= 13
      - x2 <= 5
      - x1 <= 6
    answer: {objective: 50, x: [5, 3]}

  - id: p3
    source: L. V. Goryachev, The Linear Programming Problem (2003), example 3
    minimize: x1 + 2x2 - 2x3 + x4 + x5
    subject_to:
      - 2x1 - x2 - 2x4 - 2x5 = 4
      - -x1 + 2x2 + x3 + x4 = 8
      - x1 - 2x2 + 2x4 + 3x5 = 6
    answer: {objective: -18, x: [3, 0, 11, 0, 1]}
    note: >-
      The guide states the objective with -3x3, but its tableaux and its optimum of -18 use -2x3.
      Its answer has x5 = 5 for x5 = 1.
