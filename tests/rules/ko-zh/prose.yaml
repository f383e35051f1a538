format: 1
cases:
  # A linked verb under the modal of the next
  - {source: 운전자는 속도를 줄이고 전조등을 켜야 합니다., right: 司机必须降低速度，并打开前照灯。}
  - {source: 여권을 분실한 경우에는 경찰서에 신고하고 영사관에 연락해야 합니다., right: 如果丢失护照，必须向警察局报案并联系领事馆。}
  - {source: 이 지역을 여행할 때는 항상 여권을 가지고 다녀야 합니다., right: 在该地区旅行时，必须始终随身携带护照。}
  # Phrases that Chinese says with one modal
  - {source: 항공사는 승객에게 식사를 제공해야 할 의무가 있습니다., right: 航空公司有义务向乘客提供餐食。}
  - {source: 이 화석은 진화를 이해하는 데 도움이 됩니다., right: 这块化石有助于理解进化。}
  - {source: 밤에는 수영하지 않는 것이 좋습니다., right: 晚上最好不要游泳。}
  # 로 of cause, speed and score
  - {source: 수백 채의 집이 지진으로 파괴되었습니다., right: 数百栋房子因地震被摧毁了。}
  - {source: 인터넷의 발달로 사람들은 집을 떠나지 않고도 정보를 얻을 수 있게 되었습니다., right: 随着互联网发展，人们无需离开家就能够获得信息。}
  - {source: 폭풍은 시속 20km로 북서쪽으로 이동하고 있습니다., right: 风暴正在以每小时20km的速度向西北方移动。}
  - {source: 그 팀은 후반전에 두 골을 넣어 3-2로 승리했습니다., right: 该队下半场攻入两球，以3比2获胜。}
  # Topics pass over inner clauses, and a second topic stays in the quotation
  - {source: 보건 당국은 환자는 즉시 의사와 상담하라고 권고했습니다., right: 卫生部门建议患者立即咨询医生。}
  - {source: 중요한 것은 실수를 두려워하지 않고 꾸준히 연습하는 것입니다., right: 重要的是不害怕失误，持续练习。}
  - {source: DNA는 생물이 성장하는 데 필요한 유전 정보를 담고 있습니다., right: DNA包含生物成长所需要的遗传信息。}
  - {source: 법원은 증거가 불충분하다는 이유로 그를 석방했습니다., right: 法院以证据不充分为由释放了他。}
  # Partial denial
  - {source: 모든 뱀이 독을 가지고 있는 것은 아닙니다., right: 并非所有蛇都有毒。}
  # Reports and findings
  - {source: 최소 20명이 사망한 것으로 알려졌습니다., right: 据悉，至少20人死亡。}
  - {source: 연구 결과는 기후 변화가 심각하다는 것을 보여줍니다., right: 研究结果表明，气候变化很严重。}
  - {source: 경찰은 운전자가 무사하다고 보고했습니다., right: 警方报告称，司机平安。}
  - {source: 교통 법규가 본국과 다를 수 있다는 점에 유의하세요., right: 请注意交通法规可能与本国不同。}
  # Passives
  - {source: 대부분의 활동이 조약에 의해 제한됩니다., right: 大部分活动受到条约限制。}
  - {source: 화학상은 세 명의 과학자에게 수여됩니다., right: 化学奖授予三名科学家。}
  - {source: 그의 이론은 처음에는 받아들여지지 않았습니다., right: 他的理论起初没有被接受。}
  - {source: 이 성당은 고딕 건축의 걸작으로 여겨집니다., right: 这座教堂被视为哥特式建筑的杰作。}
  - {source: 도둑이 경찰에게 잡혔다., right: 小偷被警察抓住了。}
  - {source: 그는 짐을 방으로 옮겼다., right: 他把行李搬到了房间。}
  # A described complement is counted, unless it is unique
  - {source: 고래는 바다에 사는 동물입니다., right: 鲸鱼是一种生活在大海里的动物。}
  - {source: 목성은 태양계에서 가장 큰 행성입니다., right: 木星是太阳系中最大的行星。}
  # The result of looking
  - {source: 이 별은 맨눈으로 볼 수 있습니다., right: 这颗星星可以用肉眼看到。}
  # Forms that the analyser misreads
  - {source: 그는 많은 경험을 쌓았다., right: 他积累了许多经验。}
  - {source: '화장실이 어디에 있어요?', right: 洗手间在哪里？}
  - {source: 그는 눈을 감았다., right: 他闭上了眼睛。}
  - {source: 그는 어린 시절을 캠벨턴에서 보냈습니다., right: 他在坎贝尔顿度过了童年。}
  - {source: 펭귄은 날지 못합니다., right: 企鹅无法飞。}
  - {source: 회사는 공장 세 곳을 폐쇄할 계획입니다., right: 公司计划关闭三处工厂。}
  - {source: 쥐를 대상으로 한 실험은 성공했습니다., right: 以老鼠为对象的实验成功了。}
  # Time spans
  - {source: 탐사선은 7개월간의 비행 끝에 화성에 착륙했습니다., right: 经过7个月的飞行，探测器登陆了火星。}
  - {source: 피부는 몇 분 안에 동상에 걸릴 수 있습니다., right: 皮肤可能在几分钟内冻伤。}
  - {source: 암스트롱은 달에 발을 디뎠습니다., right: 阿姆斯特朗踏上月球。}
  # Links
  - {source: 주민들은 대피하라는 명령을 받았습니다., right: 居民接到了撤离的命令。}
  - {source: 이러한 변화는 농업뿐만 아니라 관광 산업에도 영향을 미칩니다., right: 这种变化也对农业以及旅游业产生影响。}
  - {source: 자전거는 도시를 둘러보기에 가장 좋은 방법입니다., right: 自行车是参观城市最好的方法。}
  # A phrase stays in its own clause
  - {source: '섬은 탐험가들에 의해 처음 발견되었지만, 사람들이 떠났습니다.', must: [被探险家发现]}
  - {source: 운전자는 앞차와 충분한 거리를 유지해야 합니다., must: [与前车保持]}
  # A place word without its particle, and the place one borrows from
  - {source: 어디 살아요?, must: [住在哪里]}
  - {source: 여기 사는 사람, must: [住在这里的人]}
  - {source: 도서관에서 책을 빌렸다., must: [从图书馆借]}
  # A full stop between straight quotes ends no sentence
  - {source: '그는 "불가능합니다. 우리는 못 갑니다"라고 말했다.', must: [他说]}
  # Two subjects make 어서 a reason; things are inside an appliance
  - {source: 눈이 와서 도로가 막혔다., must: [所以]}
  - {source: 냉장고에 우유가 있다., must: [冰箱里]}
