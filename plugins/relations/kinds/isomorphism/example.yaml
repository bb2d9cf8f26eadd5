problems:
  - id: paths
    kind: isomorphism
    from: a - b - c
    to: 2 - 1 - 3
    samples:
      - answer: |
          a -> 2
          b -> 1
          c -> 3
      - verdict: wrong
        answer: |
          a -> 1
          b -> 2
          c -> 3
