# Mending mecab-ko's analysis: the text before it, whole words, then single morphemes.
format: 1

respellings:
  - '([을이은과])\([를가는와]\)|([를가는와])\([을이은과]\) > \1\2'      # software's 을(를)
  - '\((으|이)\) > \1'
  - '(?<=[가-힣])\s?\([一-鿿]+\) >'                 # a gloss in hanja says the word twice
  - "‘([^‘’']{1,200})' > ‘\\1’"                    # quotation marks that do not pair
  - "(?<![^ ])'([^‘’']{1,200})’ > ‘\\1’"
  - '“([^“”"]{1,600})" > “\1”'
  - '(?<![^ ])"([^“”"]{1,600})” > “\1”'
  - '\.{3,} > …'
  - '(?<=[가-힣])[~～]+(?=[\s!?.]|$) >'
  - '(?<=[가-힣])\.(?=["”]\s?(?:이?라고|고 |이?라며)) >'
  # A quoted sentence that ends in a noun has its copula outside the marks.
  - '(?<=[가-힣])(?<![다요까냐자라죠지네오어])(["”])\s?이?라(?=며|면서|고 (?:[가-힣]+ )?(?:말|밝|전[했하한]|덧붙|설명|강조|주장|비난|비판|지적|경고|답|대답|언급|평가|보도|발표)) > 입니다\1라'
  - '(?<=["”’''])\s?이라(?=고|며|면서) > 라'
  - '(?<![가-힣])자기(?= (?:전에|직전)) > 취침하기'
  - '강의(?= (?:[가-힣]+ )?(?:지류|상류|하류|중류|하구|유역|수위|범람|발원지|어귀|삼각주|[동서남북]쪽)) > 강\t의'
  - '(?<![\d-])(\d{1,2})\s?[-:]\s?(\d{1,2})(?=으?로 ) > \1대 \2'    # a score
  - '(?:제 ?)?1차 ?세계 ?대전 > 제일차세계대전'
  - '(?:제 ?)?2차 ?세계 ?대전 > 제이차세계대전'
  - '(?<=[다라]고) (?=보고[했하한합]) > ,\t'    # or it is 보다 with 고
  - '(?<![가-힣])고양이과(?= 동물|에|의) > 고양잇과'
  - '(?<![가-힣])만 (?=\d+ ?(?:세|살)) >'
  # Spellings that the analyser takes for nouns
  - '(?<=[가-힣]{2})해(?=주[는고기며면지었시신실십세셔셨겠]|줄|준) > 해\t'
  - '어떤가(?=요?[?.\s]*$) > 어떠한가'
  - '(?<![가-힣])가요(?=[.?!]) > 갑니다'
  - '(?<=[이가] )나요(?=[.?!]) > 납니다'
  - '^(나|너|우리|저희|걔)(?= (?:내일|오늘|지금|어제|같이|빨리|정말|진짜|너무|이제|왜|뭐|어디|언제|아직|벌써) ) > \1는'
  - '(?<=어디|언제|얼마|누구)에요 > 예요'
  - '(?<=\d)이(?= ) > 가'                            # or it is one more digit
  - '그[리러]고 ?나서|그런 다음(?= ) > 그 후'
  - '(?<=[을를] )(?=[가-힣]{2}, [가-힣\d]+[^,]{8})(방문|발표|체결|기록|개최|실시|이용|사용|공격|통과|포함|인용|동원|투입|설립|구성|시작|제출|선언|결정|확보|조사|분석|개발|도입|추진|공개|발사|거부|포기|제공|설치), > \1하여,'
  # A count that floats behind its noun takes over the particle: 사과를 세 개 > 사과 세 개를
  - '(?<=[가-힣])(?<!마)[을를] ((?:한|두|세|네|다섯|여섯|일곱|여덟|아홉|열|몇|여러|\d+) ?(?:개|마리|대|채|송이|켤레))(?= (?!정도|이상|이하|가량|중|때문|짜리|단위|[하해했할합])[가-힣]) > \t\1를'
  - '(?<=[가-힣])(?<!마)[을를] ((?:한|두|세|네|다섯|여섯|일곱|여덟|아홉|열|몇|여러|\d+) ?(?:명|권|장|잔|병|벌|편|그릇|인분))(?= (?!정도|이상|이하|가량|중|때문|짜리|단위|[하해했할합])[가-힣]) > \t\1을'
  - '(?<=[가-힣])(?:가|(?<!고양|어린|원숭|호랑|젊은)(?<![아종오나])이) ((?:한|두|세|네|다섯|여섯|일곱|여덟|아홉|열|몇|여러|\d+) ?(?:개|마리|대|채|송이|켤레))(?= (?:있|없|남|필요)) > \t\1가'
  - '(?<=[가-힣])(?:가|(?<!고양|어린|원숭|호랑|젊은)(?<![아종오나])이) ((?:한|두|세|네|다섯|여섯|일곱|여덟|아홉|열|몇|여러|\d+) ?(?:명|권|장|잔|병|벌|편))(?= (?:있|없|남|필요|왔)) > \t\1이'
  - '(?<=[가-힣])(?<!마)[을를] 하나(?= (?![하해했할합들씩둘])[가-힣]) > \t한 개를'
  - '(?<=[가-힣] )하나(?= 주(?:세요|십시오|시겠)) > 한 개를'
  - '(?<=(?:대상|기반|바탕|배경|중심|목적|기준)으로 )한(?= [가-힣]) > 하는'
  - '(?<=(?:주제|목표|상대|소재|토대|기초)로 )한(?= [가-힣]) > 하는'
  - '(?<=[을를] )(?:두고|놓고)(?= (?:[가-힣]+ ){0,2}(?:경쟁|갈등|논쟁|논란|다투|다툼|싸우|싸움|대립|협상|의견|맞붙|겨루|분쟁|토론|공방)) > 둘러싸고'
  - ' 수 있는(?= (?:기회|권리|권한|능력|자유)) >'                # the noun says "can" already
  - '(?<=[가-힣]기) ((?:최소 |약 |불과 )?(?:\d+|몇|한|두|세) ?(?:분|시간|일|주|개월|달|년)) 전(?=에) > \t전 \1'
  - '(?<=[가-힣][와과나] )((?:[가-힣]+(?<![은는을를에의]) )?[가-힣]+)(?<![와과은는이가을를에도로의나두히게다서]) 같은(?= ) > \1와 같은'    # after a list, "such as"
  - '(?<=[다라]는 )(?:사실|점)에(?= (?:유의|주의)[하해]) > 것을'
  # As the object of knowing or showing, "the fact that" is only "that".
  - '(?<=[다라]는 )(?:사실|점)을(?= (?:[가-힣]+ )?(?:발견|알[고게았아지]|깨[달닫]|확인|밝[혀히혔]|명심|기억|잊|인정|보여|강조|지적|유의|시사|의미|증명|입증|몰랐|모르)) > 것을'
  # A short past modifier that is also a noun or numeral is given its long form.
  - '(?:(?<=[을를] )|(?<=[내제네그]가 )|(?<=어제 )|(?<=새로 )|(?<=에서 ))산(?= (?!정상|위|아래|속|중턱|꼭대기|너머|지 |적)[가-힣]) > 샀던'
  - '(?:(?<=[가-힣][이가] )|(?<=별로 |어제 |오늘 |함께 |같이 ))한(?= (?:말|일|짓|약속|행동|이야기|질문|것)(?:[은을이의에도]|[는를가] | )) > 했던'
  - '(?<=[다라자냐]고 )한(?= (?!번|명|달|시간)[가-힣]) > 했던'
  - '([^\w\s])(?=[^\w\s]) > \1\t'                   # or a run of symbols is one word
  - '(?<![제\d.,~-])(?<!제 )(\d+ ?(?:번째|위(?![안원]))) > 제\1'   # an ordinal needs its 第 wherever it stands

