# The order of a Chinese clause, and the small words that its marks call for.
format: 1

# The places of a clause, in order. A letter lets `clause-forms` move what stands there.
places:
  opening: ''                   # 但是, 因此
  link: L                       # earlier clauses, with their conjunctions
  frame: F                      # 据悉，
  framed: ''                    # earlier clauses that the frame covers too
  and: B                        # 并, kept only where the subject goes on
  setting: ''                   # 2010年，
  front: ''                     # 在这种情况下，
  subject: S
  please: ''                    # 请
  time: T
  on: Y                         # 于
  date: ''
  stance: ''                    # 其实, 似乎, 主要
  focus: ''                     # 什么, 连…
  also: A                       # 也, written once however many phrases ask for it
  then: J                       # 就, likewise
  adverb: ''                    # 已经, 还
  all: D                        # 都, likewise
  only: ''                      # 只, 才
  whether: ''                   # 是否
  will: ''                      # 将, 会
  modal: M                      # 想, 可以, 必须
  negation: ''
  progressive: ''
  causative: ''                 # 让
  causee: ''
  means: ''                     # 通过…, and a verb that leads up to this one
  basis: ''                     # 以…为基础
  place: P
  passive: ''                   # 被
  agent: E
  preposition: ''               # 用, 和, 对, 比
  disposal: ''                  # 把
  inner-negation: ''            # 对他 不 满意
  change: ''                    # 变得
  manner: ''
  rating: K                     # 很快, which follows 得 where there is no object
  more: R                       # 越
  degree: G                     # 很
  verb: V
  result: ''                    # 成, 到, 在
  aspect: ''                    # 了, 过, 着
  aside: ''
  pause: ''                     # 表示，
  complement: ''
  indirect: ''
  quantity: Q
  count: ''                     # a count that has floated off its noun
  span: N                       # 三年
  object: O
  sole: ''                      # what 只 singles out
  unsaid: U                     # a word here says that an earlier clause stands for the verb
  purpose: ''                   # 用于…
  after: ''                     # the purpose of going: 去 看电影
  final: ''                     # 了, 就行
  mood: ''                      # 吗, 吧
  dropped: ''
# What stands in these before a linked clause in the source stays before it.
leading-places: [opening, setting, front, subject, time, on, date]
# A phrase that a transfer pattern sends to one of these is not offered to verb patterns.
reserved-places: [link, time, date, causee, agent, opening, setting, stance, span, means, focus, sole, basis, count]

marks:
  {past: '', negative: '', progressive: '', durative: '', experience: '', passive: '', causative: '',
   question: '', command: '', overt-passive: '', asking: '', reporting: '', relative: '',
   embedded: '', appositive: '', plain: '', future: '', request: '', becoming: '', comparing: '',
   authored: '', framing: '', conceding: '', reasoning: '', habitual: '', already: '',
   yet: '', settled: '', modal: '', dated: '', determined: '', quantified: '', approximate: '',
   rhetorical: '', meanwhile: '', besides: '', increasing: '', explained: '', exclusive: '', at-once: '', nominal: '', measured: '', sourced: '', serving: '', regarding: '', cleft: '', universal: '',
   unable: '', excessive: '', formal: '', reported: ''}
traits:
  action: []                    # :v
  quality: []                   # :a, a gradable adjective
  stative: []                   # no 了, and 不 even in the past
  separable: []                 # has its object in it, so 了 comes last
  absolute: []                  # an adjective that takes no 很
  short: []                     # one character
  clause: []

