title: Turing machines
problems:
  - id: run
    kind: tm-run
    points: 2
    prompt: |
      This machine starts in `q0` and accepts in `q4`. Give its configurations on `abb`, until it halts.

          q0a→q1AR; q1a→q1aR; q1B→q1BR; q1b→q2BL; q2a→q2aL
          q2B→q2BL; q2A→q0AR; q0B→q3BR; q3B→q3BR; q3⊔→q4⊔N
    machine: |
      start: q0
      accept: q4
      q0a→q1AR; q1a→q1aR; q1B→q1BR; q1b→q2BL; q2a→q2aL
      q2B→q2BL; q2A→q0AR; q0B→q3BR; q3B→q3BR; q3⊔→q4⊔N
    word: abb
    scoring: partial

  - id: abc
    kind: tm
    points: 8
    prompt: Build a deterministic machine with one tape that decides aⁿbⁿcⁿ, for n at least 1.
    alphabet: [a, b, c]
    reference: {set: 'a^n b^n c^n | n >= 1'}
    require: {tapes: 1, deterministic: true}

  - id: palindromes
    kind: tm
    points: 6
    prompt: Decide the palindromes over {a, b} on one tape, without ever working outside the input.
    alphabet: [a, b]
    reference: {set: 'w | w = w^R'}
    require: {tapes: 1, deterministic: true, linear_bounded: true}

  - id: linear-time
    kind: tm
    points: 6
    prompt: Use a second tape to decide the words w#w, for w over {0, 1}, in at most 2n + 4 steps.
    alphabet: ['0', '1', '#']
    reference: {set: 'w # w | w in (0|1)*'}
    require: {tapes: 2, deterministic: true, max_steps: 2n + 4}

  - id: guess
    kind: tm
    points: 6
    prompt: Accept the words ww over {a, b} with two tapes. Your machine may guess where the middle is.
    alphabet: [a, b]
    reference: {set: 'w w'}
    mode: recognize
    require: {tapes: 2}
