title: Conversions and closure properties
scoring: partial
problems:
  - id: to-dfa
    kind: dfa
    points: 3
    prompt: Turn this expression into a minimal DFA.
    given: {regex: '(a|b)*ab'}
    require: {minimal: true}

  - id: to-regex
    kind: regex
    points: 3
    prompt: Turn this automaton into a regular expression.
    given:
      automaton: |
        start: p
        accept: q
        p a -> p; p b -> q
        q a -> p; q b -> q

  - id: to-nfa
    kind: nfa
    points: 2
    prompt: Turn this grammar into a finite automaton.
    given:
      grammar: |
        A -> aB | bC | ε
        B -> aC | bA | b
        C -> aA | bB | a

  - id: preimage
    kind: dfa
    points: 3
    prompt: Let h(0) = `ab` and h(1) = `aab`. Build a DFA for the words w for which h(w) has an even number of `a`.
    alphabet: ['0', '1']
    reference:
      inverse_homomorphism:
        of: {regex: 'b*(ab*ab*)*'}
        map: {'0': ab, '1': aab}

  - id: substituted
    kind: cfg
    points: 3
    prompt: |
      In the words 0ⁿ1ⁿ, replace each `0` by any word of `ab*` and each `1` by `c`. Give a grammar for the result.
    alphabet: [a, b, c]
    reference:
      substitution:
        of: {grammar: 'S -> 0S1 | ε'}
        map: {'0': {regex: 'ab*'}, '1': {regex: c}}

  - id: to-pda
    kind: pda
    points: 3
    prompt: Turn this grammar into a PDA with one state.
    given: {grammar: 'S -> aSbS | ε'}
    require: {max_states: 1}

  - id: to-cfg
    kind: cfg
    points: 4
    prompt: Turn this PDA into a grammar.
    given:
      automaton: |
        start: q
        stack: Z
        accept: empty-stack
        q ε Z -> q ε
        q a Z -> q A
        q a A -> q AA
        q b A -> p ε
        p b A -> p ε

  - id: to-empty-stack
    kind: pda
    points: 3
    prompt: This PDA accepts by final state. Build one that accepts the same words by empty stack.
    given:
      automaton: |
        start: s
        stack: Z
        accept: f
        pda_accept: final-state
        s a ε -> s A
        s b A -> t ε
        t b A -> t ε
        s ε A -> f A
        t ε A -> f A
    conventions: {pda_accept: empty-stack}

  - id: complement
    kind: pda
    points: 5
    prompt: Build a deterministic PDA for the words over {a, b} that this one does not accept.
    given:
      automaton: |
        start: s
        stack: Z
        accept: f
        s a Z -> s AZ
        s a A -> s AA
        s b A -> t ε
        t b A -> t ε
        t ε Z -> f Z
    reference: {complement: given}
    require: {deterministic: true}
