problems:
  - id: not-regular
    kind: pumping
    prompt: Show that the language of the words aⁿbⁿ is not regular.
    alphabet: [a, b]
    reference: {set: 'a^n b^n'}
    samples:
      - answer: |
          w = a^p b^p
          i = 2
      - verdict: wrong
        answer: |
          w = ab
          i = 2