# Words that mecab-ko cuts wrongly, with their right analysis; word/TAG limits a row to one tag.
analyses:
  내/NP+JKG: 나/NP+의/JKG
  제/NP+JKG: 저/NP+의/JKG
  내/MM: 나/NP+의/JKG
  가/VV: 가/VV                  # not 갈다
  쓰/VV: 쓰/VV
  자/VV: 자/VV
  주/VV: 주/VV
  누가: 누구/NP+가/JKS
  자요: 자/VV+어요/EF
  끝나기: 끝나/VV+기/ETN
  날지: 날/VV+지/EC
  살지: 살/VV+지/EC
  쌓았: 쌓/VV+었/EP
  쌓/VV: 쌓/VV
  쌓아: 쌓/VV+어/EC
  마셔요: 마시/VV+어요/EF
  마셔: 마시/VV+어/EC
  마셔야: 마시/VV+어야/EC
  감/VV: 감/VV
  내/VV: 내/VV
  막/VV: 막/VV
  꾸/VV: 꾸/VV
  끄/VV: 끄/VV
  비/VV: 비/VV
  나/VV: 나/VV
  듣/VV: 듣/VV
  들/VV: 들/VV                  # these four become 듣다, 묻다, 걷다 and 붇다 only by a correction
  물/VV: 물/VV
  걸/VV: 걸/VV
  불/VV: 불/VV
  안/VV: 안/VV
  줄/VV: 줄/VV
  말/VV: 말/VV
  날/VV: 날/VV
  익/VV: 익/VV
  밟/VV: 밟/VV
  쏘/VV: 쏘/VV
  그리/VV: 그리/VV
  가리키/VV: 가리키/VV
  재미있/VA: 재미있/VA
  하/VX: 하/VX
  노/VX: 놓/VX
  # The dictionary gives these the analysis of some other word.
  미리/MAG: 미리/MAG
  꽤/MAG: 꽤/MAG
  물론/MAG: 물론/MAG
  마치/MAG: 마치/MAG
  아/IC: 아/IC
  아니오/IC: 아니요/IC
  를/NNG+JKO: 를/JKO
  을/NNG+JKO: 을/JKO
  으로/NNG+JKB: 으로/JKB
  이나/NNG+JC: 이나/JC
  입니다: 이/VCP+ㅂ니다/EF
  합니다/XSV+EC+VCP: 하/XSV+ㅂ니다/EF
  세요/EP+EF+VCP: 시/EP+어요/EF
  으세요: 으시/EP+어요/EF
  인데/NP+VCP+EC: 이/VCP+ㄴ데/EC
  로그인한: 로그인/NNG+하/XSV+ㄴ/ETM
  떠난: 떠나/VV+ㄴ/ETM
  지워: 지우/VV+어/EC
  산다: 살/VV+ㄴ다/EF
  모는: 몰/VV+는/ETM
  거친: 거치/VV+ㄴ/ETM
  커/VV+EC: 크/VA+어/EC
  커서/VV+EC: 크/VA+어서/EC
  꺼져: 꺼지/VV+어/EC
  진/EC+JX: 지/EC+는/JX
  야/EC+VX: 어야/EC+하/VX
  # Nouns, mostly foreign, that are read as inflected words
  파일: 파일/NNG
  메일: 메일/NNG
  메인: 메인/NNG
  알림: 알림/NNG
  잠금: 잠금/NNG
  인디: 인디/NNP
  조앤: 조앤/NNP
  앤: 앤/NNP
  엘: 엘/NNP
  칸: 칸/NNG
  델: 델/NNP
  덴: 덴/NNP
  벤: 벤/NNP
  넨: 넨/NNP
  샌: 샌/NNP
  앨: 앨/NNP
  젠: 젠/NNP
  킨: 킨/NNP
  겐: 겐/NNP
  릿: 릿/NNP
  슨: 슨/NNP
  캐/VV: 캐/NNP
  필/UNT: 필/NNP
  할라: 할라/NNP
  옵/EP: 옵/NNP
  러/VCP+EC: 러/NNP
  메/VV+EC: 메/NNP
  링/JKO: 링/NNP
  뇨/EC: 뇨/NNP
  레/EC: 레/NNP
  션/EC: 션/NNP
  슈/EC: 슈/NNP
  웨/EC: 웨/NNP
  샤/EC: 샤/NNP
  랴/EC: 랴/NNP
  머/EC: 머/NNP
  샨/EC: 샨/NNP
  드/EC: 드/NNP
  슈/EF: 슈/NNP
  랜/ETM: 랜/NNP
  # Inflected forms that have become words of their own
  누군가: 누군가/NP
  뭔가: 뭔가/NP
  무언가: 무언가/NP
  어딘가: 어딘가/NP
  언젠가: 언젠가/MAG
  때론: 때로는/MAG
  # Contracted pronouns
  네/NP+JKG: 너/NP+의/JKG
  제/MM: 저/NP+의/JKG
  니/MM: 너/NP+의/JKG

