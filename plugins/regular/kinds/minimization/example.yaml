problems:
  - id: pairs
    kind: minimization
    prompt: Find the equivalent states.
    given:
      automaton: |
        start: 1
        accept: 3 4
        1 a -> 2; 2 a -> 3; 3 a -> 4; 4 a -> 3
    samples:
      - answer: |2
            | 1 | 2 | 3
          2 | a |   |
          3 | ε | ε |
          4 | ε | ε | =
          classes: {1}, {2}, {3, 4}
      - verdict: wrong
        answer: |2
            | 1 | 2 | 3
          2 | a |   |
          3 | ε | ε |
          4 | ε | ε | =
          classes: {1, 2}, {3, 4}
