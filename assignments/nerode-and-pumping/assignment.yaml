title: Words, Nerode classes and the pumping lemma
scoring: partial
problems:
  - id: samples
    kind: words
    points: 2
    prompt: Get to know the language of this expression through its shortest words.
    given: {regex: '(ab|b)*a(aa)*'}
    members: 3
    non_members: 3
    require: {shortest: true}

  - id: classes
    kind: nerode-classes
    points: 4
    prompt: |
      Consider the words over {0, 1} whose last symbol but one is `0`. Find their Nerode classes, and show that
      the classes differ.
    reference: {regex: '(0|1)*0(0|1)'}
    ask: suffixes

  - id: number
    kind: pumping-number
    points: 2
    prompt: |
      A word over {a, b} is in L if its number of `a` less its number of `b` is 1 modulo 3. What is the pumping
      number of L?
    reference:
      automaton: |
        start: q0
        accept: q1
        q0 a -> q1; q1 a -> q2; q2 a -> q0
        q0 b -> q2; q1 b -> q0; q2 b -> q1

  - id: more-a
    kind: pumping
    points: 3
    prompt: Show that the words aⁱbʲ with i > j do not form a regular language.
    alphabet: [a, b]
    reference: {set: 'a^i b^j | i > j'}

  - id: primes
    kind: pumping
    points: 4
    prompt: Show that the words over {a} whose length is a prime do not form a regular language.
    alphabet: [a]
    reference: {set: 'a^n | prime(n)'}

  - id: unequal
    kind: pumping
    points: 5
    prompt: |
      Show that the words aⁱbʲ with i ≠ j do not form a regular language. Use the pumping lemma directly, and
      no closure property.
    alphabet: [a, b]
    reference: {set: 'a^i b^j | i != j'}

  - id: pumpable
    kind: nerode-classes
    points: 4
    prompt: |
      The language of the words aⁱbʲcᵏ with i = 0 or j = k can be pumped. Show that it is not regular all the
      same, because it has infinitely many Nerode classes.
    alphabet: [a, b, c]
    reference: {set: 'a^i b^j c^k | i = 0 or j = k'}
    ask: family
