# How UniDic's analysis becomes our morphemes, and what is known about Japanese phrase structure.
format: 1

groups:
  end: symbol.period|symbol.close|boundary|…
  pause: $end|symbol.comma
  start: boundary|symbol
  inflected: verb|adjective|auxiliary
  plain: terminal|attributive
  phrase-start: noun|prefix|adjectival|adnominal|adjective|adverb|symbol.open
  negation: ない|ず|ぬ|無い|ません
  polite: です|ます|でしょう|ください|ません|てください|ましょう|のです|ございます|でございます
  passive: れる|られる
  question-word: 何|誰|どこ|いつ|どれ|どちら|どっち|なぜ|どう|どんな|どの|いくら|いくつ|どうして|いかに|どのよう
  light-verb: 為る|致す|なさる|出来る
  saying: SPEECH|THINKING|明らかにする|公表|断言|明言|供述|回答|反論|批判|非難|分析|結論付ける|見込む|警告|指摘|主張|報告|発表|説明|強調|表明|証言|予測|予想|推定|推測|判断|確信|認める|語る|述べる|伝える|報ずる|信ずる|感ずる|書く|記す|訴える|付け加える|結論|約束|宣言|示唆|仮定|想定|聞く|知る|分かる|答える|気付く|期待|心配|判明
  be: だ|です|である|でしょう|だろう|ではない|ではありません|かもしれない|かもしれません
  # Verbs that tell of a state, so that nobody can intend them.
  stative: 有る|居る|成る|出来る|異なる|違う|分かる|要る|見える|聞こえる|足りる|過ぎる|属する|存在|起こる|生ずる|発生|不足|掛かる|含む|持つ|依存|降る|知る|似る
  ordinal: 番目|つ目|回目|度目|人目|個目|一つ目|"1つ目"|１つ目|ひとつ目|一番目|"1番目"|１番目|一回目|"1回目"|一度目|"1度目"|一人目|"1人目"|二つ目|"2つ目"|２つ目|"2番目"|２番目|"2度目"|"2回目"|二人目|"2人目"|三つ目|"3つ目"|３つ目|"3番目"|３番目|"3度目"|"3回目"|"3人目"|"4つ目"|"4番目"|"4度目"|"4回目"|"5つ目"|"5番目"|"5度目"|"5回目"
  # Words that show a sentence to be spoken.
  colloquial: お前|おまえ|あんた|俺|オレ|あたし|あいつ|こいつ|てる|ちゃう|じゃう|ちまう|とく|って|じゃ|ちょっと|やっぱ|マジ|すごく|なんか
  vague-number: 何|数|幾|数十|数百|数千|数万|数十万|数百万|数千万|数億|数十億|数百億|数千億|何十|何百|何千|何万|何十万|何百万|何千万|何億|何十億
  humble-prefix: お|ご|御
  # Counters that are written apart from a number in Hangul: 세 권, 300만 부.
  spaced-counter: 棟|人|名|つ|個|回|度|本|冊|枚|台|匹|頭|羽|杯|軒|隻|足|着|通|曲|倍|歩|発|時間|時|歳|才|部|件|円|ドル|ユーロ|ポンド|ウォン|元|トン|年|種類|種|箇所|か所|ヶ所|カ所|番目|つ目|回目|度目|人目|個目|語|ヶ月|か月|分|日|点

# Applied before analysis.
respellings:
  - '\( > （'
  - '\) > ）'
  - '\? > ？'
  - '! > ！'
  - '(?<![\d ]),|,(?!\d) > 、'
  - '\.{3,}|・{3,}|。{3,} > …'
  - '(?<=[^\x00-\x7f])[.．](?!\d) > 。'
  - '(?<=[ァ-ヺー])[・＝](?=[ァ-ヺ]) > \t・\t'                              # or a whole name is one word
  - 'ー{2,} > ー'
  - '(?<=[てねよなだわさでたかぞぜのす])[ー〜～]+(?![ぁ-ん\dー〜～]) >'       # 待ってーー！
  - '(?<=[ぁ-ん])っ+(?=[！？。…」]|$) >'                                   # やめろっ！

