# Verb patterns of the predicates of being and having, and the paper's example.
format: 1
verb-patterns:
  있다:
    - A!가 있!다 > 有:stative A ; 문제가 있다
    - A!가 B!가 있!다 > A 有:stative B ; 나는 시간이 있다
    - A!에|에게 B!가 있!다 > A:at 有:stative B ; 책상 위에 책이 있다
    - A=ANIMATE!에게 B!가 있!다 > A 有:stative B ; 그에게 아들이 있다
    - A=pronoun|name|이|그!가 B!에 있!다 > A 在:stative B:at ; 그는 집에 있다
    - A!가 B!에 있!다 > A 在:stative B:at ; 집에 있었다
  없다:
    - A!가 없!다 > 没有:stative A ; 시간이 없다
    - A!가 B!가 없!다 > A 没有:stative B ; 나는 돈이 없다
    - A!에|에게 B!가 없!다 > A:at 没有:stative B ; 방에 창문이 없다
    - A=ANIMATE!에게 B!가 없!다 > A 没有:stative B ; 그에게는 친구가 없다
  아니다:
    - A!가 B!가 아니!다 > A 不是:stative B ; 그는 의사가 아니다
  자다:
    - A=HUMAN!가 자!다 > A 睡觉:separable ; 아이가 잔다
    - A=WEATHER!가 자!다 > A 停:v ; 바람이 잔다
    - A=WATCH!가 자!다 > A 停:v ; 시계가 잔다
    - A=DISASTER!가 자!다 > A 平息:v ; 폭풍우가 잔다
    - A!가 [잠!를] 자!다 > A 睡觉:separable ; 잠을 잔다
