problems:
  - id: divisors
    kind: order
    set: [2, 3, 6, 12]
    relation: divides
    ask: [hasse, minimal, least]
    samples:
      - answer: |
          hasse: 2 < 6 < 12, 3 < 6
          minimal: 2, 3
          least: none
      - verdict: wrong
        answer: |
          hasse: 2 < 6 < 12, 3 < 6
          minimal: 2, 3
          least: 2
