problems:
  - id: run
    kind: pda-run
    prompt: Give an accepting run on aabb.
    automaton: |
      start: q
      stack: Z
      accept: empty-stack
      qaZ -> qA; qaA -> qAA; qbA -> p; pbA -> p
    word: aabb
    samples:
      - answer: |
          // (state, input still to read, stack with its top first)
          (q, aabb, Z) |- (q, abb, A) |- (q, bb, AA) |- (p, b, A) |- (p, ε, ε)
      - verdict: wrong
        answer: |
          (q, aabb, Z) |- (q, abb, A) |- (q, bb, A) |- (p, b, A) |- (p, ε, ε)
