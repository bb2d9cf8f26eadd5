problems:
  - id: abc
    kind: grammar
    prompt: Give a grammar of type 1 for a^n b^n c^n, for n at least 1.
    alphabet: [a, b, c]
    reference: {set: 'a^n b^n c^n | n >= 1'}
    require: {type: 1}
    samples:
      - answer: |
          S -> aSBc | abc
          cB -> Bc
          bB -> bb
      - verdict: wrong
        answer: |
          S -> aSBc | abc
          cB -> Bc
          bB -> bc
