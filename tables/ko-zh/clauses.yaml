# Transfer patterns for tense, sentence endings, and the links between clauses.
format: 1
groups:
  # Verbs whose 어서, 어 or 고 leads up to the next action and gives no reason.
  leading: 가다|오다|들어가다|들어오다|나가다|나오다|올라가다|내려가다|돌아가다|돌아오다|일어나다|앉다|서다|만나다|모이다|내리다|들르다|찾아가다|사다|만들다|꺼내다|찾다|걷다|뛰다|달리다|열다|자르다|썰다|씻다|넣다|모으다|누르다|클릭하다|선택하다|골라내다|건너다|전화하다|태어나다|눕다|나서다
  using: 사용하다|이용하다|활용하다|타다|신다|입다|들다|가지다|데리다|모시다|쓰다|메다|따다
  thanking: 감사하다|고맙다|미안하다|죄송하다|반갑다|기쁘다|감사드리다|다행|영광
transfer-patterns:
  endings:
    - V!었|었었|ㅕㅆ > V <past>
    - V=(predicate 알다 not 고있다|어있다|어보다|게되다)!었 > V <settled>
    - V!시 > V
    - V=reported!었 > V
    - V!더 > V
    - V!겠 > V <future>
    - V=(question verb not 어주다|어드리다|modal|past|있다|없다)!겠 > 要 V <modal>
    - V=modal|plain|framing!겠 > V
    - V=(predicate 모르다|감사하다|고맙다|좋다|부탁하다|부탁드리다|실례하다|먹다|어드리다|되다 not question)!겠 > V <habitual>
    - V=(predicate 알다 not modal)!겠 > V <settled>
    - V=(predicate adjective|past not ㅂ니다|framing|plain|modal)!겠 > 一定@stance V

    # Statements, from formal to intimate
    - V!다|ㄴ다|ㅂ니다|니다|어|어요|요|ㅔ요|ㅕ|ㅕ요|야|오|소|네|ㅁ|다네|ㄴ다네|단다|ㄴ단다|란다|답니다|ㄴ답니다|랍니다|다오 > V
    - V!지|죠|지요 > V
    - V=(question not asking)!지|죠|지요 > V 吧@mood <rhetorical>
    - V=(겠 not question)!지|죠|지요 > V 吧@mood
    - V!네요 > V
    - V!군요|는군요|구나|는구나|군|는군|구먼|로구나 > V 啊@mood
    - V!거든|거든요 > V
    - V!잖아|잖아요|잖니 > V 嘛@mood <rhetorical>
    - V!는데요|ㄴ데요|는데|ㄴ데|던데요|던데 > V
    - V!더라|더라고|더라고요|더군|더군요|데요 > V
    - V!고요|구요|구 > V
    - V!니까요|어서요|ㅕ서요 > 因为@frame V <framing>
    - V!대|대요|ㄴ대|ㄴ대요|래요|다더라|다던데|다던데요 > 听说@frame V <framing>
    - V!다고 한다|다고 합니다|다고 해요|ㄴ다고 한다|ㄴ다고 합니다|ㄴ다고 해요 > 据说@frame V <framing>
    - V!다면서요|다면서|다며|라면서요|ㄴ다면서요 > 听说@frame V
    - V!다니|다니요|라니|라니요|ㄴ다니 > 竟然@stance V <rhetorical>
    - V!다니까|다니까요|라니까|라니까요|다고요|라고요|ㄴ다고요 > V
    - V!ㄹ걸|ㄹ걸요|ㄹ 텐데|ㄹ 텐데요 > 应该@stance V 吧@mood
    - V!ㄹ 걸 그랬다|ㄹ 걸 그랬어|ㄹ 걸 그랬어요 > 早知道@frame 就@then V 了
    - V!리라|리다 > V <future>

    # Promises and wishes
    - V!ㄹ게|ㄹ게요|ㄹ께|ㄹ께요|마 > V <future>
    - V=어드리다|어보다|어주다!ㄹ게|ㄹ게요|ㄹ께요 > V
    - V!ㄹ래|ㄹ래요 > 要 V
    - V=modal!ㄹ래|ㄹ래요 > V
    - V!어야지|어야죠|어야지요|어야겠다|어야겠어|어야겠어요|어야겠습니다|어야겠네요 > 得 V

    # Questions
    - V!ㅂ니까|나요|니|냐|느냐|ㄴ가요|는가요|ㄴ가|는가|던가|던가요|ㄴ지요|는지요|까요|ㄹ는지요 > V <question>
    - V=question!나 > V
    - V!ㄹ까|ㄹ까요 > V <question>
    - V=asking!ㄹ까|ㄹ까요 > V 呢@mood <question>
    - V=(verb not asking|modal|past|plain|있다|없다|되다)!ㄹ까|ㄹ까요 > 要 V <question>

    # Commands and proposals
    - V!세요|ㅂ시오|십시오|시오|소서 > V <request> <command>
    - V=(verb 시 not question|past|modal|future|progressive|있다|없다|계시다|알다|모르다)!어요|ㅔ요|요 > V <request> <command>
    - V=(adjective|copula)!세요 > V
    - V=question!세요 > V
    - V=(어주다 not question|past|future|modal)!어|어요 > V <request> <command>
    - V!어라|라|거라|너라|렴|려무나 > V <command>
    - V!지 마십시오|지 마세요|지 마시오|지 마셔요 > V <negative> <command> <request>
    - V!자|ㅂ시다|자고요|세 > V 吧@mood <command>

  links:
    # Sequence and addition
    - S=predicate > S ， @link
    - S!고|며|구 > S ， @link
    - S=(verb not negative|있다|없다)!고|며|어 V=verb > S ， 并@and @link
    - S=(verb not comma|negative|past|있다|없다)!고 V=(verb relative|modal|기|ㄴ|는|ㄹ|기위해|도록 not 있다|없다|다|ㄴ다|ㅂ니다) > S 并 @link <plain>
    - S=(adjective simple not comma|past)!고|며|면서|면서도 V=adjective > S 而 @link <plain>
    - S=(verb $using not comma|past|negative)!어 V=verb > S @means <plain>
    - S=(verb $using not comma|past|negative)!고|어서 V=verb > S @link <plain>
    - S=(verb negative not comma|past|command)!고 V=verb > S ， @link <habitual>
    - S=command!고 > S ， @link
    - S=(quality as-enclosed not comma|past|has-subject)!고|며 V=(quality ㄴ) > S 、 @link <plain>
    - S=(verb as-shared not has-subject|has-topic)!고 V=(verb with-modal) > S 并 @progressive <plain>
    - S=(verb as-shared has-object not has-subject|has-topic)!고 V=(verb with-modal has-object) > S ，并 @progressive <plain>
    - S=(verb $using as-shared not has-subject|has-topic)!고 V=(verb with-modal) > S @progressive <plain>
    - S=(verb as-shared not has-subject|has-topic)!거나 V=(verb with-modal) > S 或 @progressive <plain>
    - S=(verb not comma|negative|passive|has-subject|has-topic|있다|없다|되다|$using)!어 V=(verb with-modal not has-subject) > S ， @progressive <plain>
    - S=verb!지 않고도|지 않고서도 > 无需 S 就@then @time <plain>
    - S!어 > S ， @link
    - S=(verb simple not comma|negative)!어 V=verb > S @manner <plain>
    - S!어다|어다가 > S @means <plain>
    - S!고서|고 나서|고는|고 나서는|고 난 후|고 난 뒤|고 난 후에|고 난 다음 > S 之后 ， @link <plain>
    - S!고 나면|고 나니 > S 之后 ， @link <plain>
    - S!고 보니|고 보면|어 보니|어 보니까 > S ， 发现 @link <plain>
    - S!다 보니|다 보니까|다가 보니 > 由于 S ， @link
    - S!다 보면|다가 보면 > S 的话 ， 就@then @link <plain>
    - S!다가 > S 时 ， @link <plain>
    - S=past!다가 > S ， 又@adverb @link
    - S!다가는|다간 > 再这样 S ， 就@then @link <plain>
    - S!더니 > S ， 结果 @link
    - S!ㄹ 뿐만 아니라|ㄹ 뿐 아니라|ㄹ뿐더러|는 것은 물론 > S ， 而且 @link <besides>
    - S!는 데다|는 데다가|ㄴ 데다|ㄴ 데다가|거니와 > S ， 而且 @link
    - S!는 한편|ㄴ 한편|는 동시에|ㅁ과 동시에|ㄴ 동시에 > S ， 同时 @link
    - S!는 등|ㄴ 등 > S 等 ， @link <plain>
    - S!는가 하면|기도 하고 > S ， @link

    # At the same time
    - S!면서 > S ， @link
    - S=(verb 웃다|울다|미소짓다|뛰다|걷다|떨다|외치다|소리치다 not comma|past)!면서|며 V=verb > S 着 @link <plain>
    - S=(verb 먹다|마시다|듣다|보다|읽다|걷다|부르다|운전하다|일하다|공부하다|이야기하다 not comma|passive|negative|past)!면서 V=verb > S 一边@stance @link <plain> <meanwhile>
    - S=(passive|becoming|늘다|늘어나다|증가하다|줄다|줄어들다|감소하다|발전하다|성장하다|오르다|떨어지다|지나다|흐르다|커지다|바뀌다|변하다 not past)!면서 > 随着 S ， @link <plain>
    - S!면서도|고도 > S ， 却@adverb @link
    - S!ㄴ 채|ㄴ 채로 > 在 S 的情况下 @means <plain>
    - S=(verb not negative|passive)!ㄴ 채|ㄴ 채로 > S @link <durative> <plain>
    - S!는 가운데|ㄴ 가운데|ㄴ 상태에서|는 상황에서|ㄴ 상황에서 > 在 S 的情况下 ， @link <plain>

    # Time
    - S!ㄹ 때|ㄹ 때에|ㄹ 때는|ㄹ 때에는|ㄹ 땐|ㄹ 적에|ㄹ 시|ㄹ 시에|ㄹ 당시|ㄹ 때면|던 때|던 당시 > S 时 ， @link <plain> <habitual>
    - S=어리다!ㄹ 때|ㄹ 때에|ㄹ 때는|ㄹ 적에 > 小时候 @time
    - S!ㄹ 때마다 > 每当 S 时 ， 都@all @link <plain>
    - S!ㄹ 때까지 > ， 直到 S @after <plain>
    - S!ㄹ 때까지 V=negative|ㄴ|는|던|copula > 在 S 之前 ， @link <plain>
    - S!ㄹ 때부터 > 从 S 时起 ， @link <plain>
    - S!ㄹ 무렵|ㄹ 즈음|ㄹ 때쯤|ㄹ 무렵에 > S 的时候 ， @link <plain>
    - S!는 동안|는 동안에|ㄴ 동안|는 사이|는 사이에|던 동안 > 在 S 期间 ， @link <plain>
    - S!는 중|는 중에|던 중|던 중에|는 도중|는 도중에|던 도중|는 과정에서 > 在 S 的过程中 ， @link <plain>
    - S!는 길에 > 在 S 的路上 ， @link <plain>
    - S!는 김에|ㄴ 김에 > 趁着 S ， 顺便@adverb @link <plain>
    - S!는 순간|ㄴ 순간 > S 的瞬间 ， @link <plain>
    - S!ㄴ 후|ㄴ 후에|ㄴ 뒤|ㄴ 뒤에|ㄴ 다음|ㄴ 다음에|ㄴ 이후|ㄴ 이후에|ㄴ 후로|ㄴ 이후로 > S 后 ， @link <plain>
    - S!ㄴ 직후|ㄴ 직후에 > S 后不久 ， @link <plain>
    - S!ㄴ 다음 날|ㄴ 다음날 > S 的第二天 ， @link <plain>
    - S!ㄴ 후에야|ㄴ 뒤에야|고 나서야|고서야|어서야 > S 之后 ， 才@only @link <plain>
    - S!ㄴ 이래|ㄴ 이래로|고부터|면서부터 > 自 S 以来 ， @link <plain>
    - S!ㄴ 끝에 > 经过 S ， @link <plain>
    - S=(verb not 있다|없다|모르다)!ㄴ지 V=되다|지나다|넘다|흐르다|오래되다|오래 > S 已经@adverb @link <plain>
    - S!ㄴ 결과 > S ， 结果 @link
    - S!기 전|기 전에|기 이전에|기에 앞서|기 전까지 > S 之前 ， @link <plain>
    - S!기 직전|기 직전에 > 就在 S 之前 ， @link <plain>
    - S!기까지|기까지는 > 在 S 之前 ， @link <plain>
    - S!기까지|기까지는|기까지에는 V=걸리다|필요하다|소요되다 > S @link <plain>
    - S=verb!기에는|기엔 > 要 S ， @link <plain>
    - S=(verb as-enclosed)!기에 V=adjective > S @link <plain>
    - S!기도 전에 > 还没 S ， 就@then @link <plain>
    - S!자마자|는 즉시|기가 무섭게 > S 后 ， 马上@adverb @link <plain>
    - S=(verb 도착하다|오다|보다|듣다|끝나다|들어가다|일어나다|눕다|받다|열다|나가다|돌아오다)!자마자 > S 就@then @link <plain> <at-once>
    - S!자 > S 后 ， @link <plain>
    - S=copula!자 > S ， 也@also @link

    # Cause
    - S!어서|서 > S ， 所以 @link
    - S=(verb action not has-subject|negative|modal|passive|있다|없다|되다)!어서|서 V=(verb not negative|modal|$casual) > S ， @link
    - S=verb!어서|서 V=기전에|기전|기전까지|ㄴ후|ㄴ후에|ㄹ때|면|command|기 > S ， @link <plain>
    - S=(verb $leading not negative|modal|comma)!어서|서 V=verb > S ， @link <plain>
    - S=(verb 가다|오다|앉다|서다|만나다|걷다|눕다|모이다|들어가다|나가다 not negative|modal|comma)!어서|서 V=(predicate verb not 있다|없다|unable|negative) > S @link <plain>
    - S=(verb $leading has-subject)!어서|서 V=(predicate verb has-subject not 있다|없다) > S ， 所以 @link
    - S=(verb 걷다 simple)!어서|서 V=predicate > 步行 @means
    - S=(predicate not comma)!어서|어 V=$thanking > S ， @link <plain>
    - S=(predicate 어주다)!어서|어 V=감사하다|고맙다|감사드리다 > 您 S @object <plain>
    - S=(predicate not comma)!어서|어 V=(predicate 죄송하다|미안하다) > ， S @after <past> <plain>
    - S!기 때문에|기 때문|기에|길래|는 까닭에|ㄴ 까닭에 > 因为 S ， 所以 @link
    - S!므로|ㅁ으로 인해|는 관계로|ㄴ 관계로 > 由于 S ， 因此 @link
    - S!니까|니|ㄹ 테니|ㄹ 테니까 > S ， @link
    - S!느라|느라고 > 因为忙着 S ， @link <plain>
    - S!는 바람에|ㄴ 탓에|는 탓에|는 통에|ㄴ 탓으로 > 由于 S ， @link
    - S!ㄴ 덕분에|는 덕분에|ㄴ 덕에|ㄴ 덕택에 > 多亏 S ， @link
    - S!는 만큼|ㄴ 만큼|는 이상|ㄴ 이상 > 既然 S ， @link
    - S!ㅁ에 따라|ㅁ에 따라서 > 随着 S ， @link <plain>
    - S!ㅁ으로써|ㅁ으로서 > 通过 S ， @link <plain>
    - S!ㄴ 나머지 > 由于过于 S ， @link <plain>
    - S!어서인지|어서 그런지 > 也许是因为 S ， @link
    - S!다는 이유로|ㄴ다는 이유로|라는 이유로 > 以 S 为由 @means <plain>
    - S!ㄹ까 봐|ㄹ까봐|ㄹ까 봐서 > 因为怕 S ， @link <plain>

    # Condition
    - S!면|다면|ㄴ다면|라면|거든|거들랑 > 如果 S ， @link <plain> <habitual>
    - S=(predicate not comma)!면|다면|ㄴ다면|라면 V=(predicate future|modal not question) > 如果 S ， 就@then @link <plain> <habitual>
    - S=(verb 보다|말하다|비교하다|요약하다|따르다|살펴보다|돌아보다 not negative|modal|past)!면 > S ， @link <plain>
    - S=(verb 되다 not negative|modal|past|passive|has-verb)!면 > S 时 ， @link <plain>
    - S!는 경우|ㄴ 경우|ㄹ 경우|는 경우에|ㄴ 경우에|ㄹ 경우에|는 경우에는|ㄴ 경우에는|ㄹ 경우에는|ㄹ 경우엔 > 如果 S ， @link <plain> <habitual>
    - S!는 경우에만|ㄴ 경우에만|ㄹ 경우에만|ㄹ 때만|ㄹ 때에만 > 只有在 S 时 ， 才@only @link <plain>
    - S!는 경우에만|ㄴ 경우에만|ㄹ 경우에만|ㄹ 때만|ㄹ 때에만 V=command > 仅在 S 时 @means <plain>
    - S!는 경우에도|ㄴ 경우에도|ㄹ 경우에도 > 即使 S ， 也@also @link <plain>
    - S!기만 하면|는 한 > 只要 S ， 就@then @link <plain>
    - S!지 않는 한|지 않는 이상 > 除非 S ， 否则 @link <plain>
    - S!어야|어야만|어야지 > 只有 S ， 才@only @link <plain>
    - S!려면|려거든|고자 하면|기 위해서는|기 위해선 > 要 S ， @link <plain>
    - S!ㄹ수록 > S 越@more @link <plain> <increasing>
    - S=has-subject!ㄹ수록 V=has-subject|has-topic > S ， 越@more @link <plain> <increasing>
    - S!자면 > S 的话 ， @link <plain>
    - S!어서는 > S 的话 ， @link <plain>

    # Contrast and concession
    - S!지만|나|지마는|ㅂ니다만|다만|건만 > S ， 但 @link
    - S=(quality not past|negative|어있다)!어 V=(verb negative|with-modal not 어도) > S ， 因而 @link
    - S!기는 하지만|긴 하지만|기는 하나 > 虽然 S ， 但 @link
    - S=conceding!지만|나 > S ， 但 @link
    - S!는데|ㄴ데|던데|ㄹ 텐데|는바|ㄴ바 > S ， @link
    - S!되 > S ， 但 @link
    - S!는데도|ㄴ데도|ㅁ에도|ㅁ에도 불구하고|는데도 불구하고|ㄴ데도 불구하고 > 尽管 S ， 但 @link
    - S!어도|더라도|ㄹ지라도|라도|다 해도|다고 해도|ㄴ다고 해도|ㄴ다 해도|라 해도|라고 해도|다 하더라도|다고 하더라도|ㄴ들|ㄹ망정|ㄹ지언정|어 봤자 > 即使 S ， 也@also @link <plain>
    - S=conceding!어도|더라도|ㄹ지라도|라도|다 해도|다고 해도 > 无论 S ， 都@all @link <plain>
    - S=asking!어도|더라도|ㄹ지라도|라도 > 无论 S ， 都@all @link <plain> <embedded>
    - S!는 반면|ㄴ 반면|는 반면에|ㄴ 반면에|는 데 반해|는 데 비해|ㄴ 데 비해|ㄴ 데 반해 > S ， 而 @link
    - S!는 대신|는 대신에|ㄴ 대신|기보다|기보다는 > 不是 S ， 而是@adverb @link <plain>
    - S!느니 > 与其 S ， 不如@adverb @link <plain>
    - S!는 것이 아니라|ㄴ 것이 아니라|는 게 아니라|ㄴ 게 아니라 > 不是 S ， 而是@adverb @link <plain>
    - S=아니다!라|고 V=copula > S ， 而@adverb @link
    - S=아니다!라 > S ， 而是 @link
    - S!기는커녕 > 别说 S ， @link <plain>

    # Choice
    - S!거나|든가|던가 > S 或 @link <plain>
    - S=comma!거나 > S ， 或者 @link <plain>
    - S!든|든지|든 간에|건|든지 간에 > 无论 S ， 都@all @link <plain>
    - S=(predicate not asking)!든|든지 V=든|든지 > S 还是 @link <plain>
    - S!ㄴ지|는지|ㄹ지 V=ㄴ지|는지|ㄹ지 > S ， @link <embedded>

    # Purpose
    - S!러 > S @after <plain>
    - S!기 위해|기 위해서|기 위하여|려고|고자|려 > 为了 S ， @link <plain> <habitual>
    - S=(verb not comma)!기 위해|기 위해서|기 위하여|려고 V=ㄴ|는|ㄹ|던 > 为 S 而 @means <plain>
    - S!도록|게끔 > S @object <plain> <habitual>
    - S=(predicate modal)!도록|게끔 > ， 以便 S @after <plain>
    - S=(predicate ㄹ수있다)!게 > ， 以便 S @after <plain>
    - S!지 않도록|지 않게 > ， 以免 S @after <plain>
    - S!지 않도록|지 않게 V=조심하다|주의하다 > 不要 S @object <plain>
    - S!ㄹ 겸 > 顺便 S ， @link <plain>
    - S=verb!는데|는 데에|는 데는|는 데에는 V=사용되다|쓰이다|이용되다|활용되다 > S 用@unsaid @link <plain> <serving>
    - S=verb!는데|는 데에 V=(사용되다|쓰이다|이용되다|활용되다 modal|negative|future|ㄴ|는|ㄹ) > 用于 S @purpose <plain>
    - S=(verb not comma|past)!는데|는 데에 V=사용하다|이용하다|활용하다|쓰다 > 来 S @after <plain>
    - S=(verb not comma|past)!는데|는 데에 V=성공하다|실패하다|기여하다|동의하다|합의하다|주력하다|집중하다|돕다|조력하다|참여하다|반대하다 > S @object <plain>
    - S=(verb not comma|past)!는데|는 데에 V=주다|익숙하다|유용하다|효과적이다|적합하다|중요하다|좋다|도움 > S @link <plain> <regarding>
    - S=(verb not comma|past)!는데|는 데에|는 데는|는 데에는 V=걸리다|필요하다|들다|소요되다 > S @link <plain>
    - S=(verb not comma|past)!는데|는 데에 V=(필요하다 ㄴ) > S 所 @link <plain>
    - S!는 데에|는 데는|는 데에는|는 데 있어|는 데 있어서|ㅁ에 있어|ㅁ에 있어서 > 在 S 方面 @place <plain>

    # Manner and extent
    - S!게 > S 地 @manner <plain>
    - S=short!게 > S @manner <plain>
    - S=(predicate 크다 simple)!게 V=predicate > 大大 @manner
    - S=(adjective 빠르다 simple)!게 V=predicate > 迅速 @manner
    - S=(adjective 쉽다 simple)!게 V=predicate > 轻易 @manner
    - S=(adjective 늦다 simple)!게 V=predicate > 很晚才 @manner
    - S=(adjective 새롭다 simple)!게 V=predicate > 重新 @manner
    - S=(adjective 어떻다 simple)!게 V=predicate > 怎么 @manner
    - S=(adjective 이렇다 simple)!게 V=predicate > 这样 @manner
    - S=(adjective 그렇다|저렇다 simple)!게 V=predicate > 那样 @manner
    - S=(adjective 맛있다 simple)!게 V=predicate > 好好 @manner
    - S=(adjective 따뜻하다 simple)!게 V=맞이하다|맞다|환영하다|대하다 > 热情 @manner
    - S=(adjective 멋지다|훌륭하다 simple)!게 V=predicate > 出色地 @manner
    - S=(adjective 심하다|심각하다 simple)!게 V=predicate > 严重 @manner
    - S=(adjective 강하다|강력하다 simple)!게 V=SPEECH|반대하다|비판하다|비난하다|권장하다|권고하다|부인하다|요구하다 > 强烈 @manner
    - S=(adjective 다르다 simple)!게 V=verb > 以不同方式 @manner
    - S=(adjective 안전하다|정확하다|신속하다|자유롭다|밀접하다|급격하다|완벽하다|적절하다|분명하다|명확하다|엄격하다|철저하다|광범위하다|활발하다|꾸준하다 simple)!게 V=(verb not short) > S @manner <plain>
    - S=verb!게 > S @object <plain>
    - S!듯|듯이|는 것처럼|ㄴ 것처럼|는 듯|ㄴ 듯|는 듯이|ㄹ 것처럼|ㄹ 듯이 > 像 S 一样 @means <plain>
    - S!다시피|는 바와 같이|ㄴ 바와 같이 > 正如 S 的那样 ， @link <plain>
    - S!는 대로|ㄴ 대로|던 대로 > 按照 S 的那样 @means <plain>
    - S=도착하다|끝나다|되다|오다|준비되다!는 대로 > S 就@then @link <plain> <at-once>
    - S=(verb has-subject)!는 대로 V=future|ㄹ예정이다|ㄹ계획이다 > S 就@then @link <plain> <at-once>
    - S!ㄹ 정도로|ㄹ 만큼|리만큼 > ， 甚至 S @after <plain>
    - S!는 것 외에|는 것 외에도|는 것 이외에 > 除了 S 之外 ， @link <plain>
    - S!는 것과 달리|는 것과는 달리|ㄴ 것과 달리|ㄴ 것과는 달리 > 与 S 的不同 ， @link <plain>
    - S!는 것과 마찬가지로|ㄴ 것과 마찬가지로 > 正如 S 一样 ， @link <plain>
    - S!다는 사실에도 불구하고|ㄴ다는 사실에도 불구하고|라는 사실에도 불구하고 > 尽管 S ， 但 @link
    - S!다는 점을 고려하면|ㄴ다는 점을 고려하면|다는 점을 감안하면|ㄴ다는 점을 감안하면|다는 점을 고려할 때|ㄴ다는 점을 고려할 때 > 考虑到 S ， @link
    - S!ㄹ 경우를 대비해|ㄹ 경우에 대비해|ㄹ 경우를 대비하여|ㄹ 경우에 대비하여|ㄹ 때를 대비해 > 为防 S ， @link <plain>
    - S!다는 혐의로|ㄴ 혐의로|려 한 혐의로 > 因涉嫌 S 而 @means <plain>
    - S!는 방식으로|는 방법으로 > 通过 S 的方式 @means <plain>
    - S!ㄹ 목적으로 > 为了 S ， @link <plain>
    - S!는 경우를 제외하고|는 경우를 제외하고는|ㄴ 경우를 제외하고 > 除非 S ， @link <plain>
    - S!다는 점에서|ㄴ다는 점에서|라는 점에서 > 在 S 这一点上 ， @link <plain>
    - S!는지에 따라|ㄴ지에 따라|느냐에 따라|냐에 따라 > 根据 S ， @link <embedded>

    # Quotation
    - S!다고|ㄴ다고|라고|자고|다|ㄴ다 > S @object
    - S!냐고|느냐고 > S @object <embedded>
    - S!다며|ㄴ다며|라며|다면서|ㄴ다면서|라면서 > 称 S ， @link
    - S!다며|ㄴ다며|라며|다면서|ㄴ다면서|라면서 V=(SPEECH not ㄴ|는) > S ， @object
    - S!ㄴ지|ㄹ지|는지|는가|ㄴ가|ㄹ까|는지 여부|ㄴ지 여부|ㄹ지 여부|ㄴ지 아닌지|는지 아닌지|ㄹ지 말지|는지 없는지 > S @object <embedded>
    - S=stopped > S @link
    - S!ㅂ니다|어요|네요|죠|군요 > S ， @link
    - S!세요|십시오|ㅂ시오 > S ， @link <request> <command>
    - S!지 마십시오|지 마세요|지 마시오 > S ， @link <negative> <command> <request>
    - S=(verb 시 not past|modal|question|있다|계시다)!어요 > S ， @link <request> <command>
    - S!나요|ㅂ니까|ㄴ가요|ㄹ까요 > S ， @link <question>
    - S!ㄹ게요 > S ， @link <future>
    - S!다니|ㄴ다니|라니 > 竟然 S ， @link
    - S!냐며|자며 > 称 S ， @link