analyser-pos:
  名詞: noun
  名詞-普通名詞-サ変可能: noun.verbal
  名詞-普通名詞-サ変形状詞可能: noun.verbal
  名詞-普通名詞-副詞可能: noun.adverbial
  名詞-普通名詞-助数詞可能: noun.counting
  名詞-固有名詞: name
  名詞-固有名詞-人名: name.person
  名詞-固有名詞-人名-姓: name.surname
  名詞-固有名詞-地名: name.place
  名詞-数詞: numeral
  名詞-助動詞語幹: auxiliary.stem
  代名詞: pronoun
  形状詞: adjectival
  形状詞-助動詞語幹: auxiliary.stem
  連体詞: adnominal
  副詞: adverb
  接続詞: conjunction
  感動詞: interjection
  動詞: verb
  形容詞: adjective
  助動詞: auxiliary
  助詞-格助詞: particle.case
  助詞-副助詞: particle.adverbial
  助詞-係助詞: particle.topic
  助詞-接続助詞: particle.conjunctive
  助詞-終助詞: particle.final
  助詞-準体助詞: particle.nominal
  接頭辞: prefix
  接尾辞: suffix
  接尾辞-名詞的-助数詞: counter
  接尾辞-形状詞的: adjectival.suffix
  接尾辞-動詞的: auxiliary.suffix
  接尾辞-形容詞的: auxiliary.suffix
  記号: symbol
  記号-文字: noun
  補助記号: symbol
  補助記号-句点: symbol.period
  補助記号-読点: symbol.comma
  補助記号-括弧開: symbol.open
  補助記号-括弧閉: symbol.close
  空白: symbol
analyser-forms:
  未然形: irrealis
  連用形: continuative
  連用形-ニ: adverbial
  終止形: terminal
  連体形: attributive
  仮定形: conditional
  已然形: conditional
  命令形: imperative
  意志推量形: volitional
  語幹: stem
  ク語法: stem
analyser-origins: {漢: sino, 和: native, 外: loan}
analyser-classes: {name.person: PERSON_NAME, name.surname: PERSON_NAME, name.place: REGION, numeral: NUMBER}

# UniDic has one word where the tables have a verb and an auxiliary: 行こ+う, 読め+る.
splits:
  volitional: {word: う, lemma: う, pos: auxiliary, stem: irrealis}
  potential: {lemma: える, pos: auxiliary, stem: irrealis}

