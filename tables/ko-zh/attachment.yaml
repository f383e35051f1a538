# The dependency grammar of Korean. The first row whose `phrase` fits is used. Each possible head
# gets the score of the first of `heads` that it fits, less 1 for each nearer head passed over.
# The highest wins. A phrase that finds no head stays beside the next one, and that part alone
# keeps its Korean order. analysis.yaml explains the names.
format: 1
attachments:
  - phrase: complement not 는|가|를|conjunction|comma|stopped
    heads:
      - {head: next not quoted, relation: complement, score: 30}
      - {head: predicate, relation: adjunct, score: 20}     # the copula was that of a quotation
      - {head: next, relation: compound, score: 0}
  - phrase: stopped
    heads: [{head: last, relation: link, score: 30}]
  - phrase: conjunction 및|또는|혹은|내지|겸 bare
    heads:
      - {head: next noun, relation: conjunct, score: 20}
      - {head: predicate, relation: adverb, score: 10}
  - phrase: conjunction 이른바|소위
    heads:
      - {head: noun, relation: determiner, score: 20}
      - {head: predicate, relation: adverb, score: 10}
  - phrase: conjunction 또한|역시|보통|오히려
    heads:
      - {head: predicate not ending.adnominal|$nominal|$inner|$subordinate|$quoting, relation: adverb, score: 30}
      - {head: predicate, relation: adverb, score: 10}
  - phrase: conjunction|interjection
    heads:
      - {head: predicate last, relation: adverb, score: 40}
      - {head: predicate not ending.adnominal|$nominal|$inner|$subordinate|$quoting|어서|어|고, relation: adverb, score: 40}
      - {head: last, relation: adverb, score: 10}

  # Modifiers of nouns. Chinese keeps their order, so the choice bears on classifiers and senses.
  # A noun such as 사실 or 가능성 is no part of the clause that gives its content.
  - phrase: predicate ending.adnominal 다는|ㄴ다는|자는|냐는|느냐는
    heads:
      - {head: next noun.bound, relation: content, score: 20}
      - {head: noun $positions not next, relation: content, score: 3}
      - {head: noun bare not comma|complement|last|noun.bound, relation: content, score: 7}
      - {head: noun particle.adnominal name|pronoun, relation: content, score: 7}
      - {head: noun, relation: content, score: 10}
      - {head: predicate, relation: link, score: 0}
  - phrase: ending.adnominal
    heads:
      - {head: next noun.bound|subordinating|$time-relations|날|해|달|시기|기간|시절|주, relation: relative, score: 20}
      - {head: noun $positions not next, relation: relative, score: 3}
      - {head: noun bare not comma|complement|last|noun.bound, relation: relative, score: 7}
      - {head: noun particle.adnominal name|pronoun, relation: relative, score: 7}
      - {head: noun, relation: relative, score: 10}
      - {head: predicate, relation: link, score: 0}
  - phrase: particle.adnominal
    heads:
      - {head: noun $positions not next, relation: genitive, score: 3}
      - {head: noun bare not comma|complement|last, relation: genitive, score: 8}
      - {head: noun, relation: genitive, score: 10}
  - phrase: adnominal 이|그
    heads:
      - {head: next 지역|나라|도시|섬|마을|회사|팀|학교|시기|분야|counted|두|세|네|몇|여러|모든, relation: determiner, score: 12}
      - {head: noun $positions not next, relation: determiner, score: 3}
      - {head: noun bare not comma|complement|last|noun.bound|TIME, relation: determiner, score: 7}
      - {head: noun, relation: determiner, score: 10}
  - phrase: adnominal 전|현|신임|고|제|약|총|단|맨
    heads: [{head: noun, relation: determiner, score: 10}]
  - phrase: adnominal
    heads:
      - {head: next counted|두|세|네|몇|여러|모든, relation: determiner, score: 12}
      - {head: noun $positions not next, relation: determiner, score: 3}
      - {head: noun bare not comma|complement|last|noun.bound|TIME, relation: determiner, score: 7}
      - {head: noun, relation: determiner, score: 10}

  # Coordination. 와 after a person, with no like noun to follow, is company.
  - phrase: particle.conjunctive 와|랑|하고 HUMAN not comma|ending
    heads:
      - {head: next predicate expecting, relation: adjunct, score: 16}
      - {head: next predicate verb, relation: adjunct, score: 15}
      - {head: noun bare not comma|complement|last|들, relation: conjunct, score: 4}
      - {head: noun AGENT|name|foreign|pronoun not particle.adnominal, relation: conjunct, score: 15}
      - {head: noun AGENT|name|foreign not pronoun, relation: conjunct, score: 14}
      - {head: noun 등|사이|간|모두|중|unlisted, relation: conjunct, score: 12}
      - {head: predicate expecting, relation: adjunct, score: 12}
      - {head: noun 를 not quoted, relation: conjunct, score: 6}
      - {head: noun not pronoun, relation: conjunct, score: 10}
      - {head: predicate not ending.adnominal, relation: adjunct, score: 9}
  - phrase: particle.conjunctive 와 COUNTRY|ORGANIZATION not comma|ending
    heads:
      - {head: next predicate expecting, relation: adjunct, score: 14}
      - {head: noun $mutual 를 not AGENT|REGION, relation: conjunct, score: 0}
      - {head: noun bare not comma|complement|last, relation: conjunct, score: 5}
      - {head: noun alike, relation: conjunct, score: 13}
      - {head: noun, relation: conjunct, score: 10}
      - {head: predicate not ending.adnominal, relation: adjunct, score: 8}
  - phrase: particle.conjunctive not ending.conjunctive
    heads:
      - {head: next predicate expecting, relation: adjunct, score: 14}
      - {head: noun 거리|간격 를, relation: conjunct, score: 0}
      - {head: predicate adjective ending.adnominal not expecting|같다|다르다|비슷하다|유사하다|동일하다|밀접하다|가깝다|인접하다, relation: adjunct, score: 1}
      - {head: predicate ending.nominal, relation: conjunct, score: 6}
      - {head: noun bare not comma|complement|last, relation: conjunct, score: 6}
      - {head: noun pronoun particle.adnominal, relation: conjunct, score: 6}
      - {head: noun alike, relation: conjunct, score: 13}
      - {head: noun, relation: conjunct, score: 10}
      - {head: predicate, relation: adjunct, score: 4}

  - phrase: particle.case 와 not 는|도|AGENT|pronoun|name|predicate|comma
    heads:
      - {head: next predicate not ending.adnominal, relation: adjunct, score: 20}
      - {head: next predicate expecting|같다|다르다|비슷하다|유사하다|동일하다|밀접하다|가깝다|인접하다, relation: adjunct, score: 20}
      - {head: noun 거리|간격 를, relation: conjunct, score: 0}
      - {head: predicate adjective ending.adnominal not expecting|같다|다르다|비슷하다|유사하다|동일하다|밀접하다|가깝다|인접하다, relation: adjunct, score: 1}
      - {head: predicate expecting not 있다|없다|하다, relation: adjunct, score: 15}
      - {head: noun bare not comma|complement|last, relation: conjunct, score: 6}
      - {head: noun alike, relation: conjunct, score: 14}
      - {head: noun has-relative not $mutual|noun.bound, relation: conjunct, score: 12}
      - {head: predicate, relation: adjunct, score: 8}

  # Nouns without a particle
  - phrase: noun bare subordinating
    heads:
      - {head: predicate not ending.adnominal|$nominal|$inner|as-shared, relation: adjunct, score: 30}
      - {head: predicate, relation: adjunct, score: 10}
      - {head: noun, relation: compound, score: 0}
  - phrase: noun bare prenominal|이번|지난번|역대|차기|중세|고대|근대|현대|르네상스 not comma
    heads:
      - {head: next noun, relation: compound, score: 10}
      - {head: noun, relation: compound, score: 7}
      - {head: predicate, relation: adjunct, score: 6}
  - phrase: noun bare comma $calendar|SPACE|$time-relations|경우|결과|반면|한편|대신|즉|사실|중|가운데
    heads:
      - {head: next noun alike not $time-relations, relation: conjunct, score: 24}
      - {head: predicate not ending.adnominal|$nominal|$inner|as-shared, relation: adjunct, score: 20}
      - {head: noun, relation: compound, score: 0}
  - phrase: noun bare comma
    heads:
      - {head: noun bare not comma|complement|last|등, relation: conjunct, score: 6}
      - {head: noun alike, relation: conjunct, score: 13}
      - {head: noun pronoun 는|가, relation: conjunct, score: 0}
      - {head: noun, relation: conjunct, score: 10}
      - {head: predicate, relation: adjunct, score: 3}
  - phrase: noun|adverb bare framing
    heads:
      - {head: next noun TIME|중|동안|후|전|이후|이전|뒤|이상|정도|사이|내|이내|간|현재|만, relation: compound, score: 50}
      - {head: next predicate verb, relation: adjunct, score: 45}
      - {head: predicate has-quotation not ending.adnominal|has-subject|has-topic, relation: adjunct, score: 40}
      - {head: predicate not ending.adnominal|$nominal|$inner|as-shared, relation: adjunct, score: 30}
      - {head: predicate, relation: adjunct, score: 10}
      - {head: noun, relation: compound, score: 0}
  - phrase: noun bare $calendar|DURATION|$time-relations|경우|결과
    heads:
      - {head: next noun TIME|$time-relations|중|반|이상|이하|정도|가량|사이|내|이내|간|거리|날씨|예보|기온|일정|뉴스|메뉴|식사, relation: compound, score: 30}
      - {head: next noun.bound|안, relation: compound, score: 30}
      - {head: next predicate verb, relation: adjunct, score: 20}
      - {head: next noun complement|last, relation: compound, score: 8}
      - {head: next noun EVENT|CONFLICT, relation: compound, score: 14}
      - {head: predicate 다는|ㄴ다는|has-full-clause, relation: adjunct, score: 14}
      - {head: predicate verb ending.adnominal not has-subject, relation: adjunct, score: 10}
      - {head: predicate not ending.adnominal|$inner, relation: adjunct, score: 14}
      - {head: predicate, relation: adjunct, score: 5}
      - {head: noun, relation: compound, score: 0}
  - phrase: noun bare 모두|전부|다|대부분|결국|서로|스스로|직접|각각|각자|혼자|처음|사실|우선|원래|정말|진짜|보통|대신|계속|조금|약간
    heads:
      - {head: next predicate, relation: adjunct, score: 20}
      - {head: next noun last|complement|noun.bound, relation: compound, score: 10}
      - {head: predicate not ending.adnominal, relation: adjunct, score: 12}
      - {head: predicate, relation: adjunct, score: 9}
      - {head: noun, relation: compound, score: 0}
  - phrase: noun bare counted
    heads:
      - {head: next noun, relation: compound, score: 10}
      - {head: next predicate verb, relation: adjunct, score: 12}
      - {head: noun has-relative, relation: compound, score: 6}
      - {head: predicate, relation: adjunct, score: 8}
  - phrase: noun bare 중|가운데
    heads:
      - {head: noun counted|numeral|일부|대부분|절반|누구|어느|다수|대다수|상당수|소수|하나|최고|최초|최대, relation: compound, score: 16}
      - {head: next predicate not ending.adnominal, relation: adjunct, score: 12}
      - {head: noun has-relative, relation: compound, score: 12}
      - {head: predicate not ending.adnominal, relation: adjunct, score: 11}
      - {head: noun, relation: compound, score: 4}
  - phrase: noun bare 이상|정도|가량|가까이 not comma
    heads:
      - {head: next noun, relation: compound, score: 10}
      - {head: next predicate verb, relation: adjunct, score: 12}
      - {head: next predicate not ending.adnominal, relation: adjunct, score: 12}
      - {head: noun, relation: compound, score: 9}
      - {head: predicate, relation: adjunct, score: 6}
  - phrase: noun bare 최소|최대|최고|최저|사상|역대|평균|전체|총|약|합계|연간|하루|시속|초속|영하|해발|길이|높이|면적|인구|지름|무게|폭|깊이|수심|규모|등|당|외|이외|이상|이하|정도
    heads:
      - {head: next noun, relation: compound, score: 10}
      - {head: next predicate not ending.adnominal, relation: adjunct, score: 12}
      - {head: noun, relation: compound, score: 9}
      - {head: predicate, relation: adjunct, score: 6}
  - phrase: pronoun bare 여기|거기|저기
    heads:
      - {head: next REGION|$positions not predicate, relation: compound, score: 14}
      - {head: predicate, relation: adjunct, score: 10}
      - {head: noun, relation: compound, score: 0}
  - phrase: pronoun bare not 우리|저희|자기|아무|이|그|너희|이들|그들|이곳|그곳
    heads:
      - {head: next noun.bound|$positions|자신|혼자|둘|모두|counted, relation: compound, score: 14}
      - {head: predicate not ending.adnominal, relation: adjunct, score: 12}
      - {head: predicate, relation: adjunct, score: 10}
      - {head: noun, relation: compound, score: 0}
  # 조지 부시 미국 대통령: a name before a country or body and its office
  - phrase: name PERSON_NAME bare
    heads:
      - {head: next counted not TIME|CURRENCY|RATE|MEASURE, relation: compound, score: 30}
      - {head: next noun not REGION|ORGANIZATION|FACILITY, relation: compound, score: 30}
      - {head: noun TITLE|OCCUPATION|$titles has-compound|has-determiner not next|PERSON_NAME, relation: apposition, score: 14}
      - {head: next noun, relation: compound, score: 10}
      - {head: next predicate, relation: adjunct, score: 10}
      - {head: predicate, relation: adjunct, score: 6}
      - {head: noun, relation: compound, score: 4}
  - phrase: noun bare
    heads:
      - {head: next counted bare 개|개국|명|종|가지 as-compound, relation: compound, score: 10}
      - {head: next counted 세 곳|명|개|마리|권|대|채|척|편|잔|병|가지|군데, relation: counted, score: 10}
      - {head: next counted not TIME|CURRENCY|RATE|MEASURE|번째|째|위|차|호|층|세|살|번|회|등|등급|단계|학년|번지|호선|부|집|점|도|배|제, relation: counted, score: 10}
      - {head: next noun, relation: compound, score: 10}
      - {head: next conjunction 및|또는|혹은|내지|겸, relation: compound, score: 10}
      - {head: next predicate 적, relation: adjunct, score: 0}
      - {head: next predicate, relation: adjunct, score: 10}
      - {head: noun has-determiner, relation: compound, score: 9}
      - {head: noun, relation: compound, score: 4}
      - {head: predicate, relation: adjunct, score: 6}

  # Adverbs
  - phrase: adverb $degree|안|못|잘
    heads:
      - {head: next predicate, relation: adverb, score: 14}
      - {head: next adverb not $degree|안|못|잘, relation: adverb, score: 14}
      - {head: next adnominal|POSITION|DIRECTION, relation: adverb, score: 12}
      - {head: predicate, relation: adverb, score: 8}
  - phrase: adverb 바로
    heads:
      - {head: next adnominal|POSITION|DIRECTION|$time-relations|다음, relation: determiner, score: 12}
      - {head: predicate adjective ending.adnominal, relation: adverb, score: 2}
      - {head: predicate, relation: adverb, score: 8}
  - phrase: adverb 약|거의|단|오직|총|겨우|무려|불과|단지|대략|적어도|최소한|고작|딱|각각
    heads:
      - {head: next counted|numeral|POSITION|만, relation: determiner, score: 12}
      - {head: next 모든|약, relation: determiner, score: 12}
      - {head: predicate adjective|copula ending.adnominal not next, relation: adverb, score: 2}
      - {head: predicate, relation: adverb, score: 8}
      - {head: noun, relation: determiner, score: 0}
  - phrase: adverb|conjunction 또
    heads:
      - {head: next 다른|다르다|하나|한, relation: adverb, score: 30}
      - {head: next predicate, relation: adverb, score: 20}
      - {head: predicate has-quotation not ending.adnominal, relation: adverb, score: 24}
      - {head: predicate not ending.adnominal|$nominal|$inner|$subordinate, relation: adverb, score: 18}
      - {head: predicate, relation: adverb, score: 8}
  - phrase: adverb 만약|만일|비록|아무리|설령|설사
    heads:
      - {head: predicate $subordinate|지만|나|ㄹ지라도, relation: adverb, score: 30}
      - {head: predicate not ending.adnominal, relation: adverb, score: 12}
      - {head: predicate, relation: adverb, score: 8}
  - phrase: adverb 가능한한빨리|가능한빨리|즉시|빨리|반드시|먼저|미리|다시|직접|곧|계속|천천히|우연히|무사히 not comma
    heads:
      - {head: predicate adjective|copula ending.adnominal|게, relation: adverb, score: 2}
      - {head: next predicate, relation: adverb, score: 12}
      - {head: predicate ending.adnominal, relation: adverb, score: 10}
      - {head: predicate, relation: adverb, score: 12}
  - phrase: adverb comma
    heads:
      - {head: predicate not ending.adnominal|$nominal|$inner|$quoting, relation: adverb, score: 30}
      - {head: predicate, relation: adverb, score: 8}
  - phrase: adverb 결국|한편|물론|아마|아마도|특히|사실|사실상|실제로|다행히|게다가|더구나|심지어|이어|앞서|왜|혹시|과연|제발|부디|마침내|드디어|아직|여전히|결코|절대|절대로
    heads:
      - {head: next predicate not ending.adnominal|$inner, relation: adverb, score: 30}
      - {head: next predicate, relation: adverb, score: 17}
      - {head: predicate not ending.adnominal|$nominal|$inner|어, relation: adverb, score: 20}
      - {head: predicate, relation: adverb, score: 8}
  - phrase: adverb
    heads:
      - {head: next TIME not predicate|adverb, relation: adverb, score: 0}
      - {head: next predicate not 게, relation: adverb, score: 12}
      - {head: predicate adjective|copula ending.adnominal|게, relation: adverb, score: 2}
      - {head: predicate ending.adnominal, relation: adverb, score: 10}
      - {head: predicate, relation: adverb, score: 12}

  # Clauses. One that stands beside the main clause must not fall inside a condition or a purpose.
  - phrase: predicate ㄴ지|ㄹ지|는지|는가|ㄴ가|는지여부|ㄴ지여부|ㄹ지여부
    heads:
      - {head: next noun counted TIME bare, relation: compound, score: 20}
      - {head: next noun DURATION bare, relation: compound, score: 20}
      - {head: predicate adjective|copula ending.adnominal|게 not expecting, relation: adjunct, score: 4}
      - {head: next predicate, relation: adjunct, score: 15}
      - {head: predicate SPEECH|THINKING|PERCEPTION|expecting, relation: adjunct, score: 13}
      - {head: predicate, relation: adjunct, score: 10}
  - phrase: predicate $quoting
    heads:
      - {head: predicate adjective|copula ending.adnominal|게, relation: quotation, score: 0}
      - {head: next predicate, relation: quotation, score: 15}
      - {head: predicate SPEECH|THINKING|QUESTION|PERCEPTION|REQUEST|expecting, relation: quotation, score: 14}
      - {head: predicate, relation: quotation, score: 9}
  - phrase: quoted 라고
    heads:
      - {head: predicate adjective|copula ending.adnominal|게, relation: quotation, score: 0}
      - {head: next predicate, relation: quotation, score: 15}
      - {head: predicate SPEECH|THINKING|QUESTION|REQUEST|expecting not ending.adnominal, relation: quotation, score: 16}
      - {head: predicate not ending.adnominal|$inner, relation: quotation, score: 12}
      - {head: predicate, relation: quotation, score: 6}
  - phrase: predicate $inner|어 ending.conjunctive not comma|particle|었|$coordinate
    heads:
      - {head: next predicate, relation: link, score: 14}
      - {head: predicate adjective|copula ending.adnominal|게, relation: link, score: 2}
      - {head: predicate ending.adnominal, relation: link, score: 8}
      - {head: predicate, relation: link, score: 11}
  - phrase: predicate verb 고|거나 not 었|comma|particle|있다|없다|고있다|어있다|되다|지않다|$governing
    heads:
      - {head: next predicate verb $governing not has-subject|has-topic, relation: shared, score: 22}
      - {head: next predicate $enclosing not 게, relation: enclosed, score: 22}
      - {head: next predicate not 게, relation: link, score: 22}
      - {head: predicate adjective|copula ending.adnominal|게, relation: enclosed, score: 4}
      - {head: predicate verb $governing not has-subject|has-topic, relation: shared, score: 21}
      - {head: predicate verb has-full-clause ending.adnominal not has-subject, relation: enclosed, score: 19}
      - {head: predicate verb ending.adnominal|ending.nominal not has-subject, relation: enclosed, score: 17}
      - {head: predicate 어 not comma|last, relation: link, score: 17}
      - {head: predicate $inner|$subordinate not has-subject, relation: enclosed, score: 20}
      - {head: predicate not $enclosing, relation: link, score: 20}
      - {head: predicate, relation: link, score: 8}
      - {head: last, relation: link, score: 5}
  - phrase: predicate 고|며|거나|고서|면서 not 었|comma|particle.case|$nominal|$subordinate|지만
    heads:
      - {head: next predicate $enclosing not 게, relation: enclosed, score: 22}
      - {head: next predicate not 게, relation: link, score: 22}
      - {head: predicate adjective|copula ending.adnominal|게, relation: enclosed, score: 4}
      - {head: predicate verb has-full-clause ending.adnominal not has-subject, relation: enclosed, score: 19}
      - {head: predicate verb ending.adnominal|ending.nominal not has-subject, relation: enclosed, score: 16}
      - {head: predicate $inner|$subordinate not has-subject, relation: enclosed, score: 16}
      - {head: predicate not $enclosing, relation: link, score: 20}
      - {head: predicate, relation: link, score: 8}
      - {head: last, relation: link, score: 5}
  - phrase: predicate verb 는데 not 었|comma|있다|없다
    heads:
      - {head: predicate 필요하다|중요하다|사용되다|쓰이다|이용되다|활용되다|유용하다|걸리다|소요되다|적합하다|효과적이다|필수적이다|들다 not has-subject, relation: enclosed, score: 32}
      - {head: predicate not ending.adnominal|$nominal|$inner|$subordinate|as-shared|as-enclosed|어서|어, relation: link, score: 30}
      - {head: predicate, relation: link, score: 14}
      - {head: last, relation: link, score: 5}
  - phrase: predicate verb 기에 not 었|comma
    heads:
      - {head: predicate 좋다|적합하다|적당하다|완벽하다|이상적이다|편리하다|안전하다, relation: enclosed, score: 30}
      - {head: predicate not ending.adnominal|$nominal|$inner|as-shared, relation: link, score: 20}
      - {head: predicate, relation: link, score: 14}
  - phrase: predicate 면|다면|ㄴ다면|라면|어도|더라도|므로|기때문에|ㄹ경우|는경우 not particle.case
    heads:
      - {head: predicate 다는|ㄴ다는|라는 not has-link|has-subject|has-topic, relation: link, score: 22}
      - {head: next predicate verb has-full-clause, relation: link, score: 19}
      - {head: predicate not ending.adnominal|$nominal|$inner|$subordinate|as-shared|as-enclosed|어|ㄴ지|는지, relation: link, score: 23}
      - {head: predicate not ending.adnominal|$nominal|$inner|as-shared, relation: link, score: 18}
      - {head: predicate verb, relation: link, score: 14}
      - {head: last, relation: link, score: 5}
  - phrase: predicate $coordinate|고|comma|ending.final not particle.case|$nominal|$subordinate|$inner
    heads:
      - {head: predicate not ending.adnominal|$nominal|$inner|$subordinate|어서|어|면서|ㄴ지|는지|ㄹ지|as-shared|as-enclosed|particle.case, relation: link, score: 30}
      - {head: predicate last, relation: link, score: 30}
      - {head: predicate verb, relation: link, score: 14}
      - {head: last, relation: link, score: 5}
  - phrase: predicate not particle.case|$nominal
    heads:
      - {head: next predicate not ending.adnominal|$inner|as-shared, relation: link, score: 24}
      - {head: next predicate verb, relation: link, score: 19}
      - {head: predicate not ending.adnominal|$nominal|$inner|as-shared, relation: link, score: 20}
      - {head: predicate verb, relation: link, score: 14}
      - {head: last, relation: link, score: 5}

  # Topics and subjects
  - phrase: every 가|는 not 에|에서|로|에게
    heads:
      - {head: predicate 는것은아니다|ㄴ것은아니다 not has-subject|has-topic, relation: denied, score: 30}
      - {head: next predicate not ending.adnominal|$inner|as-shared, relation: subject, score: 20}
      - {head: predicate not ending.adnominal|$inner|as-shared|as-enclosed|has-subject|has-topic, relation: subject, score: 16}
      - {head: predicate 다는|ㄴ다는|라는|has-full-clause not has-subject, relation: subject, score: 16}
      - {head: predicate, relation: subject, score: 8}
  # The second of two topics belongs to what the first one says or thinks.
  - phrase: particle.topic 는 after-topic not particle.case|predicate|TIME|adverb
    heads:
      - {head: next predicate ㄴ채|ㄴ채로|지않고도, relation: topic, score: 34}
      - {head: predicate $quoting|다는|ㄴ다는|라는|$coordinate|고 not as-shared|as-enclosed|has-subject|has-topic, relation: topic, score: 34}
      - {head: predicate $quoting|다는|ㄴ다는|라는 not has-topic, relation: topic, score: 32}
      - {head: predicate not ending.adnominal|$nominal|$inner|어|as-shared|as-enclosed|has-topic, relation: topic, score: 27}
      - {head: predicate not ending.adnominal, relation: topic, score: 20}
      - {head: predicate, relation: topic, score: 4}
  - phrase: particle.topic 는 AGENT|MEDIA|DOCUMENT|name|foreign|unlisted not particle.case|predicate
    heads:
      - {head: predicate has-quotation not ending.adnominal|$nominal|$quoting|$inner|has-subject|has-topic, relation: topic, score: 36}
      - {head: predicate not ending.adnominal|$nominal|$quoting|$inner|$subordinate|어|as-shared|as-enclosed|has-subject|has-topic, relation: topic, score: 30}
      - {head: predicate last not has-topic, relation: topic, score: 27}
      - {head: predicate not ending.adnominal|$nominal|$quoting|$inner|$subordinate|어|as-shared|as-enclosed|has-topic, relation: topic, score: 26}
      - {head: predicate not ending.adnominal|has-topic, relation: topic, score: 20}
      - {head: predicate, relation: topic, score: 4}
  - phrase: particle.topic 는|야말로 not particle.case
    heads:
      - {head: predicate 는것이다|다는것이다|ㄴ다는것이다|다는점이다|ㄴ다는점이다|기때문이다 not has-topic, relation: topic, score: 34}
      - {head: predicate adjective 므로|기때문에|니까 not has-subject|has-topic, relation: topic, score: 32}
      - {head: predicate $quoting not has-subject|has-topic|as-compound, relation: topic, score: 31}
      - {head: predicate not ending.adnominal|$nominal|$quoting|$inner|$subordinate|어|as-shared|as-enclosed|has-subject|has-topic, relation: topic, score: 30}
      - {head: predicate last not has-topic, relation: topic, score: 27}
      - {head: predicate not ending.adnominal|$nominal|$quoting|$inner|$subordinate|어|as-shared|as-enclosed|has-topic, relation: topic, score: 27}
      - {head: predicate not ending.adnominal|has-topic, relation: topic, score: 20}
      - {head: predicate, relation: topic, score: 4}
  - phrase: particle.case 가 AGENT after-topic
    heads:
      - {head: next predicate 다는|ㄴ다는|라는|has-full-clause|있다|없다|많다|적다|아니다|필요하다|던, relation: subject, score: 20}
      - {head: predicate adjective ending.adnominal|게 not 다는|has-full-clause, relation: subject, score: 4}
      - {head: next predicate, relation: subject, score: 20}
      - {head: predicate has-quotation not $quoting|ending.adnominal, relation: subject, score: 2}
      - {head: predicate has-subject|has-topic not 되다|아니다|있다|없다|필요하다|많다|좋다, relation: subject, score: 5}
      - {head: predicate 다는|ㄴ다는|라는|has-full-clause, relation: subject, score: 14}
      - {head: predicate as-shared, relation: subject, score: 10}
      - {head: predicate copula ending.adnominal, relation: subject, score: 4}
      - {head: predicate $inner|기위한|려는, relation: subject, score: 6}
      - {head: predicate ending.adnominal has-object|되다|어지다|어있다|위치하다|있다|열리다, relation: subject, score: 9}
      - {head: predicate, relation: subject, score: 14}
  - phrase: particle.case 가 AGENT|name
    heads:
      - {head: next predicate 다는|ㄴ다는|라는|has-full-clause|있다|없다|많다|적다|아니다|필요하다|던, relation: subject, score: 20}
      - {head: predicate adjective ending.adnominal|게 not 다는|has-full-clause, relation: subject, score: 4}
      - {head: next predicate, relation: subject, score: 20}
      - {head: predicate has-subject|has-topic not 되다|아니다|있다|없다|필요하다|많다|좋다, relation: subject, score: 5}
      - {head: predicate 떨어지다 ending.adnominal has-adjunct, relation: subject, score: 4}
      - {head: predicate as-shared, relation: subject, score: 10}
      - {head: predicate 다는|ㄴ다는|라는|has-full-clause, relation: subject, score: 14}
      - {head: predicate copula ending.adnominal, relation: subject, score: 4}
      - {head: predicate $inner|기위한|려는, relation: subject, score: 6}
      - {head: predicate ending.adnominal has-object|되다|어지다|어있다|위치하다|있다|열리다|벌어지다|일어나다|생기다, relation: subject, score: 8}
      - {head: predicate, relation: subject, score: 14}
  - phrase: particle.case 가
    heads:
      - {head: next predicate 게 adjective not 없다|있다, relation: subject, score: 6}
      - {head: next predicate attributive|적|새롭다|다양하다|수많다|커다랗다|이러하다|그러하다|어떠하다|엄청나다|막대하다|상당하다|주되다|진정하다 ending.adnominal, relation: subject, score: 6}
      - {head: next predicate, relation: subject, score: 20}
      - {head: predicate has-subject|has-topic not 되다|아니다|있다|없다|필요하다|많다|좋다, relation: subject, score: 5}
      - {head: predicate 떨어지다 ending.adnominal has-adjunct, relation: subject, score: 4}
      - {head: predicate as-shared, relation: subject, score: 10}
      - {head: predicate 다는|ㄴ다는|라는|has-full-clause, relation: subject, score: 14}
      - {head: predicate adjective ending.adnominal has-adverb|has-adjunct|던, relation: subject, score: 12}
      - {head: predicate adjective|copula ending.adnominal, relation: subject, score: 4}
      - {head: predicate 게|도록|러|기위해|기위해서|기위한|려는, relation: subject, score: 6}
      - {head: predicate ending.adnominal has-object|되다|어지다|어있다|위치하다|있다, relation: subject, score: 9}
      - {head: predicate, relation: subject, score: 14}

  # Other phrases with a particle
  - phrase: particle.case 를
    heads:
      - {head: next predicate verb not has-object|되다, relation: object, score: 16}
      - {head: predicate verb ending.adnominal 되다|어있다|있다, relation: object, score: 4}
      - {head: predicate verb expecting not has-object, relation: object, score: 15}
      - {head: predicate verb not has-object, relation: object, score: 14}
      - {head: predicate adjective 게하다|게만들다, relation: object, score: 14}
      - {head: predicate verb, relation: object, score: 6}
      - {head: predicate, relation: object, score: 2}
  - phrase: 에따르면|에의하면
    heads:
      - {head: predicate last, relation: adjunct, score: 40}
      - {head: predicate not ending.adnominal|$nominal|$inner|$subordinate|어|어서, relation: adjunct, score: 40}
  - phrase: particle $sources 에서|를통해|를통해서 not 는
    heads:
      - {head: next predicate, relation: adjunct, score: 30}
      - {head: predicate has-quotation not ending.adnominal, relation: adjunct, score: 24}
      - {head: predicate adjective|copula ending.adnominal|게, relation: adjunct, score: 4}
      - {head: predicate, relation: adjunct, score: 12}
  - phrase: particle 뿐만아니라|뿐아니라|는물론|는물론이고 not predicate
    heads:
      - {head: noun 도|까지, relation: conjunct, score: 16}
      - {head: noun alike not bare, relation: conjunct, score: 13}
      - {head: predicate not ending.adnominal, relation: adjunct, score: 10}
      - {head: predicate, relation: adjunct, score: 4}
  - phrase: particle 에도불구하고|와달리|와는달리|와마찬가지로
    heads:
      - {head: predicate not ending.adnominal|$nominal|$inner|as-shared, relation: adjunct, score: 24}
      - {head: predicate, relation: adjunct, score: 8}
  - phrase: particle.case 로 번째
    heads:
      - {head: next predicate, relation: adjunct, score: 20}
      - {head: predicate, relation: adjunct, score: 12}
  - phrase: particle.case 로 $causes not comma
    heads:
      - {head: next predicate verb, relation: adjunct, score: 20}
      - {head: predicate adjective|copula ending.adnominal|게, relation: adjunct, score: 4}
      - {head: predicate not ending.adnominal|$inner|$subordinate|지않고도, relation: adjunct, score: 15}
      - {head: predicate, relation: adjunct, score: 12}
  - phrase: particle.case 는|comma|에도불구하고|때문
    heads:
      - {head: next predicate not ending.adnominal, relation: adjunct, score: 24}
      - {head: next predicate, relation: adjunct, score: 18}
      - {head: predicate not ending.adnominal|$nominal|$inner|as-shared, relation: adjunct, score: 20}
      - {head: predicate, relation: adjunct, score: 8}
  - phrase: particle 에서|부터|로부터
    heads:
      - {head: next noun 까지|에이르기까지|에이르는, relation: adjunct, score: 22}
      - {head: noun 까지|에이르기까지|에이르는 has-compound|has-determiner, relation: adjunct, score: 22}
      - {head: noun 사이 has-compound not has-conjunct, relation: adjunct, score: 14}
      - {head: next predicate adjective|copula ending.adnominal|게 not 가깝다|멀다|유명하다, relation: adjunct, score: 8}
      - {head: next predicate, relation: adjunct, score: 20}
      - {head: predicate adjective ending.adnominal has-adverb, relation: adjunct, score: 12}
      - {head: predicate 었 has-subject not ending.adnominal|ending.final|last, relation: adjunct, score: 15}
      - {head: predicate $coordinate|$subordinate|$quoting|comma|어서|었 not ending.adnominal, relation: adjunct, score: 14}
      - {head: predicate 어|고 has-object not ending.adnominal|expecting, relation: adjunct, score: 13}
      - {head: predicate expecting, relation: adjunct, score: 14}
      - {head: predicate adjective|copula ending.adnominal|게, relation: adjunct, score: 4}
      - {head: predicate, relation: adjunct, score: 12}
  - phrase: particle 에게
    heads:
      - {head: next predicate verb|expecting, relation: adjunct, score: 20}
      - {head: predicate 제공하다|주다|부여하다|가르치다|알리다|요구하다|요청하다 not ending.adnominal, relation: adjunct, score: 19}
      - {head: predicate expecting, relation: adjunct, score: 16}
      - {head: predicate has-quotation, relation: adjunct, score: 15}
      - {head: predicate $coordinate|$subordinate not ending.adnominal, relation: adjunct, score: 15}
      - {head: predicate adjective|copula ending.adnominal|게 not next, relation: adjunct, score: 4}
      - {head: predicate, relation: adjunct, score: 12}
  - phrase: particle 보다|만큼|처럼
    heads:
      - {head: predicate 기, relation: adjunct, score: 8}
      - {head: predicate 새롭다|다양하다|수많다 ending.adnominal not has-adverb, relation: adjunct, score: 6}
      - {head: predicate, relation: adjunct, score: 12}
  - phrase: particle TIME
    heads:
      - {head: predicate adjective|copula ending.adnominal|게, relation: adjunct, score: 4}
      - {head: next predicate, relation: adjunct, score: 20}
      - {head: predicate ending.adnominal, relation: adjunct, score: 10}
      - {head: predicate, relation: adjunct, score: 12}
  - phrase: particle
    heads:
      - {head: next predicate expecting not 싸다|쓰다|차다, relation: adjunct, score: 20}
      - {head: next predicate adjective|copula ending.adnominal|게 not 있다|없다|좋다|가깝다|필요하다|적합하다|중요하다|유용하다|유명하다|같다|다르다|비슷하다|유사하다, relation: adjunct, score: 8}
      - {head: next predicate, relation: adjunct, score: 20}
      - {head: predicate 었 has-subject not ending.adnominal|ending.final|last, relation: adjunct, score: 15}
      - {head: predicate $coordinate|$subordinate|$quoting|comma|어서|었 not ending.adnominal, relation: adjunct, score: 14}
      - {head: predicate 어|고 has-object not ending.adnominal|expecting, relation: adjunct, score: 13}
      - {head: predicate expecting, relation: adjunct, score: 14}
      - {head: predicate adjective|copula ending.adnominal|게, relation: adjunct, score: 4}
      - {head: predicate, relation: adjunct, score: 12}
  - phrase: predicate
    heads: [{head: predicate, relation: link, score: 10}]
