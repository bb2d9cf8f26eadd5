problems:
  - id: closure
    kind: relation
    relation: '{(a, b), (b, c)}'
    ask: [properties, transitive-closure]
    samples:
      - answer: |
          properties: irreflexive, asymmetric, antisymmetric
          transitive-closure: {(a, b), (a, c), (b, c)}
      - verdict: wrong
        answer: |
          properties: irreflexive, asymmetric, antisymmetric
          transitive-closure: {(a, b), (b, c)}
