problems:
  - id: least-length
    kind: pumping-number
    prompt: Find the pumping number of this language.
    given: {regex: 'aab*'}
    samples:
      - answer: |
          p = 3
      - verdict: wrong
        answer: |
          p = 2
