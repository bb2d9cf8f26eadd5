problems:
  - id: swap
    kind: tm-run
    prompt: Give the configurations of this machine on ab.
    machine: |
      start: q0
      accept: q1
      q0 a -> q0 b R
      q0 b -> q0 a R
      q0 _ -> q1 _ L
    word: ab
    samples:
      - answer: |
          q0ab ⊢ bq0b ⊢ baq0_ ⊢ bq1a
      - verdict: wrong
        answer: |
          q0ab ⊢ aq0b ⊢ baq0_ ⊢ bq1a
