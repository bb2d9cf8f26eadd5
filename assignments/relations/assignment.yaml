title: Relations, orders and maps
scoring: partial
problems:
  - id: properties
    kind: relation
    points: 4
    prompt: Decide which properties this relation has.
    relation: '{(a, a), (a, b), (a, c), (b, c), (c, c), (d, a)}'

  - id: products
    kind: relation
    points: 4
    prompt: Compute both products of R and S, the square of R and the converse of S.
    relations:
      R: '{(a, a), (a, c), (c, b), (c, d)}'
      S: '{(a, b), (d, a), (d, c)}'
    ask: [R;S, S;R, R^2, S^-1]

  - id: closures
    kind: relation
    points: 4
    prompt: Close the relation under each property, and find the classes of the equivalence that it generates.
    set: [1..6]
    relation: '{(1, 2), (2, 3), (3, 4), (6, 5)}'
    ask: [reflexive-closure, symmetric-closure, transitive-closure, classes of equivalence-closure]

  - id: not-reflexive
    kind: relation
    points: 3
    prompt: |
      One might think that a symmetric and transitive relation is reflexive: from xRy follows yRx, and from
      both follows xRx. Give a counterexample.
    set: [a, b, c]
    require: {is: [symmetric, transitive], is_not: [reflexive], contains: '(a, b)'}

  - id: divisors
    kind: order
    points: 5
    prompt: These numbers are ordered by divisibility.
    set: [2, 3, 4, 6, 9, 12, 18, 36]
    relation: divides
    ask: [hasse, minimal, maximal, least, greatest]

  - id: bounds
    kind: order
    points: 4
    prompt: A subset can have upper bounds and still no supremum. Find the bounds of {b, c}.
    hasse: a < b < d < f, a < c < e < f, b < e, c < d
    subset: [b, c]
    ask: [upper-bounds, lower-bounds, supremum, infimum]

  - id: pentagram
    kind: isomorphism
    points: 3
    prompt: Show that a pentagon and a pentagram are the same graph.
    from: a - b - c - d - e - a
    to: 1 - 3 - 5 - 2 - 4 - 1

  - id: colouring
    kind: isomorphism
    points: 3
    prompt: A homomorphism into a triangle is a colouring with three colours. Find one for this graph.
    from: 1 - 2 - 3 - 4 - 5 - 1, 2 - 5
    to: red - green - blue - red
    require: {is: [homomorphism]}

  - id: monotone
    kind: isomorphism
    points: 2
    prompt: The divisors of 6 are ordered by divisibility, and the numbers from 1 to 4 by size.
    from: {set: [divisors of 6], relation: divides}
    to: {set: [1..4], relation: <=}
    map: 1 -> 1, 2 -> 2, 3 -> 3, 6 -> 4
