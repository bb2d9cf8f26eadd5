problems:
  - id: cnf
    kind: formula
    prompt: Give a CNF for (¬x1 ∨ ¬x2) → (x2 ∧ x3).
    reference: (¬x1 ∨ ¬x2) → (x2 ∧ x3)
    require: {form: cnf}
    samples:
      - answer: |
          x2 ∧ (x1 ∨ x3)
      - verdict: wrong
        answer: |
          x1 ∧ (x2 ∨ x3)
