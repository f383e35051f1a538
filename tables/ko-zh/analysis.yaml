# How mecab-ko's analysis becomes our morphemes, and how those group into phrases.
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
  as-unparsed: ''

groups:
  verbal: verb|adjective|copula|auxiliary
  quoting: 다고|ㄴ다고|라고|자고|냐고|느냐고|다며|ㄴ다며|라며|냐며|자며|다면서|ㄴ다면서|라면서|ㄴ지|ㄹ지|는지|는가|ㄴ가|는지여부|ㄴ지여부|ㄹ지여부
  # Clauses that lie inside the next one, and those that only lead up to it
  inner: 게|도록|게끔|러|려고|려|고자|기위해|기위해서|기위하여|지|듯|듯이|ㄴ채|ㄴ채로|기로|어다|어다가|지않도록|지않게|는것처럼|ㄴ것처럼|ㄹ것처럼|는듯|ㄴ듯|는대로|ㄴ대로|ㄹ정도로|ㄹ만큼
  nominal: ending.nominal|ㅁ|기
  subordinate: ㅁ으로써|ㄴ끝에|ㄴ나머지|는만큼|ㄴ만큼|는이상|다는이유로|다는점에서|고나서|고난후|고난후에|고나면|고보면|어보니까|다보니까|다보면|다가보면|ㄹ때|ㄹ때에|ㄹ때는|ㄹ때에는|ㄹ때면|던때|ㄹ때마다|ㄹ때까지|ㄹ때부터|ㄹ무렵|ㄹ때쯤|ㄹ무렵에|는동안|는동안에|ㄴ동안|던동안|던중|던중에|는도중|는도중에|던도중|는순간|ㄴ순간|ㄴ후|ㄴ후에|ㄴ뒤|ㄴ뒤에|ㄴ다음|ㄴ다음에|ㄴ이후|ㄴ이후에|ㄴ후로|ㄴ이후로|ㄴ직후|ㄴ직후에|ㄴ후에야|ㄴ뒤에야|ㄴ이래|ㄴ이래로|기전|기전에|기전까지|기직전|기직전에|자마자|기때문에|기때문|므로|니까|ㄹ테니까|느라|느라고|는바람에|ㄴ탓에|는탓에|ㄴ탓으로|ㄴ덕분에|는덕분에|ㅁ에따라|ㅁ에따라서|면|다면|ㄴ다면|라면|는경우|ㄴ경우|ㄹ경우|는경우에|ㄴ경우에|ㄹ경우에|는경우에는|ㄴ경우에는|ㄹ경우에는|ㄹ경우엔|는경우에만|ㄴ경우에만|ㄹ경우에만|ㄹ때만|ㄹ때에만|는경우에도|ㄴ경우에도|ㄹ경우에도|기만하면|려면|려거든|고자하면|기위해서는|기위해선|ㄹ수록|자면|ㅁ에도불구하고|는데도불구하고|ㄴ데도불구하고|어도|더라도|다해도|다고해도|ㄴ다고해도|ㄴ다해도|라해도|라고해도|다하더라도|다고하더라도|어야|는한|지않는한|기에|ㄹ지라도
  coordinate: 며|지만|나|는데|ㄴ데|던데|는반면|ㄴ반면|는반면에|ㄴ반면에|는한편|ㄴ한편|기는하지만|긴하지만|는가하면|ㄹ텐데|더니
  clause-nouns: 것|수|때|후|뒤|이후|다음|동안|경우|결과|사실|이유|가능성|데|줄|적|바|가운데|반면|만큼|중|당시|상황|상태|점|곳|날|순간|사이|이래|지|때문|덕분|탓|정도|모습|장면|소리|과정|사건|사고|시기|시점|계기|원인
  positions: 위|아래|안|밖|속|앞|옆|밑|사이|중|내|외|근처|주변|때문|덕분|등|측|쪽|간
  time-relations: 때|동안|후|뒤|이후|전|이전|직후|직전|당시|이래|무렵|내내|도중|현재|초|말
  titles: 대통령|총리|장관|차관|의원|대표|회장|사장|교수|위원장|의장|시장|지사|대변인|후보|감독|박사|총장|총재|대사|검사|판사|변호사|기자|씨|선생|선생님|여사|부장|과장|팀장|국장|당선인
  mutual: 관계|관련|상관|연관|차이|계약|협정|조약|대화|통화|전쟁|경기|인터뷰|회담|결혼|약속|합의|접촉|악수|이야기|얘기|연락|협상|경쟁|싸움|동맹|인연|데이트
  commands: 추가|삭제|생성|편집|수정|취소|해제|선택|복사|저장|입력|업로드|다운로드|초기화|표시|변경|제거|활성화|비활성화|재설정|작성|전송|보내기|허용|차단|종료|복원|공유
  manners: 자동|수동|과다|공동|공식|전면|일시|최종|정식|강제|무단|임시|긴급|적극|집중|완전|영구|동시|상호|불법|단독|본격|대량|무료|전격|추가|우선|잠정|대폭|소폭
  sources: MEDIA|MEETING|DOCUMENT|인터뷰|회견|기자회견|성명|성명서|연설|브리핑|보고서|서한|논평|통화|발표|기고문|이메일|트위터
  degree: 매우|아주|너무|가장|더|덜|훨씬|정말|참|꽤|상당히|굉장히|제일|더욱|좀|조금|약간|몹시|무척|극히|대단히|비교적|다소|가장|그리|별로|그다지|이렇게|그렇게|얼마나|되게|진짜|엄청|보다
  question-word: 무엇|뭐|누구|어디|언제|왜|어떻게|어떻다|어느|무슨|몇|얼마|얼마나|어떤|어째서
  counters: 시간|사람|가지|세기|개월|학년|번째|주일|인분|단계|차례|년대|년도|주년|분기|개국|달러|유로|파운드|퍼센트|미터|킬로미터|센티미터|킬로그램|마일|피트|인치|에이커|배럴|리터|페이지|포인트|바이트|비트|라운드|그릇|켤레|송이|군데|잔|병|곳|달|배|골|곡|벌|걸음|마디|살|권|장|대|번|주|해
  opaque: foreign|variable|symbol.close|closing|”|’|"`"|"*"
  heard: SOUND|MUSIC|SPEECH|MEDIA|STORY|말|말씀|이야기|얘기|소식|소문|소리|목소리|노래|수업|강의|설명|의견|조언|충고|뉴스|라디오|대답|꾸중|칭찬|것
  vowel-ending: 어|었|었었|어서|어도|어야|어요|어라|은|을|으면|으며|으니|으니까|으면서|으러|으려고|으시|으세요|으셨|음|을까|을까요|을래
  calendar: DATE|CLOCK|ERA|SEASON|RELATIVE_TIME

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
  # A quoted sentence that ends in a noun has its copula outside the marks.
  - '(?<=[가-힣])(?<![다요까냐자라죠지네오어])(["”])\s?이?라(?=며|면서|고 (?:[가-힣]+ )?(?:말|밝|전[했하한]|덧붙|설명|강조|주장|비난|비판|지적|경고|답|대답|언급|평가|보도|발표)) > 입니다\1라'
  - '(?<=["”’''])\s?이라(?=고|며|면서) > 라'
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
  # A short past modifier that is also a noun or numeral is given its long form.
  - '(?:(?<=[을를] )|(?<=[내제네그]가 )|(?<=어제 )|(?<=새로 )|(?<=에서 ))산(?= (?!정상|위|아래|속|중턱|꼭대기|너머|지 |적)[가-힣]) > 샀던'
  - '(?:(?<=[가-힣][이가] )|(?<=별로 |어제 |오늘 |함께 |같이 ))한(?= (?:말|일|짓|약속|행동|이야기|질문|것)(?:[은을이의에도]|[는를가] | )) > 했던'
  - '(?<=[다라자냐]고 )한(?= (?!번|명|달|시간)[가-힣]) > 했던'
  - '([^\w\s])(?=[^\w\s]) > \1\t'                   # or a run of symbols is one word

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

