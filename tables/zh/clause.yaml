# The order of a Chinese clause, and the small words that its marks call for.
format: 1

# The places of a clause, in order. A letter lets `clause-forms` move what stands there.
places:
  opening: ''                   # 但是, 因此
  link: ''                      # earlier clauses, with their conjunctions
  front: ''                     # 在这种情况下，
  subject: S
  time: ''
  adverb: ''                    # 也, 已经, 就
  modal: ''                     # 想, 可以, 必须
  negation: ''
  progressive: ''
  causative: ''                 # 让
  causee: ''
  place: ''
  passive: ''                   # 被
  agent: ''
  preposition: ''               # 用, 和, 对, 比
  disposal: ''                  # 把
  manner: ''
  degree: ''                    # 很
  verb: V
  result: ''                    # 成, 到, 在
  aspect: ''                    # 了, 过, 着
  aside: ''
  complement: ''
  indirect: ''
  quantity: ''
  object: O
  after: ''                     # the purpose of going: 去 看电影
  final: ''                     # 吗, 吧
  dropped: ''
# What stands in these before a linked clause in the source stays before it.
leading-places: [opening, front, subject, time]
# A phrase that a transfer pattern sends to one of these is not offered to verb patterns.
reserved-places: [time, causee, agent, opening]

marks:
  {past: '', negative: '', progressive: '', durative: '', experience: '', passive: '', causative: '',
   question: '', command: '', overt-passive: '', asking: '', reporting: '', relative: '',
   embedded: '', appositive: '', plain: '', future: ''}
traits:
  action: []                    # :v
  quality: []                   # :a, a gradable adjective
  stative: []                   # no 了, and 不 even in the past
  separable: []                 # has its object in it, so 了 comes last
  absolute: []                  # an adjective that takes no 很
  short: []                     # one character
  clause: []

# From each group, the first row that holds.
clause-forms:
  negation:
    negative 有: 没@negation
    negative command: 不要@negation
    negative action past|experience|progressive|durative not with-modal: 没有@negation
    negative: 不@negation
  aspect:
    experience: 过@aspect
    negative|relative|with-modal|with-result|reporting|causative|plain|with-after: ''
    progressive action: 正在@progressive
    durative action short: 着@aspect
    past action separable: 了@final
    past action not progressive|durative|说|在: 了@aspect
  degree:
    quality not negative|relative|question|plain|with-degree|with-manner|with-modal|with-preposition|with-object|causative: 很@degree
  voice:
    with-agent|overt-passive: 被@passive
  causative:
    causative: 让@causative
  disposal:
    with-complement with-object: 把@disposal O@disposal
  copula:
    appositive not negative: V@dropped
  mood:
    question not asking|embedded: 吗@final

# Words that, straight after the verb in a pattern, are one with it: 放在, 翻译成.
results: [在, 到, 给, 成, 为, 于, 向, 往, 自, 作, 得, 进, 入, 上, 着]
# A verb that begins so has the mark instead, so that an agent can come between.
verb-prefixes: {被: [passive, overt-passive]}
# The negative of a modal.
negations: {可以: 不能, 能够: 不能, 必须: 不必, 需要: 不需要, 得: 不用, 将: 不会, 会: 不会, 正在: 没在, 曾: 不曾, 开始: 没有开始, 决定: 没有决定, else: 不}

# The word that A:at puts after a noun, to make a place of it. The first row that holds.
localisers:
  SPACE|REGION|name|pronoun|TIME|SCHOOL|STATION|SHOP|FACILITY|ORGANIZATION|집|곳|데: ''
  ANIMATE: 那里
  FURNITURE|ROAD|VEHICLE|MOUNTAIN|CELESTIAL|MEDIA|DEVICE|BODY|PLANT|FIXTURE|MEETING|CEREMONY|세계|세상|역사|인터넷|웹|사이트|웹사이트|벽|화면|섬|시장|땅|바닥: 上
  ROOM|CONTAINER|HOME|CLOTHING: 里
  상황|조건|환경|상태|경우: 下
  PLACE: ''
  else: 中

punctuation: {weak: ，、, strong: 。？！）”：；}
default-columns: {classifier: 个}
