problems:
  - id: ends-in-ab
    kind: nfa
    prompt: Build an NFA for the words that end in ab.
    alphabet: [a, b]
    reference: {regex: '(a|b)*ab'}
    require: {max_states: 3, epsilon_free: true}
    samples:
      - answer: |
          start: q0
          accept: q2
          q0 a,b -> q0
          q0 a -> q1
          q1 b -> q2
      - verdict: wrong
        answer: |
          start: q0
          accept: q2
          q0 b -> q0
          q0 a -> q1
          q1 b -> q2