# The first row that holds changes a morpheme. A `spelling` lets entries of several morphemes
# be written once: ている also finds the でいる of 読んでいる.
corrections:
  - {self: noun.counting|suffix not 目|たち|さん, before: numeral, pos: counter}
  - {self: 分|本|名|歳|才|代|台|位|部|点|番|号|章|話|曲|巻|期|階|通|軒|杯|足|頭|羽|冊|枚|発|色|種|世|着|件|問|行, before: numeral, pos: counter}
  - {self: noun 世紀|年代|年間|日間|週間|時間|種類|語|文字|字|行|列|桁|倍|周|周年|箇所|段階|次元|世代|世帯|試合|勝|敗|票|議席|丁目|泊|便|席|社|校|国|カ国|ヶ国|か国|秒|週|割|歩|隻|機|棟|戸|店|作|編|版|節|条|項|級|等|次|晩|人前|学期|学年|年度|ページ|バイト|ビット|ゴール|得点|レース|セット|ポイント|ラウンド|シーズン|イニング|打点|安打|連勝|連敗|連覇, before: numeral, pos: counter}
  - {self: name.person 陽子, sentence: 電子|中性子|原子|原子核|粒子|電荷|質量|水素|加速器, pos: noun}
  - {self: noun 数, before: not noun|の, after: 世紀|キロ|メートル|マイル|センチ|トン|ドル|世代|シーズン, pos: numeral}
  - {self: noun 戸, before: numeral, pos: counter}
  - {self: noun 数, before: TIME, after: 世紀|年|年間|週間|時間|分, pos: numeral}
  - {self: interjection あの|その, after: noun|adjective|adjectival|prefix, pos: adnominal}
  - {self: '"%"|℃|°', before: numeral, pos: counter}
  - {self: counter, before: not numeral|何|幾|数|counter, pos: suffix}
  - {self: adjectival.suffix|suffix がち|勝ち|っぱなし|放し|気味|ぎみ, before: verb|auxiliary|noun, pos: auxiliary.suffix}
  - {self: suffix not 方|達|等|さん, before: boundary|symbol.open|symbol.comma|particle.case|particle.topic, pos: noun}
  - {self: verb conditional, after: $end|と|よ|って, form: imperative}
  # The て of ている is marked as a stem, so that no adverb or particle can end in it: 果たしている.
  - {self: particle.conjunctive て, before: verb, after: 居る|仕舞う, form: stem, spelling: て}
  - {self: auxiliary せる せ, before: がる, after: を|が|は|の|や|に|も, pos: noun, form: ''}       # 嫌がらせ
  - {self: verb continuative noun-homograph, before: particle.case の, after: が|を|は|の|に|で|も, pos: noun, form: ''}       # 橋の架け替えに
  - {self: verb 居る, before: particle.conjunctive て, spelling: いる}       # ており is ている to every row
  - {self: symbol katakana not ー|・, pos: noun}
  # Animals and plants in katakana, which the analyser takes for names or other words.
  - {self: katakana カバ, before: not katakana|・, after: not katakana|・|氏, pos: noun, lemma: 河馬}
  - {self: katakana ワニ, before: not katakana|・, after: not katakana|・|氏, pos: noun, lemma: 鰐}
  - {self: katakana ダニ, before: not ・, after: not katakana|・|氏, pos: noun, lemma: 壁蝨}
  - {self: katakana ノミ, before: not katakana|・, after: not katakana|・|氏, pos: noun, lemma: 蚤}
  - {self: katakana シラミ, after: not katakana|・, pos: noun, lemma: 虱}
  - {self: katakana コケ, before: not katakana|・, after: not katakana|・|氏, pos: noun, lemma: 苔}
  - {self: katakana シダ, before: not katakana|・, after: not katakana|・|氏|植物, pos: noun, lemma: 羊歯}
  - {self: katakana タラ, sentence: FISH|漁|漁業|料理, pos: noun, lemma: 鱈}
  - {self: katakana アリ, sentence: 巣|昆虫|女王|コロニー|ハチ|虫|餌|種, after: not katakana|・|氏, pos: noun, lemma: 蟻}
  - {self: katakana ワシ, sentence: BIRD|翼|獲物|巣|猛禽|猛禽類|飛ぶ, after: not katakana, pos: noun, lemma: 鷲}
  - {self: katakana ツル, sentence: BIRD|翼|飛来|湿原|飛ぶ, after: not katakana, pos: noun, lemma: 鶴}
  - {self: katakana エイ, sentence: FISH|海|サメ, before: not katakana, after: not katakana|・, pos: noun, lemma: 海鷂魚}
  # A katakana word before a title, or with the tail of a name, is a name and not a common noun.
  - {self: katakana noun|adverb|adjectival not name|HUMAN|REGION|unlisted, after: 氏|博士|容疑者|被告|卿|皇帝|将軍|夫人|夫妻|大統領|首相|大佐|中尉|判事|上院, pos: name.person}
  - {self: katakana noun|adverb not name|HUMAN|REGION|unlisted|ORGANIZATION, after: 州|郡|修道院|出身|諸島|山脈|半島|海峡, pos: name.person, class: REGION}
  - {self: katakana ストン, before: katakana, pos: name.person, lemma: ストン}
  - {self: katakana バーグ|ブルク|ブルグ|フォード|ヴィル|ワース|デール|ウェル|ウィック|シャー|ヴィッチ|ビッチ|シュタイン|スタイン|バラ|ハースト|モント, before: katakana, pos: name.person}
  - {self: auxiliary た だ, spelling: た}
  - {self: auxiliary た だら, spelling: たら}
  - {self: particle だり, spelling: たり}
  - {self: auxiliary じゃ, spelling: では}
  - {self: particle.conjunctive ちゃ|じゃ, spelling: ては}
  - {self: なきゃ|なけりゃ, spelling: なければ}
  - {self: auxiliary ない ねえ|ねぇ|ねー, spelling: ない}
  - {self: adjective ねえ|ねぇ|ねー, spelling: ない}
  - {self: adjective 無い terminal|attributive, spelling: ない}
  - {self: 出来, spelling: でき}
  - {self: 事, spelling: こと}
  - {self: noun 所, before: $inflected, spelling: ところ}
  - {self: noun 物 もん|物, spelling: もの}
  - {self: 為, spelling: ため}
  - {self: noun 訳, spelling: わけ}
  - {self: 筈, spelling: はず}
  - {self: auxiliary.stem 様, spelling: よう}
  - {self: adjective 良い|いい terminal|attributive, spelling: いい}
  # A copula's で before は or も is the particle, unless "not" or "be" follows.
  - {self: auxiliary だ で, before: noun not の, after: は|も + not 無い|有る|ござる|御座る|良い, pos: particle.case, lemma: で, form: ''}
  - {self: auxiliary だ で, before: particle.nominal の, after: not は|も|有る|無い|御座る, pos: particle.conjunctive, form: ''}
  - {self: particle.case で, after: 有る|御座る, pos: auxiliary, lemma: だ, form: continuative}
  - {self: particle.case で, before: adjectival, pos: auxiliary, lemma: だ, form: continuative}
  - {self: particle.case に, before: adjectival, pos: auxiliary, lemma: だ, form: adverbial}
  # A noun that can be an adjective is still a noun where it is modified or governed as one.
  - {self: auxiliary だ に, before: の|noun not noun.adverbial|counter|adverb + noun not has-adverb|adjectival.suffix, after: not 成る|為る, pos: particle.case, lemma: に, form: ''}
  - {self: auxiliary だ に, before: 健康|安全|危険|自由|平和|不足|困難|不安|幸福|貧困|孤独|自然|名誉|秘密|便利|必要|不幸|苦痛|損|得, after: も|は|影響|悪|悪影響|良い|いい|悪い|有害|害|注意|配慮|留意|気|苦しむ|悩む|陥る|晒す|さらす|直面|関わる|繋がる|つながる|貢献|役立つ|対する|関する|恵まれる|触れる|親しむ|囲む|耐える|迫る|問題|重大|深刻, pos: particle.case, lemma: に, form: ''}
  - {self: auxiliary だ に, before: noun not has-adjective|has-adverb, pos: particle.case, lemma: に, form: ''}
  - {self: particle.case に, before: noun has-adverb not has-verb, after: not 対する|関する|因る|付く|於く, pos: auxiliary, lemma: だ, form: adverbial}
  - {self: particle.nominal の, before: noun, after: $phrase-start, pos: particle.case}
  - {self: particle.case の, before: verb|adjective|た $plain, after: particle|だ|です, pos: particle.nominal}
  - {self: particle.conjunctive から, before: noun, pos: particle.case}
  - {self: particle.case から, before: $inflected $plain, pos: particle.conjunctive}
  - {self: particle.case が, before: verb|adjective|ない $plain, after: not 如し|故|為|早い|良い, pos: particle.conjunctive}
  - {self: particle.case が, before: です|ます|だ|た|ぬ terminal, pos: particle.conjunctive}
  - {self: particle.conjunctive が, before: noun, pos: particle.case}
  - {self: particle.case と, before: て + 見る $plain, after: not $saying|言う|verb, pos: particle.conjunctive}
  - {self: particle.case と, before: verb|ない|ます|てる $plain, after: symbol.comma, head: not SPEECH|THINKING, pos: particle.conjunctive}
  - {self: particle.case と, before: verb|ない $plain, after: verb|noun|adverb|adjective not 同時|共|同様, head: verb|adjective not $saying|為る|見る|決める|申す|言う|見做す|成る|良い + not た|ている|て, pos: particle.conjunctive}
  - {self: particle.conjunctive と, before: $inflected, head: SPEECH, pos: particle.case}
  - {self: particle.conjunctive と, before: た|だ|う, after: not symbol.comma, pos: particle.case}
  - {self: particle.conjunctive と, after: verb SPEECH|THINKING|為る, pos: particle.case}
  - {self: particle.conjunctive と, after: SPEECH|THINKING + 為る, pos: particle.case}
  - {self: particle.conjunctive と, after: 明らか + に + 為る, pos: particle.case}
  - {self: particle.conjunctive と, after: $saying + 為る, pos: particle.case}
  - {self: particle.case と, before: 無い|ない $plain, after: adverb|adjectival|noun not $saying|同時|共|同様|言う, head: verb not $saying|為る|見る|言う|決める + $passive + ます, pos: particle.conjunctive}
  - {self: particle.case と, before: 無い|ない $plain, after: 自動|自動的|すぐ|エラー|故障, pos: particle.conjunctive}
  - {self: verb すむ, before: PLACE|SPACE|BODY|腸内|体内|内|中 + に, lemma: 住む}
  - {self: verb いる|いり, before: TOOL|TICKET|MONEY|DOCUMENT|COMPONENT|プラグ|許可|ビザ|時間|勇気|注意 + が, after: ます, lemma: 要る}
  - {self: particle.case で, before: 水平|垂直|平ら|安全|清潔|静か|便利|簡単|安価|正確|健康, after: 安定|快適|adjectival|adjective, pos: auxiliary, lemma: だ, form: continuative}
  - {self: particle.case で, before: OCCUPATION|KIN|TITLE, after: symbol.comma, pos: auxiliary, lemma: だ, form: continuative}
  - {self: particle.case で, before: の + が|は + noun, after: symbol.comma, pos: auxiliary, lemma: だ, form: continuative}
  - {self: particle.case で, before: が|は + 軽症|重症|無事|軽傷|重傷, after: symbol.comma, pos: auxiliary, lemma: だ, form: continuative}
  - {self: verb 繰り返す 繰り返し, after: noun.verbal|verb, pos: adverb, lemma: 繰り返し, form: ''}
  - {self: particle.case で, before: が|は + 礼儀|マナー|基本|原則|特徴|普通|主流|無料|有料|必須|遠浅|常識|習慣|目的, after: symbol.comma, pos: auxiliary, lemma: だ, form: continuative}

