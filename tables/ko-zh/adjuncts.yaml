# Transfer patterns for the phrases of a clause that no verb pattern took.
format: 1
groups:
  # Adverbs by their place in Chinese. Any other is one of manner, next to the verb.
  adverb-opening: 게다가|더구나|더욱이|한편|반면|반면에|우선|아무튼|어쨌든|예컨대|가령|요컨대|물론|몰론|다행히|불행히|불행히도|다행히도|솔직히|사실|실은|하여튼|아울러|나아가|이어|이어서|그리하여|마침|그나저나|이로써|이처럼|이른바
  adverb-stance: 아마|아마도|분명|분명히|확실히|당연히|결국|마침내|드디어|사실상|실제로|정말로|과연|도대체|대체|설마|어쩌면|오히려|차라리|심지어|원래|본래|주로|대개|대체로|보통|흔히|특히|역시|마치|어차피|적어도|최소한|대부분|제발|부디|일단|그냥|왜|어째서|틀림없이|의외로|도리어|끝내|기어이
  adverb-middle: 이미|벌써|아직|아직도|여전히|항상|늘|언제나|자주|종종|가끔|때때로|때로|때로는|곧|금방|방금|막|바로|즉시|당장|갑자기|점점|점차|차츰|또|거의|전혀|결코|절대|절대로|반드시|꼭|단지|그저|오직|다만|겨우|비로소|먼저|잠시|잠깐|각각|각자|줄곧|내내|미처|도저히|아예|이내|일찍이|한때|수시로|간혹|대략|약|불과|무려|딱|그만|좀처럼|여간|굳이|감히|차마|하마터면|어느새
  # Nouns of time that stand without a particle.
  when: 때|동안|후|뒤|이후|전|이전|당시|직후|직전|무렵|이래|초|말|중|도중|기간|순간|사이|만|시절|시|경
  stretch: 동안|간|내내
  going: 가다|오다|들어가다|들어오다|나가다|올라가다|내려가다|돌아가다|돌아오다|도착하다|떠나다|이동하다|이사하다|이주하다|향하다
  coming: 나오다|오다|출발하다|떠나다|내리다|돌아오다|가져오다|꺼내다|떨어지다|벗어나다|탈출하다|빌리다|얻다|받다|배우다|제거하다|삭제하다|추출하다|분리하다|분리되다|파생되다|수입하다|옮기다|철수하다|물러나다|다운로드하다|유래하다|비롯되다
  anyone: 아무|아무것|아무데|아무런|누구|무엇|뭐|어디|언제|하나|조금|어느것
