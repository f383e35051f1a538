format: 1
cases:
  # The object picks the verb
  - {source: 회사는 직원을 뽑았다., right: 公司招了员工。}
  - {source: 그는 파일을 지웠다., right: 他删除了文件。}
  - {source: 그는 음악을 틀었다., right: 他播放了音乐。}
  - {source: 정부는 계획을 수립했다., right: 政府制定了计划。}
  - {source: 그는 바이올린을 켠다., right: 他拉小提琴。}
  - {source: 그는 짐을 쌌다., right: 他收拾了行李。}
  - {source: 그는 개를 기른다., right: 他养狗。}
  - {source: 그들은 증거를 조작했다., right: 他们伪造了证据。}
  - {source: 그는 피리를 분다., right: 他吹笛子。}
  - {source: 소방관이 산불을 진화했다., right: 消防员扑灭了山火。}
  - {source: 우리는 계획을 짰다., right: 我们制定了计划。}
  - {source: 그녀는 우산을 접었다., right: 她收起了雨伞。}
  - {source: 그는 약속을 어겼다., right: 他违背了约定。}
  - {source: 그는 손을 씻었다., right: 他洗了手。}
  # The subject picks the verb
  - {source: 유리가 깨졌다., right: 玻璃碎了。}
  - {source: 경제가 성장했다., right: 经济增长了。}
  - {source: 아이가 성장했다., right: 孩子成长了。}
  - {source: 국이 짜다., right: 汤很咸。}
  - {source: 이 옷은 싸다., right: 这件衣服很便宜。}
  - {source: 비가 그쳤다., right: 雨停了。}
  - {source: 문이 잠겼다., right: 门锁上了。}
  # The verb picks the meaning of a homograph
  - {source: 어머니가 차를 끓였다., right: 母亲泡了茶。}
  - {source: 다리가 부었다., right: 腿肿了。}
  - {source: 그들은 다리를 건설했다., right: 他们修建了桥。}
  - {source: 그는 눈을 치웠다., right: 他清理了雪。}
  - {source: 그는 머리를 깎았다., right: 他剪了头发。}
  - {source: 그는 장기를 기증했다., right: 他捐献了器官。}
  - {source: 그는 꿈을 접었다., right: 他放弃了梦想。}
  - {source: 그는 사과를 깎았다., right: 他削了苹果。}
  # Prepositions and complements
  - {source: 우리는 그를 회장으로 뽑았다., right: 我们选他为会长。}
  - {source: 그는 친구에게 책을 소개했다., right: 他向朋友介绍了书。}
  - {source: 그는 친구에게 돈을 꾸었다., right: 他向朋友借了钱。}
  - {source: 대통령은 그를 장관으로 임명했다., right: 总统任命他为部长。}
  - {source: 그는 부장으로 승진했다., right: 他晋升为部长。}
  - {source: 그는 친구를 행사에 초청했다., right: 他邀请朋友参加活动。}
  - {source: 그는 친구에게 사과했다., right: 他向朋友道歉了。}
  - {source: 길에 주차한 차가 많다., right: 停在路上的车很多。}
  # Feelings, likeness and idioms
  - {source: 나는 고향이 그립다., right: 我想念故乡。}
  - {source: 나는 건강이 걱정된다., right: 我担心健康。}
  - {source: 그는 아버지를 닮았다., right: 他像父亲。}
  - {source: 그는 총을 쏘았다., right: 他开枪了。}
  - {source: 그는 고개를 끄덕였다., right: 他点头了。}
  # Passives and causatives
  - {source: 그는 대표로 선정되었다., right: 他被选为代表。}
  - {source: 문제가 해결되었다., right: 问题得到了解决。}
  - {source: 국회가 법안을 통과시켰다., right: 国会通过了法案。}
  - {source: 경찰이 주민을 대피시켰다., right: 警察疏散了居民。}
  - {source: 그는 권한을 부여받았다., right: 他被赋予了权限。}
