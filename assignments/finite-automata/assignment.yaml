title: Finite automata and regular expressions
problems:
  - id: even-a
    kind: dfa
    points: 3
    prompt: Build a DFA with two states for the words over {a, b} that have an even number of a.
    alphabet: [a, b]
    reference: {regex: 'b*(ab*ab*)*'}
    require: {max_states: 2}
    examples: {accept: ['', aa, baba], reject: [a, bab]}

  - id: surplus
    kind: dfa
    points: 5
    prompt: |
      Count each a as +1 and each b as −1. Build the **minimal** DFA for the words whose sum leaves the
      remainder 1 when divided by 3.
    alphabet: [a, b]
    reference: {regex: '(a(ab)*(aa|b)|b(ba)*(a|bb))*(a|bb)(ab)*'}
    require: {minimal: true, complete: true}
    examples: {accept: [a, bb, aab], reject: ['', b, aa]}

  - id: third-last
    kind: nfa
    points: 4
    prompt: Build an NFA with four states for the binary words whose third symbol from the end is 1.
    alphabet: ['0', '1']
    reference: {regex: '(0|1)*1(0|1)(0|1)'}
    require: {max_states: 4}

  - id: no-abb
    kind: regex
    points: 4
    prompt: Write a regular expression for the words over {a, b} that do not contain abb.
    alphabet: [a, b]
    reference: {complement: {regex: '(a|b)*abb(a|b)*'}}
    examples: {accept: ['', bbab], reject: [abb, babba]}

  - id: blocks
    kind: regular-grammar
    points: 4
    prompt: Give a right-linear grammar for an odd number of a followed by an even number of b.
    alphabet: [a, b]
    reference: {concat: [{regex: 'a(aa)*'}, {star: {regex: bb}}]}
    require: {form: right-linear}
