scoring: partial
problems:
  - {id: q, points: 10, kind: nfa, alphabet: [a, b], reference: {regex: '(a|b)*b'}}
