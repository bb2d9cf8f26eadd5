problems:
  - id: more-a
    kind: cfg
    prompt: Give an unambiguous grammar for a^m b^n with m ≥ n.
    alphabet: [a, b]
    reference: {grammar: 'S -> aSb | aS | ε'}
    require: {unambiguous: true}
    samples:
      - answer: |
          S -> aSb | A
          A -> aA | ε
      - verdict: wrong
        answer: |
          S -> aSb | A
          A -> aA | a
