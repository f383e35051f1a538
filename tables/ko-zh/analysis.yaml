# How mecab-ko's analysis becomes our morphemes, and the names that rules may ask about.
format: 1

forms:                          # what rules and patterns may ask about a phrase
  predicate: a verb, adjective or copula with its endings
  bare: has no particle or ending
  simple: has no dependents
  counted: a number with its counter
  complement: stands before the copula
  comma: a comma follows
  stopped: a full stop follows
  last: the last phrase of its sentence or bracket
  closing: the second of a pair of quotation marks
  quoted: text in quotation marks
  sentence: a quotation that ends in a predicate
  # Set by the corrections, from a word's neighbours
  subordinating: a noun that closes a clause as a conjunction would, as in 조사한 결과
  full-noun: such a noun where it is a subject or object, and so no part of an ending
  framing: a time word that follows the subject or opens the sentence
  prenominal: a time word inside a noun phrase, as in 그의 최근 작품
  definite: a complement that a superlative singles out
  located: a complement that follows its place, as in 북부에 있는 도시
  every: a noun after 모든
  after-topic: an earlier phrase of its clause is an agent with 는
  speed: a count after 시속
  has-full-clause: its clause modifies a noun that is no part of that clause, as 것 and 사실
  # Of a possible head, while the tree is built
  next: it is the very next phrase
  expecting: one of its verb patterns asks for such a phrase
  alike: it is of a like class
  has-dependent: something depends on it already
  has-subject: ''
  has-topic: ''
  has-object: ''
  has-quotation: ''
  has-link: ''
  has-relative: ''
  has-genitive: ''
  has-conjunct: ''
  has-adjunct: ''
  has-complement: ''
  has-compound: ''
  has-counted: ''
  has-determiner: ''
  # The relation that a phrase has been given
  as-conjunct: ''
  as-counted: ''
  as-apposition: ''
  as-compound: ''
  as-link: ''
  as-shared: a verb that shares the subject and modal of the next
  has-shared: ''
  as-content: a clause that gives the content of a noun
  has-content: ''
  as-enclosed: a clause inside a relative or subordinate clause, which a topic passes over
  has-enclosed: ''
  as-denied: the subject of a partial denial, as in 모든 새가 나는 것은 아니다
  has-denied: ''
  as-unparsed: ''

