format: 1
cases:
  # Counting
  - {source: 사과 두 개를 샀다., right: 买了两个苹果。}
  - {source: 학생 세 명이 왔다., right: 三名学生来了。}
  - {source: 세 명의 학생이 왔다., right: 三名学生来了。}
  - {source: 자동차 두 대가 있다., right: 有两辆汽车。}
  - {source: 책 다섯 권을 읽었다., right: 读了五本书。}
  - {source: 두 나라는 협정을 체결했다., right: 两个国家签订了协定。}
  - {source: 여러 나라를 방문했다., right: 访问了多个国家。}
  - {source: 두 가지 방법이 있다., right: 有两种方法。}
  - {source: 이것은 두 번째 앨범이다., right: 这是第二张专辑。}
  - {source: 이것은 그의 첫 번째 소설이다., right: 这是他的第一部小说。}
  - {source: 나는 중국에 세 번 갔다., right: 我去了三次中国。}
  - {source: 그는 스무 살이다., right: 他二十岁。}
  - {source: 약 300명이 참석했다., right: 约300人出席了。}
  - {source: 100여 명이 사망했다., right: 100多人死亡。}
  - {source: 인구는 500만 명이다., right: 人口为500万人。}
  - {source: '가격이 10% 올랐다.', right: '价格上涨了10%。'}
  - {source: 10명 이상의 학생이 참가했다., right: 10名以上的学生参加了。}
  - {source: 그는 3위를 차지했다., right: 他获得了第3名。}
  - {source: 방은 2층에 있다., right: 房间在2层。}
  # Time
  - {source: 그는 3년 동안 중국어를 배웠다., right: 他学习了3年汉语。}
  - {source: 나는 두 시간 기다렸다., right: 我等待了两个小时。}
  - {source: 3일 후에 돌아오겠습니다., right: 3天后会回来。}
  - {source: 그는 1990년부터 1995년까지 교사로 일했다., right: 他从1990年到1995年担任教师。}
  - {source: '2020년 5월, 회사는 새 제품을 출시했다.', right: 2020年5月，公司推出了新产品。}
  - {source: 19세기 말에 철도가 건설되었다., right: 铁路于19世纪末建成。}
  - {source: 하루에 세 번 약을 먹는다., right: 一天吃三次药。}
  - {source: 다음 달에 이사할 거예요., right: 下个月会搬家。}
  # Fractions, ranges and ranks
  - {source: '학생의 30%가 찬성했다.', right: '学生的30%赞成。'}
  - {source: 가격이 두 배 올랐다., right: 价格上涨了两倍。}
  - {source: '매출은 작년보다 20% 증가했다.', right: '销售额比去年增长了20%。'}
  - {source: 그는 나보다 세 살 많다., right: 他比我多三岁。}
  - {source: 제2차 세계대전은 1945년에 끝났다., right: 第二次世界大战于1945年结束。}
  - {source: 그는 20대 남성이다., right: 他是20多岁的男性。}
  - {source: 1990년대 초에 인터넷이 보급되었다., right: 互联网于1990年代初普及。}
  - {source: 3번 버스를 타세요., right: 请坐3号公交车。}
  - {source: 이 사과는 한 개에 천 원이에요., right: 这个苹果一个是一千韩元。}
  - {source: 30분 정도 걸립니다., right: 花费30分钟左右。}
  - {source: 그는 10년 만에 고향에 돌아왔다., right: 他时隔10年回到故乡。}
  - {source: 하나만 주세요., right: 请只给一个。}
  - {source: 우리 팀이 3대 1로 이겼다., right: 我们队以3比1获胜。}
  - {source: 최소 20명이 다쳤다., right: 至少20人受伤了。}
  - {source: 일주일 동안 여행했다., right: 旅行了一周。}
  # Ordinals and floating counts
  - {source: 그는 세 번째 앨범을 발표했다., right: 他发布了第三张专辑。}
  - {source: 이것은 15번째 대회이다., right: 这是第15届大赛。}
  - {source: 열두 번째 선수가 들어왔다., right: 第十二名选手进来了。}
  - {source: 중국은 세계 2위의 경제 대국이다., right: 中国是世界第2位的经济大国。}
  - {source: 나는 친구가 두 명 있다., right: 我有两名朋友。}
  - {source: 사과를 세 개 샀다., right: 买了三个苹果。}
  - {source: 나는 두 시간이나 기다렸다., right: 我等待了整整两个小时。}
  - {source: 그는 두 번째로 우승했다., right: 他第二次夺冠了。}
