# Five problems from problems/, where their sources are named.
format: 1
id: benchmark
problems:
  - id: p1
    maximize: 2x1 + 7x2
    subject_to:
      - -2x1 + 3x2 <= 14
      - x1 + x2 <= 8
  - id: p2
    maximize: 7x1 + 5x2
    subject_to:
      - 2x1 + 3x2 <= 19
      - 2x1 + x2 <= 13
      - x2 <= 5
      - x1 <= 6
  - id: p3
    minimize: x1 + 2x2 - 2x3 + x4 + x5
    subject_to:
      - 2x1 - x2 - 2x4 - 2x5 = 4
      - -x1 + 2x2 + x3 + x4 = 8
      - x1 - 2x2 + 2x4 + 3x5 = 6
  - id: p4
    minimize: -10x1 - 12x2 - 12x3
    subject_to:
      - x1 + 2x2 + 2x3 <= 20
      - 2x1 + x2 + 2x3 <= 20
      - 2x1 + 2x2 + x3 <= 20
  - id: p5
    minimize: 3x1 + x2 + x3 + x4
    subject_to:
      - -2x1 + 2x2 + x3 = 4
      - 3x1 + x2 + x4 = 6
