problems:
  - id: even-a
    kind: dfa
    prompt: Build a DFA for the words with an even number of a.
    alphabet: [a, b]
    reference: {regex: 'b*(ab*ab*)*'}
    require: {max_states: 2}
    samples:
      - answer: |
          start: even
          accept: even
          even a -> odd
          even b -> even
          odd a -> even
          odd b -> odd
      - verdict: wrong
        answer: |
          start: even
          accept: even
          even a -> odd
          even b -> even
          odd a -> even
          odd b -> even
