title: The pumping lemma for context-free languages
scoring: partial
problems:
  - id: three-blocks
    kind: cf-pumping
    points: 3
    prompt: Show that the words aⁿbⁿcⁿ do not form a context-free language.
    alphabet: [a, b, c]
    reference: {set: 'a^n b^n c^n'}

  - id: rising
    kind: cf-pumping
    points: 5
    prompt: |
      Show that the words aⁱbʲcᵏ with i < j < k do not form a context-free language. One exponent will not do for
      all decompositions.
    alphabet: [a, b, c]
    reference: {set: 'a^i b^j c^k | i < j < k'}

  - id: copies
    kind: cf-pumping
    points: 5
    prompt: Show that the words ww, for any word w over {a, b}, do not form a context-free language.
    alphabet: [a, b]
    reference: {set: 'w w'}

  - id: squares
    kind: cf-pumping
    points: 3
    prompt: Show that the words over {a} whose length is a square do not form a context-free language.
    alphabet: [a]
    reference: {set: 'a^(n^2)'}

  - id: crossing
    kind: cf-pumping
    points: 4
    prompt: Show that the words aᵐbⁿcᵐdⁿ do not form a context-free language.
    alphabet: [a, b, c, d]
    reference: {set: 'a^m b^n c^m d^n'}
    parts: uvxyz
