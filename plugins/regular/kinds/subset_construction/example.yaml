problems:
  - id: subsets
    kind: subset-construction
    prompt: Make the NFA deterministic.
    given:
      automaton: |
        start: p
        accept: r
        p a,b -> p; p a -> q; q b -> r
    samples:
      - answer: |2
                   | a      | b
          -> {p}   | {p, q} | {p}
          {p, q}   | {p, q} | {p, r}
          * {p, r} | {p, q} | {p}
      - verdict: wrong
        answer: |2
                   | a      | b
          -> {p}   | {p, q} | {p}
          {p, q}   | {p, q} | {p}
          * {p, r} | {p, q} | {p}
