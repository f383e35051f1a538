format: 1
cases:
  # Endings that a vowel stem swallows
  - {source: 우리는 지금 가야 한다., must: [必须]}
  - {source: 그는 집에 가서 잤다., must: [回家, 睡]}
  - {source: 날씨가 좋아서 산책했다., right: 天气很好，所以散步了。}
  - {source: 학교에 가요., right: 去学校。}
  - {source: 열이 나요., right: 发烧。}
  # Stems that are spelt alike
  - {source: 그는 음악을 들었다., right: 他听了音乐。}
  - {source: 그는 가방을 들었다., must: [包], must-not: [听]}
  - {source: 나는 그 소식을 친구에게서 들었다., must: [听到]}
  - {source: 그는 길을 물었다., must: [问, 路]}
  - {source: 개가 손을 물었다., right: 狗咬了手。}
  - {source: 우리는 한 시간 동안 걸었다., right: 我们走了一个小时。}
  - {source: 그는 벽에 그림을 걸었다., right: 他把画挂在了墙上。}
  - {source: 그는 친구에게 전화를 걸었다., right: 他给朋友打了电话。}
  - {source: 책을 사는 사람이 많다., right: 买书的人很多。}
  - {source: 서울에 사는 사람이 많다., right: 住在首尔的人很多。}
  - {source: 새가 하늘을 난다., must: [飞]}
  - {source: 학생 수가 줄었다., must: [减少了]}
  - {source: 경찰이 사고를 막았다., must: [止了事故]}
  - {source: 어머니가 아기를 안고 있다., right: 母亲抱着婴儿。}
  # Short modifiers that look like nouns or numerals
  - {source: 내가 어제 산 책은 비싸다., right: 我昨天买的书很贵。}
  - {source: 그가 한 말은 사실이다., right: 他说的话是事实。}
  - {source: 그가 쓴 편지를 읽었다., right: 读了他写的信。}
  - {source: 어제 본 영화는 재미있었다., right: 昨天看的电影很有趣。}
  - {source: 우리는 산에 갔다., must: [去, 山]}
  - {source: 그는 약을 먹었다., right: 他吃了药。}
  - {source: 약 백 명이 왔다., right: 约一百人来了。}
  # Words to which the analyser gives another word's analysis
  - {source: 미리 예약하세요., right: 请提前预订。}
  - {source: 이 방은 꽤 넓다., right: 这个房间相当宽敞。}
  - {source: 물론 나도 간다., right: 当然，我也去。}
  # Pronouns and determiners
  - {source: 이 사람은 의사이다., right: 这个人是医生。}
  - {source: 그는 그 영화를 보았다., right: 他看了那部电影。}
  - {source: 제 친구가 왔습니다., right: 我的朋友来了。}
  - {source: 누군가가 문을 열었다., must: [开了门]}
  # Particles after Latin text
  - {source: CPU와 GPU가 필요합니다., right: 需要CPU和GPU。}
  - {source: PDF를 다운로드했다., right: 下载了PDF。}
  - {source: 호텔은 역에서 2km 떨어져 있다., must: [2km]}
  # Coordination and company
  - {source: 나는 친구와 영화를 봤다., must: [朋友看了电影]}
  - {source: 학생과 교사가 참석했다., right: 学生和教师出席了。}
  - {source: '빵, 우유 및 과일을 샀다.', right: 买了面包、牛奶和水果。}
  - {source: 현금 또는 카드로 결제할 수 있다., right: 可以用现金或卡支付。}
  - {source: '한국, 중국, 일본 등 세 나라가 참가했다.', must: [韩国、中国、日本等三个国家]}
  - {source: 그는 사고와 관련이 없다., right: 他与事故无关。}
  # A subject before a modifying clause
  - {source: 그가 비싼 차를 샀다., must: [他买了]}
  - {source: 키가 큰 사람이 왔다., must: [高的人来了]}
  - {source: 어머니가 피아노를 치는 학생을 칭찬했다., right: 母亲称赞了弹钢琴的学生。}
  - {source: 나는 어머니가 요리를 하는 것을 보았다., right: 我看到母亲做菜。}
  - {source: 기술이 새로운 시대를 열었다., right: 技术开创了新时代。}
  - {source: 그는 한국에서 가장 유명한 배우이다., must: [韩国最有名的演员]}
  - {source: 그는 학교에서 새로운 친구를 만났다., must: [在学校见, 新朋友]}
  # Topics and quotations
  - {source: 나는 그가 범인이라고 생각한다., right: 我认为他是罪犯。}
  - {source: 이 책은 재미있다고 생각한다., must: [这本书很有趣]}
  - {source: '경찰은 "그는 학생"이라고 밝혔다.', must: [表示, “他是学生]}
  - {source: '그는 ‘안녕''이라고 말했다.', must: [“你好”]}
  - {source: 정부는 물가가 올랐으며 수출이 감소했다고 밝혔다., must: [政府表示，物价]}
  - {source: 사람들은 그를 천재라고 부른다., right: 人们把他称为天才。}
  # Clauses beside and inside one another
  - {source: 비가 왔지만 시간이 있으면 갈 것이다., right: 下雨了，但如果有时间，就会去。}
  - {source: 그러나 비가 오면 나는 가지 않는다., must: [但是如果下雨]}
  - {source: 정부는 공항을 건설하기로 결정했다., right: 政府决定建设机场。}
  - {source: 조사한 결과를 발표했다., right: 公布了调查的结果。}
  - {source: 이상한 소리를 들었다., right: 听到了奇怪的声音。}
  # Time words
  - {source: 그의 최근 작품은 유명하다., must: [最近, 作品很有名]}
  - {source: 나는 어제 산 책을 읽었다., right: 我读了昨天买的书。}
  - {source: 오전 9시부터 오후 6시까지 일한다., right: 从上午9点到下午6点工作。}
  - {source: 우리 내일 만나요., right: 我们明天见面。}
  # Titles and headings
  - {source: 조지 부시 미국 대통령이 도착했다., must: [美国总统乔治]}
  - {source: 파일을 삭제, right: 删除文件}
  - {source: 새 폴더로 이동, right: 移动到新文件夹}
  - {source: 계정 삭제, right: 删除账户}
  - {source: '충돌이 발생, 세 명이 다쳤다.', must: [发生, ，三]}
  - {source: '첫째, 시간이 없다.', right: 第一，没有时间。}
  - {source: 양국은 성명을 공동 발표했다., right: 两国共同发表了声明。}
  # Counts that float behind their noun
  - {source: 나는 사과를 세 개 먹었다., right: 我吃了三个苹果。}
  - {source: 그는 책을 두 권 샀다., right: 他买了两本书。}
  - {source: 방에 의자가 네 개 있다., right: 房间里有四把椅子。}
  - {source: 고양이 두 마리 있어요., right: 有两只猫。}
  - {source: 사과를 하나 샀다., right: 买了一个苹果。}
  # Nouns that are counters or suffixes
  - {source: 무역은 두 배로 늘었다., right: 贸易增加到两倍。}
  - {source: 그는 총리직에서 물러났다., right: 他辞去了总理职位。}
  - {source: 양측은 중재안을 거부했다., right: 双方拒绝了调解方案。}
  - {source: 연구진은 화요일 새로운 치료법이 안전하다고 발표했다., must: [研究团队星期二宣布]}
  - {source: 그 두 소년은 형제이다., right: 那两名少年是兄弟。}
  # A partner is not a conjunct; a listener belongs to the verb of speech
  - {source: 한국은 중국과 외교 관계를 수립했다., must: [中国建立]}
  - {source: 한국과 중국이 참가했다., must: [韩国和中国]}
  - {source: 그는 나에게 거기서 수영하지 말라고 말했다., must: [对我说]}
