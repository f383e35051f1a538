# The dependency grammar of Korean. The first row whose `phrase` fits is used. Each possible head
# gets the score of the first of `heads` that it fits, less 1 for each nearer head passed over.
# The highest wins. A phrase that finds no head stays beside the next one, and that part alone
# keeps its Korean order. analysis.yaml explains the names.
format: 1
attachments:
  - phrase: complement
    heads: [{head: next, relation: complement, score: 9}]
  - phrase: stopped
    heads: [{head: last, relation: link, score: 30}]
  - phrase: conjunction
    heads:
      - {head: next noun, relation: conjunct, score: 0}
      - {head: predicate not ending.adnominal, relation: adverb, score: 20}

  # Modifiers of nouns
  - phrase: ending.adnominal
    heads:
      - {head: next noun.bound, relation: relative, score: 20}
      - {head: noun bare not comma|complement|last|noun.bound, relation: relative, score: 7}
      - {head: noun particle.adnominal name|pronoun, relation: relative, score: 7}
      - {head: noun, relation: relative, score: 10}
  - phrase: particle.adnominal
    heads:
      - {head: noun bare not comma|complement|last, relation: genitive, score: 8}
      - {head: noun, relation: genitive, score: 10}
  - phrase: adnominal
    heads:
      - {head: noun bare not comma|complement|last|noun.bound|TIME, relation: determiner, score: 8}
      - {head: noun, relation: determiner, score: 10}
  - phrase: particle.conjunctive
    heads:
      - {head: next predicate expecting, relation: adjunct, score: 14}
      - {head: noun alike not bare, relation: conjunct, score: 12}
      - {head: noun bare not comma|complement|last, relation: conjunct, score: 7}
      - {head: noun, relation: conjunct, score: 10}
      - {head: predicate, relation: adjunct, score: 5}

  # Nouns without a particle
  - phrase: noun bare comma $calendar|SPACE|경우|결과
    heads:
      - {head: next noun alike, relation: conjunct, score: 12}
      - {head: predicate not ending.adnominal, relation: adjunct, score: 20}
  - phrase: noun bare comma
    heads:
      - {head: noun alike, relation: conjunct, score: 12}
      - {head: noun bare not comma|complement|last|등, relation: conjunct, score: 7}
      - {head: noun, relation: conjunct, score: 10}
      - {head: predicate, relation: adjunct, score: 3}
  - phrase: noun bare $calendar|DURATION|때|동안|후|뒤|이후|전|경우|결과|가운데|중|당시
    heads:
      - {head: next noun TIME|중|동안|후|전|이후|이전|뒤|이상|정도|사이|초|말|내|이내|간|현재, relation: compound, score: 30}
      - {head: next noun.bound, relation: compound, score: 30}
      - {head: next noun EVENT|NUMBER, relation: compound, score: 14}
      - {head: predicate verb ending.adnominal, relation: adjunct, score: 9}
      - {head: predicate not ending.adnominal, relation: adjunct, score: 12}
      - {head: noun, relation: compound, score: 0}
  - phrase: noun bare counted
    heads:
      - {head: next noun, relation: compound, score: 10}
      - {head: predicate, relation: adjunct, score: 8}
  - phrase: noun bare
    heads:
      - {head: next counted not TIME|CURRENCY|RATE|MEASURE, relation: counted, score: 10}
      - {head: next noun, relation: compound, score: 10}
      - {head: next conjunction, relation: compound, score: 10}
      - {head: next predicate, relation: adjunct, score: 10}
      - {head: noun, relation: compound, score: 4}
      - {head: predicate, relation: adjunct, score: 6}

  # Adverbs
  - phrase: adverb $degree|안|못|잘
    heads:
      - {head: next predicate|adverb|adnominal, relation: adverb, score: 10}
      - {head: predicate, relation: adverb, score: 8}
  - phrase: adverb 약|거의|단|오직|바로|총|겨우|무려|불과
    heads:
      - {head: next noun|adnominal, relation: determiner, score: 10}
      - {head: predicate, relation: adverb, score: 8}
  - phrase: adverb|interjection
    heads:
      - {head: next predicate, relation: adverb, score: 12}
      - {head: predicate adjective ending.adnominal, relation: adverb, score: 2}
      - {head: predicate ending.adnominal, relation: adverb, score: 8}
      - {head: predicate, relation: adverb, score: 12}

  # Clauses
  - phrase: predicate $quoting
    heads:
      - {head: predicate SPEECH|THINKING|QUESTION|PERCEPTION|REQUEST|expecting, relation: quotation, score: 14}
      - {head: predicate, relation: quotation, score: 8}
  - phrase: predicate 게|어|러|도록|려고 ending.conjunctive not comma|particle
    heads:
      - {head: next predicate, relation: link, score: 14}
      - {head: predicate adjective ending.adnominal, relation: link, score: 2}
      - {head: predicate, relation: link, score: 10}
  - phrase: predicate adjective not comma|particle.case|ending.nominal
    heads:
      - {head: next predicate adjective, relation: link, score: 20}
      - {head: predicate not ending.adnominal, relation: link, score: 14}
      - {head: predicate, relation: link, score: 6}
  - phrase: predicate not particle.case|ending.nominal
    heads:
      - {head: next predicate, relation: link, score: 20}
      - {head: predicate not ending.adnominal|ending.nominal, relation: link, score: 20}
      - {head: predicate verb, relation: link, score: 14}
      - {head: last, relation: link, score: 5}

  # Phrases with a particle
  - phrase: particle.topic 는 not particle.case
    heads:
      - {head: predicate not ending.adnominal|ending.nominal|$quoting|게|어|도록|has-subject|has-topic|기위해|기위해서|ㄹ때, relation: topic, score: 30}
      - {head: predicate last, relation: topic, score: 27}
      - {head: predicate not ending.adnominal|ending.nominal|$quoting|게|어|도록|has-topic, relation: topic, score: 26}
      - {head: predicate, relation: topic, score: 4}
  - phrase: particle.case 가
    heads:
      - {head: next predicate, relation: subject, score: 20}
      - {head: predicate adjective ending.adnominal, relation: subject, score: 4}
      - {head: predicate 게|도록|러, relation: subject, score: 6}
      - {head: predicate has-subject|has-topic not 되다|아니다|있다|없다|필요하다, relation: subject, score: 6}
      - {head: predicate ending.adnominal has-object, relation: subject, score: 12}
      - {head: predicate, relation: subject, score: 14}
  - phrase: particle.case 를
    heads:
      - {head: predicate verb expecting not has-object, relation: object, score: 15}
      - {head: predicate verb not has-object, relation: object, score: 14}
      - {head: predicate verb, relation: object, score: 6}
      - {head: predicate, relation: object, score: 2}
  - phrase: particle.case 는|comma
    heads:
      - {head: next predicate, relation: adjunct, score: 20}
      - {head: predicate not ending.adnominal|게, relation: adjunct, score: 20}
      - {head: predicate, relation: adjunct, score: 8}
  - phrase: particle
    heads:
      - {head: next noun 까지, relation: adjunct, score: 20}
      - {head: next predicate, relation: adjunct, score: 20}
      - {head: predicate expecting, relation: adjunct, score: 15}
      - {head: predicate adjective ending.adnominal|게, relation: adjunct, score: 4}
      - {head: predicate, relation: adjunct, score: 12}
  - phrase: predicate
    heads: [{head: predicate, relation: link, score: 10}]
