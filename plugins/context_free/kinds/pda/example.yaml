problems:
  - id: anbn
    kind: pda
    prompt: Build a deterministic PDA for a^n b^n with n ≥ 1.
    alphabet: [a, b]
    reference: {grammar: 'S -> aSb | ab'}
    require: {deterministic: true}
    samples:
      - answer: |
          // state read pop -> state push (top first)
          start: q
          stack: Z
          accept: empty-stack
          q a Z -> q A
          q a A -> q AA
          q b A -> p ε
          p b A -> p ε
      - verdict: wrong
        answer: |
          start: q
          stack: Z
          accept: empty-stack
          q a Z -> q A
          q a A -> q A
          q b A -> p ε
          p b A -> p ε
