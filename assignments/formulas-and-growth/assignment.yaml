title: Formulas, circuits and growth
problems:
  - id: cnf
    kind: formula
    points: 2
    prompt: Give a formula in conjunctive normal form that is equivalent to (¬x1 ∨ ¬x2) → (x2 ∧ x3).
    reference: (¬x1 ∨ ¬x2) → (x2 ∧ x3)
    require: {form: cnf}

  - id: minterms
    kind: formula
    points: 2
    prompt: A function of x1, x2 and x3 is true exactly for 011, 110 and 111. Give its canonical DNF.
    variables: [x1, x2, x3]
    reference: {models: ['011', '110', '111']}
    require: {form: canonical-dnf}

  - id: split
    kind: formula
    points: 3
    prompt: |
      Replace the clause a ∨ b ∨ c ∨ d ∨ e by clauses with at most three literals. You may use new variables.
      An assignment of a to e must satisfy the clause exactly if it can be extended to satisfy your formula.
    reference: a ∨ b ∨ c ∨ d ∨ e
    helpers: true
    require: {form: 3-cnf}

  - id: majority
    kind: circuit
    points: 3
    prompt: |
      Build a circuit with at most four ∧ and ∨ gates that gives 1 if at least two of x1, x2 and x3 are 1.
      List its gates, as in `x1, x2, (∧, 1, 2)`.
    variables: [x1, x2, x3]
    reference: {table: '0001 0111'}
    require: {basis: [and, or], max_size: 4}

  - id: nand
    kind: circuit
    points: 3
    prompt: Compute x1 ⊕ x2 with at most four NAND gates. Write a line for each, as in `g = nand(x1, x2)`.
    reference: x1 ⊕ x2
    require: {basis: [nand], max_size: 4, max_fan_in: 2}

  - id: big-o
    kind: asymptotics
    points: 4
    prompt: |
      True or false? Answer each on a line of its own.

      1. 7 log n + n³ ∈ O(n³)
      2. 7 n³ log n ∈ O(n³)
      3. 2^(n+3) ∈ O(2ⁿ)
      4. 2^(2n) ∈ O(2ⁿ)
    statements:
      - 7 log n + n^3 in O(n^3)
      - 7 n^3 log n in O(n^3)
      - 2^(n+3) in O(2^n)
      - 2^(2n) in O(2^n)
    scoring: partial

  - id: classify
    kind: asymptotics
    points: 3
    prompt: |
      For each pair, say which of O(g), Ω(g), Θ(g), o(g) and ω(g) contain f. Use a line for each pair.

      1. f = √n and g = (log n)¹⁰
      2. f = log(n!) and g = n log n
      3. f = n 2ⁿ and g = 3ⁿ
    pairs:
      - {f: sqrt(n), g: (log n)^10}
      - {f: log(n!), g: n log n}
      - {f: n 2^n, g: 3^n}
    scoring: partial

  - id: sort
    kind: asymptotics
    points: 4
    prompt: |
      Sort these by growth, the slowest first, and join them by `<` or `=`. Logarithms are to the base 2.

      f1 = n!, f2 = 4^(log n), f3 = n^(log n), f4 = n², f5 = 2ⁿ, f6 = n / log n
    order: [n!, 4^(log n), n^(log n), n^2, 2^n, n / log n]
    require: {ties: true}
    scoring: partial

  - id: between
    kind: asymptotics
    prompt: Give a function that is in ω(n) and in o(n log n).
    classes: [omega(n), o(n log n)]

  - id: fast
    kind: resource-bound
    points: 6
    prompt: Decide aⁿbⁿ, for n at least 0, with one tape in time O(n log n).
    alphabet: [a, b]
    reference: {set: 'a^n b^n'}
    time: O(n log n)
    require: {tapes: 1, deterministic: true}

  - id: small
    kind: resource-bound
    points: 6
    prompt: |
      Decide aⁿbⁿ, for n at least 0, without changing the input tape. On an input of length m, use at most
      ⌈log(m + 1)⌉ + 3 cells of a second tape.
    alphabet: [a, b]
    reference: {set: 'a^n b^n'}
    space: log(n + 1) + 3
    input_tape: read-only
    require: {tapes: 2, deterministic: true}
