problems:
  - id: a-then-b
    kind: regular-grammar
    prompt: Give a right-linear grammar for any number of a, then at least one b.
    alphabet: [a, b]
    reference: {regex: 'a*bb*'}
    require: {form: right-linear}
    samples:
      - answer: |
          S -> aS | bB
          B -> bB | ε
      - verdict: wrong
        answer: |
          S -> aS | bB
          B -> bB | b
