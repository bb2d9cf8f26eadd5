title: Konstruktionen auf endlichen Automaten
language: de
scoring: partial
problems:
  - id: potenzmenge
    kind: subset-construction
    points: 4
    prompt: |
      Der NFA akzeptiert die Wörter, die auf `012` enden. Bestimmen Sie den erreichbaren Teil seines
      Potenzmengenautomaten.
    given:
      automaton: |
        start: p
        accept: s
        p 0,1,2 -> p
        p 0 -> q; q 1 -> r; r 2 -> s
    subsets: reachable

  - id: huelle
    kind: subset-construction
    points: 3
    prompt: Wenden Sie die Potenzmengenkonstruktion auf diesen NFA mit ε-Übergang an.
    given:
      automaton: |
        start: 1
        accept: 2
        1 a -> 1; 1 ε -> 2
        2 b -> 3; 3 a -> 2

  - id: minimierung
    kind: minimization
    points: 5
    prompt: Bestimmen Sie mit dem Markierungsalgorithmus die äquivalenten Zustände dieses DFA.
    given:
      automaton: |
        start: 1
        accept: 3 6
        1 a -> 2; 1 b -> 3
        2 a -> 1; 2 b -> 6
        3 a -> 4; 3 b -> 1
        4 a -> 3; 4 b -> 5
        5 a -> 6; 5 b -> 4
        6 a -> 5; 6 b -> 2
    table: words

  - id: kleene
    kind: kleene-table
    points: 4
    prompt: Bestimmen Sie nach Kleene einen regulären Ausdruck für die Sprache dieses DFA.
    given:
      automaton: |
        start: 1
        accept: 2
        1 a -> 2; 1 b -> 1
        2 a -> 1; 2 b -> 2

  - id: nachfolger
    kind: transducer
    points: 3
    prompt: |
      Eine Binärzahl wird mit der niedrigsten Stelle zuerst gelesen. Geben Sie einen Mealy-Automaten an, der ebenso
      ihren Nachfolger ausgibt. Ein Übertrag aus der höchsten Stelle entfällt.
    reference:
      automaton: |
        start: p
        p 0 -> q / 1; p 1 -> p / 0
        q 0 -> q / 0; q 1 -> q / 1
    examples: {'110': '001'}
    require: {type: mealy}

  - id: rest
    kind: transducer
    points: 3
    prompt: |
      Eine Binärzahl wird mit der höchsten Stelle zuerst gelesen. Geben Sie einen Moore-Automaten an, der nach jeder
      Stelle den Rest der bisher gelesenen Zahl bei Division durch 3 ausgibt.
    reference:
      automaton: |
        start: a
        a 0 -> a / 0; a 1 -> b / 1
        b 0 -> c / 2; b 1 -> a / 0
        c 0 -> b / 1; c 1 -> c / 2
    require: {type: moore, max_states: 3}