# The first row that holds is used. `before` sees corrected words, `after` those not yet corrected.
corrections:
  - {self: 'symbol ","|，|、|·|ㆍ', pos: symbol.comma}
  - {self: 'symbol "%"|℃|°|％', before: numeral, pos: counter}

  - {self: 'symbol.period "."', before: foreign single, after: noun|interjection, pos: symbol}    # an initial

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
  - {self: particle.topic 까지|부터|마다|대로|처럼|밖에|보다, pos: particle.case}
  - {self: particle.topic 나, after: noun, pos: particle.conjunctive}

  # What the dependency grammar needs to know of a word's neighbours
  - {self: noun 결과|경우|때|가운데|이상|다음|순간|사이|중|동안|후|뒤|끝|나머지|당시|등|대신|한편, before: ending.adnominal, after: 가|를|와|의|보다, form: full-noun}
  - {self: noun 결과|이상|나머지|순간|사이, before: ending.adnominal, after: particle not 에, form: full-noun}
  - {self: noun 다음, before: ending.adnominal, after: 날|해|주|달|단계, form: full-noun}
  - {self: noun 결과|경우|반면|대신|가운데|한편|이상|다음|순간|사이|중|등|채|만큼|데|한|덕분|나머지, before: ending.adnominal, after: not particle|copula|suffix, form: subordinating}
  - {self: counter 일, before: boundary|는|가 + numeral, form: framing}
  - {self: 월요일|화요일|수요일|목요일|금요일|토요일|일요일|이날|어제|오늘|전날|최근|지난주|지난달, before: 는, form: framing}
  - {self: noun $calendar not counter, before: particle.adnominal, after: noun, form: prenominal}
  - {self: counter 년|월|세기|년대, before: particle.adnominal|ending.adnominal + numeral, after: noun not pronoun|numeral|name|$time-relations, form: prenominal}
  - {self: noun not single, after: 하다|되다 + ending.adnominal + $clause-nouns, form: has-full-clause}
  - {self: verb, after: ending.adnominal + $clause-nouns, form: has-full-clause}
  - {self: adjective, after: ending.adnominal + 역할|영향|도움|차이|변화|피해|인기|성공|관심|충격|의미|비중|효과|성과|반응|타격|손실|위협|발전|문제|결과|시간|돈 + 를, form: attributive}
  - {self: adjective, after: ending.adnominal + 것|때|경우|이유|줄|데|만큼, form: has-full-clause}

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
  noun: {first: noun|prefix|adnominal|adverb|interjection not suffix|counter|foreign|variable, last: noun|interjection not 잔, before: not numeral, apart: noun not single}
  name: {first: not particle|ending|suffix|counter|auxiliary|copula, last: not particle|ending|copula|auxiliary, after: not ending, apart: noun}
  pronoun: {first: not particle|ending, last: noun, apart: not noun}
  verb: {first: not particle|ending|copula|auxiliary|suffix|counter, last: $verbal, apart: not single}
  adjective: {first: not particle|ending|copula|auxiliary|suffix|counter, last: $verbal, apart: not single}
  adverb: {first: not particle|ending|copula|auxiliary|suffix|counter, before: not numeral, after: not ending|auxiliary, apart: not single}
  adnominal: {first: not particle|ending|copula|auxiliary|suffix|verb, last: not particle.topic|particle.case, after: not ending|particle, apart: not single}
  conjunction: {first: not particle|ending|copula|auxiliary, before: boundary|symbol, after: not ending}
  interjection: {before: boundary|symbol, after: boundary|symbol}
  prefix: {first: prefix, last: prefix}
  suffix: {first: suffix, last: noun}
  counter: {before: numeral, first: noun, last: noun}
  particle: {first: particle, last: not $verbal, after: not ending}
  particle.adnominal: {first: particle|copula|adjective|suffix, last: ending.adnominal|particle.adnominal,
    before: not particle.case|particle.adnominal|는|ending.adnominal|ending.conjunctive|adverb|adnominal|conjunction|symbol.comma|boundary}
  auxiliary: {first: ending, last: $verbal}
  ending: {first: ending, last: not $verbal|full-noun|adnominal|numeral, after: not ending|copula|auxiliary.suffix|suffix}

