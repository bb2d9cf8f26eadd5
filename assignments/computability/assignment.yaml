title: Computability
problems:
  - id: sum
    kind: tm-function
    points: 3
    prompt: Add two unary numbers, so that `11#111` becomes `11111`. Leave the head on the first symbol.
    encoding: unary
    reference: x + y

  - id: successor
    kind: tm-function
    points: 4
    prompt: |
      Order the words over {0, 1} by length, and words of one length alphabetically. Compute the next word:
      ε becomes `0`, `1` becomes `00`, and `01` becomes `10`. Leave the head on the first symbol.
    alphabet: ['0', '1']
    reference: {file: answers/correct/successor.tm}

  - id: predecessor
    kind: tm-function
    points: 4
    prompt: Compute the inverse of that function. It is undefined on ε, where your machine must not halt.
    alphabet: ['0', '1']
    reference: {file: answers/correct/predecessor.tm}
    partial: true

  - id: type-1
    kind: grammar
    points: 5
    prompt: Give a grammar of type 1 for aⁿbⁿcⁿ, for n at least 1.
    alphabet: [a, b, c]
    reference: {set: 'a^n b^n c^n | n >= 1'}
    require: {type: 1}

  - id: powers
    kind: grammar
    points: 5
    prompt: Give a grammar of any type for the words over {a} whose length is a power of two.
    alphabet: [a]
    reference: {set: 'a^(2^n)'}

  - id: dominoes
    kind: pcp
    points: 2
    prompt: Solve the modified correspondence problem with the pairs (a, aca), (ab, bc) and (caa, aa).
    pairs: [[a, aca], [ab, bc], [caa, aa]]
    modified: true