transfer-patterns:
  adjuncts:
    # Without a particle
    - A > A @adverb
    - A=noun > A @object
    - A=(noun comma not complement) > A ， @front
    - A=(noun AGENT bare not complement|counted|comma) V=(not copula) > A @subject
    - A=complement > A @object
    - A=(complement counted 번째 not 첫) > 第 A @object
    - A=(complement counted 위|등) > 第 A @object
    - A=(complement noun 때문) > 因为 A @object
    - A=(counted not TIME|complement) > A @quantity
    - A=(counted 번째 not complement|첫) > 第 A:number 次 @stance
    - A=(counted 번|차례|회 not complement) V=negative > A @time
    - A=(TIME not complement) > A @time <dated>
    - A=(noun $when not complement|simple|particle) > A ， @setting <dated>
    - A=(noun $when not complement|simple|particle) V=ㄴ|는|ㄹ|던 > A @time <dated>
    - A=(TIME comma not complement) > A ， @setting <dated>
    - A=(counted DATE|ERA not complement|comma|간) V=(past not ㄴ|는|던) > A ， @setting <dated>
    - A=(counted DURATION not complement|comma) V=verb > A @span
    - A=(counted TIME 간 not complement|comma) V=verb > A @span
    - A=(noun 동안 quantified not complement|comma) V=(verb not 있다|없다) > A @span
    - A=(noun 경우 not complement|simple|particle) > 就 A 而言 ， @setting
    - A=(noun 결과 not complement|particle) > A ， @setting
    - A=(noun 중|가운데 not complement|simple|particle) V=(not ㄴ|는|ㄹ|던) > A ， @setting
    - A=(noun 대신 not complement|simple) > 代替 A @means
    - A=(noun 등 not complement|particle) > A ， @front
    - A=(noun 외|이외 not complement|simple) > 除 A ， @setting
    - A=(noun 정도|이상|가량|쯤 not complement|simple|particle) V=verb > A @quantity
    - A=(noun 모두|전부|다 not complement|particle) > 都@all @stance
    - A=(noun 모두|전부 not complement|particle|simple) > A 都@all @subject
    - A=(noun 대부분|보통|사실|원래|본래|결국|일단|각각|각자|최대|최소|최소한|혼자|스스로|서로|직접|계속 simple not complement|particle) > A @stance
    - A=(noun 처음 simple not complement|particle) V=predicate > 首次 @stance

    # Conjunctions and adverbs
    - A=conjunction|interjection > A ， @opening
    - A=(conjunction 그리고|그러나|하지만|그래서|그런데|근데|그렇지만|또는|혹은|및|그러면|그럼|그러니까|왜냐하면|그래도|아니면 not comma) > A @opening
    - A=(conjunction 역시|보통|오히려) > A @stance
    - A=(conjunction 또한 not comma) V=predicate > 还 @stance
    - A=adverb > A @manner
    - A=(adverb TIME) > A @time <dated>
    - A=(adverb comma not 안|못) > A ， @opening
    - A=(adverb $adverb-opening) > A ， @opening
    - A=(adverb $adverb-stance) > A @stance
    - A=(adverb $adverb-middle) > A @adverb
    - A=(adverb 안) > <negative>
    - A=(adverb 못) > <unable>
    - A=(adverb 이미|벌써) V=predicate > A @adverb <already>
    - A=(adverb 아직|아직도) V=predicate > 还 @adverb <yet>
    - A=(adverb 항상|늘|언제나|자주|종종|가끔|때때로|매일|매년|매주|흔히|주로|보통|여전히|계속) V=predicate > A @adverb <habitual>
    - A=(adverb 계속) V=(predicate progressive) > 一直 @adverb <habitual>
    - A=(adverb 모두|다|전부) V=predicate > 都@all
    - A=(adverb 또) V=(predicate not past) > 还 @adverb
    - A=(adverb 또) V=past > 又 @adverb
    - A=(adverb 다시) V=(predicate command|modal|future) > 再 @manner
    - A=(adverb 또한) V=predicate > 也@also
    - A=(adverb 만약|만일|혹시|비록|설령|설사|가령) V=(predicate 면|다면|ㄴ다면|라면|ㄹ경우|는경우|ㄴ경우|어도|더라도|ㄹ지라도) > A@dropped
    - A=(adverb 혹시) V=question > 请问 @opening
    - A=(adverb 비록) V=지만|나 > 虽然 @opening
    - A=(adverb 아무리) V=adjective > 多么 @degree <conceding>
    - A=(adverb 아무리) V=verb > 怎么 @manner <conceding>
    - A=(adverb $degree) > A @degree
    - A=(adverb $degree) V=(verb not stative|quality) > A @manner
    - A=(adverb 정말|진짜|참) V=(verb not quality) > 真的 @stance
    - A=(adverb 정말|진짜|참) V=quality > 真 @degree
    - A=(adverb 정말|진짜|참) V=(predicate copula|negative) > 真的 @stance
    - A=(adverb 너무|너무나) V=(quality not negative) > 太 @degree <excessive>
    - A=(adverb 너무|너무나) V=(quality 어서|어|고 not negative|last) > 太 @degree
    - A=(adverb 매우|아주|너무|굉장히|무척|상당히|정말) V=(predicate 없다) > 很 @adverb
    - A=(adverb 더|더욱) V=(predicate not action) > 更 @degree
    - A=(adverb 더) V=action > 再 @manner
    - A=(adverb 더) V=(action past|ㄴ not negative) > 进一步 @manner
    - A=(adverb 더) V=(predicate 있다|없다|필요하다 question) > 还 @adverb
    - A=(adverb 더이상) V=negative > 再 @manner <habitual>
    - A=(adverb 훨씬) V=quality > 得多@complement <plain>
    - A=(adverb 덜) V=predicate > 不太 @degree
    - A=(adverb 별로|그다지|그리|썩) V=negative > 太 @degree
    - A=(adverb 별로|그다지|그리|썩) V=(negative action) > 怎么 @manner <habitual>
    - A=(adverb 별로|그다지) V=없다 > 几乎 @adverb
    - A=(adverb 조금|좀|약간) V=(predicate quality|absolute) > 有点 @degree
    - A=(adverb 조금|좀|약간) V=(quality comparing) > 一点@complement
    - A=(adverb 조금|약간) V=action > 一点 @quantity
    - A=(adverb 좀) V=(predicate action|stative) > A@dropped
    - A=(adverb 많이) V=action > 很多 @quantity
    - A=(adverb 많이) V=(predicate 있다) > 很多 @quantity
    - A=(adverb 많이) V=(action command) > 多 @manner
    - A=(adverb 많이) V=(action passive|ㄴ|는) > 大量 @manner
    - A=(adverb 많이) V=(predicate quality|stative not 있다) > 很 @degree
    - A=(adverb 잘) V=predicate > 很好地 @manner
    - A=(adverb 잘) V=(predicate negative|모르다) > A@dropped
    - A=(adverb 잘) V=(predicate command|future|어야하다) > 好好 @manner
    - A=(adverb 잘) V=(predicate stative|quality not 모르다|negative) > 很 @degree
    - A=(adverb 오래|오랫동안|한참) V=(action not negative|ㄴ) > 很久 @span
    - A=(adverb 얼마나) V=quality > 多 @degree
    - A=(adverb 얼마나) V=(predicate 걸리다|기다리다|머물다|머무르다|살다) > 多久 @quantity
    - A=(adverb 이렇게) V=(predicate quality|stative) > 这么 @degree
    - A=(adverb 이렇게) V=action > 这样 @manner
    - A=(adverb 그렇게) V=action > 那样 @manner
    - A=(adverb 빨리) V=command > 快点 @manner
    - A=(adverb 바로) V=copula > 就 @adverb
    - A=(adverb 없이 not simple) > 在没有 A 的情况下 @means

    # Subject, topic and object
    - A!가|는|도|만|요|야말로|란|라는 것은 > A @subject
    - A=(TIME not 것)!는|도|만 V=(not copula) > A @time <dated>
    - A=(noun $when not simple|TIME)!는 V=(not copula) > A ， @setting
    - A=adverb!는|도|만|요 > A @adverb
    - A=(noun 경우 not simple)!는|에|에는 V=(not copula|있다|없다|많다) > 就 A 而言 ， @setting
    - A=(noun 경우 determined)!는|에|에는 V=(not copula|있다|없다|많다) > 在 A 下 ， @setting
    - A!를 > A @object
    - A=(counted DURATION)!를 V=(verb not 보내다|쓰다|들이다|필요하다|요하다|넘다|넘기다|소요하다|낭비하다|선고하다|선고받다|초과하다) > A @span
    - A!야|여 > A ， @opening
    - A!라고|라|고 > A @object
    - A!라며|라면서|며 > 称 A ， @link
    - A!밖에 > A @object
    - A!마다 > 每个 A 都@all @time
    - A=counted!마다 > 每 A @time
    - A=(noun $self-counting)!마다 > 每 A 都@all @time
    - A!조차|마저|조차도|마저도|까지도 > 连 A 也@also @time
    - A!나|라도|든지|든 > A @object
    - A=$anyone!나|라도|든지|든 > A 都@all @time

    # 에
    - A!에|에다|에다가 > 在 A:at @place
    - A=(noun ABSTRACT not SPACE|INFORMATION|TIME|EVENT)!에 > 对 A @preposition
    - A=(noun not PLACE|SPACE|TIME)!에 V=adjective > 对 A @preposition
    - A=ORGANIZATION|COUNTRY!에 V=SPEECH|GIVING|REQUEST > 向 A @preposition
    - A=(noun not TIME)!에 V=$going > A @object
    - A=(noun PLACE|SPACE 는)!에 V=(not ㄴ|는|ㄹ) > 在 A:at ， @front
    - A=(noun TIME)!에 > A @time <dated>
    - A=(noun $when not simple)!에 > A @time <dated>
    - A=(noun 중|사이|가운데 not simple)!에 V=(predicate 있다|없다|위치하다) > 在 A @place
    - A=(noun counted DATE|ERA not 는|comma|도)!에 V=(past not $casual|copula) > 于 A @time <dated>
    - A=(noun TIME comma)!에 > A ， @setting <dated>
    - A=(noun DATE|ERA 는)!에 V=(not $casual) > A ， @setting <dated>
    - A=(noun 하루|일주일|한달 simple)!에 V=predicate > A @time
    - A=(noun 동시 simple)!에 V=predicate > 同时 @stance
    - A=(noun 처음 simple)!에 V=predicate > 起初 @time
    - A=(noun 마지막|끝 simple)!에 V=(not 있다) > 最后 @time
    - A=(noun 나중 simple)!에 V=past > 后来 @time
    - A=(noun 나중|다음 simple)!에 V=(predicate not past) > 以后 @time
    - A=(noun 전 simple)!에 V=predicate > 以前 @time
    - A=(noun 후|뒤 simple)!에 V=past > 后来 @time
    - A=(noun 만 not simple)!에 V=predicate > 时隔 A @time
    - A=(noun 때문)!에 > 由于 A ， @setting
    - A=(noun 때문)!에 V=ㄴ|는|ㄹ|$casual > 因为 A @means
    - A=(noun 덕분|덕|덕택)!에|로 > 多亏 A ， @setting
    - A=(noun 대신 not simple)!에 > 代替 A @means
    - A=(noun 대신|반면 simple)!에 > 相反 ， @opening
    - A=(noun 외|이외 not simple)!에 > 除 A ， @setting
    - A=(noun 데 not simple)!에 V=(not 있다|없다|가다) > 在 A 方面 @place
    - A=(pronoun 이 simple)!에 V=(predicate not 대하다|따르다|반대하다|동의하다) > 对此 @preposition
    - A=(noun counted CURRENCY)!에 > 以 A @preposition
    - A=(noun counted 살|세)!에 > A 时 @time

    # 에게, and the agent
    - A!에게|더러 > 给 A @preposition
    - A!에게 V=SPEECH|QUESTION|REQUEST > 向 A @preposition
    - A!에게 V=(predicate adjective|copula) > 对 A 来说 @preposition
    - A!에게 V=passive > A @agent
    - A=ANIMATE!에게|를 V=causative > A @causee
    - A!로 하여금 > A @causee
    - A!에 의해|에 의해서|에 의하여 > A @agent <authored>
    - A=(ABSTRACT not ORGANIZATION|SOFTWARE)!에 의해|에 의해서|에 의하여 V=(not passive) > 因 A 而 @means
    - A!에게 있어|에게 있어서|로서는 > 对 A 来说 ， @setting
    - A!에 있어서 > 在 A 方面 ， @setting

    # 에서, 부터, 까지
    - A!에서|서 > 在 A:at @place
    - A=(noun comma|는)!에서 V=(not ㄴ|는|ㄹ|던|$coming) > 在 A:at ， @front
    - A!에서|서 V=MOTION|$coming > 从 A @place
    - A=(noun 관점|입장|시각|측면)!에서 > 从 A 来看 ， @setting
    - A=(noun 중|가운데)!에서 > 在 A @front
    - A!에서 V=(predicate 멀다|가깝다) > 离 A @preposition
    - A=noun!에서 V=copula > 在 A:at @place
    - A!로부터|에게서|에서부터 > 从 A @place
    - A=ANIMATE!로부터|에게서 > 从 A 那里 @place
    - A!부터 > 从 A 开始 @place
    - A=TIME!부터|로부터|에서부터 > 从 A 起 @time <dated>
    - A=TIME!부터 V=시작하다|시작되다|기시작하다 > 从 A @time <dated>
    - A!까지 > 到 A @place
    - A=(noun TIME)!까지 > 到 A 为止 @time <dated>
    - A=(noun TIME)!까지 V=modal|command > 在 A 之前 @time
    - A=(noun TIME 지금|현재|이제|여태|오늘날 simple)!까지 > 至今 @time <habitual>
    - A=(noun TIME quantified)!까지 V=predicate > A @time <dated> <habitual>
    - A=(noun quantified)!까지 V=predicate > A @place
    - A=(noun not TIME|PLACE|SPACE|counted|quantified|name)!까지 V=verb > A 甚至@stance @object
    - A=(noun PLACE not quantified)!까지 V=$going > A @object
    - A=noun!까지 V=boundary > 到 A
    - A=(noun quantified TIME|PLACE|name)!까지 V=boundary > A
    - A=(noun quantified)!까지 V=boundary > A

    # 로
    - A!로 > 用 A @preposition
    - A=(noun ABSTRACT not LANGUAGE|WORD|SOFTWARE|MONEY)!로 > 以 A @preposition
    - A=VEHICLE!로 > 乘 A @preposition
    - A=MEDIA|MESSAGE|인터넷|전화|이메일|우편|온라인!로 V=verb > 通过 A @preposition
    - A=(noun PLACE|SPACE)!로 > 向 A @preposition
    - A=(noun PLACE|SPACE)!로 V=$going > 到@result A @object
    - A=(noun PLACE|SPACE)!로 V=(verb 가다|오다|향하다|들어가다|돌아가다|돌아오다) > A @object
    - A=(noun HUMAN|OCCUPATION|일원|일부|일환|하나|예|선물|기념|대가|대안|후보|대표)!로 > 作为 A @preposition
    - A=(noun comma not TIME|적)!로 V=(not ㄴ|는|ㄹ) > 是 A ， @link
    - A=(noun DISEASE|INJURY|DISASTER|ACCIDENT|WEATHER|사고|부상|실수|잘못|문제|사정|부족|여파|충격)!로 V=predicate > 因 A @means
    - A=(noun 이유|혐의|원인|죄)!로 V=predicate > 因 A @means
    - A=(noun 것 not simple)!로 > A @object
    - A=(noun 것 not simple comma)!로 > A ， @link
    - A=(noun 적)!로 > A 地 @manner
    - A=(noun 적 일반|기본|결과|궁극|전반|대체|전통|개인|상대|최종|공식|부분|일시|실질|근본|필수|평균|통상|정기|지속|자동|점진)!로 > A @stance
    - A=(noun 적 역사|이론|법|경제|정치|사회|문화|기술|본질|지리|논리|물리|정신|육체|심리|원칙|현실|도덕|세계|국제|재정|군사|과학|의학|문법)!로 > 在 A 上 @stance
    - A=(noun 실제|자동|수동|무료|임의|강제|정식|공동|단독|임시|무작위|실시간|우선|고의|연속|추가|별도|진심|의외|최대|기본|필수|대량|비밀 simple)!로 V=(not 바꾸다|설정하다|변경하다|전환하다|하다) > A @stance
    - A=(noun 처음|최초)!로 V=predicate > A @stance
    - A=(noun 마지막 simple)!로 V=predicate > 最后 @stance
    - A=(noun 앞 simple)!로 V=(predicate not MOTION) > 今后 @time
    - A=(noun 이후|후|뒤|이래 not simple)!로 V=(not MOTION) > A ， @setting
    - A=(counted 번째 not 첫)!로 V=adjective > 第 A:number @degree
    - A=(counted 번째 not 첫)!로 V=verb > 第 A:number 次 @stance
    - A!로서 > 作为 A ， @front
    - A!로서 V=ㄴ|는|ㄹ|던 > 作为 A @preposition
    - A!로써 > 以 A @preposition

    # Company and comparison
    - A!와|랑|하고 > 和 A @preposition
    - A!와 V=(not $casual) > 与 A @preposition
    - A!와 함께|랑 같이|하고 같이|랑 함께 > 和 A 一起 @preposition
    - A=(ABSTRACT not ORGANIZATION)!와 함께 > 随着 A ， @setting
    - A!와 같이 > 像 A 一样 @preposition
    - A=ANIMATE!와 같이 > 和 A 一起 @preposition
    - A=(noun 다음|아래 simple)!와 같이 > 如下 @manner
    - A=(pronoun 이|그 simple)!와 같이|처럼 > 这样 @manner
    - A!와 더불어|와 아울러 > 连同 A @preposition
    - A!와 동시에 > 在 A 的同时 ， @setting
    - A!와 달리|와는 달리|와 다르게|와는 다르게 > 与 A 不同 ， @setting
    - A!와 마찬가지로 > 与 A 一样 ， @setting
    - A!와 반대로|와는 반대로|와 대조적으로 > 与 A 相反 ， @setting
    - A!와 관련해|와 관련하여|와 관련해서 > 关于 A ， @setting
    - A!와 관계없이|에 관계없이|와 상관없이|에 상관없이|를 불문하고|를 막론하고 > 无论 A 如何 ， @setting
    - A!와 비교해|와 비교하여|와 비교하면|와 비교해서|에 비해|에 비해서|에 비하여|에 비하면 > 与 A 相比 ， @setting
    - A!보다 > 比 A @preposition <comparing>
    - A=(pronoun 무엇 simple)!보다 > 最重要的是 ， @opening
    - A!처럼|같이|마냥 > 像 A 一样 @preposition <plain>
    - A!처럼|같이 V=verb > 像 A 一样 @preposition
    - A!만큼 > 和 A 一样 @preposition <plain>
    - A!만큼 V=negative > 像 A 那么 @degree
    - A!대로 > 按照 A @preposition
    - A!뿐만 아니라|뿐 아니라|는 물론|는 물론이고 > 不仅是 A ， @setting
    - A!는커녕 > 别说 A ， @setting
    - A!말고|빼고 > 除了 A ， @setting
    - A!치고|치고는 > 作为 A ， @setting

    # Particles made of verbs and nouns
    - A!에 대해|에 대해서|에 대하여 > 对 A @preposition
    - A!에 관해|에 관해서|에 관하여 > 就 A @preposition
    - A=는!에 대해|에 대해서|에 관해|에 관해서 > 关于 A ， @front
    - A!에 대해|에 대해서|에 대하여|에 관해|에 관해서|에 관하여 V=boundary > 关于 A
    - A!를 위해|를 위해서|를 위하여 > 为了 A @means
    - A=AGENT!를 위해|를 위해서|를 위하여 > 为 A @means
    - A!를 통해|를 통해서|를 통하여 > 通过 A @means
    - A!에 따르면|에 의하면 > 根据 A ， @opening
    - A=AGENT|name!에 따르면|에 의하면 > 据 A 称 ， @opening
    - A=MEDIA!에 따르면|에 의하면 > 据 A 报道 ， @opening
    - A!에 따라|에 따라서|에 근거하여|에 근거해|에 의거하여|에 기초하여 > 根据 A @means
    - A=(pronoun 이|그 simple)!에 따라|에 따라서|로 인해|로 인하여 > 因此 ， @opening
    - A!를 따라|를 따라서 > 沿着 A @means
    - A=ANIMATE!를 따라|를 따라서 > 跟着 A @means
    - A!로 인해|로 인하여|로 인해서|로 말미암아 > 由于 A ， @setting
    - A!로 인해|로 인하여 V=ㄴ|는|던 > 因 A 而 @means
    - A!에도 불구하고|에도 불구 > 尽管有 A ， @setting
    - A!를 비롯해|를 비롯하여|를 비롯해서|를 포함해|를 포함하여|를 포함해서 > 包括 A 在内 ， @setting
    - A!를 제외하고|를 제외하면|를 빼고|를 빼면 > 除 A 外 ， @setting
    - A!를 대신해|를 대신하여|를 대신해서 > 代替 A @means
    - A!를 대상으로 > 以 A 为对象 @means
    - A!를 상대로 > 对 A @means
    - A!를 바탕으로|를 기반으로|를 토대로|를 기초로 > 以 A 为基础 @means
    - A!를 근거로 > 以 A 为依据 @means
    - A!를 중심으로 > 以 A 为中心 @means
    - A!를 기준으로 > 以 A 为准 @means
    - A!를 목표로 > 以 A 为目标 @means
    - A!를 목적으로 > 以 A 为目的 @means
    - A!를 계기로 > 以 A 为契机 @means
    - A!를 배경으로 > 以 A 为背景 @means
    - A!를 주제로 > 以 A 为主题 @means
    - A!를 이유로 > 以 A 为由 @means
    - A!를 시작으로 > 从 A 开始 ， @setting
    - A!를 향해|를 향하여|를 향해서 > 向 A @preposition
    - A!를 거쳐|를 거쳐서 > 经过 A @means
    - A!를 둘러싸고 > 围绕 A @means
    - A!를 앞두고 > 在 A 前夕 ， @setting
    - A!를 맞아|를 맞이하여 > 在 A 之际 ， @setting
    - A!에 걸쳐|에 걸쳐서 > 在 A:at @place
    - A=TIME|counted!에 걸쳐|에 걸쳐서 > 历经 A @means
    - A!에 앞서 > 在 A 之前 ， @setting
    - A!에 이어 > 继 A 之后 ， @setting
    - A!에 맞서 > 针对 A @means
    - A!에 맞춰|에 맞게|에 맞추어 > 按照 A @means
    - A!에 반해 > 与 A 相反 ， @setting
    - A!에 한해|에 한하여 > 仅限 A @means
    - A!에 더해|에 더하여 > 除 A 之外 ， @setting
    - A!에 힘입어 > 得益于 A ， @setting
    - A!에 이르기까지 > 直到 A ， @setting
    - A!로 볼 때|로 보아|로 미루어 > 从 A 来看 ， @setting

  focus:
    - A!도 > A 也@also
    - A=$anyone!도 > A 都@all
    - A=(adverb not TIME)!도 > A
    - A=에도불구하고|ㅁ에도불구하고!도 > A
    - A!만 > A 只@only
    - A=(noun AGENT not 를|에게|에|에서|로|와|counted)!만 > 只有 A
    - A=(noun 가)!만 > 只有 A
    - A=predicate!만 > A
    - A!뿐 > A 只@only
    - A!야말로 > A 才@only
    - A!라도 > A
    - A!조차|마저 > A