# The first row that holds is used. `before` sees corrected words, `after` those not yet corrected.
corrections:
  - {self: 'symbol ","|，|、|·|ㆍ', pos: symbol.comma}
  - {self: 'symbol "%"|℃|°|％', before: numeral, pos: counter}

  - {self: 'symbol.period "."', before: foreign single, after: noun|interjection, pos: symbol}    # an initial

  - {self: 의 not particle, before: 강, pos: particle.adnominal}
  # Particles and the copula after Latin text, code, brackets and quotation marks
  - {self: 고, before: symbol, pos: particle.case, lemma: 라고}
  - {self: 라고|이라고 not particle, before: symbol, pos: particle.case, lemma: 라고}
  - {self: 라며|며|라면서|면서, before: symbol, pos: particle.case, lemma: 라고}
  - {self: 을|를 not particle, before: $opaque, pos: particle.case, lemma: 를}
  - {self: 은|는 not particle, before: $opaque, pos: particle.topic, lemma: 는}
  - {self: 의 not particle, before: $opaque, pos: particle.adnominal}
  - {self: 와|과 noun|interjection, before: $opaque, pos: particle.conjunctive, lemma: 와}
  - {self: 로 noun, before: $opaque, pos: particle.case}
  - {self: 도 noun, before: foreign|variable|symbol.close|대해서|대해, pos: particle.topic}
  - {self: 가 prefix|noun|adverb, before: $opaque, pos: particle.case}
  - {self: 이 adnominal|pronoun|numeral|interjection, before: foreign|variable|symbol.close, after: not particle|suffix|copula|counter, pos: particle.case, lemma: 가}
  - {self: 만 numeral, before: foreign|variable|symbol.close, after: not counter, pos: particle.topic}

  # Numerals and counters
  - {self: adnominal 한|두|세|네|스무|열|다섯|여섯|일곱|여덟|아홉|몇|한두|두세|서너, after: counter|noun.bound|$counters, pos: numeral}
  - {self: interjection|pronoun 네, after: counter|$counters, pos: numeral}
  - {self: noun 세|열|한 not numeral, before: not numeral|foreign, after: counter, pos: numeral}
  - {self: numeral 열, before: noun not numeral, after: not counter|numeral|adnominal|$counters, pos: noun}
  - {self: numeral 이, before: not numeral|제, after: noun not counter|numeral, pos: adnominal}
  - {self: noun.bound|particle 만, before: numeral, after: counter|numeral|여, pos: numeral}
  - {self: noun 만|억|조|천|백 not numeral, before: numeral, after: counter|numeral|여|달러|유로|원|명, pos: numeral}
  - {self: 간 noun, before: counter, pos: suffix}
  - {self: suffix 대, before: numeral, pos: counter}
  - {self: noun not name|numeral|counter|suffix|foreign|variable|pronoun|중|등|후|전|때|뒤|및|내|외|간|것|수|측|씨 single, before: numeral, pos: counter}
  - {self: $counters noun, before: numeral, pos: counter}
  - {self: $counters noun, before: numeral + 여, pos: counter}
  - {self: 'foreign "km"|"m"', before: 시속|초속 + numeral, pos: counter, class: UNIT, form: speed}
  - {self: 'foreign "km"|"m"|"cm"|"mm"|"kg"|"g"|"mg"|"ml"|"ha"|"KB"|"MB"|"GB"|"TB"|"kW"|"MW"|"mph"|"Hz"|"MHz"|"GHz"', before: numeral, pos: counter, class: UNIT}
  - {self: counter, before: not numeral|몇|수|여|첫|여러, pos: noun.bound}
  - {self: noun|adverb 약|총, after: numeral, pos: adnominal}
  - {self: adnominal 약, after: particle|copula|verb, pos: noun}
  - {self: noun 수 not noun.bound, before: ending.adnominal ㄹ, pos: noun.bound}
  - {self: noun.bound 수, before: not ending.adnominal, pos: noun}
  - {self: noun 줄, before: ending.adnominal, after: 알다|모르다, pos: noun.bound}
  - {self: noun 적, before: ending.adnominal, pos: noun.bound}

  # Names and titles
  - {self: 김|박|최|정|조|강|윤|장|임|노|문|천|송|유|홍|손|배|백|허|황|권|신|안|오|서|양 noun|numeral|adnominal|prefix not name.person|counter, before: not noun|ending.adnominal, after: $titles not 시장|검사|감독|기자|대사, pos: name.person}
  - {self: 전 not adnominal, before: name|foreign|ORGANIZATION, after: $titles|TITLE, pos: adnominal}
  - {self: interjection not 네|예|아니요|아니|응|그래, before: not boundary|symbol|interjection, after: noun, pos: name}
  - {self: interjection single not 네|예|응|아|자|뭐, after: name|noun unlisted, pos: name}
  # Syllables that only foreign words have make a name of the noun that they are cut from.
  - {self: $foreign-syllables noun|adverb|interjection not name, pos: name}
  - {self: noun not name|numeral|counter|foreign|variable|suffix|pronoun, after: $foreign-syllables noun, pos: name}
  - {self: particle 두, before: name, after: noun, pos: name}
  - {self: noun.bound 데|리|바, before: noun not pronoun, after: noun, pos: name}
  - {self: noun not name|numeral|counter|foreign|variable|suffix, before: name single, after: 강|섬|호수|산맥, pos: name}

  - {self: noun 달, before: particle.topic|particle.case|adverb|boundary|symbol, after: 에|에서|까지|로, class: CELESTIAL}
  # Syllables that are suffixes after a noun, though the analyser calls them nouns
  - {self: noun 범|석|직|촌|급|령|청|국|객|실|란|균|량|률|형|명 not suffix|name|counter, before: noun not numeral|single|pronoun|counter|foreign|variable|FOOD|TIME, pos: suffix}
  - {self: noun 진|비|부|단|판 not suffix|name, before: noun ACTION|HUMAN|의료|경영|수정|개정|한정 not name|single, pos: suffix}
  - {self: noun 안 not suffix, before: noun ACTION|LAW|POLICY|예산|개혁|합의|중재|규제|제재|협상|타협|절충, after: not 에|에서|로|의, pos: suffix}

  # Pronouns and determiners
  - {self: pronoun 내, lemma: 나}
  - {self: pronoun 제, lemma: 저}
  - {self: prefix 제, after: noun not numeral, pos: pronoun, lemma: 저}
  - {self: pronoun 언제, after: not particle|copula, pos: adverb}
  - {self: pronoun 네|니, lemma: 너}
  - {self: interjection|adnominal 네|니, after: particle 가, pos: pronoun, lemma: 너}
  - {self: interjection 네, after: noun not HUMAN|counter|numeral|pronoun|name|TIME|has-verb|ACTION, pos: pronoun, lemma: 너}
  - {self: pronoun|interjection 이|그, after: noun not suffix|foreign|numeral, pos: adnominal}
  - {self: interjection 그, after: not symbol|boundary|particle, pos: adnominal}
  - {self: adnominal|interjection 이|그|저, after: particle|들|같이, pos: pronoun}
  - {self: interjection 뭐, after: not symbol, pos: pronoun}
  - {self: noun.bound 거|꺼, lemma: 것}
  - {self: pronoun 이거, lemma: 이것}
  - {self: pronoun 그거, lemma: 그것}
  - {self: pronoun 저거, lemma: 저것}
  - {self: pronoun 메리, pos: name.person}
  - {self: noun 한편|반면|즉, before: boundary, after: not particle|copula, pos: conjunction}
  - {self: noun 전, after: 세계|국민|인류|지구|구간|연령, pos: adnominal}
  - {self: 첫째|둘째|셋째, before: boundary, after: '","', pos: conjunction}
  - {self: adverb 안, after: particle.case|particle.adnominal, pos: noun}
  - {self: noun 안, before: particle.case|particle.topic|adverb, after: verb|adjective, pos: adverb}
  - {self: noun 못, after: verb|auxiliary.suffix, pos: adverb}

  - {self: verb|adjective single, after: name, pos: name}    # a stem without an ending is a piece of the name

  # Stems that are spelt alike
  - {self: verb 살다 사, before: 를, lemma: 사다, spelling: 사}
  - {self: verb 살다 사, after: not 는|니|네|나요|ㄴ다|시|세요|냐|느냐|는데|는지, lemma: 사다, spelling: 사}
  - {self: verb 살다 사, before: noun PRODUCT|BOOK, lemma: 사다, spelling: 사}
  - {self: verb 사다 산|살|삽니다|산다, before: 에|혼자|함께|같이|오래, lemma: 살다, spelling: 살}
  - {self: verb 사다 산|살|삽니다|산다, before: REGION|HOME|곳|여기|거기|어디 + 에서, lemma: 살다, spelling: 살}
  - {self: verb 살다 산|살|삽니다|산다, before: not 삶|인생|생|세상|시대|생활|TIME + 를, after: ending.adnominal|ㅂ니다|ㄴ다, lemma: 사다, spelling: 사}
  - {self: verb 살다 산, before: 가|에서|어제|새로, after: ㄴ + not TIME|지|사람|적|곳|PLACE, lemma: 사다, spelling: 사}
  - {self: verb 들다 들, before: $heard + particle, after: $vowel-ending, lemma: 듣다, spelling: 들}
  - {self: verb 들다 들, before: $heard + particle + adverb, after: $vowel-ending, lemma: 듣다, spelling: 들}
  - {self: verb 들다 들, before: $heard|다고|ㄴ다고|라고|에게|에게서|로부터|잘|잘못|못|대하다|처음, after: $vowel-ending, lemma: 듣다, spelling: 들}
  - {self: verb 들다 들, before: 대하다|관하다 + ending, after: $vowel-ending, lemma: 듣다, spelling: 들}
  - {self: verb 들다 들, before: not 예|에|마음 + not 에, after: 어 + 보다, lemma: 듣다, spelling: 들}
  - {self: verb 들다 들, before: boundary|는, after: 었, lemma: 듣다, spelling: 들}
  - {self: verb 물다 물, before: not ANIMAL|LIMB|TOBACCO|MONEY|입|꼬리|벌금|세금 + not boundary, after: $vowel-ending, lemma: 묻다, spelling: 물}
  - {self: verb 물다 물, before: boundary, after: $vowel-ending, lemma: 묻다, spelling: 물}
  - {self: verb 걸다 걸, before: not 를|에|전화|말|시동|내기|에게, after: $vowel-ending, lemma: 걷다, spelling: 걸}
  - {self: verb 걸다 걸, before: ROAD|TERRAIN|DURATION|UNIT|counter|길|거리|공원 + 를, after: $vowel-ending, lemma: 걷다, spelling: 걸}
  - {self: verb 끄다, before: 관심|인기|주목|시선|눈길|시간|이목 + 를, lemma: 끌다, spelling: 끄}
  - {self: verb 비다, before: 명복|행운|소원|용서|기 + 를, lemma: 빌다, spelling: 비}
  - {self: verb 나다, before: 하늘|공중|위 + 를, lemma: 날다, spelling: 나}
  - {self: verb 거치다 거친, before: not 를, pos: adjective, lemma: 거칠다, spelling: 거칠}
  - {self: verb 이다, lemma: 잇다, spelling: 이}
  - {self: verb 크다, pos: adjective}

  # 하다 and 되다 after a noun, and the endings that a vowel stem swallows
  - {self: verb 하다|되다|시키다, before: noun not noun.bound|counter|pronoun|TIME|suffix|numeral|name|foreign|variable, pos: auxiliary.suffix}
  - {self: verb 하다|되다|시키다, before: suffix 화, pos: auxiliary.suffix}
  - {self: auxiliary.suffix, before: not noun|adverb, pos: verb}
  - {self: auxiliary.suffix 하다|되다, before: adverb 안|다|더|어떻게|이렇게|그렇게|많이|열심히|같이|함께|다시|먼저|좀|꼭|빨리, pos: verb}
  - {self: copula, before: ending.prefinal, pos: ending.prefinal}    # the analyser hears one in 았지만
  - {self: ending 야, before: verb|adjective|auxiliary|ending.prefinal not 아니다, pos: ending.conjunctive, lemma: 어야}
  - {self: ending.conjunctive ㅂ니다|ㅂ니까|ㅂ시오|ㅂ시다|어요|세요|네요|나요|죠|지요|군요|ㄹ게요|ㄹ까요|ㄴ가요, pos: ending.final}
  - {self: ending.conjunctive 다|ㄴ다, after: boundary|symbol, pos: ending.final}
  - {self: ending.final 어|지|고|게, after: verb|adjective, pos: ending.conjunctive}

  # An action noun that ends a heading, a label or a clause is its predicate.
  - {self: noun has-verb|ACTION|$commands not single|counter|suffix, before: 를|로|에|에서|에게 particle, after: boundary|symbol.period, pos: verb}
  - {self: noun has-verb|ACTION|$commands not single|counter|suffix, before: 를|가|에 particle, after: '","|boundary', pos: verb}
  - {self: noun $commands, before: noun, after: boundary, pos: verb}
  - {self: noun $manners, before: not noun, after: noun + 하다|되다, pos: adverb}

  # Particles
  - {self: adverb 보다, before: noun not TIME, pos: particle.case}
  - {self: adverb 가까이, before: counter, pos: noun}
  - {self: adverb 같이, before: 이|그, pos: particle.case}
  - {self: 와|랑|하고 particle, after: $mutual + 가|를|는|도, pos: particle.case}
  - {self: particle.case 와|랑|하고, after: noun + 하다|되다, pos: particle.case}
  - {self: copula, after: 라고|라 + 부르다|불리다|불리우다|칭하다|일컫다|명명|명명하다|이름, pos: particle.case, lemma: 라고}
  - {self: copula, before: name|foreign, after: 라고 + 하다, pos: particle.case, lemma: 라고}
  - {self: ending 라고|라, before: particle.case 라고, pos: particle.case, lemma: 라고}
  - {self: 및, before: noun|symbol|ending.nominal, pos: particle.conjunctive, lemma: 와}
  - {self: conjunction|adverb 또는|혹은|내지, before: noun|symbol.close|"`"|"*", pos: particle.conjunctive, lemma: 나}
  - {self: conjunction|adverb 또는|혹은, before: noun|symbol + symbol.comma, pos: particle.conjunctive, lemma: 나}
  - {self: conjunction 그리고, before: noun, pos: particle.conjunctive, lemma: 와}
  - {self: conjunction 그리고, before: noun + symbol.comma, pos: particle.conjunctive, lemma: 와}
  - {self: particle.case 와|랑|하고, after: noun|adnominal|prefix, pos: particle.conjunctive}
  - {self: particle.conjunctive 나, before: 누구|어디|언제|무엇|아무, pos: particle.topic}
  - {self: particle.topic 까지|부터|마다|대로|처럼|밖에|보다, pos: particle.case}
  - {self: particle.topic 나, before: not 누구|어디|언제|무엇|에서|아무, after: noun, pos: particle.conjunctive}
  - {self: particle.topic 나, before: noun not counter|numeral|pronoun|얼마, after: adjective|adnominal not 있다|없다|많다|되다, pos: particle.conjunctive}

  # What the dependency grammar needs to know of a word's neighbours
  - {self: noun 결과|경우|때|가운데|이상|다음|순간|사이|중|동안|후|뒤|끝|나머지|당시|등|대신|한편, before: ending.adnominal, after: 가|를|와|의|보다, form: full-noun}
  - {self: noun 결과|이상|나머지|순간|사이, before: ending.adnominal, after: particle not 에, form: full-noun}
  - {self: noun 다음, before: ending.adnominal, after: 날|해|주|달|단계, form: full-noun}
  - {self: noun 결과|경우|반면|대신|가운데|한편|이상|다음|순간|사이|중|등|채|만큼|데|한|덕분|나머지, before: ending.adnominal, after: not particle|copula|suffix, form: subordinating}
  - {self: counter 일, before: boundary|는|가 + numeral, form: framing}
  - {self: 월요일|화요일|수요일|목요일|금요일|토요일|일요일|이날|어제|오늘|전날|최근|지난주|지난달, before: 는, form: framing}
  - {self: noun not name|pronoun|counter, after: copula|로, sentence: 가장|제일|최초|유일하다|유일|최대|최고|첫|첫번째|번째|마지막|주요|주되다|바로, form: definite}
  - {self: noun not name|pronoun|counter, before: 로 + adjective + ㄴ, after: copula, form: definite}
  - {self: noun PLACE not name|곳, before: 에 + 있다 + 는, after: copula, form: located}
  - {self: noun, before: 모든, form: every}
  - {self: counter|foreign, before: 시속|초속 + numeral, form: speed}
  - {self: noun $calendar not counter, before: particle.adnominal, after: noun, form: prenominal}
  - {self: counter 년|월|세기|년대, before: particle.adnominal|ending.adnominal + numeral, after: noun not pronoun|numeral|name|$time-relations, form: prenominal}
  - {self: noun not single, after: 하다|되다 + ending.adnominal + $clause-nouns, form: has-full-clause}
  - {self: verb, after: ending.adnominal + $clause-nouns, form: has-full-clause}
  - {self: adjective, after: ending.adnominal + 역할|영향|도움|차이|변화|피해|인기|성공|관심|충격|의미|비중|효과|성과|반응|타격|손실|위협|발전|문제|결과|시간|돈 + 를, form: attributive}
  - {self: adjective not 있다|없다|많다|필요하다, before: pronoun|것|name + 가, after: ending.adnominal + noun + copula, form: attributive}
  - {self: adjective, after: ending.adnominal + 것|때|경우|이유|줄|데|만큼, form: has-full-clause}

  # 추진 중이다 is 추진하고 있다, and takes an object as that does.
  - {self: noun 중, before: noun has-verb, after: copula, pos: auxiliary.suffix, lemma: 하다}
  - {self: copula, before: auxiliary.suffix 중, pos: auxiliary, lemma: 고있다}
  - {self: 백|천|만 noun|adnominal not numeral, before: not noun, after: 원|명|개|달러|년, pos: numeral}
  - {self: adverb 없이, before: noun, pos: particle.case}

  # From an agent's 는 to the end of its clause, these words hand the form on. Stems and endings cannot, as it would change their spelling.
  - {self: $handing-on, before: AGENT|name|foreign|들|MEDIA|DOCUMENT|symbol.close + particle.topic 는, form: after-topic}
  - {self: $handing-on, before: after-topic, form: after-topic}
  - {self: $handing-on, before: after-topic + not $clause-end, form: after-topic}
  - {self: $handing-on, before: after-topic + not $clause-end + not $clause-end, form: after-topic}
  - {self: particle 를, before: after-topic, form: after-topic, spelling: 를}
  - {self: particle 가, before: after-topic, form: after-topic, spelling: 가}
