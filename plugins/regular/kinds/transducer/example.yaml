problems:
  - id: parity
    kind: transducer
    prompt: After each bit, write the parity of the 1s so far.
    reference:
      automaton: |
        start: even
        even 0 -> even / 0; even 1 -> odd / 1
        odd 0 -> odd / 1; odd 1 -> even / 0
    samples:
      - answer: |
          type: moore
          start: p
          p / 0
          q / 1
          p 0 -> p; p 1 -> q
          q 0 -> q; q 1 -> p
      - verdict: wrong
        answer: |
          type: moore
          start: p
          p / 0
          q / 1
          p 0 -> p; p 1 -> q
          q 0 -> q; q 1 -> q