roles:
  marker:                       # belongs to the phrase before it
    - {self: particle|ending}
    - {self: auxiliary not auxiliary.suffix}
    - {self: auxiliary, before: $verbal|ending}    # one that ends in a suffix, as 기로 결정하다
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
    - {self: suffix 들|적|님|쯤|여|씩|째|간|네|끼리}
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

# Words that mecab-ko never gives, and only the analyses above bring to light.
entries:
  - {word: 미리, pos: adverb, target: 提前}
  - {word: 꽤, pos: adverb, target: 相当}
  - {word: 마치, pos: adverb, target: 好像}
  - {word: 때로는, pos: adverb, target: 有时}
  - {word: 재미있다, pos: adjective, target: 有趣}
  - {word: 누군가, pos: pronoun, target: 某人, class: HUMAN}
  - {word: 뭔가, pos: pronoun, target: 某种东西}
  - {word: 어딘가, pos: pronoun, target: 某处, class: PLACE}
  - {word: 알림, pos: noun, target: 通知, class: MESSAGE}
  - {word: 잠금, pos: noun, target: 锁定}
  - {word: ., pos: symbol, connections: [{before: foreign single, after: noun, target: .}]}
  - {word: 막다, pos: verb, target: 阻止}
  - {word: 줄다, pos: verb, target: 减少, class: CHANGE, particles: 로>+到}
  - {word: 익다, pos: verb, target: 熟}
  - {word: 불과하다, pos: adjective, target: 只是:stative, particles: 에>object}
  - {word: 첫째, pos: noun, target: 第一}
  - {word: 둘째, pos: noun, target: 第二}
  - {word: 셋째, pos: noun, target: 第三}
  - {word: 밟다, pos: verb, target: 踩}
  - {word: 범, pos: suffix, target: 犯, class: HUMAN}
  - {word: 석, pos: suffix, target: 座, class: PLACE}
  - {word: 직, pos: suffix, target: 职位, class: STATUS}
  - {word: 촌, pos: suffix, target: 村, class: REGION}
  - {word: 급, pos: suffix, target: 级, class: KIND}
  - {word: 령, pos: suffix, target: 令, class: LAW}
  - {word: 청, pos: suffix, target: 厅, class: GOVERNMENT}
  - {word: 국, pos: suffix, target: 国, class: COUNTRY}
  - {word: 객, pos: suffix, target: 者, class: HUMAN}
  - {word: 실, pos: suffix, target: 室, class: ROOM}
  - {word: 란, pos: suffix, target: 栏, class: PART}
  - {word: 균, pos: suffix, target: 菌, class: MICROBE}
  - {word: 진, pos: suffix, target: 团队, class: GROUP}
  - {word: 비, pos: suffix, target: 费, class: PRICE}
  - {word: 부, pos: suffix, target: 部, class: ORGANIZATION}
  - {word: 단, pos: suffix, target: 团, class: GROUP}
  - {word: 판, pos: suffix, target: 版, class: KIND}
  - {word: 안, pos: suffix, target: 方案, class: PLAN}
  - {word: 아, pos: interjection, target: 啊}
