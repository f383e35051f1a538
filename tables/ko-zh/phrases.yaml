# Transfer patterns for phrases: inside a noun phrase, and as a part of a clause.
format: 1
transfer-patterns:
  noun-phrases:
    - A B > A B
    - A=as-conjunct B > A 、 B
    - A=(as-conjunct conjunction) B > A B
    - A=as-counted B > B A
    - A=as-counted B=개|마리|대|장 > B:number A:classifier A
    - A=(adnominal 이|그|저|어느|한) B=(not counted|noun.bound|TIME|들|numeral) > A B:classifier B
    - A=(adnominal 이|그|저) B=들 > A 些 B
    - A!의 B > A 的 B
    - A=counted!의 B > A B
    - A=(counted TIME|RATE|CURRENCY|MEASURE)!의 B > A 的 B
    - A=(counted 개|마리)!의 B > A:number B:classifier B
    - A!의 B=POSITION > A B
    - A!와|랑|하고 B > A 和 B
    - A!나 B > A 或 B
    - A!에 대한|에 관한 B > 关于 A 的 B
    - A!를 위한 B > 为 A 的 B
    - A!에 의한|로 인한 B > A 造成的 B
    - A!와 같은 B > A 等 B
    - A!에서|부터|로부터 B=까지 > 从 A 到 B
    - S!ㄴ|는|ㄹ|던 B > S 的 B <relative>
    - S=(quality short simple)!ㄴ B > S B <relative>
    - S=copula!ㄴ B > S B <relative> <appositive>
    - S!ㄴ|는|ㄹ B=것 > S <relative>
    - S!ㄴ|는|ㄹ B=(것 가|는) > S 的 <relative>
    - S!다는|ㄴ다는|라는 B > S 的 B
    - S!다는|ㄴ다는|라는 B=것 > S
    - S!기 위한 B > 用于 S 的 B <relative>

  adjuncts:
    - A > A @adverb
    - A=noun > A @object
    - A=complement > A @object
    - A=(counted not TIME|complement) > A @quantity
    - A=(TIME not complement) > A @time
    - A=conjunction|interjection > A ， @opening
    - A=(adverb $degree) > A @degree
    - A=(adverb 안) > <negative>
    - A=(adverb 못) > 不能@modal
    - A!가|는|도|만 > A @subject
    - A!를 > A @object
    - A!에 > 在 A:at @place
    - A=TIME!에 > A @time
    - A!에 V=MOTION > A @object
    - A!에게 > 给 A @preposition
    - A!에게 V=SPEECH|QUESTION|REQUEST > 向 A @preposition
    - A!에게 V=passive > A @agent
    - A=ANIMATE!에게|를 V=causative > A @causee
    - A!에 의해|에 의해서|에 의하여 > A @agent
    - A!에서 > 在 A:at @place
    - A!에서 V=MOTION > 从 A @place
    - A!부터|로부터|에게서 > 从 A @place
    - A!까지 > 到 A @place
    - A!까지 V=boundary > A
    - A!로 > 用 A @preposition
    - A=PLACE|SPACE!로 > 向 A @preposition
    - A!로서 > 作为 A @preposition
    - A!와|랑|하고 > 和 A @preposition
    - A!와 함께|와 같이 > 和 A 一起 @preposition
    - A!보다 > 比 A @preposition
    - A!처럼 > 像 A 一样 @preposition
    - A!라고 > A @object
    - A!에 대해|에 대해서|에 대하여|에 관해|에 관해서|에 관하여 > 对 A @preposition
    - A!를 위해|를 위해서|를 위하여 > 为 A @preposition
    - A!를 통해|를 통해서|를 통하여 > 通过 A @preposition
    - A!에 따르면|에 의하면 > 据 A ， @front
    - A!에 따라 > 根据 A @preposition
    - A!로 인해 > 由于 A ， @front

  focus:
    - A!도 > A 也@adverb
    - A!만 > A 只@adverb
