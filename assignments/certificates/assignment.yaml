title: Certificates and verifiers
problems:
  - id: satisfy
    kind: certificate
    points: 2
    prompt: Satisfy (x1 ∨ x2 ∨ x3) ∧ (¬x1 ∨ x2) ∧ (¬x2 ∨ x3) ∧ (¬x2 ∨ ¬x3), or write `none`.
    problem: 3sat
    instance:
      clauses: [[1, 2, 3], [-1, 2], [-2, 3], [-2, -3]]

  - id: matching
    kind: certificate
    points: 2
    prompt: |
      A bipartite graph has the edges a1, a2, b1, c2 and c3. The matching {a1, c2} is maximal: no edge can be
      added. Find a maximum matching.
    problem: bipartite-matching
    instance:
      left: [a, b, c]
      right: [1, 2, 3]
      edges: [[a, 1], [a, 2], [b, 1], [c, 2], [c, 3]]

  - id: triples
    kind: certificate
    points: 2
    prompt: Of the triples a1p, a2q, b1q and b2p, choose some that use each of a, b, 1, 2, p and q once, or write `none`.
    problem: 3d-matching
    instance:
      x: [a, b]
      y: [1, 2]
      z: [p, q]
      triples: [[a, 1, p], [a, 2, q], [b, 1, q], [b, 2, p]]

  - id: wheel
    kind: certificate
    points: 3
    prompt: A wheel has the rim a, b, c, d, e and the hub h. Colour it with as few colours as possible.
    problem: k-coloring
    instance:
      edges: [[a, b], [b, c], [c, d], [d, e], [e, a], [h, a], [h, b], [h, c], [h, d], [h, e]]

  - id: check-clique
    kind: verifier
    points: 3
    prompt: Show that clique is in NP by writing `verify(g, vertices)`.
    problem: clique

  - id: check-cycle
    kind: verifier
    points: 4
    prompt: Show that Hamiltonian cycle is in NP by writing `verify(g, order)`.
    problem: hamiltonian-cycle
