problems:
  - id: triangle
    kind: certificate
    prompt: Find three vertices that are all joined by the edges ab, bc, bd and cd.
    problem: clique
    instance: {edges: [[a, b], [b, c], [b, d], [c, d]], k: 3}
    samples:
      - answer: |
          {b, c, d}
      - verdict: wrong
        answer: |
          {a, b, c}
