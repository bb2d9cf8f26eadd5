problems:
  - id: lookahead
    kind: variable-sets
    prompt: Find the nullable variables and the FIRST and FOLLOW sets.
    grammar: |
      S -> Ab
      A -> aA | ε
    sets: [nullable, first, follow]
    samples:
      - answer: |
          nullable: {A}
          FIRST(S) = {a, b}
          FIRST(A) = {a, ε}
          FOLLOW(S) = {$}
          FOLLOW(A) = {b}
      - verdict: wrong
        answer: |
          nullable: {A}
          FIRST(S) = {a}
          FIRST(A) = {a, ε}
          FOLLOW(S) = {$}
          FOLLOW(A) = {b}