groups:
  verbal: verb|adjective|copula|auxiliary
  quoting: 다고|ㄴ다고|라고|자고|냐고|느냐고|다며|ㄴ다며|라며|냐며|자며|다면서|ㄴ다면서|라면서|ㄴ지|ㄹ지|는지|는가|ㄴ가|는지여부|ㄴ지여부|ㄹ지여부
  # Clauses that lie inside the next one, and those that only lead up to it
  inner: 지않고도|게|도록|게끔|러|려고|려|고자|기위해|기위해서|기위하여|지|듯|듯이|ㄴ채|ㄴ채로|기로|어다|어다가|지않도록|지않게|는것처럼|ㄴ것처럼|ㄹ것처럼|는듯|ㄴ듯|는대로|ㄴ대로|ㄹ정도로|ㄹ만큼
  nominal: ending.nominal|ㅁ|기
  subordinate: 는대신|는대신에|기보다|기보다는|ㅁ으로써|ㄴ끝에|ㄴ나머지|는만큼|ㄴ만큼|는이상|다는이유로|다는점에서|고나서|고난후|고난후에|고나면|고보면|어보니까|다보니까|다보면|다가보면|ㄹ때|ㄹ때에|ㄹ때는|ㄹ때에는|ㄹ때면|던때|ㄹ때마다|ㄹ때까지|ㄹ때부터|ㄹ무렵|ㄹ때쯤|ㄹ무렵에|는동안|는동안에|ㄴ동안|던동안|던중|던중에|는도중|는도중에|던도중|는순간|ㄴ순간|ㄴ후|ㄴ후에|ㄴ뒤|ㄴ뒤에|ㄴ다음|ㄴ다음에|ㄴ이후|ㄴ이후에|ㄴ후로|ㄴ이후로|ㄴ직후|ㄴ직후에|ㄴ후에야|ㄴ뒤에야|ㄴ이래|ㄴ이래로|기전|기전에|기전까지|기직전|기직전에|자마자|기때문에|기때문|므로|니까|ㄹ테니까|느라|느라고|는바람에|ㄴ탓에|는탓에|ㄴ탓으로|ㄴ덕분에|는덕분에|ㅁ에따라|ㅁ에따라서|면|다면|ㄴ다면|라면|는경우|ㄴ경우|ㄹ경우|는경우에|ㄴ경우에|ㄹ경우에|는경우에는|ㄴ경우에는|ㄹ경우에는|ㄹ경우엔|는경우에만|ㄴ경우에만|ㄹ경우에만|ㄹ때만|ㄹ때에만|는경우에도|ㄴ경우에도|ㄹ경우에도|기만하면|려면|려거든|고자하면|기위해서는|기위해선|ㄹ수록|자면|ㅁ에도불구하고|는데도불구하고|ㄴ데도불구하고|어도|더라도|다해도|다고해도|ㄴ다고해도|ㄴ다해도|라해도|라고해도|다하더라도|다고하더라도|어야|는한|지않는한|기에|ㄹ지라도
  coordinate: 며|지만|나|는데|ㄴ데|던데|는반면|ㄴ반면|는반면에|ㄴ반면에|는한편|ㄴ한편|기는하지만|긴하지만|는가하면|ㄹ텐데|더니
  enclosing: ending.adnominal|as-enclosed|$nominal|$inner|$subordinate
  clause-end: 며|지만|나|는데|ㄴ데|고|다고|ㄴ다고|라고|ending.final|symbol.period
  handing-on: noun|adverb|adnominal|particle.adnominal|에|에서|symbol.comma
  clause-nouns: 것|수|때|후|뒤|이후|다음|동안|경우|결과|사실|이유|가능성|데|줄|적|바|가운데|반면|만큼|중|당시|상황|상태|점|곳|날|순간|사이|이래|지|때문|덕분|탓|정도|모습|장면|소리|과정|사건|사고|시기|시점|계기|원인
  positions: 위|아래|안|밖|속|앞|옆|밑|사이|중|내|외|근처|주변|때문|덕분|등|측|쪽|간
  time-relations: 때|동안|후|뒤|이후|전|이전|직후|직전|당시|이래|무렵|내내|도중|현재|초|말
  titles: 대통령|총리|장관|차관|의원|대표|회장|사장|교수|위원장|의장|시장|지사|대변인|후보|감독|박사|총장|총재|대사|검사|판사|변호사|기자|씨|선생|선생님|여사|부장|과장|팀장|국장|당선인
  mutual: 거리|간격|관계|관련|상관|연관|차이|계약|협정|조약|대화|통화|전쟁|경기|인터뷰|회담|결혼|약속|합의|접촉|악수|이야기|얘기|연락|협상|경쟁|싸움|동맹|인연|데이트
  commands: 추가|삭제|생성|편집|수정|취소|해제|선택|복사|저장|입력|업로드|다운로드|초기화|표시|변경|제거|활성화|비활성화|재설정|작성|전송|보내기|허용|차단|종료|복원|공유
  manners: 자동|수동|과다|공동|공식|전면|일시|최종|정식|강제|무단|임시|긴급|적극|집중|완전|영구|동시|상호|불법|단독|본격|대량|무료|전격|추가|우선|잠정|대폭|소폭
  sources: MEDIA|MEETING|DOCUMENT|인터뷰|회견|기자회견|성명|성명서|연설|브리핑|보고서|서한|논평|통화|발표|기고문|이메일|트위터
  degree: 매우|아주|너무|가장|더|덜|훨씬|정말|참|꽤|상당히|굉장히|제일|더욱|좀|조금|약간|몹시|무척|극히|대단히|비교적|다소|가장|그리|별로|그다지|이렇게|그렇게|얼마나|되게|진짜|엄청|보다
  question-word: 무엇|뭐|누구|어디|언제|왜|어떻게|어떻다|어느|무슨|얼마|얼마나|어떤|어째서
  asking: '"?"|？|ㄴ지|는지|ㄹ지|냐고|느냐고|ㅂ니까|나요|ㄴ가요|ㄹ까요|든|든지'
  counters: 시간|사람|가지|세기|개월|학년|번째|주일|인분|단계|차례|년대|년도|주년|분기|개국|달러|유로|파운드|퍼센트|미터|킬로미터|센티미터|킬로그램|마일|피트|인치|에이커|배럴|리터|페이지|포인트|바이트|비트|라운드|그릇|켤레|송이|군데|잔|병|곳|달|배|골|곡|벌|걸음|마디|쌍|조각|방울|그루|척|가구|살|권|장|대|번|주|해
  opaque: foreign|variable|symbol.close|closing|”|’|"`"|"*"
  heard: SOUND|MUSIC|SPEECH|MEDIA|STORY|말|말씀|이야기|얘기|소식|소문|소리|목소리|노래|수업|강의|설명|의견|조언|충고|뉴스|라디오|대답|꾸중|칭찬|것
  vowel-ending: 어|었|었었|어서|어도|어야|어요|어라|은|을|으면|으며|으니|으니까|으면서|으러|으려고|으시|으세요|으셨|음|을까|을까요|을래
  calendar: DATE|CLOCK|ERA|SEASON|RELATIVE_TIME
  foreign-syllables: 스|트|드|크|프|브|즈|츠|르|흐|슨|튼|턴|셔|쉬|슈|쳐|켄|켈|텐|펠|렌|렐|헨|헬|딘|틴
  governing: 어야하다|어야만하다|어야되다|ㄹ수있다|려고하다|고자하다|고싶다|기로하다|기로결정하다|ㄹ필요가있다|는것이좋다|ㄹ계획이다|ㄹ예정이다|기시작하다|려고노력하다|는데도움이되다

