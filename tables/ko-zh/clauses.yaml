# Transfer patterns for what follows a predicate: auxiliaries, endings, and links between clauses.
format: 1
transfer-patterns:
  auxiliaries:
    - V!지 않다|지는 않다|지도 않다 > V <negative>
    - V!지 못하다 > 不能 V
    - V!지 말다 > V <negative> <command>
    - V!고 있다 > V <progressive>
    - V!어 있다 > V <durative>
    - V!고 싶다 > 想 V
    - V!ㄹ 수 있다|ㄹ 수도 있다 > 可以 V
    - V!ㄹ 수 없다|ㄹ 수가 없다|ㄹ 수는 없다 > 不能 V
    - V!어야 하다|어야 되다 > 必须 V
    - V!ㄹ 것이다 > 会 V
    - V!는 것이다|ㄴ 것이다 > V
    - V!ㄴ 적이 있다|어 본 적이 있다 > V <experience>
    - V!ㄴ 적이 없다|어 본 적이 없다 > V <experience> <negative>
    - V!게 하다|도록 하다|게 만들다 > V <causative>
    - V!게 되다|어 주다|어 보다|어 버리다|어 오다|어 가다|어 두다|어 놓다|어 내다|어 드리다 > V
    - V!어 지다 > V <passive>
    - V=adjective!어 지다 > 变得 V
    - V!기 시작하다 > 开始 V
    - V!려고 하다 > 想要 V
    - V!기 때문이다 > 因为@opening V

  endings:
    - V!었|었었 > V <past>
    - V!겠 > 会 V
    - V!시 > V
    - V!다|ㄴ다|ㅂ니다|어|어요|지|죠|네요|야 > V
    - V!ㅂ니까|나요|니|냐|ㄹ까|ㄹ까요|ㄴ가요 > V <question>
    - V!세요|ㅂ시오|십시오 > 请 V <command>
    - V=시!어요 > 请 V <command>
    - V!자|ㅂ시다 > V 吧

  links:
    - S=predicate > S ， @link
    - S!고|며|어 > S ， @link
    - S!어서|니까|므로|기 때문에 > 因为 S ， 所以 @link
    - S!면|다면|ㄴ다면|라면 > 如果 S ， @link <plain>
    - S!지만|나 > S ， 但 @link
    - S!는데|ㄴ데 > S ， @link
    - S!거나 > S 或 @link <plain>
    - S!어도|더라도 > 即使 S ， 也@adverb @link
    - S!면서 > S ， 同时 @link
    - S!러 > S @after
    - S!기 위해|기 위해서|기 위하여|려고|도록 > 为了 S ， @link
    - S!ㄹ 때|ㄹ 때에 > S 时 ， @link <plain>
    - S!ㄴ 후|ㄴ 후에|ㄴ 뒤 > S 后 ， @link <plain>
    - S!기 전에 > 在 S 之前 ， @link <plain>
    - S!게 > S 地 @manner <plain>
    - S!다고|ㄴ다고|라고|자고|냐고|느냐고 > S @object
    - S!ㄴ지|ㄹ지|는지 > S @object <embedded>
