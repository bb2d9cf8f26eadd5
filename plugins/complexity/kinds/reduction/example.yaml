problems:
  - id: cover
    kind: reduction
    prompt: Reduce independent set to vertex cover.
    from: independent-set
    to: vertex-cover
    samples:
      - answer: |
          function reduce(g)
            return { vertices = g.vertices, edges = g.edges, k = #g.vertices - g.k }
          end
      - verdict: wrong
        answer: |
          function reduce(g)
            return { vertices = g.vertices, edges = g.edges, k = g.k }
          end
