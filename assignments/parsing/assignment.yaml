title: Derivations and parsing
scoring: partial
problems:
  - id: table
    kind: cyk
    points: 5
    prompt: |
      Fill in the CYK table for `cbaac` and the grammar `S → AB | CA; A → AA | CB | a; B → AC | b; C → c`.
      Write a row for each length, shortest first, with cells such as `{A,C}` and `{}`.
    grammar: 'S -> AB | CA; A -> AA | CB | a; B -> AC | b; C -> c'
    word: cbaac

  - id: rightmost
    kind: derivation
    points: 2
    prompt: Give the **rightmost** derivation of `aabb` with `S → aSbS | ε`, as in `S => aSbS => …`.
    grammar: S -> aSbS | ε
    word: aabb
    order: rightmost

  - id: tree
    kind: parse-tree
    points: 3
    prompt: |
      Give the parse tree of `x*(x+x)` with `E → E+T | T; T → T*F | F; F → (E) | x`.
      Put the children of a node in square brackets after it, as in `E[T[F[x]]]`.
    grammar: 'E -> E+T | T; T -> T*F | F; F -> (E) | x'
    word: x*(x+x)

  - id: dangling-else
    kind: ambiguity
    points: 4
    prompt: |
      Show that `S → if S | if S else S | go` is ambiguous: give a word and two leftmost derivations of it, one
      per line.
    alphabet: [if, else, go]
    grammar: S -> if S | if S else S | go

  - id: run
    kind: pda-run
    points: 2
    prompt: |
      The PDA `qε# → q; qa# → qA; qaA → qAA; qbA → p; pbA → p` starts in q with # on its stack, and accepts by
      empty stack. List the configurations of its run on `aabb`, as in `(q, aabb, #) |- …`.
    automaton: |
      start: q
      stack: #
      accept: empty-stack
      qε# → q; qa# → qA; qaA → qAA; qbA → p; pbA → p
    word: aabb

  - id: groundwork
    kind: variable-sets
    points: 3
    prompt: |
      For `S → aY | bX | Z; Y → bS | aYY; X → aS | bXX; Z → ε | S | T | cZ; T → U; U → abc`, find the nullable
      variables and the unit pairs. Answer as in `nullable: {X, Y}` and `unit pairs: (X, Y), (Y, T)`.
    grammar: 'S -> aY | bX | Z; Y -> bS | aYY; X -> aS | bXX; Z -> ε | S | T | cZ; T -> U; U -> abc'
    sets: [nullable, unit-pairs]

  - id: lookahead
    kind: variable-sets
    points: 4
    prompt: |
      For `S → ABc; A → aA | ε; B → bB | ε`, find FIRST and FOLLOW of each variable. Answer as in
      `FIRST(S) = {a, ε}` and `FOLLOW(S) = {b, $}`.
    grammar: 'S -> ABc; A -> aA | ε; B -> bB | ε'
    sets: [first, follow]