# When a word has no row of its own part of speech, rows of these serve, in this order.
stand-ins:
  noun: [adjectival, name, pronoun, adverb, suffix, counter, prefix, interjection]
  name: [noun]
  name.person: [name]
  name.surname: [name]
  pronoun: [noun, adverb]
  numeral: [noun, pronoun, prefix]
  suffix: [noun, counter]
  counter: [suffix, noun, symbol]
  prefix: [noun]
  adjectival: [noun, adverb]
  adjectival.suffix: [suffix, noun]
  adverb: [noun, adjectival, conjunction, interjection]
  adnominal: [adverb]
  conjunction: [adverb]
  interjection: [adverb, conjunction, noun]
  auxiliary.suffix: [adjective, verb, suffix]
  particle: [particle.case, particle.adverbial, particle.topic, particle.conjunctive, particle.final]
  symbol: [noun]

# An entry of several morphemes is found only where its first and last, and the word before, fit.
joins:
  noun: {first: not particle|auxiliary|suffix|counter|symbol, last: noun|adjectival, before: not numeral}
  name: {first: not particle|auxiliary|suffix|counter, last: not particle|auxiliary}
  pronoun: {first: not particle|auxiliary|suffix, last: not 時}
  numeral: {first: numeral|何|数, last: numeral}
  adjectival: {first: not particle|auxiliary|suffix, last: not particle|verb}
  verb: {first: not particle|auxiliary|suffix|counter, last: verb|auxiliary}
  adjective: {first: not particle|auxiliary|suffix|counter, last: $inflected}
  adverb: {first: not particle|auxiliary|suffix|counter, last: not stem, before: not numeral}
  adnominal: {first: not particle|auxiliary|suffix|彼, before: not noun, after: $phrase-start|symbol.comma}
  conjunction: {before: $start not symbol.close}
  interjection: {before: $start|interjection|adverb, after: $end|particle.final|symbol.comma}
  prefix: {first: prefix|noun, last: prefix|noun}
  suffix: {before: noun, last: noun}
  counter: {before: numeral|何|数|幾, last: noun}
  particle: {last: not stem, before: not boundary|symbol.period, after: not ます|たい|ながら|くださる|下さる|やすい|にくい|易い|難い}
  auxiliary: {first: not 為る, before: not boundary|symbol.period}     # さ + せる is not させる

