# What the features of a target, such as <past> or <negative>, do to a Korean predicate.
format: 1

# A mark waits for the next ending. Those with a form go before that ending, in this order,
# whatever order the source had them in; the others choose among the rows below.
marks:
  honorific: -(으)시
  past: -었
  future: -겠
  polite: ''
  spoken: ''
  question: ''
  command: ''
  proposal: ''
  promise: ''
  exclamation: ''               # 네, 구나
  agreement: ''                 # 지, 죠
  wonder: ''                    # (으)ㄹ까

# What a predicate can be. A target's tags give most; words listed here get the trait as well.
traits:
  verb: []
  adjective: []
  copula: []
  existential: [있다, 없다, -있다, -없다, 계시다]
  copular: [이다, 아니다]
  becoming: [되다, -되다]
  regular: []
  helper: []                    # follows an ending, as 있다 in -고 있다
  after-vowel: []
  stative: []                   # a verb that stands for a Japanese adjective: 낡다
  perfect: []                   # its state is said with the past: 닮았다
  state: [되다, -되다, -지다, 쓰이다, 놓이다, 둘러싸이다, 덮이다, 뒤덮이다, 휩싸이다, 싸이다, 갇히다, 묻히다, 쌓이다, 섞이다, 나뉘다, 얽히다, 새겨지다,
    적히다, 실리다, 담기다, 묶이다, 걸리다]
  ongoing:                      # exceptions to `state`
    [가지다, 던지다, 만지다, 따지다, 뒤지다, 책임지다, 사용되다, 이용되다, 진행되다, 개최되다, 운영되다, 실행되다,
     실시되다, 계속되다, 지속되다, 판매되다, 연구되다, 검토되다, 논의되다, 기대되다, 예상되다, 활용되다, 방송되다,
     생산되다, 재배되다, 확산되다, 확대되다, 악화되다, 유지되다, 제공되다, 이루어지다, 행해지다, 여겨지다,
     높아지다, 멀어지다, 가까워지다, 빨라지다, 느려지다, 낮아지다, 작아지다, 적어지다, 강해지다, 약해지다, 심해지다,
     깊어지다, 길어지다, 짧아지다, 심각해지다, 어려워지다, 중요해지다, 따뜻해지다, 나빠지다, 좋아지다, 사라지다, 많아지다, 커지다, 이어지다, 전해지다, 벌어지다, 간주되다, 우려되다, 요구되다, 지원되다,
     출판되다, 발행되다, 공급되다, 관리되다, 지지되다, 언급되다, 인정되다, 운행되다, 거래되다, 유통되다, 수출되다,
     평가되다, 추정되다, 취급되다, 적용되다, 권장되다, 상영되다, 공연되다, 발생되다, 관찰되다, 관측되다, 소비되다, 수입되다, 제조되다, 보호되다, 선호되다, 논쟁되다, 시사되다, 예측되다,
     연주되다, 사육되다, 추진되다, 제기되다]
  habitual: [-하다, 나타내다, 이루다, 가리키다, 쓰다, 살다, 다니다, 기다리다, 따르다, 달리다, 흐르다, 보이다, 불리다]
  carrying: [가지다, 입다, 신다, 들다, 타다, 알다, 안다, 끼다, 갖추다, 지니다]
  noun: []                      # no predicate is open, and the last word is a noun
  closed: []                    # no predicate is open, and the last word has its ending
  formal: []
  friendly: []
  plain: []
  casual: []

levels:
  polite spoken: friendly
  polite: formal
  spoken: casual
  else: plain
styles:
  {합니다: formal, 해요: friendly, 한다: plain, 해: casual,
   hamnida: formal, haeyo: friendly, handa: plain, hae: casual}

