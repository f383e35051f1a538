format: 1
cases:
  # Wearing and fastening
  - {source: 眼鏡をかけて電話をかけた。, right: 안경을 쓰고 전화를 걸었다.}
  - {source: 鍵をかけた。, right: 문을 잠갔다.}
  - {source: 帽子を取った。, right: 모자를 벗었다.}
  - {source: ネクタイを締めた。, right: 넥타이를 맸다.}
  - {source: ズボンを履いた。, right: 바지를 입었다.}
  - {source: 靴を履いた。, right: 신발을 신었다.}
  - {source: 指輪をはめた。, right: 반지를 꼈다.}
  - {source: マフラーを巻いた。, right: 머플러를 둘렀다.}
  - {source: 眼鏡を外した。, right: 안경을 벗었다.}
  - {source: 傘をさした。, right: 우산을 썼다.}
  # Eating and drinking
  - {source: 薬を飲んで水を飲んだ。, right: 약을 먹고 물을 마셨다.}
  - {source: 薬が飲めない。, right: 약을 먹을 수 없다.}
  - {source: 父はタバコを吸う。, right: 아버지는 담배를 피운다.}
  - {source: ガムを噛んだ。, right: 껌을 씹었다.}
  - {source: お茶を入れた。, right: 차를 끓였다.}
  - {source: 塩をかけた。, right: 소금을 뿌렸다.}
  - {source: 野菜を切った。, right: 채소를 썰었다.}
  - {source: ご飯を炊いた。, right: 밥을 지었다.}
  # Hearing, asking and telling
  - {source: 警官に道を聞いた。, right: 경찰관에게 길을 물었다.}
  - {source: 音楽を聞いた。, right: 음악을 들었다.}
  - {source: 歌を歌った。, right: 노래를 불렀다.}
  - {source: 電話番号を教えてください。, right: 전화번호를 알려 주세요.}
  - {source: 数学を教えている。, right: 수학을 가르치고 있다.}
  - {source: 嘘をついた。, right: 거짓말을 했다.}
  - {source: 英語を話します。, right: 영어를 합니다.}
  - {source: 単語を覚えた。, right: 단어를 외웠다.}
  - {source: 夢を見た。, right: 꿈을 꿨다.}
  - {source: 辞書を引いた。, right: 사전을 찾았다.}
  # Switches and machines
  - {source: 電気をつけた。, right: 불을 켰다.}
  - {source: テレビを消した。, right: TV를 껐다.}
  - {source: 電源を切ってください。, right: 전원을 꺼 주세요.}
  - {source: 電池が切れた。, right: 배터리가 다 되었다.}
  - {source: 冷蔵庫が壊れた。, right: 냉장고가 고장 났다.}
  - {source: エンジンをかけた。, right: 시동을 걸었다.}
  - {source: 火が消えた。, right: 불이 꺼졌다.}
  - {source: プログラムが動かない。, right: 프로그램이 작동하지 않는다.}
  # The body
  - {source: 風邪を引いた。, right: 감기에 걸렸다.}
  - {source: 熱が出た。, right: 열이 났다.}
  - {source: 汗をかいた。, right: 땀을 흘렸다.}
  - {source: 目を閉じた。, right: 눈을 감았다.}
  - {source: 目を開けた。, right: 눈을 떴다.}
  - {source: 髪を洗った。, right: 머리를 감았다.}
  - {source: 手を伸ばした。, right: 손을 뻗었다.}
  - {source: シャワーを浴びた。, right: 샤워를 했다.}
  - {source: お腹を壊した。, right: 배탈이 났다.}
  - {source: 重傷を負った。, right: 중상을 입었다.}
  # Money and time
  - {source: お金がかかる。, right: 돈이 든다.}
  - {source: 時間がかかる。, right: 시간이 걸린다.}
  - {source: 税金を払った。, right: 세금을 냈다.}
  - {source: 注意を払う。, right: 주의를 기울인다.}
  - {source: 借金を返した。, right: 빚을 갚았다.}
  - {source: お金を下ろした。, right: 돈을 찾았다.}
  - {source: 時間を潰した。, right: 시간을 때웠다.}
  # Giving and raising
  - {source: 妹に花をあげた。, right: 여동생에게 꽃을 주었다.}
  - {source: 手を上げた。, right: 손을 들었다.}
  - {source: 悲鳴を上げた。, right: 비명을 질렀다.}
  - {source: 成果を上げた。, right: 성과를 거두었다.}
  - {source: 価格を上げる。, right: 가격을 올린다.}
  - {source: 雨が上がった。, right: 비가 그쳤다.}
  # A different particle in Korean
  - {source: 電話に出た。, right: 전화를 받았다.}
  - {source: 旅に出た。, right: 여행을 떠났다.}
  - {source: 風呂に入った。, right: 목욕을 했다.}
  - {source: 道に迷った。, right: 길을 잃었다.}
  - {source: 事故に遭った。, right: 사고를 당했다.}
  - {source: 宝くじが当たった。, right: 복권에 당첨되었다.}
  - {source: 試合に勝った。, right: 경기에서 이겼다.}
  - {source: その問題に触れた。, right: 그 문제를 언급했다.}
  - {source: 新聞に目を通した。, right: 신문을 훑어봤다.}
  - {source: 医者に相談した。, right: 의사와 상담했다.}
  # The noun changes with the verb
  - {source: 腹が立った。, right: 화가 났다.}
  - {source: 声をかけた。, right: 말을 걸었다.}
  - {source: 年を取った。, right: 나이를 먹었다.}
  - {source: 目が覚めた。, right: 잠이 깼다.}
  - {source: 首を振った。, right: 고개를 저었다.}
  - {source: 腕を組んだ。, right: 팔짱을 꼈다.}
  # The object as a topic, a modified noun or the subject of a passive
  - {source: 薬はもう飲みました。, right: 약은 이미 먹었습니다.}
  - {source: 昨日飲んだ薬は苦かった。, right: 어제 먹은 약은 썼다.}
  - {source: 彼が引いた線は長い。, right: 그가 그은 선은 길다.}
  - {source: 約束は破らない。, right: 약속은 어기지 않는다.}
  - {source: 例外が送出される。, right: 예외가 발생한다.}
  - {source: 値が返される。, right: 값이 반환된다.}
  - {source: 調査が行われた。, right: 조사가 실시되었다.}
  - {source: 事件に巻き込まれた。, right: 사건에 휘말렸다.}
  # News and reports
  - {source: 影響を与えた。, right: 영향을 미쳤다.}
  - {source: 被害を受けた。, right: 피해를 입었다.}
  - {source: 試験を受けた。, right: 시험을 봤다.}
  - {source: 注目を集めた。, right: 주목을 끌었다.}
  - {source: 混乱を招いた。, right: 혼란을 초래했다.}
  - {source: 研究が進んでいる。, right: 연구가 진행되고 있다.}
  - {source: 改革を進める。, right: 개혁을 추진한다.}
  - {source: 役割を果たした。, right: 역할을 했다.}
  - {source: 災害に備える。, right: 재해에 대비한다.}
  - {source: 選挙を控えている。, right: 선거를 앞두고 있다.}
  - {source: 責任を取る。, right: 책임을 진다.}
  - {source: 免許を取った。, right: 면허를 땄다.}
  - {source: 結論を出した。, right: 결론을 내렸다.}
  - {source: 差が広がった。, right: 차이가 벌어졌다.}
  - {source: 意見が分かれた。, right: 의견이 갈렸다.}
  - {source: 導入を見送った。, right: 도입을 보류했다.}
  - {source: 関心を示した。, right: 관심을 보였다.}
  - {source: 助けを求めた。, right: 도움을 구했다.}
  # Verbal nouns
  - {source: 工事が完了した。, right: 공사가 완료되었다.}
  - {source: 作業を完了した。, right: 작업을 완료했다.}
  - {source: 問題が解決した。, right: 문제가 해결되었다.}
  - {source: 問題が解決された。, right: 문제가 해결되었다.}
  - {source: 記録を更新した。, right: 기록을 경신했다.}
  - {source: ビザを発行する。, right: 비자를 발급한다.}
  - {source: この機能は日本語に対応している。, right: 이 기능은 일본어를 지원한다.}
  # Voice, aspect and fixed turns
  - {source: 鍵が見つからない。, right: 열쇠를 찾을 수 없다.}
  - {source: お金が足りなかった。, right: 돈이 부족했다.}
  - {source: 疲れた。, right: 피곤하다.}
  - {source: 落ち着いた色を選んだ。, right: 차분한 색을 선택했다.}
  - {source: 変わった人に会った。, right: 특이한 사람을 만났다.}
  - {source: 家に帰ってきた。, right: 집에 돌아왔다.}
  - {source: 箱に本が入っている。, right: 상자에 책이 들어 있다.}
  - {source: ドアが開いた。, right: 문이 열렸다.}
  - {source: 店が開いている。, right: 가게가 문을 열었다.}
  - {source: 彼を怒らせた。, right: 그를 화나게 했다.}
  - {source: 先生に怒られた。, right: 선생님에게 야단맞았다.}
  - {source: 子供の面倒を見る。, right: 아이를 돌본다.}
  - {source: ひどい目に遭った。, right: 끔찍한 일을 당했다.}
  - {source: お腹が空いた。, right: 배가 고프다.}
  - {source: 母を迎えに行く。, right: 어머니를 데리러 간다.}
  - {source: 先生に注意された。, right: 선생님에게 주의를 받았다.}
  - {source: 結果を受けて、方針を変えた。, right: 결과에 따라 방침을 바꿨다.}
  - {source: 寝るに限る。, right: 자는 게 제일이다.}
  - {source: 喉が渇いた。, right: 목이 마르다.}
  - {source: ケーキを取っておいた。, right: 케이크를 남겨 두었다.}
  - {source: 本を取りに来た。, right: 책을 가지러 왔다.}
