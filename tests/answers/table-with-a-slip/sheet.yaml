scoring: partial
problems:
  - {id: q, points: 10, kind: dfa, alphabet: [a, b], reference: {regex: '(a|b)*b'}}
