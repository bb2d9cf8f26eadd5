problems:
  - id: anbn
    kind: tm
    prompt: Build a Turing machine that decides a^n b^n, for n at least 1.
    alphabet: [a, b]
    reference: {set: 'a^n b^n | n >= 1'}
    require: {tapes: 1, deterministic: true}
    samples:
      - answer: |
          start: q0
          accept: q4
          q0 a -> q1 A R
          q1 a -> q1 a R
          q1 B -> q1 B R
          q1 b -> q2 B L
          q2 a -> q2 a L
          q2 B -> q2 B L
          q2 A -> q0 A R
          q0 B -> q3 B R
          q3 B -> q3 B R
          q3 _ -> q4 _ N
      - verdict: wrong
        answer: |
          start: q0
          accept: q4
          q0 a -> q1 A R
          q1 a -> q1 a R
          q1 B -> q1 B R
          q1 b -> q2 B L
          q2 a -> q2 a L
          q2 B -> q2 B L
          q2 A -> q0 A R
          q0 B -> q3 B R
          q3 B -> q3 B R
          q3 b -> q4 b N