# For each feature, the first row that holds. A form of the predicate is named as a word: 되다.
features:
  final:
    noun: ''
    stative not past|command: <past> <final>
    formal|friendly wonder: -(으)ㄹ까요
    wonder: -(으)ㄹ까
    formal|friendly proposal question: -(으)ㄹ까요
    proposal question: -(으)ㄹ까
    formal command: <no-honorific> -(으)십시오
    formal proposal: -(으)ㅂ시다
    formal question: -(스)ㅂ니까
    formal promise: <future> -(스)ㅂ니다
    formal: -(스)ㅂ니다
    friendly command: <no-honorific> -(으)세요
    friendly agreement: -죠
    friendly exclamation: -네요
    friendly promise: -(으)ㄹ게요
    friendly honorific not past|future: <no-honorific> -(으)세요
    friendly proposal: -어요
    friendly question verb|existential|past not future: -나요
    friendly: -어요
    proposal: -자
    casual command 말다: <shorten>
    casual agreement: -지
    casual exclamation future: -네
    casual exclamation copular not past: -구나
    casual exclamation: -네
    casual promise: -(으)ㄹ게
    casual copular not past|future|honorific: -야
    casual becoming not past|future|honorific: <shorten>
    casual: -어
    command 말다: <shorten> +라
    command: -어라
    question verb|existential|past|future: -는가
    question: -(으)ㄴ가
    verb not past|future|existential: -(느)ㄴ다
    else: -다
  # The plain ending that a quotation takes; 고, 는 or 며 follows it.
  indirect:
    noun|closed: +(이)라
    stative not past: <past> -다
    wonder: -(으)ㄹ까
    proposal question: -(으)ㄹ까
    question: -냐 <no-question>
    command 말다: -라 <no-command>
    command 주다 helper: <shorten-request> <no-command>
    command: <no-honorific> -(으)라 <no-command>
    proposal: -자 <no-proposal>
    copular not past|future: -라
    verb not past|future|existential: -(느)ㄴ다
    else: -다
  adnominal:
    noun: +인
    future: <no-future> -(으)ㄹ
    past existential helper: <no-past> -던
    past verb not existential: <no-past> -(으)ㄴ
    past: -던
    stative: -(으)ㄴ
    verb|existential: -는
    else: -(으)ㄴ
  # Before 때, 것이다, 수 and the like.
  prospective:
    noun: +일
    stative not past: <past> -(으)ㄹ
    else: <no-future> -(으)ㄹ
  nominal:
    else: <adnominal> 것
  # The 는/(으)ㄴ that 지, 데 and 가 are built on.
  present:
    noun: +인
    stative not past: <past> -는
    verb|existential|past|future: -는
    else: -(으)ㄴ
  copula:
    noun: +이다:copula
  negative:
    noun: +가 아니다:a
    closed: 않다:a
    stative: -지 않다:a
    verb not existential: -지 않다:v
    else: -지 않다:a
  prohibition:
    else: -지 말다:v <command>
  passive:
    adjective: ''
    else: -어지다:v
  causative:
    else: -게 하다:v
  potential:
    noun: 가능하다:a
    else: -(으)ㄹ 수 있다:a
  progressive:
    perfect|stative: <past>
    existential|adjective|copula: ''
    ongoing: -고 있다:a
    state: -어 있다:a
    else: -고 있다:a
  # ていない: a change has not come about, or an action is not going on.
  not-progressive:
    existential|adjective|copula: <negative>
    perfect: <negative> <past>
    가다|오다|돌아가다|돌아오다|도착하다|나오다|끝나다|죽다|일어나다: <negative> <past>
    state not ongoing: -어 있지 않다:a
    else: <negative> <past>
  # ていた: narrative has the simple past for what went on or was done regularly.
  past-progressive:
    carrying|perfect|stative|기다리다|자다|향하다|앓다|겪다|걸치다|뒤집어쓰다|침묵하다|다가가다|다가오다|올라가다: <progressive>
    state not ongoing: <progressive>
    else: ''
  # ていた before a noun.
  imperfect:
    perfect|stative: <past> <adnominal>
    carrying: -고 있던
    state not ongoing: -어 있던
    else: -던
  # ている before a noun.
  progressive-adnominal:
    ongoing|habitual not carrying|perfect|stative|state: ''
    ongoing: ''
    else: <progressive>
  # Doing something for someone: てくれる, てください.
  favour:
    noun: 주다:v
    else: -어 주다:v
  # ている after a passive: what is done regularly needs no aspect.
  progressive-passive:
    ongoing: ''
    else: <progressive>
  # て and the continuative in written prose.
  linking:
    else: -어
  # A passive that keeps its object: 入場を拒否された, 賞を授与された.
  suffered:
    else: <passive>
  received:
    else: <passive>
  # A noun whose verb is usually intransitive, used with an object: 日程を確定する.
  transitive: {}
  inability:
    else: -지 못하다:v
  become:
    noun: +가 되다:v
    adjective not existential: -어지다:v
    else: -게 되다:v
  adverbial:
    else: -게
  compound:
    else: -어
  # んだね: the speaker has just found out.
  realisation:
    verb not past|future|existential: -는구나
    else: -구나
  # って at the end of a spoken sentence.
  hearsay:
    noun: +(이)래
    copular not past|future: -래
    command: -(으)래
    proposal: -재
    verb not past|future|existential: -(느)ㄴ대
    else: -대
  # て as a cause.
  cause:
    noun: +(이)라서
    copular not past: -라서
    else: <no-past> -어서
  # Served by stems.yaml alone; <done> shows that a target there is a finished word.
  done: {}
  shorten: {}
  shorten-request: {}
