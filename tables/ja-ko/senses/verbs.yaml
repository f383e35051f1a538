# Verbs whose Korean word depends on their phrases. Where no row holds, the lexicon row does.
# `particle.case を` asks for を itself: a person marked with は, or modified by the verb, is mostly its subject.
# `を|が` lets the object of a transitive verb be the subject of its passive or potential too.
format: 1
groups:
  clock-span: DURATION|時間|日|年|月|分|秒|週間|日間|年間|か月|ヶ月|カ月|日数|年月|歳月|期間
  sum-of-money: MONEY|CURRENCY|金|お金|費|料|代|円|ドル|費用|コスト|料金|資金
entries:
  # Hanging, attaching, taking
  - word: 掛ける|かける
    pos: verb
    connections:
      - {argument: 眼鏡|メガネ|マスク + を|が, target: 쓰다}
      - {argument: EYEWEAR + を, target: 쓰다}
      - {argument: 鍵|カギ + を|が, target: 잠그다, replaces: {argument: 문}}
      - {argument: ロック + を|が, target: 걸다}
      - {argument: 迷惑|心配|負担|不便|面倒|手数|世話 + を|が, target: 끼치다}
      - {argument: 苦労 + を|が, target: 시키다, replaces: {argument: 고생}}
      - {argument: 手間|手間暇|労力 + を|が, target: 들이다}
      - {argument: $clock-span|$sum-of-money + を, target: 들이다}
      - {argument: 声 + を|が, target: 걸다, replaces: {argument: 말}}
      - {argument: 言葉 + を|が, target: 건네다, replaces: {argument: 말}}
      - {argument: 水|湯|ソース|塩|砂糖|醤油|ドレッシング|シロップ|スプレー|粉|砂 + を|が, target: 뿌리다}
      - {argument: SEASONING|LIQUID + を, target: 뿌리다}
      - {argument: 布団|毛布|カバー|シート|布|ラップ + を|が, target: 덮다}
      - {argument: BEDDING + を, target: 덮다}
      - {argument: 椅子|いす|ソファ|ソファー|ベンチ + に, target: 앉다:state}
      - {argument: 腰 + を, target: 앉다:state, consumes: argument}
      - {argument: レコード|ラジオ|音楽|曲|エアコン|クーラー + を|が, target: 틀다}
      - {argument: MUSIC + を, target: 틀다}
      - {argument: 掃除機 + を|が, target: 돌리다}
      - {argument: アイロン + を|が, target: 하다, replaces: {argument: 다림질}}
      - {argument: 圧力|力|プレッシャー|圧|負荷|制限|攻撃|攻勢|揺さぶり|拍車|規制 + を|が, target: 가하다}
      - {argument: 保険 + を|が, target: 들다}
      - {argument: 税|税金|関税 + を|が, target: 매기다}
      - {argument: 橋 + を|が, target: 놓다}
      - {argument: 目覚まし|アラーム|タイマー|目覚まし時計 + を|が, target: 맞추다}
      - {argument: パーマ + を|が, target: 하다}
      - {argument: 疑い + を|が, target: 두다, replaces: {argument: 혐의}}
      - {argument: 火 + に, target: 올리다, replaces: {argument: 불}}
      - {argument: 裁判|会議|審議|投票|競売 + に, target: 부치다}
      - {argument: 数|値|係数 + particle.case を, target: 곱하다}
      - {argument: NUMBER + particle.case を, target: 곱하다}
      - {argument: 手錠 + を|が, target: 채우다}
      - {argument: ボタン + を|が, target: 채우다, replaces: {argument: 단추}}
      - {argument: エンジン + を|が, target: 걸다, replaces: {argument: 시동}}
      - {argument: ブレーキ + を|が, target: 걸다}
      - {argument: 歯止め + を|が, target: 걸다, replaces: {argument: 제동}}
      - {argument: 電話 + を|が, target: 걸다}
      - {argument: 情け + を|が, target: 베풀다}
      - {argument: ワックス + を|が, target: 칠하다}
      - {argument: 磨き + を, target: 갈고닦다, particles: に>를, consumes: argument}
      - {argument: 追い打ち + を|が, target: 가하다, replaces: {argument: 추가 타격}}
      - {argument: 気 + に, target: 쓰다, particles: に>를 を>에, replaces: {argument: 신경}}
      - {argument: 鼻 + に, target: 자랑하다, consumes: argument}
      - {argument: 天秤 + に, target: 저울질하다, consumes: argument}
      - {argument: 誘い + を|が, target: 하다, replaces: {argument: 권유}}
      - {before: 世紀|年|年間|月間|週間 + を, after: て, target: 걸치다, particles: を>에}
  - word: 掛かる|かかる
    pos: verb
    connections:
      - {argument: 手間|労力|人手|経費|予算 + が, target: 들다}
      - {argument: $sum-of-money + が, target: 들다}
      - {argument: 円|ドル|いくら|幾ら + が, target: 들다}
      - {before: CURRENCY|いくら|幾ら, target: 들다}
      - {argument: 税|税金|関税|消費税 + が, target: 붙다}
      - {argument: 鍵|カギ + が, target: 잠기다:state, replaces: {argument: 문}}
      - {argument: エンジン + が, target: 걸리다:state, replaces: {argument: 시동}}
      - {argument: 電話 + が, target: 걸리다}
      - {argument: 圧力|力|負荷|圧|重力 + が, target: 가해지다}
      - {argument: 負担 + が, target: 가다}
      - {argument: 迷惑 + が, target: 가다, replaces: {argument: 폐}}
      - {argument: 霧|雲|もや|霞 + が, target: 끼다:state}
      - {argument: 虹 + が, target: 뜨다:state}
      - {argument: 橋 + が, target: 놓이다:state}
      - {argument: 医者 + に, target: 진찰을 받다}
      - {argument: 音楽|曲 + が, target: 흐르다}
      - {argument: MUSIC + が, target: 흐르다}
      - {argument: 水|雨|泥 + が, target: 튀다}
      - {argument: 仕事|作業|準備 + に, target: 착수하다}
      - {argument: 手 + が, target: 가다}
      - {argument: 声 + が, target: 들어오다, replaces: {argument: 제의}}
      - {argument: 疑い + が, target: 가다}
      - {argument: 目 + に, target: 뵙다, consumes: argument}
      - {argument: DISEASE + に, target: 걸리다:state}
  - word: 付く|つく|点く
    pos: verb
    connections:
      - {argument: 明かり|灯り|ライト|ランプ|テレビ|電源|電灯|エアコン + が, target: 켜지다:state}
      - {argument: 電気 + が, target: 켜지다:state, replaces: {argument: 불}}
      - {argument: 火 + が, target: 붙다:state}
      - {argument: 傷|跡|痕 + が, target: 나다:state}
      - {argument: 汚れ|血|泥|染み|シミ|インク|ほこり|指紋|ペンキ + が, target: 묻다:regular:state}
      - {argument: 匂い|臭い|におい + が, target: 배다:state}
      - {argument: 癖|習慣|自信|力|体力|筋肉|しわ + が, target: 생기다:perfect}
      - {argument: 見当|想像|予想|予測|区別|見分け|察し|納得 + が, target: 가다}
      - {argument: 決着|けり|勝負|差|結論 + が, target: 나다}
      - {argument: 決心|判断|目処|めど|見通し + が, target: 서다}
      - {argument: 都合 + が, target: 되다, replaces: {argument: 시간}}
      - {argument: 連絡 + が, target: 닿다}
      - {argument: 説明|収拾|整理 + が, target: 되다}
      - {argument: 値段|値|価格 + が, target: 매겨지다:state}
      - {argument: 色 + が, target: 들다:state}
      - {argument: 席|食卓|テーブル + に, target: 앉다:state}
      - {argument: 職|仕事|職業 + に, target: 종사하다}
      - {argument: 王位|地位|位|帰途|帰路|座 + に, target: 오르다}
      - {argument: 眠り + に, target: 들다, replaces: {argument: 잠}}
      - {argument: 床 + に, target: 들다, replaces: {argument: 잠자리}}
      - {argument: 目 + に, target: 띄다}
      - {argument: 身 + に, target: 배다:state}
      - {argument: 位置 + に, target: 서다}
      - {argument: 味方|側 + に, target: 서다}
      - {argument: 嘘|うそ|ウソ + を, target: 하다}
      - {argument: ため息|溜息|息 + を, target: 쉬다}
      - {argument: 悪態 + を, target: 퍼붓다, replaces: {argument: 욕}}
      - {argument: 杖|手|肘|ひじ + を, target: 짚다}
      - {argument: 膝|ひざ + を, target: 꿇다}
      - {argument: 餅 + を, target: 찧다}
      - {argument: 鐘 + を, target: 치다}
      - {argument: 底 + を, target: 나다, particles: を>가}
      - {argument: 機能|カメラ|ボタン|屋根|ポケット|鍵 + が, target: 달리다:state}
      - {argument: 朝食|食事|保証|特典|風呂|トイレ + が, target: 딸리다:state}
      - {argument: 運 + が, target: 좋다:a}
      - {argument: 駅|空港|家|ホテル|学校|目的地 + に, target: 도착하다:state}
      - {argument: CITY + に, target: 도착하다:state}
      - {argument: 諦め + が, target: 되다, replaces: {argument: 단념}}
  - word: 突く
    pos: verb
    connections:
      - {argument: 杖|手|肘 + を|が, target: 짚다}
      - {argument: 膝 + を|が, target: 꿇다}
      - {argument: 鐘|球|ボール + を|が, target: 치다}
      - {argument: 底 + を, target: 나다, particles: を>가}
      - {argument: 隙|すき + を|が, target: 노리다}
      - {argument: 判|判子 + を|が, target: 찍다}
  - word: 就く
    pos: verb
    connections:
      - {argument: 職|仕事|職業|業務|任務 + に, target: 종사하다}
      - {argument: 王位|地位|位|帰途|帰路|座|帝位|皇位 + に, target: 오르다}
      - {argument: 眠り + に, target: 들다, replaces: {argument: 잠}}
      - {argument: 床 + に, target: 들다, replaces: {argument: 잠자리}}
      - {argument: 席 + に, target: 앉다:state}
  - word: 着く
    pos: verb
    connections:
      - {argument: 席|食卓|テーブル + に, target: 앉다:state}
      - {argument: 足|手 + が, target: 닿다:state}
  - word: 付ける|つける|点ける
    pos: verb
    connections:
      - {argument: テレビ|ラジオ|エアコン|暖房|冷房|電源|ストーブ|パソコン|明かり|灯り|ライト|ヒーター|扇風機|クーラー|ろうそく + を|が, target: 켜다}
      - {argument: LAMP + を, target: 켜다}
      - {argument: 電気 + を|が, target: 켜다, replaces: {argument: 불}}
      - {argument: 火 + を|が, target: 붙이다}
      - {argument: 日記|家計簿|帳簿 + を|が, target: 쓰다}
      - {argument: 記録 + を|が, target: 하다}
      - {argument: 薬|クリーム|口紅|バター|ジャム|軟膏|化粧水|油|日焼け止め + を|が, target: 바르다}
      - {argument: 香水 + を|が, target: 뿌리다}
      - {argument: 醤油|ソース|塩|わさび|たれ + を|が, target: 찍다}
      - {argument: マスク|仮面|かつら|ヘルメット|面 + を|が, target: 쓰다}
      - {argument: 指輪|手袋|コンタクト|イヤホン|コンタクトレンズ + を|が, target: 끼다}
      - {argument: 時計|腕時計|ブレスレット + を|が, target: 차다}
      - {argument: ネクタイ|シートベルト|ベルト + を|が, target: 매다}
      - {argument: ネックレス|イヤリング|ピアス|エプロン + を|が, target: 하다}
      - {argument: ACCESSORY + を, target: 하다}
      - {argument: ボタン|リボン|バッジ|名札|タグ|コメント|注釈|カーテン|鈴|ルビ + を|が, target: 달다}
      - {argument: 傷|跡|差|味|色|結論|都合 + を|が, target: 내다}
      - {argument: 決着|けり|区切り + を|が, target: 짓다}
      - {argument: 点|点数|値段|値|順位|ランク|番号|価格|評価|成績|優先順位 + を|が, target: 매기다}
      - {argument: 力|体力|実力|筋肉|自信 + を|が, target: 기르다}
      - {argument: 癖|習慣 + を|が, target: 들이다}
      - {argument: 印|しるし|マーク|チェック|丸|区別 + を|が, target: 하다}
      - {argument: 文句|けち|因縁 + を|が, target: 잡다, replaces: {argument: 트집}}
      - {argument: 後|あと + を|が, target: 밟다, replaces: {argument: 뒤}}
      - {argument: 目 + を|が, target: 들이다, replaces: {argument: 눈독}}
      - {argument: 手 + を|が, target: 대다}
      - {argument: 口 + を|が, target: 대다}
      - {argument: 見当 + を|が, target: 하다, replaces: {argument: 짐작}}
      - {argument: 折り合い + を|が, target: 보다, replaces: {argument: 타협}}
      - {argument: 水|湯|お湯 + に, target: 담그다}
      - {argument: 格好 + を|が, target: 잡다, replaces: {argument: 폼}}
      - {argument: 名前|名 + を|が, target: 붙이다}
      - {argument: 勢い + を|が, target: 붙이다, replaces: {argument: 탄력}}
      - {argument: 変化|アクセント|メリハリ + を|が, target: 주다}
  - word: 着ける
    pos: verb
    connections:
      - {argument: マスク|仮面 + を|が, target: 쓰다}
      - {argument: 指輪|手袋 + を|が, target: 끼다}
      - {argument: 時計|腕時計 + を|が, target: 차다}
      - {argument: 下着|服|衣装 + を|が, target: 입다}
      - {argument: VEHICLE + を, target: 대다}
  - word: 取る|とる
    pos: verb
    connections:
      - {argument: 写真|画像|スクリーンショット|スクショ|ビデオ|動画|映画|レントゲン + を, target: 찍다}
      - {argument: 資格|免許|学位|点|点数|メダル|金メダル|博士号|ライセンス|特許 + を, target: 따다}
      - {argument: 賞|許可|満点|成績|料金|手数料|金|お金|代金|同意|了解|承認|注文|ビザ|確認|利息|給料 + を, target: 받다}
      - {argument: 休み|休暇|有給|休日 + を, target: 내다}
      - {argument: 休憩|休息|睡眠|措置|処置|態度|行動|姿勢|立場|連絡|形|形式|形態|ポーズ|対策|手段|政策|体制|構造 + を, target: 취하다}
      - {argument: 食 + を, target: 먹다}
      - {after: ておく|とく, target: 남기다}
      - {argument: 方法|方式|戦略|方針|アプローチ|道 + を, target: 택하다}
      - {argument: 年|歳 + を, target: 먹다:perfect, replaces: {argument: 나이}}
      - {argument: 責任 + を, target: 지다}
      - {argument: 食事|朝食|昼食|夕食|昼ご飯|メモ|ノート|記録|予約|コピー|バックアップ|コミュニケーション|アンケート|指揮|相撲 + を, target: 하다}
      - {argument: 栄養|水分|ビタミン|塩分|糖分|カロリー|タンパク質 + を, target: 섭취하다}
      - {argument: 手|腕|バランス|均衡|席|場所|部屋|宿|政権|天下|舵|ハンドル|ペン|筆|魚|虫|主導権|リズム|アポ|ホテル + を, target: 잡다}
      - {argument: FISH|INSECT + を, target: 잡다}
      - {argument: 帽子|眼鏡|マスク + を, target: 벗다}
      - {argument: HEADWEAR|EYEWEAR + を, target: 벗다}
      - {argument: 汚れ|染み|シミ|しわ|痛み|臭い|匂い|ほこり|ゴミ|雑草|アク|湿気 + を, target: 없애다}
      - {argument: 疲れ + を, target: 풀다}
      - {argument: 電話|受話器 + を, target: 받다}
      - {argument: 新聞 + を, target: 구독하다}
      - {argument: 時間 + を, target: 내다}
      - {argument: 距離|間隔 + を, target: 두다}
      - {argument: 機嫌 + を, target: 맞추다, replaces: {argument: 비위}}
      - {argument: 脈|寸法|サイズ + を, target: 재다}
      - {argument: 出席 + を, target: 부르다}
      - {argument: 統計|平均 + を, target: 내다}
      - {argument: 出前 + を, target: 시키다}
      - {argument: 引数|値|パラメータ|引き数 + を, target: 받다}
      - {argument: 授業|コース|講義 + を, target: 듣다}
      - {argument: 命|財布 + を, target: 빼앗다}
      - {argument: 蓋|ふた + を, target: 열다}
      - {argument: 手 + に, target: 들다}
      - {argument: 人質 + に, target: 잡다, particles: に>로}
      - {argument: 例 + に, target: 들다, particles: に>로}
      - {argument: 意味|悪意 + に, target: 받아들이다, particles: に>로}
      - {argument: 遅れ|後れ + を, target: 뒤처지다, consumes: argument}
      - {argument: 仇|敵 + を, target: 갚다, replaces: {argument: 원수}}
      - {argument: 位|トップ|首位|一番 + を, target: 차지하다}
      - {argument: 汁|だし|出汁 + を, target: 내다}
      - {argument: きのこ|花 + を, target: 따다}
      - {argument: FRUIT + を, target: 따다}
      - {argument: チケット|切符 + を, target: 구하다}
      - {argument: TICKET + を, target: 구하다}
      - {argument: PRODUCT|BOOK + を, after: not ておく|とく|に, target: 집다}
      - {argument: PRODUCT|BOOK + を, after: に + 来る|行く|戻る|帰る, target: 가지다}
      - {argument: 科目 + を, target: 듣다}
      - {argument: 単位 + を, target: 따다, replaces: {argument: 학점}}
      - {argument: 変数 + を, target: 받다}
      - {argument: variable|foreign + を, target: 받다}
  - word: 取れる|とれる
    pos: verb
    connections:
      - {argument: 疲れ|緊張|誤解 + が, target: 풀리다}
      - {argument: 痛み|熱|臭い|匂い + が, target: 가시다}
      - {argument: 汚れ|染み|シミ + が, target: 빠지다}
      - {argument: 連絡 + が, target: 되다}
      - {argument: バランス|均衡|調和|統制 + が, target: 잡히다:state}
      - {argument: 確認|予約|整合性|コミュニケーション + が, target: 되다}
      - {argument: 魚 + が, target: 잡히다}
      - {argument: FISH + が, target: 잡히다}
      - {argument: 米|石油 + が, target: 나다}
      - {argument: CROP|VEGETABLE|FRUIT + が, target: 나다}
      - {argument: 休み|時間|休暇 + が, target: 낼 수 있다:a, particles: が>를}
      - {argument: 資格|免許|点|単位 + が, target: 딸 수 있다:a, particles: が>를}
      - {argument: 許可 + が, target: 나다}
      - {argument: 写真 + が, target: 찍히다}
      - {argument: 採算 + が, target: 맞다}
  - word: 採る
    pos: verb
    connections:
      - {argument: 方法|方式|政策|立場|措置|形|態度 + を|が, target: 취하다}
      - {argument: HUMAN + particle.case を, target: 채용하다}
      - {argument: 血|血液 + を|が, target: 뽑다}
      - {argument: きのこ + を|が, target: 따다}
      - {argument: PLANT|FRUIT + を, target: 따다}
      - {argument: INSECT + を, target: 잡다}
  - word: 執る
    pos: verb
    connections:
      - {argument: 筆|ペン + を|が, target: 잡다}
  - word: 持つ|もつ
    pos: verb
    connections:
      - {argument: かばん|鞄|バッグ|荷物|傘|箸|ペン|カメラ|杖|銃|剣|刀|ナイフ|グラス|箱|マイク|旗|スーツケース|袋 + を, target: 들다}
      - {argument: 手 + に, target: 들다}
      - {argument: 恨み|疑い|疑問|不満|好意|憧れ|野心 + を, target: 품다}
      - {argument: 費用|勘定|送料 + を, target: 부담하다}
      - {argument: 肩 + を, target: 들다, replaces: {argument: 편}}
      - {argument: クラス|担任 + を, target: 맡다}
      - {argument: 子供|子ども|娘|息子 + particle.case を, target: 두다}
      - {argument: 体|身 + particle.case が, target: 버티다}
      - {argument: 電池|バッテリー|充電 + particle.case が, target: 가다}
      - {argument: 根 + に, target: 두다, replaces: {argument: 마음}}
  - word: 受ける|うける
    pos: verb
    connections:
      - {argument: 入国審査|出国審査|審査|保安検査 + を, target: 받다}
      - {argument: 試験|テスト|面接|入試 + を, target: 보다}
      - {argument: EXAM + を, target: 보다}
      - {argument: 授業|講義|レッスン|講座|講習|説明 + を, target: 듣다}
      - {argument: 被害|損害|打撃|損傷|傷|ダメージ|恩恵|損失 + を, target: 입다}
      - {argument: 攻撃|検査|手術|治療|診察|審査 + を, target: 받다}
      - {argument: 迫害|拷問|虐待|暴行|侮辱|屈辱|襲撃 + を, target: 당하다}
      - {argument: 若者|客|観客|女性|大衆 + particle.case に, target: 인기가 있다:a}
      - {before: これ|それ|結果|事態|事件|事故|問題|発言|決定|判決|状況|動き + を, after: て|symbol.comma, target: 계기로 하다}
      - {argument: 真 + に, target: 곧이듣다, consumes: argument}
  - word: 受け取る
    pos: verb
    connections:
      - {argument: 意味|冗談|皮肉|言葉|発言 + を, target: 받아들이다, particles: と>로}
  - word: 受け止める
    pos: verb
    connections:
      - {argument: ボール|球|攻撃|体 + を|が, target: 받아 내다}
  - word: 受け付ける
    pos: verb
    connections:
      - {argument: 引数|入力|値|文字列|オブジェクト|質問|注文|予約|相談|パラメータ + を, target: 받다}
      - {argument: 体|胃 + が, target: 받아들이다}
      - {argument: variable|foreign|DATA + を, target: 받다}
  - word: 与える
    pos: verb
    connections:
      - {argument: 影響 + を|が, target: 미치다}
      - {argument: 損害|被害|打撃|ダメージ|損傷 + を|が, target: 입히다}
      - {argument: 権限|権利|資格|称号|地位|意味 + を|が, target: 부여하다}
      - {argument: 賞|学位|勲章 + を|が, target: 수여하다}
      - {argument: 罰 + を|が, target: 내리다}
      - {argument: 国籍|市民権|名前|名|優先 + を|が, target: 부여하다}
  - word: 得る
    pos: verb
    connections:
      - {argument: 許可|承認|支持|同意|評価|支援|協力|賛同 + を|が, target: 받다}
      - {argument: 成功|勝利|成果 + を|が, target: 거두다}
      - {argument: 仕事|職 + を|が, target: 구하다}
  - word: 貰う|もらう
    pos: verb
    connections:
      - {argument: 嫁|休み|暇 + を|が, target: 얻다}
      - {argument: 風邪|病気 + を, target: 옮다, particles: を>가}
  - word: 頂く|いただく
    pos: verb
    connections:
      - {argument: ご飯|料理|食事 + を|が, target: 먹다}
      - {argument: FOOD + を, target: 먹다}
      - {argument: お茶 + を|が, target: 마시다}
      - {argument: DRINK + を, target: 마시다}

  # Coming out and going in
  - word: 出る|でる
    pos: verb
    connections:
      - {argument: 家|部屋|店|会社|ホテル|教室|建物|学校|病院 + particle.case を, target: 나오다:state}
      - {argument: ROOM|HOME|BUILDING + particle.case を, target: 나오다:state}
      - {argument: 大学|高校|大学院|中学 + particle.case を, target: 졸업하다:perfect}
      - {argument: 国|日本|町|村|故郷|港|駅 + particle.case を, target: 떠나다}
      - {argument: STATION|REGION + particle.case を, target: 떠나다}
      - {argument: 電話 + に, target: 받다, particles: に>를}
      - {argument: 会議|会|式|パーティー|結婚式 + に, target: 참석하다}
      - {argument: MEETING|CEREMONY + に, target: 참석하다}
      - {argument: 授業|講義 + に, target: 출석하다}
      - {argument: 試合|大会|選挙|オリンピック|レース + に, target: 나가다}
      - {argument: CONTEST + に, target: 나가다}
      - {argument: 外|表|街|海|社会|散歩|買い物|廊下|庭|ベランダ + に|へ, target: 나가다:state, particles: に>로}
      - {argument: 旅|旅行 + に, target: 떠나다, particles: に>를}
      - {argument: 熱|咳|血|汗|涙|鼻水|煙|音|声|元気|やる気|勇気|味|効果|差|結論|スピード|速度|くしゃみ|エラー|赤字|利益|許可|つや|芽|火|力|時間 + が, target: 나다}
      - {argument: 被害|死者|犠牲者|けが人|負傷者|損失|損害|支障|例外|死傷者 + が, target: 발생하다}
      - {argument: 影響|症状|副作用|変化|傾向|兆候 + が, target: 나타나다}
      - {argument: 月|太陽|日|星|虹 + が, target: 뜨다:state}
      - {argument: 電車|バス|列車|船|飛行機|便 + particle.case が, target: 출발하다}
      - {argument: 人気|食欲|余裕|興味|自信|欲|必要 + が, target: 생기다}
      - {argument: 警報|注意報|命令|指示|勧告 + が, target: 내려지다:state}
      - {argument: 霧 + が, target: 끼다:state}
      - {argument: 行動|攻勢|反撃 + に, target: 나서다}
      - {argument: 顔|表情|態度 + に, target: 드러나다:state}
      - {argument: 遅れ|乱れ|欠員|違い|変更 + が, target: 생기다}
      - {argument: 手 + が, target: 가다}
  - word: 出す|だす
    pos: verb
    reading: ダス
    connections:
      - {argument: 手紙|はがき|葉書|メール|年賀状|招待状|小包|荷物|使者|合図|サイン|信号 + を|が, target: 보내다}
      - {argument: 命令|指示|結論|判決|許可|警報|判断|決定|指令|処分|勧告 + を|が, target: 내리다}
      - {argument: 声明|談話|コメント + を|が, target: 발표하다}
      - {argument: ポケット|かばん|鞄|バッグ|冷蔵庫|引き出し|箱|財布|袋|棚 + から, target: 꺼내다}
      - {argument: 財布|ハンカチ|携帯|スマホ|話|話題 + を|が, target: 꺼내다}
      - {argument: 顔|舌|頭|首 + を|が, target: 내밀다}
      - {argument: 手 + を|が, target: 대다}
      - {argument: 口 + を, target: 참견하다, particles: に>에, consumes: argument}
      - {argument: 口 + に, target: 내다, replaces: {argument: 입 밖}}
      - {argument: ゴミ|ごみ|お茶|料理|茶|コーヒー|菓子|案|新製品|製品|商品 + を|が, target: 내놓다}
      - {argument: 例|名前 + を|が, target: 들다}
      - {argument: 芽 + を|が, target: 틔우다}
      - {argument: 熱 + を, target: 나다, particles: を>가}
      - {argument: 精 + を|が, target: 쏟다, replaces: {argument: 힘}}
      - {argument: ぼろ|ボロ|尻尾|本性|感情 + を|が, target: 드러내다}
      - {argument: クリーニング|修理 + に, target: 맡기다, particles: に>를}
      - {argument: 外 + に|へ, target: 내보내다, particles: に>로}
      - {argument: 記録|新記録 + を|が, target: 세우다}
      - {argument: 例外|警告|エラー + を|が, target: 발생시키다}
      - {argument: 水|お湯 + を|が, target: 틀다}
  - word: 入る|はいる
    pos: verb
    connections:
      - {argument: 風呂|お風呂 + に, target: 하다, particles: に>를, replaces: {argument: 목욕}}
      - {argument: 保険 + に, target: 들다:state}
      - {argument: 手 + に, target: 들어오다}
      - {argument: 目|視界|耳|視野 + に, target: 들어오다}
      - {argument: クラブ|サークル|組合|会|部 + に, target: 가입하다}
      - {argument: 情報|連絡|知らせ|ニュース|注文|予約|収入|給料|風|光|電話|報告|依頼|通報|金 + が, target: 들어오다:state}
      - {argument: ひび|ヒビ|亀裂 + が, target: 가다:state, replaces: {argument: 금}}
      - {argument: 電源|スイッチ|暖房|冷房 + が, target: 켜지다:state}
      - {argument: 予定|用事|仕事 + が, target: 생기다:perfect}
      - {argument: 泥棒|空き巣|強盗 + が, target: 들다}
      - {argument: 情報|金|お金|データ|値 + が, after: ている|てる, target: 들다:state}
      - {argument: CONCRETE|DATA|TEXT|MONEY|何|もの + が, self: continuative, after: ている|てる, sentence: CONTAINER|中|かばん|鞄|バッグ|財布|ポケット|冷蔵庫|袋|料理|スープ, target: 들다:state}
      - {argument: 砂糖|肉|卵|アルコール|カフェイン|牛乳|塩|水|お金|野菜|ミルク + が, target: 들다:state}
      - {argument: 梅雨|時代|世紀|段階|期|年代|季節|後半|シーズン|局面|休み|夏休み + に, target: 접어들다:state}
      - {argument: 今年|月|今月|今週|年 + に, target: 들다}
      - {argument: 位|トップ|ベスト|上位|範囲|圏|部類 + に, target: 들다:state}
      - {argument: お茶|コーヒー + が, target: 준비되다:perfect}
      - {argument: 軍|軍隊 + に, target: 입대하다}
  - word: 入れる|いれる
    pos: verb
    connections:
      - {argument: お茶|茶|コーヒー|紅茶 + を|が, target: 끓이다}
      - {argument: 電源|スイッチ|暖房|冷房|エアコン + を|が, target: 켜다}
      - {argument: 連絡|電話|予約|報告|注文|チェック + を|が, target: 하다}
      - {argument: 力 + を|が, target: 쏟다}
      - {argument: 手 + を|が, target: 보다}
      - {argument: 手 + に, target: 넣다}
      - {argument: 考慮|計算|視野 + に, target: 넣다}
      - {argument: 念頭 + に, target: 두다}
      - {argument: 休憩|休み + を|が, target: 가지다}
      - {argument: 予定 + を|が, target: 잡다}
      - {argument: 票|一票 + を|が, target: 던지다}
      - {argument: 詫び + を|が, target: 하다, replaces: {argument: 사과}}
      - {argument: HUMAN + particle.case を, target: 들이다}
      - {argument: 仲間 + に, target: 끼우다}
      - {argument: 気合|気合い + を|が, target: 넣다}
      - {argument: 要求|意見|忠告 + を|が, target: 받아들이다}
      - {argument: 切れ目|切り込み + を|が, target: 내다, replaces: {argument: 칼집}}
      - {argument: 探り + を, target: 떠보다, particles: に>를, consumes: argument}
      - {argument: 保険 + に, target: 가입시키다}
      - {argument: 学校|大学|幼稚園|保育園 + に, target: 보내다}
      - {argument: ひび|ヒビ + を|が, target: 내다, replaces: {argument: 금}}
  - word: 取り出す
    pos: verb
    connections:
      - {argument: 値|データ|要素|情報|文字列|成分|部分 + を|が, target: 추출하다}
  - word: 引き出す
    pos: verb
    connections:
      - {argument: 預金|貯金|現金 + を|が, target: 인출하다}
      - {argument: $sum-of-money + を, target: 인출하다}
      - {argument: 能力|才能|力|魅力|答え|譲歩|結論|情報|可能性 + を|が, target: 이끌어 내다}
  - word: 呼び出す
    pos: verb
    connections:
      - {argument: HUMAN not 自分|自身 + particle.case を, target: 불러내다}
      - {argument: 記憶|設定|データ + を|が, target: 불러오다}
  - word: 飛び出す
    pos: verb
    connections:
      - {argument: 発言|言葉|話|質問|目|釘|ばね + が, target: 튀어나오다:state}
      - {argument: 道|道路|車道|前 + に, target: 뛰어들다, particles: に>로}
  - word: 生み出す
    pos: verb
    connections:
      - {argument: 利益|価値|雇用|需要|収益 + を, target: 창출하다}
      - {argument: 結果|問題|誤解|格差|傑作 + を, target: 낳다}
  - word: 乗り出す
    pos: verb
    connections:
      - {argument: 身|体 + を|が, target: 내밀다, replaces: {argument: 몸}}
  - word: 差し出す
    pos: verb
    connections:
      - {argument: 命|身 + を|が, target: 바치다}
  - word: 取り込む
    pos: verb
    connections:
      - {argument: 洗濯物|洗濯 + を|が, target: 걷다}
      - {argument: 栄養|酸素|水分|光|需要|空気 + を|が, target: 흡수하다}
      - {argument: 客|層 + を|が, target: 끌어들이다}
      - {argument: HUMAN + particle.case を, target: 끌어들이다}
  - word: 持ち込む
    pos: verb
    connections:
      - {argument: 延長|延長戦|裁判|引き分け|交渉 + に, target: 끌고 가다, particles: に>로}
      - {argument: 問題|話|相談|企画|感情 + を|が, target: 가져오다}
  - word: 打ち込む
    pos: verb
    connections:
      - {argument: 文字|データ|パスワード|コマンド|番号|数字|コード + を|が, target: 입력하다}
      - {argument: 釘|杭|くさび + を|が, target: 박다}
      - {argument: 弾|ミサイル|ボール|球 + を|が, target: 쏘아 넣다}
  - word: 突っ込む
    pos: verb
    connections:
      - {argument: 手|頭|指 + を, target: 집어넣다}
      - {argument: 首 + を, target: 들이밀다, replaces: {argument: 고개}}
      - {argument: VEHICLE + が, target: 돌진하다, particles: に>로}
      - {argument: 点|矛盾|問題|ところ + を, target: 파고들다}
  - word: 落ち込む
    pos: verb
    connections:
      - {argument: 景気|売上|売り上げ|需要|消費|業績|生産|輸出|経済|率|収入 + が, target: 떨어지다:state}
      - {argument: 穴|谷 + に, target: 빠지다:state}
  - word: 飲み込む|呑み込む
    pos: verb
    connections:
      - {argument: 事情|意味|状況|要領|こつ|コツ|話 + を|が, target: 이해하다}
  - word: 申し込む
    pos: verb
    connections:
      - {argument: 結婚 + を|が, target: 하다, replaces: {argument: 청혼}}
      - {argument: 試合|デート|決闘 + を|が, target: 신청하다}
  - word: 込む
    pos: verb
    connections:
      - {argument: 手 + が, target: 많이 가다}
  - word: 込める
    pos: verb
    connections:
      - {argument: 弾|弾丸 + を|が, target: 장전하다}
      - {argument: 力 + を|が, target: 주다}
  - word: 取り入れる
    pos: verb
    connections:
      - {argument: 意見|考え|文化|要素|アイデア|提案 + を|が, target: 받아들이다}
      - {argument: 洗濯物 + を|が, target: 걷다}
      - {argument: 稲 + を|が, target: 거두어들이다}
      - {argument: CROP + を, target: 거두어들이다}
      - {argument: 空気|光|外気 + を|が, target: 들이다}
  - word: 取り上げる|とりあげる
    pos: verb
    connections:
      - {argument: 免許|おもちゃ|武器|財産|携帯|スマホ|権利|土地|パスポート|銃|ナイフ + を|が, target: 빼앗다}
      - {argument: 受話器|ペン + を|が, target: 집어 들다}
      - {argument: 意見|提案|訴え + を|が, target: 받아들이다}
  - word: 取り付ける
    pos: verb
    connections:
      - {argument: 約束|合意|同意|支持|契約|了解|協力 + を|が, target: 얻어 내다}
  - word: 取り組む
    pos: verb
    connections:
      - {argument: 問題|課題|難題 + に, target: 대처하다}
      - {argument: 研究|仕事|勉強|練習 + に, target: 몰두하다}
  - word: 取り戻す
    pos: verb
    connections:
      - {argument: 意識|健康|信頼|元気|体力 + を|が, target: 회복하다}
      - {argument: 遅れ|損失 + を|が, target: 만회하다}
  - word: 引き取る
    pos: verb
    connections:
      - {argument: 息 + を|が, target: 거두다}
      - {argument: 子供|孤児 + を|が, target: 맡다}
      - {argument: KIN|ANIMAL + particle.case を, target: 맡다}
      - {argument: 荷物|商品|遺体 + を|が, target: 인수하다}

  # Up and down
  - word: 上がる|あがる
    pos: verb
    connections:
      - {argument: 雨 + が, target: 그치다:perfect}
      - {argument: 声|歓声|悲鳴|批判|不満|意見 + が, target: 나오다}
      - {argument: 効果|成果|利益|実績 + が, target: 나다}
      - {argument: 腕|実力 + が, target: 늘다:perfect, replaces: {argument: 실력}}
      - {argument: 煙|炎|火の手 + が, target: 치솟다}
      - {argument: 花火 + が, target: 터지다}
      - {argument: 風呂|お風呂|プール|湯 + から, target: 나오다}
      - {argument: 家|部屋 + に, target: 들어가다}
      - {argument: 階|屋上|上|舞台|ステージ|屋根 + に|へ, target: 올라가다:state}
      - {argument: 階段|坂 + を, target: 올라가다}
      - {argument: 気温|温度|熱|血圧|体温|水位|テンション|気分|速度|スピード|確率|精度|性能|効率|レベル + が, target: 올라가다:state}
      - {argument: 小学校|中学|中学校|高校|学校 + に, target: 진학하다}
      - {argument: バッテリー + が, target: 방전되다:perfect}
      - {argument: 名前|名|候補 + が, target: 거론되다}
      - {argument: 人前 + で, target: 긴장하다}
      - {argument: 息 + が, target: 차다}
      - {argument: 頭 + が, target: 들 수 있다:a, particles: が>를, replaces: {argument: 고개}}
  - word: 上げる|あげる
    pos: verb
    connections:
      - {self: あげる, target: 주다, class: GIVING}
      - {argument: 手|腕|足|顔|頭|例|理由|名前|根拠 + を, target: 들다}
      - {argument: 声|大声 + を, target: 높이다, replaces: {argument: 목소리}}
      - {argument: 悲鳴|叫び|歓声|叫び声|奇声 + を, target: 지르다}
      - {argument: 成果|効果|実績|勝利|業績|成績|利益|収益|得点|戦果 + を, target: 거두다}
      - {argument: 値段|価格|料金|給料|賃金|税金|税率|温度|音量|ボリューム|速度|スピード|レベル|金利|幕|旗|腰|ペース|家賃|動画|写真|式|結婚式 + を, target: 올리다}
      - {argument: 効率|精度|質|品質|性能|率|性|度|評価|士気 + を, target: 높이다}
      - {argument: 音 + を, target: 하다, replaces: {argument: 항복}}
      - {argument: 名 + を, target: 떨치다}
      - {argument: 全力|総力 + を, target: 기울이다}
      - {argument: 棚 + に, target: 제쳐 두다, consumes: argument}
      - {argument: 天ぷら|コロッケ + を, target: 튀기다}
      - {argument: 油 + で, target: 튀기다, particles: で>에}
      - {argument: 熱 + を, target: 올리다}
      - {argument: プレゼント|お金|金|餌|えさ|小遣い|お土産|お菓子|花|水 + を, target: 주다, class: GIVING}
      - {argument: HUMAN + に, target: 주다, class: GIVING}
  - word: 挙げる
    pos: verb
    connections:
      - {argument: 式|結婚式 + を|が, target: 올리다}
      - {argument: 成果|実績|勝利|業績|効果|得点|利益|勝|成績 + を|が, target: 거두다}
      - {argument: 全力|総力 + を|が, target: 기울이다}
      - {argument: 犯人 + を|が, target: 검거하다}
      - {argument: 声 + を|が, target: 높이다, replaces: {argument: 목소리}}
      - {argument: 名 + を|が, target: 떨치다}
      - {argument: 兵 + を|が, target: 일으키다, replaces: {argument: 군사}}
      - {after: られる + not ない, target: 꼽다}
      - {argument: ゴール + を|が, target: 넣다}
  - word: 揚げる
    pos: verb
    connections:
      - {argument: 旗|国旗|帆|錨 + を|が, target: 올리다}
      - {argument: 凧|たこ + を|が, target: 날리다}
      - {argument: 花火 + を|が, target: 쏘아 올리다}
  - word: 下がる|さがる
    pos: verb
    connections:
      - {argument: 熱|値段|価格|物価|金利|株価 + が, target: 내리다}
      - {argument: 成績|評価|人気|率|気温|効率|性能|質|順位|体温|血圧|テンション|力 + が, target: 떨어지다:state}
      - {argument: 後ろ|後方|内側 + に|へ|まで, target: 물러서다, particles: に>로}
      - {argument: 頭 + が, target: 숙여지다, replaces: {argument: 고개}}
      - {argument: 天井|軒 + から, target: 매달리다:state, particles: から>에}
  - word: 下げる|さげる
    pos: verb
    connections:
      - {argument: 頭 + を, target: 숙이다, replaces: {argument: 고개}}
      - {argument: 値段|価格|料金|金利|熱|税金|家賃|手|ズボン|値 + を, target: 내리다}
      - {argument: 皿|食器|膳 + を, target: 치우다}
      - {argument: 音量|ボリューム + を, target: 줄이다}
      - {argument: 首|肩 + から|に, target: 걸다, particles: から>에}
      - {argument: 評価|評判|品位|価値 + を, target: 떨어뜨리다}
  - word: 下りる|おりる|降りる
    pos: verb
    connections:
      - {argument: 階段|山|坂|はしご + を, target: 내려가다}
      - {argument: 許可|認可|ビザ|判決 + が, target: 나다}
      - {argument: 保険|保険金|年金|補助金 + が, target: 나오다}
      - {argument: 役|職|座|社長|監督|会長|主役 + を, target: 그만두다}
      - {argument: 勝負|レース|ゲーム|計画 + から|を, target: 빠지다, particles: を>에서}
      - {argument: 山|階|上|屋根|木|空|天 + から, target: 내려오다}
      - {argument: 下|階|地下 + に|へ, target: 내려가다, particles: に>로}
      - {argument: 幕|霜 + が, target: 내리다}
      - {argument: VEHICLE + を|から, target: 내리다, particles: を>에서}
  - word: 下ろす|おろす|降ろす
    pos: verb
    connections:
      - {argument: 預金|貯金|現金 + を|が, target: 찾다}
      - {argument: $sum-of-money + を, target: 찾다}
      - {argument: 腰 + を, target: 앉다:state, consumes: argument}
      - {argument: 大根|しょうが|生姜|にんにく + を|が, target: 갈다}
      - {argument: 子供|子 + particle.case を, target: 내려 주다}
      - {argument: 荷物|荷|リュック + を|が, target: 내려놓다}
  - word: 下る|くだる
    pos: verb
    connections:
      - {argument: 判決|命令|裁定|判断|処分|評価 + が, target: 내려지다}
      - {argument: 時代 + が, target: 지나다}
  - word: 下す
    pos: verb
    connections:
      - {argument: 敵|相手 + particle.case を, target: 꺾다}
      - {argument: TEAM + particle.case を, target: 꺾다}
      - {argument: 腹|お腹 + を, target: 나다, particles: を>가, replaces: {argument: 배탈}}
  - word: 上る|のぼる|昇る|登る
    pos: verb
    connections:
      - {argument: 数|以上 + に, target: 이르다}
      - {argument: NUMBER|UNIT|QUANTITY|counter + に, target: 이르다}
      - {argument: 話題|議題|食卓 + に, target: 오르다}
      - {argument: 太陽|日|月|朝日 + が, target: 뜨다:state}
      - {argument: 階段|坂|川 + を, target: 올라가다}
      - {argument: 煙 + が, target: 피어오르다}
      - {argument: 木|屋根 + に, target: 올라가다:state}
  - word: 落ちる|おちる
    pos: verb
    connections:
      - {argument: 汚れ|染み|シミ|化粧|メイク + が, target: 지워지다}
      - {argument: 色|体重|肉 + が, target: 빠지다}
      - {argument: 恋|罠|わな|穴|眠り|川|池|水|海 + に, target: 빠지다:state}
      - {argument: 日 + が, target: 지다, replaces: {argument: 해}}
      - {argument: 葉|花 + が, target: 지다}
      - {argument: アプリ|サーバー|サーバ|システム|パソコン|回線 + が, target: 다운되다:perfect}
      - {argument: 電源|ブレーカー + が, target: 나가다:perfect}
      - {argument: 雷 + が, target: 떨어지다, replaces: {argument: 벼락}}
      - {argument: 城|都 + が, target: 함락되다}
      - {argument: 手 + に, target: 넘어가다}
      - {argument: 腑 + に, target: 가다, particles: に>가, replaces: {argument: 납득}}
  - word: 落とす|おとす
    pos: verb
    connections:
      - {argument: 財布|鍵|携帯|パスポート|定期|切符|お金|カード + を, target: 잃어버리다}
      - {argument: 命 + を, target: 잃다}
      - {argument: 汚れ|染み|シミ|化粧|メイク + を, target: 지우다}
      - {argument: スピード|速度|体重|音量|ペース + を, target: 줄이다}
      - {argument: 声|照明|明かり|レベル|質 + を, target: 낮추다}
      - {argument: 電源|火 + を, target: 끄다}
      - {argument: 肩 + を, target: 늘어뜨리다}
      - {argument: 影 + を, target: 드리우다}
      - {argument: 単位|試験 + を, target: 놓치다}
      - {argument: 気 + を, target: 낙심하다, consumes: argument}
      - {argument: 城 + を, target: 함락시키다}
      - {argument: アプリ|ファイル|ソフト + を, target: 내려받다}
      - {argument: 試合|セット + を, target: 내주다}
      - {argument: 目|視線 + を, target: 떨구다}
  - word: 降る
    pos: verb
    connections:
      - {argument: 火の粉|灰|星|矢|石 + が, target: 쏟아지다}
  - word: 立ち上げる
    pos: verb
    connections:
      - {argument: パソコン|コンピューター|コンピュータ|システム|サーバー + を|が, target: 켜다}
      - {argument: アプリ|ソフト|ブラウザ|プログラム|プロセス + を|が, target: 실행하다}
      - {argument: サイト|ブログ|ホームページ + を|が, target: 개설하다}
      - {argument: 委員会|チーム|組織 + を|が, target: 발족하다}
  - word: 立ち上がる
    pos: verb
    connections:
      - {argument: パソコン|システム|アプリ|ソフト + が, target: 실행되다}
      - {argument: プロジェクト|事業|組織 + が, target: 출범하다}
      - {argument: 煙|湯気 + が, target: 피어오르다}
  - word: 引き上げる
    pos: verb
    connections:
      - {argument: 税率|金利|価格|料金|賃金|税|年齢|運賃|消費税|関税|給料 + を|が, target: 인상하다}
      - {argument: 軍|部隊|兵 + を|が, target: 철수시키다}
      - {argument: 船|遺体 + を|が, target: 인양하다}
  - word: 打ち上げる
    pos: verb
    connections:
      - {argument: ロケット|衛星|人工衛星|ミサイル|探査機 + を|が, target: 발사하다}
      - {argument: 浜|岸|海岸|浜辺 + に, target: 밀어 올리다, particles: に>로}
  - word: 盛り上がる
    pos: verb
    connections:
      - {argument: 筋肉|土|地面 + が, target: 솟아오르다:state}
      - {argument: 話|会話|議論 + が, target: 무르익다}
      - {argument: 機運|関心|運動|気分 + が, target: 고조되다}
  - word: 盛り上げる
    pos: verb
    connections:
      - {argument: 場|雰囲気|パーティー + を|が, target: 띄우다, replaces: {argument: 분위기}}
      - {argument: 地域|経済|業界|町 + を|が, target: 활성화하다}
  - word: 浮かぶ
    pos: verb
    connections:
      - {argument: 涙 + が, target: 고이다:state}
      - {argument: 水|海|空|湖|川|宙|水面 + に, target: 뜨다:state}
      - {argument: 笑み|微笑|表情 + が, target: 번지다}
      - {argument: 島|船|ボート|雲 + が, target: 뜨다:state}
      - {argument: VEHICLE + が, target: 뜨다:state}
  - word: 浮かべる
    pos: verb
    connections:
      - {argument: 笑み|微笑|表情|笑顔|微笑み|笑い + を|が, target: 짓다}
      - {argument: 涙 + を|が, target: 글썽이다}
      - {argument: 頭|心|脳裏 + に, target: 떠올리다}
  - word: 浮く
    pos: verb
    connections:
      - {argument: 時間 + が, target: 남다}
      - {argument: $sum-of-money + が, target: 남다}
      - {argument: 周り|クラス|周囲|職場 + から|で, target: 겉돌다}
  - word: 沈む
    pos: verb
    connections:
      - {argument: 日|太陽|夕日|月 + が, target: 지다}
      - {argument: 船|タイタニック + が, target: 침몰하다}
      - {argument: 悲しみ|思い|物思い|闇 + に, target: 잠기다:state}

  # Pulling, cutting, striking
  - word: 引く|ひく
    pos: verb
    connections:
      - {argument: 風邪|かぜ|カゼ + を, target: 걸리다:perfect, particles: を>에}
      - {argument: 線|下線|ライン|境界|一線|アンダーライン + を, target: 긋다}
      - {argument: 辞書|辞典|索引 + を, target: 찾다}
      - {argument: くじ|おみくじ|カード|籤|ガチャ + を, target: 뽑다}
      - {argument: 数|値|税金|手数料|分|額 + particle.case を, target: 빼다}
      - {argument: NUMBER + particle.case を, target: 빼다}
      - {argument: カーテン|幕 + を, target: 치다}
      - {argument: 引き金|ひも|紐|ロープ|綱|レバー|弓|ドア|椅子|糸|顎|あご + を, target: 당기다}
      - {argument: 油 + を, target: 두르다}
      - {argument: 水道|電話|ガス|電気|回線 + を, target: 놓다}
      - {argument: 血 + を, target: 이어받다:perfect}
      - {argument: 例 + を, target: 들다}
      - {argument: 言葉|一節 + を, target: 인용하다}
      - {argument: 身 + を, target: 물러나다, consumes: argument}
      - {argument: 手 + particle.case を, target: 떼다}
      - {argument: 手 + を, before: の + 手 + を, target: 끌다}
      - {argument: 熱 + が, target: 내리다}
      - {argument: 潮|水|腫れ|波 + が, target: 빠지다}
      - {argument: 痛み|汗|血の気 + が, target: 가시다}
      - {argument: 尾 + を, target: 남기다, replaces: {argument: 여운}}
      - {argument: ピアノ|ギター + を, target: 치다}
      - {argument: INSTRUMENT + を, target: 치다}
      - {argument: バイオリン|ヴァイオリン|チェロ + を, target: 켜다}
      - {argument: 豆|コーヒー|肉 + を, target: 갈다}
      - {argument: 後|あと + に, target: 물러서다, particles: に>로}
      - {argument: 図面|設計図 + を, target: 그리다}
  - word: 弾く
    pos: verb
    connections:
      - {argument: バイオリン|ヴァイオリン|チェロ|ビオラ + を|が, target: 켜다}
      - {argument: 曲|楽器|ハープ|琴 + を|が, target: 연주하다}
      - {argument: MUSIC + を, target: 연주하다}
      - {argument: 水|雨|油|弾 + を|が, target: 튕겨 내다}
      - {argument: 指|弦|そろばん + を|が, target: 튕기다}
  - word: 切る|きる
    pos: verb
    connections:
      - {argument: 電話|縁|関係|通話|接続|回線|連絡|手形|小切手|テープ|言葉|伝票 + を|が, target: 끊다}
      - {argument: 電源|スイッチ|エンジン|エアコン|テレビ|暖房|冷房|通知|マイク|ライト + を|が, target: 끄다}
      - {argument: 爪 + を|が, target: 깎다}
      - {argument: 指|手首|木|首筋 + を|が, target: 베다}
      - {argument: 手 + を|が, target: 끊다}
      - {argument: 野菜|肉|玉ねぎ + を|が, target: 썰다}
      - {argument: VEGETABLE|MEAT + を, target: 썰다}
      - {argument: 水|水気|油|水分 + を|が, target: 빼다}
      - {argument: ハンドル|舵 + を|が, target: 꺾다}
      - {argument: スタート + を|が, target: 끊다}
      - {argument: シャッター + を|が, target: 누르다}
      - {argument: カード|トランプ + を|が, target: 섞다}
      - {argument: 封 + を|が, target: 뜯다}
      - {argument: 期限 + を|が, target: 정하다}
      - {argument: 口火 + を|が, target: 떼다, replaces: {argument: 첫마디}}
      - {argument: 風|空 + を|が, target: 가르다}
      - {argument: 十字 + を|が, target: 긋다, replaces: {argument: 성호}}
      - {argument: 先頭|トップ + を|が, target: 달리다}
      - {argument: 白|しら + を|が, target: 떼다, replaces: {argument: 시치미}}
      - {argument: 秒|割|パーセント + particle.case を, target: 밑돌다}
      - {argument: CURRENCY + particle.case を, target: 밑돌다}
  - word: 切れる|きれる
    pos: verb
    connections:
      - {argument: 電池|バッテリー|充電 + が, target: 다 되다:perfect}
      - {argument: 期限|契約|有効期限|期間|ビザ|保証|免許|任期|ライセンス|セッション + が, target: 만료되다:perfect}
      - {argument: 賞味期限 + が, target: 지나다:perfect}
      - {argument: 在庫|ガソリン|燃料|インク|薬|タバコ|たばこ|紙|ガス + が, target: 떨어지다:perfect}
      - {argument: SEASONING + が, target: 떨어지다:perfect}
      - {argument: 電球|ヒューズ|電源 + が, target: 나가다:perfect}
      - {argument: 息 + が, target: 차다}
      - {argument: 頭 + が, target: 좋다:a}
      - {argument: ナイフ|包丁|はさみ|ハサミ|刀|刃 + が, target: 들다}
      - {argument: 電話|接続|通信|回線|縁|連絡 + が, target: 끊기다:state}
      - {argument: 麻酔|集中力|緊張 + が, target: 풀리다}
      - {argument: 唇|指|皮膚 + が, target: 찢어지다:state}
  - word: 切り替える
    pos: verb
    connections:
      - {argument: 気持ち|頭|考え + を, target: 바꾸다, particles: に>로}
  - word: 打つ|うつ
    pos: verb
    connections:
      - {argument: 注射|ワクチン|鍼|麻酔|点滴 + を, target: 맞다}
      - {argument: 釘|杭|くぎ + を, target: 박다}
      - {argument: 心|胸 + を, target: 울리다}
      - {argument: 手|先手|対策 + を, target: 쓰다}
      - {argument: 碁|囲碁 + を, target: 두다}
      - {argument: 終止符|ピリオド|点|句読点 + を, target: 찍다}
      - {argument: 頭|腰|膝|背中|肘 + を, target: 부딪치다}
      - {argument: メール|電報 + を, target: 보내다}
      - {argument: 文字|パスワード|コマンド|文章 + を, target: 입력하다}
      - {argument: 相槌|相づち + を, target: 치다, replaces: {argument: 맞장구}}
      - {argument: 脈 + を, target: 뛰다, particles: を>가}
      - {argument: 寝返り + を, target: 뒤척이다, replaces: {argument: 몸}}
      - {argument: そば|蕎麦|うどん|麺 + を, target: 뽑다}
      - {argument: 広告 + を, target: 내다}
      - {argument: 芝居|博打|ばくち + を, target: 하다}
      - {argument: 水 + を, target: 뿌리다}
      - {argument: 銃|鉄砲|ピストル|大砲 + を, target: 쏘다}
      - {argument: 雨 + に, target: 적시다}
      - {argument: 舌鼓 + を, target: 다시다, replaces: {argument: 입맛}}
      - {argument: 布石 + を, target: 깔다}
  - word: 叩く|たたく
    pos: verb
    connections:
      - {argument: 手|太鼓|ドラム|キーボード|キー + を|が, target: 치다}
      - {argument: 頬|顔|頭|尻 + を|が, target: 때리다}
      - {argument: HUMAN + particle.case を, target: 때리다}
      - {argument: ネット|マスコミ|メディア|世間 + で|に, target: 비난하다}
      - {argument: 陰口|無駄口|軽口 + を|が, target: 하다}
      - {argument: 大口 + を|が, target: 치다, replaces: {argument: 큰소리}}
  - word: 当たる|あたる
    pos: verb
    connections:
      - {argument: 宝くじ|くじ|抽選|懸賞 + が|に, target: 당첨되다:perfect, particles: が>에}
      - {argument: 日|光|日光|日差し|陽 + が, target: 들다}
      - {argument: 風|火|日|日光|光 + に, target: 쐬다, particles: に>를}
      - {argument: 雨|ボール|弾|矢|石 + に, target: 맞다}
      - {argument: 予想|予報|予感|勘|予測|予言|占い|天気予報 + が, target: 들어맞다}
      - {argument: 罰|ばち|バチ + が, target: 받다, particles: が>를}
      - {argument: 壁|岩|柱|天井 + に, target: 부딪치다}
      - {argument: 任務|警備|捜査|治療|指導|対応|調査|業務|救助|運営|作業|看護|交渉|任|警戒 + に, target: 맡다, particles: に>를}
      - {argument: 辞書|資料|文献|原典 + に|を, target: 찾아보다, particles: に>를}
      - {argument: 牡蠣|カキ|ふぐ + に, target: 탈이 나다}
      - {argument: 映画|商売|企画|芝居 + が, target: 히트하다}
      - {argument: 違反|侵害|行為|周年|目|倍|部分|割|もの|祖先|子孫|前身 + に, target: 해당하다}
      - {argument: KIN|TIME|POSITION|DIRECTION|CRIME|RATE|CURRENCY + に, target: 해당하다}
      - {argument: 手|足|肘|体 + が, target: 닿다}
  - word: 当てる|あてる
    pos: verb
    connections:
      - {argument: 手|耳|額|口|胸|タオル|ハンカチ|定規|布 + を|に, target: 대다}
      - {argument: 光|ライト|スポットライト|照明|スポット + を|が, target: 비추다}
      - {argument: 焦点|ピント|照準 + を|が, target: 맞추다}
      - {argument: 日|日光|風 + に, target: 쬐다}
      - {argument: 宝くじ|くじ + を, target: 당첨되다, particles: を>에}
      - {argument: 費用|返済|資金|支払い|時間|購入|生活費 + に, target: 충당하다}
      - {argument: 漢字|字|訳語 + を|が, target: 붙이다}
  - word: 押す|おす
    pos: verb
    connections:
      - {argument: ドア|扉|車|カート|背中|自転車|ベビーカー|車椅子|戸|台車 + を, target: 밀다}
      - {argument: HUMAN + particle.case を, target: 밀다}
      - {argument: 判|判子|はんこ|ハンコ|印鑑|印|スタンプ|烙印|拇印 + を, target: 찍다}
      - {argument: 念 + を, target: 하다, replaces: {argument: 다짐}}
      - {argument: 太鼓判 + を, target: 보증하다, particles: に>를, consumes: argument}
      - {argument: 時間|予定 + が, target: 밀리다:state}
      - {argument: 病気|反対 + を, target: 무릅쓰다}
  - word: 押さえる|おさえる
    pos: verb
    connections:
      - {argument: 要点|ポイント|基本|基礎 + を|が, target: 파악하다}
      - {argument: 証拠|場所|会場|席|部屋|チケット|日程 + を|が, target: 확보하다}
      - {argument: 犯人|現場 + を|が, target: 붙잡다}
      - {argument: 耳|口|鼻 + を|が, target: 막다}
  - word: 抑える|おさえる
    pos: verb
    connections:
      - {argument: 怒り|涙|笑い|感情|気持ち|衝動|興奮|欲望 + を|が, target: 억누르다}
      - {argument: 出費|支出|消費|量 + を|が, target: 줄이다}
      - {argument: $sum-of-money + を, target: 줄이다}
      - {argument: 価格|値段|声|音 + を|が, target: 낮추다}
      - {argument: 痛み|炎症|咳|かゆみ + を|が, target: 가라앉히다}
      - {argument: 打線|相手|反撃 + を|が, target: 막다}
      - {argument: 最小限|最低限 + に, target: 줄이다, particles: に>로}
  - word: 押し付ける|押しつける
    pos: verb
    connections:
      - {argument: 責任|仕事|役|面倒|負担 + を|が, target: 떠넘기다}
      - {argument: 壁|床|地面 + に, target: 밀어붙이다}
      - {argument: 顔|体|唇 + を|が, target: 바짝 대다}
  - word: 抜く|ぬく
    pos: verb
    connections:
      - {argument: 歯|栓|釘|刀|剣|草|雑草|毛|プラグ|コンセント|血|白髪|コルク|とげ + を|が, target: 뽑다}
      - {argument: 朝食|食事|昼食|夕食|朝ご飯|ご飯|飯 + を|が, target: 거르다}
      - {argument: 手 + を, target: 대충 하다, consumes: argument}
      - {argument: 気 + を|が, target: 놓다, replaces: {argument: 마음}}
      - {argument: 記録 + particle.case を, target: 제치다}
      - {argument: HUMAN|CAR|COUNTRY + particle.case を, target: 제치다}
      - {argument: 群 + を, target: 뛰어나다:a, consumes: argument}
      - {argument: 度肝 + を|が, target: 서늘하게 하다, replaces: {argument: 간담}}
  - word: 抜ける|ぬける
    pos: verb
    connections:
      - {argument: トンネル|森|道|路地|林|門|公園|商店街|改札|市街|街 + particle.case を, target: 빠져나가다}
      - {argument: 会議|チーム|グループ|組織|ループ|列|ブロック + particle.case を, target: 빠져나오다, particles: を>에서}
      - {argument: 癖|疲れ|酒|習慣 + が, target: 가시다}
      - {argument: 腰 + が, target: 풀리다, replaces: {argument: 다리}}
      - {argument: 間 + が, target: 빠지다:perfect, replaces: {argument: 얼}}
      - {argument: 床|底 + が, target: 꺼지다:state}
  - word: 破る
    pos: verb
    connections:
      - {argument: 約束|規則|ルール|法律|契約|誓い|協定|規約|掟|法|校則|条約|期限 + を|が, target: 어기다}
      - {argument: 紙|手紙|服|袋|封筒|写真|ページ|障子|ノート|布 + を|が, target: 찢다}
      - {argument: 敵|相手|強豪 + を|が, target: 꺾다}
      - {argument: AGENT|COUNTRY + particle.case を, target: 꺾다}
      - {argument: ドア|扉|窓|壁|金庫 + を|が, target: 부수다}
  - word: 破れる
    pos: verb
    connections:
      - {argument: 夢|恋|均衡 + が, target: 깨지다:state}
      - {argument: 試合|戦い|決勝 + に|で, target: 패하다}
  - word: 割る
    pos: verb
    connections:
      - {argument: ガラス|皿|卵|窓|コップ|花瓶|茶碗|鏡|氷|窓ガラス|瓶|グラス|殻|カップ + を|が, target: 깨다}
      - {argument: 薪|竹|木|スイカ + を|が, target: 쪼개다}
      - {argument: 水|湯|お湯|ソーダ|炭酸 + で, target: 희석하다}
      - {argument: 口 + を|が, target: 열다}
      - {argument: 腹 + を|が, target: 터놓다, replaces: {argument: 속}}
      - {argument: 定員|過半数 + particle.case を, target: 밑돌다}
      - {argument: CURRENCY + particle.case を, target: 밑돌다}
  - word: 割れる
    pos: verb
    connections:
      - {argument: 意見|票|評価|党|判断|見方 + が, target: 갈리다}
      - {argument: 地面|大地|唇|氷 + が, target: 갈라지다:state}
      - {argument: 身元|正体 + が, target: 밝혀지다}
  - word: 折る
    pos: verb
    connections:
      - {argument: 骨|腕|足|脚|歯|肋骨|鉛筆 + を|が, target: 부러뜨리다}
      - {argument: 枝|花|木|鼻 + を|が, target: 꺾다}
      - {argument: 指 + を|が, target: 꼽다}
      - {argument: 膝|腰 + を|が, target: 굽히다}
  - word: 折れる
    pos: verb
    connections:
      - {argument: 右|左 + に|へ, target: 꺾다, particles: に>로}
      - {argument: 心 + が, target: 꺾이다}
      - {argument: HUMAN + particle.case が, target: 양보하다}
  - word: 削る
    pos: verb
    connections:
      - {argument: 予算|費用|経費|時間|人員|コスト|睡眠 + を|が, target: 줄이다}
      - {argument: 文|項目|名前|部分|文字|行 + を|が, target: 삭제하다}
  - word: 刻む
    pos: verb
    connections:
      - {argument: 野菜|ねぎ|ネギ|玉ねぎ|にんにく|キャベツ + を|が, target: 잘게 썰다}
      - {argument: VEGETABLE + を, target: 잘게 썰다}
      - {argument: リズム + を|が, target: 타다}
  - word: 刺す
    pos: verb
    connections:
      - {argument: 蚊|虫|ダニ + に|が, target: 물다}
      - {argument: 蜂|ハチ|クラゲ + に|が, target: 쏘다}
      - {argument: 釘 + を, target: 박다}
      - {argument: とどめ|止め + を, target: 가하다, replaces: {argument: 결정타}}
      - {argument: プラグ|ケーブル|ピン|針|串 + を, target: 꽂다}
  - word: 差す|さす
    pos: verb
    connections:
      - {argument: 傘|日傘 + を, target: 쓰다}
      - {argument: 目薬|油 + を, target: 넣다}
      - {argument: 水 + を, target: 끼얹다, replaces: {argument: 찬물}}
      - {argument: 嫌気 + が, target: 나다, replaces: {argument: 싫증}}
      - {argument: 刀 + を, target: 차다}
      - {argument: 花|かんざし|鍵|プラグ + を, target: 꽂다}
      - {argument: 魔 + が, target: 끼다}
      - {argument: 赤み + が, target: 돌다}
      - {argument: 将棋 + を, target: 두다}
  - word: 指す
    pos: verb
    connections:
      - {argument: 将棋|チェス + を|が, target: 두다}
      - {argument: 生徒|学生 + particle.case を, target: 지명하다}
  - word: 掘る
    pos: verb
    connections:
      - {argument: 芋|いも|石炭|金|じゃがいも + を|が, target: 캐다}
      - {argument: トンネル + を|が, target: 뚫다}
  - word: 刈る
    pos: verb
    connections:
      - {argument: 髪|芝|芝生|毛|頭 + を|が, target: 깎다}
  - word: 絞る|しぼる|搾る
    pos: verb
    connections:
      - {argument: タオル|雑巾|レモン|汁|乳|油|果汁|牛乳|布 + を|が, target: 짜다}
      - {argument: 知恵|頭|声|力 + を|が, target: 짜내다}
      - {argument: 音量|ボリューム|火 + を|が, target: 줄이다}
      - {argument: 的|焦点|狙い + を|が, target: 맞추다}
  - word: 張る|はる
    pos: verb
    connections:
      - {argument: 氷 + が, target: 얼다:state}
      - {argument: 根 + を, target: 내리다}
      - {argument: 胸 + を, target: 펴다}
      - {argument: 意地|見栄|虚勢|欲 + を, target: 부리다}
      - {argument: 水|湯|お湯 + を, target: 채우다}
      - {argument: ポスター|切手|シール|紙|ラベル|写真|タイル + を, target: 붙이다}
      - {argument: リンク|体|命 + を, target: 걸다}
      - {argument: 肩 + が, target: 뻐근하다:a}
      - {argument: 腹|お腹 + が, target: 더부룩하다:a}
      - {argument: 値|値段 + が, target: 비싸다:a, replaces: {argument: 값}}
      - {argument: 気 + が, target: 긴장되다, consumes: argument}
      - {argument: 声 + を, target: 높이다, replaces: {argument: 목소리}}
      - {argument: 伏線 + を, target: 깔다}
  - word: 貼る
    pos: verb
    connections:
      - {argument: リンク + を|が, target: 걸다}
  - word: 振る|ふる
    pos: verb
    connections:
      - {argument: 首|頭 + を|が, target: 젓다, replaces: {argument: 고개}}
      - {argument: 塩|こしょう|胡椒 + を|が, target: 뿌리다}
      - {argument: SEASONING + を, target: 뿌리다}
      - {argument: バット|剣|刀|ラケット|棒 + を|が, target: 휘두르다}
      - {argument: さいころ|サイコロ|ダイス|話|話題 + を|が, target: 던지다}
      - {argument: 番号 + を|が, target: 매기다}
      - {argument: 仮名|ルビ|ふりがな + を|が, target: 달다}
      - {argument: 仕事|役 + を|が, target: 맡기다}
      - {argument: 棒 + に, target: 날리다, consumes: argument}
      - {argument: 彼女|彼|彼氏|恋人|男|女 + を|に, target: 차다}
  - word: 投げる
    pos: verb
    connections:
      - {argument: 試合|勝負|さじ|匙 + を|が, target: 포기하다}
  - word: 蹴る
    pos: verb
    connections:
      - {argument: 要求|提案|申し出|誘い|オファー + を|が, target: 거절하다}
      - {argument: 席 + を|が, target: 박차다}
  - word: 踏む
    pos: verb
    connections:
      - {argument: 手続き|手順|段階|過程 + を|が, target: 거치다}
      - {argument: 経験|場数 + を|が, target: 쌓다}
      - {argument: 韻 + を|が, target: 맞추다}
      - {argument: 地団駄 + を|が, target: 동동 구르다, replaces: {argument: 발}}
  - word: 潰す|つぶす
    pos: verb
    connections:
      - {argument: 時間|暇 + を|が, target: 때우다, replaces: {argument: 시간}}
      - {argument: 会社|店|計画|チャンス|機会|才能|企画 + を|が, target: 망치다}
      - {argument: 顔|面子|メンツ + を|が, target: 구기다, replaces: {argument: 체면}}
      - {argument: 缶|箱|ペットボトル + を|が, target: 찌그러뜨리다}
      - {argument: 虫|バグ + を|が, target: 잡다}
      - {argument: にきび|ニキビ + を|が, target: 짜다}
  - word: 潰れる|つぶれる
    pos: verb
    connections:
      - {argument: 会社|店|銀行|企業|工場 + が, target: 망하다:perfect}
      - {argument: 計画|予定|企画|チャンス|話 + が, target: 무산되다:perfect}
      - {argument: 声|喉 + が, target: 쉬다:perfect, replaces: {argument: 목}}
      - {argument: 家|建物 + が, target: 무너지다:state}
      - {argument: 一日|休み|休日|時間 + が, target: 날아가다}
  - word: 崩す|くずす
    pos: verb
    connections:
      - {argument: 体調|健康|調子 + を|が, target: 해치다, replaces: {argument: 건강}}
      - {argument: バランス|均衡 + を|が, target: 잃다}
      - {argument: 札|円|お金|金 + を|が, target: 헐다}
      - {argument: 姿勢|態度|表情 + を|が, target: 흐트러뜨리다}
      - {argument: 足|膝 + を|が, target: 편히 하다}
  - word: 崩れる
    pos: verb
    connections:
      - {argument: 天気|天候|体調 + が, target: 나빠지다}
      - {argument: 化粧|メイク + が, target: 지워지다}
      - {argument: 形|姿勢|レイアウト|表示|リズム|髪型 + が, target: 흐트러지다:state}
  - word: 壊す
    pos: verb
    connections:
      - {argument: お腹|腹|おなか + を, target: 나다, particles: を>가, replaces: {argument: 배탈}}
      - {argument: 体|健康 + を, target: 해치다}
      - {argument: 雰囲気|関係|夢|イメージ|ムード|縁談 + を, target: 깨다}
      - {argument: 時計|パソコン|カメラ|機械|おもちゃ + を, target: 망가뜨리다}
      - {argument: DEVICE + を, target: 망가뜨리다}
      - {argument: 家|建物|壁 + を, target: 허물다}
      - {argument: BUILDING + を, target: 허물다}
  - word: 壊れる
    pos: verb
    connections:
      - {argument: エアコン|冷蔵庫|テレビ|機械|エレベーター|洗濯機 + が, target: 고장 나다:perfect}
      - {argument: DEVICE|VEHICLE + が, target: 고장 나다:perfect}
      - {argument: 家|建物|橋|壁|ドア + が, target: 부서지다:state}
      - {argument: BUILDING + が, target: 부서지다:state}
      - {argument: 関係|夢|雰囲気|友情|家庭 + が, target: 깨지다:state}
      - {argument: ファイル|データ + が, target: 손상되다:state}
      - {argument: DATA + が, target: 손상되다:state}
  - word: 倒す
    pos: verb
    connections:
      - {argument: 政府|政権|幕府|体制|内閣 + を|が, target: 무너뜨리다}
      - {argument: 椅子|シート|座席|背もたれ + を|が, target: 젖히다}
      - {argument: 花瓶|コップ|瓶|自転車 + を|が, target: 넘어뜨리다}
  - word: 倒れる
    pos: verb
    connections:
      - {argument: 政府|政権|内閣|幕府|建物|家|塀 + が, target: 무너지다:state}
      - {argument: 会社|企業 + が, target: 도산하다}
  - word: 殺す
    pos: verb
    connections:
      - {argument: 感情 + を|が, target: 억누르다}

  # Standing, moving, passing
  - word: 立つ|たつ
    pos: verb
    connections:
      - {argument: 腹 + が, target: 나다, replaces: {argument: 화}}
      - {argument: 役 + に, target: 되다, particles: に>가, replaces: {argument: 도움}}
      - {argument: 鳥肌 + が, target: 돋다, replaces: {argument: 소름}}
      - {argument: 噂|うわさ|評判|湯気|煙|音|匂い + が, target: 나다}
      - {argument: 波|泡|ほこり|波風 + が, target: 일다}
      - {argument: 席 + particle.case を, target: 뜨다}
      - {argument: 目処|めど|見通し|計画|予定|面目|顔|見込み + が, target: 서다}
      - {argument: 時|月日 + が, target: 지나다:perfect}
      - {argument: $clock-span + が, target: 지나다:perfect}
      - {before: $clock-span, target: 지나다:perfect}
      - {argument: 腕 + が, target: 좋다:a, replaces: {argument: 솜씨}}
      - {argument: 弁 + が, target: 좋다:a, replaces: {argument: 언변}}
      - {argument: 気 + が, target: 곤두서다:state, replaces: {argument: 신경}}
      - {argument: 歯 + が, target: 되다, replaces: {argument: 상대}}
      - {argument: 家|ビル|建物 + が, target: 들어서다:state}
      - {argument: 苦境|窮地|岐路 + に, target: 서다:state}
      - {argument: REGION|STATION + particle.case を, target: 떠나다}
  - word: 立てる|たてる
    pos: verb
    connections:
      - {argument: 音|声|足音|物音|泡|湯気|寝息 + を|が, target: 내다}
      - {argument: 腹 + を|が, target: 내다, replaces: {argument: 화}}
      - {argument: 噂|うわさ + を|が, target: 퍼뜨리다}
      - {argument: 波風|波|ほこり + を|が, target: 일으키다}
      - {argument: 誓い + を|が, target: 하다}
      - {argument: 生計|暮らし + を|が, target: 꾸리다}
      - {argument: 聞き耳 + を|が, target: 기울이다, replaces: {argument: 귀}}
      - {argument: 顔 + を|が, target: 세우다, replaces: {argument: 체면}}
      - {argument: 役 + に, target: 활용하다, consumes: argument}
      - {argument: 家|ビル + を|が, target: 짓다}
      - {argument: 身 + を, target: 출세하다, consumes: argument}
      - {argument: スレッド|スレ + を|が, target: 만들다}
  - word: 建てる
    pos: verb
    connections:
      - {argument: 碑|像|銅像|塔|国|記念碑|墓 + を|が, target: 세우다}
  - word: 置く|おく
    pos: verb
    connections:
      - {argument: 机|テーブル|棚|床|上|台|椅子|横|前|そば|隅|玄関|ここ|そこ|皿 + に, target: 놓다}
      - {argument: 受話器|ペン|筆|箸|荷物|グラス + を|が, target: 내려놓다}
  - word: 進む|すすむ
    pos: verb
    connections:
      - {argument: 研究|開発|工事|作業|計画|準備|交渉|議論|調査|捜査|化|建設|整備|話|仕事|会議|検討|協議|改革|プロジェクト|手続き|導入|普及|病気|症状|老化|処理|事業|復興|再編|破壊|分析 + が, target: 진행되다}
      - {argument: ACTION + が, target: 진행되다}
      - {argument: 技術|医学|科学|文明|文化|医療|考え + が, target: 발달하다:perfect}
      - {argument: 時計 + が, target: 빠르다:a}
      - {argument: 大学|高校|大学院|学部|中学 + に|へ, target: 진학하다}
      - {argument: 決勝|準決勝|戦|本選|プレーオフ|決勝戦 + に|へ, target: 진출하다}
      - {argument: 気 + が, target: 내키다, replaces: {argument: 마음}}
      - {argument: 食|食欲|箸 + が, target: 당기다, replaces: {argument: 입맛}}
      - {argument: 次|ステップ|段階|章|ページ|画面 + に|へ, target: 넘어가다, particles: に>로}
      - {argument: 円安|円高|インフレ|汚染|過疎|不況 + が, target: 심해지다}
      - {argument: 理解 + が, target: 깊어지다}
      - {argument: 前|先|奥 + に|へ, target: 나아가다, particles: に>로}
      - {argument: DIRECTION + に|へ, target: 나아가다, particles: に>로}
      - {argument: ROAD + particle.case を, target: 가다}
      - {argument: セクション|節|手順|項目|レジ + に|へ, target: 넘어가다, particles: に>로}
  - word: 進める
    pos: verb
    connections:
      - {argument: 計画|改革|政策|化|事業|開発|導入|建設|整備|戦略|取り組み|連携 + を|が, target: 추진하다}
      - {argument: 時計|針 + を|が, target: 앞당기다}
      - {argument: 歩|足|駒 + を|が, target: 옮기다}
      - {argument: 車|船|軍|兵 + を|が, target: 전진시키다}
  - word: 勧める|すすめる|薦める
    pos: verb
    connections:
      - {argument: 本|映画|店|商品|ホテル|レストラン + を|が, target: 추천하다}
      - {argument: BOOK|FILM + を, target: 추천하다}
  - word: 通る|とおる
    pos: verb
    connections:
      - {argument: 試験|審査|面接|検査|予選 + に|を, target: 통과하다, particles: に>를}
      - {argument: 法案|案|予算|議案|企画|提案|申請|テスト + が, target: 통과되다}
      - {argument: 意見|要求|主張|言い訳|わがまま|希望 + が, target: 받아들여지다}
      - {argument: 風|意味|電気|話|理屈|空気|血 + が, target: 통하다}
      - {argument: 筋 + が, target: 맞다, particles: が>에, replaces: {argument: 이치}}
      - {argument: 火 + が, target: 익다:perfect, consumes: argument}
      - {argument: 声 + が, target: 잘 들리다}
      - {argument: 鉄道|バス|電車|地下鉄 + が, target: 다니다}
      - {argument: 道|道路|線|トンネル + particle.case が, target: 지나다}
      - {argument: 名|名前 + で, target: 통하다}
      - {argument: 喉|のど + を, target: 넘어가다, particles: を>로}
  - word: 通す|とおす
    pos: verb
    connections:
      - {argument: 目 + を, target: 훑어보다, particles: に>를, consumes: argument}
      - {argument: 火 + を, target: 익히다, particles: に>를, consumes: argument}
      - {argument: 糸|ひも|紐 + を|が, target: 꿰다}
      - {argument: 袖|腕 + を|が, target: 넣다, replaces: {argument: 팔}}
      - {argument: 意見|主張|意志|我|わがまま|信念 + を|が, target: 관철하다}
      - {argument: 法案|予算|企画|案 + を|が, target: 통과시키다}
      - {argument: 筋 + を|が, target: 지키다, replaces: {argument: 도리}}
      - {argument: 部屋|応接室|奥|席 + に|へ, target: 안내하다, particles: に>로}
      - {argument: 電気|熱|電流 + を|が, target: 전달하다}
      - {argument: 話 + を|が, target: 해 두다}
      - {argument: HUMAN|ORGANIZATION|MEDIA|ACTION|INFORMATION|TIME + particle.case を, target: 통하다}
  - word: 通う
    pos: verb
    connections:
      - {argument: 血|心|気持ち|電気 + が, target: 통하다}
  - word: 通ずる|通じる
    pos: verb
    connections:
      - {argument: 電話 + が, target: 연결되다}
      - {argument: 事情|歴史|文学|法律|内情 + に, target: 정통하다:a}
      - {argument: 道|道路|通路|ドア|階段|トンネル + が, target: 이어지다:state, particles: に>로}
  - word: 渡る|わたる
    pos: verb
    connections:
      - {argument: 海外|島|大陸|ヨーロッパ + に|へ, target: 건너가다, particles: に>로}
      - {argument: COUNTRY|CITY + に|へ, target: 건너가다, particles: に>로}
      - {argument: 手|人手 + に, target: 넘어가다:state}
      - {argument: 長期|多岐|範囲|全体|全般|分野|回|度|世紀|世代|生涯|将来|全域|長年|長期間|広範囲|キロ + に, target: 걸치다}
      - {argument: $clock-span + に, target: 걸치다}
      - {argument: 世|世間 + を, target: 살아가다}
  - word: 渡す
    pos: verb
    connections:
      - {argument: 引数|値|データ|パラメータ|オブジェクト|関数|文字列|リスト + を|に, target: 전달하다}
      - {argument: foreign|variable + を|に, target: 전달하다}
      - {argument: 関数|メソッド|コンストラクタ + に, target: 전달하다}
      - {argument: 権利|政権|土地|犯人|身柄|主導権|バトン + を|が, target: 넘기다}
      - {argument: 橋|板 + を|が, target: 놓다}
  - word: 過ぎる|すぎる
    pos: verb
    connections:
      - {argument: 冗談|言葉|度|いたずら|わがまま + が, target: 지나치다:a}
      - {argument: 時|歳|才 + particle.case を, target: 넘다:perfect}
      - {argument: CLOCK + particle.case を, target: 넘다:perfect}
  - word: 越える|超える|こえる
    pos: verb
    connections:
      - {argument: 想像|予想|理解|限界|常識|期待|世代|時代|枠|立場 + を, target: 뛰어넘다}
      - {argument: 上限|制限|定員|予算|容量|基準|許容量|最大値 + を, target: 초과하다}
  - word: 越す
    pos: verb
    connections:
      - {argument: 冬|夏 + を, target: 나다}
      - {argument: 年|峠 + を, target: 넘기다}
      - {argument: 先 + を, target: 치다, replaces: {argument: 선수}}
      - {argument: 隣|郊外|新居 + に|へ, target: 이사하다, particles: に>로}
      - {argument: CITY + に|へ, target: 이사하다, particles: に>로}
  - word: 回る|まわる
    pos: verb
    connections:
      - {argument: 目 + が, target: 돌다}
      - {argument: 酔い|酒 + が, target: 오르다, replaces: {argument: 취기}}
      - {argument: 毒|火 + が, target: 퍼지다}
      - {argument: 頭|舌|モーター|扇風機|機械|仕事|経済 + が, target: 돌아가다}
      - {argument: 手|気 + が, target: 미치다}
      - {argument: 各地|世界|国|店|観光地|全国|名所|市内|寺|得意先 + を, target: 돌아다니다}
      - {argument: 時 + particle.case を, target: 넘다}
      - {argument: CLOCK + particle.case を, target: 넘다}
      - {argument: 反対|敵|側|味方|守り|賛成 + に, target: 돌아서다, particles: に>로}
      - {argument: 順番|番|つけ|ツケ + が, target: 돌다}
  - word: 回す|まわす
    pos: verb
    connections:
      - {argument: 手 + を|が, target: 쓰다}
      - {argument: 気 + を|が, target: 쓰다, replaces: {argument: 신경}}
      - {argument: 後|後回し|明日|来週 + に, target: 미루다, particles: に>로}
      - {argument: 敵 + に, target: 돌리다, particles: に>로}
  - word: 巡る|めぐる
    pos: verb
    connections:
      - {argument: 各地|世界|名所|寺|島 + を, target: 돌다}
      - {argument: PLACE + を, target: 돌다}
      - {argument: 季節|春|血 + が, target: 돌다}
      - {argument: 機会|チャンス + が, target: 돌다}
      - {argument: 問題|事件|領有権|権|権利|土地|領土|遺産|解釈 + を, target: 둘러싸다}
  - word: 走る
    pos: verb
    connections:
      - {argument: 痛み|激痛|衝撃|緊張|戦慄|動揺|悪寒 + が, target: 일다}
      - {argument: 亀裂|ひび + が, target: 가다}
      - {argument: 稲妻|閃光 + が, target: 번쩍이다}
      - {argument: 道|道路|山脈|鉄道|線路|断層 + particle.case が, target: 뻗다:state}
      - {argument: 非行|犯罪|悪|極端|感情 + に, target: 치닫다, particles: に>로}
      - {argument: プログラム|処理|スクリプト|テスト|プロセス + が, target: 실행되다}
      - {argument: 廊下|マラソン + を, target: 뛰다}
  - word: 歩く
    pos: verb
    connections:
      - {argument: 世界|各地|全国 + を, target: 돌아다니다}
  - word: 飛ぶ|とぶ
    pos: verb
    connections:
      - {argument: 現地|現場|海外 + に|へ, target: 날아가다, particles: に>로}
      - {argument: REGION + に|へ, target: 날아가다, particles: に>로}
      - {argument: ヒューズ|ブレーカー + が, target: 나가다}
      - {argument: データ|記憶|帽子|首|意識 + が, target: 날아가다}
      - {argument: 水|泥|火花|油|唾|血|しぶき + が, target: 튀다}
      - {argument: 噂|デマ|やじ|野次|怒号|指示 + が, target: 난무하다}
      - {argument: ページ|話|番号 + が, target: 건너뛰다}
      - {argument: リンク|サイト + に|へ, target: 이동하다, particles: に>로}
  - word: 飛ばす
    pos: verb
    connections:
      - {argument: ページ|行|順番|部分|説明|章|手順|問題|広告 + を|が, target: 건너뛰다}
      - {argument: 車|バイク + を|が, target: 빨리 몰다}
      - {argument: 冗談|やじ|野次|ジョーク + を|が, target: 던지다}
      - {argument: 水|泥|唾 + を|が, target: 튀기다}
      - {argument: 地方|支店 + に|へ, target: 좌천시키다, particles: に>로}
  - word: 動く|うごく
    pos: verb
    connections:
      - {argument: 機械|プログラム|アプリ|コード|エンジン|システム|エレベーター|機能|スクリプト + が, target: 작동하다}
      - {argument: DEVICE|SOFTWARE + が, target: 작동하다}
      - {argument: 電車|列車|バス|地下鉄 + が, target: 운행하다}
      - {argument: 時計 + が, target: 가다}
  - word: 動かす
    pos: verb
    connections:
      - {argument: 機械|プログラム|エンジン|システム|アプリ|サーバー + を|が, target: 작동시키다}
      - {argument: MACHINE|SOFTWARE + を, target: 작동시키다}
      - {argument: 机|家具|荷物 + を|が, target: 옮기다}
      - {argument: FURNITURE + を, target: 옮기다}
  - word: 止まる|とまる
    pos: verb
    connections:
      - {argument: 雨|雪|咳|涙|しゃっくり|笑い + が, target: 그치다}
      - {argument: 血|出血|息|心臓|呼吸|痛み + が, target: 멎다:perfect}
      - {argument: 電気|水道|ガス|水|供給 + が, target: 끊기다:state}
      - {argument: VEHICLE + が, target: 서다:state}
      - {argument: 鳥|蝶|虫|ハエ|トンボ + が, target: 앉다:state}
      - {argument: 目 + に, target: 띄다}
  - word: 止める|とめる
    pos: verb
    reading: トメル
    connections:
      - {argument: タクシー|自転車 + を|が, target: 세우다}
      - {argument: VEHICLE + を, target: 세우다}
      - {argument: エンジン|ガス|目覚まし|アラーム|音楽 + を|が, target: 끄다}
      - {argument: 水|水道 + を|が, target: 잠그다}
      - {argument: 息 + を|が, target: 참다}
      - {argument: けんか|喧嘩 + を|が, target: 말리다}
      - {argument: HUMAN + particle.case を, target: 말리다}
      - {argument: 血|出血|痛み|咳 + を|が, target: 멎게 하다}
      - {argument: 供給|電気|送金 + を|が, target: 끊다}
      - {argument: 流れ|拡大|暴走|進行|攻撃|戦争 + を|が, target: 막다}
  - word: やめる|止める|辞める
    pos: verb
    reading: ヤメル
    connections:
      - {argument: タバコ|たばこ|煙草|酒|お酒|薬|麻薬 + を|が, target: 끊다}
      - {argument: TOBACCO|ALCOHOL + を, target: 끊다}
  - word: 留める|とめる
    pos: verb
    reading: トメル
    connections:
      - {argument: ボタン + を|が, target: 채우다, replaces: {argument: 단추}}
      - {argument: 心|気 + に, target: 두다, replaces: {argument: 마음}}
      - {argument: 目 + を|が, target: 두다, replaces: {argument: 눈길}}
  - word: とどめる|留める
    pos: verb
    reading: トドメル
    connections:
      - {argument: 最小限|最低限|範囲|程度 + に, target: 억제하다, particles: に>로}
      - {argument: 原形|面影|姿 + を|が, target: 간직하다}
  - word: とどまる|留まる|止まる
    pos: verb
    reading: トドマル
    connections:
      - {argument: 程度|範囲|水準|こと|だけ|のみ|増 + に, target: 그치다}
      - {argument: RATE|NUMBER|counter + に, target: 그치다}
  - word: 戻る|もどる
    pos: verb
    connections:
      - {argument: 意識|記憶|感覚|元気|食欲|体力|笑顔|活気|平和|客|視力|お金 + が, target: 돌아오다:state}
      - {before: すぐ|すぐに|今|ただいま|後で, target: 돌아오다:state}
      - {argument: 旅行|出張|海外|外国|会社|学校|休暇|仕事 + から, target: 돌아오다:state, particles: に>로}
      - {argument: TRAVEL + から, target: 돌아오다:state, particles: に>로}
      - {argument: ここ|こちら + に|へ, target: 돌아오다:state, particles: に>로}
  - word: 帰る|かえる
    pos: verb
    connections:
      - {argument: noun + から, target: 돌아오다:state, particles: に>로}
      - {after: てくる|て来る, target: 돌아오다, consumes: after}
  - word: 戻す|もどす
    pos: verb
    connections:
      - {argument: 棚|場所|位置|箱|冷蔵庫|本棚|ポケット + に, target: 돌려놓다}
      - {argument: わかめ|椎茸|ひじき + を|が, target: 불리다}
      - {argument: 話 + を, target: 돌리다, particles: に>로}
  - word: 返す|かえす
    pos: verb
    connections:
      - {argument: 値|結果|文字列|リスト|オブジェクト|数|整数|タプル|辞書|型|インスタンス|イテレータ|名|列|エラー|真|偽|配列|コード + を, target: 반환하다}
      - {argument: foreign|variable|DATA|NUMBER + を, target: 반환하다}
      - {argument: 関数|メソッド + が, target: 반환하다}
      - {argument: 借金|恩|借り|ローン|金|お金|負債|奨学金 + を, target: 갚다}
      - {argument: 返事|挨拶|答え|返信|言葉 + を, target: 하다}
      - {argument: 手のひら|掌|裏 + を, target: 뒤집다}
      - {argument: 踵|きびす + を, target: 돌리다, replaces: {argument: 발길}}
      - {argument: 図書館 + に, target: 반납하다}
      - {argument: 本|傘|鍵|時間 + を, target: 돌려주다}
      - {argument: BOOK + を, target: 돌려주다}
      - {argument: もの|部分|ペア|コピー + を, target: 반환하다}
      - {argument: ABSTRACT|symbol.close + を, target: 반환하다}
      - {argument: DATA|foreign|variable|値|文字列|リスト|オブジェクト|結果 + が, after: れる, target: 반환하다}
  - word: 返る
    pos: verb
    connections:
      - {argument: 我 + に, target: 들다, particles: に>가, replaces: {argument: 정신}}
      - {argument: 値|結果|エラー|例外|リスト|文字列 + が, target: 반환되다}
      - {argument: foreign + が, target: 반환되다}
      - {argument: 初心|原点|童心|昔 + に, target: 돌아가다, particles: に>로}
  - word: 離れる|はなれる
    pos: verb
    connections:
      - {argument: 故郷|国|家|席|町|職場|現場|親元|日本|場|そば|仕事|土地 + particle.case を, target: 떠나다}
      - {argument: REGION + particle.case を, target: 떠나다}
      - {argument: 手|話題|本題 + を|から, target: 벗어나다}
      - {argument: 心|気持ち + が, target: 멀어지다}
      - {argument: 年|歳 + が, target: 차이가 나다}
      - {argument: 頭|耳 + から, target: 떠나다}
  - word: 離す
    pos: verb
    connections:
      - {argument: 手 + を|が, target: 놓다}
      - {argument: 距離|間隔 + を|が, target: 벌리다}
  - word: 外す|はずす
    pos: verb
    connections:
      - {argument: 眼鏡|メガネ|マスク|手袋|ヘルメット|仮面 + を|が, target: 벗다}
      - {argument: EYEWEAR + を, target: 벗다}
      - {argument: ボタン|ネクタイ|ベルト|シートベルト|時計|腕時計|ロック|制限|鎖|手錠|包帯 + を|が, target: 풀다}
      - {argument: 席 + を|が, target: 비우다}
      - {argument: 的|シュート|予想|狙い + を|が, target: 빗맞히다}
      - {argument: タイミング|機会 + を|が, target: 놓치다}
      - {argument: 蓋|ふた|カバー + を|が, target: 벗기다}
      - {argument: 部品|看板|ドア|タイヤ|ラベル + を|が, target: 떼다}
      - {argument: チェック|選択 + を|が, target: 해제하다}
      - {argument: メンバー|リスト|対象|候補|チーム|担当 + から, target: 제외하다}
      - {argument: 羽目 + を|が, target: 넘다, replaces: {argument: 도}}
      - {argument: 視線 + を|が, target: 돌리다}
  - word: 外れる|はずれる
    pos: verb
    connections:
      - {argument: 予想|予報|予測|勘|狙い|期待|当て|見込み|矢|弾|シュート|天気予報 + が, target: 빗나가다}
      - {argument: ボタン|ロック|鍵 + が, target: 풀리다:state}
      - {argument: ねじ|ネジ|チェーン|車輪|部品|タイヤ|関節|顎|あご|肩|ケーブル|蓋 + が, target: 빠지다:state}
      - {argument: くじ|宝くじ|抽選 + に|が, target: 떨어지다}
      - {argument: メンバー|対象|候補|リスト|チーム + から|を, target: 제외되다, particles: を>에서}
  - word: 寄る
    pos: verb
    connections:
      - {argument: しわ|皺 + が, target: 지다:state}
      - {argument: そば|近く|側|前|窓際 + に|へ, target: 다가가다, particles: に>로}
      - {argument: 右|左|端|脇|隅 + に|へ, target: 붙다, particles: に>로}
      - {argument: DIRECTION + に, target: 치우치다:state, particles: に>로}
  - word: 寄せる
    pos: verb
    connections:
      - {argument: 期待 + を, target: 걸다}
      - {argument: 関心 + を, target: 기울이다}
      - {argument: 思い|好意|想い + を, target: 품다}
      - {argument: 身 + を, target: 의탁하다}
      - {argument: 眉|しわ + を, target: 찌푸리다, replaces: {argument: 미간}}
      - {argument: 車 + を, target: 대다}
      - {argument: 波 + が, target: 밀려오다}
      - {argument: 顔|頬|体|肩|椅子 + を, target: 가까이 대다}
      - {argument: 右|左|端|脇|隅 + に, target: 붙이다, particles: に>로}
  - word: 向く
    pos: verb
    connections:
      - {argument: 仕事|職業|用途|商売|教師|初心者|料理|栽培 + に, target: 적합하다:a}
      - {argument: HUMAN + に, target: 적합하다:a}
      - {argument: 気 + が, target: 내키다, replaces: {argument: 마음}}
      - {argument: 上|下|前|後ろ|横|右|左|こちら|こっち|そっち + を, target: 보다}
      - {argument: 運 + が, target: 트이다}
  - word: 向ける
    pos: verb
    connections:
      - {argument: 銃|銃口|刃|ナイフ|矛先 + を|が, target: 겨누다}
      - {argument: 注意|関心 + を|が, target: 기울이다}
      - {argument: カメラ|マイク + を|が, target: 들이대다}
      - {argument: 目 + を, target: 돌리다, particles: に>로}
      - {before: ACTION|STATE|TIME|PURPOSE|HUMAN|世界|化 + に|へ, after: て|た|symbol.comma, target: 향하다, particles: に>를 へ>를}
  - word: 向かう
    pos: verb
    connections:
      - {argument: 机|鏡|パソコン + に, target: 마주하다, particles: に>를}
      - {argument: 快方|回復|解決|終息|収束 + に, target: 접어들다, particles: に>로}
      - {argument: 敵|困難 + に, target: 맞서다}
      - {after: て + 叫ぶ|言う|話す|投げる|撃つ|吠える|手|走る|歩く|祈る, target: 향하다, particles: に>를}
  - word: 届く|とどく
    pos: verb
    connections:
      - {argument: 手|声|目|光|電波|足|背|力 + が, target: 닿다}
      - {argument: 思い|気持ち|願い|祈り|想い + が, target: 전해지다}
      - {argument: 天井|底|目標|基準|過半数 + に, target: 미치다}
      - {argument: 通知|メール|知らせ|連絡|メッセージ + が, target: 오다:state}
      - {argument: LIGHT|光|日光|日差し + が, target: 닿다}
  - word: 届ける
    pos: verb
    connections:
      - {argument: 警察|役所|交番|市役所 + に, target: 신고하다}
      - {argument: 荷物|商品|ピザ|新聞|花|郵便|弁当 + を|が, target: 배달하다}
  - word: 送る
    pos: verb
    connections:
      - {argument: 駅|家|空港|ホテル|玄関|自宅 + まで, target: 바래다주다}
      - {argument: 車 + で, target: 데려다주다}
  - word: 運ぶ
    pos: verb
    connections:
      - {argument: 足 + を, target: 옮기다, replaces: {argument: 발걸음}}
      - {argument: 事|話|仕事|交渉|計画 + が, target: 진행되다}
      - {argument: 事|話|交渉 + particle.case を, target: 진행하다}
      - {argument: 病院 + に|へ, target: 옮기다, particles: に>로}
      - {argument: 口 + に, target: 가져가다, particles: に>로}
      - {argument: 乗客|貨物|物資|酸素|栄養 + を, target: 운반하다}
      - {argument: 幸運|幸せ + を, target: 가져오다}
  - word: 移る|うつる
    pos: verb
    connections:
      - {argument: 風邪|病気|インフルエンザ|ウイルス|あくび + が, target: 옮다}
      - {argument: 匂い|臭い|におい|色 + が, target: 배다}
      - {argument: 火 + が, target: 옮겨붙다}
      - {argument: 話題|次|本題|議題|段階|話|実行|行動 + に, target: 넘어가다, particles: に>로}
  - word: 乗る|のる
    pos: verb
    connections:
      - {argument: 相談 + に, target: 응하다}
      - {argument: 話|誘い|提案 + に, target: 응하다}
      - {argument: 調子 + に, target: 우쭐하다:v, consumes: argument}
      - {argument: 軌道|体重計|台|机|椅子|上|膝 + に, target: 오르다:state}
      - {argument: 手|口車|挑発 + に, target: 넘어가다}
      - {argument: 気 + が, target: 내키다, replaces: {argument: 마음}}
      - {argument: 脂|油 + が, target: 오르다:state, replaces: {argument: 기름}}
      - {argument: 新聞|雑誌|辞書|本|地図|リスト + に, target: 실리다:state}
  - word: 乗せる|のせる
    pos: verb
    connections:
      - {argument: 皿|上|テーブル|棚|机|ご飯|膝|頭|台|軌道 + に, target: 올리다}
      - {argument: 荷物|貨物|記事|写真|広告 + を|が, target: 싣다}
      - {argument: 新聞|雑誌 + に, target: 싣다}
  - word: 載せる
    pos: verb
    connections:
      - {argument: 皿|上|テーブル|棚|机|台|ブログ|サイト|ネット + に, target: 올리다}
  - word: 載る
    pos: verb
    connections:
      - {argument: 上|皿|テーブル|棚|机 + に, target: 놓이다:state}
      - {argument: リスト|名簿 + に, target: 오르다:state}
  - word: 逃げる
    pos: verb
    connections:
      - {argument: ガス|熱|空気|味 + が, target: 빠져나가다}
      - {argument: 責任|現実|問題 + から, target: 회피하다, particles: から>를}
  - word: 追う|おう
    pos: verb
    connections:
      - {argument: 流行|理想|夢|利益|快楽 + を|が, target: 좇다}
      - {argument: 順|順序 + を|が, target: 따르다}
      - {argument: 後|あと + を|が, target: 따르다, replaces: {argument: 뒤}}
      - {argument: 事件|行方|謎|動き|足取り + を|が, target: 추적하다}
      - {argument: 故郷|国|地位|職|座 + を, target: 쫓아내다, particles: を>에서}
      - {after: れる, argument: 仕事|時間|生活|家事|対応 + に, target: 쫓기다, consumes: after}
  - word: 迫る
    pos: verb
    connections:
      - {argument: 辞任|決断|返済|対応|選択|変更|譲歩|結婚|見直し|退陣|判断|回答|改革|撤退 + を, target: 요구하다}
      - {argument: 真相|核心|謎|本質|実態|秘密 + に, target: 다가가다}
      - {argument: 危険|危機|死 + が, target: 닥치다}
      - {argument: 記録 + に, target: 육박하다}
      - {argument: NUMBER|counter + に, target: 육박하다}
      - {after: られる|れる, argument: 必要 + に, target: 쫓기다, consumes: after}
  - word: 辿る|たどる
    pos: verb
    connections:
      - {argument: 道|運命|経過|過程|一途|経路|道のり + を, target: 걷다}
      - {argument: 記憶 + を, target: 더듬다}
      - {argument: 歴史|起源|ルーツ|由来 + を, target: 거슬러 올라가다}
      - {argument: リンク|跡|足跡|線 + を, target: 따라가다}
  - word: 去る
    pos: verb
    connections:
      - {argument: 嵐|台風|危険|危機|冬|夏|季節|ブーム + が, target: 지나가다}
      - {argument: 痛み|熱 + が, target: 가시다}
  - word: 訪れる
    pos: verb
    connections:
      - {argument: 春|夏|秋|冬|平和|機会|チャンス|転機|変化|危機|死|時|瞬間|静寂|幸せ|幸運|別れ|限界|朝|夜|時代 + が, target: 찾아오다}
  - word: 迎える
    pos: verb
    connections:
      - {argument: 朝|新年|誕生日|周年|時代|ピーク|最期|転機|局面|危機|終わり|定年|期|節目|歳 + を|が, target: 맞다}
      - {argument: 客 + を|が, target: 맞이하다}
      - {argument: 妻|嫁|養子|講師|ゲスト|監督 + に, target: 맞이하다, particles: に>로}
      - {after: に + 行く|来る|参る|上がる, target: 데리다}
  - word: 曲がる
    pos: verb
    connections:
      - {argument: 腰|背中|背骨 + が, target: 굽다:regular:perfect}
      - {argument: 道|川|釘|棒|針金|線|木|鉄 + particle.case が, target: 휘다:state}
      - {argument: ネクタイ|性格|根性 + が, target: 비뚤어지다:state}
  - word: 曲げる
    pos: verb
    connections:
      - {argument: 意志|信念|主張|意見|節|膝|腰 + を|が, target: 굽히다}
      - {argument: 事実|真実|法 + を|が, target: 왜곡하다}
  - word: 滑る|すべる
    pos: verb
    connections:
      - {argument: 試験|入試|大学 + に, target: 떨어지다}
      - {argument: 道|床|路面|廊下 + が, target: 미끄럽다:a}
      - {argument: 口 + が, target: 잘못 나오다, replaces: {argument: 말}}
      - {argument: スキー|スケート + を|で, target: 타다, particles: で>를}
  - word: 流れる
    pos: verb
    connections:
      - {argument: 音楽|曲|放送|アナウンス|ニュース|映像|声 + が, target: 흘러나오다}
      - {argument: MUSIC + が, target: 흘러나오다}
      - {argument: 噂|うわさ|情報|デマ + が, target: 퍼지다}
      - {argument: 試合|会議|計画|話|企画 + が, target: 무산되다}
  - word: 流す
    pos: verb
    connections:
      - {argument: 音楽|曲|映像|動画|ラジオ + を|が, target: 틀다}
      - {argument: MUSIC + を, target: 틀다}
      - {argument: 噂|うわさ|デマ + を|が, target: 퍼뜨리다}
      - {argument: ニュース|広告|番組|放送 + を|が, target: 내보내다}
      - {argument: トイレ + を|が, target: 내리다, replaces: {argument: 변기 물}}
      - {argument: 背中|汚れ|泡 + を|が, target: 씻어 내다}
      - {argument: 水 + に, target: 없던 일로 하다, consumes: argument}
      - {argument: 電流|電気|水 + を|が, target: 흘려보내다}
      - {argument: 洪水|波|津波|川 + に|で, target: 휩쓸다}
      - {argument: 島 + に, target: 유배하다, particles: に>로}
  - word: 広がる
    pos: verb
    connections:
      - {argument: 景色|風景|海|平野|草原|光景|畑|空|世界|森|砂漠|田園|青空|街並み + が, target: 펼쳐지다:state}
      - {argument: 差|格差 + が, target: 벌어지다}
      - {argument: 範囲|幅|視野|可能性|選択肢|道|活動|領域|面積 + が, target: 넓어지다}
      - {argument: 被害|感染|影響|動き|不安|混乱|懸念|支持|批判|火事 + が, target: 확산되다}
      - {argument: 南北|東西|一面|眼下|周囲|目の前 + に, target: 펼쳐지다:state}
  - word: 広げる
    pos: verb
    connections:
      - {argument: 地図|新聞|本|傘|翼|羽|布|紙|シート|ノート|風呂敷 + を|が, target: 펼치다}
      - {argument: 腕|両手|足|脚|手|口|差|両腕 + を|が, target: 벌리다}
      - {argument: 事業|勢力|規模|被害 + を|が, target: 확대하다}
  - word: 伸びる|のびる
    pos: verb
    connections:
      - {argument: 髪|ひげ|髭|爪|草|背|身長|枝|毛|芽 + が, target: 자라다:perfect}
      - {argument: 売上|売り上げ|成績|実力|力|輸出|需要|業績|記録|数 + が, target: 늘다}
      - {argument: 道|道路|線路|影|根 + が, target: 뻗다:state}
      - {argument: 麺|ラーメン|そば|うどん + が, target: 붇다:perfect}
      - {argument: しわ|背筋|腰 + が, target: 펴지다}
  - word: 伸ばす|のばす
    pos: verb
    connections:
      - {argument: 手|腕|足|脚|枝|根 + を|が, target: 뻗다}
      - {argument: 髪|ひげ|髭|爪 + を|が, target: 기르다}
      - {argument: 背筋|腰|しわ|背中|膝|羽|背 + を|が, target: 펴다}
      - {argument: 才能|能力|力|実力|個性|長所|勢力 + を|が, target: 키우다}
      - {argument: 生地 + を|が, target: 밀다}
      - {argument: 期限|締め切り|出発|予定|返事 + を|が, target: 미루다}
  - word: 延ばす
    pos: verb
    connections:
      - {argument: 寿命|時間|期間|距離|路線|滞在 + を|が, target: 늘리다}
      - {argument: 足 + を|が, target: 옮기다, replaces: {argument: 발길}}
  - word: 延びる
    pos: verb
    connections:
      - {argument: 会議|試合|出発|予定|締め切り + が, target: 연기되다}
      - {argument: 寿命 + が, target: 늘어나다}
      - {argument: 道|道路|線 + が, target: 뻗다:state}

  # Perceiving, speaking, thinking
  - word: 聞く|きく
    pos: verb
    connections:
      - {argument: 道|名前|理由|住所|値段|番号|年齢|場所|方法|時間|行き方|わけ|訳|都合|使い方|連絡先|電話番号|質問|年 + を, target: 묻다}
      - {argument: HUMAN + に, after: てみる|て見る|てください|て下さい|う|たい, target: 묻다}
      - {before: か + と, target: 묻다}
      - {before: か|どうか|かどうか, target: 묻다}
      - {before: か + を, target: 묻다}
      - {before: ？ + 」 + と, target: 묻다}
      - {before: か + 」 + と, target: 묻다}
      - {after: ても + いい|良い|よろしい|宜しい, target: 묻다}
      - {argument: HUMAN + に, after: れる, target: 묻다}
      - {argument: 話|音楽|声|音|曲|歌|ニュース|ラジオ|説明|意見|噂|講義 + を, target: 듣다}
      - {argument: 願い|頼み|わがまま|要求|お願い + を, target: 들어주다}
      - {argument: 口 + を, target: 하다, replaces: {argument: 말}}
      - {argument: 薬 + が, target: 듣다}
  - word: 利く|きく
    pos: verb
    connections:
      - {argument: 口 + を, target: 하다, replaces: {argument: 말}}
      - {argument: 気 + が, target: 빠르다:a, replaces: {argument: 눈치}}
      - {argument: 融通|機転 + が, target: 있다:a}
      - {argument: 鼻|目 + が, target: 밝다:a}
      - {argument: 無理|応用|修正|保存|やり直し + が, target: 되다}
      - {argument: 顔 + が, target: 통하다}
  - word: 効く
    pos: verb
    connections:
      - {argument: 薬|ブレーキ|麻酔|注射 + が, target: 듣다}
      - {argument: 冷房|暖房|エアコン|クーラー + が, target: 잘 되다}
      - {argument: 塩|わさび|味|スパイス|パンチ + が, target: 강하다:a}
      - {argument: 設定|オプション|フィルター|キャッシュ + が, target: 적용되다}
  - word: 伺う|うかがう
    pos: verb
    connections:
      - {argument: 話|意見|噂|説明|講演 + を|が, target: 듣다}
      - {argument: 宅|お宅|自宅|会社|そちら|事務所|御社|オフィス|家 + に|へ, target: 찾아뵙다, particles: に>에}
      - {argument: CLOCK + に|へ, target: 찾아뵙다, particles: に>에}
      - {argument: 様子|顔色|機嫌|反応 + を|が, target: 살피다}
      - {argument: 機会|隙|チャンス + を|が, target: 엿보다}
  - word: 尋ねる|たずねる
    pos: verb
    connections:
      - {argument: PLACE + particle.case を, target: 찾아가다}
      - {argument: 道|場所|住所 + を|が, target: 묻다}
  - word: 訪ねる
    pos: verb
    connections:
      - {argument: PLACE|ORGANIZATION + particle.case を, target: 방문하다}
  - word: 見る|みる
    pos: verb
    connections:
      - {argument: 夢 + を, target: 꾸다}
      - {argument: 面倒 + を, target: 돌보다, consumes: argument}
      - {before: の + 面倒 + を, target: 돌보다, consumes: before 3, replaces: {before: 을/를}}
      - {argument: 様子 + を, target: 지켜보다}
      - {argument: 大目 + に, target: 너그럽게 봐주다, consumes: argument}
      - {before: 痛い|ひどい|酷い + 目 + を, target: 당하다, replaces: {argument: 꼴}, argument: 目 + を}
      - {argument: 患者 + particle.case を, target: 진찰하다}
  - word: 見せる
    pos: verb
    connections:
      - {argument: 動き|姿勢|反応|傾向|伸び|関心|兆し|態度|意欲|回復|変化|表情|涙|笑顔|隙|理解|成長|難色|自信|増加|広がり|盛り上がり + を, target: 보이다}
      - {argument: 医者 + に, target: 보이다}
  - word: 見つける|見付ける
    pos: verb
    connections:
      - {argument: 遺体|死体|バグ|誤り|間違い|欠陥|化石|新種|ミス + を|が, target: 발견하다}
      - {argument: 仕事|職|アパート|部屋 + を|が, target: 구하다}
  - word: 見つかる|見付かる
    pos: verb
    connections:
      - {argument: 仕事|職|答え|方法|言葉|相手|解決策|鍵|財布|場所 + が, after: た, target: 찾다, particles: が>를}
      - {after: ない|ません|ず|ぬ, target: 찾을 수 있다:a, particles: が>를}
      - {argument: 先生|親|警察|母|父|敵|上司 + に, target: 들키다}
  - word: 見送る
    pos: verb
    connections:
      - {argument: 採用|導入|実施|計画|決定|提出|参加|利上げ|値上げ|判断|購入|出馬|開催|発表|改正|法案 + を|が, target: 보류하다}
      - {argument: 電車|バス|球|ボール|機会 + を|が, target: 그냥 보내다}
  - word: 見直す
    pos: verb
    connections:
      - {argument: HUMAN + particle.case を, target: 다시 보다}
      - {argument: 答案|解答|答え|原稿|映画 + を|が, target: 다시 보다}
  - word: 見逃す
    pos: verb
    connections:
      - {argument: 罪|違反|不正|犯人|ミス|失敗 + を|が, target: 눈감아 주다}
  - word: 見舞う
    pos: verb
    connections:
      - {argument: 患者|病人 + を|が, target: 문병하다}
      - {argument: HUMAN + particle.case を, target: 문병하다}
      - {after: れる, argument: PHENOMENON|STATE|ACCIDENT|不運|不幸 + に, target: 겪다, particles: に>를, consumes: after}
  - word: 見合わせる
    pos: verb
    connections:
      - {argument: 顔 + を|が, target: 마주 보다}
  - word: 覗く|のぞく
    pos: verb
    connections:
      - {argument: 店|本屋|サイト + を, target: 들르다, particles: を>에}
  - word: 映る|うつる
    pos: verb
    connections:
      - {argument: テレビ|画面|映像|カメラ|ビデオ + に, target: 나오다}
      - {argument: テレビ + が, target: 나오다}
      - {argument: 写真 + に, target: 찍히다:state}
  - word: 写す|うつす
    pos: verb
    connections:
      - {argument: 写真 + を|が, target: 찍다}
  - word: 映す
    pos: verb
    connections:
      - {argument: 映画|映像|スライド + を|が, target: 상영하다}
      - {argument: 時代|社会|世相|現実 + を|が, target: 반영하다}
  - word: 言う|いう
    pos: verb
    connections:
      - {argument: 嘘|うそ|冗談|お世辞|独り言|寝言|悪口|言い訳|挨拶|不平|皮肉|小言|愚痴|こと|事 + particle.case を, target: 하다}
      - {argument: 文句 + を, target: 하다, replaces: {argument: 불평}}
      - {argument: 礼|お礼 + を, target: 하다, replaces: {argument: 감사 인사}}
      - {argument: わがまま|我儘 + を, target: 부리다, replaces: {argument: 고집}}
      - {argument: 無理 + を, target: 하다, replaces: {argument: 무리한 부탁}}
      - {argument: 別れ|さよなら + を, target: 하다, replaces: {argument: 작별 인사}}
      - {argument: 物|もの + particle.case を, target: 하다, replaces: {argument: 말}}
  - word: 話す|はなす
    pos: verb
    connections:
      - {argument: LANGUAGE|語 + が, after: れる, target: 사용하다}
      - {argument: 語 + を|が, target: 하다}
      - {argument: LANGUAGE + を, target: 하다}
      - {argument: 語 + で, target: 말하다}
      - {argument: LANGUAGE + で, target: 말하다}
      - {argument: 真実|本当|事実|理由|秘密 + を|が, target: 말하다}
      - {argument: 電話 + で, target: 통화하다, consumes: argument}
      - {argument: 言葉|言語 + を, target: 사용하다}
  - word: 喋る|しゃべる
    pos: verb
    connections:
      - {argument: 語 + を|が, target: 하다}
      - {argument: LANGUAGE + を, target: 하다}
  - word: 語る
    pos: verb
    connections:
      - {argument: 経験|思い出|夢|体験|物語|人生 + を|が, target: 이야기하다}
  - word: 述べる
    pos: verb
    connections:
      - {argument: 礼|お礼|感謝|謝意|祝辞|謝辞 + を|が, target: 표하다}
      - {argument: 見解|考え|立場|抱負|感想 + を|が, target: 밝히다}
  - word: 呼ぶ
    pos: verb
    connections:
      - {argument: 反響|議論|論議|波紋|感動|共感|憶測|誤解|論争|混乱|疑惑|関心|批判 + を, target: 불러일으키다}
      - {argument: 話題|人気 + を, target: 모으다}
      - {argument: パーティー|結婚式|家|食事|夕食 + に, target: 초대하다}
      - {argument: 関数|メソッド|コンストラクタ|コールバック + を, target: 호출하다}
  - word: 歌う|うたう|唄う
    pos: verb
    connections:
      - {argument: 歌|曲|唄|国歌|校歌|子守唄|主題歌|ソング + を, target: 부르다}
      - {argument: MUSIC + を, target: 부르다}
      - {argument: noun not AGENT + particle.case を, target: 부르다}
      - {argument: 鳥|小鳥 + が, target: 지저귀다}
  - word: 踊る
    pos: verb
    connections:
      - {argument: ダンス|踊り|ワルツ|タンゴ|舞|バレエ|サンバ|盆踊り + を, target: 추다}
      - {argument: noun not AGENT + particle.case を, target: 추다}
      - {argument: 心|胸 + が, target: 뛰다}
  - word: 舞う
    pos: verb
    connections:
      - {argument: 舞|踊り + を, target: 추다}
      - {argument: 鳥|蝶|鷹 + が, target: 날아다니다}
  - word: 読む
    pos: verb
    connections:
      - {argument: 空気|雰囲気 + を|が, target: 파악하다, replaces: {argument: 분위기}}
      - {argument: 先|展開 + を|が, target: 내다보다}
      - {argument: 経|お経 + を|が, target: 외다}
      - {argument: 歌|俳句|和歌 + を|が, target: 읊다}
      - {argument: さば|サバ + を|が, target: 속이다, replaces: {argument: 수}}
  - word: 書く|かく
    pos: verb
    connections:
      - {argument: 絵|地図|図|イラスト|漫画|グラフ|似顔絵 + を|が, target: 그리다}
      - {argument: 汗|冷や汗|寝汗 + を|が, target: 흘리다}
      - {argument: 恥 + を|が, target: 당하다, replaces: {argument: 창피}}
      - {argument: いびき + を|が, target: 골다, replaces: {argument: 코}}
      - {argument: あぐら|胡座 + を|が, target: 하다, replaces: {argument: 책상다리}}
      - {argument: 線 + を|が, target: 긋다}
      - {argument: 名前|住所|番号|メモ + を|が, target: 적다}
  - word: 掻く
    pos: verb
    connections:
      - {argument: 汗|冷や汗 + を|が, target: 흘리다}
      - {argument: 恥 + を|が, target: 당하다, replaces: {argument: 창피}}
      - {argument: いびき + を|が, target: 골다, replaces: {argument: 코}}
      - {argument: 雪 + を|が, target: 치우다}
      - {argument: 裏 + を|が, target: 찌르다, replaces: {argument: 허}}
  - word: 教える
    pos: verb
    connections:
      - {argument: 道|名前|住所|番号|電話番号|場所|連絡先|時間|理由|秘密|パスワード|値段|アドレス|結果|予定|情報|行き方|詳細|状況|意見|感想|店|か + を|が, target: 알려 주다}
      - {argument: 道|名前|住所|番号|電話番号|場所|連絡先|時間|理由|秘密|パスワード|値段|アドレス|結果|予定|情報|行き方|詳細|状況|意見|感想|店|こと|か + を, after: てくれる|てください|て下さい|てあげる|てもらう|ていただく|てほしい|てやる|てくださる, target: 알리다}
      - {before: か, after: てくれる|てください|て下さい|てあげる|てもらう|ていただく|てほしい|てやる|てくださる, target: 알리다}
  - word: 覚える|おぼえる
    pos: verb
    connections:
      - {argument: 単語|漢字|台詞|セリフ|歌詞|公式|詩|文章|九九 + を|が, target: 외우다}
      - {argument: 仕事|使い方|技術|やり方|料理|運転|言葉|操作|コツ|こつ|酒 + を|が, target: 익히다}
      - {argument: LANGUAGE + を, target: 익히다}
      - {argument: 感|違和感|怒り|不安|痛み|恐怖|感動|疑問|興奮|疲れ|めまい|寒気|興味|共感|喜び + を|が, target: 느끼다}
      - {argument: EMOTION + を, target: 느끼다}
  - word: 忘れる|わすれる
    pos: verb
    connections:
      - {argument: 電車|バス|タクシー|家|車内|店|ホテル|部屋|学校|会社 + に, target: 두고 오다}
      - {argument: 宿題|傘|財布|鍵|パスワード + を|が, target: 잊어버리다}
  - word: 考える
    pos: verb
    connections:
      - {argument: 影響|事情|状況|条件|年齢|安全|コスト|リスク + を|が, target: 고려하다}
  - word: 知る
    pos: verb
    connections:
      - {argument: ニュース|新聞|テレビ|ネット|記事 + で, target: 알게 되다}
  - word: 認める|みとめる
    pos: verb
    connections:
      - {argument: 使用|利用|参加|入国|変更|例外|持ち込み|外出|販売|再配布|延長|入場|撮影|結婚|設置 + を|が, target: 허용하다}
      - {argument: 異常|変化|姿|人影|所見 + を|が, target: 확인하다}
  - word: 許す|ゆるす
    pos: verb
    connections:
      - {argument: 使用|利用|入国|外出|参加|入学|結婚|変更|アクセス|例外|侵入|得点|独走|逆転|発言|通行|立ち入り|入場|値 + を, target: 허용하다}
      - {argument: 時間|事情|状況|予算|天候|体力|法律 + が, target: 허락하다}
      - {argument: 心 + を, target: 열다}
      - {argument: 気 + を, target: 놓다, replaces: {argument: 마음}}
      - {argument: ACTION not CRIME|CONFLICT|SPEECH + を|が, target: 허용하다}
      - {before: こと + が|は|も, after: れる, target: 허용하다}
  - word: 求める|もとめる
    pos: verb
    connections:
      - {argument: 助け|協力|理解|意見|助言|許可|同意|答え|解|値|面積|平均|職|仕事|救い|アドバイス|和|確率|長さ|許し + を|が, target: 구하다}
      - {argument: 幸せ|自由|平和|利益|真理|快楽|理想|美|幸福|刺激 + を|が, target: 추구하다}
      - {argument: 水|食べ物|餌|出会い|場所|人材|新天地|機会 + を|が, target: 찾다}
      - {argument: 握手|面会 + を|が, target: 청하다}
  - word: 頼む|たのむ
    pos: verb
    connections:
      - {argument: 出前|料理|メニュー|ピザ|コーヒー|ビール + を|が, target: 주문하다}
      - {argument: FOOD|DRINK + を, target: 주문하다}
      - {argument: タクシー + を|が, target: 부르다}
      - {argument: 弁護士|業者|専門家 + に, target: 의뢰하다}
  - word: 願う|ねがう
    pos: verb
    connections:
      - {argument: 幸せ|幸福|平和|無事|成功|健康|回復 + を|が, target: 기원하다}
  - word: 祈る
    pos: verb
    connections:
      - {argument: 幸運|成功|冥福|無事|健闘|幸せ|健康|幸福|活躍|回復 + を|が, target: 빌다}
  - word: 望む
    pos: verb
    connections:
      - {argument: 海|山|富士山|湖|景色|湾 + particle.case を, target: 바라보다}
  - word: 断る
    pos: verb
    connections:
      - {argument: 前もって|事前|予め + に, target: 양해를 구하다}
      - {argument: 入場|入店|取材 + を|が, target: 사절하다}
  - word: 誘う|さそう
    pos: verb
    connections:
      - {argument: 涙|笑い|眠気|同情|興味|共感 + を, target: 자아내다}
      - {argument: 食事|パーティー|夕食|昼食|ランチ|家 + に, target: 초대하다}
      - {argument: デート + に, target: 신청하다, particles: に>를 を>에게}
      - {argument: 映画|旅行|散歩|買い物 + に, target: 같이 가자고 하다}
  - word: 招く|まねく
    pos: verb
    connections:
      - {argument: 誤解|混乱|結果|事態|事故|危険|失敗|低下|悪化|不信|危機|災い|被害|損失|問題|不幸|破滅|増加|上昇|崩壊|死|エラー|バグ + を, target: 초래하다}
      - {argument: 反発|批判|怒り|非難|反感|疑い + を, target: 사다}
      - {argument: 講師|専門家|教授|監督|コーチ + particle.case を, target: 초빙하다}
      - {argument: 破産|倒産|対立 + を, target: 초래하다}
      - {argument: STATE|CHANGE|EMOTION|DISASTER|CONFLICT + を, target: 초래하다}
  - word: 訴える|うったえる
    pos: verb
    connections:
      - {argument: 裁判所|裁判|警察 + に, target: 고소하다}
      - {argument: 会社|病院|医師|企業|国|彼|彼女|相手|人 + particle.case を, target: 고소하다}
      - {argument: 罪|名誉毀損|侵害|詐欺 + で, target: 고소하다}
      - {argument: 無実|無罪|必要性|重要性 + を|が, target: 주장하다}
  - word: 問う
    pos: verb
    connections:
      - {argument: 年齢|性別|経験|国籍|学歴|男女|昼夜|種類|内外|有無 + を|が, target: 불문하다}
      - {argument: 罪 + に, target: 기소하다, particles: に>로}
  - word: 唱える
    pos: verb
    connections:
      - {argument: 呪文|念仏|経|お経|祈り|名号 + を|が, target: 외다}
      - {argument: 異議|異論|異|疑問 + を|が, target: 제기하다}
      - {argument: 万歳 + を|が, target: 부르다}
  - word: 告げる
    pos: verb
    connections:
      - {argument: 別れ|終わり|終焉 + を|が, target: 고하다}
  - word: 伝える
    pos: verb
    connections:
      - {argument: 熱|電気|振動|力|音|信号 + を, target: 전달하다}
  - word: 示す
    pos: verb
    connections:
      - {argument: 関心|興味|反応|理解|難色|意欲|態度|姿勢|傾向|兆候|誠意|懸念|自信|症状|増加|伸び + を, target: 보이다}
      - {argument: 例|証拠|根拠|方針|案|条件|基準|方向|見解|解決策|指針|見通し|方法|道筋|代案 + を, target: 제시하다}
      - {argument: 考え|意向|認識|見方|立場 + を, target: 밝히다}
      - {argument: 方角|北|時刻 + を, target: 가리키다}
      - {argument: 結果|データ|研究|調査|グラフ + particle.case が, target: 보여 주다}
      - {argument: 模範|手本 + を, target: 보이다}
      - {before: 以下|次|下|図|表 + に, target: 보이다}
  - word: 表す|表わす|あらわす
    pos: verb
    connections:
      - {argument: 敬意|感謝|謝意|遺憾|哀悼|意 + を, target: 표하다}
      - {argument: 感情|気持ち|怒り|喜び|不満 + を, target: 드러내다}
      - {argument: 言葉 + で|に, target: 표현하다, particles: に>로}
      - {argument: 姿|正体|頭角|本性 + を, target: 드러내다}
  - word: 現れる|あらわれる|表れる
    pos: verb
    connections:
      - {argument: 本性|性格|正体|個性|気持ち|感情 + が, target: 드러나다:state}
  - word: 調べる|しらべる
    pos: verb
    connections:
      - {argument: 辞書|ネット|インターネット|地図|辞典|スマホ + で, target: 찾아보다}
      - {argument: 意味|単語|番号|住所|時間|行き方|値段|時刻|天気 + を|が, target: 알아보다}
      - {argument: 血液|荷物|かばん|体|持ち物|エンジン + を|が, target: 검사하다}
      - {argument: か|どうか|値|バージョン|型 + を|が, target: 확인하다}
      - {before: か|どうか|かどうか, target: 확인하다}
  - word: 探す|さがす
    pos: verb
    connections:
      - {argument: 仕事|職|アルバイト|バイト|部屋|アパート + を|が, target: 구하다}
  - word: 探る
    pos: verb
    connections:
      - {argument: ポケット|かばん|引き出し + を|が, target: 뒤지다}
      - {argument: 可能性|道|方法|解決策|糸口|方策 + を|が, target: 모색하다}
      - {argument: 原因|真相|秘密|謎|起源 + を|が, target: 캐다}
  - word: 数える
    pos: verb
    connections:
      - {argument: counter + particle.case を, target: 헤아리다}
      - {argument: 一つ|ひとつ|一人 + に, target: 꼽다, particles: に>로}
  - word: 計る|測る|量る|はかる
    pos: verb
    connections:
      - {argument: 体重|熱|体温|時間|長さ|距離|血圧|重さ|温度|身長|サイズ + を|が, target: 재다}
      - {argument: 能力|効果|性能|学力|実力|価値 + を|が, target: 측정하다}
      - {argument: 気持ち|真意|心中 + を|が, target: 헤아리다}
      - {argument: タイミング|頃合い + を|が, target: 가늠하다}
  - word: 図る
    pos: verb
    connections:
      - {argument: 自殺|逃亡|暗殺|脱出|逃走 + を|が, target: 기도하다}
      - {argument: 便宜 + を|が, target: 봐주다}
      - {argument: 改善|向上|拡大|強化|化|解決|回復|転換 + を|が, target: 꾀하다}
  - word: 決める|きめる
    pos: verb
    connections:
      - {argument: ゴール|シュート|得点 + を|が, target: 넣다}
      - {argument: 覚悟|心|腹 + を|が, target: 굳히다}
      - {argument: 優勝|進出|勝利|出場|昇格 + を|が, target: 확정하다}
      - {argument: 方針|採用|導入|中止|撤退|引退|廃止|延期|参加|実施|処分 + を|が, target: 결정하다}
      - {argument: 技|ポーズ|ジャンプ + を|が, target: 성공시키다}
      - {before: こと + に, target: 하다, particles: に>로}
  - word: 決まる|きまる
    pos: verb
    connections:
      - {argument: ゴール|シュート + が, target: 들어가다}
      - {argument: 勝負|勝敗 + が, target: 나다}
      - {argument: 優勝|進出|採用|就職|昇格|出場|中止|開催|結婚|廃止 + が, target: 결정되다:state}
      - {argument: 技|作戦 + が, target: 성공하다}
  - word: 定める
    pos: verb
    connections:
      - {argument: 狙い|照準 + を|が, target: 맞추다}
      - {argument: 法律|法|憲法|条例|規則|条約|規約 + が|で|に, target: 규정하다}
  - word: 迷う|まよう
    pos: verb
    connections:
      - {argument: 道 + に, target: 잃다, particles: に>를}
      - {argument: 森|山|街|駅|山中 + で, target: 헤매다}
      - {argument: 判断|選択|対応 + に, target: 고민하다, particles: に>를}
      - {before: か|どうか|かどうか, target: 고민하다}
  - word: 悩む
    pos: verb
    connections:
      - {argument: 頭痛|病気|痛み|不眠|腰痛|不足|騒音|アレルギー|借金 + に|で, target: 시달리다, particles: で>에}
  - word: 困る|こまる
    pos: verb
    connections:
      - {argument: 金|お金|生活|資金 + に, target: 쪼들리다}
      - {argument: 返事|答え|対応|処理|扱い|判断 + に, target: 곤란하다:a, particles: に>가}
  - word: 間違える|まちがえる
    pos: verb
    connections:
      - {argument: 道 + を|が, target: 잘못 들다}
      - {argument: 電車|バス|列車 + を|が, target: 잘못 타다}
      - {argument: 電話|番号|電話番号 + を|が, target: 잘못 누르다}
      - {argument: HUMAN + と, target: 착각하다, particles: と>로}
      - {argument: 部屋|家|日|時間|日付|場所|人 + particle.case を, target: 착각하다}
      - {argument: 薬|塩|砂糖 + と, target: 혼동하다}
  - word: 誤る
    pos: verb
    connections:
      - {argument: 判断|選択|方向|道 + を|が, target: 그르치다}
  - word: 捉える|とらえる|捕らえる
    pos: verb
    connections:
      - {argument: 機会|チャンス|瞬間|特徴|姿|映像|動き|電波|信号 + を|が, target: 포착하다}
      - {argument: 心 + を|が, target: 사로잡다}
      - {argument: 犯人|泥棒|獲物|敵 + を|が, target: 붙잡다}
      - {argument: 問題|チャンス|課題|もの|こと + と|として, target: 받아들이다, particles: と>로}
  - word: 掴む|つかむ
    pos: verb
    connections:
      - {argument: 意味|内容|要点|状況|実態|特徴|全体像|概要|流れ|ニーズ + を|が, target: 파악하다}
      - {argument: 心 + を|が, target: 사로잡다}
      - {argument: コツ|こつ + を|が, target: 터득하다}
      - {argument: 情報|手がかり|手掛かり + を|が, target: 얻다}
      - {argument: 勝利|栄光|大金|夢|成功 + を|が, target: 거머쥐다}
  - word: 握る|にぎる
    pos: verb
    connections:
      - {argument: 権力|政権|主導権|実権|ハンドル|手|弱み|証拠|マイク + を|が, target: 잡다}
      - {argument: 寿司|すし|おにぎり + を|が, target: 만들다}
  - word: 捕まる|つかまる
    pos: verb
    connections:
      - {argument: 手すり|吊り革|つり革|ロープ|腕|肩 + に, target: 잡다, particles: に>를}
      - {argument: 渋滞|信号 + に, target: 걸리다}
  - word: 触れる|ふれる
    pos: verb
    connections:
      - {argument: 問題|話題|件|点|内容|こと|詳細|理由|歴史|過去|話|事件|経緯|テーマ + に, target: 언급하다, particles: に>를}
      - {argument: 法|法律|規則|規定 + に, target: 저촉되다}
      - {argument: 文化|自然|芸術|音楽|作品|情報|英語|思想|優しさ|文学 + に, target: 접하다, particles: に>를}
      - {argument: 手 + を|が, target: 대다}
      - {argument: 手|指 + で, target: 만지다, particles: に>를}
      - {argument: 目 + に, target: 띄다}
      - {argument: 逆鱗 + に, target: 건드리다, particles: に>를}
      - {argument: 展示品|作品|画面|ボタン|機械|商品 + particle.case に, target: 손대다}
      - {argument: ABSTRACT + particle.case に, target: 언급하다, particles: に>를}
  - word: 接する
    pos: verb
    connections:
      - {argument: 客|患者 + に|と, target: 대하다, particles: に>를}
      - {argument: HUMAN + に|と, target: 대하다, particles: に>를}
      - {argument: ニュース|情報|文化|知らせ|訃報 + に, target: 접하다, particles: に>를}
      - {argument: 国境|境 + を|が, target: 맞대다}

  # Eating, wearing, the body
  - word: 飲む|のむ|呑む
    pos: verb
    connections:
      - {argument: 薬|錠剤|カプセル|ビタミン|サプリ|サプリメント|剤|錠|アスピリン|ピル|毒|スープ|味噌汁|みそ汁|乳|母乳|おっぱい + を|が, target: 먹다}
      - {argument: MEDICINE + を, target: 먹다}
      - {argument: 息 + を|が, target: 죽이다}
      - {argument: 涙|唾|つば|固唾|言葉 + を|が, target: 삼키다}
      - {argument: 要求|条件|提案|案 + を|が, target: 받아들이다}
      - {argument: タバコ|たばこ|煙草 + を|が, target: 피우다}
      - {argument: 波|津波|濁流 + に, target: 휩쓸다}
  - word: 食う|くう
    pos: verb
    connections:
      - {argument: 電気|ガソリン|メモリ|容量|電池|場所 + を|が, target: 잡아먹다}
      - {argument: $clock-span|$sum-of-money + を, target: 잡아먹다}
      - {argument: 蚊|虫 + に, target: 물다}
      - {argument: 肩透かし|不意打ち|門前払い + を|が, target: 당하다}
  - word: 食らう|くらう
    pos: verb
    connections:
      - {argument: パンチ|一撃|ビンタ|げんこつ + を|が, target: 맞다}
      - {argument: 攻撃|ダメージ|処分|罰|ペナルティ + を|が, target: 받다}
  - word: 吸う|すう
    pos: verb
    connections:
      - {argument: タバコ|たばこ|煙草|葉巻|パイプ|大麻|マリファナ + を|が, target: 피우다}
      - {argument: TOBACCO + を, target: 피우다}
      - {argument: 息 + を|が, target: 들이쉬다}
      - {argument: 血|蜜|乳|指|汁 + を|が, target: 빨다}
      - {argument: 水|水分|汗|湿気|油 + を|が, target: 흡수하다}
      - {argument: 空気 + を|が, target: 마시다}
  - word: 吐く|はく
    pos: verb
    connections:
      - {argument: 息|ため息 + を|が, target: 내쉬다}
      - {argument: 唾|つば|痰|暴言|言葉|毒|ガム + を|が, target: 뱉다}
      - {argument: 煙|火|炎 + を|が, target: 내뿜다}
      - {argument: 弱音 + を|が, target: 하다, replaces: {argument: 약한 소리}}
      - {argument: 本音|真実 + を|が, target: 털어놓다}
      - {argument: 嘘|うそ + を|が, target: 하다}
      - {argument: エラー|ログ + を|が, target: 내다}
  - word: 履く|はく|穿く
    pos: verb
    connections:
      - {argument: ズボン|スカート|パンツ|ジーンズ|ジーパン|下着|ショートパンツ|半ズボン|スラックス|レギンス|袴|おむつ + を|が, target: 입다}
      - {argument: 靴下|ストッキング|タイツ + を|が, target: 신다}
      - {argument: FOOTWEAR + を, target: 신다}
  - word: 掃く|はく
    pos: verb
    connections:
      - {argument: 床|庭|部屋|落ち葉|玄関|廊下 + を|が, target: 쓸다}
  - word: 着る
    pos: verb
    connections:
      - {argument: 罪|濡れ衣 + を|が, target: 뒤집어쓰다}
      - {argument: 恩 + に, target: 고맙게 여기다, consumes: argument}
  - word: 着せる
    pos: verb
    connections:
      - {argument: 罪|濡れ衣|汚名 + を|が, target: 씌우다}
  - word: 被る|かぶる
    pos: verb
    connections:
      - {argument: 布団|毛布|水|ほこり|埃|罪|泥|灰|波 + を, target: 뒤집어쓰다}
      - {argument: 被害|損害|損失|迷惑|打撃|影響|不利益|恩恵 + を, target: 입다}
      - {argument: 予定|日程|キャラ|名前|時間|内容 + が, target: 겹치다}
      - {argument: 猫 + を, target: 떨다, replaces: {argument: 내숭}}
  - word: 締める|しめる
    pos: verb
    connections:
      - {argument: ネクタイ|ベルト|シートベルト|帯|紐|ひも|エプロン + を|が, target: 매다}
      - {argument: 蛇口|栓|元栓|ガス + を|が, target: 잠그다}
      - {argument: 気 + を|が, target: 다잡다, replaces: {argument: 마음}}
      - {argument: 首 + を|が, target: 조르다}
      - {argument: 会|話|帳簿 + を|が, target: 마무리하다}
  - word: 嵌める|はめる
    pos: verb
    connections:
      - {argument: 指輪|手袋 + を|が, target: 끼다}
      - {argument: 時計|腕時計 + を|が, target: 차다}
      - {argument: 手錠|ボタン + を|が, target: 채우다}
      - {argument: 罠|わな + に, target: 빠뜨리다}
  - word: ハマる|はまる|嵌まる
    pos: verb
    connections:
      - {argument: 型|枠|条件|役 + に, target: 들어맞다}
      - {argument: 指輪|ふた|蓋|ボタン|ピース + が, target: 끼워지다:state}
  - word: 巻く|まく
    pos: verb
    connections:
      - {argument: マフラー|スカーフ|タオル|ストール|ショール + を|が, target: 두르다}
      - {argument: 舌 + を|が, target: 내두르다}
      - {argument: 紙|寿司|海苔|カーペット|尻尾|髪 + を|が, target: 말다}
      - {argument: 渦 + を|が, target: 치다, replaces: {argument: 소용돌이}}
  - word: 浴びる|あびる
    pos: verb
    connections:
      - {argument: シャワー + を|が, target: 하다}
      - {argument: 日光|日差し|太陽|朝日|陽|光|紫外線|放射線|日 + を|が, target: 쬐다}
      - {argument: 水|湯|ほこり|泥|返り血 + を|が, target: 뒤집어쓰다}
      - {argument: 風 + を|が, target: 쐬다}
      - {argument: 雨|銃弾|砲火|パンチ|ホームラン|安打 + を|が, target: 맞다}
      - {argument: 酒 + を|が, target: 퍼마시다}
  - word: 浴びせる
    pos: verb
    connections:
      - {argument: 水|湯|冷水|冷や水 + を|が, target: 끼얹다}
  - word: 洗う|あらう
    pos: verb
    connections:
      - {argument: 髪|頭|髪の毛 + を|が, target: 감다, replaces: {argument: 머리}}
      - {argument: 服|シャツ|靴下|タオル|シーツ|洗濯物|下着|ハンカチ|カーテン|布 + を|が, target: 빨다}
      - {argument: CLOTHING + を, target: 빨다}
      - {argument: 皿|食器 + を|が, target: 씻다}
      - {argument: 車 + を|が, target: 하다, replaces: {argument: 세차}}
      - {argument: 身元|過去|関係 + を|が, target: 조사하다}
  - word: 磨く|みがく
    pos: verb
    connections:
      - {argument: 腕|技|技術|スキル|才能|感性|能力|センス|技量 + を|が, target: 갈고닦다}
      - {argument: 宝石|レンズ|石|ダイヤモンド + を|が, target: 연마하다}
      - {argument: 語 + を|が, target: 갈고닦다}
      - {argument: LANGUAGE + を, target: 갈고닦다}
  - word: 拭う|ぬぐう
    pos: verb
    connections:
      - {argument: 不安|疑い|疑念|不信|印象|懸念|イメージ|感 + を|が, target: 떨쳐 내다}
  - word: 噛む|かむ
    pos: verb
    connections:
      - {argument: ガム|食べ物 + を|が, target: 씹다}
      - {argument: FOOD + を, target: 씹다}
      - {argument: 唇|舌 + を|が, target: 깨물다}
      - {argument: 鼻|洟 + を|が, target: 풀다}
      - {argument: 爪 + を|が, target: 물어뜯다}
      - {argument: 台詞|セリフ + を|が, target: 더듬다}
  - word: 舐める|なめる
    pos: verb
    connections:
      - {argument: 飴|あめ|キャンディー + を|が, target: 빨다}
      - {argument: 苦労|辛酸|苦杯|苦汁 + を|が, target: 맛보다}
      - {argument: 相手|仕事|人生|世の中 + を|が, target: 얕보다}
      - {argument: HUMAN + particle.case を, target: 얕보다}
  - word: 焼く|やく
    pos: verb
    connections:
      - {argument: ゴミ|ごみ|手紙|家|書類|落ち葉|肌|遺体|森|村|町|本|紙 + を|が, target: 태우다}
      - {argument: 世話 + を, target: 돌보다, consumes: argument}
      - {before: の + 世話 + を, target: 돌보다, consumes: before 3, replaces: {before: 을/를}}
      - {argument: 手 + を|が, target: 먹다, replaces: {argument: 애}}
      - {argument: やきもち|焼きもち|焼き餅 + を|が, target: 하다, replaces: {argument: 질투}}
      - {argument: 卵|目玉焼き|お好み焼き + を|が, target: 부치다}
  - word: 焼ける|やける
    pos: verb
    connections:
      - {argument: パン|肉|魚|ケーキ|餅|クッキー + が, target: 구워지다:state}
      - {argument: FOOD + が, target: 구워지다:state}
      - {argument: 家|建物|森|町 + が, target: 불타다}
      - {argument: BUILDING + が, target: 불타다}
      - {argument: 胸 + が, target: 쓰리다:a, replaces: {argument: 속}}
      - {argument: 世話 + が, target: 많이 가다, replaces: {argument: 손}}
      - {argument: 空 + が, target: 물들다:state}
  - word: 煮る
    pos: verb
    connections:
      - {argument: 豆|卵|芋|じゃがいも + を|が, target: 삶다}
      - {argument: スープ|シチュー|カレー|粥|おかゆ + を|が, target: 끓이다}
  - word: 沸かす
    pos: verb
    connections:
      - {argument: 風呂|お風呂 + を|が, target: 데우다, replaces: {argument: 목욕물}}
      - {argument: 会場|観客|場内|ファン + を|が, target: 열광시키다}
  - word: 沸く|わく
    pos: verb
    connections:
      - {argument: 風呂|お風呂 + が, target: 데워지다:perfect, replaces: {argument: 목욕물}}
      - {argument: 会場|場内|観客|スタンド|国 + が, target: 들끓다}
  - word: 湧く|わく
    pos: verb
    connections:
      - {argument: 興味|疑問|関心|意欲|自信|愛着|親近感|食欲|やる気|希望|好奇心 + が, target: 생기다}
      - {argument: 実感|勇気|元気 + が, target: 나다}
      - {argument: アイデア|イメージ|考え + が, target: 떠오르다}
      - {argument: 虫|うじ + が, target: 끓다}
      - {argument: 拍手|歓声 + が, target: 터지다}
  - word: 冷やす|ひやす
    pos: verb
    connections:
      - {argument: ビール|ワイン|スイカ + を|が, target: 차게 하다}
      - {argument: DRINK|FRUIT + を, target: 차게 하다}
      - {argument: お腹|体|足 + を|が, target: 차게 하다}
      - {argument: 肝 + を, target: 서늘해지다, particles: を>가, replaces: {argument: 간담}}
  - word: 冷える
    pos: verb
    connections:
      - {argument: ビール|ジュース|スイカ|ワイン + が, target: 시원해지다:perfect}
      - {argument: 朝|夜|今夜|今朝|朝晩|外 + が, target: 쌀쌀하다:a}
      - {argument: 関係|景気|仲 + が, target: 냉각되다:state}
  - word: 温める
    pos: verb
    connections:
      - {argument: 体|部屋|手|足|心 + を|が, target: 따뜻하게 하다}
      - {argument: 卵|構想|アイデア|計画|企画 + を|が, target: 품다}
      - {argument: 旧交 + を|が, target: 다지다}
  - word: 注ぐ|そそぐ
    pos: verb
    connections:
      - {argument: お茶|酒|ワイン|ビール|コーヒー + を|が, target: 따르다}
      - {argument: DRINK + を, target: 따르다}
      - {argument: 力|全力|情熱|愛情|心血|精力|エネルギー|努力|愛 + を|が, target: 쏟다}
      - {argument: 視線|目|注意 + を|が, target: 집중하다}
      - {argument: 海|湾|湖|川|洋|太平洋|日本海 + に, target: 흘러들다, particles: に>로}
      - {argument: WATERS + に, target: 흘러들다, particles: に>로}
  - word: 盛る
    pos: verb
    connections:
      - {argument: 毒|薬 + を|が, target: 타다}
      - {argument: 土|砂 + を|が, target: 쌓다}
      - {argument: 話 + を|が, target: 부풀리다}
  - word: 漬ける
    pos: verb
    connections:
      - {argument: 塩|酢|醤油|砂糖 + に, target: 절이다}
  - word: 混ぜる
    pos: verb
    connections:
      - {argument: 卵|コーヒー|スープ + を|が, target: 휘젓다}
  - word: 塗る|ぬる
    pos: verb
    connections:
      - {argument: ペンキ|色|壁|塗料|ニス|絵の具|漆|屋根|ドア + を|が, target: 칠하다}
      - {argument: COLOR + に, target: 칠하다, particles: に>로}
      - {argument: 泥 + を|が, target: 하다, replaces: {argument: 먹칠}}
  - word: 寝る|ねる
    pos: verb
    connections:
      - {argument: 風邪|病気|熱|インフルエンザ + で, target: 눕다:state}
      - {argument: 仰向け|うつ伏せ|横向き + に, target: 눕다:state, particles: に>로}
  - word: 寝かせる|寝かす
    pos: verb
    connections:
      - {argument: 生地|ワイン|肉|酒|カレー + を|が, target: 숙성시키다}
      - {argument: 瓶|体 + を|が, target: 눕히다}
      - {argument: 資金|在庫|お金 + を|が, target: 묵히다}
  - word: 起きる|おきる
    pos: verb
    connections:
      - {argument: 問題|エラー|トラブル|障害|例外|不具合|被害|現象 + が, target: 발생하다}
      - {argument: 火事|火災 + が, target: 나다}
      - {before: まで|一晩中|まだ|ずっと|徹夜で, after: ている|てる, target: 깨다:state}
  - word: 起こる|おこる
    pos: verb
    connections:
      - {argument: 問題|エラー|トラブル|障害|例外|不具合|被害 + が, target: 발생하다}
      - {argument: 拍手|歓声|笑い + が, target: 터지다}
      - {argument: 気|気持ち|疑問|欲|好奇心 + が, target: 생기다}
      - {argument: 火事 + が, target: 나다}
  - word: 起こす|おこす
    pos: verb
    connections:
      - {argument: HUMAN + particle.case を, target: 깨우다}
      - {argument: 時|朝 + に, target: 깨우다}
      - {argument: CLOCK + に, target: 깨우다}
      - {argument: 事故|火事|かんしゃく|癇癪|やる気 + を, target: 내다}
      - {argument: 問題|事件|戦争|革命|反乱|発作|エラー|騒ぎ|奇跡|混乱|炎症|体|身|反応|爆発|トラブル + を, target: 일으키다}
      - {argument: 訴訟|裁判|訴え + を, target: 제기하다}
      - {argument: 火 + を, target: 피우다}
      - {argument: 会社|事業 + を, target: 세우다}
      - {argument: 行動|アクション + を, target: 취하다}
      - {argument: 気 + を, target: 먹다, replaces: {argument: 마음}}
  - word: 覚める|さめる
    pos: verb
    connections:
      - {argument: 目 + が, target: 깨다:perfect, replaces: {argument: 잠}}
      - {argument: 酔い + が, target: 깨다:perfect, replaces: {argument: 술}}
      - {argument: 熱|愛|興奮|気持ち + が, target: 식다:perfect}
      - {argument: FOOD|DRINK + が, target: 식다:perfect}
  - word: 覚ます|さます
    pos: verb
    connections:
      - {argument: 目 + を|が, target: 뜨다}
      - {argument: 酔い + を|が, target: 깨다, replaces: {argument: 술}}
      - {argument: 眠気 + を|が, target: 쫓다}
  - word: 目覚める
    pos: verb
    connections:
      - {argument: 愛|才能|性|信仰|政治|芸術|魅力|楽しさ + に, target: 눈뜨다}
  - word: 休む|やすむ
    pos: verb
    connections:
      - {argument: 学校|授業|講義 + を, target: 결석하다, particles: を>에}
  - word: 疲れる
    pos: verb
    connections:
      - {argument: 目|足|体 + が, target: 피곤하다:a}
      - {self: continuative, after: た + $end, before: not に, target: 피곤하다:a, consumes: after}
  - word: 痛める
    pos: verb
    connections:
      - {argument: 心|胸 + を|が, target: 아파하다}
      - {argument: 頭 + を|が, target: 앓다, replaces: {argument: 골머리}}
  - word: 痛む|いたむ
    pos: verb
    connections:
      - {argument: 果物|野菜|髪|食べ物 + が, target: 상하다:perfect}
      - {argument: FOOD + が, target: 상하다:perfect}
  - word: 治る|なおる
    pos: verb
    connections:
      - {argument: 故障|機械|癖|バグ + が, target: 고쳐지다:perfect}
      - {argument: DEVICE|VEHICLE + が, target: 고쳐지다:perfect}
      - {argument: 機嫌 + が, target: 풀리다:perfect, replaces: {argument: 기분}}
  - word: 直る
    pos: verb
    connections:
      - {argument: 機嫌 + が, target: 풀리다:perfect, replaces: {argument: 기분}}
      - {argument: DISEASE|INJURY + が, target: 낫다:perfect}
  - word: 直す|なおす
    pos: verb
    connections:
      - {argument: 機嫌 + を|が, target: 풀다, replaces: {argument: 기분}}
      - {argument: 語|漢字|単位|円|ドル + に, target: 바꾸다, particles: に>로}
      - {argument: LANGUAGE + に, target: 바꾸다, particles: に>로}
      - {argument: ネクタイ|姿勢|襟|髪 + を|が, target: 바로잡다}
  - word: 治す
    pos: verb
    connections:
      - {argument: 病気|患者|傷|がん|癌|虫歯|けが|怪我 + を|が, target: 치료하다}
  - word: 負う|おう
    pos: verb
    connections:
      - {argument: 傷|けが|怪我|重傷|軽傷|やけど|火傷|損害|痛手|ダメージ|負傷|障害 + を|が, target: 입다}
      - {argument: INJURY + を, target: 입다}
      - {argument: 赤ん坊|子供|子 + particle.case を, target: 업다}
  - word: 抱く|だく|いだく
    pos: verb
    connections:
      - {argument: 疑問|疑い|夢|希望|不安|感|期待|野心|不満|好意|恨み|思い|感情|憧れ|幻想|疑念|志|恋心|敵意|心|念 + を|が, target: 품다}
      - {argument: EMOTION|IDEA + を, target: 품다}
      - {argument: 興味|関心|印象|イメージ|懸念 + を|が, target: 가지다}
      - {argument: 肩 + を|が, target: 감싸다}
      - {argument: 偏見|野望|警戒|先入観|殺意|劣等感 + を|が, target: 품다}
      - {argument: MIND + を, target: 품다}
  - word: 抱える|かかえる
    pos: verb
    connections:
      - {argument: 頭 + を|が, target: 감싸 쥐다}
      - {argument: 腹 + を|が, target: 잡다}
      - {argument: 社員|従業員|選手|人口|スタッフ|ファン|会員|ユーザー + を|が, target: 거느리다}
      - {argument: 借金|負債|赤字|在庫|仕事 + を|が, target: 떠안다}
  - word: 背負う|せおう
    pos: verb
    connections:
      - {argument: リュック|かばん|ランドセル|バックパック|リュックサック + を|が, target: 메다}
      - {argument: 赤ん坊|子供|赤ちゃん + を|が, target: 업다}
      - {argument: HUMAN + particle.case を, target: 업다}
  - word: 組む|くむ
    pos: verb
    connections:
      - {argument: 腕 + を|が, target: 끼다, replaces: {argument: 팔짱}}
      - {argument: 足|脚 + を|が, target: 꼬다}
      - {argument: 手 + を|が, target: 잡다}
      - {argument: 肩 + を|が, target: 하다, replaces: {argument: 어깨동무}}
      - {argument: ローン + を|が, target: 받다}
      - {argument: 同盟|提携|連立 + を|が, target: 맺다}
      - {argument: バンド|コンビ|ユニット + を|が, target: 결성하다}
      - {argument: パソコン|足場|棚 + を|が, target: 조립하다}
      - {argument: 予算|特集|番組 + を|が, target: 편성하다}
      - {argument: HUMAN|ORGANIZATION + と, target: 손잡다}
  - word: 生む|うむ
    pos: verb
    connections:
      - {argument: 利益|利潤|効果|価値|雇用 + を, target: 창출하다}
  - word: 生まれる|うまれる
    pos: verb
    connections:
      - {argument: 作品|文化|アイデア|製品|記録|名作|スター|技術|国家|政権|理論|ジャンル + が, target: 탄생하다}
      - {argument: 疑問|余裕|愛|友情|誤解|差|感情|関係|絆|信頼|問題|格差|需要|言葉|可能性|利益|隙|時間|変化 + が, target: 생기다}
  - word: 育つ
    pos: verb
    connections:
      - {argument: 人材|産業|文化|企業|選手 + が, target: 성장하다}
  - word: 育てる
    pos: verb
    connections:
      - {argument: 人材|産業|後継者|選手|技術者 + を|が, target: 육성하다}
  - word: 生える
    pos: verb
    connections:
      - {argument: 草|木|雑草|苔|植物|きのこ + が, target: 자라다:state}
      - {argument: カビ|かび + が, target: 피다:state}
  - word: 渇く|乾く|かわく
    pos: verb
    connections:
      - {argument: 喉|のど + が, target: 마르다:a, replaces: {argument: 목}}
      - {argument: 喉|のど + が, after: た + $end|particle.final|から, target: 마르다:a, consumes: after}
  - word: 空く|すく
    pos: verb
    reading: スク
    connections:
      - {argument: お腹|腹|おなか|小腹 + が, target: 고프다:a}
      - {argument: お腹|腹|おなか|小腹 + が, after: た + $end|particle.final|から, target: 고프다:a, consumes: after}
      - {argument: 道|道路|電車|店|バス|車内|レストラン + が, target: 한산하다:a}
      - {argument: 胸 + が, target: 후련하다:a, replaces: {argument: 속}}
  - word: 空く|あく
    pos: verb
    reading: アク
    connections:
      - {argument: 穴 + が, target: 뚫리다:state}
      - {argument: お腹|腹|おなか + が, target: 고프다:a}
      - {argument: お腹|腹|おなか + が, after: た + $end|particle.final|から, target: 고프다:a, consumes: after}
      - {argument: 時間|手|暇 + が, target: 나다, replaces: {argument: 시간}}
      - {argument: 間隔|差|間 + が, target: 벌어지다:state}
      - {argument: 道|道路|電車|店|バス + が, target: 한산하다:a}
  - word: 減る|へる
    pos: verb
    connections:
      - {argument: お腹|腹|おなか + が, target: 고프다:a}
      - {argument: お腹|腹|おなか + が, after: た + $end|particle.final|から, target: 고프다:a, consumes: after}
      - {argument: 体重 + が, target: 줄다}
      - {argument: タイヤ|靴底|かかと + が, target: 닳다}
  - word: 凝る|こる
    pos: verb
    connections:
      - {argument: 肩|首|背中 + が, target: 결리다}
      - {argument: デザイン|料理|演出|作り|衣装|装飾|内装 + が, target: 공들이다:perfect, particles: が>에}
  - word: 鳴る|なる
    pos: verb
    connections:
      - {argument: お腹|腹|おなか + が, target: 꼬르륵거리다}
      - {argument: 雷 + が, target: 치다}
      - {argument: 腕 + が, target: 근질거리다}
  - word: 鳴らす
    pos: verb
    connections:
      - {argument: 指 + を|が, target: 튕기다}
      - {argument: 鐘|太鼓 + を|が, target: 치다}
      - {argument: ベル|チャイム|呼び鈴 + を|が, target: 누르다}
      - {argument: 笛 + を|が, target: 불다}
      - {argument: 不平 + を|が, target: 늘어놓다}
  - word: 鳴く
    pos: verb
    connections:
      - {argument: 犬 + が, target: 짖다}
      - {argument: 小鳥 + が, target: 지저귀다}
  - word: 吹く|ふく
    pos: verb
    connections:
      - {argument: 火|煙|潮 + を|が, target: 뿜다}
      - {argument: 泡 + を|が, target: 물다}
      - {argument: 芽 + を|が, target: 틔우다}
      - {argument: ほら + を|が, target: 떨다, replaces: {argument: 허풍}}
      - {argument: 汗|床|窓|テーブル|手|涙 + を|が, target: 닦다}

  # Opening, closing, beginning, ending
  - word: 開く|ひらく|あく
    pos: verb
    connections:
      - {argument: ドア|扉|窓|門|戸|蓋|ふた|幕|カーテン|鍵|ページ|画面|ウィンドウ|ダイアログ|メニュー + particle.case が, target: 열리다:state}
      - {argument: 店|銀行|図書館|スーパー|郵便局|レストラン + が, target: 문을 열다:perfect}
      - {argument: 花|つぼみ|蕾|桜 + が, target: 피다:state}
      - {argument: 差|距離|格差|間隔|点差 + が, target: 벌어지다:state}
      - {argument: 穴 + が, target: 뚫리다:state}
      - {argument: 本|教科書|傘|ノート|地図|新聞|辞書|雑誌|手|翼|扇子 + を, target: 펴다}
      - {argument: 目 + を, target: 뜨다}
      - {argument: 目 + particle.case が, target: 뜨이다}
      - {argument: 足|脚|股 + を, target: 벌리다}
      - {argument: 悟り + を, target: 얻다}
      - {argument: 口座 + を, target: 개설하다}
      - {argument: 幕府|王朝|宗派 + を, target: 세우다}
      - {argument: 口 + particle.case が, target: 벌어지다:state}
  - word: 開ける|あける
    pos: verb
    connections:
      - {argument: 目 + を, target: 뜨다}
      - {argument: 口 + を, target: 벌리다}
      - {argument: 穴 + を, target: 뚫다}
      - {argument: 缶|瓶|ワイン|栓|ボトル|ビール|缶詰|シャンパン + を, target: 따다}
      - {argument: 封|封筒|包み|袋|プレゼント|小包 + を, target: 뜯다}
      - {argument: 本|教科書|ページ + を, target: 펴다}
      - {argument: カーテン + を, target: 걷다}
      - {argument: 席|部屋|家|時間|予定|スペース|場所 + を, target: 비우다}
      - {argument: 道 + を, target: 비키다}
      - {argument: 夜 + が, target: 새다, replaces: {argument: 날}}
      - {argument: 年 + が, target: 밝다, replaces: {argument: 새해}}
      - {argument: 視界|展望|運|道|未来 + が, target: 트이다:state}
      - {argument: ルート|航路|可能性 + が, target: 열리다:state}
  - word: 明ける
    pos: verb
    connections:
      - {argument: 夜 + が, target: 밝다, replaces: {argument: 날}}
      - {argument: 年 + が, target: 밝다, replaces: {argument: 새해}}
      - {argument: 梅雨|休み|休暇|連休|喪 + が, target: 끝나다}
  - word: 空ける
    pos: verb
    connections:
      - {argument: 穴 + を|が, target: 뚫다}
      - {argument: 間隔|間|距離 + を|が, target: 두다}
      - {argument: 道 + を|が, target: 비키다}
      - {argument: 行 + を|が, target: 띄우다}
  - word: 閉じる|とじる
    pos: verb
    connections:
      - {argument: 目|まぶた|瞼|瞳 + を, target: 감다}
      - {argument: 口|唇 + を, target: 다물다}
      - {argument: 本|教科書|ノート + を, target: 덮다}
      - {argument: 傘|扇子|翼 + を, target: 접다}
      - {argument: 幕 + を, target: 내리다}
      - {argument: 生涯|人生|一生|会|歴史 + を, target: 마치다}
      - {argument: ドア|扉|門|ウィンドウ|画面|蓋 + particle.case が, target: 닫히다:state}
  - word: 閉める|しめる
    pos: verb
    connections:
      - {argument: カーテン + を|が, target: 치다}
      - {argument: 鍵|カギ + を|が, target: 잠그다, replaces: {argument: 문}}
      - {argument: 蛇口|栓|元栓|ガス + を|が, target: 잠그다}
  - word: 閉まる
    pos: verb
    connections:
      - {argument: 鍵|カギ + が, target: 잠기다:state, replaces: {argument: 문}}
      - {argument: 店|銀行|図書館|スーパー|レストラン + が, target: 문을 닫다:perfect}
  - word: 塞ぐ|ふさぐ
    pos: verb
    connections:
      - {argument: 目 + を, target: 가리다}
      - {argument: 気|気分 + が, target: 울적하다:a}
      - {argument: 穴|隙間 + を, target: 메우다}
  - word: 消す|けす
    pos: verb
    connections:
      - {argument: テレビ|ラジオ|火|明かり|灯り|ライト|エアコン|暖房|冷房|ストーブ|ろうそく|タバコ|たばこ|パソコン|電源|火事|ガス|照明|音|画面 + を, target: 끄다}
      - {argument: LAMP + を, target: 끄다}
      - {argument: 電気 + を, target: 끄다, replaces: {argument: 불}}
      - {argument: 姿 + を, target: 감추다}
      - {argument: 臭い|匂い|におい|痛み|毒|証拠|不安|気配 + を, target: 없애다}
  - word: 消える|きえる
    pos: verb
    connections:
      - {argument: 火|明かり|灯り|ライト|テレビ|ろうそく|画面|電源|照明|炎 + が, target: 꺼지다:state}
      - {argument: LAMP + が, target: 꺼지다:state}
      - {argument: 電気 + が, target: 꺼지다:state, replaces: {argument: 불}}
      - {argument: 文字|データ|字|ファイル|インク|染み|跡 + が, target: 지워지다:state}
      - {argument: 雪 + が, target: 녹다:perfect}
  - word: 終わる|おわる
    pos: verb
    connections:
      - {argument: noun + particle.case を, target: 마치다}
      - {argument: 失敗|成功|引き分け|不発|未遂|徒労|無駄|夢|結果 + に, target: 끝나다:perfect, particles: に>로}
  - word: 済む|すむ
    pos: verb
    connections:
      - {argument: 気 + が, target: 풀리다, replaces: {argument: 직성}}
  - word: 済ます|済ませる|すます
    pos: verb
    connections:
      - {argument: 耳 + を|が, target: 기울이다}
      - {argument: パン|外食|カップ麺|弁当 + で, target: 때우다}
  - word: 続く|つづく
    pos: verb
    connections:
      - {argument: 道|道路|線路|行列|列|山|砂浜|階段|廊下|森|伝統 + が, target: 이어지다:state}
      - {argument: これ|それ|前回|昨年|去年 + に, target: 이어지다}
      - {argument: HUMAN|COUNTRY|foreign + に, target: 이어지다}
      - {argument: 後|あと + に, target: 따르다, particles: に>를, replaces: {argument: 뒤}}
      - {argument: 体力|息|金|資金 + が, target: 버티다}
      - {before: 後|後ろ|あと + に, target: 이어지다}
  - word: 続ける
    pos: verb
    connections:
      - {argument: 言葉|話 + を|が, target: 잇다}
  - word: 絶つ|断つ
    pos: verb
    connections:
      - {argument: 退路|補給 + を|が, target: 차단하다}
  - word: 絶える
    pos: verb
    connections:
      - {argument: 息|連絡|消息|人通り|家系|血筋 + が, target: 끊어지다:perfect}
  - word: 尽きる
    pos: verb
    connections:
      - {argument: 金|資金|燃料|食料|体力|弾|資源|ネタ|話題 + が, target: 바닥나다:perfect}
      - {argument: 愛想 + が, target: 떨어지다, replaces: {argument: 정}}
      - {argument: 一言|こと|これ|それ + に, target: 요약되다, particles: に>로}
  - word: 尽くす|つくす
    pos: verb
    connections:
      - {argument: 国|社会|会社|家族 + に, target: 헌신하다}
      - {argument: HUMAN + に, target: 헌신하다}
      - {argument: 手 + を|が, target: 다 쓰다}
      - {argument: 贅|贅沢 + を|が, target: 다 부리다, replaces: {argument: 사치}}
  - word: 果たす|はたす
    pos: verb
    connections:
      - {argument: 優勝 + を, target: 차지하다}
      - {argument: 役割|役目|機能|役 + を, target: 하다}
      - {argument: 約束|公約 + を, target: 지키다}
      - {argument: 目的|夢|優勝|復帰|デビュー|再会|進出|昇格|目標|出場|当選|独立|連覇|復活|願い|統一|上場|入り|再選 + を, target: 이루다}
      - {argument: 復讐 + を, target: 하다}
      - {argument: 恨み + を, target: 풀다}
  - word: 遂げる
    pos: verb
    connections:
      - {argument: 最期|死 + を|が, target: 맞다}
  - word: 終える
    pos: verb
    connections:
      - {argument: 生涯|一生|人生 + を|が, target: 마감하다}
  - word: 残る
    pos: verb
    connections:
      - {argument: 決勝|最終|候補 + に, target: 오르다:state}
  - word: 無くす|なくす
    pos: verb
    connections:
      - {argument: 差別|戦争|貧困|無駄|ミス|事故|格差|核兵器|いじめ|偏見|犯罪|制限|壁|誤解|暴力|制度|違い|段差|バグ + を|が, target: 없애다}
      - {argument: 自信|やる気|記憶|希望|命|信用|興味|意識|食欲|家族|職|親|夫|妻|父|母|息子|娘 + を|が, target: 잃다}
  - word: 無くなる|なくなる
    pos: verb
    connections:
      - {argument: 電池|バッテリー|ガソリン|在庫|金|お金|燃料|インク|食料|充電 + が, target: 떨어지다:perfect}
      - {argument: 祖父|祖母|父|母 + particle.case が, target: 돌아가시다:perfect}
      - {argument: KIN + particle.case が, target: 돌아가시다:perfect}
  - word: 亡くなる
    pos: verb
    connections:
      - {argument: 父|母|祖父|祖母|おじいさん|おばあさん|お父さん|お母さん|両親|先生|叔父|叔母|親 + が, target: 돌아가시다:perfect}
  - word: 失う
    pos: verb
    connections:
      - {argument: 気 + を|が, target: 잃다, replaces: {argument: 정신}}
      - {argument: 機会|チャンス|タイミング + を|が, target: 놓치다}
  - word: 諦める
    pos: verb
    connections:
      - {argument: 運命|仕方 + と, target: 체념하다}
  - word: 欠ける|かける
    pos: verb
    connections:
      - {argument: 歯|茶碗|皿|刃|カップ|コップ + particle.case が, target: 깨지다:state}
      - {argument: 月 + particle.case が, target: 이지러지다}
      - {argument: 常識|配慮|力|性|経験|魅力|面白み|誠意|感|さ|自信 + に, target: 부족하다:a, particles: に>가}
      - {argument: 常識|配慮|力|性|経験|誠意|感|意識|視点 + particle.case が, target: 부족하다:a}
      - {argument: 信頼性|説得力|具体性|柔軟性|一貫性|思いやり + に, target: 부족하다:a, particles: に>가}
      - {argument: PROPERTY + に, target: 부족하다:a, particles: に>가}
  - word: 足りる|たりる
    pos: verb
    connections:
      - {after: $negation, target: 부족하다:a, consumes: after, self: irrealis}

  # Paying, keeping, giving
  - word: 払う|はらう
    pos: verb
    connections:
      - {argument: 注意|努力|関心|配慮 + を|が, target: 기울이다}
      - {argument: 敬意 + を|が, target: 표하다}
      - {argument: 犠牲|代償|代価 + を|が, target: 치르다}
      - {argument: ほこり|埃|雪|砂|土|灰 + を|が, target: 털다}
      - {argument: 給料|賃金|給与|報酬 + を|が, target: 지급하다}
      - {argument: 借金 + を|が, target: 갚다}
      - {argument: 手|腕 + を|が, target: 뿌리치다}
      - {argument: 枝 + を|が, target: 치다}
      - {argument: 厄|邪気|悪霊 + を|が, target: 쫓다}
  - word: 支払う
    pos: verb
    connections:
      - {argument: 給料|賃金|給与|報酬|保険金|年金|手当|配当|補償金 + を|が, target: 지급하다}
      - {argument: 代償 + を|が, target: 치르다}
  - word: 買う|かう
    pos: verb
    connections:
      - {argument: 喧嘩|けんか + を|が, target: 받아 주다}
      - {argument: 能力|才能|実力|努力|腕|手腕|経験 + を|が, target: 높이 사다}
      - {argument: 役 + を|が, target: 맡다}
  - word: 売る
    pos: verb
    connections:
      - {argument: 喧嘩|けんか + を|が, target: 걸다}
      - {argument: 名|名前|顔 + を|が, target: 알리다}
      - {argument: 恩 + を|が, target: 베풀다}
      - {argument: 国|仲間 + particle.case を, target: 팔아넘기다}
  - word: 売れる
    pos: verb
    connections:
      - {argument: 歌手|俳優|芸人|作家|タレント|バンド + が, target: 인기가 있다:a}
      - {argument: 名|名前|顔 + が, target: 알려지다:state}
  - word: 貸す|かす
    pos: verb
    connections:
      - {argument: 耳 + を|が, target: 기울이다}
      - {argument: 力 + を|が, target: 보태다}
      - {argument: 手 + を, target: 돕다, particles: に>를, consumes: argument}
  - word: 借りる
    pos: verb
    connections:
      - {argument: 場 + を|が, target: 빌리다, replaces: {argument: 자리}}
  - word: 稼ぐ|かせぐ
    pos: verb
    connections:
      - {argument: 点|点数|得点|ポイント + を|が, target: 따다}
      - {argument: 再生数|数|経験値|距離 + を|が, target: 늘리다}
  - word: 儲ける|もうける
    pos: verb
    connections:
      - {argument: 子|子供|息子|娘|男|女|子ども|児 + を|が, target: 두다}
      - {argument: 機会|場|席|基準|制度|規定|期間 + を|が, target: 마련하다}
  - word: 設ける
    pos: verb
    connections:
      - {argument: 制限|期限|条件|例外|差|上限|期間|猶予 + を|が, target: 두다}
      - {argument: 委員会|窓口|施設|支店|部門|センター|事務所|室|所 + を|が, target: 설치하다}
  - word: 収める|おさめる
    pos: verb
    connections:
      - {argument: 写真|カメラ|ビデオ|フィルム|映像|アルバム + に, target: 담다}
      - {argument: 箱|ケース|倉庫|鞘|手中|棚 + に, target: 넣다}
      - {argument: 税金|会費|学費|料金 + を|が, target: 내다}
      - {argument: 怒り|騒ぎ|争い|混乱|事態|場 + を|が, target: 수습하다}
      - {argument: 本|巻|集|全集 + に, target: 수록하다}
      - {argument: 予算|範囲|以内|内 + に, target: 맞추다}
      - {argument: 国|領地|天下 + を|が, target: 다스리다}
  - word: 納める
    pos: verb
    connections:
      - {argument: 商品|製品|品物|部品 + を|が, target: 납품하다}
      - {argument: 遺骨|骨 + を|が, target: 안치하다}
      - {argument: 勝利|成功|成果 + を|が, target: 거두다}
  - word: 収まる|おさまる
    pos: verb
    connections:
      - {argument: 箱|ケース|かばん|ポケット|範囲|枠|画面|ページ|行|予算|内|以内|スペース + に, target: 들어가다:state}
      - {argument: 騒ぎ|混乱|事態|争い + が, target: 수습되다}
      - {argument: 風|嵐|雨|揺れ + が, target: 잦아들다}
  - word: 預ける
    pos: verb
    connections:
      - {argument: 銀行 + に, target: 예금하다}
  - word: 預かる
    pos: verb
    connections:
      - {argument: 荷物|貴重品|鍵|コート + を|が, target: 보관하다}
      - {argument: 円 + を|が, target: 받다}
  - word: 譲る|ゆずる
    pos: verb
    connections:
      - {argument: 財産|王位|家督|地位|店|会社|土地|家|位|座|経営 + を|が, target: 물려주다}
      - {argument: 権利|チケット|株 + を|が, target: 양도하다}
      - {argument: 次回|後日|別稿 + に, target: 미루다, particles: に>로}
      - {argument: 爵位|帝位|皇位|王座|領地 + を|が, target: 물려주다}
  - word: 配る|くばる
    pos: verb
    connections:
      - {argument: 気 + を|が, target: 쓰다, replaces: {argument: 신경}}
      - {argument: 目 + を, target: 살피다, particles: に>를, consumes: argument}
      - {argument: 心 + を|が, target: 쓰다}
      - {argument: 新聞|郵便 + を|が, target: 배달하다}
      - {argument: カード|トランプ + を|が, target: 돌리다}
  - word: 分ける|わける
    pos: verb
    connections:
      - {argument: 髪 + を|が, target: 가르다}
      - {argument: 明暗|勝敗|勝負 + を|が, target: 가르다}
      - {argument: ゴミ|ごみ + を|が, target: 분리하다}
      - {argument: 人込み|人混み|草 + を|が, target: 헤치다}
  - word: 分かれる
    pos: verb
    connections:
      - {argument: 意見|評価|明暗|賛否|見解|判断|好み|勝敗 + が, target: 갈리다}
      - {argument: 道|川 + が, target: 갈라지다:state, particles: に>로}
  - word: 奪う|うばう
    pos: verb
    connections:
      - {argument: 命|生命 + を, target: 앗아 가다}
      - {argument: 心|目 + を, target: 사로잡다}
      - {argument: 三振 + を, target: 잡다}
      - {argument: ゴール|点|得点 + を, target: 뽑다}
      - {argument: 権利|資格|自由 + を, target: 박탈하다}
  - word: 盗む
    pos: verb
    connections:
      - {argument: 目 + を|が, target: 피하다}
      - {argument: 暇 + を|が, target: 내다, replaces: {argument: 짬}}
  - word: 守る|まもる
    pos: verb
    connections:
      - {argument: 環境|自然|権利|人権|プライバシー|情報|肌|個人情報 + を, target: 보호하다}
  - word: 保つ|たもつ
    pos: verb
    connections:
      - {argument: 沈黙|平静|面目|品位 + を|が, target: 지키다}
  - word: 使う|つかう
    pos: verb
    connections:
      - {argument: 気|神経 + を, target: 쓰다, replaces: {argument: 신경}}
      - {argument: 頭|お金|金|時間|手|力|言葉|敬語|魔法|仮病 + を, target: 쓰다}
      - {argument: 電車|バス|タクシー|地下鉄|エレベーター|階段|飛行機 + を, target: 이용하다}
  - word: 扱う|あつかう
    pos: verb
    connections:
      - {argument: 商品|製品|品|食品|ブランド|危険物|酒 + を|が, target: 취급하다}
      - {argument: HUMAN + particle.case を, target: 대하다}
      - {argument: noun + として, target: 취급하다}
      - {argument: 例外|エラー + を|が, target: 처리하다}
  - word: 費やす
    pos: verb
    connections:
      - {argument: $sum-of-money + を, target: 쓰다}
  - word: 要する|ようする
    pos: verb
    connections:
      - {argument: $clock-span + を, target: 걸리다, particles: を>가}
      - {argument: $sum-of-money + を, target: 들다, particles: を>가}
      - {argument: 注意|急|緊急|検討|熟練 + を|が, target: 요하다}
  - word: 作る|つくる
    pos: verb
    connections:
      - {argument: 詩|俳句|短歌|家|列|行列|表情|笑顔|巣|罪 + を, target: 짓다}
      - {argument: 米|野菜|作物|小麦 + を, target: 재배하다}
      - {argument: 時間|暇 + を, target: 내다}
      - {argument: 記録|新記録|会社|学校|計画 + を, target: 세우다}
      - {argument: 友達|友人|彼女|彼氏|恋人 + particle.case を, target: 사귀다}
      - {argument: 借金 + を, target: 지다}
      - {argument: 書類|資料|報告書|リスト|契約書|文書 + を, target: 작성하다}
  - word: 造る
    pos: verb
    connections:
      - {argument: 酒|ワイン|日本酒 + を|が, target: 빚다}
      - {argument: 家|建物|寺|城 + を|が, target: 짓다}
      - {argument: 船 + を|が, target: 건조하다}
  - word: 築く|きずく
    pos: verb
    connections:
      - {argument: 関係|体制|システム|ネットワーク|基盤|地位 + を|が, target: 구축하다}
      - {argument: 家庭|財産|富|時代|文明|帝国 + を|が, target: 이루다}
      - {argument: 基礎|礎|土台 + を|が, target: 닦다}
  - word: やる|遣る
    pos: verb
    connections:
      - {argument: 餌|えさ|エサ|水|小遣い|金|お金|プレゼント|肥料|褒美|乳|ミルク + を|が, target: 주다, class: GIVING}
      - {argument: 目 + を, target: 돌리다, particles: に>로}
      - {argument: 使い + を|が, target: 보내다}
      - {argument: 酒|一杯 + を|が, target: 하다}
      - {argument: 学校|大学 + に|へ, target: 보내다}
  - word: 行う|行なう|おこなう
    pos: verb
    connections:
      - {argument: 式|試験|選挙|葬儀|葬式|儀式|試合|結婚式 + を, target: 치르다}
      - {argument: 調査|国勢調査|世論調査|検査|訓練|実験|アンケート|点検|テスト|研修|改革|投票 + を, target: 실시하다}
      - {argument: 処理|操作|演算|計算|変換|検索|初期化|任務|チェック + を, target: 수행하다}
      - {after: れる, argument: MEETING|CEREMONY|CONTEST|式|祭り|大会|試合|会議|イベント|会談|会見 + が, target: 열다}
      - {after: れる, target: 이루다}
      - {after: れる, argument: 投票|決選投票|選挙|総選挙 + が, target: 실시하다}
  - word: 務める|つとめる
    pos: verb
    connections:
      - {argument: 会長|社長|議長|大臣|首相|知事|市長|教授|委員長|理事|長官|議員|大統領|総裁|大使 + を|が, target: 지내다}
      - {argument: 会社|銀行|病院|役所 + に, target: 근무하다}
      - {after: ている|てる, target: 맡다}
  - word: 勤める
    pos: verb
    connections:
      - {argument: 役|司会|議長|主役 + を|が, target: 맡다}
  - word: 働く|はたらく
    pos: verb
    connections:
      - {argument: 力|重力|引力|心理|作用|圧力|摩擦|本能|意識|原理|遠心力 + が, target: 작용하다}
      - {argument: 機能|装置|センサー|システム|ブレーキ|機構|フィルター + が, target: 작동하다}
      - {argument: 頭 + が, target: 돌아가다}
      - {argument: 勘|理性 + が, target: 발동하다}
      - {argument: 盗み|悪事|詐欺|不正|乱暴|強盗|暴行 + を, target: 저지르다}
      - {argument: 有利|不利|プラス|マイナス + に, target: 작용하다}
  - word: 演じる|演ずる
    pos: verb
    connections:
      - {argument: 役割 + を|が, target: 하다}
      - {argument: 失態|醜態 + を|が, target: 보이다}
      - {argument: 接戦|熱戦|死闘|逆転劇 + を|が, target: 펼치다}
  - word: 担う|になう
    pos: verb
    connections:
      - {argument: 責任|未来|将来|次代|期待 + を|が, target: 짊어지다}
  - word: 施す|ほどこす
    pos: verb
    connections:
      - {argument: 処理|加工|装飾|化粧|治療|手術|処置|工夫|改良|塗装|細工|刺繍|修正|改造 + を|が, target: 하다}
      - {argument: 恩恵|慈悲|金|食べ物 + を|が, target: 베풀다}
      - {argument: 洗礼 + を|が, target: 베풀다}
      - {argument: 対策|措置 + を|が, target: 취하다}
  - word: 加える|くわえる
    pos: verb
    connections:
      - {argument: 攻撃|圧力|危害|力|熱|制裁|打撃|変更|修正|制限|批判|暴行|衝撃|改良 + を|が, target: 가하다}
      - {argument: 水|塩|砂糖|卵|牛乳|バター + を|が, target: 넣다}
      - {argument: SEASONING|LIQUID|VEGETABLE + を, target: 넣다}
      - {argument: 説明|注釈|解説|コメント|一言 + を|が, target: 덧붙이다}
      - {argument: 手 + を|が, target: 대다}
      - {argument: 仲間|メンバー|リスト|チーム + に, target: 넣다}
      - {argument: 機能|要素|項目|行 + を|が, target: 추가하다}
  - word: 加わる
    pos: verb
    connections:
      - {argument: 仲間|メンバー|チーム|会話|列|戦線|輪 + に, target: 참여하다}
      - {argument: ORGANIZATION|ACTION + に, target: 참여하다}
      - {argument: 選手|メンバー + particle.case が, target: 합류하다}
      - {argument: HUMAN + particle.case が, target: 합류하다}
      - {argument: 力|圧力|衝撃|熱|負荷 + が, target: 가해지다}
      - {argument: 機能|項目|オプション + が, target: 추가되다}
  - word: 含む|ふくむ
    pos: verb
    connections:
      - {argument: 水分|ビタミン|成分|塩分|糖分|鉄分|カフェイン|アルコール|脂肪|タンパク質 + particle.case を, target: 함유하다}
      - {argument: 口 + に, target: 머금다}
      - {argument: 笑み|涙|湿気|水 + particle.case を, target: 머금다}
  - word: 満たす|みたす
    pos: verb
    connections:
      - {argument: コップ|グラス|腹|空腹|器|タンク|浴槽|心|部屋|胃袋|お腹 + を, target: 채우다}
      - {argument: 水|液体|酒|ガス|空気|ゼロ + で|を, target: 채우다}
  - word: 埋める|うめる
    pos: verb
    connections:
      - {argument: 土|地面|庭|地中|地下|墓|砂|土中 + に, target: 묻다:regular}
      - {argument: 遺体|死体|宝|ゴミ|骨|顔|地雷 + を|が, target: 묻다:regular}
      - {argument: 空欄|会場|席|空白|ページ|客席|欄 + を|が, target: 채우다}
      - {argument: ゼロ|空白|スペース|値 + で, target: 채우다}
  - word: 埋まる
    pos: verb
    connections:
      - {argument: 席|予定|会場|客席|予約|スケジュール|枠|部屋 + が, target: 차다:state}
      - {argument: 穴|溝|差|ギャップ + が, target: 메워지다}
  - word: 詰める|つめる
    pos: verb
    connections:
      - {argument: 席|間隔|距離|差|間 + を|が, target: 좁히다}
      - {argument: 話|内容|詳細|計画|条件|細部|議論 + を|が, target: 구체화하다}
      - {argument: 息 + を|が, target: 죽이다}
      - {argument: かばん|鞄|箱|スーツケース|袋|瓶|バッグ + に, target: 담다}
      - {argument: 荷物 + を|が, target: 싸다}
      - {argument: 丈|袖|裾 + を|が, target: 줄이다}
      - {argument: 奥 + に|へ, target: 들어가다, particles: に>로}
  - word: 詰まる|つまる
    pos: verb
    connections:
      - {argument: 予定|スケジュール|日程|中身|実|仕事 + が, target: 꽉 차다:state}
      - {argument: 思い|思い出|夢|魅力|愛情|情報|栄養|ノウハウ + が, target: 담기다:state}
      - {argument: 喉|のど + に, target: 걸리다:state}
      - {argument: 紙|用紙 + が, target: 걸리다:state}
      - {argument: 言葉|返事|答え + に, target: 막히다, particles: に>가, replaces: {argument: 말문}}
      - {argument: 差|距離 + が, target: 좁혀지다}
      - {argument: 胸 + が, target: 메다}
  - word: 積む|つむ
    pos: verb
    connections:
      - {argument: 荷物|貨物|荷|商品|エンジン|燃料 + を|が, target: 싣다}
      - {argument: トラック|船|荷台|トランク + に, target: 싣다}
      - {argument: VEHICLE + に, target: 싣다}
  - word: 重ねる|かさねる
    pos: verb
    connections:
      - {argument: 皿|本|箱|紙|手|布|唇|板|座布団 + を|が, target: 포개다}
      - {argument: 経験|実績|キャリア + を|が, target: 쌓다}
      - {argument: 年|年齢|歳 + を|が, target: 먹다, replaces: {argument: 나이}}
      - {argument: 服|セーター + を|が, target: 껴입다}
      - {argument: 画像|レイヤー|色|イメージ|姿 + を|が, target: 겹치다}
  - word: 集める|あつめる
    pos: verb
    connections:
      - {argument: 注目|関心|人気|視線|注意|耳目 + を, target: 끌다}
      - {argument: 支持|信頼|尊敬|期待|共感|同情|批判 + を, target: 받다}
      - {argument: 情報|データ|切手|資料|証拠 + を, target: 수집하다}
  - word: 集まる
    pos: verb
    connections:
      - {argument: 注目|関心|視線|期待|批判|人気|非難|同情 + が, target: 쏠리다}
  - word: 溜まる|たまる|貯まる
    pos: verb
    connections:
      - {argument: 水|涙|雨水|血|膿|唾 + が, target: 고이다:state}
      - {argument: 金|お金|貯金|ポイント|資金 + が, target: 모이다:state}
      - {argument: 仕事|宿題|家賃|洗濯物 + が, target: 밀리다:state}
      - {argument: ガス + が, target: 차다:state}
  - word: 溜める|ためる
    pos: verb
    connections:
      - {argument: ストレス|疲れ|疲労|不満 + を|が, target: 쌓아 두다}
      - {argument: 水|湯|お湯|雨水 + を|が, target: 받다}
      - {argument: 仕事|宿題|家賃|洗濯物 + を|が, target: 미루다}
      - {argument: 涙 + を|が, target: 글썽이다}
  - word: 増す|ます
    pos: verb
    connections:
      - {argument: noun + particle.case を, target: 더하다}
      - {argument: 痛み|不安|重要性|危険|緊張|魅力|可能性|必要性|性|感|リスク + が, target: 커지다}
      - {argument: 水かさ|水量 + が, target: 붇다}
  - word: 増える
    pos: verb
    connections:
      - {argument: 体重|量 + が, target: 늘다}
      - {argument: 細菌|菌|細胞|ウイルス + が, target: 증식하다}
  - word: 揃う|そろう
    pos: verb
    connections:
      - {argument: 全員|メンバー|家族|顔ぶれ|役者|みんな + が, target: 모이다:state}
      - {argument: HUMAN + が, target: 모이다:state}
      - {argument: 足並み|息|声|意見|長さ|高さ|大きさ|サイズ|形 + が, target: 맞다}
  - word: 揃える|そろえる
    pos: verb
    connections:
      - {argument: 口|声 + を|が, target: 모으다}
      - {argument: 足並み|長さ|高さ|大きさ|サイズ|位置|色|形|幅|数|桁|インデント|向き|条件 + を|が, target: 맞추다}
      - {argument: 靴|足|膝|前髪|スリッパ + を|が, target: 가지런히 하다}
      - {argument: 左|右|中央 + に, target: 정렬하다, particles: に>로}
  - word: 整える|ととのえる
    pos: verb
    connections:
      - {argument: 準備|条件|体制|態勢|設備|書類|形式|体裁 + を|が, target: 갖추다}
      - {argument: 環境|制度|インフラ|法 + を|が, target: 정비하다}
      - {argument: 息|呼吸 + を|が, target: 고르다}
      - {argument: 髪|服装|身なり|眉|形|文章|身だしなみ + を|が, target: 다듬다}
      - {argument: 体調|コンディション|調子|リズム + を|が, target: 조절하다}
      - {argument: 味 + を|が, target: 맞추다, replaces: {argument: 간}}
  - word: 整う
    pos: verb
    connections:
      - {argument: 準備|用意|支度 + が, target: 되다:perfect}
      - {argument: 顔|顔立ち|目鼻立ち|容姿 + が, target: 단정하다:a}
      - {argument: 縁談|交渉|協議 + が, target: 성립되다}
  - word: 備える|そなえる
    pos: verb
    connections:
      - {argument: 地震|災害|将来|老後|万一|万が一|冬|試験|事態 + particle.case に, target: 대비하다}
      - {before: ABSTRACT|PHENOMENON not SPACE + に, target: 대비하다}
      - {argument: 機能|設備|能力|性能|条件|性|力 + を|が, target: 갖추다}
      - {argument: 消火器 + を|が, target: 비치하다}
  - word: 控える|ひかえる
    pos: verb
    connections:
      - {argument: 試験|選挙|結婚|本番|開幕|出産|卒業|試合|大会|手術|受験|出発|決勝|式|引退 + を, target: 앞두다}
      - {argument: 明日|来週|来月|目前|間近|来年 + に, target: 앞두다, particles: に>로}
      - {argument: 番号|住所|名前|電話番号|メモ|パスワード|要点 + を, target: 적어 두다}
      - {argument: 塩分|糖分|砂糖|塩|カロリー|量|油|脂肪 + を, target: 줄이다}
      - {argument: HUMAN + particle.case が, target: 대기하다}
      - {argument: 試験|選挙|試合|イベント + particle.case が, target: 기다리다}
  - word: まとめる|纏める
    pos: verb
    connections:
      - {argument: 荷物 + を|が, target: 싸다}
      - {argument: 髪 + を|が, target: 묶다}
      - {argument: 交渉|契約|商談|縁談|取引|合意 + を|が, target: 성사시키다}
      - {argument: チーム|クラス|組織|部下|国|グループ|メンバー + を|が, target: 통솔하다}
      - {argument: 報告書|案|レポート|論文|提言|計画 + を|が, target: 작성하다}
      - {argument: 一つ|ひとつ + に, target: 합치다, particles: に>로}
  - word: まとまる|纏まる
    pos: verb
    connections:
      - {argument: 交渉|契約|商談|縁談|取引|話 + が, target: 성사되다}
      - {argument: 意見 + が, target: 모아지다}
      - {argument: チーム|クラス|国|党|組織 + が, target: 뭉치다}
  - word: 片付ける|片づける
    pos: verb
    connections:
      - {argument: 仕事|宿題|問題|用事|事件|作業|家事 + を|が, target: 처리하다}
      - {argument: 書類|本|荷物|机 + を|が, target: 정리하다}

  # Joining, matching, changing
  - word: 合う|あう
    pos: verb
    connections:
      - {argument: 目|視線 + が, target: 마주치다}
      - {argument: 話 + が, target: 통하다}
      - {argument: 気 + が, target: 맞다, replaces: {argument: 마음}}
      - {argument: 服|色|ネクタイ|スーツ|ワイン|料理|ご飯|雰囲気|部屋|ドレス|シャツ|肉|魚 + に|と, target: 어울리다}
      - {argument: 事故|被害|災難|盗難|詐欺|地震|災害|いじめ|火事|すり|痴漢 + に, target: 당하다, particles: に>를}
      - {argument: 割 + に, target: 맞다, particles: に>가, replaces: {argument: 수지}}
  - word: 会う
    pos: verb
    connections:
      - {argument: 事故|被害|災難|盗難|詐欺|地震|災害|いじめ|火事 + に, target: 당하다, particles: に>를}
      - {argument: 目 + に, target: 당하다, particles: に>를, replaces: {argument: 일}}
  - word: 遭う
    pos: verb
    connections:
      - {argument: 目 + に, target: 당하다, particles: に>를, replaces: {argument: 일}}
      - {argument: 雨|嵐|夕立|にわか雨|吹雪|台風|渋滞|熊|クマ + に, target: 만나다, particles: に>를}
      - {argument: 反対|抵抗|反発 + に, target: 부딪히다}
      - {argument: 被害 + に, target: 입다, particles: に>를}
  - word: 合わせる|あわせる
    pos: verb
    connections:
      - {argument: 力|心|数|金額|二つ|両方|全部 + を|が, target: 합치다}
      - {argument: 手|両手 + を|が, target: 모으다}
      - {argument: 顔 + を|が, target: 마주하다}
      - {argument: 目|視線 + を|が, target: 마주치다}
      - {argument: 声 + を|が, target: 모으다}
      - {argument: 材料|調味料 + を|が, target: 섞다}
      - {argument: SEASONING + を, target: 섞다}
      - {argument: 服|シャツ|ネクタイ|靴|スカート + を|が, target: 매치하다}
  - word: 結ぶ|むすぶ
    pos: verb
    connections:
      - {argument: ネクタイ|紐|ひも|靴紐|靴ひも|帯|リボン|ロープ + を, target: 매다}
      - {argument: 髪|糸|袋 + を, target: 묶다}
      - {argument: 点|間|都市|駅|空港|地点|両岸|島 + を, target: 잇다}
      - {argument: PLACE + を, target: 잇다}
      - {argument: 口|唇 + を, target: 다물다}
      - {argument: 契約|条約|協定|同盟|関係|縁|実|提携 + を, target: 맺다}
      - {argument: 手 + を, target: 잡다}
      - {argument: 話|文章|スピーチ|手紙 + を, target: 끝맺다}
      - {argument: 線|直線|橋|鉄道|道路|ネットワーク|回線 + で, target: 연결하다}
  - word: 繋ぐ|つなぐ
    pos: verb
    connections:
      - {argument: 手 + を|が, target: 잡다}
      - {argument: 犬|馬|船|牛|ボート + を|が, target: 매다}
      - {argument: 命|望み|希望|言葉|バトン|伝統|歴史|世代 + を|が, target: 잇다}
      - {argument: 鎖 + で|に, target: 묶다}
  - word: 繋がる|つながる
    pos: verb
    connections:
      - {argument: 電話|ネット|インターネット|回線|ケーブル|通信|接続|電波 + が, target: 연결되다:state}
      - {argument: ネット|インターネット|サーバー|ネットワーク|パソコン + に, target: 연결되다:state}
      - {argument: 血 + が, target: 이어지다:state}
      - {argument: HUMAN + と, target: 연결되다:state}
  - word: 繋げる|つなげる
    pos: verb
    connections:
      - {argument: 成功|成果|結果|成長|向上|改善|解決|未来|次|勝利|得点|発展 + に, target: 이어 가다, particles: に>로}
  - word: 解く|とく
    pos: verb
    connections:
      - {argument: 制限|警戒|封鎖|武装|禁止|包囲|契約 + を|が, target: 해제하다}
      - {argument: 髪 + を|が, target: 빗다}
  - word: 解ける|とける
    pos: verb
    connections:
      - {argument: 雪|氷|霜|アイス|砂糖|バター + が, target: 녹다:state}
      - {argument: 謎|問題|誤解|緊張|疑問|魔法|呪い + が, target: 풀리다:state}
  - word: 縛る|しばる
    pos: verb
    connections:
      - {argument: 規則|時間|ルール|法律|常識|慣習|伝統|過去|仕事 + に|で, target: 얽매다}
      - {argument: 自由|行動 + を|が, target: 속박하다}
  - word: 絡む|からむ
    pos: verb
    connections:
      - {argument: 事件|得点|ゴール|犯罪|汚職 + に, target: 관여하다}
      - {argument: 酔っ払い|酔っぱらい|不良 + が|に, target: 시비를 걸다}
      - {argument: 痰 + が, target: 끓다}
      - {argument: ソース|たれ + が, target: 배다}
  - word: 挟む|はさむ
    pos: verb
    connections:
      - {argument: 口 + を, target: 참견하다, consumes: argument}
      - {argument: 道|川|テーブル|道路|通り|机|国境|海峡|線路|海 + を|が, target: 사이에 두다}
      - {argument: 休憩|休み|昼食 + を|が, target: 가지다}
      - {argument: 小耳|耳 + に, target: 언뜻 듣다, consumes: argument}
      - {argument: 箸|ピンセット|トング + で, target: 집다}
      - {argument: 疑問|疑い + を|が, target: 품다}
      - {argument: ドア|扉 + に|で, target: 끼다}
  - word: 囲む|かこむ
    pos: verb
    connections:
      - {argument: 食卓|テーブル|鍋|火|焚き火|炉 + を, target: 둘러앉다, particles: を>에}
      - {argument: 括弧|かっこ|カッコ|引用符|クォート|タグ|丸括弧|角括弧 + で, target: 묶다}
      - {argument: 丸|円 + で, target: 표시하다}
      - {argument: 城|敵 + を|が, target: 포위하다}
  - word: 包む|つつむ
    pos: verb
    connections:
      - {argument: 炎|火|煙|霧|闇|光|静寂|熱気|悲しみ|雰囲気|謎|ベール|緊張 + に|が, target: 휩싸다}
      - {argument: プレゼント|商品|贈り物 + を, target: 포장하다}
      - {argument: 毛布|タオル|布 + で|に, target: 감싸다}
  - word: 覆う|おおう
    pos: verb
    connections:
      - {argument: 顔|目|口|耳|鼻 + を|が, target: 가리다}
      - {argument: 雪|雲|氷|森|緑|霧 + に|で|が, target: 뒤덮다}
  - word: 隠す|かくす
    pos: verb
    connections:
      - {argument: 顔|目|口|体|傷|肌|胸 + を|が, target: 가리다}
      - {argument: 姿|驚き|不安|動揺|喜び|戸惑い|涙|怒り + を|が, target: 감추다}
  - word: 隠れる
    pos: verb
    connections:
      - {argument: 雲|陰|影|山|ビル|髪 + に|で, target: 가려지다:state}
  - word: 並ぶ|ならぶ
    pos: verb
    connections:
      - {argument: 列|行列|レジ|窓口|後ろ|順番|最後尾|バス停 + に, target: 줄을 서다:state}
      - {argument: 客|人々 + が, target: 줄을 서다:state}
      - {argument: HUMAN + が, target: 줄을 서다:state}
      - {argument: 商品|本|料理|品物|野菜|パン|皿 + が, target: 놓이다:state}
      - {argument: 店頭|棚|書店 + に, target: 진열되다:state}
      - {argument: 記録|首位|トップ + に, target: 타이를 이루다, particles: に>와}
      - {before: noun + と, after: not ている|てる|て, target: 어깨를 나란히 하다}
      - {after: て + 座る|歩く|立つ|走る|寝る, target: 나란히 하다}
  - word: 並べる|ならべる
    pos: verb
    connections:
      - {argument: 肩 + を|が, target: 나란히 하다}
      - {argument: 商品|品物 + を|が, target: 진열하다}
      - {argument: 料理|皿|食器|椅子|机 + を|が, target: 놓다}
      - {argument: 順|順番|昇順|降順 + に, target: 정렬하다, particles: に>로}
      - {argument: 例|項目|名前|単語|数字|要素|値 + を|が, target: 나열하다}
  - word: 変える|かえる
    pos: verb
    connections:
      - {argument: 顔色|表情 + を, target: 바꾸다, particles: に>로}
      - {argument: 電球|おむつ|シーツ|電池|タイヤ|水|オイル|包帯 + particle.case を, target: 갈다}
  - word: 替える|換える
    pos: verb
    connections:
      - {argument: 電球|おむつ|シーツ|電池|タイヤ|水|オイル|包帯 + を|が, target: 갈다}
      - {argument: 服|下着|シャツ + を|が, target: 갈아입다}
  - word: 変わる|かわる
    pos: verb
    connections:
      - {argument: 色|味|顔色|気持ち|心|態度|性格|時代|世の中|天気|季節 + が, target: 변하다:perfect, particles: に>로}
      - {argument: 気 + が, target: 바뀌다, replaces: {argument: 마음}}
      - {after: た + 人|名前|趣味|味|形|料理|性格|男|女|子|奴|やつ, before: not が|に|の|と, target: 특이하다:a, consumes: after}
  - word: 改める|あらためる
    pos: verb
    connections:
      - {argument: 日|機会 + を|が, target: 다시 잡다, replaces: {argument: 날}}
      - {argument: 法律|制度|規則|規定 + を|が, target: 개정하다}
      - {argument: 名前|名称|社名|名 + を, target: 바꾸다, particles: に>로}
  - word: 代わる
    pos: verb
    connections:
      - {argument: 電話 + を, target: 바꾸다}
      - {argument: 担当|政権|首相|社長|監督 + particle.case が, target: 바뀌다, particles: に>로}
  - word: 移す|うつす
    pos: verb
    connections:
      - {argument: 風邪|病気 + を|が, target: 옮기다}
      - {argument: 実行|行動 + に, target: 옮기다}
      - {argument: 目|視線 + を, target: 돌리다, particles: に>로}
  - word: 違う|ちがう
    pos: verb
    connections:
      - {argument: 答え|番号|パスワード|計算|電話番号|住所 + particle.case が, target: 틀리다:perfect}
      - {before: いいえ|いや|いえ + symbol.comma, target: 아니다:a}
      - {before: それ + は, after: $end|ます|particle.final, target: 아니다:a}
  - word: 比べる|くらべる
    pos: verb
    connections:
      - {before: に, after: て|symbol.comma|と|ば|たら, target: 비하다}
      - {argument: 力|腕|技 + を|が, target: 겨루다}
  - word: 限る|かぎる
    pos: verb
    connections:
      - {before: $plain + に, after: $end|ます|particle.final, target: 제일이다:copula, consumes: before}
      - {argument: 数|時間|予算|資源|期間|人数|スペース + を|が, target: 제한하다}
  - word: 応じる|応ずる
    pos: verb
    connections:
      - {argument: 必要|状況|能力|場合|目的|用途|収入|年齢|量|数|レベル|程度|環境|条件|変化|種類|規模 + に, target: 따르다}
  - word: 応える|こたえる
    pos: verb
    connections:
      - {argument: 質問|問い|問題 + に, target: 답하다}
      - {argument: 声援|応援|拍手|歓声|恩 + に, target: 보답하다}
      - {argument: 寒さ|暑さ + が, target: 사무치다}
  - word: 答える
    pos: verb
    connections:
      - {argument: 期待|要望|ニーズ|要求 + に, target: 부응하다}
      - {argument: アンケート|調査 + に, target: 응답하다}
  - word: 伴う|ともなう
    pos: verb
    connections:
      - {argument: 危険|痛み|リスク|責任|困難|犠牲|費用|副作用 + が, target: 따르다}
      - {argument: HUMAN + particle.case を, target: 동반하다}
      - {argument: noun + に, target: 따르다}
      - {argument: 雷|雨|風|発熱|痛み|症状 + を, target: 동반하다}
  - word: 関わる|かかわる
    pos: verb
    connections:
      - {argument: 命|生死|名誉|将来|信用|存続 + に, target: 관계되다}
      - {argument: HUMAN|ORGANIZATION + particle.case が, target: 관여하다}
      - {argument: 事件|計画|プロジェクト|開発|制作|運営|犯罪|経営|政治|活動 + に, target: 관여하다}
      - {argument: HUMAN + と, target: 엮이다}
  - word: 付き合う|つきあう
    pos: verb
    connections:
      - {argument: 買い物|食事|散歩|練習|酒|趣味 + に, target: 같이하다, particles: に>를}
      - {argument: 病気|ストレス|自然 + と, target: 함께 지내다}
  - word: 及ぶ|およぶ
    pos: verb
    connections:
      - {argument: 範囲|多岐 + に, target: 이르다}
      - {argument: $clock-span|NUMBER|counter + に, target: 이르다}
      - {argument: 犯行|行為|暴行 + に, target: 이르다}
  - word: 達する
    pos: verb
    connections:
      - {argument: 結論|合意|限界|頂点|ピーク|年齢|水準|レベル|域 + に, target: 이르다}
      - {argument: 頂上|山頂|目的地|目標|上限|終端|末尾 + に, target: 도달하다}
      - {argument: 目的|目標 + を|が, target: 달성하다}
  - word: 襲う|おそう
    pos: verb
    connections:
      - {argument: 強盗|敵 + particle.case が, target: 습격하다}
      - {argument: HUMAN|ANIMAL + particle.case が, target: 습격하다}
      - {argument: 銀行|店|村|家|船|コンビニ + を, target: 습격하다}
      - {argument: 地震|台風|津波|嵐|洪水|寒波|ハリケーン|災害 + が, target: 덮치다}
      - {argument: 不安|恐怖|眠気|痛み|睡魔|感|衝動 + が, target: 엄습하다}
      - {argument: 不安|恐怖|眠気|睡魔|感|衝動 + に, target: 사로잡다}
  - word: 攻める
    pos: verb
    connections:
      - {argument: 弱点|内角|外角|コース + を|が, target: 공략하다}
  - word: 戦う|たたかう
    pos: verb
    connections:
      - {argument: 試合|決勝|選挙|レース|シーズン|戦 + を|が, target: 치르다}
  - word: 争う
    pos: verb
    connections:
      - {argument: 優勝|首位|座|順位|覇権|勝敗|議席|タイトル + を|が, target: 겨루다}
  - word: 勝つ|かつ
    pos: verb
    connections:
      - {argument: 誘惑|病気|困難|自分|プレッシャー|恐怖|敵|相手 + に, target: 이기다, particles: に>를}
      - {argument: HUMAN|TEAM + に, target: 이기다, particles: に>를}
      - {argument: 試合|戦争|選挙|裁判|勝負|戦い|レース + に, target: 이기다, particles: に>에서}
  - word: 負ける|まける
    pos: verb
    connections:
      - {argument: 誘惑 + に, target: 넘어가다}
      - {argument: 試合|戦争|選挙|裁判|勝負|戦い|レース + に, target: 지다, particles: に>에서}
      - {argument: 値段|円 + を|が, target: 깎아 주다}
      - {argument: 暑さ|寒さ|プレッシャー + に, target: 굴하다}
  - word: 敗れる
    pos: verb
    connections:
      - {argument: 試合|戦争|選挙|戦い|決勝 + に, target: 패하다, particles: に>에서}
      - {argument: 夢|恋 + が, target: 깨지다}
  - word: 防ぐ|ふせぐ
    pos: verb
    connections:
      - {argument: 病気|感染|事故|虫歯|風邪|犯罪|老化|再発 + を, target: 예방하다}
      - {argument: 誤操作|漏洩|流出|エラー|不正|重複|衝突 + を, target: 방지하다}
  - word: 救う
    pos: verb
    connections:
      - {argument: 魂|人類|衆生 + を|が, target: 구원하다}
      - {argument: 被害者|難民|貧困 + を|が, target: 구제하다}
  - word: 助ける|たすける
    pos: verb
    connections:
      - {argument: 命|人質|遭難者 + を|が, target: 구하다}
      - {argument: 火事|川|海|危機|危険 + から, target: 구하다}
  - word: 助かる|たすかる
    pos: verb
    connections:
      - {argument: 命 + が, target: 건지다, particles: が>를, replaces: {argument: 목숨}}
      - {argument: 患者|乗客|全員|乗員|人質|赤ちゃん + が, target: 살아나다}
      - {before: 奇跡的 + に, target: 살아나다}
  - word: 支える|ささえる
    pos: verb
    connections:
      - {argument: 家族|家計|生活|一家 + を, target: 부양하다}
      - {argument: 経済|産業|成長|社会|活動|発展|事業|技術 + を, target: 뒷받침하다}
      - {argument: 体|老人|病人 + particle.case を, target: 부축하다}
      - {argument: 屋根|天井|柱|橋 + を, target: 떠받치다}
      - {argument: ACTION|INSTITUTION|MIND + を, target: 뒷받침하다}
  - word: 養う
    pos: verb
    connections:
      - {argument: 家族|妻子|子供|親|一家|妻 + を|が, target: 부양하다}
      - {argument: 英気 + を|が, target: 기르다, replaces: {argument: 기력}}
  - word: 犯す|おかす
    pos: verb
    connections:
      - {argument: 法|法律|規則|禁|タブー + を|が, target: 어기다}
      - {argument: 危険|リスク + を|が, target: 무릅쓰다}
      - {argument: 権利|自由|プライバシー|人権 + を|が, target: 침해하다}
  - word: 冒す
    pos: verb
    connections:
      - {argument: 病|病気|がん|癌|ウイルス + に, target: 침범하다}
  - word: 侵す
    pos: verb
    connections:
      - {argument: 権利|自由|プライバシー|人権|著作権|主権 + を|が, target: 침해하다}
  - word: 晒す|さらす
    pos: verb
    connections:
      - {argument: 恥|醜態|姿|素顔|肌 + を|が, target: 드러내다}
      - {argument: 水|冷水 + に, target: 담그다}
      - {argument: 日|日光|風 + に, target: 쬐다}
  - word: 漏らす|もらす
    pos: verb
    connections:
      - {argument: 不満|本音|感想|不平|愚痴|不安 + を|が, target: 토로하다}
      - {argument: ため息|声|笑み|笑い + を|が, target: 흘리다}
      - {argument: 小便|おしっこ + を|が, target: 싸다}
      - {argument: 情報|個人情報|データ + を|が, target: 유출하다}
  - word: 漏れる|もれる
    pos: verb
    connections:
      - {argument: 情報|個人情報|データ|秘密|パスワード + が, target: 유출되다}
      - {argument: リスト|名簿|選考|抽選|選|対象 + から|に, target: 빠지다, particles: に>에서}
      - {argument: 声|ため息|光|音|明かり|笑い + が, target: 새어 나오다}
      - {argument: 記載|項目|記入 + が, target: 누락되다:state}
  - word: こぼす|零す
    pos: verb
    connections:
      - {argument: 愚痴|不平|不満 + を|が, target: 늘어놓다}
      - {argument: 水|コーヒー|牛乳|ジュース|お茶|スープ + を|が, target: 쏟다}
      - {argument: DRINK + を, target: 쏟다}
      - {argument: 笑み + を|が, target: 짓다}
  - word: 溢れる|あふれる
    pos: verb
    connections:
      - {argument: 涙 + が, target: 쏟아지다}
      - {argument: 川 + が, target: 범람하다}
      - {argument: 人|観光客|客|若者 + で, target: 넘쳐나다}
      - {argument: 自信|魅力|活気|愛|希望|才能|ユーモア|個性 + に, target: 넘치다, particles: に>가}
  - word: 放つ|はなつ
    pos: verb
    connections:
      - {argument: 矢|銃弾|弾|ミサイル + を|が, target: 쏘다}
      - {argument: 火 + を|が, target: 지르다}
      - {argument: 匂い|臭い|悪臭|香り|異臭|芳香 + を|が, target: 풍기다}
      - {argument: ホームラン|ヒット|安打|本塁打|シュート|パンチ + を|が, target: 날리다}
      - {argument: 犬|鳥|魚|馬|牛 + を|が, target: 풀어놓다}
      - {argument: 言葉|一言 + を|が, target: 내뱉다}
  - word: 発する
    pos: verb
    connections:
      - {argument: 声|音|言葉|熱 + を|が, target: 내다}
      - {argument: 命令|警告|警報|指令 + を|が, target: 내리다}
      - {argument: 端 + を, target: 비롯되다, particles: に>에서, consumes: argument}
      - {argument: 信号|メッセージ|電波 + を|が, target: 보내다}
      - {argument: 質問|問い + を|が, target: 던지다}
      - {argument: 匂い|臭い|悪臭 + を|が, target: 풍기다}
      - {argument: 源 + を, target: 발원하다, particles: に>에서, consumes: argument}
  - word: 生じる|生ずる
    pos: verb
    connections:
      - {argument: noun + particle.case を, target: 낳다}
      - {argument: 問題|エラー|損害|被害|障害|費用|例外|不具合|誤差|損失 + が, target: 발생하다}
  - word: もたらす|齎す
    pos: verb
    connections:
      - {argument: 被害|損害|混乱|災い|危機|悲劇|不幸|死|破壊|悪影響 + を, target: 초래하다}
  - word: 掲げる|かかげる
    pos: verb
    connections:
      - {argument: 旗|国旗|手|プラカード|トロフィー|たいまつ + を|が, target: 들다}
      - {argument: 表|例|図|以下|次 + に, target: 제시하다}
  - word: 飾る|かざる
    pos: verb
    connections:
      - {argument: 絵|写真|ポスター + を, target: 걸다}
      - {argument: 優勝|勝利|白星|初勝利 + を, target: 거두다}
      - {argument: 言葉|うわべ|外見|身 + を, target: 꾸미다}
  - word: 誇る
    pos: verb
    connections:
      - {argument: 歴史|規模|人気|シェア + を|が, target: 자랑하다}
      - {before: こと + を, target: 자랑스러워하다}
  - word: 喜ぶ
    pos: verb
    connections:
      - {argument: プレゼント|贈り物|お土産 + を|が, target: 좋아하다}
  - word: 怒る|おこる
    pos: verb
    connections:
      - {after: れる, target: 야단치다}
      - {argument: HUMAN + particle.case を, after: not せる, target: 야단치다}
      - {after: せる, target: 화나다}
      - {after: ている|てる, target: 화나다:state}
  - word: 笑う|わらう
    pos: verb
    connections:
      - {argument: HUMAN|失敗 + particle.case を, after: not せる, target: 비웃다}
      - {argument: 膝 + が, target: 후들거리다}
      - {after: れる, target: 비웃다}
  - word: 遊ぶ|あそぶ
    pos: verb
    connections:
      - {argument: ゲーム|トランプ|チェス + を|で, target: 하다, particles: で>를}
      - {argument: GAME + を|で, target: 하다, particles: で>를}
      - {argument: おもちゃ|人形|ボール|積み木 + で, target: 가지고 놀다, particles: で>를}
  - word: 暮れる
    pos: verb
    connections:
      - {argument: 途方 + に, target: 막막하다:a, consumes: argument}
      - {argument: 悲しみ|涙|思案|悲嘆 + に, target: 잠기다:state}
      - {argument: 日 + が, target: 저물다, replaces: {argument: 날}}
  - word: 晴れる|はれる
    pos: verb
    connections:
      - {argument: 疑い|疑惑|容疑|誤解|気分|心|恨み|疑問 + が, target: 풀리다}
      - {argument: 気 + が, target: 풀리다, replaces: {argument: 기분}}
      - {argument: 霧|雲|もや|煙 + が, target: 걷히다}
      - {argument: 空|天気|明日|今日|午後 + が, target: 맑다:a}
      - {argument: 目|足|顔|喉|歯茎|手 + が, target: 붓다:state}
  - word: 晴らす
    pos: verb
    connections:
      - {argument: 疑い|疑惑|汚名|容疑 + を|が, target: 벗다}
  - word: 曇る|くもる
    pos: verb
    connections:
      - {argument: 眼鏡|メガネ|ガラス|窓|鏡|レンズ + が, target: 김이 서리다:state, particles: が>에}
      - {argument: 顔|表情 + が, target: 어두워지다}
      - {argument: 空|天気|今日|明日 + が, target: 흐리다:a}
  - word: 散る|ちる
    pos: verb
    connections:
      - {argument: 火花|しぶき + が, target: 튀다}
      - {argument: 気 + が, target: 산만해지다, replaces: {argument: 정신}}
      - {argument: 群衆|人々|雲|霧|紙|破片 + が, target: 흩어지다}
  - word: 枯れる|かれる
    pos: verb
    connections:
      - {argument: 声|喉|のど + が, target: 쉬다:perfect, replaces: {argument: 목}}
      - {argument: 井戸|川|泉|涙|水|池 + が, target: 마르다:perfect}
      - {argument: 木|松 + が, target: 말라 죽다:perfect}
      - {argument: 才能|資源|資金 + が, target: 고갈되다}
  - word: 腐る
    pos: verb
    connections:
      - {argument: 牛乳|卵|肉|魚|食べ物 + が, target: 상하다:perfect}
      - {argument: FOOD|DRINK + が, target: 상하다:perfect}
      - {argument: 政治|組織|権力 + が, target: 부패하다:perfect}
  - word: 燃える|もえる
    pos: verb
    connections:
      - {argument: 家|建物|森|町|車 + が, target: 불타다}
      - {argument: 希望|情熱|野心|怒り|理想|闘志|復讐|愛|意欲 + に, target: 불타다}
  - word: 燃やす
    pos: verb
    connections:
      - {argument: 情熱|闘志|意欲|執念|野心|対抗心 + を|が, target: 불태우다}
      - {argument: 脂肪|カロリー + を|が, target: 연소하다}
  - word: 響く|ひびく
    pos: verb
    connections:
      - {argument: 心|胸 + に, target: 와닿다}
      - {argument: 健康|体|家計|仕事|成績|経営|業績|売上|生活|結果|評価 + に, target: 영향을 미치다}
      - {argument: 声|音|歌声|銃声|笑い声 + が, target: 울려 퍼지다}
  - word: 漂う
    pos: verb
    connections:
      - {argument: 匂い|香り|臭い|におい|悪臭 + が, target: 풍기다}
      - {argument: 雰囲気|空気|緊張|感|ムード|哀愁|気品 + が, target: 감돌다}
      - {argument: 海|波|海上|波間 + を|に, target: 표류하다}
  - word: 揺れる
    pos: verb
    connections:
      - {argument: 旗 + が, target: 나부끼다}
  - word: 傾ける
    pos: verb
    connections:
      - {argument: 情熱|全力|心血|愛情 + を|が, target: 쏟다}
      - {argument: 首 + を|が, target: 갸웃하다, replaces: {argument: 고개}}
  - word: 傾く
    pos: verb
    connections:
      - {argument: 日|太陽 + が, target: 기울다, replaces: {argument: 해}}
      - {argument: 賛成|反対|意見 + に, target: 기울다, particles: に>로}
  - word: 狂う|くるう
    pos: verb
    connections:
      - {argument: 予定|計画|計算|順番|日程|歯車|人生 + が, target: 어긋나다:perfect}
      - {argument: 時計|リズム|感覚|音程|調子 + が, target: 틀어지다:perfect}
      - {argument: 気 + が, target: 미치다:perfect, consumes: argument}
      - {argument: 手元 + が, target: 빗나가다, replaces: {argument: 손}}
  - word: 酔う|よう
    pos: verb
    connections:
      - {argument: 車|船|バス|乗り物|飛行機 + に, target: 멀미하다}
      - {argument: VEHICLE + に, target: 멀미하다}
      - {argument: 勝利|成功|自分|雰囲気|音楽|美しさ + に, target: 도취되다:state}
  - word: 慣れる|なれる
    pos: verb
    connections:
      - {argument: 環境|生活|気候|職場|学校 + に, target: 적응하다:perfect}
  - word: 落ち着く|落ちつく
    pos: verb
    connections:
      - {argument: 結論|案|値段|ところ|形|結果 + に, target: 낙착되다, particles: に>로}
      - {argument: 田舎|故郷|新居 + に, target: 정착하다}
      - {argument: REGION + に, target: 정착하다}
      - {argument: 景気|情勢|相場|物価|状況|生活|症状|容体|天気 + が, target: 안정되다:state}
      - {after: た + 雰囲気|色|声|態度|デザイン|口調|人|感じ|店|様子|色合い|空間, target: 차분하다:a, consumes: after}
      - {after: て + $end|particle.final, target: 진정하다}
      - {after: てください|て下さい, target: 진정하다}
      - {self: imperative, target: 진정하다}
  - word: 遅れる|おくれる
    pos: verb
    connections:
      - {argument: 電車|バス|列車|飛行機|便|到着|出発|工事|作業|開発|配送|支払い|納期|復旧|計画|発送 + が, target: 지연되다}
      - {argument: 時計 + が, target: 느리다:a}
      - {argument: 時代|流行|世界|勉強|他国 + に|から, target: 뒤처지다:state}
      - {argument: 技術|国|文化|地域 + が, target: 뒤떨어지다:state}
      - {argument: 電車|バス|列車|飛行機|終電 + に, target: 놓치다, particles: に>를}
  - word: 急ぐ
    pos: verb
    connections:
      - {argument: 道|先|帰り|家路 + を, target: 재촉하다}
  - word: 間に合う
    pos: verb
    connections:
      - {argument: 金|お金|これ|それ|円 + で, target: 충분하다:a}
  - word: 過ごす
    pos: verb
    connections:
      - {argument: 度 + を|が, target: 넘다}
  - word: 生きる|いきる
    pos: verb
    connections:
      - {argument: 経験|努力|個性|味|持ち味|教訓|技術 + が, target: 살아나다}
      - {argument: 契約|規則|法律|設定|リンク + が, target: 유효하다:a}
      - {after: ている|てる, target: 살다:state, before: not を|で|adverb|continuative|adverbial}
  - word: 拾う|ひろう
    pos: verb
    connections:
      - {argument: タクシー|車|音|電波|信号|声|ノイズ + を|が, target: 잡다}
      - {argument: 命 + を|が, target: 건지다}
      - {argument: HUMAN + particle.case を, target: 태우다}
      - {argument: 勝ち|勝利 + を|が, target: 거두다}
  - word: 摘む|つむ
    pos: verb
    connections:
      - {argument: 花 + を|が, target: 꺾다}
      - {argument: 芽 + を|が, target: 자르다}
  - word: 撒く|蒔く|まく
    pos: verb
    connections:
      - {argument: 尾行|追っ手 + を|が, target: 따돌리다}
  - word: 敷く|しく
    pos: verb
    connections:
      - {argument: 鉄道|線路|レール|水道 + を|が, target: 놓다}
      - {argument: 体制|制度|戒厳令|政治|箝口令|軍政 + を|が, target: 펴다}
      - {argument: 陣 + を|が, target: 치다}
  - word: 畳む|たたむ
    pos: verb
    connections:
      - {argument: 布団|服|洗濯物|タオル|シャツ + を|が, target: 개다}
  - word: 干す|ほす
    pos: verb
    connections:
      - {argument: 洗濯物|布団|服|タオル + を|が, target: 널다}
      - {argument: 杯|グラス + を|が, target: 비우다}
  - word: 編む
    pos: verb
    connections:
      - {argument: 髪|三つ編み + を|が, target: 땋다}
      - {argument: 辞書|本|詩集|歌集 + を|が, target: 엮다}
  - word: 練る|ねる
    pos: verb
    connections:
      - {argument: 計画|作戦|戦略|対策|案|構想|策|プラン + を|が, target: 짜다}
      - {argument: 粉|生地|小麦粉|粘土 + を|が, target: 반죽하다}
  - word: 固める
    pos: verb
    connections:
      - {argument: 基礎|基盤|地盤|足場|結束|守り|土台|地位 + を|が, target: 다지다}
      - {argument: 身 + を|が, target: 꾸리다, replaces: {argument: 가정}}
  - word: 固まる
    pos: verb
    connections:
      - {argument: 方針|意志|決意|計画|考え|内容|方向 + が, target: 굳어지다:state}
      - {argument: パソコン|画面|アプリ|ブラウザ|スマホ + が, target: 멈추다:state}
      - {argument: HUMAN + particle.case が, target: 얼어붙다:state}
  - word: 緩む|ゆるむ
    pos: verb
    connections:
      - {argument: 気|緊張 + が, target: 풀리다:state, replaces: {argument: 긴장}}
      - {argument: 寒さ|規制 + が, target: 풀리다}
  - word: 緩める|ゆるめる
    pos: verb
    connections:
      - {argument: 規制|制限|条件|基準 + を|が, target: 완화하다}
      - {argument: 気 + を|が, target: 늦추다, replaces: {argument: 긴장}}
      - {argument: ねじ|ネジ|ネクタイ|ベルト + を|が, target: 풀다}
  - word: 縮める
    pos: verb
    connections:
      - {argument: 差|距離|格差 + を|が, target: 좁히다}
      - {argument: 寿命|命|時間|期間|記録 + を|が, target: 단축하다}
      - {argument: 首|身|体|肩 + を|が, target: 움츠리다}
  - word: 深める
    pos: verb
    connections:
      - {argument: 理解|知識|見識|見聞 + を|が, target: 넓히다}
      - {argument: 関係|交流|親睦|絆|友情|友好|親交|連携 + を|が, target: 돈독히 하다}
      - {argument: 自信|確信|疑い + を|が, target: 굳히다}
  - word: 強める
    pos: verb
    connections:
      - {argument: 火|火力 + を|が, target: 세게 하다}
      - {argument: 語気|声|批判|警戒 + を|が, target: 높이다}
  - word: 募る|つのる
    pos: verb
    connections:
      - {argument: 不安|不満|思い|想い|寂しさ|怒り|恋しさ|不信|感|焦り|疑い|苛立ち + が, target: 커지다}
      - {argument: 寄付|資金|募金|意見 + を, target: 모으다}
  - word: 催す
    pos: verb
    connections:
      - {argument: 眠気|吐き気|尿意|便意|寒気 + を|が, target: 느끼다}
      - {argument: 涙 + を|が, target: 자아내다}
  - word: 営む
    pos: verb
    connections:
      - {argument: 店|会社|旅館|事業|農業|工場|商店|業|屋|農場 + を|が, target: 운영하다}
      - {argument: 葬儀|法要|法事|葬式 + を|が, target: 치르다}
  - word: 講じる|講ずる
    pos: verb
    connections:
      - {argument: 措置|処置 + を|が, target: 취하다}
  - word: 投じる|投ずる
    pos: verb
    connections:
      - {argument: 私財|巨費|予算|巨額 + を|が, target: 투입하다}
      - {argument: $sum-of-money + を, target: 투입하다}
      - {argument: 株|証券|事業 + に, target: 투자하다}
  - word: 報いる
    pos: verb
    connections:
      - {argument: 一矢 + を|が, target: 하다, replaces: {argument: 반격}}
  - word: 操る|あやつる
    pos: verb
    connections:
      - {argument: 語|言葉 + を|が, target: 구사하다}
      - {argument: LANGUAGE + を, target: 구사하다}
      - {argument: 機械|道具|楽器|馬 + を|が, target: 다루다}
  - word: 交わす|かわす
    pos: verb
    connections:
      - {argument: 契約|約束|協定 + を|が, target: 맺다}
      - {argument: 攻撃|追及|批判|質問|パンチ|身|タックル + を|が, target: 피하다}
      - {argument: 手紙|メール|視線|杯|意見|冗談 + を|が, target: 주고받다}
      - {argument: 議論 + を|が, target: 벌이다}
  - word: 交える
    pos: verb
    connections:
      - {argument: 一戦|砲火|戦火 + を|が, target: 벌이다}
      - {argument: HUMAN + particle.case を, target: 참여시키다}
      - {argument: 膝 + を|が, target: 맞대다}
  - word: 継ぐ|つぐ
    pos: verb
    connections:
      - {argument: 家業|王位|店|会社|家督|遺志|家|財産|位|血 + を|が, target: 이어받다}
      - {argument: 酒|お茶|ビール + を|が, target: 따르다}
      - {argument: DRINK + を, target: 따르다}
  - word: 引き継ぐ
    pos: verb
    connections:
      - {argument: 仕事|業務|任務|事務 + を|が, target: 인계받다}
      - {argument: 後任|世代 + に, target: 넘겨주다}
      - {argument: HUMAN + に, target: 넘겨주다}
  - word: 引っ張る
    pos: verb
    connections:
      - {argument: チーム|組織|経済|業界|会社|みんな + を|が, target: 이끌다}
      - {argument: 足 + を|が, target: 잡다, replaces: {argument: 발목}}
      - {argument: 線 + を|が, target: 긋다}
      - {argument: 話|時間 + を|が, target: 끌다}
  - word: 引っかかる|ひっかかる|引っ掛かる
    pos: verb
    connections:
      - {argument: 詐欺|手口|嘘|罠|わな + に, target: 걸려들다}
      - {argument: 言葉|言い方|何か|点 + が, target: 마음에 걸리다}
  - word: 引き締める
    pos: verb
    connections:
      - {argument: 財政|金融|予算|家計 + を|が, target: 긴축하다}
      - {argument: 体|筋肉|肌|ウエスト|お腹 + を|が, target: 탄탄하게 하다}
      - {argument: 気 + を|が, target: 다잡다, replaces: {argument: 마음}}
  - word: 引き受ける
    pos: verb
    connections:
      - {argument: 責任|リスク|借金|損失 + を|が, target: 떠맡다}
      - {argument: 株|株式|債券|社債 + を|が, target: 인수하다}
  - word: 振り返る
    pos: verb
    connections:
      - {argument: 過去|歴史|人生|一年|経緯|当時 + を|が, target: 되돌아보다}
  - word: 振るう|ふるう
    pos: verb
    connections:
      - {argument: 腕|手腕 + を, target: 발휘하다, replaces: {argument: 솜씨}}
      - {argument: 猛威 + を, target: 떨치다}
      - {argument: 熱弁 + を, target: 토하다}
      - {argument: 成績|業績|売上|景気 + が, target: 좋다:a}
  - word: 振る舞う|振舞う
    pos: verb
    connections:
      - {argument: 料理|酒 + を, target: 대접하다}
      - {argument: FOOD|DRINK + を, target: 대접하다}
      - {argument: 関数|オブジェクト|メソッド|クラス|プログラム + が, target: 동작하다}
  - word: 貫く|つらぬく
    pos: verb
    connections:
      - {argument: 胸|体|心臓|壁|山|板 + を|が, target: 꿰뚫다}
      - {argument: 市内|中心|町|平野|中央|大陸 + を|が, target: 관통하다}
      - {argument: 沈黙|姿勢|態度|独身|立場 + を|が, target: 고수하다}
  - word: 臨む|のぞむ
    pos: verb
    connections:
      - {argument: 海|湖|川|湾|太平洋|谷 + に, target: 면하다:state}
  - word: 面する
    pos: verb
    connections:
      - {argument: 危機|危険|困難|問題 + に, target: 직면하다}
  - word: 恵まれる|めぐまれる
    pos: verb
    connections:
      - {argument: 才能|容姿|体格|素質 + に, target: 타고나다:perfect, particles: に>를}
      - {argument: 機会|チャンス|子宝|子供|友人|仲間|幸運|縁 + に, target: 얻다, particles: に>를}
      - {argument: 天候|天気|好天|晴天 + に, target: 좋다:a, particles: に>가, replaces: {argument: 날씨}}
      - {argument: 自然|資源|水 + に, target: 풍부하다:a, particles: に>가}
  - word: 浸る|ひたる
    pos: verb
    connections:
      - {argument: 湯|風呂|温泉|お湯 + に, target: 몸을 담그다}
      - {argument: 思い出|余韻|感傷|気分|喜び|優越感|幸せ + に, target: 젖다:state}
  - word: 潜む
    pos: verb
    connections:
      - {argument: 危険|問題|リスク|罠|バグ + が, target: 도사리다}
  - word: 逃れる|のがれる
    pos: verb
    connections:
      - {argument: 責任|罪|税|追及|罰|死|難|被害|処罰 + を|が, target: 면하다}
      - {argument: 海外|国外 + に|へ, target: 도피하다, particles: に>로}
      - {argument: COUNTRY + に|へ, target: 도피하다, particles: に>로}
  - word: 退く|しりぞく
    pos: verb
    connections:
      - {argument: 現役|第一線|職|政界|座|地位|経営 + を, target: 물러나다, particles: を>에서}
  - word: 退ける|しりぞける
    pos: verb
    connections:
      - {argument: 訴え|請求|上告|控訴|申し立て + を|が, target: 기각하다}
      - {argument: 要求|提案|意見|主張|案|申し出 + を|が, target: 물리치다}
  - word: 構える|かまえる
    pos: verb
    connections:
      - {argument: 店|事務所|居|拠点|本社|オフィス|工房|住まい + を|が, target: 두다}
      - {argument: 銃|カメラ|剣|刀|弓|バット + を|が, target: 겨누다}
  - word: 構う|かまう
    pos: verb
    connections:
      - {argument: 犬|猫 + particle.case に|を, target: 상대하다, particles: に>를}
      - {argument: HUMAN + particle.case に|を, target: 상대하다, particles: に>를}
      - {argument: 服装|身なり|なりふり + に|を, target: 신경 쓰다}
  - word: 据える|すえる
    pos: verb
    connections:
      - {argument: 中心|軸|柱|目標|根幹|中核|基本 + に, target: 두다}
      - {argument: 社長|監督|後任|座|トップ|主役|会長 + に, target: 앉히다}
      - {argument: 腰 + を|が, target: 잡다, replaces: {argument: 자리}}
      - {argument: 機械|カメラ|大砲 + を|が, target: 설치하다}
      - {argument: 灸|お灸 + を|が, target: 뜨다}
  - word: 添える|そえる
    pos: verb
    connections:
      - {argument: 手紙|写真|書類|資料|メッセージ|カード|地図|説明 + を|が, target: 첨부하다}
      - {argument: 手 + を|が, target: 대다}
      - {argument: 一言|言葉 + を|が, target: 덧붙이다}
      - {argument: 花|華|彩り + を|が, target: 더하다}
  - word: 沿う|そう
    pos: verb
    connections:
      - {argument: 期待|希望|要望|意向|ニーズ + に, target: 부응하다}
  - word: 伏せる|ふせる
    pos: verb
    connections:
      - {argument: 目 + を|が, target: 내리깔다}
      - {argument: 顔 + を|が, target: 숙이다}
      - {argument: 本|カード|コップ|茶碗 + を|が, target: 엎어 놓다}
      - {argument: 床|地面 + に, target: 엎드리다:state}
  - word: 潜る
    pos: verb
    reading: モグル
    connections:
      - {argument: 布団|ベッド|こたつ|下|穴 + に, target: 기어들다, particles: に>로}
      - {argument: 地下 + に, target: 숨어들다, particles: に>로}
  - word: 覆す|くつがえす
    pos: verb
    connections:
      - {argument: 政権|体制|政府 + を|が, target: 전복하다}
  - word: 仰ぐ|あおぐ
    pos: verb
    connections:
      - {argument: 指示|指導|協力|判断|援助|助言|支援|寄付 + を|が, target: 청하다}
      - {argument: 師|師匠|盟主 + と|に, target: 받들다, particles: と>로 に>로}
      - {argument: うちわ|扇子 + で, target: 부치다}
  - word: 弾む|はずむ
    pos: verb
    connections:
      - {argument: 話|会話 + が, target: 활기를 띠다}
      - {argument: 心|胸|声 + が, target: 들뜨다:state}
      - {argument: 息 + が, target: 가쁘다:a}
      - {argument: チップ|祝儀 + を, target: 후하게 주다}
  - word: 膨らむ|ふくらむ
    pos: verb
    connections:
      - {argument: 借金|赤字|費用|予算|損失|負債|債務|額|コスト + が, target: 불어나다}
      - {argument: 夢|期待|想像|希望|イメージ + が, target: 커지다}
  - word: 乱れる
    pos: verb
    connections:
      - {argument: ダイヤ|交通|運行 + が, target: 차질을 빚다}
      - {argument: 風紀|秩序|生活|世|治安|言葉 + が, target: 문란해지다:state}
      - {argument: 映像|画像|音声|電波|脈|呼吸 + が, target: 불안정해지다}
  - word: 損なう|そこなう
    pos: verb
    connections:
      - {argument: 信頼|信用|価値|名誉|美観|景観|イメージ|品位|性 + を|が, target: 훼손하다}
      - {argument: 機嫌|気分 + を|が, target: 상하게 하다}
  - word: 絶やす
    pos: verb
    connections:
      - {argument: 笑顔|笑み + を|が, target: 잃다}
      - {argument: 火 + を|が, target: 꺼뜨리다}
  - word: 凝らす|こらす
    pos: verb
    connections:
      - {argument: 目 + を, target: 응시하다, consumes: argument}
      - {argument: 工夫|趣向 + を|が, target: 짜내다, replaces: {argument: 아이디어}}
      - {argument: 息 + を|が, target: 죽이다}
  - word: 溺れる|おぼれる
    pos: verb
    connections:
      - {argument: 酒|薬|麻薬|恋|愛|快楽|ギャンブル|ヘロイン|欲|海|川|水 + に, target: 빠지다}
      - {argument: 海|川|プール + で, target: 빠지다, particles: で>에}
  - word: 弾ける
    pos: verb
    connections:
      - {argument: INSTRUMENT + が, target: 칠 수 있다:a, particles: が>를}
  - word: 輝く
    pos: verb
    connections:
      - {argument: 優勝|チャンピオン|王者|位|賞|金メダル|栄冠|栄誉 + に, target: 차지하다, particles: に>를}
  - word: 丸める
    pos: verb
    connections:
      - {argument: 数|値|数値|端数|小数 + を|が, target: 반올림하다}
      - {argument: 倍数|整数|桁 + に, target: 반올림하다, particles: に>로}
      - {argument: 背中|体|背 + を, target: 웅크리다}
      - {argument: 頭 + を, target: 깎다}
  - word: 注ぎ込む
    pos: verb
    connections:
      - {argument: 海|湾|湖|川 + に, target: 흘러들다, particles: に>로}
      - {argument: 水|湯|液体 + を|が, target: 부어 넣다}
  - word: 吹き込む
    pos: verb
    connections:
      - {argument: 風|雨|雪 + が, target: 들이치다}
      - {argument: 声|歌|テープ|メッセージ + を|に, target: 녹음하다}
  - word: 徹する|徹す
    pos: verb
    connections:
      - {argument: 夜 + を|が, target: 새우다}
  - word: 連ねる
    pos: verb
    connections:
      - {argument: 名|名前 + を|が, target: 올리다}
  - word: 輝かせる
    pos: verb
    connections:
      - {argument: 目 + を|が, target: 반짝이다}
  - word: 傷つける|傷付ける
    pos: verb
    connections:
      - {argument: 名誉|プライド|信用|イメージ|品位 + を|が, target: 훼손하다}
      - {argument: 気持ち|感情 + を|が, target: 상하게 하다}
      - {argument: 車|床|家具|壁|画面|表面 + を, target: 흠집을 내다, particles: を>에}
  - word: 巻き込む|巻きこむ
    pos: verb
    connections:
      - {after: れる, target: 휘말리다, consumes: after}
  - word: 悩ます
    pos: verb
    connections:
      - {after: れる, target: 시달리다, consumes: after}
      - {argument: 頭 + を|が, target: 앓다, replaces: {argument: 골머리}}
  - word: 目を通す
    pos: verb
    connections:
      - {before: に, target: 훑어보다, consumes: before 1, replaces: {before: 을/를}}
      - {self: verb, target: 훑어보다, particles: に>를}

  # Verbal nouns with する
  - word: 利用する
    pos: verb
    connections:
      - {argument: 機能|ツール|関数|ライブラリ|モジュール|ソフト|変数 + を|が, target: 사용하다}
  - word: 注意する
    pos: verb
    connections:
      - {argument: HUMAN + particle.case を, target: 주의를 주다, particles: を>에게}
      - {after: れる, argument: HUMAN + に|から, target: 주의를 받다, consumes: after}
      - {argument: 車|足元|風邪|火|体|健康|すり|頭上 + に, target: 조심하다, particles: に>를}
  - word: 案内する
    pos: verb
    connections:
      - {argument: 部屋|席 + に|へ, target: 안내하다, particles: に>로}
  - word: 用意する
    pos: verb
    connections:
      - {argument: 場|機会|席|制度|プラン + を, target: 마련하다}
      - {argument: $sum-of-money + を, target: 마련하다}
      - {argument: 機能|関数|メソッド|オプション|クラス|モジュール + を|が, target: 제공하다}
  - word: 処分する
    pos: verb
    connections:
      - {argument: ゴミ|ごみ|家具|古着|本 + を|が, target: 처분하다}
      - {argument: 社員|生徒|職員 + を|が, target: 징계하다}
      - {argument: HUMAN + particle.case を, target: 징계하다}
  - word: 解決する
    pos: verb
    connections:
      - {argument: 問題|事件|謎|トラブル|課題 + particle.case が, after: not $passive|せる|させる, target: 해결되다}
  - word: 発生する
    pos: verb
    connections:
      - {argument: noun + particle.case を, target: 발생시키다}
  - word: 完成する
    pos: verb
    connections:
      - {argument: noun + particle.case を, target: 완성하다}
      - {argument: noun not AGENT + particle.case が, after: not $passive|せる|させる, target: 완성되다}
  - word: 実現する
    pos: verb
    connections:
      - {argument: noun + particle.case を, target: 실현하다}
      - {argument: noun not AGENT + particle.case が, after: not $passive|せる|させる, target: 실현되다}
      - {argument: 機能|処理|アルゴリズム + を|が, target: 구현하다}
  - word: 終了する
    pos: verb
    connections:
      - {argument: noun + particle.case を, target: 종료하다}
      - {argument: noun not AGENT + particle.case が, after: not $passive|せる|させる, target: 종료되다}
  - word: 開始する
    pos: verb
    connections:
      - {argument: noun + particle.case を, target: 시작하다}
      - {argument: noun not AGENT + particle.case が, after: not $passive|せる|させる, target: 시작되다}
  - word: 完了する
    pos: verb
    connections:
      - {argument: noun + particle.case を, target: 완료하다}
      - {argument: noun not AGENT + particle.case が, after: not $passive|せる|させる, target: 완료되다}
  - word: 拡大する
    pos: verb
    connections:
      - {argument: noun + particle.case を, target: 확대하다}
      - {argument: noun not AGENT + particle.case が, after: not $passive|せる|させる, target: 확대되다}
  - word: 縮小する
    pos: verb
    connections:
      - {argument: noun + particle.case を, target: 축소하다}
      - {argument: noun not AGENT + particle.case が, after: not $passive|せる|させる, target: 축소되다}
  - word: 回復する
    pos: verb
    connections:
      - {argument: noun + particle.case を, target: 회복하다}
      - {argument: noun not AGENT + particle.case が, after: not $passive|せる|させる, target: 회복되다}
      - {argument: 天気|天候 + が, target: 좋아지다}
  - word: 改善する
    pos: verb
    connections:
      - {argument: noun + particle.case を, target: 개선하다}
      - {argument: noun not AGENT + particle.case が, after: not $passive|せる|させる, target: 개선되다}
  - word: 解消する
    pos: verb
    connections:
      - {argument: noun + particle.case を, target: 해소하다}
      - {argument: noun not AGENT + particle.case が, after: not $passive|せる|させる, target: 해소되다}
      - {argument: 婚約|契約|提携|同盟 + を|が, target: 파기하다}
  - word: 確定する
    pos: verb
    connections:
      - {argument: noun + particle.case を, target: 확정하다}
      - {argument: noun not AGENT + particle.case が, after: not $passive|せる|させる, target: 확정되다}
  - word: 決定する
    pos: verb
    connections:
      - {argument: noun + particle.case を, target: 결정하다}
      - {argument: noun not AGENT + particle.case が, after: not $passive|せる|させる, target: 결정되다}
  - word: 再開する
    pos: verb
    connections:
      - {argument: noun + particle.case を, target: 재개하다}
      - {argument: noun not AGENT + particle.case が, after: not $passive|せる|させる, target: 재개되다}
  - word: 継続する
    pos: verb
    connections:
      - {argument: noun + particle.case を, target: 계속하다}
      - {argument: noun not AGENT + particle.case が, after: not $passive|せる|させる, target: 계속되다}
  - word: 中断する
    pos: verb
    connections:
      - {argument: noun + particle.case を, target: 중단하다}
      - {argument: noun not AGENT + particle.case が, after: not $passive|せる|させる, target: 중단되다}
  - word: 展開する
    pos: verb
    connections:
      - {argument: 物語|ストーリー|話|議論|試合 + particle.case が, target: 전개되다}
      - {argument: ファイル|アーカイブ + を, target: 풀다}
      - {argument: 変数|マクロ|ワイルドカード|パス + を, target: 확장하다}
      - {argument: 部隊|軍|兵力|ミサイル + を, target: 배치하다}
      - {argument: 店舗|店|チェーン + を, target: 운영하다}
      - {argument: 運動|活動|作戦|キャンペーン|論争|持論 + を, target: 펼치다}
  - word: 確立する
    pos: verb
    connections:
      - {argument: noun + particle.case を, target: 확립하다}
      - {argument: noun not AGENT + particle.case が, after: not $passive|せる|させる, target: 확립되다}
      - {argument: 接続|コネクション + を|が, target: 맺다}
  - word: 加速する
    pos: verb
    connections:
      - {argument: noun + particle.case を, target: 가속하다}
      - {argument: noun not AGENT + particle.case が, after: not $passive|せる|させる, target: 가속화되다}
  - word: 緩和する
    pos: verb
    connections:
      - {argument: noun + particle.case を, target: 완화하다}
      - {argument: noun not AGENT + particle.case が, after: not $passive|せる|させる, target: 완화되다}
  - word: 復活する
    pos: verb
    connections:
      - {argument: noun + particle.case を, target: 부활시키다}
  - word: 向上する
    pos: verb
    connections:
      - {argument: noun + particle.case を, target: 향상시키다}
  - word: 移動する
    pos: verb
    connections:
      - {argument: noun + particle.case を, target: 이동하다, particles: に>로}
      - {argument: ファイル|カーソル|フォルダ|家具|荷物|ノート|項目 + を, target: 옮기다, particles: に>로}
  - word: 起動する
    pos: verb
    connections:
      - {argument: アプリ|プログラム|プロセス|ソフト|ブラウザ|インタプリタ + を, target: 실행하다}
      - {argument: SOFTWARE + を, target: 실행하다}
      - {argument: アプリ|プログラム|プロセス|ソフト|ブラウザ + particle.case が, target: 실행되다}
      - {argument: SOFTWARE + particle.case が, target: 실행되다}
      - {argument: パソコン|コンピューター|コンピュータ|端末 + を, target: 켜다}
      - {argument: パソコン|コンピューター|コンピュータ|端末 + particle.case が, target: 켜지다}
  - word: 対応する
    pos: verb
    connections:
      - {argument: 形式|フォーマット|規格|言語|機種|ブラウザ|プロトコル|バージョン|プラットフォーム + に, target: 지원하다, particles: に>를}
      - {argument: LANGUAGE + に, target: 지원하다, particles: に>를}
      - {argument: 客|顧客|電話|問い合わせ|来客 + に, target: 응대하다}
  - word: 参照する
    pos: verb
    connections:
      - {argument: 辞書|資料|文献|マニュアル|説明書 + を|が, target: 참고하다}
  - word: 送出する|送出す
    pos: verb
    connections:
      - {argument: 例外|エラー|警告 + を|が, target: 발생시키다}
      - {argument: foreign|variable + を, target: 발생시키다}
      - {after: れる, argument: 例外|エラー|警告|foreign|variable + が, target: 발생하다, consumes: after}
  - word: 再生する
    pos: verb
    connections:
      - {argument: 資源|紙|ペットボトル + を|が, target: 재활용하다}
      - {argument: 企業|経済|会社|地域 + を|が, target: 회생시키다}
  - word: 連絡する
    pos: verb
    connections:
      - {argument: 電車|バス|列車|線 + と|に, target: 연결되다}
  - word: 失敗する
    pos: verb
    connections:
      - {argument: 試験|受験|入試 + に, target: 떨어지다}
  - word: 相談する
    pos: verb
    connections:
      - {argument: 医者|医師|弁護士|専門家|カウンセラー|窓口 + に|と, target: 상담하다, particles: に>와}
      - {argument: 友達|友人|家族|親|上司|みんな|仲間 + に|と, target: 상의하다, particles: に>와}
      - {argument: KIN + に|と, target: 상의하다, particles: に>와}
  - word: 約束する
    pos: verb
    connections:
      - {argument: 将来|成功|地位|利益 + を|が, target: 보장하다}
  - word: 遠慮する
    pos: verb
    connections:
      - {argument: タバコ|たばこ|喫煙|撮影|使用|飲食|通話|利用|入場|発言|私語|持ち込み + を|が, target: 삼가다}
      - {argument: 誘い|招待|参加|出席|申し出 + を|が, target: 사양하다}
  - word: 我慢する
    pos: verb
    connections:
      - {argument: 酒|タバコ|たばこ|トイレ|痛み + を|が, target: 참다}
      - {argument: これ|それ|安物 + で, target: 만족하다}
  - word: 承知する
    pos: verb
    connections:
      - {argument: 危険|リスク|無理 + を|が, target: 각오하다}
      - {argument: 要求|依頼|結婚|条件|申し出 + を|が, target: 승낙하다}
  - word: 運転する
    pos: verb
    connections:
      - {argument: 機械|エアコン|原発|発電所|ポンプ|設備|工場|原子炉 + を, target: 가동하다}
      - {argument: MACHINE + を, target: 가동하다}
      - {argument: 電車|列車|特急|急行|快速 + が, target: 운행하다}
  - word: 募集する
    pos: verb
    connections:
      - {argument: 意見|アイデア|作品|名前|愛称|デザイン + を|が, target: 공모하다}
  - word: 応援する
    pos: verb
    connections:
      - {argument: 仕事|作業|業務|事業|起業|子育て + を|が, target: 지원하다}
  - word: 手配する
    pos: verb
    connections:
      - {argument: 犯人|容疑者|男 + を|が, target: 수배하다}
      - {argument: 車|タクシー|ホテル|チケット|宿|航空券|部屋|通訳 + を|が, target: 준비하다}
  - word: 始末する
    pos: verb
    connections:
      - {argument: ゴミ|ごみ|書類 + を|が, target: 처리하다}
      - {argument: HUMAN + particle.case を, target: 없애다}
  - word: 反映する
    pos: verb
    connections:
      - {argument: 結果|設定|変更 + particle.case が, target: 반영되다}
  - word: 充実する
    pos: verb
    connections:
      - {argument: 内容|設備|施設|機能|サービス|制度|品揃え|メニュー + が, target: 충실하다:a}
      - {argument: 生活|毎日|人生|一日|時間|日々 + が, target: 알차다:a}
  - word: 上達する
    pos: verb
    connections:
      - {argument: 語|腕|料理|技術|ピアノ + が, target: 늘다}
      - {argument: LANGUAGE|SPORT + が, target: 늘다}
  - word: 破壊する
    pos: verb
    connections:
      - {argument: データ|ファイル + を|が, target: 손상시키다}
  - word: 故障する
    pos: verb
    connections:
      - {argument: 肩|肘|膝|腰|足 + を, target: 다치다}
      - {argument: 選手 + が, target: 부상을 당하다}
  - word: 解散する
    pos: verb
    connections:
      - {argument: バンド|グループ|チーム|コンビ|ユニット + が|を, target: 해체하다}
  - word: 開発する
    pos: verb
    connections:
      - {argument: 能力|才能 + を|が, target: 계발하다}
  - word: 担当する
    pos: verb
    connections:
      - {argument: 役|声|司会|作曲|作詞|ボーカル|脚本|音楽|演出 + を|が, target: 맡다}
  - word: 取得する
    pos: verb
    connections:
      - {argument: 値|データ|情報|リスト|オブジェクト|属性|ファイル|名前|一覧|文字列|結果 + を|が, target: 가져오다}
      - {argument: foreign|variable + を, target: 가져오다}
      - {argument: 休暇|有給|育休|休業 + を|が, target: 사용하다}
      - {argument: ロック + を|が, target: 획득하다}
  - word: 投稿する
    pos: verb
    connections:
      - {argument: 写真|動画|画像|ノート|コメント|記事|メッセージ + を|が, target: 게시하다}
  - word: 解除する
    pos: verb
    connections:
      - {argument: ロック|鍵 + を|が, target: 해제하다}
      - {argument: 契約 + を|が, target: 해지하다}
      - {argument: フォロー|登録|予約 + を|が, target: 취소하다}
  - word: 更新する
    pos: verb
    connections:
      - {argument: 記録|最高値|最高|新記録|最安値|ベスト + を|が, target: 경신하다}
      - {argument: ブログ|ソフト|アプリ|サイト|ドライバ|ファームウェア|バージョン + を|が, target: 업데이트하다}
      - {argument: ページ|画面|タイムライン + を|が, target: 새로 고치다}
  - word: 登録する
    pos: verb
    connections:
      - {argument: 世界遺産|遺産|文化遺産 + に, target: 등재하다, particles: に>로}
  - word: 成立する
    pos: verb
    connections:
      - {argument: 法案|法律|予算|法|予算案|改正案|条例 + が, target: 통과되다}
      - {argument: 政権|内閣|王朝|国家|政府 + が, target: 수립되다}
      - {argument: 契約|取引|交渉|合意|商談 + が, target: 성사되다}
  - word: 発行する
    pos: verb
    connections:
      - {argument: 証明書|パスポート|ビザ|カード|免許|許可証|トークン|領収書|パスワード|旅券|免許証 + を|が, target: 발급하다}
  - word: 申請する
    pos: verb
    connections:
      - {argument: 特許 + を|が, target: 출원하다}
  - word: 消化する
    pos: verb
    connections:
      - {argument: 日程|予定|試合 + を|が, target: 소화하다}
      - {argument: 有給|休暇|予算 + を|が, target: 소진하다}

  # Passives that Korean says with another verb
  - {word: 引き起こす, pos: verb, connections: [{after: れる, target: 유발하다}]}
  - {word: 選ぶ, pos: verb, connections: [{argument: OCCUPATION|TITLE|会員|代表|委員 + に, after: れる, target: 선출하다}, {argument: 賞|遺産|一つ|ベスト|候補|首都|開催地 + に, after: れる, target: 선정하다}]}
  - {word: 取り込む, pos: verb, connections: [{argument: GAS|LIQUID|CHEMICAL|栄養|養分|酸素|二酸化炭素|水分|光|エネルギー + を, target: 흡수하다}, {argument: 文化|要素|考え|技術 + を, target: 받아들이다}]}
  - {word: 隠れる, pos: verb, connections: [{argument: 肩|膝|肌|髪|顔|太陽|月 + particle.case が, target: 가려지다}]}
  - {word: 間に合う, pos: verb, connections: [{after: なくなる, target: 늦다:v -게 되다:v, consumes: after}]}
  - {word: 移る|うつる, pos: verb, connections: [{sentence: ウイルス|感染|病気|風邪|細菌, target: 옮다}]}
  - {word: 伝わる, pos: verb, connections: [{argument: 光|音|熱|振動|波|信号|電気 + が, target: 전달되다}]}
  - {word: 苦しむ, pos: verb, connections: [{argument: noun + に, target: 시달리다}]}
  - {word: 示す, pos: verb, connections: [{before: 事 + を, target: 보여 주다}]}
  - {word: 通行, pos: noun, connections: [{after: 出来る + なくなる, target: 통행, verb: -하다, particles: が>를}]}
  - {word: 止める|やめる, pos: verb, connections: [{before: 絶対|絶対に|は, after: てくださる|ましょう, target: 삼가다}]}
  - {word: 凍結, pos: noun, connections: [{after: 為る, argument: ROAD|WATERS|路面|水道管 + が, target: 결빙, verb: 얼어붙다}]}
  - {word: 話す, pos: verb, connections: [{before: $inflected|symbol.close + と, after: た|ます|ている, target: 말하다}]}
  - {word: 挙げる, pos: verb, connections: [{after: られる + ます, sentence: として|など|には|例|理由, target: 들다:v <potential>, consumes: after, particles: が>를}]}
  - {word: 積む, pos: verb, connections: [{sentence: CAR|SHIP, after: ておく|ていく, target: 싣다}]}
  - {word: 求める, pos: verb, connections: [{before: 食料|食糧|獲物|金|富|職|仕事|土地|安全|暖|避難所|生活 + を, after: て, target: 찾다}, {before: を, after: て, head: MOTION|探検|航海|旅|移住, target: 찾다}]}
  - {word: 受け継ぐ, pos: verb, connections: [{after: れる, target: 전하다}]}
  - {word: 送る, pos: verb, connections: [{after: れる + てくる, argument: 画像|映像|データ|信号|写真|情報|メール + が, target: 전송하다}]}
  - {word: 飛ばす, pos: verb, connections: [{argument: 章|節|ページ|手順|行|部分 + を, target: 건너뛰다}]}
  - {word: なくす|無くす, pos: verb, connections: [{argument: ABSTRACT not MIND|MONEY|TEXT|DATA|ABILITY|職|仕事|命 + を, target: 없애다}]}
  - {word: わける, pos: verb, target: 나누다}
  - {word: 入る, pos: verb, connections: [{argument: 旅行保険|医療保険|健康保険|生命保険|海外旅行保険 + に, target: 가입하다}]}
  - {word: 目指す, pos: verb, connections: [{argument: PLACE|DIRECTION|山頂|頂上 + を, target: 향하다}]}
  - {word: 決める, pos: verb, connections: [{argument: トライ|シュート|フリーキック|ペナルティーキック|ジャンプ + を, target: 성공시키다}]}
  - {word: 生まれる, pos: verb, connections: [{argument: PLACE|INSTITUTION|TOOL|概念|言葉|文化|都市|村|町 + particle.case が, target: 생겨나다}]}
  - {word: 届く, pos: verb, connections: [{argument: 電波|信号 + が, target: 잡히다}]}
  - {word: たたえる|称える|讃える|湛える, pos: verb, connections: [{argument: LIQUID|水|淡水 + を, target: 담다}, {sentence: 湖|池|ダム, target: 담다}]}
  - {word: 浮かせる|浮かす, pos: verb, connections: [{argument: MONEY + を, target: 아끼다}]}
  - {word: 戦う, pos: verb, connections: [{argument: CONTEST|CONFLICT|予選|選挙|試合|戦争 + particle.case を, target: 치르다}]}
  - {word: 守る, pos: verb, connections: [{argument: BODY|肌|環境|個人情報|プライバシー + を, target: 보호하다}]}
  - {word: 見送る, pos: verb, connections: [{argument: ABSTRACT + を, target: 보류하다}]}
  - {word: 戻る, pos: verb, connections: [{before: HUMAN + が, target: 돌아오다}]}
  - {word: 生み出す|作り出す, pos: verb, connections: [{after: れる, target: 만들다}]}
  - {word: たたえる|称える|讃える, pos: verb, connections: [{before: 功績|業績 + を, after: られる, target: 인정받다, consumes: after}]}
  - {word: 出す, pos: verb, connections: [{after: れる, argument: 勧告|警報|命令|注意報|避難勧告|避難指示|判決|指示|禁止令 + が, target: 내리다}]}
  - {word: 誤る|間違う, pos: verb, connections: [{before: not を, after: た + noun not 事|場合|時|為, target: 잘못되다}]}
  - {word: しのぐ|凌ぐ, pos: verb, connections: [{argument: WEATHER|SEASON|飢え|空腹|暑さ|寒さ + を, target: 견디다}]}
  - {word: もつれる|縺れる, pos: verb, connections: [{before: まで|に, sentence: 試合|セット|延長|決勝|交渉, target: 이어지다}]}
  - {word: 打ち上げる, pos: verb, connections: [{after: られる, argument: 浜辺|浜|海岸|岸|砂浜|ビーチ + に, target: 떠밀려 오다, consumes: after}]}
  - {word: 選ぶ, pos: verb, connections: [{argument: TEAM|代表チーム|メンバー + に, after: れる, target: 선발하다}]}
  - {word: 潤す, pos: verb, connections: [{argument: ABSTRACT|REGION + を, target: 윤택하게 하다}]}