verb-patterns:
  걸다:
    - A!가 B!를 걸!다 > A 挂:v B ; 간판을 걸다
    - A!가 B!를 C!에 걸!다 > A [把 B] 挂:v 在 C:at ; 그림을 벽에 걸다
    - A!가 [C!에게|에|로] B=전화!를 걸!다 > A [给 C] 打:v B ; 친구에게 전화를 걸다
    - A!가 [C!에게] 말!를 걸!다 > A [跟 C] 搭话:v ; 손님에게 말을 걸다
    - A!가 B=목숨|명예|운명|돈|인생!를 [C!에] 걸!다 > A [为 C] 赌:v 上 B ; 목숨을 걸다
    - A!가 [C!에|에게] B=기대|희망!를 걸!다 > A [对 C] 寄予:v B ; 기대를 걸다
    - A!가 [C!에] 시동!를 걸!다 > A 发动:v [C] ; 차에 시동을 걸다
    - A!가 [C!에|에게] B=소송!를 걸!다 > A [对 C] 提起:v B ; 소송을 걸다
  물다:
    - A!가 B=BODY|FOOD!를 물!다 > A 咬:v B ; 개가 손을 물다
    - A!가 B=TOBACCO!를 물!다 > A 叼:v B ; 담배를 물다
    - A!가 B=벌금|세금|위약금|이자!를 물!다 > A 缴纳:v B ; 벌금을 물다
  막다:
    - A!가 B!를 막!다 > A 阻止:v B ; 전쟁을 막다
    - A!가 B=사고|피해|확산|감염|오염|재발|손상|충돌|유출!를 막!다 > A 防止:v B ; 확산을 막다
    - A!가 B=ROAD|DOOR|입구|구멍|귀|입!를 막!다 > A 堵住:v B ; 길을 막다
    - A!가 B=바람|햇빛|비|공격|시야!를 막!다 > A 挡住:v B ; 바람을 막다
