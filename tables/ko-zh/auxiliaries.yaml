# Transfer patterns for what conjugates on after a predicate: negation, aspect, modals, evidence.
format: 1
groups:
  # Verbs that nobody does at will, so that 수 있다 is a chance rather than a power.
  happening: 내다|물다|겪다|당하다|놓치다|잃어버리다|발생하다|생기다|일어나다|있다|없다|아니다|걸리다|죽다|실패하다|초래하다|유발하다|일으키다|야기하다|잃다|달라지다|바뀌다|변하다|미치다|다치다|늦다|떨어지다|이어지다|끼치다
  skill: 말하다|수영하다|운전하다|치다|연주하다|헤엄치다
transfer-patterns:
  auxiliaries:
    # Negation
    - V!지 않다|지를 않다|질 않다|지가 않다|지 아니하다 > V <negative>
    - V!지는 않다|진 않다 > 并@adverb V <negative>
    - V!지도 않다 > 也@also V <negative>
    - V!지만은 않다 > 并不总是 V
    - V!지 못하다|지는 못하다|지를 못하다 > 无法 V <modal>
    - V=$casual!지 못하다|지는 못하다|지를 못하다 > 不能 V <modal>
    - V=(verb 었)!지 못하다|지는 못하다|지를 못하다 > 没能 V <modal>
    - V=adjective!지 못하다|지는 못하다 > V <negative>
    - V=(verb 알다|이해하다|기억하다|믿다|깨닫다)!지 못하다|지는 못하다 > V <negative> <habitual>
    - V!지도 못하다 > 也@also 无法 V <modal>
    - V!지 말다|지는 말다 > V <negative> <command>
    - V!지 말아야 하다|지 않아야 하다 > 不应 V <modal>
    - V!지 말았어야 하다 > 本不该 V <modal>
    - V!지 않을 수 없다|지 않을 수가 없다 > 不得不 V <modal>
    - V!지 않으면 안 되다 > 必须 V <modal>
    - V!지 않아도 되다|지 않아도 괜찮다|지 않아도 좋다 > 不必 V <modal>
    - V!는 것이 아니다|ㄴ 것이 아니다|는 게 아니다|ㄴ 게 아니다 > 不是 V <plain>
    - V!는 것은 아니다|ㄴ 것은 아니다|는 건 아니다|ㄴ 건 아니다 > 并不是 V <plain>
    - V=(predicate has-adverb not $casual|copula)!는 것은 아니다|ㄴ 것은 아니다 > 并非 V <plain>
    - V=copula!ㄴ 것은 아니다|ㄴ 건 아니다|ㄴ 것이 아니다 > 并不 V
    - V=(predicate has-denied has-dependent)!는 것은 아니다|ㄴ 것은 아니다 > 都@all V <plain>
    - V!다는 것은 아니다|ㄴ다는 것은 아니다 > 并不是说@frame V <framing>

    # Aspect
    - V!고 있다|고 계시다|고는 있다|고도 있다 > V <progressive>
    - V!고만 있다 > 只是@adverb V <progressive>
    - V!는 중이다|고 있는 중이다 > 正在 V
    - V!어 있다|어 계시다 > V <durative>
    - V!어 오다 > V
    - V=(었 not MOTION|GIVING|가지다|사다|찾다|들다|듣다|데리다)!어 오다 > 一直@adverb V <plain>
    - V!어 가다|어 나가다|어 두다|어 놓다|어 내다|어 대다 > V
    - V!어 버리다 > V
    - V!고 말다 > 最终@stance V
    - V=겠!고 말다|고야 말다 > 一定@stance V
    - V!ㄴ 적이 있다|ㄴ 적 있다|ㄴ 적도 있다|ㄴ 적은 있다|ㄴ 일이 있다|ㄴ 경험이 있다 > V <experience>
    - V!ㄴ 적이 없다|ㄴ 적 없다|ㄴ 적도 없다|ㄴ 적은 없다|ㄴ 일이 없다|ㄴ 바 없다|ㄴ 바가 없다 > V <experience> <negative>
    - V!ㄴ 바 있다|ㄴ 바가 있다 > 曾@adverb V <plain>
    - V!어 보다 > V
    - V=(었 not 생각하다|묻다|살펴보다|알다|찾다)!어 보다 > V <experience>
    - V=(ㄹ게요|ㄹ게|겠|시|세요|어|어라|자|ㅂ시다 not 었|question|ㄴ적있다|ㄴ적이있다|어주다)!어 보다 > V 一下@quantity
    - V!기 시작하다 > 开始 V
    - V!기를 계속하다 > 继续 V
    - V!기를 멈추다|기를 그만두다|기를 중단하다 > 停止 V
    - V!곤 하다|고는 하다 > 常常@adverb V <habitual>
    - V!기도 하다 > 也@also V <habitual>
    - V!기만 하다 > 只是@adverb V <plain>
    - V!기는 하다|긴 하다 > 确实@stance V
    - V!기까지 하다 > 甚至@stance V
    - V!거나 하다 > V
    - V!ㄴ 상태이다|ㄴ 상태다 > 已@adverb V <plain>
    - V!는 상황이다|ㄴ 상황이다|는 실정이다|는 형편이다 > V
    - V!려던 참이다|려는 참이다 > 正要 V
    - V!ㄹ 뻔하다 > 差点@adverb V <plain>
    - V!기에 이르다 > 最终@stance V

    # Change and voice
    - V!게 되다|게끔 되다|도록 되다 > V
    - V=(adjective not 아니다|있다|없다)!게 되다 > V <becoming>
    - V=(verb negative)!게 되다 > V <habitual>
    - V=알다!게 되다 > V <settled>
    - V!어 지다 > V <passive>
    - V=adjective!어 지다 > V <becoming>
    - V!게 하다|게 만들다|게끔 하다|도록 만들다 > V <causative>
    - V!도록 하다 > V <causative>
    - V=(겠|시|ㅂ시오|십시오|자|ㅂ시다|ㄹ게요|세요)!도록 하다 > V
    - V!도록 되어 있다|게 되어 있다 > 按规定@stance 要 V

    # Favours
    - V!어 주다|어다 주다|어 달다 > V
    - V=(겠 question not ㄹ수있다)!어 주다|어다 주다 > 能 V <modal>
    - V=(ㄹ래요|ㄹ래|나요 question 시 not ㄹ수있다|ㄹ까요)!어 주다 > 能 V <modal>
    - V!어 드리다 > V
    - V=(겠|ㄹ게요|ㄹ까요 not 묻다|말하다|돕다|알리다)!어 드리다 > 为您@preposition V
    - V=(verb 돕다|알리다)!어 드리다 > V 您@indirect
    - V!기 바라다|기를 바라다|길 바라다 > 希望@frame V <plain> <framing>
    - V=시!기 바라다|기를 바라다|길 바라다 > V <request> <command>
    - V=(시 adjective|되다|보내다)!기 바라다|기를 바라다|길 바라다 > 祝您@frame V <plain>

    # Wish and intention
    - V!고 싶다|고 싶어 하다|고 싶어하다|고는 싶다|고도 싶다 > 想 V <modal>
    - V!고 싶어지다|고 싶어 지다 > 想 V <modal>
    - V!기를 원하다|기 원하다|길 원하다|기를 희망하다 > 希望 V <modal>
    - V=passive!기를 원하다|기 원하다 > 希望@frame V <plain> <framing>
    - V!고자 하다 > 希望 V <modal>
    - V!려고 하다|려 하다|려고 들다|려 들다 > 想 V <modal>
    - V=(었 not $casual)!려고 하다|려 하다 > 试图 V <modal>
    - V=(오다|내리다|지다|무너지다|떨어지다|끝나다 not 었)!려고 하다|려 하다 > 要 V <modal>
    - V!려고 노력하다|려고 애쓰다|기 위해 노력하다|도록 노력하다 > 努力 V <modal>
    - V!려고 시도하다 > 试图 V <modal>
    - V!려는 것이다 > 是想 V <modal>
    - V!ㄹ까 하다|ㄹ까 싶다|ㄹ 생각이다|ㄹ 작정이다|ㄹ 셈이다|려고 생각하다 > 打算 V <modal>
    - V!ㄹ 계획이다|ㄹ 방침이다|ㄹ 계획이 있다 > 计划 V <modal>
    - V!ㄹ 계획이 없다|ㄹ 계획은 없다|ㄹ 생각이 없다|ㄹ 생각은 없다 > 不打算 V <modal>
    - V!ㄹ 예정이다 > 将 V <modal>
    - V=$casual!ㄹ 예정이다 > 打算 V <modal>
    - V!기로 하다|기로 결정하다|기로 결심하다|기로 마음먹다 > 决定 V <modal>
    - V!기로 합의하다|기로 동의하다 > 同意 V <modal>
    - V!기로 약속하다 > 约好 V <modal>
    - V!기로 되어 있다 > 定于 V <modal>
    - V!기 싫다|기가 싫다|기 싫어하다 > 不想 V <modal>
    - V!기를 좋아하다|기 좋아하다 > 喜欢 V <modal>
    - V!면 좋다 > 最好 V <modal>
    - V=asking!면 좋다 > V 好 <plain>
    - V=(겠 not asking)!면 좋다 > 希望@frame V <plain> <framing>
    - V!면 하다|면 싶다 > 希望@frame V <plain> <framing>

    # Future and conjecture
    - V!ㄹ 것이다|ㄹ 거다|ㄹ 거이다|ㄹ 터이다 > V <future>
    - V=past!ㄹ 것이다|ㄹ 거다|ㄹ 거이다|ㄹ 터이다 > 可能@stance V
    - V=(question verb)!ㄹ 것이다|ㄹ 거다|ㄹ 거이다 > 要 V <modal>
    - V!는 것이다|ㄴ 것이다|는 거다|ㄴ 거다|던 것이다|다는 것이다|ㄴ다는 것이다|다는 점이다|ㄴ다는 점이다|는 바이다 > V
    - V=verb!ㄴ 것이다|ㄴ 거다 > V <past>
    - V=(adjective 적 not negative)!ㄴ 것이다 > 是 V 的 <plain>
    - V!기 위한 것이다|기 위해서이다|기 위해서다|기 위함이다 > 是为了 V <plain>
    - V!는 것 같다|ㄴ 것 같다|는 거 같다|ㄴ 거 같다|던 것 같다 > 好像@stance V
    - V=verb!ㄴ 것 같다|ㄴ 거 같다 > 好像@stance V <past>
    - V!ㄹ 것 같다|ㄹ 거 같다|ㄹ 듯하다|ㄹ 듯 하다|ㄹ 듯싶다 > 应该@stance V
    - V=(verb not modal|past|있다|없다)!ㄹ 것 같다|ㄹ 거 같다|ㄹ 듯하다|ㄹ 듯싶다 > 好像@stance 会 V
    - V=(verb negative not modal|past)!ㄹ 것 같다|ㄹ 거 같다|ㄹ 듯하다 > 好像@stance V <future>
    - V!는 듯하다|ㄴ 듯하다|는 듯싶다|ㄴ 듯싶다|는 모양이다|ㄴ 모양이다|나 보다|ㄴ가 보다|는가 보다 > 似乎@stance V
    - V!ㄹ 모양이다 > 看样子@stance 要 V
    - V!어 보이다|게 보이다 > 看起来@stance V
    - V!는 것처럼 보이다|ㄴ 것처럼 보이다|는 것으로 보이다|ㄴ 것으로 보이다|던 것으로 보이다 > 似乎@stance V
    - V!ㄹ 것으로 보이다|ㄹ 것으로 예상되다|ㄹ 것으로 전망되다|ㄹ 전망이다|ㄹ 것으로 기대되다|ㄹ 것으로 관측되다 > 预计@stance V <future>
    - V!ㄹ지도 모르다|ㄹ지 모르다|는지도 모르다|ㄴ지도 모르다 > 也许@stance V
    - V=(asking)!ㄹ지 모르다|ㄹ지도 모르다|는지도 모르다|ㄴ지도 모르다 > 不知道@frame V <embedded>
    - V=겠!ㄹ지 모르다 > 不知道@frame V <embedded> <plain>
    - V!ㄹ 가능성이 있다|ㄹ 가능성도 있다|ㄹ 우려가 있다|ㄹ 위험이 있다 > 有可能 V <modal>
    - V!ㄹ 가능성이 높다|ㄹ 가능성이 크다 > 很可能 V <modal>
    - V!ㄹ 리가 없다|ㄹ 리 없다|ㄹ 가능성은 없다|ㄹ 가능성이 없다 > 不可能 V <modal>
    - V!ㅁ에 틀림없다|ㄴ 것이 틀림없다|는 것이 틀림없다|ㄴ 게 틀림없다|ㄴ 게 분명하다|ㄴ 것이 분명하다 > 肯定@stance V
    - V!기 마련이다|게 마련이다|는 법이다|ㄴ 법이다 > 总是@adverb V
    - V!는 셈이다|ㄴ 셈이다 > 算是@stance V
    - V!는 편이다|ㄴ 편이다 > 比较@degree V
    - V=(verb not 있다|없다)!는 편이다 > 一般@stance V
    - V!는 경향이 있다 > 往往@stance V
    - V!는 경우가 많다|ㄴ 경우가 많다|ㄹ 때가 많다|기 일쑤이다 > 经常@stance V <habitual>
    - V!는 경우가 있다|는 경우도 있다|ㄴ 경우도 있다|ㄹ 때가 있다|ㄹ 때도 있다 > 有时@stance V <habitual>

    # Hearsay and findings
    - V!는 것으로 알려지다|ㄴ 것으로 알려지다|던 것으로 알려지다|는 것으로 전해지다|ㄴ 것으로 전해지다|다고 알려지다|ㄴ다고 알려지다 > 据悉，@frame V <framing>
    - V!ㄹ 것으로 알려지다|ㄹ 것으로 전해지다 > 据悉，@frame V <future> <framing>
    # The analyser gives 알려지다, 전해지다 and 밝혀지다 as a stem and 어지다.
    - V!는 것으로 알리다|던 것으로 알리다|ㄴ 것으로 알리다|는 것으로 전하다|ㄴ 것으로 전하다 > 据悉，@frame V <framing> <reported>
    - V!ㄴ 것으로 밝히다|는 것으로 밝히다|다는 것이 밝히다|라는 것이 밝히다|ㄴ다는 것이 밝히다|다는 사실이 밝히다|라는 사실이 밝히다|ㄴ다는 사실이 밝히다 > 经证实，@frame V <framing> <reported>
    - V!다는 것이 증명되다|ㄴ다는 것이 증명되다|라는 것이 증명되다|다는 것이 입증되다|ㄴ다는 것이 입증되다|다는 사실이 드러나다|ㄴ다는 사실이 드러나다|다는 것이 드러나다 > 事实证明，@frame V <framing> <reported>
    - V=reported!어 지다 > V
    - V!는 것으로 여기다|ㄴ 것으로 여기다|던 것으로 여기다 > 认为@frame V <framing> <reported>
    - V=어지다!는 것으로 여기다|ㄴ 것으로 여기다|던 것으로 여기다 > 一般认为，@frame V <framing> <reported>
    - V!는 것으로 나타나다|ㄴ 것으로 나타나다|는 것으로 조사되다|ㄴ 것으로 조사되다 > 结果显示，@frame V <framing>
    - V!는 것으로 드러나다|ㄴ 것으로 드러나다|는 것으로 밝혀지다|ㄴ 것으로 밝혀지다|ㄴ 것으로 확인되다|는 것으로 확인되다|ㄴ 것으로 판명되다 > 经证实，@frame V <framing>
    - V!는 것으로 추정되다|ㄴ 것으로 추정되다|ㄹ 것으로 추정되다|ㄴ 것으로 추산되다 > 据估计，@frame V <framing>
    - V!는 것으로 여겨지다|ㄴ 것으로 여겨지다|는 것으로 생각되다|ㄴ 것으로 생각되다|는 것으로 간주되다|ㄴ 것으로 간주되다 > 被认为@stance V
    - V!다고 전해지다|ㄴ다고 전해지다 > 相传@frame V <framing>
    - V!다고 할 수 있다|ㄴ다고 할 수 있다|라고 할 수 있다|다고 볼 수 있다|라고 볼 수 있다 > 可以说@stance V

    # Ability and permission
    - V!ㄹ 수 있다|ㄹ 수가 있다|ㄹ 수는 있다 > 可以 V <modal>
    - V=었|ㄹ것이다|게되다|도록|는!ㄹ 수 있다|ㄹ 수가 있다 > 能够 V <modal>
    - V=(question not 시)!ㄹ 수 있다|ㄹ 수가 있다 > 能 V <modal>
    - V=(verb $skill not 었|question)!ㄹ 수 있다 > 会 V <modal>
    - V=(predicate adjective|copula|negative)!ㄹ 수 있다|ㄹ 수도 있다 > 可能 V <modal>
    - V=(predicate $happening not question)!ㄹ 수 있다|ㄹ 수도 있다 > 可能 V <modal>
    - V!ㄹ 수도 있다 > 也@also 可以 V <modal>
    - V=(predicate passive|되다|has-subject not $happening)!ㄹ 수도 있다 > 也@also 可能 V <modal>
    - V!게 될 수 있다|게 될 수도 있다 > 可能会 V <modal>
    - V!ㄹ 수 없다|ㄹ 수가 없다|ㄹ 길이 없다|ㄹ 방법이 없다 > 无法 V <modal>
    - V=$casual!ㄹ 수 없다 > 不能 V <modal>
    - V!ㄹ 수는 없다|ㄹ 순 없다 > 不能 V <modal>
    - V!ㄹ 수도 없다 > 也@also 不能 V <modal>
    - V!ㄹ 수밖에 없다|ㄹ 수 밖에 없다 > 只能 V <modal>
    - V!ㄹ 줄 알다 > 会 V <modal>
    - V=(었)!ㄹ 줄 알다 > 以为@frame V <plain>
    - V!는 줄 알다|ㄴ 줄 알다 > 以为@frame V <plain>
    - V!ㄹ 줄 모르다 > 不会 V <modal>
    - V=(었)!ㄹ 줄 모르다|ㄹ 줄은 모르다 > 没想到@frame V <plain>
    - V=(verb 읽다|쓰다|사용하다|다루다|$skill)!ㄹ 줄 모르다 > 不会 V <modal>
    - V!는 줄 모르다|ㄴ 줄 모르다|ㄹ 줄은 모르다 > 不知道@frame V <plain>
    - V!어도 되다|어도 좋다|어도 괜찮다|어도 상관없다 > 可以 V <modal>
    - V=(adjective not question)!어도 되다|어도 좋다|어도 괜찮다|어도 상관없다 > V 也可以 <plain>
    - V!면 되다|기만 하면 되다 > V 就可以了 <plain>
    - V=question!면 되다 > V 就可以 <plain>
    - V=(question asking)!면 되다 > 该 V <modal>
    - V!면 안 되다|어서는 안 되다|어선 안 되다 > 不能 V <modal>
    - V!ㄹ 만하다|ㄹ 만 하다|ㄹ 가치가 있다 > 值得 V <modal>
    - V!기 쉽다|기가 쉽다|기 십상이다 > 容易 V <modal>
    - V!기 어렵다|기가 어렵다|기는 어렵다|기 힘들다|기가 힘들다|기는 힘들다 > 很难 V <modal>
    - V!기 좋다|기에 좋다|기가 좋다|기에 적합하다 > 适合 V <modal>
    - V!기 편하다|기 편리하다|기가 편하다 > 便于 V <modal>
    - V!기 가능하다|기가 가능하다 > 可 V <modal>
    - V!기에 충분하다 > 足以 V <modal>
    - V!는 데 도움이 되다|는 데에 도움이 되다|는 데 도움을 주다|는 데 기여하다|는 데 일조하다 > 有助于 V <modal>
    - V!는 데 도움이 될 수 있다|는 데 도움을 줄 수 있다 > 有助于 V <modal>
    - V!는 데 성공하다 > 成功 V
    - V!는 데 실패하다 > 未能 V <modal>
    - V!는 데 어려움을 겪다|는 데 어려움이 있다 > 难以 V <modal>
    - V!는 것은 불가능하다|는 것이 불가능하다|기가 불가능하다|기는 불가능하다 > 不可能 V <modal>
    - V!는 것이 가능하다|는 것도 가능하다 > 可以 V <modal>
    - V!ㄹ 권리가 있다|ㄹ 권한이 있다|ㄹ 권리를 가지다|ㄹ 권리를 갖다 > 有权 V <modal>
    - V!ㄹ 권리가 없다|ㄹ 권한이 없다 > 无权 V <modal>
    - V!ㄹ 자격이 있다 > 有资格 V <modal>
    - V!ㄹ 능력이 있다 > 有能力 V <modal>
    - V!ㄹ 의무가 있다|어야 할 의무가 있다 > 有义务 V <modal>
    - V!ㄹ 책임이 있다|어야 할 책임이 있다 > 有责任 V <modal>
    - V!ㄹ 준비가 되어 있다|ㄹ 준비가 되다|ㄹ 준비를 하다 > 准备 V <modal>
    - V!ㄹ 의향이 있다|ㄹ 용의가 있다 > 愿意 V <modal>
    - V!ㄹ 의사가 없다|ㄹ 의도가 없다|ㄹ 뜻이 없다|ㄹ 의도는 없다 > 无意 V <modal>
    - V!지 않는 것이 좋다|지 않는 게 좋다|지 않는 편이 좋다 > 最好不要 V <modal>
    - V!는 데 문제가 없다 > V 不成问题 <plain>
    - V!기를 거부하다|는 것을 거부하다 > 拒绝 V <modal>
    - V!기를 꺼리다|는 것을 꺼리다 > 不愿 V <modal>
    - V!는 것을 목표로 하다|는 것을 목적으로 하다 > 旨在 V <modal>
    - V!는 것을 잊지 말다 > 别忘了 V <modal>
    - V!는 것이 바람직하다|는 것이 현명하다|는 것이 가장 좋다|는 것이 최선이다 > 最好 V <modal>
    - V!는 것도 좋다 > 不妨 V <modal>
    - V!는 것이 일반적이다|는 것이 보통이다 > 通常@stance V <habitual>
    - V!는 역할을 하다 > 起到 V 的作用 <modal>
    - V!는 효과가 있다|는 효과를 가지다 > 具有 V 的效果 <modal>
    - V!는 기능을 하다|는 기능이 있다 > 具有 V 的功能 <modal>
    - V!는 것을 고려하다|는 방안을 검토하다|는 방안을 고려하다 > 考虑 V <modal>
    - V!다는 장점이 있다|ㄴ다는 장점이 있다|다는 이점이 있다|ㄴ다는 이점이 있다 > 好处是@frame V <plain> <framing>
    - V!다는 단점이 있다|ㄴ다는 단점이 있다 > 缺点是@frame V <plain> <framing>
    - V!ㄹ 가능성이 낮다|ㄹ 가능성이 적다|ㄹ 가능성은 낮다|ㄹ 가능성은 거의 없다|ㄹ 가능성이 거의 없다 > 不太可能 V <modal>
    - V!ㄹ 가능성이 더 높다|ㄹ 가능성이 더 크다|ㄹ 확률이 더 높다 > 更有可能 V <modal>
    - V!는 경우는 드물다|는 경우가 드물다|는 경우는 거의 없다|는 일은 거의 없다|는 경우가 거의 없다 > 很少 V <modal>
    - V!어야 할 수도 있다|어야 할 수 있다 > 可能需要 V <modal>
    - V!ㄴ 혐의를 받다|ㄴ 혐의를 받고 있다 > 涉嫌 V <modal>

    # Duty
    - V!어야 하다|어야만 하다 > 必须 V <modal>
    - V!어야 되다 > 得 V <modal>
    - V=$casual!어야 하다 > 得 V <modal>
    - V=(predicate question|asking|$wondering)!어야 하다|어야 되다 > 应该 V <modal>
    - V=(겠|ㄹ것이다)!어야 하다|어야 되다 > 应该 V <modal>
    - V=(었 not past)!어야 하다|어야만 하다 > 不得不 V <modal>
    - V=(predicate past)!어야 하다|어야 되다 > 本应该 V <modal>
    - V!ㄹ 필요가 있다|ㄹ 필요도 있다 > 需要 V <modal>
    - V!ㄹ 필요가 없다|ㄹ 필요는 없다|ㄹ 필요 없다|ㄹ 필요도 없다|ㄹ 것 없다 > 不必 V <modal>
    - V!는 것이 좋다|는 게 좋다|는 편이 좋다|는 것이 낫다|는 게 낫다|는 편이 낫다 > 最好 V <modal>
    - V=question!는 것이 좋다|는 게 좋다|는 것이 낫다|는 게 낫다 > V 好 <plain>
    - V!는 게 어떻다|는 것이 어떻다|는 건 어떻다|는 것은 어떻다 > V 怎么样 <rhetorical> <plain>

    # Cause, limit and pretence
    - V!기 때문이다|어서이다|어서다|ㄴ 까닭이다|ㄴ 탓이다 > V <reasoning> <framing>
    - V!ㄹ 뿐이다|ㄹ 따름이다 > 只是@adverb V <plain>
    - V!ㄹ 정도이다|ㄹ 정도다|ㄹ 지경이다 > 甚至@stance V
    - V!는 척하다|ㄴ 척하다|는 체하다|ㄴ 체하다|는 척 하다|ㄴ 척 하다 > 假装 V <modal>
    - V!어 하다 > V
    - V!기 짝이 없다|기 그지없다 > 极其@degree V
    - V!기로 유명하다|는 것으로 유명하다|ㄴ 것으로 유명하다 > 以 V 而闻名 <plain>