groups:
  # Verbs that take no 了: they name a state, end in a preposition, or introduce a clause or name.
  without-le: 说|在|是|叫|称|问|想|要|当|像|认为|觉得|以为|表示|希望|担任|位于|属于|处于|来自|出生|生于|出生于|死于|毕业于|成立于|建于|始于|源于|用于|称为|被称为|作为|成为|名为|视为|命名为|包括|包含|拥有|具有|存在|居住|生活|喜欢|爱|知道|需要|感到|感觉|显得|开始|继续|决定|打算|计划|试图|主张|声称|宣称|意味着|代表|保持|支持|反对|相信|担心|期待|等待|允许|要求|请求|建议|导致|使|让|进入|前往|抵达|返回|效力|任职|就读|从事|负责|使用|达|达到|超过|占|记得|认识|住|试着|尝试|努力|出演|饰演|扮演|担当|执导|依赖|适合|位居|排名
  # Verbs of saying, after which written Chinese pauses.
  announcing: 说|报告称|表示|指出|强调|透露|补充|补充说|解释|解释说|警告|报道|声称|宣称|称|显示|表明|主张|宣布
  # Verbs of misfortune or selection, whose passive is shown by 被.
  suffering: 捕|杀|打|咬|骗|逮捕|杀害|杀死|摧毁|破坏|拘留|起诉|绑架|解雇|开除|驱逐|拒绝|取消|删除|禁止|发现|任命|提名|选为|判处|没收|占领|拆除|废除|淘汰|击败|收购|取代|替换|忽略|遗忘|盗|偷|抓|抓住|释放|指控|处决|暗杀|流放|封锁|屏蔽|冻结|认为|视为|称为|列为|评为|认定|指定|引用|调用|拘捕|监禁|烧毁|吞并|征服
  casual: 어요|어|야|네요|네|죠|지|지요|군요|구나|나요|니|냐|잖아|잖아요|거든요|는데요|ㄴ데요|ㅂ니까
  regarded: 视为|称为|认为|当作|看作|视|称|当|用作
  # Verbs that move or hand over a thing, whose 到, 给 or 成 is followed by 了.
  moving: 搬|送|带|交|递|寄|传|卖|借|还|扔|放|换|转移|转让|运|献|留|变|改|分|挂|藏|捐|让|推|拉
  circumstance: dated|with-time|with-place|with-preposition|with-agent|with-manner|with-means|with-stance|with-link|with-front|with-result
  wondering: ㄴ지|ㄹ지|는지|는가|ㄴ가|냐고|느냐고|는지여부|ㄴ지여부|ㄹ지여부|ㄴ지아닌지|는지아닌지|ㄹ지말지|는지없는지|ㄹ지모르다|는지에대한|ㄴ지에대한|는지에따라

