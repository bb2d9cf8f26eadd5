problems:
  - id: not-context-free
    kind: cf-pumping
    prompt: Show that the language of the words aⁿbⁿcⁿ is not context-free.
    alphabet: [a, b, c]
    reference: {set: 'a^n b^n c^n'}
    samples:
      - answer: |
          z = a^p b^p c^p
          i = 0
      - verdict: wrong
        answer: |
          z = a^p b^p c^p
          i = 1
