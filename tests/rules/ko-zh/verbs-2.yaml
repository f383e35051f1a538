format: 1
cases:
  # The object chooses the verb
  - {source: 그는 책임을 졌다., right: 他承担了责任。}
  - {source: 그는 우승을 차지했다., right: 他获得了冠军。}
  - {source: 그는 사진을 찍었다., right: 他拍了照片。}
  - {source: 그는 개를 키운다., right: 他养狗。}
  - {source: 그는 능력을 키웠다., right: 他培养了能力。}
  - {source: 그는 담배를 끊었다., right: 他戒了烟。}
  - {source: 그는 전화를 끊었다., right: 他挂断了电话。}
  - {source: 그는 관계를 끊었다., right: 他断绝了关系。}
  - {source: 그는 자전거를 고쳤다., right: 他修理了自行车。}
  - {source: 그는 눈을 떴다., right: 他睁开了眼睛。}
  - {source: 그는 모자를 벗었다., right: 他摘下了帽子。}
  - {source: 그는 옷을 벗었다., right: 他脱了衣服。}
  - {source: 그는 창문을 닦았다., right: 他擦了窗户。}
  - {source: 그는 사과를 땄다., right: 他摘了苹果。}
  - {source: 그는 금메달을 땄다., right: 他获得了金牌。}
  - {source: 정부는 대책을 마련했다., right: 政府制定了对策。}
  - {source: 그는 담배를 피운다., right: 他抽烟。}
  # The subject chooses the verb
  - {source: 꽃이 졌다., right: 花凋谢了。}
  - {source: 전쟁이 터졌다., right: 战争爆发了。}
  - {source: 폭탄이 터졌다., right: 炸弹爆炸了。}
  - {source: 사과가 달다., right: 苹果很甜。}
  - {source: 커피가 진하다., right: 咖啡很浓。}
  # Prepositions and complements
  - {source: 그는 소설을 한국어로 옮겼다., right: 他把小说翻译成韩语。}
  - {source: 양측은 휴전에 합의했다., right: 双方就停战达成了协议。}
  - {source: 우리는 전쟁에 반대한다., right: 我们反对战争。}
  - {source: 그는 책을 책상에 놓았다., right: 他把书放在了书桌上。}
  - {source: 그는 사진을 벽에 붙였다., right: 他把照片贴在墙上。}
  - {source: 고래는 포유류에 속한다., right: 鲸鱼属于哺乳动物。}
  - {source: 그는 친구에게 돈을 빌렸다., right: 他向朋友借了钱。}
  - {source: 그는 친구에게 전화했다., right: 他给朋友打了电话。}
  - {source: 그는 시험에 붙었다., right: 他通过了考试。}
  - {source: 나는 경험이 부족하다., right: 我缺乏经验。}
  # Idioms
  - {source: 그는 길을 잃었다., right: 他迷路了。}
  - {source: 그는 이를 닦았다., right: 他刷牙了。}
  - {source: 나는 목이 마르다., right: 我很渴。}
  - {source: 그는 화를 냈다., right: 他发火了。}
  # Passives
  - {source: 도둑이 경찰에게 잡혔다., must: [小偷被警察抓住]}
  - {source: 그는 대통령으로 당선되었다., right: 他当选为总统。}
  - {source: 그는 장관으로 임명되었다., right: 他被任命为部长。}
  - {source: 그는 개에게 물렸다., right: 他被狗咬了。}
