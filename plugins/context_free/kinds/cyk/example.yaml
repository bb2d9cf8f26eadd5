problems:
  - id: table
    kind: cyk
    prompt: Fill in the CYK table for aabb.
    grammar: |
      S -> AB | AT
      T -> SB
      A -> a
      B -> b
    word: aabb
    samples:
      - answer: |
          // a row per length, shortest first
          {A} {A} {B} {B}
          {}  {S} {}
          {}  {T}
          {S}
      - verdict: wrong
        answer: |
          {A} {A} {B} {B}
          {}  {S} {}
          {}  {}
          {S}
