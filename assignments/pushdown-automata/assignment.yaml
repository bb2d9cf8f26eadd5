title: Pushdown automata
problems:
  - id: blocks
    kind: pda
    points: 3
    prompt: Build a PDA for a^n b^n with n ≥ 0. Any of the usual styles will do.
    alphabet: [a, b]
    reference: {grammar: 'S -> aSb | ε'}

  - id: mirror
    kind: pda
    points: 4
    prompt: Build a PDA for the palindromes over {a, b}, of even and of odd length.
    alphabet: [a, b]
    reference: {grammar: 'S -> aSa | bSb | a | b | ε'}

  - id: marked-mirror
    kind: pda
    points: 5
    prompt: Build a **deterministic** PDA for the words w c w^R, where w is over {a, b}.
    alphabet: [a, b, c]
    reference: {set: 'w c w^R | w in (a|b)*'}
    require: {deterministic: true}

  - id: one-state
    kind: pda
    points: 4
    prompt: |
      Turn the grammar `S → 0SES | 0ES | 0SE | 0E; E → 1` into a PDA with one state that accepts by empty stack.
    alphabet: ['0', '1']
    reference: {grammar: 'S -> 0SES | 0ES | 0SE | 0E; E -> 1'}
    require: {max_states: 1}
    conventions: {pda_accept: empty-stack}

  - id: unequal
    kind: pda
    points: 6
    prompt: |
      Build a deterministic PDA that accepts by final state exactly the words over {a, b} in which the numbers
      of a and b **differ**.
    alphabet: [a, b]
    reference:
      complement: {grammar: 'S -> aSbS | bSaS | ε'}
    require: {deterministic: true}
    conventions: {pda_accept: final-state}
