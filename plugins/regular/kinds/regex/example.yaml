problems:
  - id: no-aa
    kind: regex
    prompt: Describe the words that do not contain aa.
    alphabet: [a, b]
    reference: {complement: {regex: '(a|b)*aa(a|b)*'}}
    samples:
      - answer: |
          (b|ab)*(a|ε)
      - verdict: wrong
        answer: |
          (b|ab)*