# From each group, the first row that holds.
clause-forms:
  negation:
    exclusive: ''
    negative 不好: V@dropped 不错@verb
    negative 不是|不知道|没有|不同|不足|不可能|不便|不满|不行: 并非@negation
    negative 有: 没@negation
    negative command: 不要@negation
    negative future not with-modal: ''
    negative action yet formal: 未@negation
    negative action yet not with-modal: 没有@negation
    negative action past|experience|progressive|durative not with-modal|habitual|知道|喜欢|想|是: 没有@negation
    negative quality|stative|absolute with-preposition not comparing: 不@inner-negation
    negative: 不@negation
  ability:
    unable exclusive: 能@modal
    unable past: 没能@modal
    unable: 不能@modal
  future:
    future with-modal|unable: ''
    future negative not 有: 不会@will
    future 没有|不是: 应该@will
    future 是 $casual: 应该@will
    future 是: 将@will
    future quality|stative|absolute|$casual|with-then|with-also|with-stance|겠|ㄹ게요|ㄹ게: 会@will
    future: 将@will
  aspect:
    with-purpose|with-unsaid: ''
    with-basis 做|干: ''
    cleft: 的@final
    experience: 过@aspect
    settled not negative|relative|reporting|with-object: 了@final
    excessive quality $casual|ㅂ니다 not negative|relative|embedded|question|plain: 了@final
    becoming past not negative|relative|plain|with-degree: 了@final
    already $casual not negative|relative: 了@final
    past action with-result $casual not negative|relative|with-modal|plain|embedded: 了@final
    past action with-result with-preposition $moving not negative|relative|with-modal|plain|embedded|passive|causative|future|dated|habitual|기|ㅁ: 了@aspect
    past action overt-passive 抓住|抓|偷|咬|打|骗|吃掉|冲走|淹没|烧毁|摧毁|毁 not negative|relative|with-modal|plain|embedded|with-object|with-result|dated|고|며|어|durative|기|ㅁ: 了@final
    durative action short not negative|with-result|with-modal|在|来|去|到|死: 着@aspect
    progressive 穿|戴|拿|带|抱|背|握|开着|举|过|闭|睁 not negative|with-result: 着@aspect
    negative|relative|with-modal|with-result|reporting|causative|plain|with-after|future|unable|habitual|command|기|ㅁ|ㄹ때: ''
    progressive action $without-le|passive|with-span: ''
    progressive action with-place: ''
    progressive action with-adverb: 在@progressive
    progressive action: 正在@progressive
    past action passive ㅂ니다 not $circumstance|with-object|with-adverb|with-complement|durative|$without-le: 已@adverb
    past action $without-le not with-span: ''
    past action 어지다 dated not with-object: ''
    past action separable dated not $casual: ''
    past action separable: 了@final
    past action with-quantity|with-span|with-count: 了@aspect
    past action question asking with-time|with-place|with-manner: 的@final
    past action question: 了@final
    past action with-object|with-complement not durative: 了@aspect
    past action short|$casual not durative: 了@final
    past action not durative|dated|with-time|with-place|with-preposition|with-agent|with-manner|with-means|overt-passive|passive|with-stance: 了@aspect
  change:
    becoming increasing|with-more: ''
    becoming short not with-degree|with-manner|comparing: 变@change
    becoming: 变得@change
  degree:
    increasing|with-more: R@dropped G@dropped 越@degree
    comparing|很难|很多|很少|很好|很久|很快|一样|相同|不同|不错|不足|最好|不好|不便|可能|必要|可以: ''
    quality question not with-degree: ''
    quality not negative|relative|plain|becoming|with-degree|with-manner|with-modal|with-object|with-quantity|causative|command|asking|기|ㅁ|ㄴ결과|ㄴ경우|$wondering: 很@degree
  voice:
    with-agent 受到|得到|遭到|获得 with-object: E@indirect
    with-agent authored not $suffering: 由@passive
    with-purpose|with-unsaid: ''
    past passive ㅂ니다 not $circumstance|overt-passive|negative|relative: ''
    with-agent|overt-passive: 被@passive
    어지다 接受|采纳|采用|遗忘|抛弃|扔掉|发现|隐藏|撕 not reporting: 被@passive
    어지다 $regarded not framing: 被@passive
    passive $suffering not with-object|reporting: 被@passive
  causative:
    causative with-object quality|absolute not with-causee: 使@causative O@causee
    causative with-causee|$casual|command: 让@causative
    causative: 使其@causative
  disposal:
    with-complement with-object $casual|command: 把@disposal O@disposal
    with-complement with-object: 将@disposal O@disposal
  span:
    with-span negative|没有: N@time
    with-span stative|quality|separable not comparing|住|是|需要: N@time
    with-span with-result: N@after
  quantity:
    with-quantity with-result with-object: Q@after
  copula:
    sourced 据说: V@dropped
    appositive relative with-subject not negative: V@dropped 为@verb 的@final
    appositive relative negative: 的@final
    appositive not negative: V@dropped
    measured relative not with-subject|negative: V@dropped 身为@verb
    with-purpose|with-unsaid: V@dropped U@dropped
    在 있다 relative with-object not nominal|negative|with-subject|with-time|with-modal|with-adverb|with-stance|with-link: V@dropped
    with-basis 做|干: V@dropped O@subject
    measured 是 not $casual|negative|relative|question: V@dropped 为@verb
    durative 打开|开启 not negative|with-object: V@dropped 开着@verb
    durative 关闭|关上 not negative: V@dropped 关着@verb
    exclusive 没有 with-object not with-subject: V@dropped 有@verb O@subject
    exclusive 没有: V@dropped 有@verb
    exclusive 不知道: V@dropped 知道@verb
  noun:                         # the noun of a linking marker, where a case follows it
    ㄴ결과 particle 가|를|의|로|와: 的结果@final
    는경우|ㄴ경우|ㄹ경우 particle 가|를|의|로|와|보다: 的情况@final
    ㄹ때|던때 particle 가|를|로|와|보다: 的时候@final
    는순간|ㄴ순간 가|를|의: 的瞬间@final
    ㄴ후|ㄴ뒤|ㄴ이후 부터|까지: 之后@final
  report:
    reporting $announcing not relative|embedded|negative|with-result: ，@pause
  reason:
    reasoning not explained: 这是因为@frame
  frame:
    framing with-link not explained|sourced: L@framed
  source:
    sourced with-frame: F@dropped
  date:
    with-on with-link with-subject: Y@dropped
    with-on with-result|negative|with-span|是|$announcing: Y@dropped
  and:
    with-and with-subject|negative|with-also|with-opening|with-then|with-frame|with-setting|with-front|with-time|고|며|question|command|quality|absolute|是|有|没有|$casual: B@dropped
    with-and: B@dropped 并@and
  pair:
    meanwhile: 一边@stance
    besides: 不仅@stance
    at-once: 一@stance
    serving: 用于@stance
    regarding: 对@stance
  rating:
    with-rating not with-object|with-result|separable|with-complement|past|negative: 得@result K@complement
  topic:
    passive has-subject 提出|采取|进行|制定|实施|观察到|开展|作出 not with-object|with-agent|with-result|relative|overt-passive|has-topic|embedded: S@object
    어지다 verb passive with-object not with-subject|relative|with-result|reporting|with-disposal|with-preposition|becoming|$regarded: O@subject
    ㄹ만하다|기어렵다|기가어렵다|기쉽다|기가쉽다|기힘들다 with-object not with-subject|relative|reporting|with-result|with-complement|with-link: O@subject
  time-first:
    with-time with-subject quality|absolute not with-link|relative: S@stance
  also:
    with-also with-all: A@dropped
    with-also: A@dropped 也@also
  then:
    with-then with-also|with-all|with-only|command|asking|framing: J@dropped
    with-then: J@dropped 就@then
  all:
    with-all: D@dropped 都@all
  request:
    request not question: 请@please
  whether:
    $wondering embedded not asking: 是否@whether
  mood:
    question not asking|embedded|rhetorical|怎么样|如何|怎样|怎么办: 吗@mood

