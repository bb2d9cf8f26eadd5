problems:
  - id: derive
    kind: derivation
    prompt: Give a leftmost derivation of abab.
    grammar: S -> aSbS | ε
    word: abab
    order: leftmost
    samples:
      - answer: |
          S => aSbS => abS => abaSbS => ababS => abab
      - verdict: wrong
        answer: |
          S => aSbS => abS => abaSbS => abaSb => abab
