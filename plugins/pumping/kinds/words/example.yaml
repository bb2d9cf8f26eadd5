problems:
  - id: examples
    kind: words
    prompt: Which words does this expression match?
    given: {regex: 'a(ba)*'}
    members: 2
    non_members: 2
    samples:
      - answer: |
          in: a, aba
          not in: ε, ab
      - verdict: wrong
        answer: |
          in: a, abab
          not in: ε, ab
