problems:
  - id: proof
    kind: manual
    points: 5
    prompt: Prove that every finite language is regular.
    samples:
      - answer: |
          Each word is a regular expression, and a finite union of those is one too.
        verdict: undecided
