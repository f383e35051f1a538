format: 1
cases:
  # Conjunctions that begin a sentence
  - {source: では、会議を始めます。, right: 그러면 회의를 시작합니다.}
  - {source: ならば、計画を変更します。, right: 그렇다면 계획을 변경합니다.}
  - {source: であれば、問題はありません。, right: 그렇다면 문제는 없습니다.}
  - {source: とすると、犯人は別にいる。, right: 그렇다면 범인은 따로 있다.}
  - {source: となると、時間が足りません。, right: 그렇다면 시간이 충분하지 않습니다.}
  # て as a cause before thanks
  - {source: 来てくれてありがとうございます。, right: 와 줘서 감사합니다.}
  - {source: 手伝ってくださって、ありがとうございました。, right: 도와주셔서 감사합니다.}
  # A katakana name is not a chain of common nouns
  - {source: クラックストンが勝った。, right: 클랙스턴이 이겼다.}
  - {source: ヘロデ・アンティパスが来た。, right: 헤롯 안티파스가 왔다.}
  - {source: 川にはカバやワニが生息しています。, right: 강에는 하마와 악어가 서식하고 있습니다.}
  # A conjunctive が is no case particle
  - {source: 事実を確認しましたが、発表は遅れました。, right: 사실을 확인했지만 발표는 늦었습니다.}
  # Clauses with their own tense
  - {source: 戦争は終わり、兵士は故郷に戻りました。, right: 전쟁은 끝났고 병사는 고향으로 돌아갔습니다.}
  - {source: その法律は1990年に制定され、2005年に廃止されました。, right: 그 법률은 1990년에 제정되었으며 2005년에 폐지되었습니다.}
  # ていた and ている
  - {source: 彼らは小麦を栽培していました。, right: 그들은 밀을 재배했습니다.}
  - {source: 村に住んでいた人が戻った。, right: 마을에 살던 사람이 돌아왔다.}
  - {source: 原因はまだ解明されていません。, right: 원인은 아직 규명되지 않았습니다.}
  - {source: 遺跡で金貨が発見されています。, right: 유적에서 금화가 발견되었습니다.}
  - {source: この橋は石でできており、とても丈夫です。, right: 이 다리는 돌로 만들어져 있으며 매우 튼튼합니다.}
  - {source: 多くの学者はそれが誤りだと考えています。, right: 많은 학자들은 그것이 오류라고 생각합니다.}
  # A fact is quoted
  - {source: 実験は光が波であることを示しました。, right: 실험은 빛이 파동이라는 것을 보여 주었습니다.}
  - {source: ドアが閉まっていることを確認してください。, right: 문이 닫혀 있는지 확인해 주세요.}
  - {source: 彼が無実であることが明らかになりました。, right: 그가 무죄인 것으로 밝혀졌습니다.}
  # Possibility and forecast
  - {source: 道路が閉鎖される場合があります。, right: 도로가 폐쇄될 수 있습니다.}
  - {source: この薬は頭痛を引き起こす可能性があります。, right: 이 약은 두통을 일으킬 수 있습니다.}
  - {source: 人口は減少すると予想されています。, right: 인구는 감소할 것으로 예상됩니다.}
  - {source: 政府は増税を見送るとみられています。, right: 정부는 증세를 보류할 것으로 보입니다.}
  - {source: 王は二度と戻ることはありませんでした。, right: 왕은 다시는 돌아가지 않았습니다.}
  - {source: かつて、ここに城があったといいます。, right: 한때 여기에 성이 있었다고 합니다.}
  # Advice
  - {source: 早めに予約することをお勧めします。, right: 일찍 예약하는 것이 좋습니다.}
  - {source: 水を持っていくとよいでしょう。, right: 물을 가져가는 것이 좋습니다.}
  - {source: 夜は危険なので、一人で歩かないでください。, right: 밤은 위험하니 혼자서 걷지 마세요.}
  - {source: 電車に乗るか、バスを利用してください。, right: 전철을 타거나 버스를 이용해 주세요.}
  - {source: 走らず、係員の指示に従ってください。, right: 달리지 말고 담당 직원의 지시를 따라 주세요.}
  # Set frames of news
  - {source: 両国は関税を撤廃することで合意しました。, right: 양국은 관세를 철폐하기로 합의했습니다.}
  - {source: 住民は工事を中止するよう求めました。, right: 주민은 공사를 중지할 것을 요구했습니다.}
  - {source: 市長は学校を建てると約束しました。, right: 시장은 학교를 짓겠다고 약속했습니다.}
  - {source: 元社長が詐欺の罪で起訴されました。, right: 전 사장이 사기 혐의로 기소되었습니다.}
  # Nouns that can be adjectives, before に
  - {source: 喫煙は健康に悪影響を及ぼします。, right: 흡연은 건강에 악영향을 미칩니다.}
  - {source: 村は水不足に苦しみました。, right: 마을은 물 부족에 시달렸습니다.}
  # の, は and plurals
  - {source: 毎年100万人以上の観光客が訪れます。, right: 매년 100만 명 이상의 관광객이 방문합니다.}
  - {source: 多くの学生が反対しました。, right: 많은 학생들이 반대했습니다.}
  - {source: 雨が降った場合は、試合を延期します。, right: 비가 내린 경우에는 경기를 연기합니다.}
  - {source: 当時は電気がありませんでした。, right: 당시에는 전기가 없었습니다.}
  # Before a noun
  - {source: 三つの島からなる国です。, right: 세 개의 섬으로 이루어진 나라입니다.}
  - {source: 彼は優れた技術を持つ職人です。, right: 그는 뛰어난 기술을 가진 장인입니다.}
  - {source: 出発する3日前に連絡が来た。, right: 출발하기 3일 전에 연락이 왔다.}
  # Numbers
  - {source: 何百万人もの人々が避難しました。, right: 수백만 명이나 되는 사람들이 대피했습니다.}
  - {source: 数百人の兵士が到着しました。, right: 수백 명의 병사가 도착했습니다.}
  - {source: 人口の3割が都市に住んでいます。, right: '인구의 30%가 도시에 살고 있습니다.'}
  # Words that only look like a compound particle or an adverb
  - {source: 費用は場所によります。, right: 비용은 장소에 따라 다릅니다.}
  - {source: お金を節約できるだけでなく、健康にも良いです。, right: 돈을 절약할 수 있을 뿐만 아니라 건강에도 좋습니다.}
  - {source: 都市が大きくなればなるほど、問題も増えます。, right: 도시가 커질수록 문제도 늘어납니다.}
  # Passives and causatives that the Korean verb already has
  - {source: 性能が向上するにつれて、価格も上がった。, right: 성능이 향상됨에 따라 가격도 올랐다.}
  - {source: この装置は熱を発生させます。, right: 이 장치는 열을 발생시킵니다.}
  - {source: 席が割り当てられた。, right: 자리가 할당되었다.}
  # Senses that the sentence shows
  - {source: レストランでチップを渡します。, right: 레스토랑에서 팁을 건넵니다.}
  - {source: 誤った情報が広まりました。, right: 잘못된 정보가 퍼졌습니다.}
  # What the prose rows must leave alone
  - {source: 彼女はピアノを練習していた。, right: 그녀는 피아노를 연습하고 있었다.}
  - {source: 車が故障した。, right: 차가 고장 났다.}
  - {source: 友達と話しました。, right: 친구와 이야기했습니다.}
  - {source: 今日は何もすることがありません。, right: 오늘은 아무것도 할 일이 없습니다.}
  # Conjecture before が
  - {source: 時間はかかるでしょうが、必ず完成します。, right: 시간은 걸리겠지만 반드시 완성됩니다.}
  # ほど after an adjective
  - {source: 重力が弱いほど、物体はゆっくりと落下します。, right: 중력이 약할수록 물체는 천천히 낙하합니다.}
  # Place of birth, and distance
  - {source: 彼はパリに生まれました。, right: 그는 파리에서 태어났습니다.}
  - {source: 空港は市内から20キロの場所にあります。, right: 공항은 시내에서 20킬로 떨어진 곳에 있습니다.}