analyser-pos:
  {NNG: noun, NNP: name, NNP-인명: name.person, NNP-지명: name.place, NNB: noun.bound, NNBC: counter,
   NR: numeral, NP: pronoun, VV: verb, VA: adjective, VX: verb, VCP: copula, VCN: adjective,
   MM: adnominal, MAG: adverb, MAJ: conjunction, IC: interjection,
   JKS: particle.case, JKC: particle.case, JKO: particle.case, JKB: particle.case, JKV: particle.case,
   JKQ: particle.case, JKG: particle.adnominal, JX: particle.topic, JC: particle.conjunctive,
   EP: ending.prefinal, EF: ending.final, EC: ending.conjunctive, ETN: ending.nominal,
   ETM: ending.adnominal, XPN: prefix, XSN: suffix, XSV: auxiliary.suffix, XSA: auxiliary.suffix,
   XR: noun, SF: symbol.period, SE: symbol, SSO: symbol.open, SSC: symbol.close, SC: symbol, SY: symbol,
   SL: foreign, SH: foreign, SN: numeral, UNKNOWN: name, UNA: name, NA: name}
analyser-classes: {name.person: PERSON_NAME, name.place: REGION, numeral: NUMBER}

# The dictionary offers 팔다 for every 파. A stem loses this final only before such text.
stem-changes: {ㄹ: '[나-닣사-싷]', ㅅ: '[아-앟어-엏으-읗]'}

# Each particle and ending is known by one of its forms.
allomorphs:
  particle:
    - ^(이|ㅣ|께서)$ > 가
    - ^(을|ㄹ)$ > 를
    - ^(은|ㄴ)$ > 는
    - ^과 > 와
    - ^으로 > 로
    - ^이(?=.) >
    - ^(한테|께)(?=서?$) > 에게
  ending:
    - ^(았|였|ㅏㅆ|ㅓㅆ|ㅕㅆ|ㅆ) > 었
    - ^(아|여|ㅏ|ㅓ|ㅕ) > 어
    - ^은 > ㄴ
    - ^을 > ㄹ
    - ^음 > ㅁ
    - ^(습|읍) > ㅂ
    - ^으(?=.) >
    - ^는다 > ㄴ다
    - ^(에요|예요|ㅔ요|요)$ > 어요
    - ^서$ > 어서
    - ^도$ > 어도
    - ^니다$ > ㅂ니다
    - ^까요$ > ㄹ까요
    - (?<=[다라냐자])구(?=요?$) > 고
    - ^구(?=요?$) > 고

stand-ins:
  noun: [name, pronoun, adverb, suffix, counter, adnominal, prefix, interjection]
  name: [noun]
  name.person: [name, noun]
  pronoun: [noun, adverb, adnominal]
  numeral: [adnominal, noun]
  suffix: [noun, counter]
  counter: [noun, suffix, symbol]
  prefix: [adnominal, noun]
  verb: [adjective, noun]
  adjective: [verb]
  adverb: [conjunction, noun, interjection]
  adnominal: [numeral, prefix, noun, pronoun]
  conjunction: [adverb, noun]
  interjection: [adverb, noun]
  symbol: [noun]

# As for Japanese. An entry without a space spans one only if all its morphemes fit `apart`.
joins:
  noun: {first: noun|prefix|adnominal|adverb|interjection|adjective not suffix|counter|foreign|variable, last: noun|interjection not 잔, before: not numeral, apart: noun not single}
  name: {first: not particle|ending|suffix|counter|auxiliary|copula, last: not particle|ending|copula|auxiliary, after: not ending, apart: noun not numeral|counter}
  pronoun: {first: not particle|ending, last: noun, apart: not noun}
  verb: {first: not particle|ending|copula|auxiliary|suffix|counter, last: $verbal, apart: not single}
  adjective: {first: not particle|ending|copula|auxiliary|suffix|counter, last: $verbal, apart: not single}
  adverb: {first: not particle|ending|copula|auxiliary|suffix|counter, before: not numeral, after: not ending|auxiliary, apart: not single}
  adnominal: {first: not particle|ending|copula|auxiliary|suffix|verb, last: not particle.topic|particle.case, after: not ending|particle, apart: not single}
  conjunction: {first: not particle|ending|copula|auxiliary, before: boundary|symbol|conjunction|며, after: not ending|particle|copula}
  interjection: {before: boundary|symbol, after: boundary|symbol}
  prefix: {first: prefix, last: prefix}
  suffix: {first: suffix, last: noun}
  counter: {before: numeral, first: noun, last: noun}
  particle: {first: particle, last: not $verbal, after: not ending}
  particle.adnominal: {first: particle|copula|adjective|suffix, last: ending.adnominal|particle.adnominal,
    before: not particle.case|particle.adnominal|는|ending.adnominal|ending.conjunctive|adverb|adnominal|conjunction|symbol.comma|boundary}
  auxiliary: {first: ending, last: $verbal}
  ending: {first: ending, last: not $verbal|full-noun|adnominal|numeral, after: not ending|copula|auxiliary.suffix|suffix}
