problems:
  - id: two-ways
    kind: ambiguity
    prompt: Show that the grammar is ambiguous.
    grammar: S -> aSbS | ab | ε
    samples:
      - answer: |
          word: ab
          S => ab
          S => aSbS => abS => ab
      - verdict: wrong
        answer: |
          word: ab
          S => ab
          S => ab