roles:
  predicate:                    # governs the phrases before it
    - {self: verb not auxiliary|particle}
    - {self: adjective not auxiliary|continuative}
    - {self: adjective continuative not auxiliary, after: auxiliary|particle|symbol.comma|無い|成る|為る}
    - {self: adjectival, after: auxiliary not adverbial}
    - {self: adjectival, after: adverbial + 成る}
    - {self: adjectival, after: $end|particle.final}
    - {self: noun has-adjective, after: auxiliary not adverbial}
    - {self: auxiliary だ|です|である|ではない not adverbial|attributive, before: noun not has-adjective}
  modifier:                     # a predicate that mostly stands alone before its noun
    - {self: adjective, after: noun not particle|こと|事|ため|時|とき|場合|はず}
    - {self: adjectival|noun, after: な + noun not こと|事|ため|時|とき|場合|はず}
  close-argument:               # a particle that a modifier does govern, if it is next to it
    - {self: particle が|の|より|に}
  bare-argument:
    - {self: noun not TIME|noun.adverbial|counter|numeral, after: verb|adjective not $light-verb}
  link:                         # joins two nouns
    - {self: particle の|や}
  modified:                     # the start of the noun that a clause modifies
    - {self: noun|prefix, before: not auxiliary.stem}
  light:                        # takes the class and word of the noun before it
    - {self: verb $light-verb, before: noun.verbal|has-verb}
  promoting:                    # turns the object of the verb before it into a subject
    - {self: auxiliary $passive|える|てある}
  bound:                        # continues the predicate that the word before it began
    - {self: auxiliary|adjectival.suffix}
    - {self: verb $light-verb, before: noun}
  transparent:                  # takes the class of the word before it
    - {self: symbol.close not ）}
    - {self: 達|等|など|だけ|のみ|自身|自体|全体|全員|同士|まで|以外|各位, before: noun|symbol.close}
    - {self: suffix 方|ども|共, before: HUMAN}
  aside-start: [{self: symbol （}]
  aside-end: [{self: symbol ）}]
  attached:                     # written onto the word before
    - {self: counter not $spaced-counter, before: numeral not $vague-number}
    - {self: counter $spaced-counter, before: numeral single not sino|native|何|数|幾}
    - {self: noun single sino not numeral|counter|POSITION|RELATIVE_TIME|中|等|時|際|用|間|氏, before: noun not TIME|counter|numeral|noun.adverbial|pronoun|native}
    - {self: noun sino not numeral|pronoun, before: not noun + noun single sino not TIME|counter|numeral|suffix|noun.adverbial|POSITION|同|数}
    - {self: name.person single, before: name.surname single unlisted}
  apart:                        # a symbol that opens something
    - {self: symbol, before: particle|conjunction|symbol.comma|attributive|adnominal, after: noun|prefix|symbol}

# The cases that a phrase may have when no particle shows it.
unmarked-cases:
  は: [が, を]
  も: [が, を]
  しか: [が, を]
  さえ: [が, を]
  の: [が]
  none: [が, を]
  modified: [が, を]
  promoted: [が, を]

# A predicate's `particles` leave these alone, since they are forms of the same case.
equivalent-particles:
  에: [에게, 께]
  에게: [에, 께]
  에서: [에게서]