# Words that, straight after the verb in a pattern, are one with it: 放在, 翻译成.
results: [在, 到, 给, 成, 为, 于, 向, 往, 自, 作, 得, 进, 入, 上, 着]
# A verb that begins so has the mark instead, so that an agent can come between.
verb-prefixes: {被: [passive, overt-passive]}
# The negative of a modal.
negations: {可以: 不能, 能够: 不能, 必须: 不必, 需要: 不需要, 得: 不用, 将: 不会, 会: 不会, 正在: 没在, 曾: 不曾, 开始: 没有开始,
            决定: 没有决定, 想要: 不想, 试图: 没有试图, 不能: 不是不能, 无法: 并非无法, else: 不}

# The word that A:at puts after a noun, to make a place of it. The first row that holds.
localisers:
  인터넷|웹|사이트|웹사이트|세계|세상|역사|섬|시장|무대|지도|목록|타임라인|서버|플랫폼|페이지|기자회견|회견|법정: 上
  태양계|우주|자연|자연계|은하|은하계|대기|공기|사막|정글: 中
  방|교실|마음|마을|숲|가방|주머니|물|바다|손|눈|입|머리|꿈: 里
  냉장고|냉동고|세탁기|전자레인지|오븐|밥솥|서랍|옷장|사물함|금고|엘리베이터|욕조: 里
  SPACE|REGION|name|foreign|pronoun|TIME|SCHOOL|STATION|SHOP|FACILITY|ORGANIZATION|집|곳|데|쪽|측|지역|분야|부문|방면|부분|측면|주변|근처|등지|단계|지점|현장|중|속|내|상|하|간|등|층|번지|호: ''
  ANIMATE: 那里
  FURNITURE|ROAD|VEHICLE|MOUNTAIN|CELESTIAL|MEDIA|DEVICE|BODY|PLANT|FIXTURE|MEETING|CEREMONY|벽|화면|땅|바닥|문제|점|종이|칠판|기초|수준: 上
  CONTAINER|CLOTHING: 里
  상황|조건|상태|경우|전제|배경|체제: 下
  PLACE: ''
  else: 中

punctuation: {weak: ，、, strong: 。？！：；}
default-columns: {classifier: 个}
