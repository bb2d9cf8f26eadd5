title: Context-free grammars
problems:
  - id: balance
    kind: cfg
    points: 4
    prompt: Give a grammar for the words over {a, b} that have as many a as b.
    alphabet: [a, b]
    reference: {set: 'w | count(w, a) = count(w, b)'}
    examples: {accept: ['', ba, abba], reject: [a, abb]}

  - id: one-match
    kind: cfg
    points: 4
    prompt: Give a grammar for the words a^i b^j c^k in which i = j or j = k.
    alphabet: [a, b, c]
    reference: {set: 'a^i b^j c^k | i = j or j = k'}

  - id: brackets
    kind: cfg
    points: 4
    prompt: Give an **unambiguous** grammar for the balanced words of round brackets, such as `(())()`.
    alphabet: ['(', ')']
    reference: {grammar: 'S -> SS | (S) | ε'}
    require: {unambiguous: true}

  - id: chomsky
    kind: cfg
    points: 6
    prompt: |
      Bring this grammar into Chomsky normal form. You may leave out the empty word.

          S → aY | bX | Z      Y → bS | aYY      X → aS | bXX
          Z → ε | S | T | cZ   T → U             U → abc
    reference:
      grammar: |
        S -> aY | bX | Z
        Y -> bS | aYY
        X -> aS | bXX
        Z -> ε | S | T | cZ
        T -> U
        U -> abc
    require: {form: cnf}
    ignore_empty_word: true

  - id: greibach
    kind: cfg
    points: 4
    prompt: Bring `S → SS | 0S1 | 01` into Greibach normal form.
    reference: {grammar: 'S -> SS | 0S1 | 01'}
    require: {form: gnf}

  - id: clean-up
    kind: cfg
    points: 3
    prompt: Remove all useless variables from `S → AB | aS | a; A → b; B → bB; C → SA`.
    alphabet: [a, b]
    reference: {regex: 'aa*'}
    require: {form: reduced}

  - id: expressions
    kind: cfg
    points: 5
    prompt: Give an LL(1) grammar for the language of `E → E + E | E * E | ( E ) | id`.
    alphabet: [id, '+', '*', '(', ')']
    reference: {grammar: 'E -> E + E | E * E | ( E ) | id'}
    require: {form: ll1}
