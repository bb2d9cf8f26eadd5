title: Reductions
problems:
  - id: circuit-to-3sat
    kind: reduction
    points: 4
    prompt: Reduce circuit satisfiability to 3-SAT. Use a variable for each gate.
    from: circuit-sat
    to: 3sat

  - id: circuit-to-nae
    kind: reduction
    points: 4
    prompt: Reduce circuit satisfiability to NAE-SAT with at most three literals in a clause.
    from: circuit-sat
    to: {name: nae-sat, max_literals: 3}

  - id: 3sat-to-max-2sat
    kind: reduction
    points: 5
    prompt: Reduce 3-SAT, with exactly three literals in each clause, to MAX-2-SAT. Clauses may repeat.
    from: {name: 3sat, literals: 3}
    to: max-2sat

  - id: 3sat-to-independent-set
    kind: reduction
    points: 5
    prompt: Reduce 3-SAT to independent set.
    from: 3sat
    to: independent-set

  - id: set-to-clique
    kind: reduction
    points: 2
    prompt: Reduce independent set to clique.
    from: independent-set
    to: clique

  - id: set-to-cover
    kind: reduction
    points: 2
    prompt: Reduce independent set to vertex cover.
    from: independent-set
    to: vertex-cover

  - id: nae-to-coloring
    kind: reduction
    points: 6
    prompt: Reduce NAE-SAT, with two or three literals in each clause, to 3-colouring.
    from: {name: nae-sat, min_literals: 2}
    to: 3-coloring

  - id: 3sat-to-expressions
    kind: reduction
    points: 5
    prompt: Reduce 3-SAT to the inequivalence of regular expressions without stars.
    from: 3sat
    to: star-free-inequivalence
