# How morphemes group into phrases, and the cases that those show.
format: 1

roles:
  marker:                       # belongs to the phrase before it
    - {self: particle|ending}
    - {self: auxiliary not auxiliary.suffix}
    - {self: auxiliary, before: $verbal|ending}    # one that ends in a suffix, as 기로 결정하다
    - {self: auxiliary.suffix, before: verb|adjective|copula|auxiliary|ending.prefinal}    # as in 기 시작하다
  focus:                        # adds to a case without changing it
    - {self: particle.topic|particle.adverbial}
  trailing:
    - {self: symbol.comma|symbol.period}
    - {self: symbol, after: boundary}
    - {self: symbol, before: particle|ending}
  verbaliser:                   # makes a predicate of the noun before it
    - {self: auxiliary.suffix}
    - {self: copula, before: suffix 적}
    - {self: verb 당하다|받다|드리다, before: noun has-verb not single}
  adjectiviser:
    - {self: copula|스럽다|롭다|답다}
  affix:                        # joins the word before it and leaves it its class
    - {self: suffix 들|적|님|쯤|경|여|씩|째|간|네|끼리}
    - {self: noun 경|무렵|가량|쯤, before: counter}
    - {self: symbol, before: noun}
  continuation:                 # joins the word before it and gives it its class
    - {self: suffix}
    - {self: counter, before: numeral|여}
    - {self: noun|verb|adjective, before: prefix}
    - {self: noun|symbol, before: symbol not symbol.close}
  aside:
    - {self: '"("|（'}
  question-word:
    - {self: $question-word, after: not 도|나|든지|라도|ㄴ가}
    - {self: $question-word, after: pronoun}    # the pronoun 나 is not the particle of 누구나
    - {self: noun|adnominal 몇, sentence: $asking}
    - {self: noun, before: 몇, after: not 도|나|의, sentence: $asking}
  question-mark:
    - {self: '"?"|？'}

brackets: {(: ), （: ）, '[': ']', '"': '"', "'": "'", “: ”, ‘: ’, 「: 」, 『: 』, 《: 》, 〈: 〉}

# The marks that a suffix gives the predicate it makes.
verbalisers:
  {하다: [], 되다: [passive], 시키다: [], 스럽다: [], 롭다: [], 이다: [plain], 드리다: [],
   당하다: [passive, overt-passive], 받다: [passive, overt-passive]}

# The cases that verb patterns name, and the markers that show them.
case-markers:
  가: [가]
  를: [를]
  에: [에, 에다, 에다가]
  에게: [에게, 더러]
  에서: [에서, 서, 로부터, 에게서]
  로: [로, 로서, 로써]
  와: [와, 랑, 하고]
  보다: [보다]
  까지: [까지]
  에대해: [에 대해, 에 대해서, 에 대하여, 에 관해, 에 관해서, 에 관하여]
  고: [라고, 다고, ㄴ다고, 자고, 냐고, 느냐고]
  지: [ㄴ지, ㄹ지, 는지, 는가, ㄴ가, 는지 여부, ㄴ지 여부, ㄹ지 여부]
  도록: [도록]
  게: [게]
# The cases that a phrase may have when no particle shows it; the one that may be left unsaid.
unmarked-cases:
  는: [가, 를]
  도: [가, 를]
  만: [가, 를]
  밖에: [가, 를]
  none: [가, 를]
  modified: [가, 를]
  dropped: [가]
