problems:
  - id: classes
    kind: nerode-classes
    prompt: Consider the words whose last symbol but one is 0.
    reference: {regex: '(0|1)*0(0|1)'}
    samples:
      - answer: |
          ε, 0, 00, 01
      - verdict: wrong
        answer: |
          ε, 0, 1, 00
